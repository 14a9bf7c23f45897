package plotting

import (
	"math"

	"gonum.org/v1/plot/vg"

	"torsionscope/compute/domain"
)

// gluing is a crossing of a seam, turned so that its first side is the one meant.
type gluing struct {
	domain.Crossing
	seam int
}

func (o *CutOpen) gluingNear(project func(domain.Point) projected, at vg.Point) (best gluing, near bool) {
	least := vg.Length(math.Inf(1))
	for i, seam := range o.domain.Seams {
		for _, c := range seam.Crossings {
			for side, end := range c.At {
				if d := length(project(end).Sub(at)); d < least {
					least, best = d, gluing{domain.Crossing{At: [2]domain.Point{end, c.At[1-side]}, Vertices: [2]int{c.Vertices[side], c.Vertices[1-side]}}, i}
				}
			}
		}
	}
	return best, least < 3*reach
}

// Glued returns what is one with the place at p, if that is near a seam of a cloud that was drawn cut open in a frame:
// the place that it is glued to, and the vertices on both sides in the inset.
func (c Cloud) Glued(f Frame, p Position) []Position {
	if c.CutOpen == nil || !within(f.area, f.point(p)) {
		return nil
	}
	project := c.camera(f, c.CutOpen.domain.Planar)
	g, near := c.CutOpen.gluingNear(project, f.point(p))
	if !near {
		return nil
	}
	places, inInset := []Position{f.position(project(g.At[1]).Point)}, c.camera(insetOf(c.stage(vg.Rectangle{Max: f.size}, Style{})), c.Embedding.Planar)
	for _, v := range g.Vertices {
		places = append(places, f.position(inInset(c.Embedding.Positions[v]).Point))
	}
	return places
}
