package plotting

import (
	"cmp"
	"math"
	"slices"

	"torsionscope/compute/dataset"

	"gonum.org/v1/plot/vg"
)

// ofFaces reports whether the complex is the surface of the mesh, and not one built on its vertices.
func (c Cloud) ofFaces() bool {
	return c.Data.Has(dataset.Surface) && c.Analysis != nil && c.Analysis.Settings.FiltrationOf(c.Data).Listed
}

// entered returns the test of whether a face is in the complex at the scale of the Skeleton.
func (c Cloud) entered() func([3]int32) bool {
	if !c.ofFaces() || c.Skeleton == nil {
		return func([3]int32) bool { return false }
	}
	t := c.Skeleton.Scale
	if c.Analysis.Settings.Values == "" {
		return func([3]int32) bool { return t >= 0 }
	}
	column, _ := c.Data.Column(c.Analysis.Settings.Values) // the analysis found it
	return func(f [3]int32) bool {
		return max(column.Numbers[f[0]], column.Numbers[f[1]], column.Numbers[f[2]]) <= t
	}
}

// drawMesh draws every face from back to front, lit from the eye. Those that are not in the complex are grey.
func (c Cloud) drawMesh(p *page, points []projected) {
	const mostOutlined = 6000
	type placed struct {
		face  [3]int32
		depth vg.Length
	}
	faces := make([]placed, len(c.Data.Faces))
	for i, f := range c.Data.Faces {
		faces[i] = placed{f, points[f[0]].depth + points[f[1]].depth + points[f[2]].depth}
	}
	slices.SortFunc(faces, func(f, g placed) int { return cmp.Compare(f.depth, g.depth) })
	entered, colours := c.entered(), c.vertexColours(p, p.free)
	for _, f := range faces {
		a, b, d := points[f.face[0]], points[f.face[1]], points[f.face[2]]
		slant := 1 - facing(a, b, d)
		if p.dark {
			slant = 1 - slant
		}
		colour, strength := p.faint, 0.1+0.35*slant
		if entered(f.face) {
			colour, strength = colours(int(f.face[0])), 0.3+0.65*slant
		}
		p.Triangle([3]vg.Point{a.Point, b.Point, d.Point}, p.tint(colour, strength))
		if len(faces) <= mostOutlined {
			for _, side := range [][2]projected{{a, b}, {b, d}, {d, a}} {
				p.Hairline(side[0].Point, side[1].Point, p.tint(colour, min(strength+0.3, 1)), 0.7)
			}
		}
	}
}

// facing returns the cosine of the angle between a triangle and the page.
func facing(a, b, c projected) float64 {
	u, v, uz, vz := b.Sub(a.Point), c.Sub(a.Point), b.depth-a.depth, c.depth-a.depth
	x, y, z := float64(u.Y*vz-uz*v.Y), float64(uz*v.X-u.X*vz), float64(u.X*v.Y-u.Y*v.X)
	return math.Abs(z) / max(math.Sqrt(x*x+y*y+z*z), math.SmallestNonzeroFloat64)
}
