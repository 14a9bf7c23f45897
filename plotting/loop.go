package plotting

import (
	"image/color"
	"math"
	"slices"

	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"torsionscope/plotting/internal/surface"
)

// stroke is a straight part of a walk on the page.
type stroke struct {
	from, to vg.Point
	near     int
	step     int // of the walk
}

// strokes lays a walk out. Where it takes an edge several times, either way, the passes lie side by side, a gap apart.
func (c chart) strokes(walk []int, gap vg.Length) (all []stroke) {
	times, taken := map[[2]int]int{}, map[[2]int]int{}
	for i := range len(walk) - 1 {
		times[[2]int(walk[i:])]++
	}
	var lanes []vg.Length
	for i := range len(walk) - 1 {
		edge := [2]int(walk[i:])
		for _, piece := range c.pieces(edge[0], edge[1]) {
			all = append(all, stroke{piece[0].Point, piece[1].Point, (piece[0].near + piece[1].near) / 2, i})
			lanes = append(lanes, gap*(vg.Length(taken[edge])-vg.Length(times[edge]-1-times[[2]int{edge[1], edge[0]}])/2))
		}
		taken[edge]++
	}
	side := func(s stroke) vg.Point { return leftOf(direction(s.to.Sub(s.from))) }
	moved := slices.Clone(all)
	for i, s := range all {
		moved[i].from, moved[i].to = s.from.Add(side(s).Scale(lanes[i])), s.to.Add(side(s).Scale(lanes[i]))
	}
	for i, s := range all {
		j := (i + 1) % len(all)
		if s.to == all[j].from {
			mean := side(s).Add(side(all[j])).Scale(0.5)
			corner := s.to.Add(mean.Scale(lanes[j] / max(mean.Dot(mean), 0.4))) // a mitre, kept short at sharp turns
			moved[i].to, moved[j].from = corner, corner
		}
	}
	return moved
}

// drawStrokes draws a walk with arrows, in the colour of each step. A rim of the background sets it off.
func (p *page) drawStrokes(area vg.Rectangle, strokes []stroke, width vg.Length, colour func(step int) color.RGBA) {
	for _, s := range strokes {
		p.line(area, draw.LineStyle{Color: p.background, Width: width + 2}, s.from, s.to)
	}
	var total vg.Length
	for _, s := range strokes {
		total += length(s.to.Sub(s.from))
	}
	spacing := min(22*width, total/2)
	since, joint := spacing/2, p.Stamp(surface.Circle, width/2)
	for _, s := range strokes {
		shade, along := p.tint(colour(s.step), min(0.45+0.9*float64(s.near)/shades, 1)), s.to.Sub(s.from)
		p.line(area, draw.LineStyle{Color: shade, Width: width}, s.from, s.to)
		if within(area, s.to) {
			joint.At(s.to, shade)
		}
		since += length(along)
		if middle := s.from.Add(along.Scale(0.5)); since >= spacing && length(along) > 2*width && within(area, middle) {
			p.arrowhead(middle, along, 2.1*width, shade)
			since = 0
		}
	}
}

// arrowhead draws one about a point. Its size is half its length.
func (p *page) arrowhead(at, along vg.Point, size vg.Length, colour color.RGBA) {
	ahead := direction(along).Scale(size)
	back, wing := at.Sub(ahead), leftOf(ahead).Scale(0.85)
	p.Polygons(colour, []vg.Point{at.Add(ahead.Scale(1.2)), back.Add(wing), at.Sub(ahead.Scale(0.5)), back.Sub(wing)})
}

// badge writes a few letters on a disc.
func (p *page) badge(area vg.Rectangle, at vg.Point, label string, colour color.RGBA) {
	if !within(area, at) {
		return
	}
	style := surface.Bold(surface.Type(10, p.background))
	if contrast(colour, p.ink) > 1.2*contrast(colour, p.background) {
		style.Color = p.ink
	}
	style.XAlign = text.XCenter
	radius := max(7.5, style.Width(label)/2+2)
	p.Stamp(surface.Circle, radius+1).At(at, p.background)
	p.Stamp(surface.Circle, radius).At(at, colour)
	p.Write(style, at, label)
}

// contrast is the difference in lightness of two colours.
func contrast(c, d color.RGBA) float64 {
	return math.Abs(float64(color.GrayModel.Convert(c).(color.Gray).Y) - float64(color.GrayModel.Convert(d).(color.Gray).Y))
}
