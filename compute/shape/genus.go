package shape

import (
	"math"

	"torsionscope/compute/dataset"
)

// genus is the orientable surface with G handles: the boundary of a row of solid tori, whose middle circles touch.
func genus(g *generator) (*dataset.Data, error) {
	const spacing = 4
	handles, err := g.number("genus:G", 1, 12)
	if err != nil {
		return nil, err
	}
	g.scaleUsualPoints(handles)
	return manifold(func(g *generator) []float64 {
		for {
			p, i := torus(g), g.random.IntN(handles)
			inside := func(centre float64) bool { return math.Hypot(math.Hypot(p[0]-centre, p[1])-2, p[2]) < 1 }
			if (i == 0 || !inside(-spacing)) && (i == handles-1 || !inside(spacing)) {
				p[0] += spacing * (float64(i) - float64(handles-1)/2)
				return p
			}
		}
	})(g)
}
