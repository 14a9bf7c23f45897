package plotting

import (
	"fmt"

	"gonum.org/v1/plot/vg"

	"torsionscope/plotting/internal/label"
	"torsionscope/plotting/internal/surface"
)

// Multiples is a small diagram for each class of fields, side by side.
type Multiples Scene

// mostClasses bounds the panels and curves of one figure.
const mostClasses = 6

// classFacts adds to the facts what a figure of classes leaves out.
func (s *Sheet) classFacts() string {
	if len(s.classes) > mostClasses {
		return s.facts() + separator + fmt.Sprintf("the first %d of %d distinct diagrams", mostClasses, len(s.classes))
	}
	return s.facts()
}

func (m Multiples) draw(p *page, area vg.Rectangle) Frame {
	s, scene := m.Sheet, Scene(m)
	area = p.keyRow(p.caption(area, scene.title(), s.classFacts()), s.keys(p))
	classes := s.classes[:min(len(s.classes), mostClasses)]
	columns, side := 1, vg.Length(0)
	for c := 1; c <= len(classes); c++ {
		if fit := min(area.Size().X/vg.Length(c), area.Size().Y/vg.Length((len(classes)+c-1)/c)); fit >= side {
			columns, side = c, fit
		}
	}
	rows := vg.Length(max((len(classes)+columns-1)/columns, 1))
	size := vg.Point{X: min(area.Size().X/vg.Length(columns), 1.3*side), Y: min(area.Size().Y/rows, 1.3*side)}
	corner := vg.Point{X: area.Min.X + (area.Size().X-size.X*vg.Length(columns))/2, Y: area.Max.Y - (area.Size().Y-size.Y*rows)/2}
	planes, accepts := make([]*plane, len(classes)), make([]func(*mark) bool, len(classes))
	for i, class := range classes {
		top := corner.Add(vg.Point{X: size.X * vg.Length(i%columns), Y: -size.Y * vg.Length(i/columns)})
		style := surface.Bold(surface.Type(11.5, p.ink))
		p.Write(style, top.Add(vg.Point{X: 46, Y: -9}), surface.Fit(style, s.className(class), size.X-56))
		accepts[i] = func(m *mark) bool { return m.kind == 0 || s.bars[m.bar].Fields.Contains(class.Representative) }
		panel := vg.Rectangle{Min: top.Sub(vg.Point{Y: size.Y}), Max: top.Add(vg.Point{X: size.X, Y: -22})}
		planes[i] = p.drawPlane(panel, s.extent, axes{xLabel: "birth", yLabel: "death", gutter: 44}, func(pl *plane) {
			p.diagonal(pl)
			p.guides(pl, scene)
			p.marks(pl, scene, label.NewBoard(pl.area, func(vg.Point) int { return label.Spare }), accepts[i])
		})
	}
	return Frame{hit: func(at vg.Point) (Hit, vg.Point) {
		for i, pl := range planes {
			if !within(pl.whole(), at) {
				continue
			}
			if m, centre := pl.nearest(s, at, accepts[i]); m != nil {
				return scene.hitMark(*m), centre
			}
			return pl.hitCell(s, at), at
		}
		return Hit{}, at
	}}
}
