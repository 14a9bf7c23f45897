package compute

import (
	"context"
	"errors"
	"fmt"
	"math"
	"slices"

	"torsionscope/compute/diagram"
	"torsionscope/compute/domain"
	"torsionscope/compute/internal/cutopen"
	"torsionscope/compute/internal/lattice"
	"torsionscope/compute/internal/work"
	"torsionscope/compute/progress"
)

// CutOpen returns the complex at a scale, cut along the seams that H₁ finds. Loops that are noise count as filled in, if
// others last. Where those loops hide the rest, the domain is at a later scale, by which they have died.
// If H₁ is zero or too large to draw, the error says so.
func (c *Cycles) CutOpen(ctx context.Context, scale float64, report progress.Func) (d *domain.Domain, err error) {
	const mostLater = 3
	a := c.analysis
	noise := a.Diagram.Noise(1)
	for at, later := scale, 0; d == nil; later++ {
		until, lasting, err := a.Diagram.BeyondNoise(1, at, noise)
		if err != nil {
			return nil, err
		}
		if lasting.Trivial() {
			until = at
			lasting, _ = a.Diagram.Group(1, at, at)
		}
		if d, err = c.cutAlong(ctx, at, until, lasting, later == mostLater, report); err != nil {
			return nil, err
		}
		at = until
	}
	// The last hole of an orientable surface has no bar in H₁, and so stays open when the others are filled in.
	// It is noise like them, and closes a little later.
	holed := (d.Filled > 0 || d.Scale > scale) && d.Lasting.Torsion == nil && d.Lasting.Rank%2 == 0
	for later := 1; holed && d.Word == nil && later <= mostLater; later++ {
		at := min(d.Scale+noise*float64(later)/mostLater, a.Diagram.Threshold)
		if until, lasting, _ := a.Diagram.BeyondNoise(1, at, noise); lasting.Equal(d.Lasting) {
			if closed, _ := c.cutAlong(ctx, at, until, lasting, false, report); closed != nil && closed.Word != nil {
				d = closed
			}
		}
	}
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	if a.Sample != nil {
		a.renumberDomain(d)
	}
	return d, nil
}

// cutAlong fills in the generators of H₁ at a scale that are zero by a later one, and cuts along the others.
// Unless forced, it returns nil if those are not just the group that lasts so long.
func (c *Cycles) cutAlong(ctx context.Context, scale, until float64, lasting diagram.Group, forced bool, report progress.Func) (d *domain.Domain, err error) {
	refusal := func(group diagram.Group, err error) error {
		subject := fmt.Sprintf("at the scale %s, H₁", diagram.Scale(scale))
		if until > scale {
			subject = fmt.Sprintf("from %s to %s, what lasts of H₁", diagram.Scale(scale), diagram.Scale(until))
		}
		return fmt.Errorf("%s is %s: %w", subject, group.Symbol(), err)
	}
	if err := cutopen.Drawable(lasting); err != nil {
		return nil, refusal(lasting, err)
	}
	err = c.withSummands(ctx, 1, scale, report, func(job *work.Job, s *summands) error {
		brief, left, err := s.deadBy(scale, until)
		if err != nil || !left.Equal(lasting) && !forced {
			return err
		}
		if err := cutopen.Drawable(left); err != nil {
			return refusal(left, err)
		}
		if d, err = cutopen.Of(job, s.loops, brief); errors.Is(err, cutopen.ErrManySeams) {
			return refusal(left, err)
		} else if err != nil {
			return err
		}
		d.Scale, d.Group, d.Filled, d.Lasting, d.Thinned = scale, s.group, len(brief), left, s.loops.Thinned()
		return nil
	})
	return d, err
}

// deadBy lists the summands of H₁ at a scale whose loops bound by a later one, and returns the group of the others.
func (s *summands) deadBy(scale, until float64) (dead []int, left diagram.Group, err error) {
	if until == scale {
		return nil, s.group, nil
	}
	var classes []lattice.Vector
	for _, given := range s.loops.Given {
		classes = append(classes, lattice.Combine(given, s.Classes))
	}
	deaths, err := s.filtered.Deaths(classes)
	for i, death := range deaths {
		switch order := s.loops.Orders[i]; {
		case death <= until:
			dead = append(dead, i)
		case order.Sign() == 0:
			left.Rank++
		default:
			left.Torsion = append(left.Torsion, order)
		}
	}
	return dead, left, err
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
