package plotting

import (
	"cmp"
	"fmt"
	"image/color"
	"maps"
	"math"
	"slices"

	"gonum.org/v1/plot/vg"

	"torsionscope/compute/diagram"
	"torsionscope/compute/domain"
)

// CutOpen is a domain that is ready to draw. It is immutable.
type CutOpen struct {
	domain *domain.Domain
	reach  float64        // from the middle to the edge of the first view
	rim    []domain.Point // of a polygon, in order
	shell  []facet        // of a solid
	// For each seam, pairs holds some places to label, and nearest the vertices that lie along it.
	pairs   [][][2]domain.Point
	nearest [][]int
}

// NewCutOpen prepares a domain for Cloud.CutOpen.
func NewCutOpen(d *domain.Domain) *CutOpen {
	o := &CutOpen{domain: d, reach: 1.08}
	for _, seam := range d.Seams {
		o.rim = slices.Concat(o.rim, slices.Concat(sidesOf(seam)...))
		o.nearest = append(o.nearest, nearestTo(d, seam))
	}
	if o.rim != nil {
		slices.SortFunc(o.rim, func(p, q domain.Point) int { return cmp.Compare(math.Atan2(p[1], p[0]), math.Atan2(q[1], q[0])) })
		o.reach = 0
		for _, p := range o.rim {
			o.reach = max(o.reach, 1.2*math.Abs(p[0]), 1.2*math.Abs(p[1]))
		}
		return o
	}
	if !d.Planar {
		o.shell = shellOf(d)
	}
	places := max(3/len(d.Seams), 1)
	if o.shell == nil && len(d.Group.Torsion) == 0 {
		places = 1 // more would seem to show whether a band is twisted, which its layout does not
	}
	for _, seam := range d.Seams {
		o.pairs = append(o.pairs, spreadPairs(seam, places))
	}
	return o
}

func sidesOf(seam domain.Seam) [][]domain.Point { return append(seam.Sides[:], seam.Further...) }

// nearestTo returns the ends of the edges that cross a seam, without those that are much farther from it than others.
func nearestTo(d *domain.Domain, seam domain.Seam) (vertices []int) {
	gaps := map[int]float64{}
	for _, c := range seam.Crossings {
		for side, v := range c.Vertices {
			gaps[v] = min(apart(d.Positions[v], c.At[side]), cmp.Or(gaps[v], math.Inf(1)))
		}
	}
	sorted := slices.Sorted(maps.Values(gaps))
	for _, v := range slices.Sorted(maps.Keys(gaps)) {
		if gaps[v] <= max(1.2*sorted[len(sorted)/4], 0.05) {
			vertices = append(vertices, v)
		}
	}
	return vertices
}

// cutFacts say what is cut open, and how it is glued.
func (c Cloud) cutFacts(at string) []string {
	d := c.CutOpen.domain
	facts := []string{"cut open" + at, "H₁ = " + d.Group.Symbol(), "each letter is glued to the same with a prime"}
	if d.Thinned {
		facts[0] += " (thinned)"
	}
	if c.CutOpen.rim != nil {
		facts[2] = "sides are glued along their arrows"
	}
	if d.Word != nil {
		facts[2] = "glue along the arrows, read clockwise"
	}
	if c.Analysis != nil && c.Analysis.Diagram != nil {
		if components, _ := c.Analysis.Diagram.Group(0, d.Scale, d.Scale); components.Rank > 1 {
			facts[0], facts[1] = fmt.Sprintf("one of %d components, %s", components.Rank, facts[0]), facts[1]+" for them all"
		}
	}
	if d.Filled > 0 {
		loops := diagram.Count(d.Filled) + " brief loops"
		if d.Filled == 1 {
			loops = "one brief loop"
		}
		facts[1] += fmt.Sprintf(", or %s with %s filled in", d.Lasting.Symbol(), loops)
	}
	return facts
}

func (p *page) seamColour(seam int) color.RGBA {
	colours := []color.RGBA{p.fields[2], p.fields[1], p.fields[3], p.margin, p.fields[5], p.fields[4], p.fields[6]}
	return colours[seam%len(colours)]
}

func seamName(seam int) string { return string(rune('a' + seam%26)) }

// beside shares an area between the domain and the inset of the whole space.
func beside(area vg.Rectangle) (main, inset vg.Rectangle) {
	main, inset = area, area
	if size := area.Size(); size.X >= 0.95*size.Y {
		main.Max.X = area.Min.X + min(max(size.Y, 0.55*size.X), 0.68*size.X)
		inset.Min.X = main.Max.X
	} else {
		main.Min.Y = area.Max.Y - min(max(size.X, 0.55*size.Y), 0.68*size.Y)
		inset.Max.Y = main.Min.Y
	}
	return main, inset
}

// insetOf returns the frame of the inset in the area that it shares.
func insetOf(area vg.Rectangle) Frame {
	_, inset := beside(area)
	return framing(around(1.12), inset)
}

// chart returns that of the domain, with its vertices still to be placed.
func (o *CutOpen) chart(area vg.Rectangle, project func(domain.Point) projected) chart {
	d := o.domain
	on := chart{area: area, points: make([]projected, len(d.Positions)), pieces: func(u, v int) (pieces [][2]projected) {
		for _, piece := range d.Trace(u, v) {
			pieces = append(pieces, [2]projected{project(piece[0]), project(piece[1])})
		}
		return pieces
	}}
	on.middle = project(domain.Point{}).Point
	for _, at := range o.rim {
		on.rim = append(on.rim, project(at))
	}
	return on
}

// drawCutOpen draws the domain, and beside it the whole space with the seams marked.
func (c Cloud) drawCutOpen(p *page, area vg.Rectangle, roles []role) Frame {
	o, d := c.CutOpen, c.CutOpen.domain
	main, _ := beside(area)
	main = o.drawWord(p, main)
	f := framing(c.Viewport.or(around(o.reach)), main)
	project := c.camera(f, d.Planar)
	on := o.chart(main, project)
	inside := slices.Repeat([]role{dropped}, len(roles))
	for v, at := range d.Positions {
		if !math.IsNaN(at[0]) {
			on.points[v], inside[v] = project(at), sampled
		}
	}
	c.drawInside(p, on, project)
	if o.shell == nil || c.Generator == nil {
		c.drawPoints(p, main, on.points, inside)
	}
	o.drawSeams(p, main, project)
	if c.Generator != nil {
		c.drawGenerator(p, on)
	} else if c.Cycle != nil {
		c.drawCycle(p, on)
	}
	if c.Generator == nil || c.Sweep == 0 {
		o.drawPairs(p, main, project)
	}
	if o.rim != nil { // elsewhere they would crowd the letters of the seams
		c.drawNames(p, on, inside)
	}

	inset := insetOf(area)
	p.Box(inset.area, p.background)
	whole := c.whole(inset, inset.area)
	c.drawSpace(p, whole, roles)
	f.hit = func(at vg.Point) (Hit, vg.Point) {
		if !within(main, at) {
			return c.hitVertex(whole.points, roles, at)
		}
		if g, near := o.gluingNear(project, at); near {
			rows := fmt.Sprintf("rows %d and %d are joined across it", c.Data.Row(g.Vertices[0]), c.Data.Row(g.Vertices[1]))
			return Hit{Text: "seam " + seamName(g.seam) + "\n" + rows, Marked: true}, project(g.At[0]).Point
		}
		return c.hitVertex(on.points, roles, at)
	}
	return f
}

// drawInside draws what lies behind the points.
func (c Cloud) drawInside(p *page, on chart, project func(domain.Point) projected) {
	const fewLines = 1000 // can be told apart, and so are drawn darker
	o := c.CutOpen
	var rim []vg.Point
	for _, at := range on.rim {
		rim = append(rim, at.Point)
	}
	p.Polygons(p.tint(p.free, 0.1), rim)
	p.drawShell(on.area, o.shell, project)
	if o.shell == nil {
		lines := p.fading(p.faint, 0.15, 0.5)
		if len(o.domain.Lines) < fewLines {
			lines = p.fading(p.faint, 0.6, 1)
		}
		for _, line := range o.domain.Lines {
			from, to := project(line[0]), project(line[1])
			p.Hairline(from.Point, to.Point, lines[from.near], 1)
		}
	}
	if c.Generator != nil {
		c.drawFilling(p, on)
	}
}
