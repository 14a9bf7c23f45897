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
		lasting, err := a.Diagram.BeyondNoise(1, at, noise)
		if err != nil {
			return nil, err
		}
		if d, err = c.cutAlong(ctx, at, lasting, later == mostLater || lasting.Death == at, report); err != nil {
			return nil, err
		}
		at = lasting.Death
	}
	// The last hole of an orientable surface has no bar in H₁, and so stays open when the others are filled in.
	// It is noise like them, and closes a little later.
	holed := (d.Filled > 0 || d.Scale > scale) && d.Lasting.Torsion == nil && d.Lasting.Rank%2 == 0
	for later := 1; holed && d.Word == nil && later <= mostLater; later++ {
		at := min(d.Scale+noise*float64(later)/mostLater, a.Diagram.Threshold)
		if lasting, _ := a.Diagram.BeyondNoise(1, at, noise); lasting.Group.Equal(d.Lasting) {
			if closed, _ := c.cutAlong(ctx, at, lasting, false, report); closed != nil && closed.Word != nil {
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

// cutAlong fills in the generators of H₁ at a scale that a cell about it does not count, and cuts along the others.
// Unless forced, it returns nil if those do not give the group of the cell.
func (c *Cycles) cutAlong(ctx context.Context, scale float64, cell diagram.Cell, forced bool, report progress.Func) (d *domain.Domain, err error) {
	refusal := func(err error) error {
		subject := fmt.Sprintf("at the scale %s, H₁", diagram.Scale(scale))
		if cell.Birth < cell.Death {
			subject = fmt.Sprintf("from %s to %s, what lasts of H₁", diagram.Scale(cell.Birth), diagram.Scale(cell.Death))
		}
		return fmt.Errorf("%s is %s: %w", subject, cell.Group.Symbol(), err)
	}
	if err := cutopen.Drawable(cell.Group); err != nil {
		return nil, refusal(err)
	}
	err = c.withSummands(ctx, 1, scale, report, func(job *work.Job, s *summands) error {
		brief, left, err := s.outside(cell, scale)
		if err != nil || !left.Equal(cell.Group) && !forced {
			return err
		}
		if cutopen.Drawable(left) != nil {
			return refusal(errors.New("its loops could not be told from those of the noise"))
		}
		if d, err = cutopen.Of(job, s.loops, brief); errors.Is(err, cutopen.ErrManySeams) {
			return refusal(err)
		} else if err != nil {
			return err
		}
		d.Scale, d.Group, d.Filled, d.Lasting, d.Thinned = scale, s.group, len(brief), left, s.loops.Thinned()
		return nil
	})
	return d, err
}

// outside lists the summands of H₁ at a scale whose loops are born after the birth of a cell, or bound by its death.
// It returns the group of the others too.
func (s *summands) outside(cell diagram.Cell, scale float64) (brief []int, left diagram.Group, err error) {
	if cell.Birth == cell.Death {
		return nil, s.group, nil
	}
	var classes []lattice.Vector
	for _, given := range s.loops.Given {
		classes = append(classes, lattice.Combine(given, s.Classes))
	}
	young, err := s.filtered.BornAfter(cell.Birth, classes)
	var deaths []float64
	if err == nil && cell.Death > scale {
		deaths, err = s.filtered.Deaths(classes)
	}
	for i, order := range s.loops.Orders {
		switch {
		case slices.Contains(young, i) || deaths != nil && deaths[i] <= cell.Death:
			brief = append(brief, i)
		case order.Sign() == 0:
			left.Rank++
		default:
			left.Torsion = append(left.Torsion, order)
		}
	}
	return brief, left, err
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
