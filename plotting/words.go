package plotting

import (
	"fmt"
	"image/color"
	"math"
	"slices"
	"strconv"

	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"torsionscope/compute/space"
	"torsionscope/plotting/internal/surface"
)

// mostLoops bounds the generators that are drawn together, and the letters of a relator that are numbered.
const mostLoops = 12

// drawLoops draws the data with the generators, the chosen relator or the chosen curves, above a line that says which.
func (f Invariants) drawLoops(p *page, c *space.Component, area vg.Rectangle) Frame {
	says, paint := f.loops(p, c)
	stage := area
	if !p.style.NoLegend {
		height := 1.36 * p.factType().Font.Size * vg.Length(len(surface.Wrap(p.factType(), says, area.Size().X)))
		stage.Min.Y += height + 1
		(&column{page: p, left: vg.Rectangle{Min: area.Min, Max: vg.Point{X: area.Max.X, Y: stage.Min.Y}}}).remark(says)
	}
	cloud := f.Cloud
	cloud.dimmed = true
	if cloud.Skeleton != nil && cloud.Skeleton.Thinned {
		cloud.Skeleton = nil
	}
	on, roles := cloud.whole(framing(around(1.06), stage), stage), cloud.roles()
	cloud.drawSpace(p, on, roles)
	paint(on, min(max(min(stage.Size().X, stage.Size().Y)/110, 1.8), 3.5))
	cloud.drawNames(p, on, roles)
	return Frame{}
}

// loops returns what is to be drawn on the data, in words and as a function of the chart and the width of a line.
func (f Invariants) loops(p *page, c *space.Component) (says string, paint func(chart, vg.Length)) {
	g, chosen := c.Group, f.Selection
	switch {
	case chosen.IsEntry && f.Ring < len(c.Rings) && max(chosen.Row, chosen.Column) < len(c.Rings[f.Ring].Curves):
		r := &c.Rings[f.Ring]
		return crossing(r, chosen.Row, chosen.Column), func(on chart, width vg.Length) { p.drawCurves(on, width, r, chosen.Row, chosen.Column) }
	case g.Generators == 0:
		return "", func(chart, vg.Length) {}
	case g.Loops == nil:
		return "The generators are too many to draw.", func(chart, vg.Length) {}
	case chosen.IsRelator && chosen.Row < len(g.Relators):
		word := g.Relators[chosen.Row]
		says = "The loop " + g.Word(word) + " shrinks to a point."
		if len(word) <= mostLoops {
			says += " The numbers give the order of its parts."
		}
		return says, func(on chart, width vg.Length) { p.drawWord(on, width, g, word, strconv.Itoa) }
	}
	says = "Each generator is a loop from the black dot."
	if p.dark {
		says = "Each generator is a loop from the white dot."
	}
	if g.Generators > mostLoops {
		says = fmt.Sprintf("The first %d generators, as loops from one point.", mostLoops)
	}
	var letters []int
	for k := range min(g.Generators, mostLoops) {
		letters = append(letters, k+1)
	}
	return says, func(on chart, width vg.Length) { p.drawWord(on, width, g, letters, g.Letter) }
}

// walkOf returns the closed path of a word, and for each of its steps the place in the word that it belongs to.
func walkOf(g space.Group, word []int) (walk, places []int) {
	walk = g.Loops[0][:1:1]
	for place, letter := range word {
		loop := slices.Clone(g.Loops[max(letter, -letter)-1])
		if letter < 0 {
			slices.Reverse(loop)
		}
		walk, places = append(walk, loop[1:]...), append(places, slices.Repeat([]int{place}, len(loop)-1)...)
	}
	return walk, places
}

// drawWord draws the loops of some letters one after another. The label names each by its place in the word, from 1.
func (p *page) drawWord(on chart, width vg.Length, g space.Group, word []int, label func(place int) string) {
	walk, places := walkOf(g, word)
	width *= min(1, 6/vg.Length(len(word))+0.25)
	strokes := on.strokes(walk, width*min(2.2, 0.4+12/vg.Length(len(word))))
	colour := func(step int) color.RGBA { return p.letterColour(word[places[step]]) }
	p.drawStrokes(on.area, strokes, width, colour)
	base := on.points[walk[0]].Point
	p.Stamp(surface.Circle, width+3.5).At(base, p.background)
	p.Stamp(surface.Circle, width+2.5).At(base, p.ink)
	if len(word) > mostLoops {
		return
	}
	taken := []vg.Point{base}
	for place, letter := range word {
		at := clearest(slices.DeleteFunc(slices.Clone(strokes), func(s stroke) bool { return places[s.step] != place }), taken)
		taken = append(taken, at)
		p.badge(on.area, at, label(place+1), p.letterColour(letter))
	}
}

// clearest returns the middle of the stroke that is farthest from some points.
func clearest(strokes []stroke, taken []vg.Point) (best vg.Point) {
	farthest := vg.Length(-1)
	for _, s := range strokes {
		middle := s.from.Add(s.to).Scale(0.5)
		nearest := length(middle.Sub(taken[0]))
		for _, other := range taken {
			nearest = min(nearest, length(middle.Sub(other)))
		}
		if nearest > farthest {
			best, farthest = middle, nearest
		}
	}
	return best
}

// crossing says what the product of two classes of degree 1 means for their curves.
func crossing(r *space.Ring, a, b int) string {
	product := productOf(r, class{1, a}, class{1, b})
	equation := fmt.Sprintf("%s ∪ %s = %s: ", r.Class(1, a), r.Class(1, b), product)
	switch {
	case a == b && product == "0":
		return equation + "this curve has two sides, so it need not cross a copy of itself."
	case a == b:
		return equation + "this curve has one side, so every nearby copy crosses it."
	case product == "0":
		return equation + "where these curves cross, the crossings cancel."
	case shared(r.Curves[a], r.Curves[b]) != nil:
		return equation + "these curves cross, however they are moved. A ring marks where they meet."
	}
	return equation + "these curves cross, however they are moved."
}

// curveColour is that of the first or the second factor. No generator among the first three has either.
func (p *page) curveColour(factor int) color.RGBA {
	return []color.RGBA{p.highlight, p.fields[5]}[factor]
}

// drawCurves draws the curves of two classes of degree 1, and rings each stretch that they share.
func (p *page) drawCurves(on chart, width vg.Length, r *space.Ring, a, b int) {
	classes, taken := slices.Compact([]int{a, b}), []vg.Point{{}}
	var meetings []int
	if a != b {
		meetings = shared(r.Curves[a], r.Curves[b])
	}
	var curves [2][]stroke
	for factor, x := range classes {
		for _, e := range r.Curves[x] {
			from, to := on.points[e[0]], on.points[e[1]]
			curves[factor] = append(curves[factor], stroke{from: from.Point, to: to.Point, near: (from.near + to.near) / 2})
		}
		thick := width * (1.6 - 0.7*vg.Length(factor)) // so that both show where they run together
		for _, s := range curves[factor] {
			shade := p.tint(p.curveColour(factor), min(0.55+0.9*float64(s.near)/shades, 1))
			p.line(on.area, draw.LineStyle{Color: shade, Width: thick}, s.from, s.to)
			p.Stamp(surface.Circle, thick/2).At(s.to, shade)
		}
	}
	for _, v := range meetings {
		taken = append(taken, on.points[v].Point)
		p.encircle(on.points[v].Point, 6+width)
	}
	for factor, x := range classes {
		at := clearest(curves[factor], taken[min(len(taken)-1, 1):])
		taken = append(taken, at)
		p.badge(on.area, at, r.Class(1, x), p.curveColour(factor))
	}
}

func (p *page) encircle(at vg.Point, radius vg.Length) {
	var path vg.Path
	path.Move(at.Add(vg.Point{X: radius}))
	path.Arc(at, radius, 0, 2*math.Pi)
	p.SetLineDash(nil, 0)
	p.SetLineWidth(1.6)
	p.SetColor(p.ink)
	p.Stroke(path)
}

// shared returns a vertex of each connected stretch that two curves have in common, unless that is a whole loop.
func shared(first, second [][2]int) (vertices []int) {
	stretch := map[int]int{}
	for _, e := range first {
		for _, v := range e {
			if slices.ContainsFunc(second, func(f [2]int) bool { return f[0] == v || f[1] == v }) {
				stretch[v] = v
			}
		}
	}
	root := func(v int) int {
		for stretch[v] != v {
			v = stretch[v]
		}
		return v
	}
	var closing []int
	for _, e := range first {
		if slices.Contains(second, e) || slices.Contains(second, [2]int{e[1], e[0]}) {
			if root(e[0]) == root(e[1]) {
				closing = append(closing, e[0])
			}
			stretch[root(e[0])] = root(e[1])
		}
	}
	for v, parent := range stretch {
		if v == parent && !slices.ContainsFunc(closing, func(u int) bool { return root(u) == v }) {
			vertices = append(vertices, v)
		}
	}
	slices.Sort(vertices)
	return vertices
}
