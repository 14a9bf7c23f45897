package plotting

import (
	"slices"
	"strings"

	"gonum.org/v1/plot/vg"

	"torsionscope/plotting/internal/surface"
)

const (
	headingHeight = 19
	panelGap      = 14
)

// tiling arranges panels of one size on common axes. Only those at its left and at its foot name the axes.
type tiling struct {
	axes
	count int
	// columns is 0 for as many as make the panels largest.
	columns int
	// square keeps the panels nearly so.
	square bool
	// head is the room above the data of each panel.
	head vg.Length
}

// panel is a pair of axes with the place of its data.
type panel struct {
	axes
	data vg.Rectangle
}

// panels lays out a tiling in an area, row by row.
func (p *page) panels(area vg.Rectangle, g tiling) []panel {
	whole := p.dataArea(area, g.axes)
	fit := func(columns int) (size vg.Point, rows int) {
		rows = (g.count + columns - 1) / columns
		size = whole.Size().Add(vg.Point{X: panelGap, Y: panelGap / 2})
		return vg.Point{X: size.X/vg.Length(columns) - panelGap, Y: size.Y/vg.Length(rows) - panelGap/2 - g.head}, rows
	}
	columns := g.columns
	if columns == 0 {
		var side vg.Length
		for c := 1; c <= g.count; c++ {
			if size, _ := fit(c); c == 1 || min(size.X, size.Y) >= side {
				columns, side = c, min(size.X, size.Y)
			}
		}
	}
	size, rows := fit(columns)
	spare := size
	if g.square && g.count > 1 {
		size = vg.Point{X: min(size.X, 1.9*size.Y), Y: min(size.Y, 1.4*size.X)}
	}
	spare = spare.Sub(size)
	corner := vg.Point{X: whole.Min.X + spare.X*vg.Length(columns)/2, Y: whole.Max.Y - g.head - spare.Y*vg.Length(rows)/2}
	panels := make([]panel, g.count)
	for i := range panels {
		top := corner.Add(vg.Point{X: (size.X + panelGap) * vg.Length(i%columns), Y: -(size.Y + g.head + panelGap/2) * vg.Length(i/columns)})
		panels[i] = panel{g.axes, vg.Rectangle{Min: top.Sub(vg.Point{Y: size.Y}), Max: top.Add(vg.Point{X: size.X})}}
		panels[i].bareX, panels[i].bareY = i+columns < g.count, i%columns > 0
	}
	return panels
}

// heading names a panel, above an area, in type that also suits the names of the others.
func (p *page) heading(area vg.Rectangle, name string, others ...string) {
	style := surface.Bold(surface.Type(11.5, p.ink))
	if slices.ContainsFunc(others, func(name string) bool { return style.Width(name) > area.Size().X }) {
		style = surface.Type(surface.SmallestType, p.ink)
	}
	if style.Width(name) > area.Size().X+panelGap/2 { // cut short, it would say the opposite
		name = strings.NewReplacer("every field but", "not", "every chosen field but", "not").Replace(name)
	}
	p.Write(style, vg.Point{X: area.Min.X + 2, Y: area.Max.Y + headingHeight/2 + 1}, surface.Fit(style, name, area.Size().X+panelGap/2))
}

// joined returns the frame of panels that move as one.
func joined(frames []Frame) Frame {
	if len(frames) == 0 {
		return Frame{}
	}
	whole := frames[0]
	for _, f := range frames {
		whole.panels = append(whole.panels, f.area)
	}
	whole.hit = func(at vg.Point) (Hit, vg.Point) {
		for _, f := range frames {
			if hit, mark := f.hit(at); hit.Text != "" {
				return hit, mark
			}
		}
		return Hit{}, at
	}
	return whole
}

// near returns the frame of the panel that is nearest to a position.
func (f Frame) near(p Position) Frame {
	at := f.point(p)
	distance := func(r vg.Rectangle) vg.Length {
		return max(r.Min.X-at.X, at.X-r.Max.X, r.Min.Y-at.Y, at.Y-r.Max.Y)
	}
	for _, area := range f.panels {
		if distance(area) < distance(f.area) {
			f.area = area
		}
	}
	return f
}
