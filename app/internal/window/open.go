package window

import (
	"bytes"
	"context"
	"errors"
	"io"
	"os"
	"strings"
	"unicode"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/dialog"
	"fyne.io/fyne/v2/storage"

	"torsionscope/app/internal/job"
	"torsionscope/app/internal/safefile"
	"torsionscope/app/internal/source"
	"torsionscope/compute/input"
	"torsionscope/compute/progress"
	"torsionscope/views"
)

// origin is a request that can be made again with other options. Without a path, text is what it reads.
type origin struct {
	source.Request
	text []byte
}

func (o origin) open(ctx context.Context, report progress.Func) (*source.Source, error) {
	if o.Path == "" {
		o.Stream = bytes.NewReader(o.text)
	}
	return source.Open(ctx, o.Request, report)
}

// readError is a failure that other options might mend.
type readError struct {
	error
	origin origin
}

// OpenArgument opens what the command line names, if anything. Dialogs and drops come the same way.
func (w *Window) OpenArgument(r source.Request) {
	if r.Path != "" || r.Stream != nil {
		w.workspace.openOrigin(origin{Request: r})
	}
}

func (w *Window) openPath(path string) {
	w.OpenArgument(source.Request{Path: path, Settings: w.defaults})
}

func (w *Window) paste() {
	text := w.app.Clipboard().Content()
	if strings.TrimSpace(text) == "" {
		w.status.SetMessage("The clipboard holds no text. Copy some cells in a spreadsheet first.")
		return
	}
	w.OpenArgument(source.Request{Stream: strings.NewReader(text), Name: "Pasted data", Settings: w.defaults})
}

func (w *Window) chooseInput() { w.chooseFile(w.openPath) }

func (w *Window) chooseFile(chosen func(path string)) {
	w.showFileDialog(dialog.NewFileOpen(func(file fyne.URIReadCloser, err error) {
		if err != nil {
			w.fail(err)
		} else if file != nil {
			file.Close()
			chosen(file.URI().Path())
		}
	}, w.Window))
}

func (w *Window) showFileDialog(d *dialog.FileDialog) {
	if folder, err := storage.ListerForURI(storage.NewFileURI(w.preferences.folder())); err == nil {
		d.SetLocation(folder)
	}
	d.SetView(dialog.ListView)
	d.Show()
	d.Resize(fyne.NewSize(900, 640).Min(w.Canvas().Size().SubtractWidthHeight(40, 40)))
}

func (s *workspace) openOrigin(o origin) {
	s.discard(func() {
		s.open(func(ctx context.Context, report progress.Func) (sub *subject, err error) {
			if o.Stream != nil {
				if o.text, err = io.ReadAll(o.Stream); err != nil {
					return nil, err
				}
				o.Stream = nil
			}
			src, err := o.open(ctx, report)
			if err != nil && o.mendable() {
				return nil, &readError{err, o}
			} else if err != nil {
				return nil, err
			}
			if o.Path != "" {
				s.w.dispatch(func() { s.w.preferences.remember(o.Path) })
			}
			return &subject{Source: src, settings: src.Settings(o.Request), origin: &o}, nil
		}, !o.Given.Threshold && !o.Given.Subsample)
	})
}

// mendable reports whether the input is there, and is one that a format and columns apply to.
func (o origin) mendable() bool {
	kind := safefile.Extension(o.Path)
	return len(o.beginning()) > 0 && kind != "json" && kind != "pers"
}

// beginning returns the first lines of the input, with a dot for what cannot be printed.
func (o origin) beginning() string {
	start := o.text[:min(len(o.text), 1<<16)]
	if file, err := os.Open(o.Path); err == nil {
		defer file.Close()
		start, _ = io.ReadAll(io.LimitReader(file, 1<<16))
	}
	var lines []string
	for line := range strings.Lines(strings.NewReplacer("\x00", "", "\r\n", "\n", "\r", "\n", "\t", "  ").Replace(string(start))) {
		runes := []rune(strings.TrimSuffix(line, "\n"))
		for i, r := range runes {
			if !unicode.IsPrint(r) || r == unicode.ReplacementChar {
				runes[i] = '·'
			}
		}
		if lines = append(lines, string(runes[:min(len(runes), 160)])); len(lines) == 14 {
			break
		}
	}
	return strings.Join(lines, "\n")
}

func (s *workspace) reread() {
	if s.subject == nil || s.subject.origin == nil || s.subject.Reading == nil {
		s.w.status.SetMessage("A format and columns apply to a data file or a paste.")
		return
	}
	o := *s.subject.origin
	o.Settings = s.subject.settings
	s.preview(o)
}

// preview shows how an input is read, reads it again as the options change, and opens it when the user agrees.
func (s *workspace) preview(o origin) {
	var form *views.ReadingForm
	reader := &job.Runner{Dispatch: s.w.dispatch}
	read := func(options input.Options) {
		o.Options = options
		attempt := o
		reader.Start(func(ctx context.Context, _ progress.Func) (func(), error) {
			var reading *input.Reading
			src, err := attempt.open(ctx, nil)
			if err == nil {
				if reading = src.Reading; reading == nil {
					err = errors.New("this is a saved analysis or a diagram, which has no columns")
				}
			}
			return func() { form.SetReading(reading, err) }, nil
		})
	}
	reader.Start(func(context.Context, progress.Func) (func(), error) {
		start := o.beginning()
		return func() {
			form = views.NewReadingForm(start, o.Options)
			form.OnChanged = read
			s.w.ask("Reading "+o.Label(), form, fyne.NewSize(940, 620),
				choice{text: "Cancel"}, choice{text: "Open", main: true, action: func() { s.openOrigin(o) }}).SetOnClosed(reader.Drop)
			read(o.Options)
		}, nil
	})
}
