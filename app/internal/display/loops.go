package display

import (
	"context"
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"torsionscope/compute"
	"torsionscope/compute/dataset"
	"torsionscope/compute/diagram"
	"torsionscope/compute/domain"
	"torsionscope/compute/progress"
	"torsionscope/plotting"
)

// Angle returns the name by which points are coloured by the circular coordinate of a free summand of H₁, counted from 0,
// unless a column has it.
func Angle(summand int) string { return "angle" + strconv.Itoa(summand+1) }

// angle returns the summand that the Colour names, if it names one.
func (v DataView) angle() (summand int, isAngle bool) {
	number, isAngle := strings.CutPrefix(strings.ToLower(v.Colour), "angle")
	n, notNumber := strconv.Atoi(number)
	if !isAngle || notNumber != nil || n < 1 {
		return 0, false
	}
	_, noColumn := v.Analysis.Data.Column(v.Colour)
	return n - 1, noColumn != nil
}

// NeedsLoops reports whether the picture needs the generators of H₁, which can take long.
func (v DataView) NeedsLoops() bool {
	_, isAngle := v.angle()
	return isAngle || v.CutOpen
}

// followLoops brings up to date what comes from H₁: the cut and the angle.
func (p *DataPicture) followLoops(ctx context.Context, earlier DataView, report progress.Func) {
	moved := p.Analysis != earlier.Analysis || p.Scale != earlier.Scale
	if p.Cycles == nil && p.Analysis.Diagram != nil {
		p.Cycles = p.Analysis.Cycles()
	}
	if moved || p.CutOpen != earlier.CutOpen {
		p.Cloud.CutOpen, p.NoCut, p.Solid = nil, nil, false
		if p.CutOpen {
			p.NoCut = p.cut(ctx, report)
		}
	}
	if p.PreferPolygon && !p.CutOpen && p.listsFewTriangles() {
		if d, err := p.Cycles.CutOpen(ctx, p.Scale, report); err == nil && d.Seams[0].Sides[0] != nil && !slices.ContainsFunc(d.Positions, isNowhere) {
			p.CutOpen, p.Cloud.CutOpen = true, plotting.NewCutOpen(d)
		}
	}
	if summand, isAngle := p.angle(); !isAngle {
		p.NoAngle = nil
	} else if moved || p.Colour != earlier.Colour {
		p.Cloud.Colouring, p.NoAngle = p.angleColouring(ctx, summand, report)
	}
}

// listsFewTriangles reports whether the data is an unfiltered complex of dimension 2 without coordinates, and quick to cut.
func (p *DataPicture) listsFewTriangles() bool {
	const mostSimplices = 20_000
	data := p.Analysis.Data
	return p.Cycles != nil && p.Cloud.Unfiltered && !data.Has(dataset.Coordinates) && data.Dimension() == 2 && len(data.Complex.Simplices) <= mostSimplices
}

func isNowhere(p domain.Point) bool { return math.IsNaN(p[0]) }

func (p *DataPicture) cut(ctx context.Context, report progress.Func) error {
	if _, err := FirstHomology(p.Analysis, p.Scale); err != nil {
		return err
	}
	d, err := p.Cycles.CutOpen(ctx, p.Scale, report)
	if err == nil {
		p.Cloud.CutOpen, p.Solid = plotting.NewCutOpen(d), !d.Planar
	}
	return err
}

func (v DataView) angleColouring(ctx context.Context, summand int, report progress.Func) (*plotting.Colouring, error) {
	group, err := FirstHomology(v.Analysis, v.Scale)
	if err != nil {
		return nil, err
	}
	if summand >= group.Rank {
		return nil, fmt.Errorf("there is no %s: at the scale %s H₁ is %s, and each free summand has one angle", Angle(summand), diagram.Scale(v.Scale), group.Symbol())
	}
	angles, err := v.Cycles.Angles(ctx, v.Scale, report)
	if err != nil {
		return nil, err
	}
	return plotting.NewCyclicColouring(Angle(summand), angles[summand]), nil
}

// FirstHomology returns H₁ at a scale.
func FirstHomology(a *compute.Analysis, scale float64) (diagram.Group, error) {
	if a.Diagram == nil || len(a.Diagram.Degrees) < 2 {
		return diagram.Group{}, errors.New("this needs H₁, which has not been computed")
	}
	return a.Diagram.Group(1, scale, scale)
}

// HasBalls reports whether two points are joined just when discs about them, of that diameter, touch on the page.
func HasBalls(a *compute.Analysis) bool {
	s := a.Settings
	return a.Data.Has(dataset.Coordinates) && a.Data.Points.Dim <= 2 && s.Delay == 0 &&
		s.Metric == dataset.Euclidean && s.FiltrationOf(a.Data).Diameter
}
