// Package compute finds the persistent homology of a data set over every field at once, with the exact integral
// group of every cell of its diagram.
//
// Read data with package input or make it with package shape, call Analyse, and ask the resulting
// [diagram.Diagram] for bars and groups. Package archive saves and exports the result.
package compute

import (
	"context"
	"errors"
	"math"

	"torsionscope/compute/dataset"
	"torsionscope/compute/diagram"
	"torsionscope/compute/internal/barcode"
	"torsionscope/compute/internal/filtration"
	"torsionscope/compute/internal/reduction"
	"torsionscope/compute/internal/work"
	"torsionscope/compute/progress"
)

// Analysis is a data set with its diagram. It is immutable.
type Analysis struct {
	// Data is the input. It is nil if only a diagram was read.
	Data *dataset.Data
	// Sample is the vertices of Data that were kept, ascending, or nil for all.
	Sample []int
	// CoveringRadius is the largest distance from a vertex of Data to the Sample.
	CoveringRadius float64
	Settings       Settings
	Diagram        *diagram.Diagram
}

// Analyse computes the multi-field diagram of the Rips filtration of data, or of data itself if it is a complex.
// If the job does not fit the memory budget, the error is a *TooLargeError.
func Analyse(ctx context.Context, data *dataset.Data, s Settings, report progress.Func) (*Analysis, error) {
	return analyse(ctx, data, s, report, tuning{})
}

func analyse(ctx context.Context, data *dataset.Data, s Settings, report progress.Func, t tuning) (*Analysis, error) {
	if data == nil {
		return nil, errors.New("there is no data to analyse")
	}
	if err := errors.Join(data.Validate(), s.validate(data)); err != nil {
		return nil, err
	}
	job := work.Start(ctx, s.Threads, s.Memory, report)
	defer job.Stop()
	a := &Analysis{Data: data, Settings: s}
	err := a.subsample(job)
	if err == nil {
		a.Diagram, err = a.reduce(job, t)
	}
	if errors.Is(err, work.ErrMemory) {
		return nil, tooLarge(data, s)
	} else if err != nil {
		return nil, err
	}
	return a, nil
}

func (a *Analysis) reduce(job *work.Job, t tuning) (*diagram.Diagram, error) {
	c, err := a.filter(job, t)
	if err != nil {
		return nil, err
	}
	homology, err := reduction.Reduce(job, c.Filtration, a.Settings.Degree, t.reduction)
	if err != nil {
		return nil, err
	}
	intervals := make([][]barcode.Interval, len(homology))
	for k, h := range homology {
		intervals[k] = make([]barcode.Interval, len(h.Pairs))
		for i, p := range h.Pairs {
			intervals[k][i] = interval(c.Filtration, k, p)
		}
	}
	d := &diagram.Diagram{Threshold: a.Settings.Threshold, Primes: a.Settings.Primes}
	if c.whole {
		d.Threshold = math.Inf(1)
	}
	if d.Degrees, err = barcode.Assemble(job, intervals, !c.whole); err != nil {
		return nil, err
	}
	for k, h := range homology {
		d.Degrees[k].Torsion, d.Degrees[k].Lasting = h.Torsion, h.Lasting
	}
	return d, nil
}

func interval(f filtration.Filtration, k int, p reduction.Pair) barcode.Interval {
	in := barcode.Interval{Birth: f.Value(k, p.Birth), Death: math.Inf(1), Fields: p.Fields}
	if !p.Essential {
		in.Death = f.Value(k+1, p.Death)
	}
	return in
}
