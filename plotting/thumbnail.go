package plotting

import (
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"torsionscope/plotting/internal/surface"
)

// Thumbnail is a diagram without words, for a list. Bars that never die, or are cut off, stand at its top.
type Thumbnail struct {
	Sheet *Sheet
	// Least and Most are the scales at the ends of both axes, which several thumbnails can share.
	Least, Most float64
}

func (t Thumbnail) draw(p *page, area vg.Rectangle) Frame {
	const inset = 10
	area.Min, area.Max = area.Min.Add(vg.Point{X: inset, Y: inset}), area.Max.Sub(vg.Point{X: inset, Y: inset})
	f := Frame{area: area, view: Viewport{t.Least, t.Most, t.Least, t.Most}}
	p.Polygons(p.bandColour(), []vg.Point{area.Min, area.Max, {X: area.Min.X, Y: area.Max.Y}})
	p.line(area, draw.LineStyle{Color: p.faint, Width: 1.5}, area.Min, area.Max)
	dot := p.Stamp(surface.Circle, 2.4)
	var stamps [len(fieldShapes)]surface.Stamp
	for kind, shape := range fieldShapes {
		stamps[kind] = p.Stamp(shape, 6)
	}
	for _, m := range t.Sheet.marks {
		death := min(m.death, t.Most)
		if m.cutOff {
			death = t.Most
		}
		if at := f.clamped(m.birth, death); m.noise {
			dot.At(at, p.noiseColour())
		} else {
			stamps[m.kind].At(at, p.fields[m.kind])
		}
	}
	return Frame{}
}
