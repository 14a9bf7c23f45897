package plotting

import (
	"fmt"
	"image/color"
	"math"
	"slices"

	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"torsionscope/compute/diagram"
	"torsionscope/plotting/internal/label"
	"torsionscope/plotting/internal/surface"
)

// extent is the range of scales that some bars need, and their births if they have no finite death.
type extent struct {
	least, most     float64
	threshold       float64
	cutOff, forever []float64 // ascending
	// A strip may be drawn empty, for the sake of another panel.
	cutOffStrip, foreverStrip bool
}

func extentOf(bars []diagram.Bar, threshold float64) extent {
	e := extent{most: math.Inf(-1), threshold: threshold}
	for _, bar := range bars {
		e.least, e.most = min(e.least, bar.Birth), max(e.most, bar.Birth)
		switch {
		case bar.CutOff:
			e.cutOff, e.most = append(e.cutOff, bar.Birth), max(e.most, threshold)
		case math.IsInf(bar.Death, 1):
			e.forever = append(e.forever, bar.Birth)
		default:
			e.most = max(e.most, bar.Death)
		}
	}
	slices.Sort(e.cutOff)
	slices.Sort(e.forever)
	e.cutOffStrip, e.foreverStrip = e.cutOff != nil, e.forever != nil
	if e.most > e.least {
		e.most = min(e.most+(e.most/12-e.least/12), threshold, math.MaxFloat64/2)
	} else if !math.IsInf(threshold, 1) {
		e.most = threshold
	}
	if !(Viewport{e.least, e.most, 0, 1}).usable() {
		e.most = e.least + max(math.Abs(e.least), 1)
	}
	return e
}

// home is the whole diagram, with room for marks that are born at the start.
func (e extent) home() Viewport {
	start := e.least - (e.most-e.least)/30
	return Viewport{start, e.most, start, e.most}
}

const stripHeight = 22

// plane is the birth–death plane, with a strip above it for the bars that are cut off and one for those that never die.
type plane struct {
	Frame
	extent
}

// planes returns a tiling for so many planes of an extent. They have headings if there are several.
func (e extent) planes(count int, a axes) tiling {
	g := tiling{axes: a, count: count, square: true, head: e.strips() * stripHeight}
	g.view = a.view.or(e.home())
	if e.cutOffStrip {
		g.gutter = max(a.gutter, surface.Type(10.5, rgb(0)).Width(e.cutOffTick())+8)
	}
	if count > 1 {
		g.head += headingHeight
	}
	return g
}

// drawPlane draws the axes and the strips, and calls paint for the rest.
func (p *page) drawPlane(in panel, e extent, paint func(*plane)) *plane {
	pl := &plane{extent: e}
	p.plotPanel(in, func(f Frame) {
		pl.Frame = f
		ticks := [2]string{e.cutOffTick(), "∞"}
		if in.bareY {
			ticks = [2]string{}
		}
		if e.cutOffStrip {
			p.strip(pl, pl.stripLevel(true), ticks[0], "cut off at the threshold", e.cutOff)
		}
		if e.foreverStrip {
			p.strip(pl, pl.stripLevel(false), ticks[1], "never dies", e.forever)
		}
		paint(pl)
	})
	return pl
}

func (e extent) cutOffTick() string { return fmt.Sprintf("> %.4g", e.threshold) }

func (e extent) strips() (count vg.Length) {
	for _, drawn := range []bool{e.cutOffStrip, e.foreverStrip} {
		if drawn {
			count++
		}
	}
	return count
}

// stripLevel returns the height of the middle of a strip.
func (pl *plane) stripLevel(cutOff bool) vg.Length {
	if cutOff {
		return pl.area.Max.Y + stripHeight/2 + 2
	}
	return pl.area.Max.Y + (pl.strips()-0.5)*stripHeight + 2
}

// whole is the area with its strips.
func (pl *plane) whole() vg.Rectangle {
	return vg.Rectangle{Min: pl.area.Min, Max: pl.area.Max.Add(vg.Point{Y: pl.strips() * stripHeight})}
}

// locate returns where a bar is drawn, and whether that is in sight.
func (pl *plane) locate(birth, death float64, cutOff bool) (vg.Point, bool) {
	at := pl.place(birth, death)
	if death > math.MaxFloat64 {
		at.Y = pl.stripLevel(cutOff)
		return at, at.X >= pl.area.Min.X && at.X <= pl.area.Max.X+0.01
	}
	return at, at.X >= pl.area.Min.X && at.X <= pl.area.Max.X && at.Y >= pl.area.Min.Y && at.Y <= pl.area.Max.Y+0.01
}

// stripIsClear reports whether a strip has no mark for a length to the right of x.
func (pl *plane) stripIsClear(x vg.Length, cutOff bool, length vg.Length) bool {
	births := pl.forever
	if cutOff {
		births = pl.cutOff
	}
	birth, _ := pl.value(vg.Point{X: x})
	end := pl.area.Max.X + 18
	if next, _ := slices.BinarySearch(births, birth); next < len(births) {
		end = pl.place(births[next], 0).X
	}
	return x+length < end
}

// strip names itself in the widest gap between its marks.
func (p *page) strip(pl *plane, level vg.Length, tick, name string, births []float64) {
	left, right := pl.area.Min.X, pl.area.Max.X
	p.Box(vg.Rectangle{Min: vg.Point{X: left, Y: level - stripHeight/2 + 1}, Max: vg.Point{X: right, Y: level + stripHeight/2 - 1}}, p.tint(p.faint, 0.1))
	style := surface.Type(10.5, p.faint)
	style.XAlign = text.XRight
	p.Write(style, vg.Point{X: left - 6, Y: level}, tick)
	from, to, previous := left, left, left
	for i := range len(births) + 1 {
		x := right
		if i < len(births) {
			x = pl.clamped(births[i], 0).X
		}
		if x-previous > to-from {
			from, to = previous, x
		}
		previous = x
	}
	style.XAlign = text.XCenter
	const count = 48 // the room for the multiplicity of the mark on the left
	half := style.Width(name) / 2
	if middle := max((from+to)/2, from+count+half); births != nil && middle+half+16 < to {
		p.Write(style, vg.Point{X: middle, Y: level}, name)
	}
}

// above returns the part of the rectangle of cells, and of the viewport, in which death − birth ≥ gap.
func (pl *plane) above(r diagram.Rectangle, gap float64) []vg.Point {
	v := pl.view
	left, bottom, top := max(r.BirthFrom, v.XMin), max(r.DeathFrom, v.YMin), min(r.DeathTo, v.YMax)
	right := min(r.BirthTo, v.XMax, top-gap)
	bottom = max(bottom, left+gap)
	if left >= right || bottom >= top {
		return nil
	}
	return []vg.Point{
		pl.place(left, bottom), pl.place(min(right, bottom-gap), bottom), pl.place(right, max(bottom, right+gap)),
		pl.place(right, top), pl.place(left, top),
	}
}

// cells is the rectangle of every cell that was computed.
func (pl *plane) cells() diagram.Rectangle {
	return diagram.Rectangle{BirthFrom: math.Inf(-1), BirthTo: math.Inf(1), DeathFrom: math.Inf(-1), DeathTo: pl.threshold}
}

// diagonal returns the ends of the part in sight of the line death = birth + gap.
func (pl *plane) diagonal(gap float64) (from, to vg.Point, inSight bool) {
	first, last := max(pl.view.XMin, pl.view.YMin-gap), min(pl.view.XMax, pl.view.YMax-gap)
	return pl.place(first, first+gap), pl.place(last, last+gap), first < last
}

func (p *page) diagonal(pl *plane) {
	if from, to, inSight := pl.diagonal(0); inSight {
		c := p.Area(pl.area)
		c.StrokeLines(draw.LineStyle{Color: p.faint, Width: 1}, []vg.Point{from, to})
	}
}

// corner draws the dashed sides of the quadrant above and left of (b, d), whose bars that cell counts.
func (p *page) corner(pl *plane, board *label.Board, b, d float64, colour color.RGBA) {
	at, style := pl.clamped(b, d), draw.LineStyle{Color: colour, Width: 1, Dashes: dashes}
	side := func(from, to vg.Point) {
		p.line(pl.area, style, from, to)
		board.Rule(from, to)
	}
	if b >= pl.view.XMin && d >= pl.view.YMin && d <= pl.view.YMax {
		side(vg.Point{X: pl.area.Min.X, Y: at.Y}, at)
	}
	if d <= pl.view.YMax && b >= pl.view.XMin && b <= pl.view.XMax {
		side(at, vg.Point{X: at.X, Y: pl.area.Max.Y})
	}
	if within(pl.area, pl.place(b, d)) {
		p.Stamp(surface.Circle, 3).At(at, colour)
	}
}
