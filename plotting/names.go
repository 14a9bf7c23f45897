package plotting

import (
	"math"
	"slices"
	"strconv"

	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"

	"torsionscope/compute/dataset"
	"torsionscope/plotting/internal/label"
	"torsionscope/plotting/internal/surface"
)

// mostNamed is the number of vertices up to which those of a complex have their names beside them.
const mostNamed = 20

// drawNames writes the label or the number of each vertex of a small complex. It goes on the side away from the middle,
// or in a polygon towards it, and is turned from there until it is clear of the vertices, the rim and the other names.
func (c Cloud) drawNames(p *page, on chart, roles []role) {
	if c.Bare || !c.Data.Has(dataset.ListedCells) || len(on.points) > mostNamed {
		return
	}
	side := min(on.area.Size().X, on.area.Size().Y)
	style, middle := surface.Type(min(side/20, 11), p.ink), on.area.Min.Add(on.area.Size().Scale(0.5))
	style.XAlign = text.XCenter
	var taken []vg.Rectangle
	for _, at := range slices.Concat(on.points, on.rim) {
		taken = append(taken, label.Around(at.Point, vg.Point{X: 7, Y: 7}))
	}
	for v, at := range on.points {
		name := strconv.Itoa(c.Data.Row(v))
		if c.Data.Labels != nil {
			name = surface.Fit(style, c.Data.Labels[v], 60)
		}
		way := at.Sub(middle).Add(vg.Point{Y: 1})
		if on.rim != nil {
			way = way.Scale(-1)
		}
		if roles[v] != sampled || !within(on.area, at.Point) {
			continue
		}
		size := vg.Point{X: style.Width(name) + 2, Y: style.Font.Size}
		place := freest(at.Point, way, size, on.area, taken)
		taken = append(taken, label.Around(place, size))
		p.Write(style, place, name)
	}
}

// freest returns the centre of the box beside a vertex that covers least of what is taken, and stays in an area.
// Of equals, it is the nearest in direction to a way.
func freest(vertex, way, size vg.Point, area vg.Rectangle, taken []vg.Rectangle) (best vg.Point) {
	least := vg.Length(math.Inf(1))
	for _, twelfths := range []float64{0, 1, -1, 2, -2, 3, -3, 4, -4, 5, -5, 6} {
		sin, cos := math.Sincos(math.Atan2(float64(way.Y), float64(way.X)) + twelfths*math.Pi/6)
		centre := vertex.Add(vg.Point{X: vg.Length(cos) * (7 + size.X/2), Y: vg.Length(sin) * (7 + size.Y/2)})
		box := label.Around(centre, size)
		covered := size.X*size.Y - overlap(box, area)
		for _, other := range taken {
			covered += overlap(box, other)
		}
		if covered < least-0.01 {
			best, least = centre, covered
		}
	}
	return best
}

// overlap returns the area that two rectangles share.
func overlap(a, b vg.Rectangle) vg.Length {
	return max(min(a.Max.X, b.Max.X)-max(a.Min.X, b.Min.X), 0) * max(min(a.Max.Y, b.Max.Y)-max(a.Min.Y, b.Min.Y), 0)
}
