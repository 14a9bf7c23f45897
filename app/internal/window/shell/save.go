package shell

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
	"torsionscope/compute/progress"
	"torsionscope/views"
)

// Output is a file that is about to be written.
type Output struct {
	path   string
	Write  func(io.Writer) error
	Inputs []fs.FileInfo     // never to be overwritten
	Done   func(path string) // may be nil
}

// Stem turns a name into the start of a file name.
func Stem(name string) string {
	if extension := filepath.Ext(name); !strings.ContainsAny(extension, " )") {
		name = strings.TrimSuffix(name, extension)
	}
	return strings.Join(strings.FieldsFunc(name, func(r rune) bool { return strings.ContainsRune(` /\:*?"<>|(),`, r) }), "-")
}

func (w *Shell) newDestination(name string) *views.Destination {
	d := views.NewDestination(w.Preferences.folder(), name)
	d.OnBrowse = w.Guarded(func() {
		w.choose(filedialog.Request{Title: "Choose a folder", Start: w.Preferences.folder()}, d.SetFolder)
	})
	return d
}

// askToSave shows a dialog that holds a destination. It stays open until the file is written, so a failure costs nothing.
func (w *Shell) askToSave(title string, content fyne.CanvasObject, size fyne.Size, to *views.Destination, decide func() (Output, error), others ...Choice) {
	var asking *dialog.CustomDialog
	to.OnSubmit = w.Guarded(func() {
		out, err := decide()
		if err == nil && out.path == "" {
			err = errors.New("the file needs a name")
		}
		if err == nil {
			err = safefile.Check(out.path, out.Inputs...)
		}
		write := func() { w.write(out, asking.Hide) }
		_, missing := os.Stat(out.path)
		if err != nil {
			w.Fail(err)
		} else if missing != nil {
			write()
		} else {
			w.Ask("Replace the file?", views.Paragraph(filepath.Base(out.path)+" is there already."), fyne.NewSize(420, 0),
				Choice{Text: "Cancel", Main: true}, Choice{Text: "Replace", Action: write})
		}
	})
	choices := append([]Choice{{Text: "Cancel", Action: w.Writer.Cancel}}, others...)
	asking = w.Ask(title, content, size, append(choices, Choice{Text: "Save", Main: true, stays: true, Action: to.OnSubmit})...)
	to.Focus(w.Canvas())
}

func (w *Shell) write(out Output, written func()) {
	if w.Writer.Busy() {
		return // Save was pressed twice
	}
	w.Writer.Start(func(ctx context.Context, report progress.Func) (func(), error) {
		report.Report("Writing "+filepath.Base(out.path), 0)
		if err := safefile.Write(ctx, out.path, out.Write, out.Inputs...); err != nil {
			return nil, err
		}
		return func() {
			written()
			w.Preferences.setFolder(filepath.Dir(out.path))
			w.Status.SetMessage("Saved " + out.path)
			if out.Done != nil {
				out.Done(out.path)
			}
		}, nil
	})
}

// SaveAs asks for a name with one extension, and writes out there.
func (w *Shell) SaveAs(title, name, extension string, out Output) {
	to := w.newDestination(name + "." + extension)
	w.askToSave(title, to, fyne.NewSize(480, 0), to, func() (Output, error) {
		out.path = to.Path(extension)
		return out, nil
	})
}
