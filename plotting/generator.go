package plotting

import (
	"cmp"
	"fmt"
	"image/color"
	"math"
	"math/big"
	"slices"
	"strconv"

	"gonum.org/v1/plot/vg"

	"torsionscope/compute"
	"torsionscope/compute/diagram"
	"torsionscope/plotting/internal/surface"
)

// filledAt is the part of a sweep in which the filling of a loop grows. In the rest its rim is followed round.
const filledAt = 0.6

// swept returns the part of the filling that is shaded, and how much of its rim has been followed since it was whole.
func (c Cloud) swept() (filling []compute.Term, followed float64) {
	g, end := c.Generator, 1.0
	if len(g.Cycle[0].Vertices) == 2 {
		end = filledAt
	}
	if !(c.Sweep > 0) {
		return g.Filling, 0
	}
	part := min(c.Sweep/end, 1)
	return g.Filling[:int(math.Ceil(part*float64(len(g.Filling))))], min(max(c.Sweep-end, 0)/(1-filledAt), 1)
}

func (c Cloud) generatorFact() string {
	g := c.Generator
	if g.Order.Sign() == 0 {
		return "generator of ℤ"
	}
	return "generator of " + diagram.Group{Torsion: []*big.Int{g.Order}}.Symbol() + ", with its filling"
}

// drawFilling shades what has been swept. It goes behind the points.
func (c Cloud) drawFilling(p *page, on chart) {
	filling, _ := c.swept()
	fills := p.fading(p.torsion, 0.14, 0.55)
	if p.dark {
		fills = p.fading(p.torsion, 0.14, 0.42)
	}
	p.drawSimplices(on, filling, fills, p.fading(p.torsion, 0.4, 0.85))
}

// drawGenerator draws the cycle or, during a sweep, the rim of what has been swept.
func (c Cloud) drawGenerator(p *page, on chart) {
	g := c.Generator
	filling, followed := c.swept()
	cycle := g.Cycle
	if c.Sweep > 0 && len(filling) > 0 {
		cycle = boundary(filling)
	}
	width := min(max(min(on.area.Size().X, on.area.Size().Y)/120, 1.5), 4)
	switch size := len(g.Cycle[0].Vertices); {
	case size == 1:
		for _, t := range cycle {
			p.markVertex(on, t.Vertices[0])
		}
	case size > 2:
		p.drawSimplices(on, cycle, p.fading(p.highlight, 0.12, 0.55), p.fading(p.highlight, 0.5, 1))
	case followed > 0 && len(filling) > 0:
		c.drawPasses(p, on, width, followed)
	default:
		for _, walk := range walks(cycle) {
			p.drawStrokes(on.area, on.strokes(walk, 2.6*width), width, func(int) color.RGBA { return p.highlight })
		}
	}
}

// markVertex marks a vertex, if the chart has it.
func (p *page) markVertex(on chart, v int) {
	if on.points[v] != (projected{}) {
		p.Stamp(surface.Circle, 7).At(on.points[v].Point, p.highlight)
	}
}

// drawPasses follows the rim of the whole filling as it runs round the loop, and numbers the passes.
func (c Cloud) drawPasses(p *page, on chart, width vg.Length, followed float64) {
	order, colours := c.Generator.Order, []color.RGBA{p.highlight, p.ink, p.margin}
	n := passes(order)
	for _, loop := range walks(c.Generator.Cycle) {
		steps, rim := len(loop)-1, loop[:1:1]
		for range n {
			rim = append(rim, loop[1:]...)
		}
		strokes := on.strokes(rim, width*min(3.2, 13/vg.Length(n)))
		for _, s := range strokes {
			p.line(on.area, marginLine(p.highlight), s.from, s.to)
		}
		if len(strokes) == 0 {
			continue
		}
		done := strokes[:int(math.Ceil(followed*float64(len(strokes))))]
		colour := func(step int) color.RGBA { return colours[step/steps%len(colours)] }
		p.drawStrokes(on.area, done, width*min(1, 5/vg.Length(n)), colour)
		for pass := range n {
			// Each number stands at another place along the loop, so that none hides another.
			i, label := pass*len(strokes)/n+(2*pass+1)*len(strokes)/(2*n*n), strconv.Itoa(pass+1)
			if n == 1 {
				label = fmt.Sprintf("×%.3g", new(big.Float).SetInt(order))
			}
			if i < len(done) {
				p.badge(on.area, done[i].from.Add(done[i].to).Scale(0.5), label, colour(done[i].step))
			}
		}
	}
}

// drawSimplices draws the triangles of a chain from back to front. One that lies across a seam is drawn in parts.
func (p *page) drawSimplices(on chart, chain []compute.Term, fills, lines [shades]color.RGBA) {
	const mostTriangles = 60_000
	var triangles [][3]int
	for i := 0; i < len(chain) && len(triangles) < mostTriangles; i++ {
		v := chain[i].Vertices
		for c := range v {
			for b := range c {
				for a := range b {
					triangles = append(triangles, [3]int{v[a], v[b], v[c]})
				}
			}
		}
	}
	var parts [][]projected
	for _, t := range triangles {
		parts = append(parts, on.parts(t)...)
	}
	depth := func(part []projected) (sum vg.Length) {
		for _, corner := range part {
			sum += corner.depth
		}
		return sum / vg.Length(len(part))
	}
	slices.SortStableFunc(parts, func(s, t []projected) int { return cmp.Compare(depth(s), depth(t)) })
	for _, part := range parts {
		near := (part[0].near + part[1].near + part[len(part)-2].near) / 3
		outline := on.closed(part)
		for i := 2; i < len(outline); i++ {
			p.Triangle([3]vg.Point{outline[0].Point, outline[i-1].Point, outline[i].Point}, fills[near])
		}
		for i := 1; i < len(part); i++ {
			p.Hairline(part[i-1].Point, part[i].Point, lines[near], 1)
		}
	}
}

// parts returns the unbroken lines that the sides of a triangle make.
func (c chart) parts(t [3]int) (lines [][]projected) {
	for i, u := range t {
		for _, piece := range c.pieces(u, t[(i+1)%3]) {
			if last := len(lines) - 1; last >= 0 && lines[last][len(lines[last])-1] == piece[0] {
				lines[last] = append(lines[last], piece[1])
			} else {
				lines = append(lines, piece[:])
			}
		}
	}
	if last := len(lines) - 1; last > 0 && lines[last][len(lines[last])-1] == lines[0][0] {
		lines[0], lines = append(lines[last], lines[0][1:]...), lines[:last]
	}
	return lines
}

// closed continues a line that starts and ends on the rim, the short way along the rim to its start.
func (c chart) closed(line []projected) []projected {
	from, to := line[len(line)-1], line[0]
	if c.rim == nil || from == to {
		return line
	}
	u := from.Sub(c.middle)
	turn := func(p projected) float64 {
		v := p.Sub(c.middle)
		return math.Atan2(float64(u.X*v.Y-u.Y*v.X), float64(u.X*v.X+u.Y*v.Y))
	}
	whole := turn(to)
	var arc []projected
	for _, p := range c.rim {
		if part := turn(p) / whole; part > 0 && part < 1 {
			arc = append(arc, p)
		}
	}
	slices.SortFunc(arc, func(p, q projected) int { return cmp.Compare(turn(p)/whole, turn(q)/whole) })
	return slices.Concat(line, arc)
}
