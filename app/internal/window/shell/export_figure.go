package shell

import (
	"bytes"
	"context"
	"io"
	"io/fs"

	"fyne.io/fyne/v2"

	"torsionscope/app/internal/clipboard"
	"torsionscope/app/internal/safefile"
	"torsionscope/compute/progress"
	"torsionscope/plotting"
	"torsionscope/views"
)

// ExportFigures offers some figures, the first one chosen, with a preview. Their files are named after name.
func (w *Shell) ExportFigures(name, title string, figures []views.Exportable, inputs ...fs.FileInfo) {
	to := w.newDestination(name)
	form := views.NewExportForm(w.Dispatch, figures, title, w.Preferences.Page(), to)
	remember := func(figure plotting.Figure, page plotting.Page) {
		if page.Height == plotting.HeightFor(figure, page.Width) {
			page.Height = 0
		}
		w.Preferences.setPage(page)
	}
	copyImage := Choice{Text: "Copy image", Action: func() {
		if figure, page, err := form.Read(); err != nil {
			w.Fail(err)
		} else {
			w.CopyImage(figure, page, func() {
				remember(figure, page)
				form.Say("The image is on the clipboard.")
			})
		}
	}, stays: true}
	others := []Choice{copyImage}
	if w.Page.ExportNumbers != nil {
		others = []Choice{{Text: "Numbers instead…", Action: w.Page.ExportNumbers}, copyImage}
	}
	w.askToSave("Export a figure", form, fyne.NewSize(1040, 760), to, func() (Output, error) {
		figure, page, err := form.Read()
		path := to.Path(append([]string{page.Format}, plotting.Formats()...)...)
		page.Format = safefile.Extension(path) // a typed extension wins
		return Output{
			path: path, Inputs: inputs, Write: func(file io.Writer) error { return plotting.Export(file, figure, page) },
			Done: func(string) { remember(figure, page) },
		}, err
	}, others...)
}

// CopyImage puts a figure on the clipboard as a PNG.
func (w *Shell) CopyImage(figure plotting.Figure, page plotting.Page, copied func()) {
	if w.Writer.Busy() {
		w.Status.SetMessage("Nothing was copied, as the last export has not finished.")
		return
	}
	page.Format = "png"
	window := w.handle()
	w.Writer.Start(func(_ context.Context, report progress.Func) (func(), error) {
		report.Report("Copying the image", 0)
		var image bytes.Buffer
		if err := plotting.Export(&image, figure, page); err != nil {
			return nil, err
		}
		if err := clipboard.WriteImage(image.Bytes(), window); err != nil {
			return nil, err
		}
		return copied, nil
	})
}
