package compute

import (
	"context"
	"fmt"
	"math"
	"math/big"
	"slices"

	"torsionscope/compute/diagram"
	"torsionscope/compute/domain"
	"torsionscope/compute/internal/cutopen"
	"torsionscope/compute/internal/work"
	"torsionscope/compute/progress"
)

// CutOpen returns the complex at a scale, cut along the seams that H₁ finds. If H₁ is zero or too large to draw,
// the error says so.
func (c *Cycles) CutOpen(ctx context.Context, scale float64, report progress.Func) (d *domain.Domain, err error) {
	a := c.analysis
	group, err := a.Diagram.Group(1, scale, scale)
	if err != nil {
		return nil, err
	}
	if err := cutopen.Drawable(append(slices.Repeat([]*big.Int{new(big.Int)}, group.Rank), group.Torsion...)); err != nil {
		return nil, fmt.Errorf("at the scale %s, H₁ is %s: %w", diagram.Scale(scale), group.Symbol(), err)
	}
	err = c.withSummands(ctx, 1, scale, report, func(job *work.Job, s *summands) error {
		if d, err = cutopen.Of(job, s.loops); err == nil {
			d.Thinned = s.loops.Thinned()
		}
		return err
	})
	if err != nil {
		return nil, err
	}
	d.Scale, d.Group = scale, group
	if a.Sample != nil {
		a.renumberDomain(d)
	}
	return d, nil
}

// renumberDomain turns the vertices of the Sample into those of Data.
func (a *Analysis) renumberDomain(d *domain.Domain) {
	positions, trace := d.Positions, d.Trace
	d.Positions = slices.Repeat([]domain.Point{{math.NaN(), math.NaN(), math.NaN()}}, a.Data.Len())
	for i, v := range a.Sample {
		d.Positions[v] = positions[i]
	}
	for _, seam := range d.Seams {
		for i, crossing := range seam.Crossings {
			seam.Crossings[i].Vertices = [2]int{a.Sample[crossing.Vertices[0]], a.Sample[crossing.Vertices[1]]}
		}
	}
	d.Trace = func(u, v int) [][2]domain.Point {
		i, hasU := slices.BinarySearch(a.Sample, u)
		j, hasV := slices.BinarySearch(a.Sample, v)
		if !hasU || !hasV {
			return nil
		}
		return trace(i, j)
	}
}
