package compute

import (
	"context"
	"errors"
	"fmt"
	"math"

	"torsionscope/compute/diagram"
	"torsionscope/compute/field"
	"torsionscope/compute/internal/construction"
	"torsionscope/compute/internal/cup"
	"torsionscope/compute/internal/factor"
	"torsionscope/compute/internal/filtration"
	"torsionscope/compute/internal/integral"
	"torsionscope/compute/internal/reduction"
	"torsionscope/compute/internal/work"
	"torsionscope/compute/progress"
	"torsionscope/compute/space"
)

// Ring returns the cohomology ring at a scale, up to a degree, which may be above that of the analysis.
// It is over 𝔽ₚ, or for ℚ over ℤ modulo torsion.
func (a *Analysis) Ring(ctx context.Context, scale float64, degree int, f field.Field, report progress.Func) (space.Ring, error) {
	const mostEntries = 1 << 22
	if p := f.Characteristic(); p.Sign() != 0 && !factor.IsPrime(p) {
		return space.Ring{}, fmt.Errorf("a ring needs a prime, and %v is not one", p)
	}
	c, err := a.constructAt(scale, degree)
	if err != nil {
		return space.Ring{}, err
	}
	job := work.Start(ctx, a.Settings.Threads, a.Settings.Memory, report)
	defer job.Stop()
	h, _, err := a.homologyAt(job, c, scale, degree)
	if err != nil {
		return space.Ring{}, a.refusing(err, scale, degree)
	}
	return h.Ring(f, mostEntries)
}

// constructAt returns the filtration of the Sample, if it has a complex of simplices at a scale.
func (a *Analysis) constructAt(scale float64, degree int) (construction.Construction, error) {
	switch {
	case a.hasSimplices() != nil:
		return nil, a.hasSimplices()
	case degree < 0 || degree > MaxDegree:
		return nil, fmt.Errorf("the degree must be from 0 to %d, not %d", MaxDegree, degree)
	case math.IsNaN(scale):
		return nil, errors.New("the scale must be a number")
	}
	c, err := a.construct(a.Sample)
	if err == nil && c.Present(scale) == nil {
		return nil, fmt.Errorf("nothing has entered by the scale %s", diagram.Scale(scale))
	}
	return c, err
}

// refusing turns a lack of memory, up to a scale and a degree, into a *TooLargeError.
func (a *Analysis) refusing(err error, scale float64, degree int) error {
	if !errors.Is(err, work.ErrMemory) {
		return err
	}
	tried := *a
	tried.Settings.Threshold, tried.Settings.Degree = scale, degree
	return tried.tooLarge()
}

// homologyAt returns the homology of a filtration at a scale, up to a degree, with its chains and cochains on simplices.
func (a *Analysis) homologyAt(job *work.Job, c construction.Construction, scale float64, degree int) (*cup.Homology, []diagram.Group, error) {
	request := a.request(degree, tuning{})
	request.Threshold = scale
	f, err := c.Filtration(job, request)
	if err != nil {
		return nil, nil, err
	}
	pairs, err := reduction.Reduce(job, f.Complex, degree, reduction.Options{Instant: true})
	if err != nil {
		return nil, nil, err
	}
	top, err := integral.At(job, f.Complex, pairs, degree, min(scale, math.MaxFloat64))
	if err != nil {
		return nil, nil, err
	}
	all, groups := cup.New(job), make([]diagram.Group, degree+1)
	all.Degrees = make([]cup.Summands, degree+1)
	for k, p := degree, top.Presentation; p != nil; k, p = k-1, p.Below() {
		h, err := p.Homology()
		if err != nil {
			return nil, nil, err
		}
		groups[k] = h.Group()
		all.Degrees[k] = cup.Summands{
			Orders: h.Orders, Coordinates: f.Pull(job, k, h.Coordinates()),
			Cycle: func(i int) ([]filtration.Summand, error) { return f.Lift(job, k, h.Cycle(h.Classes[i])) },
			Filling: func(i int) ([]filtration.Summand, error) {
				return f.Lift(job, k+1, h.Filling(h.Orders[i], h.Cycle(h.Classes[i])))
			},
		}
	}
	return all, groups, nil
}
