package plotting

import (
	"math"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/plot/vg"
)

// drawBalls draws a disc about each analysed point, with the scale as its diameter, so that two are joined when their discs touch.
// The embedding must keep the ratios of distances.
func (c Cloud) drawBalls(p *page, on chart, roles []role) {
	const corners = 48
	var far, onPage float64
	for v := range on.points {
		if d := floats.Distance(c.Data.Points.At(0), c.Data.Points.At(v), 2); d > far {
			far, onPage = d, float64(length(on.points[v].Sub(on.points[0].Point)))
		}
	}
	if far == 0 {
		return
	}
	radius := min(vg.Length(c.Skeleton.Scale/2*onPage/far), 1e5)
	var rims [][corners + 1]vg.Point
	for v, at := range on.points {
		if roles[v] != sampled {
			continue
		}
		var rim [corners + 1]vg.Point
		for i := range rim {
			sin, cos := math.Sincos(2 * math.Pi * float64(i) / corners)
			rim[i] = at.Add(vg.Point{X: vg.Length(cos), Y: vg.Length(sin)}.Scale(radius))
		}
		rims = append(rims, rim)
	}
	fill, line := p.tint(p.fields[3], 0.16), p.tint(p.fields[3], 0.6)
	for _, rim := range rims {
		for i := 2; i < corners; i++ {
			p.Triangle([3]vg.Point{rim[0], rim[i-1], rim[i]}, fill)
		}
	}
	for _, rim := range rims {
		for i := range corners {
			p.Hairline(rim[i], rim[i+1], line, 0.8)
		}
	}
}
