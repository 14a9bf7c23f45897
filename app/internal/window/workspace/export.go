package workspace

import (
	"io"
	"io/fs"
	"slices"
	"sync"

	"torsionscope/app/internal/display"
	"torsionscope/app/internal/source"
	"torsionscope/app/internal/window/shell"
	"torsionscope/compute"
	"torsionscope/compute/archive"
	"torsionscope/plotting"
	"torsionscope/views"
)

// Exporter writes the result: as an analysis, as figures, and as tables of its bars, cycles and angles.
type Exporter struct{ *store }

// CopyFigure copies the view as it is on screen, on the page that was last exported.
func (s *Exporter) CopyFigure() {
	if s.unnamed() {
		return
	}
	figure, page := s.View.View.Figure(s.SceneToExport(s.View.View)()), s.Shell.Preferences.Page()
	if page.Height == 0 {
		page.Height = plotting.HeightFor(figure, page.Width)
	}
	s.Shell.CopyImage(figure, page, func() { s.Shell.Status.SetMessage("The figure is on the clipboard.") })
}

// CopyGroup copies the fundamental group of the component that is shown, as input for GAP.
func (s *Exporter) CopyGroup() {
	s.Shell.App.Clipboard().SetContent(s.Component().Group.GAP())
	s.Shell.Status.SetMessage("The fundamental group is on the clipboard, as input for GAP that calls it G.")
}

// unnamed reports whether the view of the space is in front with nothing to show, and if so says that.
func (s *Exporter) unnamed() bool {
	blank := s.ShowsSpace() && s.Naming.Space == nil
	if blank {
		s.Shell.Status.SetMessage("There is no figure until the space is named.")
	}
	return blank
}

func (s *Exporter) exportFigure() {
	s.screen.StopPlaying()
	// Each degree is prepared when it is first ticked.
	a, view := s.Result.Doc.Analysis, s.View
	var sheets []func() *plotting.Sheet
	for _, k := range view.Computed() {
		sheets = append(sheets, sync.OnceValue(func() *plotting.Sheet { return plotting.NewSheet(a, k, view.Noise[k], view.Hidden) }))
	}
	var figures []views.Exportable
	for _, v := range display.Views() {
		figure := s.exportable(v, sheets)
		switch {
		case v == display.SpaceView && s.Naming.Space == nil:
		case v == view.View:
			figures = slices.Insert(figures, 0, figure)
		default:
			figures = append(figures, figure)
		}
	}
	name := s.Result.Doc.Name
	s.Shell.ExportFigures(shell.Stem(name), name, append(figures, s.dataFigures()...), s.Shown.File)
}

// exportNumbers asks which of the things that are not figures to write.
func (s *Exporter) exportNumbers() {
	s.Shell.Pick("Export numbers", "The cycle is that of the selected bar. The generators and the circular coordinates are those at the present scale.", []views.Action{
		{Text: "Bars as CSV…", Do: func() { s.SaveDocument("csv") }},
		{Text: "Bars as .pers…", Do: func() { s.SaveDocument("pers") }},
		{Text: "Cycle…", Do: s.NeedsSimplices("a cycle", s.SaveCycle)},
		{Text: "Generators…", Do: s.NeedsSimplices("a generator", s.SaveGenerators)},
		{Text: "Circular coordinates…", Do: s.NeedsSimplices("a circular coordinate", s.SaveAngles)},
	})
}

// exportable offers a view as it is now, whatever finishes behind the dialog. There is a sheet for each degree.
func (s *Exporter) exportable(v *display.View, sheets []func() *plotting.Sheet) views.Exportable {
	onScreen, chosen := s.SceneToExport(v), s.View.Chosen()
	if !v.SeveralDegrees {
		chosen = []int{s.View.Degree}
	}
	draw := func(scene display.Scene, title string, marked bool) plotting.Figure {
		scene.Title, scene.MarkScale = title, marked
		if !marked {
			scene.Selection, scene.Lit = plotting.Selection{}, nil
		}
		return v.Figure(scene)
	}
	e := views.Exportable{Name: v.Title, Figure: func(title string, marked bool) plotting.Figure { return draw(onScreen(), title, marked) }}
	if v.AllDegrees {
		return e
	}
	e.Degrees = &views.DegreeChoice{Count: len(sheets), Chosen: chosen, Several: v.SeveralDegrees}
	e.Degrees.Figure = func(degrees []int, title string, marked bool) plotting.Figure {
		scene := onScreen()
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

// SaveDocument writes the analysis as "json", or its bars as "csv" or "pers".
func (s *Exporter) SaveDocument(extension string) {
	doc, in := *s.Result.Doc, s.Shown
	doc.View = s.View.Saved()
	write, err := source.Writer("." + extension)
	if err != nil {
		s.Shell.Fail(err)
		return
	}
	out := shell.Output{Inputs: []fs.FileInfo{in.File}, Write: func(w io.Writer) error { return write(w, &doc) }}
	if extension != "json" {
		s.Shell.SaveAs("Export the bars", shell.Stem(doc.Name)+"-bars", extension, out)
		return
	}
	if in.Sketch != nil || in.Saved != nil && in.Analysable() {
		out.Inputs = nil // an analysis may be saved again under its own name, as it keeps its data
	}
	out.Done = func(path string) {
		s.Shell.Preferences.Remember(path)
		if in.Sketch != nil {
			in.Sketch.MarkSaved(doc.Analysis.Data)
			s.backUp(in.Sketch)
		}
	}
	s.Shell.SaveAs("Save the analysis", shell.Stem(doc.Name), extension, out)
}

// SaveCycle exports that of the selected bar.
func (s *Exporter) SaveCycle() {
	if s.Cycle.Found == nil {
		s.Shell.Status.SetMessage("Click a bar first, to find its cycle.")
		return
	}
	a, k, cycles := s.Result.Doc.Analysis, s.Sheet.Degree(), []compute.Cycle{*s.Cycle.Found}
	s.Shell.SaveAs("Export the cycle", shell.Stem(s.Result.Doc.Name)+"-cycle", "csv", shell.Output{
		Inputs: []fs.FileInfo{s.Shown.File},
		Write:  func(w io.Writer) error { return archive.WriteCycles(w, a, k, cycles) },
	})
}

// dataFigures lists the views of the data that are ready to be exported, as they are now.
func (s *Exporter) dataFigures() []views.Exportable {
	cloud, ready := s.Cloud()
	if !ready {
		return nil
	}
	return []views.Exportable{{Name: "Data", Figure: func(title string, _ bool) plotting.Figure {
		cloud.Title = title
		return cloud
	}}}
}
