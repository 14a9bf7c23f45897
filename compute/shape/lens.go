package shape

import (
	"fmt"
	"math"
	"strconv"

	"torsionscope/compute/dataset"
)

const mostLensPoints = 10_000

// lens is L(p, 1), the unit sphere of ℂ² modulo the p-th roots of unity, with its geodesic distances.
func lens(g *generator) (*dataset.Data, error) {
	order, _ := strconv.Atoi(g.argument)
	if order < 2 || order > 1000 {
		return nil, fmt.Errorf("lens:P needs a whole number P from 2 to 1000, not %q", g.argument)
	}
	if g.Points > mostLensPoints {
		return nil, fmt.Errorf("a lens space is a full matrix, of at most %d points", mostLensPoints)
	}
	step := 2 * math.Pi / float64(order)
	geodesic := func(p, q []float64) float64 {
		// The best root of unity turns the Hermitian product as near to the real axis as it can.
		re, im := p[0]*q[0]+p[1]*q[1]+p[2]*q[2]+p[3]*q[3], p[1]*q[0]-p[0]*q[1]+p[3]*q[2]-p[2]*q[3]
		return math.Acos(min(math.Hypot(re, im)*math.Cos(math.Remainder(math.Atan2(im, re), step)), 1))
	}
	points, err := g.spread(func(g *generator) []float64 { return g.unit(4) }, geodesic)
	if err != nil {
		return nil, err
	}
	return g.matrix(g.Points, func(i, j int) float64 { return geodesic(points.At(i), points.At(j)) })
}
