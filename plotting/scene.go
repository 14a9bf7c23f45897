package plotting

import (
	"torsionscope/compute/diagram"
)

// Scene is what the linked views share.
type Scene struct {
	Sheet *Sheet
	// Title goes before the degree.
	Title string
	// Scale, unless nil, is marked.
	Scale     *float64
	Selection Selection
	Viewport  Viewport
}

// Selection is a bar, a cell or, as the zero value, nothing.
type Selection struct {
	IsBar, IsCell bool
	// Bar is an index of Diagram.Bars.
	Bar int
	// Birth and Death give the cell.
	Birth, Death float64
}

// Lights reports whether the bar at an index is the one selected, or is counted in the selected cell.
func (s Selection) Lights(index int, bar diagram.Bar) bool {
	return s.IsBar && s.Bar == index || s.IsCell && bar.Counts(s.Birth, s.Death)
}

func (s Selection) lightsMark(m *mark) bool {
	return s.IsBar && uint32(int32(s.Bar)-m.bar) < uint32(m.count) || s.IsCell && diagram.Bar{Birth: m.birth, Death: m.death}.Counts(s.Birth, s.Death)
}

func (s Scene) title() string {
	if s.Title == "" {
		return diagram.Homology(s.Sheet.degree)
	}
	return s.Title + ": " + diagram.Homology(s.Sheet.degree)
}

func (s Scene) hitMark(m mark) Hit {
	return Hit{Text: s.Sheet.describe(m), Selection: Selection{IsBar: true, Bar: int(m.bar)}, Marked: true}
}
