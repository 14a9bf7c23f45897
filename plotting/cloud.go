package plotting

import (
	"fmt"
	"image/color"
	"math"
	"strings"

	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"torsionscope/compute"
	"torsionscope/compute/dataset"
	"torsionscope/compute/diagram"
	"torsionscope/compute/geometry"
	"torsionscope/plotting/internal/surface"
)

// Cloud draws the data, with the complex at a scale and a cycle if they are not nil.
type Cloud struct {
	Title string
	Data  *dataset.Data
	// Sampled is the size of the subsample that the complex is on, or 0.
	Sampled   int
	Embedding *geometry.Embedding
	Skeleton  *geometry.Skeleton
	Cycle     *compute.Cycle
	// Turn and Tilt are the angles, in radians, by which data in space is rotated from the first view.
	Turn, Tilt float64
	Viewport   Viewport
	// Bare leaves out the caption, and Ruled puts a square grid behind planar data.
	Bare, Ruled bool
	// Analysis, unless nil, has its settings stated, and the vertices that it leaves out greyed. It needs no diagram.
	Analysis *compute.Analysis
	// Colouring may be nil.
	Colouring *Colouring
	// Generator, unless nil, is drawn in place of the Cycle, with arrows and with its filling shaded.
	Generator *compute.Generator
	// Sweep, from just above 0 to 1, lets the filling grow, and shows its rim until that has run round the cycle.
	Sweep float64
	// CutOpen, unless nil, is drawn with the whole space as an inset.
	CutOpen *CutOpen
	// Balls draws a disc about each point. It is for Euclidean points in the plane.
	Balls bool
	// Brief cuts the caption down to how the points are placed, for an audience.
	Brief bool
	// Unfiltered says that every simplex enters at one scale, which is then not stated.
	Unfiltered bool

	dimmed bool // under loops that another figure draws
}

func (c Cloud) facts() string {
	method := c.Embedding.Method
	if method != "" && c.CutOpen != nil {
		method = "inset: " + method
	}
	if c.Brief {
		return method
	}
	facts := []string{c.Data.Caption()}
	if c.Analysis != nil {
		facts = append([]string{c.Analysis.Data.Caption()}, c.Analysis.Captions()...)
		if c.Analysis.Settings.Metric == dataset.Orientation {
			facts[0] = diagram.Count(c.Analysis.Data.Len()) + " orientations"
		}
	} else if c.Sampled > 0 {
		facts[0] += fmt.Sprintf(", %d analysed", c.Sampled)
	}
	if method != "" {
		facts = append(facts, method)
	}
	facts = append(facts, c.complexFacts()...)
	if c.Generator != nil {
		facts = append(facts, c.generatorFact())
	} else if c.Cycle != nil {
		facts = append(facts, "cycle over "+c.Cycle.Field.String())
	}
	return strings.Join(facts, separator)
}

// complexFacts say which complex is drawn, and how.
func (c Cloud) complexFacts() []string {
	at := func(scale float64) string {
		if c.Unfiltered {
			return ""
		}
		return " at " + diagram.Scale(scale)
	}
	switch s := c.Skeleton; {
	case c.CutOpen != nil:
		return c.cutFacts(at(c.CutOpen.domain.Scale))
	case s != nil && s.Thinned:
		return []string{"complex" + at(s.Scale) + " (thinned: too many to draw)"}
	case s != nil && !c.Unfiltered:
		return []string{"complex" + at(s.Scale)}
	}
	return nil
}

// stage returns what the caption and the key leave of an area.
func (c Cloud) stage(area vg.Rectangle, style Style) vg.Rectangle {
	if title, facts := style.kept(c.Title, c.facts()); !c.Bare && (title != "" || !style.NoSubtitle) {
		area.Max.Y -= max(captionHeight(captionLines(area, title, facts)), 30)
	}
	if c.keyed(style) {
		area.Min.Y += colourKeyHeight
	}
	return area
}

func (c Cloud) keyed(style Style) bool { return c.Colouring != nil && !c.Bare && !style.NoLegend }

func (c Cloud) draw(p *page, area vg.Rectangle) (f Frame) {
	stage, roles := c.stage(area, p.style), c.roles()
	if c.CutOpen != nil {
		f = c.drawCutOpen(p, stage, roles)
	} else {
		home := around(1.06)
		if c.Balls {
			home = around(1.35)
		}
		f = framing(c.Viewport.or(home), stage)
		on := c.whole(f, area)
		if c.Balls && c.Skeleton != nil && c.Data.Has(dataset.Coordinates) {
			c.drawBalls(p, on, roles)
		}
		if c.Ruled {
			p.rule(f)
		}
		c.drawSpace(p, on, roles)
		c.drawNames(p, on, roles)
		f.hit = func(at vg.Point) (Hit, vg.Point) { return c.hitVertex(on.points, roles, at) }
	}
	if !c.Bare && (c.Balls || c.CutOpen != nil) {
		p.Box(vg.Rectangle{Min: vg.Point{X: area.Min.X, Y: stage.Max.Y}, Max: area.Max}, p.background) // what reaches that far
	}
	if !c.Bare {
		p.caption(area, c.Title, c.facts())
	}
	if c.keyed(p.style) {
		c.Colouring.drawKey(p, area, roles)
	}
	return f
}

// drawSpace draws the data as it is embedded. A cycle of triangles goes behind the points, and a loop in front.
func (c Cloud) drawSpace(p *page, on chart, roles []role) {
	if c.Data.Has(dataset.Surface) {
		c.drawMesh(p, on.points)
	} else {
		c.drawLeftOut(p, on.area, on.points, roles)
	}
	if c.Skeleton != nil && !c.ofFaces() {
		c.drawSkeleton(p, on.area, on.points)
	}
	var cycle []compute.Term
	drawCycle := c.drawCycle
	if c.Generator != nil {
		c.drawFilling(p, on)
		cycle, drawCycle = c.Generator.Cycle, c.drawGenerator
	} else if c.Cycle != nil {
		cycle = c.Cycle.Terms
	}
	if len(cycle) > 0 && len(cycle[0].Vertices) > 2 {
		drawCycle(p, on)
	}
	if !c.ofFaces() {
		c.drawPoints(p, on.area, on.points, roles)
	}
	if c.CutOpen != nil && c.Colouring == nil {
		c.CutOpen.drawSeamsOn(p, on)
	}
	if len(cycle) > 0 && len(cycle[0].Vertices) <= 2 {
		drawCycle(p, on)
	}
}

func (c Cloud) hitVertex(points []projected, roles []role, at vg.Point) (Hit, vg.Point) {
	best, least := -1, vg.Length(reach*reach)
	for v := range points {
		if d := points[v].Sub(at); d.Dot(d) < least && points[v] != (projected{}) {
			best, least = v, d.Dot(d)
		}
	}
	if best < 0 {
		return Hit{}, at
	}
	text := fmt.Sprintf("row %d", c.Data.Row(best))
	if c.Data.Labels != nil {
		text += "\n" + c.Data.Labels[best]
	}
	text += [...]string{dropped: "\ndropped", unsampled: "\nnot in the subsample", sampled: ""}[roles[best]]
	return Hit{Text: text, Marked: true}, points[best].Point
}

// rule draws a line at each whole coordinate.
func (p *page) rule(f Frame) {
	v, colour := f.view, p.tint(p.faint, 0.16)
	for x := math.Ceil(v.XMin); x < v.XMax; x++ {
		p.Box(vg.Rectangle{Min: f.place(x, v.YMin), Max: f.place(x, v.YMax)}, colour)
	}
	for y := math.Ceil(v.YMin); y < v.YMax; y++ {
		p.Box(vg.Rectangle{Min: f.place(v.XMin, y), Max: f.place(v.XMax, y)}, colour)
	}
}

// fading returns a colour at each nearness, from one strength to another.
func (p *page) fading(c color.RGBA, far, near float64) (colours [shades]color.RGBA) {
	for i := range colours {
		colours[i] = p.tint(c, far+(near-far)*float64(i)/(shades-1))
	}
	return colours
}

// backToFront calls visit on 0 … n−1 by ascending nearness.
func backToFront(n int, near func(i int) int, visit func(i, near int)) {
	var layers [shades][]int32
	for i := range n {
		layer := &layers[near(i)]
		*layer = append(*layer, int32(i))
	}
	for near, layer := range layers {
		for _, i := range layer {
			visit(int(i), near)
		}
	}
}

// drawSkeleton interleaves triangles and edges by depth, so that a surface hides what is behind it.
func (c Cloud) drawSkeleton(p *page, area vg.Rectangle, points []projected) {
	triangles, edges := c.Skeleton.Triangles, c.Skeleton.Edges
	fills, lines := p.fading(p.free, 0.08, 0.36), p.fading(p.fields[2], 0.2, 0.8)
	if c.Cycle != nil || c.Colouring != nil || c.Generator != nil || c.CutOpen != nil || c.dimmed {
		fills, lines = p.fading(p.free, 0.06, 0.22), p.fading(p.fields[2], 0.22, 0.55)
	}
	// Lines grow lighter as they crowd, so that they never blot the picture out.
	length, side := 0.0, float64(min(area.Size().X, area.Size().Y))
	for _, e := range edges {
		d := points[e[0]].Sub(points[e[1]].Point)
		length += math.Sqrt(float64(d.Dot(d)))
	}
	weight := max(min(0.45*side*side/(length+1), 1), 0.04)
	near := func(i int) int {
		if i < len(triangles) {
			t := triangles[i]
			return min(points[t[0]].near, points[t[1]].near, points[t[2]].near)
		}
		e := edges[i-len(triangles)]
		return max(points[e[0]].near, points[e[1]].near)
	}
	backToFront(len(triangles)+len(edges), near, func(i, near int) {
		if i < len(triangles) {
			t := triangles[i]
			p.Triangle([3]vg.Point{points[t[0]].Point, points[t[1]].Point, points[t[2]].Point}, fills[near])
		} else {
			e := edges[i-len(triangles)]
			p.Hairline(points[e[0]].Point, points[e[1]].Point, lines[near], weight)
		}
	})
}

// drawCycle draws the vertices, the edges or, from degree 2 on, the triangles of a cycle.
func (c Cloud) drawCycle(p *page, on chart) {
	lines := p.fading(p.highlight, 0.5, 1)
	p.drawSimplices(on, c.Cycle.Terms, p.fading(p.highlight, 0.12, 0.55), lines)
	var edges [][2]projected
	for _, t := range c.Cycle.Terms {
		switch v := t.Vertices; len(v) {
		case 1:
			p.markVertex(on, v[0])
		case 2:
			edges = append(edges, on.pieces(v[0], v[1])...)
		}
	}
	// Short edges are drawn thin, or their ends would merge into a blot.
	var mean vg.Length
	for _, e := range edges {
		mean += length(e[1].Sub(e[0].Point)) / vg.Length(len(edges))
	}
	width := min(max(mean/6, 1.2), 3)
	dot := p.Stamp(surface.Circle, width+0.2)
	backToFront(len(edges), func(i int) int { return (edges[i][0].near + edges[i][1].near) / 2 }, func(i, near int) {
		p.line(on.area, draw.LineStyle{Color: lines[near], Width: width}, edges[i][0].Point, edges[i][1].Point)
		dot.At(edges[i][0].Point, lines[near])
		dot.At(edges[i][1].Point, lines[near])
	})
}
