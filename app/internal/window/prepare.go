package window

import (
	"context"
	"math"
	"time"

	"torsionscope/app/internal/display"
	"torsionscope/compute"
	"torsionscope/compute/dataset"
	"torsionscope/compute/progress"
)

// prepared is the input after its steps up to the density. That is measured last, as it may take long.
type prepared struct {
	*compute.Preparation // nil before the first, and after an error
	of                   stepsKey
	measured             bool
	// If the density has a tail of outliers, keep is the fraction that leaves them out.
	hasOutliers bool
	keep        float64
}

type stepsKey struct {
	data  *dataset.Data
	steps string
}

type preparationKey struct {
	stepsKey
	patient bool
}

// unaskedDensity is how long the density may take when only a hint about outliers depends on it.
const unaskedDensity = 10 * time.Second

// preparation returns that of the input under its present settings, or nil.
func (s *state) preparation() *compute.Preparation {
	if s.input == nil || s.prepared.of != (stepsKey{s.input.Data, display.Steps(*s.input.settings)}) {
		return nil
	}
	return s.prepared.Preparation
}

// followPreparation leaves the first diagram to itself, unless the Data panel is open.
// An error is not reported, since the analysis meets the same one.
func (d *deriver) followPreparation(s *state) {
	in := s.input
	if in == nil || in.Data == nil || in.Data.Points == nil && in.Data.Matrix == nil {
		return
	}
	data, settings := in.Data, display.UpToDensity(*in.settings)
	key := preparationKey{stepsKey{data, display.Steps(settings)}, s.stepsOpen}
	switch {
	case s.preparation() != nil && s.prepared.measured, !s.stepsOpen && !s.result.isOf(in, *in.settings):
		d.preparation.Drop()
	case d.preparation.Changed(key):
		d.prepare(s, key, settings, s.preparation() != nil)
	}
}

// prepare runs the steps without the density, and then again with it.
func (d *deriver) prepare(s *state, key preparationKey, settings compute.Settings, measure bool) {
	d.preparation.Start(func(ctx context.Context, _ progress.Func) (func(), error) {
		asked := settings
		if !measure {
			asked.Neighbours = math.MaxInt32 // more than there are points
		} else if !key.patient {
			var cancel context.CancelFunc
			ctx, cancel = context.WithTimeout(ctx, unaskedDensity)
			defer cancel()
		}
		p, err := compute.Prepare(ctx, key.data, asked, nil)
		if err != nil {
			return nil, nil
		}
		keep, hasOutliers := p.Outliers()
		return func() {
			s.prepared = prepared{p, key.stepsKey, measure, hasOutliers, keep}
			if !measure {
				d.prepare(s, key, settings, true)
			}
		}, nil
	})
}

// densest returns the fraction of the points to keep, or 0 for all. It follows the slider while that is dragged.
func (s *state) densest() float64 {
	if s.dragged > 0 {
		return s.dragged
	}
	return s.input.settings.Densest
}

// previewing reports whether the data view is to show the input as it is prepared, ahead of its analysis.
func (s *state) previewing() bool {
	p, a := s.preparation(), s.result.doc.Analysis
	if p == nil || s.input != s.shown || s.input.editor != nil || s.densest() > 0 && p.Density == nil {
		return false
	}
	return s.prepared.of != stepsKey{a.Data, display.Steps(a.Settings)} || s.densest() != a.Settings.Densest
}

// previewOf returns an analysis without a diagram, which keeps a fraction of the prepared points, or with 0 all.
func previewOf(data *dataset.Data, settings compute.Settings, p *compute.Preparation, densest float64) *compute.Analysis {
	a := &compute.Analysis{Data: data, Settings: display.UpToDensity(settings), Kept: p.Kept}
	if densest > 0 {
		a.Settings.Densest, a.Kept = densest, p.Densest(densest)
	}
	a.Sample = a.Kept
	return a
}

// counts returns the points that each step leaves, as far as they are known.
func (s *state) counts() map[string]int {
	left := map[string]int{}
	if p := s.preparation(); p != nil {
		for _, step := range p.Steps {
			left[step.Name] = step.Left
		}
		left["metric"] = left["delay"]
		if fraction := s.densest(); fraction > 0 {
			left["densest"] = int(math.Round(fraction * float64(left["delay"])))
		}
	}
	if s.result.isOf(s.input, *s.input.settings) && s.dragged == 0 {
		a := s.result.doc.Analysis
		left["subsample"], left["filtration"] = count(a, a.Sample), count(a, a.Sample)
	}
	return left
}

// outliers returns the fraction to keep, if the density has a tail that the settings do nothing about.
func (s *state) outliers() (keep float64, found bool) {
	if s.preparation() != nil && s.input.settings.Densest == 0 && !s.input.settings.FiltrationOf(s.input.Data).Listed {
		return s.prepared.keep, s.prepared.hasOutliers
	}
	return 0, false
}
