package plotting

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"sort"
	"strings"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"torsionscope/compute/diagram"
)

// Betti draws the Betti number against the scale, with a curve for each class of fields.
// Several degrees stand one under another.
type Betti Scene

// curve is a step function, by ascending scale.
type curve []step

type step struct {
	scale float64
	value int
}

func (c curve) at(scale float64) int {
	if i := sort.Search(len(c), func(i int) bool { return c[i].scale > scale }); i > 0 {
		return c[i-1].value
	}
	return 0
}

func (s *Sheet) traceCurves() []curve {
	curves := make([]curve, min(len(s.classes), mostClasses))
	for i := range curves {
		var changes curve
		for _, bar := range s.bars {
			if bar.Fields.Contains(s.classes[i].Representative) {
				changes = append(changes, step{bar.Birth, 1}, step{bar.Death, -1})
			}
		}
		slices.SortFunc(changes, func(a, b step) int { return cmp.Compare(a.scale, b.scale) })
		value := 0
		for j, c := range changes {
			value += c.value
			if !math.IsInf(c.scale, 1) && (j+1 == len(changes) || changes[j+1].scale > c.scale) {
				curves[i] = append(curves[i], step{c.scale, value})
			}
		}
	}
	return curves
}

// bettiHeight is linear up to 4 and logarithmic above, so that 1 and 2 stay apart beside a peak of thousands.
func bettiHeight(value int) float64 {
	if value <= 4 {
		return float64(value)
	}
	return 4 + 1.5*math.Log(float64(value)/4)
}

func (b Betti) draw(p *page, area vg.Rectangle) Frame {
	scene := Scene(b)
	shown := scene.shown()
	first, highest := shown.list[0], 2
	var keys []key
	for i := range first.curves() {
		keys = append(keys, key{text: first.className(first.classes[i]), shape: fieldShapes[2], radius: markRadius, colour: p.fields[classKind(i)]})
	}
	for _, s := range shown.list {
		for _, c := range s.curves() {
			for _, step := range c {
				highest = max(highest, step.value)
			}
		}
	}
	home, facts := shown.extent.home(), first.classFacts()
	home.YMin, home.YMax = -0.04*bettiHeight(highest), 1.05*bettiHeight(highest)
	g := tiling{count: len(shown.list), columns: 1}
	g.axes = axes{view: p.style.scaleView(b.Viewport, home), xLabel: "scale" + first.unit(), yLabel: "Betti number", yTicks: bettiTicks(highest, home, area.Size().Y), gutter: 52}
	if highest > 4 {
		facts += separator + "logarithmic above 4"
	}
	if shown.several() {
		g.head = headingHeight
	}
	var frames []Frame
	for i, in := range p.panels(p.keyRow(p.caption(area, scene.title(), facts), keys), g) {
		in.yTicks = bettiTicks(highest, in.view, in.data.Size().Y)
		if shown.several() {
			in.yLabel = "β" + strings.TrimPrefix(diagram.Homology(shown.list[i].degree), "H")
		}
		frames = append(frames, p.bettiPanel(in, scene.of(shown.list[i])))
	}
	return joined(frames)
}

func (p *page) bettiPanel(in panel, b Scene) Frame {
	s, curves := b.Sheet, b.Sheet.curves()
	f := p.plotPanel(in, func(f Frame) {
		if b.shown().several() {
			p.heading(f.area, diagram.Homology(s.degree))
		}
		p.scaleLine(f, b.Scale)
		// Each curve is thinner than those under it, so that all show where they agree.
		for i, c := range curves {
			width := 1.5 + vg.Length(len(curves)-1-i)*max(2.2/vg.Length(max(len(curves)-2, 1)), 1.1)
			p.line(f.area, draw.LineStyle{Color: p.fields[classKind(i)], Width: width}, c.trace(f, s.diagram.Threshold)...)
		}
	})
	f.hit = func(at vg.Point) (Hit, vg.Point) {
		t, _ := f.value(at)
		if !within(f.area, at) || t > s.diagram.Threshold {
			return Hit{}, at
		}
		lines := []string{fmt.Sprintf("at %.5g", t)}
		for i, c := range curves {
			lines = append(lines, fmt.Sprintf("%d over %s", c.at(t), s.className(s.classes[i])))
		}
		return b.inDegree(Hit{Text: strings.Join(lines, "\n"), Selection: Selection{IsCell: true, Birth: t, Death: t}}), at
	}
	return f
}

// classKind gives the first two classes the colours that their bars usually have.
func classKind(i int) int {
	if i < 2 {
		return 2 - i
	}
	return i + 1
}

// bettiTicks leaves out those that would crowd an axis of some length.
func bettiTicks(highest int, view Viewport, length vg.Length) (ticks plot.ConstantTicks) {
	values := []int{0, 1, 2, 3, 4}
	for decade := 10; decade <= highest; decade *= 10 {
		values = append(values, decade, 3*decade)
	}
	for _, v := range values {
		if v == 0 || (bettiHeight(v)-ticks[len(ticks)-1].Value)*float64(length) >= 11*(view.YMax-view.YMin) {
			ticks = append(ticks, plot.Tick{Value: bettiHeight(v), Label: fmt.Sprint(v)})
		}
	}
	return ticks
}

// trace returns the polyline of the curve, with the steps of each half point drawn as one upright stroke.
func (c curve) trace(f Frame, threshold float64) []vg.Point {
	end := min(f.view.XMax, threshold)
	i := sort.Search(len(c), func(i int) bool { return c[i].scale > f.view.XMin })
	level := c.at(f.view.XMin)
	place := func(scale float64, value int) vg.Point { return f.place(scale, bettiHeight(value)) }
	points := []vg.Point{place(f.view.XMin, level)}
	sliver := (f.view.XMax - f.view.XMin) / float64(2*f.area.Size().X)
	for i < len(c) && c[i].scale <= end {
		scale, before, least, most := c[i].scale, level, level, level
		for ; i < len(c) && c[i].scale <= scale+sliver; i++ {
			level, least, most = c[i].value, min(least, c[i].value), max(most, c[i].value)
		}
		for _, value := range slices.Compact([]int{before, least, most, level}) {
			points = append(points, place(scale, value))
		}
	}
	return append(points, place(end, level))
}
