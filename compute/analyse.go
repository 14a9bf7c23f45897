// Package compute finds the persistent homology of a data set over every field at once, with the exact integral
// group of every cell of its diagram.
//
// Read data with package input or make it with package shape, call Analyse, and ask the resulting
// [diagram.Diagram] for bars and groups. Package archive saves and exports the result.
package compute

import (
	"cmp"
	"context"
	"errors"
	"math"
	"weak"

	"torsionscope/compute/dataset"
	"torsionscope/compute/diagram"
	"torsionscope/compute/internal/barcode"
	"torsionscope/compute/internal/construction"
	"torsionscope/compute/internal/filtration"
	"torsionscope/compute/internal/graph"
	"torsionscope/compute/internal/loops"
	"torsionscope/compute/internal/reduction"
	"torsionscope/compute/internal/rips"
	"torsionscope/compute/internal/work"
	"torsionscope/compute/progress"
)

// Analyse prepares data as the settings say, and computes the multi-field diagram of its filtration.
// If the job does not fit the memory budget, the error is a *TooLargeError.
func Analyse(ctx context.Context, data *dataset.Data, s Settings, report progress.Func) (*Analysis, error) {
	return analyse(ctx, data, s, report, tuning{})
}

// tuning overrides choices that must not change the answer, so that tests can show that they do not.
type tuning struct {
	engine    string
	layout    graph.Layout
	rips      rips.Options
	reduction reduction.Options
	thinning  loops.Thinning
}

func analyse(ctx context.Context, data *dataset.Data, s Settings, report progress.Func, t tuning) (*Analysis, error) {
	p, err := prepare(ctx, data, s, false, report)
	if err != nil {
		return nil, err
	}
	return p.analyse(ctx, s.Subsample, report, t)
}

// analyse takes a subsample of a size, or with 0 all the points, and computes its diagram.
func (p *Preparation) analyse(ctx context.Context, size int, report progress.Func, t tuning) (*Analysis, error) {
	a := &Analysis{Data: p.data, Settings: p.settings, Kept: p.Kept, Sample: p.Kept}
	a.Settings.Subsample = size
	if a.kind().Density {
		a.Density = p.Density
	}
	job := work.Start(ctx, a.Settings.Threads, a.Settings.Memory, report)
	defer job.Stop()
	err := a.subsample(job)
	if err == nil {
		a.Diagram, err = a.reduce(job, t)
	}
	if errors.Is(err, work.ErrMemory) {
		return nil, a.tooLarge()
	} else if err != nil {
		return nil, err
	}
	return a, nil
}

// request asks for the filtration of a up to a degree.
func (a *Analysis) request(degree int, t tuning) construction.Request {
	s := a.Settings
	engine := cmp.Or(t.engine, map[Collapse]string{CollapseOn: construction.Links, CollapseOff: construction.Simplices}[s.Collapse])
	if degree < 2 {
		engine = t.engine // Collapse applies from degree 2 on
	}
	return construction.Request{Degree: degree, Threshold: s.Threshold, Memory: s.Memory, Engine: engine, Layout: t.layout, Rips: t.rips}
}

func (a *Analysis) reduce(job *work.Job, t tuning) (*diagram.Diagram, error) {
	built, err := a.construct(a.Sample)
	if err != nil {
		return nil, err
	}
	c, err := built.Filtration(job, a.request(a.Settings.Degree, t))
	if err != nil {
		return nil, err
	}
	a.Engine, a.GaveUp = c.Engine, c.GaveUp
	homology, err := reduction.Reduce(job, c.Complex, a.Settings.Degree, t.reduction)
	if err != nil {
		return nil, err
	}
	intervals := make([][]barcode.Interval, len(homology))
	for k, h := range homology {
		intervals[k] = make([]barcode.Interval, len(h.Pairs))
		for i, p := range h.Pairs {
			intervals[k][i] = interval(c.Complex, k, p)
		}
	}
	d := &diagram.Diagram{Threshold: a.Settings.Threshold, Primes: a.Settings.Primes, Unit: built.Unit()}
	if c.Whole {
		d.Threshold = math.Inf(1)
	}
	if d.Degrees, err = barcode.Assemble(job, intervals, !c.Whole); err != nil {
		return nil, err
	}
	if oldest := d.Degrees[0].Bars; len(oldest) > 0 && !a.Data.Has(dataset.Vertices) {
		oldest[0].CutOff = !c.Whole && math.IsInf(oldest[0].Death, 1) // in a chain complex it too can be killed
	}
	for k, h := range homology {
		d.Degrees[k].Torsion, d.Degrees[k].Lasting = h.Torsion, h.Lasting
	}
	a.built = weak.Make(&builtComplex{Filtered: c, degree: a.Settings.Degree})
	return d, nil
}

func interval(f filtration.Complex, k int, p reduction.Pair) barcode.Interval {
	in := barcode.Interval{Birth: f.Value(k, p.Birth), Death: math.Inf(1), Fields: p.Fields}
	if !p.Essential {
		in.Death = f.Value(k+1, p.Death)
	}
	return in
}
