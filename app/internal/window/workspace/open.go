package workspace

import (
	"context"
	"io"
	"os"
	"strings"

	"torsionscope/app/internal/batch"
	"torsionscope/app/internal/gallery"
	"torsionscope/app/internal/job"
	"torsionscope/app/internal/safefile"
	"torsionscope/app/internal/source"
	"torsionscope/app/internal/window/state"
	"torsionscope/compute"
	"torsionscope/compute/progress"
	"torsionscope/compute/shape"
)

// Opener opens files, pastes and examples, and has them analysed.
type Opener struct {
	*store
	analyser   *Analyser
	sketcher   *Sketcher
	rememberer *Rememberer
	// OnSeveral is given the paths of several files or of a folder, which are not for the workspace.
	OnSeveral func(source.Request, []string)
}

// ChooseInput asks for a file or several, and opens them.
func (s *Opener) ChooseInput() { s.Shell.ChooseFiles(s.OpenPaths) }

// OpenPaths opens one file as it was left, or several under the default settings.
func (s *Opener) OpenPaths(paths []string) {
	s.OpenAll(source.Request{Settings: s.Shell.Defaults}, paths)
}

// OpenAll opens files and folders with the options and the settings of a request.
func (s *Opener) OpenAll(r source.Request, paths []string) {
	if len(paths) == 0 {
		return
	}
	if len(paths) > 1 || batch.IsFolder(paths[0]) {
		s.OnSeveral(r, paths)
		return
	}
	r.Path = paths[0]
	s.OpenOrigin(state.Origin{Request: r})
}

// OpenPath opens a file as it was left.
func (s *Opener) OpenPath(path string) {
	s.OpenOrigin(state.Origin{Request: source.Request{Path: path, Settings: s.Shell.Defaults}})
}

// Paste opens the text on the clipboard, or the file or the folder that it names.
func (s *Opener) Paste() {
	text := s.Shell.App.Clipboard().Content()
	if strings.TrimSpace(text) == "" {
		s.Shell.Status.SetMessage("The clipboard holds no text. Copy some cells of a spreadsheet, or a list of facets, first.")
		return
	}
	if info, err := os.Stat(strings.TrimSpace(text)); err == nil && (safefile.IsFile(info) || info.IsDir()) {
		s.OpenPaths([]string{strings.TrimSpace(text)})
		return
	}
	s.OpenOrigin(state.Origin{Request: source.Request{Stream: strings.NewReader(text), Name: "Pasted data", Settings: s.Shell.Defaults}})
}

// OpenExample opens one of the gallery, unless that would lose a sketch.
func (s *Opener) OpenExample(e gallery.Example) {
	s.sketcher.Discard(func() { s.Generate(e, e.Settings(s.Shell.Defaults)) })
}

// Generate makes the data of an example, and analyses it under some settings.
func (s *Opener) Generate(e gallery.Example, settings compute.Settings) {
	s.start(func(ctx context.Context, report progress.Func) (func(), error) {
		data, err := shape.Generate(ctx, e.ShapeFor(settings), e.Parameters, report)
		if err != nil {
			return nil, err
		}
		src := &source.Source{Name: e.Title, Description: data.String(), Data: data}
		in := &state.Input{Source: src, Settings: &settings, Example: &e, Hint: e.Explanation(), FirstView: e.View(), Colour: e.Colour}
		return func() { s.take(in) }, nil
	})
}

// start runs a job that reads or makes an input, in place of all that the user waits for.
func (s *Opener) start(work job.Work) {
	s.analyser.refiner.StopRefining()
	s.Shell.Task.Start(work)
}

// take adopts an input and analyses it.
func (s *Opener) take(in *state.Input) {
	s.adopt(in)
	s.analyser.Analyse(*in.Settings)
}

// OpenOrigin opens a file or a text, unless that would lose a sketch.
func (s *Opener) OpenOrigin(o state.Origin) {
	s.sketcher.Discard(func() { s.read(o, o.Recallable(s.rememberer.recall(o.Path))) })
}

// read leads to an analysis, to the question of what a file in doubt is, or to the preview of one that cannot be read.
func (s *Opener) read(o state.Origin, m state.Memory) {
	s.start(func(ctx context.Context, report progress.Func) (_ func(), err error) {
		if o.Stream != nil {
			if o.Text, err = io.ReadAll(o.Stream); err != nil {
				return nil, err
			}
			o.Stream = nil
		}
		in, d, err := o.Read(ctx, m, report)
		switch {
		case ctx.Err() != nil:
			return nil, ctx.Err()
		case d != nil:
			return func() { s.question(d) }, nil
		case err != nil && o.Mendable(err):
			return func() { s.preview(o) }, nil
		case err != nil:
			return nil, err
		}
		return func() {
			if o.Path != "" {
				s.Shell.Preferences.Remember(o.Path)
			}
			if isSketch(in) {
				reopenSketch(in)
			}
			s.take(in)
		}, nil
	})
}
