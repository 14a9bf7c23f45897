package plotting

import (
	"fmt"

	"gonum.org/v1/plot/vg"

	"torsionscope/compute/diagram"
	"torsionscope/plotting/internal/label"
)

// Multiples is a small diagram for each class of fields, side by side, in a row for each degree.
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

// tiles returns the number of panels, and of their columns unless that is free.
func (m Multiples) tiles() (count, columns int) {
	shown := Scene(m).shown()
	classes := min(max(len(shown.list[0].classes), 1), mostClasses)
	if shown.several() && classes > 1 {
		columns = classes
	}
	return classes * len(shown.list), columns
}

func (m Multiples) draw(p *page, area vg.Rectangle) Frame {
	scene := Scene(m)
	shown := scene.shown()
	first := shown.list[0]
	area = p.keyRow(p.caption(area, scene.title(), p.style.beyondLimits(first.classFacts(), shown)), shown.keys(p))
	classes := first.classes[:min(len(first.classes), mostClasses)]
	if len(classes) == 0 {
		return Frame{}
	}
	count, columns := m.tiles()
	g := shown.extent.planes(count, axes{view: p.style.planeView(Viewport{}), xLabel: "birth", yLabel: "death", gutter: 44})
	if g.count == 1 {
		g.head += headingHeight
	}
	g.columns = columns
	var names []string
	for _, s := range shown.list {
		for _, class := range classes {
			name := s.className(class)
			if shown.several() {
				name = diagram.Homology(s.degree) + ": " + name
			}
			names = append(names, name)
		}
	}
	var frames []Frame
	for i, in := range p.panels(area, g) {
		s, class := shown.list[i/len(classes)], classes[i%len(classes)]
		part := scene.of(s)
		accept := func(m *mark) bool { return m.kind == 0 || s.bars[m.bar].Fields.Contains(class.Representative) }
		pl := p.drawPlane(in, shown.extentOf(s), func(pl *plane) {
			p.heading(pl.whole(), names[i], names...)
			p.diagonal(pl)
			board := label.NewBoard(pl.area, func(vg.Point) int { return label.Spare })
			p.guides(pl, part, board)
			p.marks(pl, part, board, accept)
		})
		frames = append(frames, pl.answering(part, accept))
	}
	return Frame{hit: joined(frames).hit}
}
