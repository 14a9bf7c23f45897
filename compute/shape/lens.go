package shape

import (
	"fmt"
	"math"
	"math/big"
	"math/cmplx"
	"strconv"
	"strings"

	"torsionscope/compute/dataset"
)

const mostLensPoints = 10_000

// lens is L(p, q) with its geodesic distances: the unit sphere of ℂ², in which (z, w) is one with (ζz, ζ^q·w) for each
// p-th root of unity ζ. Unless it is given, q is 1.
func lens(g *generator) (*dataset.Data, error) {
	first, second, hasTwist := strings.Cut(g.argument, ",")
	order, _ := strconv.Atoi(first)
	twist := 1
	if hasTwist {
		twist, _ = strconv.Atoi(second)
	}
	switch {
	case order < 2 || order > 1000:
		return nil, fmt.Errorf("lens:P needs a whole number P from 2 to 1000, not %q", first)
	case twist < 1 || twist >= order || new(big.Int).ModInverse(big.NewInt(int64(twist)), big.NewInt(int64(order))) == nil:
		return nil, fmt.Errorf("lens:P,Q needs a whole number Q from 1 to %d that has no common factor with %d, not %q", order-1, order, second)
	case g.Points > mostLensPoints:
		return nil, fmt.Errorf("a lens space is a full matrix, of at most %d points", mostLensPoints)
	}
	geodesic := lensDistance(order, twist)
	points, err := g.spread(func(g *generator) []float64 { return g.unit(4) }, geodesic)
	if err != nil {
		return nil, err
	}
	return g.matrix(g.Points, func(i, j int) float64 { return geodesic(points.At(i), points.At(j)) })
}

// lensDistance returns the least angle between one point of the sphere and the images of another.
func lensDistance(order, twist int) func(p, q []float64) float64 {
	step := 2 * math.Pi / float64(order)
	if twist == 1 {
		return func(p, q []float64) float64 {
			// The best root of unity turns the Hermitian product as near to the real axis as it can.
			re, im := p[0]*q[0]+p[1]*q[1]+p[2]*q[2]+p[3]*q[3], p[1]*q[0]-p[0]*q[1]+p[3]*q[2]-p[2]*q[3]
			return math.Acos(min(math.Hypot(re, im)*math.Cos(math.Remainder(math.Atan2(im, re), step)), 1))
		}
	}
	roots := make([]complex128, order)
	for k := range roots {
		roots[k] = cmplx.Rect(1, step*float64(k))
	}
	return func(p, q []float64) float64 {
		z, w, cosine := complex(p[0], p[1])*complex(q[0], -q[1]), complex(p[2], p[3])*complex(q[2], -q[3]), -1.0
		for k, root := range roots {
			cosine = max(cosine, real(root*z+roots[k*twist%order]*w))
		}
		return math.Acos(min(cosine, 1))
	}
}
