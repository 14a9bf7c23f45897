package window

import (
	"context"
	"fmt"
	"io/fs"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"torsionscope/app/internal/display"
	"torsionscope/app/internal/source"
	"torsionscope/compute/archive"
	"torsionscope/compute/diagram"
	"torsionscope/compute/distance"
	"torsionscope/compute/progress"
	"torsionscope/plotting"
	"torsionscope/views"
)

// comparison is the page that overlays two diagrams.
type comparison struct {
	w       *Window
	docs    [2]*archive.Document
	inputs  []fs.FileInfo
	degree  int
	overlay plotting.Overlay

	form            *views.DistanceForm
	degrees, fields *views.Tabs
	title, notes    *widget.Label
	plot            *views.Plot
}

// compareWithFile analyses other data with the settings of the open document, and with its columns if it has them.
// A saved analysis keeps its own.
func (w *Window) compareWithFile() {
	w.chooseFile(func(path string) {
		request := source.Request{Path: path, Settings: w.workspace.result.doc.Analysis.Settings}
		request.Settings.Memory, request.Settings.Threads = w.defaults.Memory, w.defaults.Threads
		if o := w.workspace.shown.origin; o != nil {
			request.Options.Columns = o.Options.Columns
		}
		w.task.Start(func(ctx context.Context, report progress.Func) (func(), error) {
			src, err := source.Open(ctx, request, report)
			if err != nil && request.Options.Columns != "" {
				request.Options.Columns = ""
				src, err = source.Open(ctx, request, report)
			}
			if err != nil {
				return nil, err
			}
			other, err := src.Analyse(ctx, src.Settings(request), report)
			if err != nil {
				return nil, err
			}
			return func() {
				w.compare(other, src.File, [2]string{w.workspace.shownOrigin(), path}, [2]string{"on screen", "in the file"})
			}, nil
		})
	})
}

func (w *Window) compareWithPrevious() {
	if w.workspace.previous == nil {
		w.status.SetMessage("There is no previous result yet.")
		return
	}
	s := w.workspace
	w.compare(s.previous.doc, nil, origins([2]*inputState{s.shown, s.previous.input}), [2]string{"now", "before"})
}

// shownOrigin tells the result from one of a file with the same name.
func (s *state) shownOrigin() string {
	if o := s.shown.origin; o != nil && o.Path != "" {
		return o.Path
	}
	return ""
}

func (w *Window) compare(other *archive.Document, file fs.FileInfo, origins, order [2]string) {
	s := w.workspace
	c := &comparison{
		w: w, docs: [2]*archive.Document{s.result.doc, other}, inputs: []fs.FileInfo{s.shown.File, file},
		form: views.NewDistanceForm(), degrees: views.NewTabs(), fields: views.NewTabs(),
		title: views.Heading(""), notes: views.Paragraph(""), plot: views.NewPlot(w.dispatch),
	}
	c.overlay.Names = display.SideNames(c.docs, origins, order)
	c.degree = min(s.view.Degree, len(other.Analysis.Diagram.Degrees)-1)
	c.form.OnChanged = w.guarded(c.measure)
	c.degrees.OnChosen = func(k int) {
		c.degree, c.overlay.Viewport = k, plotting.Viewport{}
		w.guard(c.measure)
	}
	c.fields.OnChosen = func(i int) {
		c.overlay.Matching = i
		w.guard(c.draw)
	}
	c.plot.OnViewport = func(v plotting.Viewport) {
		c.overlay.Viewport = v
		w.guard(c.draw)
	}
	bar := toolbar([]fyne.CanvasObject{w.tool("Back", theme.NavigateBackIcon(), w.back), widget.NewSeparator(), c.degrees, widget.NewSeparator(), c.form},
		w.tool("Export", theme.DownloadIcon(), w.export))
	side := container.NewBorder(container.NewHScroll(container.NewHBox(widget.NewLabel("Draw over"), c.fields)), nil, nil, nil, container.NewVScroll(c.notes))
	body := container.NewBorder(c.title, nil, nil, views.AtLeast(400, 0, side), c.plot)
	w.show(&page{content: container.NewBorder(bar, nil, nil, nil, body), export: c.export})
	w.say("Lines join matched bars. A grey line sends a bar to the diagonal, and a magenta one is the bottleneck.")
	c.measure()
}

func (c *comparison) measure() {
	order, err := c.form.Order()
	if err != nil {
		c.w.fail(err)
		return
	}
	a, b, k := c.docs[0].Analysis.Diagram, c.docs[1].Analysis.Diagram, c.degree
	var degrees []string
	for j := range min(len(a.Degrees), len(b.Degrees)) {
		degrees = append(degrees, diagram.Homology(j))
	}
	c.degrees.Set(degrees, k)
	c.w.task.Start(func(ctx context.Context, report progress.Func) (func(), error) {
		result, err := distance.Compare(ctx, a, b, k, order, report)
		if err != nil {
			return nil, err
		}
		return func() {
			c.overlay.Comparison, c.overlay.Matching = result, display.FirstMatching(result)
			c.draw()
		}, nil
	})
}

func (c *comparison) draw() {
	result := c.overlay.Comparison
	var names []string
	lines := []string{"The multi-field distance is the largest over the fields."}
	for _, m := range result.Matchings {
		names, lines = append(names, m.Class.Name()), append(lines, fmt.Sprintf("Over %s it is %s.", m.Class.Name(), diagram.Scale(m.Distance)))
	}
	for _, note := range result.Notes {
		lines = append(lines, views.Sentence(note))
	}
	for i, doc := range c.docs {
		lines = append(lines, strings.TrimSuffix(c.overlay.Names[i]+": "+doc.Reading+"; "+source.SampleNote(doc.Analysis), "; ")+".")
	}
	c.fields.Set(names, c.overlay.Matching)
	c.notes.SetText(strings.Join(lines, "\n\n"))
	c.title.SetText(c.overlay.Names[0] + " against " + c.overlay.Names[1])
	c.plot.SetFigure(c.overlay)
}

func (c *comparison) export() {
	if overlay := c.overlay; overlay.Comparison != nil {
		c.w.exportFigures(fmt.Sprint("comparison-H", c.degree), "", []views.Exportable{{Name: "Matching", Figure: func(title string, _ bool) plotting.Figure {
			overlay.Title = title
			return overlay
		}}}, c.inputs...)
	}
}

// origins tells two inputs apart: by the noise and the seed of an example, or by their paths. They are empty if neither does.
func origins(inputs [2]*inputState) [2]string {
	var phrases [2][]string
	switch a, b := inputs[0], inputs[1]; {
	case a.example != nil && b.example != nil:
		for i, in := range inputs {
			if a.example.Parameters.Noise != b.example.Parameters.Noise {
				phrases[i] = append(phrases[i], fmt.Sprint("noise ", in.example.Parameters.Noise))
			}
			if a.example.Parameters.Seed != b.example.Parameters.Seed {
				phrases[i] = append(phrases[i], fmt.Sprint("seed ", in.example.Parameters.Seed))
			}
		}
	case a.origin != nil && b.origin != nil && a.origin.Path != b.origin.Path:
		return [2]string{a.origin.Path, b.origin.Path}
	}
	return [2]string{strings.Join(phrases[0], ", "), strings.Join(phrases[1], ", ")}
}
