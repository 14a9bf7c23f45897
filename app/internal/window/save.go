package window

import (
	"context"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/dialog"

	"torsionscope/app/internal/filedialog"
	"torsionscope/app/internal/safefile"
	"torsionscope/app/internal/source"
	"torsionscope/compute"
	"torsionscope/compute/archive"
	"torsionscope/compute/progress"
	"torsionscope/views"
)

// output is a file that is about to be written.
type output struct {
	path   string
	write  func(io.Writer) error
	inputs []fs.FileInfo     // never to be overwritten
	done   func(path string) // may be nil
}

// stem turns a name into the start of a file name.
func stem(name string) string {
	if extension := filepath.Ext(name); !strings.ContainsAny(extension, " )") {
		name = strings.TrimSuffix(name, extension)
	}
	return strings.Join(strings.FieldsFunc(name, func(r rune) bool { return strings.ContainsRune(` /\:*?"<>|(),`, r) }), "-")
}

func (w *Window) newDestination(name string) *views.Destination {
	d := views.NewDestination(w.preferences.folder(), name)
	d.OnBrowse = w.guarded(func() {
		w.choose(filedialog.Request{Title: "Choose a folder", Start: w.preferences.folder()}, d.SetFolder)
	})
	return d
}

// askToSave shows a dialog that holds a destination. It stays open until the file is written, so a failure costs nothing.
func (w *Window) askToSave(title string, content fyne.CanvasObject, size fyne.Size, to *views.Destination, decide func() (output, error), others ...choice) {
	var asking *dialog.CustomDialog
	to.OnSubmit = w.guarded(func() {
		out, err := decide()
		if err == nil && out.path == "" {
			err = errors.New("the file needs a name")
		}
		if err == nil {
			err = safefile.Check(out.path, out.inputs...)
		}
		write := func() { w.write(out, asking.Hide) }
		_, missing := os.Stat(out.path)
		if err != nil {
			w.fail(err)
		} else if missing != nil {
			write()
		} else {
			w.ask("Replace the file?", views.Paragraph(filepath.Base(out.path)+" is there already."), fyne.NewSize(420, 0),
				choice{text: "Cancel", main: true}, choice{text: "Replace", action: write})
		}
	})
	choices := append([]choice{{text: "Cancel", action: w.writer.Cancel}}, others...)
	asking = w.ask(title, content, size, append(choices, choice{text: "Save", main: true, stays: true, action: to.OnSubmit})...)
	to.Focus(w.Canvas())
}

func (w *Window) write(out output, written func()) {
	if w.writer.Busy() {
		return // Save was pressed twice
	}
	w.writer.Start(func(ctx context.Context, report progress.Func) (func(), error) {
		report.Report("Writing "+filepath.Base(out.path), 0)
		if err := safefile.Write(ctx, out.path, out.write, out.inputs...); err != nil {
			return nil, err
		}
		return func() {
			written()
			w.preferences.setFolder(filepath.Dir(out.path))
			w.status.SetMessage("Saved " + out.path)
			if out.done != nil {
				out.done(out.path)
			}
		}, nil
	})
}

// saveAs asks for a name with one extension, and writes out there.
func (w *Window) saveAs(title, name, extension string, out output) {
	to := w.newDestination(name + "." + extension)
	w.askToSave(title, to, fyne.NewSize(480, 0), to, func() (output, error) {
		out.path = to.Path(extension)
		return out, nil
	})
}

// saveDocument writes the analysis as "json", or its bars as "csv" or "pers".
func (s *workspace) saveDocument(extension string) {
	doc, in := *s.result.doc, s.shown
	doc.View = s.view.Saved()
	write, err := source.Writer("." + extension)
	if err != nil {
		s.w.fail(err)
		return
	}
	out := output{inputs: []fs.FileInfo{in.File}, write: func(w io.Writer) error { return write(w, &doc) }}
	if extension != "json" {
		s.w.saveAs("Export the bars", stem(doc.Name)+"-bars", extension, out)
		return
	}
	if in.editor != nil || in.Saved != nil && in.Data != nil {
		out.inputs = nil // an analysis may be saved again under its own name, as it keeps its data
	}
	out.done = func(path string) {
		s.w.preferences.remember(path)
		s.markSaved(in, doc.Analysis.Data)
	}
	s.w.saveAs("Save the analysis", stem(doc.Name), extension, out)
}

func (s *workspace) saveCycle() {
	if s.cycle.found == nil {
		s.w.status.SetMessage("Click a bar first, to find its cycle.")
		return
	}
	a, k, cycles := s.result.doc.Analysis, s.sheet.Degree(), []compute.Cycle{*s.cycle.found}
	s.w.saveAs("Export the cycle", stem(s.result.doc.Name)+"-cycle", "csv", output{
		inputs: []fs.FileInfo{s.shown.File},
		write:  func(w io.Writer) error { return archive.WriteCycles(w, a, k, cycles) },
	})
}
