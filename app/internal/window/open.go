package window

import (
	"bytes"
	"context"
	"io"
	"os"
	"slices"
	"strings"

	"torsionscope/app/internal/display"
	"torsionscope/app/internal/source"
	"torsionscope/compute/progress"
)

// origin is a request that can be made again with other options. Without a path, text is what it reads.
type origin struct {
	source.Request
	text []byte
	// again says that the settings were made for another reading, and give way where they do not apply to this one.
	again bool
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
		w.status.SetMessage("The clipboard holds no text. Copy some cells of a spreadsheet, or a list of facets, first.")
		return
	}
	if info, err := os.Stat(strings.TrimSpace(text)); err == nil && info.Mode().IsRegular() {
		w.openPath(strings.TrimSpace(text))
		return
	}
	w.OpenArgument(source.Request{Stream: strings.NewReader(text), Name: "Pasted data", Settings: w.defaults})
}

func (s *workspace) openOrigin(o origin) {
	s.discard(func() {
		s.open(func(ctx context.Context, report progress.Func) (_ *inputState, err error) {
			if o.Stream != nil {
				if o.text, err = io.ReadAll(o.Stream); err != nil {
					return nil, err
				}
				o.Stream = nil
			}
			src, err := o.open(ctx, report)
			if err != nil && o.mendable(err) {
				return nil, &readError{err, o}
			} else if err != nil {
				return nil, err
			}
			if o.Path != "" {
				s.w.dispatch(func() { s.w.preferences.remember(o.Path) })
			}
			in := newInput(src, o)
			if isSketch(in) {
				s.w.dispatch(func() { s.reopenSketch(in) }) // before the input is adopted
			}
			return in, nil
		})
	})
}

// newInput takes a complex with no filtration up to its dimension, unless a degree was chosen.
func newInput(src *source.Source, o origin) *inputState {
	settings, chosen := src.Settings(o.Request), func(name string) bool { return slices.Contains(o.Chosen, name) }
	in := &inputState{Source: src, settings: &settings, origin: &o, sized: src.Saved != nil || chosen("threshold") && !o.again}
	if src.Saved != nil {
		in.firstView = src.Saved.View
		return in
	}
	if o.again {
		settings = fitted(settings, src.Data)
	}
	if !chosen("degree") {
		settings = display.WithEveryDegree(src.Data, settings)
	}
	return in
}
