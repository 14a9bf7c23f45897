// Package tools holds the pages beside the workspace: the comparison of two diagrams, and the burst of torsion.
package tools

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
	"torsionscope/app/internal/window/shell"
	"torsionscope/app/internal/window/state"
	"torsionscope/app/internal/window/workspace"
	"torsionscope/compute/archive"
	"torsionscope/compute/diagram"
	"torsionscope/compute/distance"
	"torsionscope/compute/progress"
	"torsionscope/plotting"
	"torsionscope/views"
)

// comparison is the page that overlays two diagrams.
type comparison struct {
	w       *shell.Shell
	docs    [2]*archive.Document
	inputs  []fs.FileInfo
	degree  int
	overlay plotting.Overlay

	form            *views.DistanceForm
	degrees, fields *views.Tabs
	title, notes    *widget.Label
	plot            *views.Plot
}

// CompareWithFile analyses other data with the settings of the open document, and with its columns if it has them.
// A saved analysis keeps its own.
func CompareWithFile(s *workspace.Workspace) {
	w := s.Shell
	w.ChooseFile(func(path string) {
		request := source.Request{Path: path, Settings: s.Result.Doc.Analysis.Settings}
		request.Settings.Memory, request.Settings.Threads = w.Defaults.Memory, w.Defaults.Threads
		if o := s.Shown.Origin; o != nil {
			request.Options.Columns = o.Options.Columns
		}
		w.Task.Start(func(ctx context.Context, report progress.Func) (func(), error) {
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
				compare(s, other, src.File, [2]string{s.ShownOrigin(), path}, [2]string{"on screen", "in the file"})
			}, nil
		})
	})
}

// CompareWithPrevious overlays the result and the one before it.
func CompareWithPrevious(s *workspace.Workspace) {
	if s.Previous == nil {
		s.Shell.Status.SetMessage("There is no previous result yet.")
		return
	}
	compare(s, s.Previous.Doc, nil, origins([2]*state.Input{s.Shown, s.Previous.Input}), [2]string{"now", "before"})
}

func compare(s *workspace.Workspace, other *archive.Document, file fs.FileInfo, origins, order [2]string) {
	docs := [2]*archive.Document{s.Result.Doc, other}
	overlay(s.Shell, docs, display.SideNames(docs, origins, order), s.View.Degree, views.NewDistanceForm(), s.Shown.File, file)
}

// ComparePair overlays a degree of two documents with different names, which were read from some files.
// It borrows the form of the page that calls it, so that both show one kind of distance.
func ComparePair(w *shell.Shell, docs [2]*archive.Document, degree int, form *views.DistanceForm, inputs ...fs.FileInfo) {
	overlay(w, docs, [2]string{docs[0].Name, docs[1].Name}, degree, form, inputs...)
}

func overlay(w *shell.Shell, docs [2]*archive.Document, names [2]string, degree int, form *views.DistanceForm, inputs ...fs.FileInfo) {
	c := &comparison{
		w: w, docs: docs, inputs: inputs,
		form: form, degrees: views.NewTabs(), fields: views.NewTabs(),
		title: views.Heading(""), notes: views.Paragraph(""), plot: views.NewPlot(w.Dispatch),
	}
	c.overlay.Names = names
	c.degree = min(degree, len(docs[1].Analysis.Diagram.Degrees)-1)
	c.form.OnChanged = w.Guarded(c.measure)
	c.degrees.OnChosen = func(k int) {
		c.degree, c.overlay.Viewport = k, plotting.Viewport{}
		w.Guard(c.measure)
	}
	c.fields.OnChosen = func(i int) {
		c.overlay.Matching = i
		w.Guard(c.draw)
	}
	c.plot.OnViewport = func(v plotting.Viewport) {
		c.overlay.Viewport = v
		w.Guard(c.draw)
	}
	bar := shell.Toolbar([]fyne.CanvasObject{w.Tool("Back", theme.NavigateBackIcon(), w.OnBack), widget.NewSeparator(), c.degrees, widget.NewSeparator(), c.form},
		w.Tool("Export", theme.DownloadIcon(), w.Export))
	side := container.NewBorder(container.NewHScroll(container.NewHBox(widget.NewLabel("Draw over"), c.fields)), nil, nil, nil, container.NewVScroll(c.notes))
	body := container.NewBorder(c.title, nil, nil, views.AtLeast(400, 0, side), c.plot)
	w.ShowPage(&shell.Page{Content: container.NewBorder(bar, nil, nil, nil, body), Export: c.export})
	w.Say("Lines join matched bars. A grey line sends a bar to the diagonal, and a magenta one is the bottleneck.")
	c.measure()
}

func (c *comparison) measure() {
	order, err := c.form.Order()
	if err != nil {
		c.w.Fail(err)
		return
	}
	a, b, k := c.docs[0].Analysis.Diagram, c.docs[1].Analysis.Diagram, c.degree
	var degrees []string
	for j := range min(len(a.Degrees), len(b.Degrees)) {
		degrees = append(degrees, diagram.Homology(j))
	}
	c.degrees.Set(degrees, k)
	c.w.Task.Start(func(ctx context.Context, report progress.Func) (func(), error) {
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
		name := plotting.AmongChosen(result.Primes, m.Class.Name())
		names, lines = append(names, name), append(lines, fmt.Sprintf("Over %s it is %s.", name, diagram.Scale(m.Distance)))
	}
	for _, note := range result.Notes {
		lines = append(lines, views.Sentence(note))
	}
	for i, doc := range c.docs {
		lines = append(lines, c.overlay.Names[i]+": "+describe(doc)+".")
	}
	c.fields.Set(names, c.overlay.Matching)
	c.notes.SetText(strings.Join(lines, "\n\n"))
	c.title.SetText(c.overlay.Names[0] + " against " + c.overlay.Names[1])
	c.plot.SetFigure(c.overlay)
}

func (c *comparison) export() {
	if overlay := c.overlay; overlay.Comparison != nil {
		c.w.ExportFigures(fmt.Sprint("comparison-H", c.degree), "", []views.Exportable{{Name: "Matching", Figure: func(title string, _ bool) plotting.Figure {
			overlay.Title = title
			return overlay
		}}}, c.inputs...)
	}
}

// origins tells two inputs apart: by the noise and the seed of an example, or by their paths. They are empty if neither does.
func origins(inputs [2]*state.Input) [2]string {
	var phrases [2][]string
	switch a, b := inputs[0], inputs[1]; {
	case a.Example != nil && b.Example != nil:
		for i, in := range inputs {
			if a.Example.Parameters.Noise != b.Example.Parameters.Noise {
				phrases[i] = append(phrases[i], fmt.Sprint("noise ", in.Example.Parameters.Noise))
			}
			if a.Example.Parameters.Seed != b.Example.Parameters.Seed {
				phrases[i] = append(phrases[i], fmt.Sprint("seed ", in.Example.Parameters.Seed))
			}
		}
	case a.Origin != nil && b.Origin != nil && a.Origin.Path != b.Origin.Path:
		return [2]string{a.Origin.Path, b.Origin.Path}
	}
	return [2]string{strings.Join(phrases[0], ", "), strings.Join(phrases[1], ", ")}
}

// describe says what a side of a comparison is of.
func describe(doc *archive.Document) string {
	if doc.Analysis.Data.Len() == 0 {
		return doc.Reading
	}
	return strings.TrimSuffix(doc.Analysis.Data.Caption()+"; "+source.SampleNote(doc.Analysis), "; ")
}
