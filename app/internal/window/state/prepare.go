package state

import (
	"context"
	"math"
	"slices"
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
	noTimeLimit bool // since the Data panel shows the density
}

// hintTimeLimit is how long the density may take when only a hint about outliers depends on it.
const hintTimeLimit = 10 * time.Second

// Preparation returns that of the input under its present settings, or nil.
func (s *State) Preparation() *compute.Preparation {
	if s.Input == nil || s.prepared.of != (stepsKey{s.Input.Data, display.Steps(*s.Input.Settings)}) {
		return nil
	}
	return s.prepared.Preparation
}

// followPreparation leaves the first diagram to itself, unless the Data panel is open.
// An error is not reported, since the analysis meets the same one.
func (d *Deriver) followPreparation(s *State) {
	in := s.Input
	if in == nil || !in.Data.Has(dataset.AllDistances) {
		return
	}
	data, settings := in.Data, display.UpToDensity(*in.Settings)
	key := preparationKey{stepsKey{data, display.Steps(settings)}, s.StepsOpen}
	switch {
	case s.Preparation() != nil && s.prepared.measured, !s.StepsOpen && !s.Result.isOf(in, *in.Settings):
		d.preparation.Drop()
	case d.preparation.Changed(key):
		d.prepare(s, key, settings, s.Preparation() != nil)
	}
}

// prepare runs the steps without the density, and then again with it.
func (d *Deriver) prepare(s *State, key preparationKey, settings compute.Settings, measure bool) {
	d.preparation.Start(func(ctx context.Context, _ progress.Func) (func(), error) {
		asked := settings
		if !measure {
			asked.Neighbours = math.MaxInt32 // more than there are points
		} else if !key.noTimeLimit {
			var cancel context.CancelFunc
			ctx, cancel = context.WithTimeout(ctx, hintTimeLimit)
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
func (s *State) densest() float64 { return s.Settings().Densest }

// previewing reports whether the data view is to show the input as it is prepared, ahead of its analysis.
func (s *State) previewing() bool {
	p, a := s.Preparation(), s.Result.Doc.Analysis
	if p == nil || s.Input != s.Shown || s.Input.Sketch != nil || s.densest() > 0 && p.Density == nil {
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

// Counts returns the points that each step leaves, as far as they are known.
func (s *State) Counts() map[string]int {
	left := map[string]int{}
	if p := s.Preparation(); p != nil {
		for _, step := range p.Steps {
			left[step.Name] = step.Left
		}
		left["metric"] = left["delay"]
		if fraction := s.densest(); fraction > 0 {
			left["densest"] = int(math.Round(fraction * float64(left["delay"])))
		}
	}
	if s.Result.isOf(s.Input, *s.Input.Settings) && s.Pending == nil {
		a := s.Result.Doc.Analysis
		left["subsample"], left["filtration"] = Count(a, a.Sample), Count(a, a.Sample)
	}
	return left
}

// AngleNames lists the circular coordinates at the present scale, but for names that columns have.
func (s *State) AngleNames(columns []string) (names []string) {
	const mostAngles = 20
	if !s.HasSimplices() {
		return nil
	}
	for summand := range min(s.Group(1).Rank, mostAngles) {
		if name := display.Angle(summand); !slices.Contains(columns, name) {
			names = append(names, name)
		}
	}
	return names
}
