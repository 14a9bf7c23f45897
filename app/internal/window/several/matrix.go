package several

import (
	"context"
	"fmt"
	"io"
	"io/fs"
	"os"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"torsionscope/app/internal/batch"
	"torsionscope/app/internal/display"
	"torsionscope/app/internal/window/shell"
	"torsionscope/app/internal/window/tools"
	"torsionscope/compute"
	"torsionscope/compute/archive"
	"torsionscope/compute/diagram"
	"torsionscope/compute/distance"
	"torsionscope/compute/progress"
	"torsionscope/plotting"
	"torsionscope/views"
)

// matrix is the distances between the files that have a diagram.
type matrix struct {
	files  []*file
	order  float64
	figure plotting.HeatMap
	notes  []string
}

// measureAgain follows a change of the degree or of the kind of distance.
func (f *Files) measureAgain() {
	f.matrix = nil
	if len(f.due()) > 0 && f.s.Shell.Task.Busy() {
		f.draw() // the analysis goes on, and the distances follow it
	} else {
		f.proceed()
	}
}

// measure finds the distances, unless they are known or there is no pair.
func (f *Files) measure() {
	w, files, degree := f.s.Shell, f.analysed(), f.degree
	order, err := f.form.Order()
	if f.matrix != nil && f.matrix.order == order {
		return
	}
	f.matrix = nil
	w.Task.Drop() // which may be for another degree
	if err != nil {
		w.Fail(err)
	}
	if err != nil || len(files) < 2 {
		return
	}
	kind := distance.Comparison{Order: order}
	m := &matrix{files: files, order: order, figure: plotting.HeatMap{Title: "Distances in " + diagram.Homology(degree), Facts: factsOf(files, kind.Name())}}
	var diagrams []*diagram.Diagram
	for _, x := range files {
		m.figure.Names, diagrams = append(m.figure.Names, x.name), append(diagrams, x.result.Diagram)
	}
	threads := f.settings.Threads
	w.Task.Start(func(ctx context.Context, report progress.Func) (func(), error) {
		measured, err := batch.Compare(ctx, m.figure.Names, diagrams, degree, order, threads, report)
		if err != nil {
			return f.draw, err
		}
		return func() {
			m.figure.Distances, m.notes, f.matrix = measured.Distances, measured.Notes, m
			f.draw()
		}, nil
	})
}

// factsOf states the kind of distance, and the settings that the files have in common.
func factsOf(files []*file, kind string) []string {
	first := files[0].result.Settings
	facts, differ := []string{kind, "the largest over " + first.Primes.Describe()}, false
	for _, t := range compute.AllSettings() {
		switch {
		case t.Name == "degree":
		case slices.ContainsFunc(files, func(x *file) bool { return t.Text(x.result.Settings) != t.Text(first) }):
			differ = true
		case t.Name != "primes" && t.Changed(first):
			facts = append(facts, display.SettingPhrase(t, first))
		}
	}
	if differ {
		facts = append(facts, "other settings differ between the files")
	}
	return facts
}

// compare overlays the diagrams of a row and a column of the matrix.
func (f *Files) compare(row, column int) {
	var docs [2]*archive.Document
	for side, x := range []*file{f.matrix.files[row], f.matrix.files[column]} {
		reading := []string{views.WithoutFlags(x.result.Description)}
		for _, note := range x.result.Notes {
			reading = append(reading, note.Text)
		}
		docs[side] = &archive.Document{Name: x.name, Reading: strings.Join(reading, "; "), Analysis: x.result.analysis()}
	}
	tools.ComparePair(f.s.Shell, docs, f.degree, f.form, f.inputs()...)
}

// choosePair is the click on the matrix for the keyboard, and for a matrix too fine to aim at.
func (f *Files) choosePair() {
	if !f.measured() {
		return
	}
	m, form := f.matrix, widget.NewForm()
	var lists [2]*widget.Select
	for i, label := range []string{"Compare", "with"} {
		lists[i] = widget.NewSelect(m.figure.Names, nil)
		lists[i].SetSelectedIndex(i)
		form.Append(label, lists[i])
	}
	f.s.Shell.Ask("Compare two files", form, fyne.NewSize(480, 0), shell.Choice{Text: "Cancel"},
		shell.Choice{Text: "Compare", Main: true, Action: func() { f.compare(lists[0].SelectedIndex(), lists[1].SelectedIndex()) }})
}

// measured reports whether there is a matrix, and says so if there is none.
func (f *Files) measured() bool {
	if f.matrix == nil {
		f.s.Shell.Status.SetMessage("There are no distances yet.")
	}
	return f.matrix != nil
}

// inputs lists the files that an export must not replace.
func (f *Files) inputs() (infos []fs.FileInfo) {
	for _, x := range f.files {
		if info, err := os.Stat(x.request.Path); err == nil {
			infos = append(infos, info)
		}
	}
	return infos
}

func (f *Files) export() {
	if !f.measured() {
		return
	}
	figure := f.matrix.figure
	f.s.Shell.ExportFigures(fmt.Sprint("distances-H", f.degree), figure.Title, []views.Exportable{{Name: "Heat map", Figure: func(title string, _ bool) plotting.Figure {
		figure.Title = title
		return figure
	}}}, f.inputs()...)
}

// save writes the labelled matrix, which opens in the program as distances.
func (f *Files) save() {
	if !f.measured() {
		return
	}
	m := f.matrix.figure
	f.s.Shell.SaveAs("Save the distances", fmt.Sprint("distances-H", f.degree), "csv", shell.Output{
		Inputs: f.inputs(), Write: func(w io.Writer) error { return archive.WriteDistances(w, m.Names, m.Distances) },
	})
}
