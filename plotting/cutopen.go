package plotting

import (
	"cmp"
	"fmt"
	"image/color"
	"maps"
	"math"
	"slices"

	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"torsionscope/compute/domain"
	"torsionscope/plotting/internal/surface"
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
		o.rim = slices.Concat(o.rim, seam.Sides[0], seam.Sides[1])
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
	if c.Analysis != nil && c.Analysis.Diagram != nil {
		if components, _ := c.Analysis.Diagram.Group(0, d.Scale, d.Scale); components.Rank > 1 {
			facts[0], facts[1] = fmt.Sprintf("one of %d components, %s", components.Rank, facts[0]), facts[1]+" for them all"
		}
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
	return framing(around(1.04), inset)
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
	o := c.CutOpen
	var rim []vg.Point
	for _, at := range on.rim {
		rim = append(rim, at.Point)
	}
	p.Polygons(p.tint(p.free, 0.1), rim)
	p.drawShell(on.area, o.shell, project)
	if o.shell == nil {
		lines := p.fading(p.faint, 0.15, 0.5)
		for _, line := range o.domain.Lines {
			from, to := project(line[0]), project(line[1])
			p.Hairline(from.Point, to.Point, lines[from.near], 1)
		}
	}
	if c.Generator != nil {
		c.drawFilling(p, on)
	}
}

func (o *CutOpen) drawSeams(p *page, area vg.Rectangle, project func(domain.Point) projected) {
	for i, seam := range o.domain.Seams {
		switch {
		case o.rim != nil:
			heads := 1
			if len(o.domain.Seams) == 2 { // more sides have no room for more
				heads += i
			}
			p.drawSide(area, project, seam.Sides[0], i, heads)
			p.drawSide(area, project, seam.Sides[1], i, heads)
		case o.shell == nil:
			stamps := [2]surface.Stamp{p.Stamp(surface.Circle, 3), p.Stamp(surface.Diamond, 3)}
			for _, crossing := range seam.Crossings {
				for side, end := range crossing.At {
					if at := project(end); within(area, at.Point) {
						stamps[side].At(at.Point, p.tint(p.seamColour(i), 0.5+0.5*float64(at.near)/shades))
					}
				}
			}
		}
	}
}

// drawSide draws one side of a polygon with its letter and some arrowheads.
func (p *page) drawSide(area vg.Rectangle, project func(domain.Point) projected, side []domain.Point, seam, heads int) {
	var line []vg.Point
	for _, at := range side {
		line = append(line, project(at).Point)
	}
	colour, size := p.seamColour(seam), min(max(min(area.Size().X, area.Size().Y)/34, 6), 11)
	p.line(area, draw.LineStyle{Color: colour, Width: 0.42 * size}, line...)
	for _, end := range []vg.Point{line[0], line[len(line)-1]} {
		if within(area, end) {
			p.Stamp(surface.Circle, 0.45*size).At(end, p.ink)
		}
	}
	ahead, along := partWay(line, 0.72) // a loop tends to cross in the middle
	for head := 0; head < heads && within(area, ahead); head++ {
		p.arrowhead(ahead.Add(along.Scale(1.5*size*(vg.Length(head)-vg.Length(heads-1)/2))), along, size, colour)
	}
	style := surface.Bold(surface.Type(1.6*size, colour))
	style.XAlign = text.XCenter
	if middle, _ := partWay(line, 0.5); within(area, middle) {
		p.Write(style, middle.Add(direction(middle.Sub(project(domain.Point{}).Point)).Scale(1.7*size)), seamName(seam))
	}
}

// partWay returns the point at a part of the length of a line, and its direction there.
func partWay(line []vg.Point, part vg.Length) (at, along vg.Point) {
	var left vg.Length
	for i := range len(line) - 1 {
		left += part * length(line[i+1].Sub(line[i]))
	}
	for i := 0; i < len(line)-1 && left > 0; i++ {
		step := line[i+1].Sub(line[i])
		along = direction(step)
		at = line[i].Add(along.Scale(left))
		left -= length(step)
	}
	return at, along
}

// drawPairs labels some places that are glued, where there are no arrows to show how.
func (o *CutOpen) drawPairs(p *page, area vg.Rectangle, project func(domain.Point) projected) {
	for seam, pairs := range o.pairs {
		for i, pair := range pairs {
			label := seamName(seam)
			if len(pairs) > 1 {
				label = string(rune('A' + i))
			}
			for side, end := range pair {
				at, colour := project(end), p.faceColour(seam, side)
				if at.depth < 0 {
					colour = p.tint(colour, 0.5) // it is at the back
				}
				p.badge(area, at.Point, label+[]string{"", "′"}[side], colour)
			}
		}
	}
}

// drawSeamsOn marks, in the whole space, the vertices that lie nearest to a seam.
func (o *CutOpen) drawSeamsOn(p *page, on chart) {
	if o.shell != nil {
		return // nearly every vertex of a solid is near a face
	}
	stamp := p.Stamp(surface.Circle, min(max(1.5*pointRadius(on.area, len(on.points)), 1.8), 3.5))
	for seam, vertices := range o.nearest {
		for _, v := range vertices {
			stamp.At(on.points[v].Point, p.tint(p.seamColour(seam), 0.45+0.55*float64(on.points[v].near)/shades))
		}
	}
}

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
