package plotting

import (
	"image/color"

	"gonum.org/v1/plot/vg"

	"torsionscope/plotting/internal/surface"
)

// key is one line of a legend.
type key struct {
	text   string
	shape  surface.Shape
	radius vg.Length // 0 for a dashed line
	colour color.RGBA
}

const (
	markRadius  = 4.5
	noiseRadius = 1.8
	keyHeight   = 16
)

func (p *page) fieldKey(kind int, text string) key {
	return key{text, fieldShapes[kind], markRadius, p.fields[kind]}
}

// legendBox returns where a legend goes: in the bottom right corner, which a diagram leaves empty.
func (p *page) legendBox(area vg.Rectangle, keys []key) vg.Rectangle {
	style, size := surface.Type(10.5, p.ink), vg.Point{Y: keyHeight*vg.Length(len(keys)) + 6}
	for _, k := range keys {
		size.X = min(max(size.X, style.Width(k.text)+30), area.Size().X*0.9)
	}
	corner := vg.Point{X: area.Max.X - 2, Y: area.Min.Y + 6}
	return vg.Rectangle{Min: corner.Sub(vg.Point{X: size.X}), Max: corner.Add(vg.Point{Y: size.Y})}
}

// placeLegend writes the legend of some planes above them, unless there is only one and it has room under its diagonal.
// It returns what is left of the area, and the keys that are left for the corner.
func (p *page) placeLegend(area vg.Rectangle, planes tiling, keys []key) (vg.Rectangle, []key) {
	if p.style.NoLegend {
		return area, nil
	}
	data := p.panels(area, planes)[0].data
	if box := p.legendBox(data, keys).Size(); planes.count == 1 && box.X/data.Size().X+box.Y/data.Size().Y < 0.92 && data.Size().Y > 0 {
		return area, keys
	}
	return p.keyRow(area, keys), nil
}

func (p *page) legend(box vg.Rectangle, keys []key) {
	if len(keys) == 0 {
		return
	}
	p.Box(box, p.background)
	for i, k := range keys {
		p.key(vg.Point{X: box.Min.X + 12, Y: box.Max.Y - 3 - keyHeight*(vg.Length(i)+0.5)}, k, box.Size().X-26)
	}
}

func (p *page) key(at vg.Point, k key, width vg.Length) {
	style := surface.Type(10.5, p.ink)
	if k.radius == 0 {
		p.line(vg.Rectangle{Max: p.Size}, marginLine(k.colour), at.Sub(vg.Point{X: 8}), at.Add(vg.Point{X: 8}))
	} else {
		p.Stamp(k.shape, k.radius).At(at, k.colour)
	}
	p.Write(style, at.Add(vg.Point{X: 12}), surface.Fit(style, k.text, width))
}

// keyRow writes a legend across the top of an area, and returns what is left of it.
func (p *page) keyRow(area vg.Rectangle, keys []key) vg.Rectangle {
	if p.style.NoLegend {
		return area
	}
	at := vg.Point{X: area.Max.X, Y: area.Max.Y + keyHeight/2 + 2}
	for _, k := range keys {
		width := surface.Type(10.5, p.ink).Width(k.text)
		if at.X+width+12 > area.Max.X-margin {
			at = vg.Point{X: area.Min.X + margin + 6, Y: at.Y - keyHeight}
		}
		p.key(at, k, area.Size().X-40)
		at.X += width + 28
	}
	area.Max.Y = at.Y - keyHeight/2 - 4
	return area
}
