package dataset

import (
	"fmt"

	"torsionscope/compute/internal/notation"
)

// Points is a cloud in ℝ^Dim, with Dim ≥ 1. Coords holds finite coordinates, point after point.
type Points struct {
	Dim    int
	Coords []float64
}

// Len returns the number of points.
func (p *Points) Len() int { return len(p.Coords) / p.Dim }

// At returns the coordinates of point i.
func (p *Points) At(i int) []float64 { return p.Coords[i*p.Dim : (i+1)*p.Dim] }

func (p *Points) size() int {
	if p.Dim < 1 {
		return 0
	}
	return p.Len()
}

func (*Points) dimension() int    { return 0 }
func (*Points) features() Feature { return Vertices | Coordinates | AllDistances }

func (p *Points) describe(count counter) string {
	return count(p.Len(), "point", "points") + " in ℝ" + notation.Superscript(p.Dim)
}

func (p *Points) validate() error {
	if p.Dim < 1 || len(p.Coords)%p.Dim != 0 {
		return fmt.Errorf("%d coordinates do not make points of dimension %d", len(p.Coords), p.Dim)
	}
	for i, x := range p.Coords {
		if !finite(x) {
			return fmt.Errorf("coordinate %d of point %d is %v", i%p.Dim+1, i/p.Dim+1, x)
		}
	}
	return nil
}
