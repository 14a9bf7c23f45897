package shape

import (
	"math"

	"torsionscope/compute/dataset"
)

// moore is the Moore space with H₁ = ℤ/N: a disc whose rim runs N times round a circle. The point of the disc at the
// radius s ≤ π/2 and the angle θ is (sin² s · exp(iNθ), sin 2s · exp(iθ)) in ℂ², so N sheets meet at equal angles along the circle.
func moore(g *generator) (*dataset.Data, error) {
	order, err := g.number("moore:N", 2, 12)
	if err != nil {
		return nil, err
	}
	g.scaleUsualPoints(order)
	n := float64(order)
	return manifold(func(g *generator) []float64 {
		for {
			s, theta := g.angle()/4, g.angle()
			r, h := math.Sin(s)*math.Sin(s), math.Sin(2*s)
			if 2*n*g.random.Float64() <= math.Hypot(h, 2*math.Cos(2*s))*math.Hypot(n*r, h) {
				return []float64{r * math.Cos(n*theta), r * math.Sin(n*theta), h * math.Cos(theta), h * math.Sin(theta)}
			}
		}
	})(g)
}
