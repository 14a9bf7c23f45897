package plotting

import (
	"image/color"
	"math"
	"slices"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"torsionscope/plotting/internal/surface"
)

// Barcode draws a line for each bar. Those that depend on the field come first, and the noise is packed last.
// Several degrees stand one under another.
type Barcode Scene

func (b Barcode) draw(p *page, area vg.Rectangle) Frame {
	scene := Scene(b)
	shown := scene.shown()
	s, keys := shown.list[0], shown.keys(p)
	facts := s.facts()
	if shown.extent.cutOff != nil {
		facts += separator + "▷ cut off"
	}
	if shown.extent.forever != nil {
		facts += separator + "▶ never dies"
	}
	if !shown.several() { // the headings name the rest
		keys = slices.DeleteFunc(keys, func(k key) bool { return k.shape == surface.Circle })
	}
	area = p.keyRow(p.caption(area, scene.title(), facts), keys)
	home := shown.extent.home()
	home.YMin, home.YMax = -0.01, 1
	a := axes{view: p.style.scaleView(b.Viewport, home), xLabel: "scale" + s.unit(), yTicks: plot.ConstantTicks{}, gutter: 12}
	var stack []stacked
	f := p.plot(area, a, func(f Frame) {
		stack = shown.stack(f.area.Size().Y)
		for i := range stack {
			p.bars(&f, scene.of(stack[i].sheet), &stack[i])
		}
		p.scaleLine(f, b.Scale)
		for i := range stack {
			p.blockHeading(&f, &stack[i], shown.several())
		}
	})
	f.hit = func(at vg.Point) (Hit, vg.Point) {
		_, y := f.value(at)
		in := slices.IndexFunc(stack, func(b stacked) bool { return y <= b.start && (b.start-y)/b.each < float64(len(b.marks)) })
		if !within(f.area, at) || in < 0 {
			return Hit{}, at
		}
		b := &stack[in]
		i := int((b.start - y) / b.each)
		from, to := f.clamped(b.marks[i].birth, b.middle(i)), f.clamped(b.marks[i].death, b.middle(i))
		if at.X < from.X-reach || at.X > to.X+reach {
			return Hit{}, at
		}
		return scene.of(b.sheet).hitMark(*b.marks[i]), vg.Point{X: min(max(at.X, from.X), to.X), Y: from.Y}
	}
	return f
}

// blockHeading writes a heading just above its bars, unless it would reach those of the block before.
// That of a degree is bold, and has a rule beside it.
func (p *page) blockHeading(f *Frame, b *stacked, ofDegree bool) {
	if b.heading == "" {
		return
	}
	foot, room := f.place(0, b.start).Y, f.place(0, b.top).Y-f.place(0, b.start).Y
	at, style := vg.Point{X: f.area.Min.X + 6, Y: foot + min(room/2, 8)}, surface.Type(10.5, p.faint)
	p.cramped = p.cramped || room < leastHeading
	if room < leastHeading || !within(f.area, at) {
		return
	}
	if ofDegree {
		style = surface.Bold(surface.Type(11.5, p.ink))
		rule := draw.LineStyle{Color: p.tint(p.faint, 0.35), Width: 0.6}
		p.line(f.area, rule, at.Add(vg.Point{X: style.Width(b.heading) + 6}), vg.Point{X: f.area.Max.X, Y: at.Y})
	}
	p.writeOn(p.background, style, at, surface.Fit(style, b.heading, f.area.Max.X+12-at.X))
}

// thinnestBar is the least height that still prints.
const thinnestBar = 0.45

// bars draws those of a block. The mark at a birth keeps to its row. Where rows are thin, only every few have an arrowhead.
func (p *page) bars(f *Frame, s Scene, b *stacked) {
	row := f.place(0, b.start).Y - f.place(0, b.start-b.each).Y
	radius, lastHead := min(0.42*row, 5), vg.Length(math.Inf(1))
	for i, m := range b.marks {
		middle, end := b.middle(i), m.death
		if m.cutOff {
			end = s.Sheet.diagram.Threshold
		}
		if middle < f.view.YMin || middle > f.view.YMax || m.birth > f.view.XMax || end < f.view.XMin {
			continue
		}
		from, to := f.clamped(m.birth, middle), f.clamped(end, middle)
		half, colour, marked := min(0.35*row, 3), p.fields[m.kind], m.kind > 0 && radius >= 2
		if m.noise {
			colour = p.noiseColour()
		} else if marked {
			half = 0.55 * radius
		}
		if s.lights(m) {
			rim := vg.Point{X: 3, Y: half + min(half, 3) + 0.5}
			p.Box(vg.Rectangle{Min: from.Sub(rim), Max: to.Add(rim)}, p.tint(p.highlight, 0.6))
		}
		p.Box(vg.Rectangle{Min: from.Sub(vg.Point{Y: max(half, thinnestBar/2)}), Max: to.Add(vg.Point{Y: max(half, thinnestBar/2)})}, colour)
		if marked && m.birth >= f.view.XMin {
			p.Stamp(fieldShapes[m.kind], radius).At(from, colour)
		}
		if size := max(radius, 2.5); math.IsInf(m.death, 1) && (radius >= 2 || lastHead-to.Y >= 2*size) {
			p.barHead(to, size, colour, m.cutOff)
			lastHead = to.Y
		}
	}
}

// barHead ends a bar that has no death. It is hollow if the bar is cut off.
func (p *page) barHead(end vg.Point, size vg.Length, colour color.RGBA, cutOff bool) {
	head := []vg.Point{end.Add(vg.Point{X: 1, Y: size}), end.Add(vg.Point{X: 2*size + 1}), end.Add(vg.Point{X: 1, Y: -size})}
	if cutOff {
		p.line(vg.Rectangle{Max: p.Size}, draw.LineStyle{Color: colour, Width: 1}, append(head, head[0])...)
	} else {
		p.Polygons(colour, head)
	}
}

// scaleLine marks the scale in a figure that has it across.
func (p *page) scaleLine(f Frame, scale *float64) {
	if scale != nil && *scale >= f.view.XMin && *scale <= f.view.XMax {
		p.line(f.area, draw.LineStyle{Color: p.faint, Width: 1, Dashes: dashes}, f.clamped(*scale, f.view.YMin), f.clamped(*scale, f.view.YMax))
	}
}
