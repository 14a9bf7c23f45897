package cutopen

import (
	"math"
	"math/cmplx"
	"slices"

	"torsionscope/compute/domain"
)

func plus(p domain.Point, factor float64, q domain.Point) domain.Point {
	return domain.Point{p[0] + factor*q[0], p[1] + factor*q[1], p[2] + factor*q[2]}
}

func minus(p, q domain.Point) domain.Point { return plus(p, -1, q) }

func dot(p, q domain.Point) float64 { return p[0]*q[0] + p[1]*q[1] + p[2]*q[2] }

func norm(p domain.Point) float64 { return math.Sqrt(dot(p, p)) }

func point(z complex128) domain.Point { return domain.Point{real(z), imag(z)} }

// nowhere returns the positions of n vertices that are not in the domain.
func nowhere(n int) []domain.Point {
	return slices.Repeat([]domain.Point{{math.NaN(), math.NaN(), math.NaN()}}, n)
}

// line samples a curve from t = 0 to 1, as a side of the domain.
func line(curve func(t float64) complex128) (points []domain.Point) {
	const steps = 48
	for i := range steps + 1 {
		points = append(points, point(curve(float64(i)/steps)))
	}
	return points
}

// onCircle returns the point at a number of sides from the first corner, on a rim with n sides.
// The first side is the left one, and the others follow clockwise.
func onCircle(sides float64, n int) complex128 {
	return cmplx.Rect(1, math.Pi-2*math.Pi*(sides-0.5)/float64(n))
}
