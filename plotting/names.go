package plotting

import (
	"strconv"

	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"

	"torsionscope/compute/dataset"
	"torsionscope/plotting/internal/surface"
)

// mostNamed is the number of vertices up to which those of a complex have their names beside them.
const mostNamed = 20

// drawNames writes the label or the number of each vertex of a small complex. It goes on the side away from the middle,
// or in a polygon slantwise towards it, clear of the rim.
func (c Cloud) drawNames(p *page, on chart, roles []role) {
	if c.Bare || !c.Data.Has(dataset.ListedCells) || len(on.points) > mostNamed {
		return
	}
	style, middle := surface.Type(11, p.ink), on.area.Min.Add(on.area.Size().Scale(0.5))
	style.XAlign = text.XCenter
	for v, at := range on.points {
		name := strconv.Itoa(c.Data.Row(v))
		if c.Data.Labels != nil {
			name = surface.Fit(style, c.Data.Labels[v], 60)
		}
		way := direction(at.Sub(middle).Add(vg.Point{Y: 1}))
		if on.rim != nil {
			way = direction(leftOf(way).Sub(way.Scale(0.6)))
		}
		place := at.Add(vg.Point{X: way.X * (9 + style.Width(name)/2), Y: way.Y * 13})
		if roles[v] == sampled && within(on.area, place) {
			p.Write(style, place, name)
		}
	}
}
