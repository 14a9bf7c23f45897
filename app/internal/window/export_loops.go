package window

import (
	"context"
	"fmt"
	"io"
	"io/fs"

	"torsionscope/app/internal/display"
	"torsionscope/compute/archive"
	"torsionscope/compute/diagram"
	"torsionscope/compute/progress"
)

// saveGenerators exports those of the chosen summand's degree, or else of the degree in sight, at the present scale.
func (s *workspace) saveGenerators() {
	r, k, t := s.result, s.view.Degree, s.view.Scale
	if s.summand.chosen {
		k = s.summand.degree
	}
	if s.group(k).Trivial() {
		s.w.fail(fmt.Errorf("at the scale %s, %s is 0, so it has no generators", diagram.Scale(t), diagram.Homology(k)))
		return
	}
	s.findAndSave("Export the generators of "+diagram.Homology(k), "-generators", "json", func(ctx context.Context, report progress.Func) (func(io.Writer) error, error) {
		all, err := r.cycles.Generators(ctx, k, t, report)
		return func(w io.Writer) error { return archive.WriteGenerators(w, r.doc.Analysis, k, t, all) }, err
	})
}

// saveAngles exports the circular coordinates at the present scale.
func (s *workspace) saveAngles() {
	r, t := s.result, s.view.Scale
	group, err := display.FirstHomology(r.doc.Analysis, t)
	if err == nil && group.Rank == 0 {
		err = fmt.Errorf("at the scale %s, H₁ is %s, which has no free summand and so no angle", diagram.Scale(t), group.Symbol())
	}
	if err != nil {
		s.w.fail(err)
		return
	}
	s.findAndSave("Export the circular coordinates", "-angles", "csv", func(ctx context.Context, report progress.Func) (func(io.Writer) error, error) {
		angles, err := r.cycles.Angles(ctx, t, report)
		return func(w io.Writer) error { return archive.WriteAngles(w, r.doc.Analysis, angles) }, err
	})
}

// findAndSave asks where to write something once it has been found.
func (s *workspace) findAndSave(title, suffix, extension string, find func(context.Context, progress.Func) (func(io.Writer) error, error)) {
	name, inputs := stem(s.result.doc.Name)+suffix, []fs.FileInfo{s.shown.File}
	s.stopPlaying()
	s.w.writer.Queue(func(ctx context.Context, report progress.Func) (func(), error) {
		write, err := find(ctx, report)
		if err != nil {
			return nil, err
		}
		return func() { s.w.saveAs(title, name, extension, output{inputs: inputs, write: write}) }, nil
	})
}
