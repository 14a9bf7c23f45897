package plotting

import (
	"cmp"
	"image/color"
	"math"
	"strconv"
	"strings"

	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"

	"torsionscope/compute/diagram"
	"torsionscope/plotting/internal/surface"
)

// HeatMap draws a symmetric matrix of distances. A click off the diagonal selects an entry.
type HeatMap struct {
	Title string
	// Facts say what was measured.
	Facts []string
	Names []string
	// Distances has a row for each name. An entry may be +Inf.
	Distances [][]float64
}

// largest returns the greatest finite distance, and whether there is an infinite one.
func (h HeatMap) largest() (most float64, infinite bool) {
	for _, row := range h.Distances {
		for _, d := range row {
			if math.IsInf(d, 1) {
				infinite = true
			} else {
				most = max(most, d)
			}
		}
	}
	return most, infinite
}

// heat is the colour of a distance that is some part of the largest. Infinity has one of its own.
func (p *page) heat(part float64) color.RGBA {
	if math.IsInf(part, 1) {
		return p.fields[1]
	}
	return p.tint(p.fields[2], 0.07+0.93*part)
}

func (h HeatMap) draw(p *page, area vg.Rectangle) Frame {
	area = p.caption(area, h.Title, strings.Join(h.Facts, separator))
	most, infinite := h.largest()
	if !p.style.NoLegend {
		p.heatKey(area, most, infinite)
		area.Min.Y += colourKeyHeight
	}
	n, style := len(h.Names), surface.Type(10.5, p.ink)
	label := func(i int) string { return h.Names[i] + "  " + strconv.Itoa(i+1) }
	var gutter vg.Length
	for i := range n {
		gutter = max(gutter, style.Width(label(i)))
	}
	gutter = min(gutter+1, 0.4*area.Size().X)
	side := min(area.Size().X-2*margin-gutter-5, area.Size().Y-factHeight-8, 90*vg.Length(n))
	if n == 0 || side <= 0 {
		return Frame{}
	}
	step := side / vg.Length(n)
	corner := vg.Point{X: area.Min.X + (area.Size().X-side+gutter+5)/2, Y: area.Max.Y - factHeight}
	gap := min(step/30, 1) * vg.Length(min(int(step/8), 1))
	for i, row := range h.Distances {
		for j, d := range row {
			top := corner.Add(vg.Point{X: step * vg.Length(j), Y: -step * vg.Length(i)})
			shade := p.heat(d / cmp.Or(most, 1))
			p.Box(vg.Rectangle{Min: top.Add(vg.Point{X: gap, Y: gap - step}), Max: top.Add(vg.Point{X: step - gap, Y: -gap})}, shade)
			if i != j {
				p.entry(top.Add(vg.Point{X: step / 2, Y: -step / 2}), step, d, shade)
			}
		}
	}
	// Where the rows are too thin for each to be named, every few are.
	name, number := style, p.factType()
	name.XAlign, number.XAlign = text.XRight, text.XCenter
	for i := 0; i < n; i += int(math.Ceil(float64(12 / step))) {
		index := "  " + strconv.Itoa(i+1)
		p.Write(name, corner.Add(vg.Point{X: -5, Y: -step * (vg.Length(i) + 0.5)}), surface.FitEnds(name, h.Names[i], gutter-name.Width(index))+index)
	}
	for j := 0; j < n; j += int(math.Ceil(float64((number.Width(strconv.Itoa(n)) + 8) / step))) {
		p.Write(number, corner.Add(vg.Point{X: step * (vg.Length(j) + 0.5), Y: factHeight / 2}), strconv.Itoa(j+1))
	}
	return Frame{hit: func(at vg.Point) (Hit, vg.Point) {
		i, j := int(math.Floor(float64((corner.Y-at.Y)/step))), int(math.Floor(float64((at.X-corner.X)/step)))
		if min(i, j) < 0 || max(i, j) >= n || i == j {
			return Hit{}, at
		}
		words := h.Names[i] + "\n" + h.Names[j] + "\ndistance " + diagram.Scale(h.Distances[i][j])
		return Hit{Text: words, Selection: Selection{IsEntry: true, Row: i, Column: j}}, at
	}}
}

// entry writes a distance on its shade, if a square of some side has room for numbers.
func (p *page) entry(at vg.Point, side vg.Length, distance float64, shade color.RGBA) {
	if side < 32 {
		return
	}
	style, words := surface.Type(10, p.ink), strings.Replace(strconv.FormatFloat(distance, 'g', 2, 64), "+Inf", "∞", 1)
	if distance >= 10 && distance < 1e5 {
		words = strconv.FormatFloat(distance, 'f', 0, 64)
	}
	style.XAlign = text.XCenter
	if contrast(shade, p.background) > contrast(shade, p.ink) {
		style.Color = p.background
	}
	if style.Width(words) <= side-2 {
		p.Write(style, at, words)
	}
}

// heatKey draws the scale of colours at the foot of an area.
func (p *page) heatKey(area vg.Rectangle, most float64, infinite bool) {
	const width = 110
	style, at := surface.Type(10.5, p.ink), area.Min.Add(vg.Point{X: margin, Y: colourKeyHeight / 2})
	write := func(words string) {
		p.Write(style, at, words)
		at.X += style.Width(words) + 6
	}
	swatch := func(width vg.Length, part float64) {
		p.Box(vg.Rectangle{Min: at.Sub(vg.Point{Y: 4}), Max: at.Add(vg.Point{X: width + 0.3, Y: 4})}, p.heat(part))
		at.X += width
	}
	write("distance  0")
	for i := range rampSteps {
		swatch(width/vg.Length(rampSteps), float64(i)/(rampSteps-1))
	}
	write("  " + diagram.Scale(most) + "  ")
	if infinite {
		swatch(10, math.Inf(1))
		write(" ∞")
	}
}
