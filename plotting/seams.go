package plotting

import (
	"slices"

	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"torsionscope/compute/domain"
	"torsionscope/compute/space"
	"torsionscope/plotting/internal/surface"
)

func (o *CutOpen) drawSeams(p *page, area vg.Rectangle, project func(domain.Point) projected) {
	for i, seam := range o.domain.Seams {
		switch {
		case o.rim != nil:
			heads := 1
			if len(o.domain.Seams) == 2 { // more sides have no room for more
				heads += i
			}
			for _, side := range sidesOf(seam) {
				p.drawSide(area, project, side, i, heads)
			}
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

// drawWord writes what the rim reads at the foot of an area, in the colours of the seams, and returns what is left of the area.
func (o *CutOpen) drawWord(p *page, area vg.Rectangle) vg.Rectangle {
	word := o.domain.Word
	if word == nil {
		return area
	}
	var powers surface.Line
	for start, end := 0, 0; start < len(word); start = end {
		for end < len(word) && word[end] == word[start] {
			end++
		}
		powers = append(powers, surface.Run{Text: space.Group{}.Word(word[start:end]) + "\u00a0", Colour: p.seamColour(max(word[start], -word[start]) - 1)})
	}
	size := min(max(min(area.Size().X, area.Size().Y)/vg.Length(20+len(powers)/2), 11), 20)
	style := surface.Bold(surface.Type(size, p.ink))
	style.XAlign = text.XCenter
	count := int(style.Width(powers.String())/(0.9*max(area.Size().X, 4*size))) + 1
	lines := slices.Collect(slices.Chunk(powers, (len(powers)+count-1)/count))
	height := size * (1.3*vg.Length(len(lines)) + 0.8)
	// The word stays near the polygon in an area that is higher than wide.
	area.Min.Y += max(area.Size().Y-area.Size().X-height, 0) / 2
	p.WriteColoured(style, vg.Point{X: (area.Min.X + area.Max.X) / 2, Y: area.Min.Y + height - 1.2*size}, 1.3*size, lines)
	area.Min.Y += height
	area.Max.Y = min(area.Max.Y, area.Min.Y+area.Size().X)
	return area
}

// drawSide draws one side of a polygon with its letter and some arrowheads.
func (p *page) drawSide(area vg.Rectangle, project func(domain.Point) projected, side []domain.Point, seam, heads int) {
	var line []vg.Point
	for _, at := range side {
		line = append(line, project(at).Point)
	}
	colour, size := p.seamColour(seam), min(max(min(area.Size().X, area.Size().Y)/34, 6), 11)
	size = min(size, max(length(line[len(line)-1].Sub(line[0]))/6, 3.5)) // many sides are short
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
