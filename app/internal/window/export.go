package window

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"slices"
	"sync"

	"fyne.io/fyne/v2"
	"golang.design/x/clipboard"

	"torsionscope/app/internal/display"
	"torsionscope/app/internal/safefile"
	"torsionscope/compute/progress"
	"torsionscope/plotting"
	"torsionscope/views"
)

// exportFigures offers some figures, the first one chosen, with a preview. Their files are named after name.
func (w *Window) exportFigures(name, title string, figures []views.Exportable, inputs ...fs.FileInfo) {
	to := w.newDestination(name)
	form := views.NewExportForm(w.dispatch, figures, title, w.preferences.page(), to)
	remember := func(figure plotting.Figure, page plotting.Page) {
		if page.Height == plotting.HeightFor(figure, page.Width) {
			page.Height = 0
		}
		w.preferences.setPage(page)
	}
	copyImage := choice{text: "Copy image", action: func() {
		if figure, page, err := form.Read(); err != nil {
			w.fail(err)
		} else {
			w.copyImage(figure, page, func() {
				remember(figure, page)
				form.Say("The image is on the clipboard.")
			})
		}
	}, stays: true}
	w.askToSave("Export a figure", form, fyne.NewSize(1040, 760), to, func() (output, error) {
		figure, page, err := form.Read()
		path := to.Path(append([]string{page.Format}, plotting.Formats()...)...)
		page.Format = safefile.Extension(path) // a typed extension wins
		return output{
			path: path, inputs: inputs, write: func(file io.Writer) error { return plotting.Export(file, figure, page) },
			done: func(string) { remember(figure, page) },
		}, err
	}, copyImage)
}

// copyImage puts a figure on the clipboard as a PNG. Fyne's clipboard holds only text.
func (w *Window) copyImage(figure plotting.Figure, page plotting.Page, copied func()) {
	const mostBytes = 15 << 20 // X11 takes no more in one piece
	if w.writer.Busy() {
		return
	}
	page.Format = "png"
	w.writer.Start(func(_ context.Context, report progress.Func) (func(), error) {
		report.Report("Copying the image", 0)
		var image bytes.Buffer
		if err := plotting.Export(&image, figure, page); err != nil {
			return nil, err
		}
		if image.Len() > mostBytes {
			return nil, fmt.Errorf("the image has %d MB, too much for the clipboard: lower the DPI, or save it", image.Len()>>20)
		}
		if clipboard.Init() != nil || clipboard.Write(clipboard.FmtImage, image.Bytes()) == nil {
			return nil, errors.New("this system's clipboard takes no image: save the figure instead")
		}
		return copied, nil
	})
}

// copyFigure copies the view as it is on screen, on the page that was last exported.
func (s *workspace) copyFigure() {
	figure, page := s.view.View.Figure(s.scene(s.view.View)), s.w.preferences.page()
	if page.Height == 0 {
		page.Height = plotting.HeightFor(figure, page.Width)
	}
	s.w.copyImage(figure, page, func() { s.w.status.SetMessage("The figure is on the clipboard.") })
}

func (s *workspace) exportFigure() {
	s.stopPlaying()
	// Each degree is prepared when it is first ticked.
	a, view := s.result.doc.Analysis, s.view
	var sheets []func() *plotting.Sheet
	for _, k := range view.Computed() {
		sheets = append(sheets, sync.OnceValue(func() *plotting.Sheet { return plotting.NewSheet(a, k, view.Noise[k], view.Hidden) }))
	}
	var figures []views.Exportable
	for _, v := range display.Views() {
		figure := s.exportable(v, sheets)
		if v == view.View {
			figures = slices.Insert(figures, 0, figure)
		} else {
			figures = append(figures, figure)
		}
	}
	name := s.result.doc.Name
	s.w.exportFigures(stem(name), name, append(figures, s.dataFigures()...), s.shown.File)
}

// exportable offers a view as it is now, whatever finishes behind the dialog. There is a sheet for each degree.
func (s *state) exportable(v *display.View, sheets []func() *plotting.Sheet) views.Exportable {
	onScreen, chosen := s.scene(v), s.view.Chosen()
	if !v.SeveralDegrees {
		chosen = []int{s.view.Degree}
	}
	draw := func(scene display.Scene, title string, marked bool) plotting.Figure {
		scene.Title, scene.MarkScale = title, marked
		if !marked {
			scene.Selection, scene.Lit = plotting.Selection{}, nil
		}
		return v.Figure(scene)
	}
	e := views.Exportable{Name: v.Title, Figure: func(title string, marked bool) plotting.Figure { return draw(onScreen, title, marked) }}
	if v.AllDegrees {
		return e
	}
	e.Degrees = &views.DegreeChoice{Count: len(sheets), Chosen: chosen, Several: v.SeveralDegrees}
	e.Degrees.Figure = func(degrees []int, title string, marked bool) plotting.Figure {
		scene := onScreen
		if !slices.Equal(degrees, chosen) {
			scene.Viewport = plotting.Viewport{}
		}
		if !slices.Contains(degrees, scene.Sheet.Degree()) {
			scene.Sheet, scene.Selection = sheets[degrees[0]](), plotting.Selection{}
		}
		scene.Sheets = nil
		if len(degrees) > 1 {
			var drawn []*plotting.Sheet
			for _, k := range degrees {
				drawn = append(drawn, sheets[k]())
			}
			scene.Sheets = plotting.Together(drawn[0], drawn[1:]...)
		}
		return draw(scene, title, marked)
	}
	return e
}
