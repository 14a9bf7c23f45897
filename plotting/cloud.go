package plotting

import (
	"cmp"
	"fmt"
	"image/color"
	"math"
	"slices"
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
}

// projected is a vertex on the page, with its nearness to the eye from 0 to shades−1.
type projected struct {
	vg.Point
	near  int
	depth vg.Length // towards the eye, in the units of the page
}

const shades = 32

func (c Cloud) facts() string {
	facts := []string{c.Data.String()}
	if c.Analysis != nil {
		facts = append([]string{c.Analysis.Data.String()}, c.Analysis.Captions()...)
	} else if c.Sampled > 0 {
		facts[0] += fmt.Sprintf(", %d analysed", c.Sampled)
	}
	if c.Embedding.Method != "" {
		facts = append(facts, c.Embedding.Method)
	}
	if s := c.Skeleton; s != nil {
		facts = append(facts, "complex at "+diagram.Scale(s.Scale))
		if s.Thinned {
			facts[len(facts)-1] += " (thinned: too many to draw)"
		}
	}
	if c.Cycle != nil {
		facts = append(facts, "cycle over "+c.Cycle.Field.String())
	}
	return strings.Join(facts, separator)
}

func (c Cloud) draw(p *page, area vg.Rectangle) Frame {
	top := area
	if !c.Bare {
		area.Max.Y -= max(captionHeight(area, c.Title, c.facts()), 30)
	}
	keyed := c.Colouring != nil && !c.Bare
	if keyed {
		area.Min.Y += colourKeyHeight
	}
	// The viewport keeps its centre and its shorter side, and takes the shape of the area.
	v, size := c.Viewport.or(Viewport{-1.06, 1.06, -1.06, 1.06}), area.Size()
	unit := min(v.XMax-v.XMin, v.YMax-v.YMin) / float64(min(size.X, size.Y)) / 2
	x, y, dx, dy := (v.XMin+v.XMax)/2, (v.YMin+v.YMax)/2, unit*float64(size.X), unit*float64(size.Y)
	f := Frame{area: area, view: Viewport{x - dx, x + dx, y - dy, y + dy}}
	points := c.project(&f)
	if c.Ruled {
		p.rule(f)
	}
	roles := c.roles()
	if c.Data.Faces != nil {
		c.drawMesh(p, points)
	} else {
		c.drawLeftOut(p, top, points, roles)
	}
	if c.Skeleton != nil && !c.ofFaces() {
		c.drawSkeleton(p, area, points)
	}
	filled := c.Cycle != nil && len(c.Cycle.Terms) > 0 && len(c.Cycle.Terms[0].Vertices) > 2
	if filled {
		c.drawCycle(p, top, points)
	}
	if !c.ofFaces() {
		c.drawPoints(p, top, points, roles)
	}
	if c.Cycle != nil && !filled {
		c.drawCycle(p, top, points)
	}
	if !c.Bare {
		p.caption(top, c.Title, c.facts())
	}
	if keyed {
		c.Colouring.drawKey(p, top, roles)
	}
	f.hit = func(at vg.Point) (Hit, vg.Point) {
		best, least := -1, vg.Length(reach*reach)
		for v := range points {
			if d := points[v].Sub(at); d.Dot(d) < least {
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
	return f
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

func (c Cloud) project(f *Frame) []projected {
	points := make([]projected, len(c.Embedding.Positions))
	unit := f.place(1, 0).X - f.place(0, 0).X
	sinTurn, cosTurn := math.Sincos(c.Turn + 0.5)
	sinTilt, cosTilt := math.Sincos(c.Tilt + 0.95)
	for v, p := range c.Embedding.Positions {
		x, y, z := p[0], p[1], 0.6
		if !c.Embedding.Planar {
			x, y = cosTurn*p[0]-sinTurn*p[1], sinTurn*p[0]+cosTurn*p[1]
			y, z = cosTilt*y+sinTilt*p[2], cosTilt*p[2]-sinTilt*y
		}
		points[v] = projected{f.place(x, y), min(max(int((z+1)*shades/2), 0), shades-1), vg.Length(z) * unit}
	}
	return points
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
	var starts [shades + 1]int
	for i := range n {
		starts[near(i)+1]++
	}
	for s := range shades {
		starts[s+1] += starts[s]
	}
	order := make([]int32, n)
	for i := range n {
		s := &starts[near(i)]
		order[*s] = int32(i)
		*s++
	}
	for _, i := range order {
		visit(int(i), near(int(i)))
	}
}

// drawSkeleton interleaves triangles and edges by depth, so that a surface hides what is behind it.
func (c Cloud) drawSkeleton(p *page, area vg.Rectangle, points []projected) {
	triangles, edges := c.Skeleton.Triangles, c.Skeleton.Edges
	fills, lines := p.fading(p.free, 0.08, 0.36), p.fading(p.fields[2], 0.2, 0.8)
	if c.Cycle != nil || c.Colouring != nil {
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
func (c Cloud) drawCycle(p *page, area vg.Rectangle, points []projected) {
	terms := slices.Clone(c.Cycle.Terms)
	near := func(t compute.Term) (sum int) {
		for _, v := range t.Vertices {
			sum += points[v].near
		}
		return sum / len(t.Vertices)
	}
	slices.SortStableFunc(terms, func(s, t compute.Term) int { return cmp.Compare(near(s), near(t)) })
	fills, lines := p.fading(p.highlight, 0.12, 0.55), p.fading(p.highlight, 0.5, 1)
	for _, t := range terms {
		v, depth := t.Vertices, near(t)
		switch len(v) {
		case 1:
			p.Stamp(surface.Circle, 7).At(points[v[0]].Point, p.highlight)
		case 2:
			p.line(area, draw.LineStyle{Color: lines[depth], Width: 3}, points[v[0]].Point, points[v[1]].Point)
			p.Stamp(surface.Circle, 3.2).At(points[v[0]].Point, lines[depth])
			p.Stamp(surface.Circle, 3.2).At(points[v[1]].Point, lines[depth])
		default:
			p.Triangle([3]vg.Point{points[v[0]].Point, points[v[1]].Point, points[v[2]].Point}, fills[depth])
			for i, u := range v {
				for _, w := range v[:i] {
					p.Hairline(points[u].Point, points[w].Point, lines[depth], 1)
				}
			}
		}
	}
}
