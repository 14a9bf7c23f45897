package workspace

import (
	"context"
	"fmt"
	"io"
	"io/fs"

	"torsionscope/app/internal/display"
	"torsionscope/app/internal/window/shell"
	"torsionscope/compute/archive"
	"torsionscope/compute/diagram"
	"torsionscope/compute/progress"
)

// SaveGenerators exports those of the chosen summand's degree, or else of the degree in sight, at the present scale.
func (s *Exporter) SaveGenerators() {
	r, k, t := s.Result, s.View.Degree, s.View.Scale
	if s.Summand.Chosen {
		k = s.Summand.Degree
	}
	if s.Group(k).Trivial() {
		s.Shell.Fail(fmt.Errorf("at the scale %s, %s is 0, so it has no generators", diagram.Scale(t), diagram.Homology(k)))
		return
	}
	s.findAndSave("Export the generators of "+diagram.Homology(k), "-generators", "json", func(ctx context.Context, report progress.Func) (func(io.Writer) error, error) {
		all, err := r.Cycles.Generators(ctx, k, t, report)
		return func(w io.Writer) error { return archive.WriteGenerators(w, r.Doc.Analysis, k, t, all) }, err
	})
}

// SaveAngles exports the circular coordinates at the present scale.
func (s *Exporter) SaveAngles() {
	r, t := s.Result, s.View.Scale
	group, err := display.FirstHomology(r.Doc.Analysis, t)
	if err == nil && group.Rank == 0 {
		err = fmt.Errorf("at the scale %s, H₁ is %s, which has no free summand and so no angle", diagram.Scale(t), group.Symbol())
	}
	if err != nil {
		s.Shell.Fail(err)
		return
	}
	s.findAndSave("Export the circular coordinates", "-angles", "csv", func(ctx context.Context, report progress.Func) (func(io.Writer) error, error) {
		angles, err := r.Cycles.Angles(ctx, t, report)
		return func(w io.Writer) error { return archive.WriteAngles(w, r.Doc.Analysis, angles) }, err
	})
}

// findAndSave asks where to write something once it has been found.
func (s *Exporter) findAndSave(title, suffix, extension string, find func(context.Context, progress.Func) (func(io.Writer) error, error)) {
	name, inputs := shell.Stem(s.Result.Doc.Name)+suffix, []fs.FileInfo{s.Shown.File}
	s.screen.StopPlaying()
	s.Shell.Writer.Queue(func(ctx context.Context, report progress.Func) (func(), error) {
		write, err := find(ctx, report)
		if err != nil {
			return nil, err
		}
		return func() { s.Shell.SaveAs(title, name, extension, shell.Output{Inputs: inputs, Write: write}) }, nil
	})
}
