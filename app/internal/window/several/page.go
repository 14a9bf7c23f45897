// Package several is the page of several files: a list of their headlines beside the matrix of their distances.
package several

import (
	"fmt"
	"math"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"torsionscope/app/internal/identity"
	"torsionscope/app/internal/source"
	"torsionscope/app/internal/window/shell"
	"torsionscope/app/internal/window/state"
	"torsionscope/app/internal/window/workspace"
	"torsionscope/compute"
	"torsionscope/compute/diagram"
	"torsionscope/plotting"
	"torsionscope/views"
)

// Files is that page, with the files and what has been computed of them.
type Files struct {
	Page *shell.Page

	s     *workspace.Workspace
	files []*file
	choices
	settings compute.Settings // that the controls were set to
	versions state.History[version]
	degree   int
	matrix   *matrix // nil until it is measured

	List    *widget.List
	Plot    *views.Plot
	Bar     *shell.SettingsBar
	Degrees *views.Tabs
	form    *views.DistanceForm
	blank   *widget.Label // in the place of the matrix
	// The small diagrams share axes that hold them all, unless that would shrink one to a dot.
	axes       plotting.Thumbnail
	sharedAxes bool
}

// New returns the page of some files, with the options and the settings of a request. Nothing is read until it is shown.
func New(s *workspace.Workspace, r source.Request, paths []string, goHome func()) *Files {
	w := s.Shell
	f := &Files{
		s: s, settings: r.Settings, degree: min(r.Settings.Degree, 1),
		Plot: views.NewPlot(w.Dispatch), Degrees: views.NewTabs(), form: views.NewDistanceForm(), blank: views.Paragraph(""),
	}
	for i, name := range namesOf(paths) {
		r.Path = paths[i]
		f.files = append(f.files, &file{name: name, request: r})
	}
	f.List = widget.NewList(func() int { return len(f.files) }, func() fyne.CanvasObject { return newRow() },
		func(i int, r fyne.CanvasObject) { f.fill(r.(*row), f.files[i]) })
	f.List.OnSelected = func(i int) {
		f.List.UnselectAll()
		w.Guard(func() { f.open(f.files[i]) })
	}
	f.Plot.OnSelect = func(entry plotting.Selection) {
		if entry.IsEntry && f.matrix != nil {
			w.Guard(func() { f.compare(entry.Row, entry.Column) })
		}
	}
	f.Bar = shell.NewSettingsBar(w.Guarded(f.submit))
	f.Bar.Set(f.settings, true)
	f.record()
	f.Degrees.OnChosen = func(k int) {
		f.degree = k
		w.Guard(f.measureAgain)
	}
	f.blank.Alignment, f.blank.Importance = fyne.TextAlignCenter, widget.LowImportance
	bar := shell.Toolbar(
		[]fyne.CanvasObject{w.Tool("", theme.HomeIcon(), goHome), w.Tool("Open", theme.FolderOpenIcon(), s.Opener.ChooseInput), widget.NewSeparator(), f.Bar.Container},
		w.Tool("Export", theme.DownloadIcon(), w.Export))
	top := container.NewBorder(nil, nil, nil, w.Tool("Compare…", nil, f.choosePair), container.NewHScroll(container.NewHBox(f.Degrees, widget.NewSeparator(), f.form)))
	split := container.NewHSplit(f.List, container.NewPadded(container.NewBorder(top, nil, nil, nil, container.NewStack(f.Plot, f.blank))))
	split.Offset = 0.48
	f.Page = &shell.Page{Content: container.NewBorder(bar, nil, nil, nil, split), Export: f.export, ExportNumbers: f.save}
	f.Page.Settings = &shell.Settings{Bar: f.Bar, Undo: func() { f.move(-1) }, Redo: func() { f.move(1) }, UseDefaults: func() {
		f.restore(version{settings: r.Settings})
		f.record()
	}}
	return f
}

// Show puts the page in front, and goes on with whatever is not done.
func (f *Files) Show() {
	f.s.Refiner.StopRefining()
	f.s.Shell.Task.Drop()
	f.form.OnChanged = f.s.Shell.Guarded(f.measureAgain) // a comparison may have borrowed it
	f.s.Shell.ShowPage(f.Page)
	f.s.Shell.SetTitle(diagram.Count(len(f.files)) + " files – " + identity.Name)
	f.proceed()
}

// analysed lists the files that have a diagram in the degree that is shown.
func (f *Files) analysed() []*file {
	return slices.DeleteFunc(slices.Clone(f.files), func(x *file) bool { return x.sheet(f.degree) == nil })
}

// fill has a row show a file.
func (f *Files) fill(r *row, x *file) {
	thumbnail := f.axes
	if thumbnail.Sheet = x.sheet(f.degree); thumbnail.Sheet != nil && !f.sharedAxes {
		thumbnail.Least, thumbnail.Most = thumbnail.Sheet.Range()
	}
	switch {
	case f.inDoubt(x):
		r.set(x.name, "This can be read in several ways. Click to say which.", widget.HighImportance, thumbnail)
	case x.result == nil:
		r.set(x.name, "Not analysed yet.", widget.MediumImportance, thumbnail)
	case x.result.Err != nil:
		r.set(x.name, x.line(), widget.DangerImportance, thumbnail)
	default:
		r.set(x.name, x.line(), widget.MediumImportance, thumbnail)
	}
}

// drawRows brings the list and the tabs of the degrees up to date.
func (f *Files) drawRows() {
	const mostShrinking = 8
	var degrees []string
	narrowest := math.Inf(1)
	f.axes = plotting.Thumbnail{Least: math.Inf(1), Most: math.Inf(-1)}
	for _, x := range f.files {
		for k := len(degrees); x.sheet(k) != nil; k++ {
			degrees = append(degrees, diagram.Homology(k))
		}
		if sheet := x.sheet(f.degree); sheet != nil {
			least, most := sheet.Range()
			f.axes.Least, f.axes.Most = min(f.axes.Least, least), max(f.axes.Most, most)
			narrowest = min(narrowest, most-least)
		}
	}
	f.sharedAxes = f.axes.Most-f.axes.Least <= mostShrinking*narrowest
	f.Degrees.Set(degrees, f.degree)
	f.List.Refresh()
}

// draw brings every widget up to date.
func (f *Files) draw() {
	f.drawRows()
	words := ""
	if f.matrix != nil {
		f.Plot.SetFigure(f.matrix.figure)
	} else {
		f.Plot.SetFigure(nil)
		words = "No distances yet."
		if len(f.due()) == 0 && len(f.analysed()) < 2 {
			words = "Distances need two files with a diagram in " + diagram.Homology(f.degree) + "."
		}
	}
	f.blank.SetText(words)
	if f.s.Shell.Page == f.Page {
		f.s.Shell.Say(f.standing())
		var actions []views.Action
		if !f.s.Shell.Task.Busy() && (len(f.due()) > 0 || f.matrix == nil && len(f.analysed()) > 1) {
			actions = []views.Action{{Text: "Go on", Do: f.s.Shell.Guarded(f.proceed)}}
		}
		f.s.Shell.Status.SetActions(actions)
	}
}

// standing says how many files are done, and what a click does.
func (f *Files) standing() string {
	if due := len(f.due()); due > 0 {
		return fmt.Sprintf("%s of %s files are yet to be analysed.", diagram.Count(due), diagram.Count(len(f.files)))
	}
	text := diagram.Count(len(f.files)) + " files"
	if missing := len(f.files) - len(f.analysed()); missing > 0 {
		text += fmt.Sprintf(", %s without a diagram in %s", diagram.Count(missing), diagram.Homology(f.degree))
	}
	text += ". Click a file to open it, or the matrix to compare two."
	if f.matrix != nil {
		for _, note := range f.matrix.notes {
			text += " " + note + "." // as it is, since it may start with a file's name
		}
	}
	return text
}

// submit applies what the controls say to every file.
func (f *Files) submit() {
	settings, err := f.Bar.Read(f.settings)
	if err != nil {
		f.s.Shell.Fail(err)
		return
	}
	f.s.Shell.Canvas().Unfocus()
	f.change(f.settings, settings)
	if !source.SameSettings(settings, f.settings) {
		if settings.Degree != f.settings.Degree {
			f.degree = settings.Degree
		}
		f.forget(settings)
		f.record()
	}
	f.proceed()
}

// Adopt applies to every file what has been changed in the settings and the reading of one that was opened from the list.
func (f *Files) Adopt(in *state.Input) {
	if in.Origin.Options != in.Origin.Listed.Options {
		f.options = new(in.Origin.Options)
	}
	f.change(in.Origin.Listed.Settings, *in.Settings)
	f.forget(*in.Settings)
	f.record()
	f.Show()
}

// forget drops every result, and has the controls show other settings.
func (f *Files) forget(settings compute.Settings) {
	for _, x := range f.files {
		x.result = nil
	}
	f.settings, f.matrix, f.degree = settings, nil, min(f.degree, settings.Degree)
	f.Bar.Set(settings, true)
}

// open shows one file in the workspace. For one in doubt it asks the question of its shape.
func (f *Files) open(x *file) {
	switch o, err := f.origin(x); {
	case f.inDoubt(x):
		f.ask(f.questionOf(x.shape))
	case err != nil:
		f.s.Shell.Fail(err)
	default:
		f.s.Opener.OpenOrigin(o)
	}
}
