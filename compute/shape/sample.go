package shape

import (
	"math"
	"math/rand/v2"

	"gonum.org/v1/gonum/floats"

	"torsionscope/compute/dataset"
)

const (
	mostSpread = 5000
	candidates = 12
)

// manifold makes a shape from a way to draw one point, uniformly by area.
func manifold(draw func(*generator) []float64) func(*generator) (*dataset.Data, error) {
	return func(g *generator) (*dataset.Data, error) {
		points, err := g.spread(draw, squaredDistance)
		if err != nil {
			return nil, err
		}
		return g.noisy(points), nil
	}
}

// cloud makes a shape whose coordinates are independent.
func cloud(coordinate func(*rand.Rand) float64) func(*generator) (*dataset.Data, error) {
	return func(g *generator) (*dataset.Data, error) {
		g.Independent = true
		return manifold(func(g *generator) []float64 {
			p := make([]float64, g.Dimension)
			for i := range p {
				p[i] = coordinate(g.random)
			}
			return p
		})(g)
	}
}

// spread draws each point as the farthest of a few candidates from the points so far (Mitchell's best candidate).
// An even sample shows its homology with far fewer points.
func (g *generator) spread(draw func(*generator) []float64, distance func(p, q []float64) float64) (*dataset.Points, error) {
	points := &dataset.Points{}
	for i := range g.Points {
		if err := g.report(i, g.Points); err != nil {
			return nil, err
		}
		best := draw(g)
		points.Dim = len(best)
		if !g.Independent && g.Points <= mostSpread {
			widest := 0.0
			for range candidates {
				candidate, gap := draw(g), math.Inf(1)
				for j := 0; j < i && gap > widest; j++ {
					gap = min(gap, distance(candidate, points.At(j)))
				}
				if gap > widest {
					best, widest = candidate, gap
				}
			}
		}
		points.Coords = append(points.Coords, best...)
	}
	return points, nil
}

func squaredDistance(p, q []float64) (sum float64) {
	for i, x := range p {
		sum += (x - q[i]) * (x - q[i])
	}
	return sum
}

func (g *generator) noisy(points *dataset.Points) *dataset.Data {
	for i := range points.Coords {
		points.Coords[i] += g.Noise * g.random.NormFloat64()
	}
	return &dataset.Data{Points: points}
}

// matrix returns the distances between n vertices, with noise.
func (g *generator) matrix(n int, distance func(i, j int) float64) (*dataset.Data, error) {
	m := &dataset.Matrix{N: n}
	for i := range n {
		if err := g.report(i, n); err != nil {
			return nil, err
		}
		for j := range i {
			m.Lower = append(m.Lower, math.Abs(distance(i, j)+g.Noise*g.random.NormFloat64()))
		}
	}
	return &dataset.Data{Matrix: m}, nil
}

// unit draws a point of the unit sphere in so many dimensions.
func (g *generator) unit(dimension int) []float64 {
	p := make([]float64, dimension)
	for i := range p {
		p[i] = g.random.NormFloat64()
	}
	floats.Scale(1/floats.Norm(p, 2), p)
	return p
}

func (g *generator) angle() float64 { return 2 * math.Pi * g.random.Float64() }
