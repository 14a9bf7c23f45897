package plotting

import (
	"slices"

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
	// Sheets, unless nil, is drawn in place of Sheet by every figure but a Table.
	Sheets *Sheets
	// Lit, unless nil, lights bars beside those of the selection.
	Lit *Lit
}

// Selection is a bar, a cell, a relator, an entry of a table or, as the zero value, nothing.
type Selection struct {
	IsBar, IsCell bool
	// Bar is an index of Diagram.Bars.
	Bar int
	// Birth and Death give the cell.
	Birth, Death float64
	// Degree says which of the Sheets of a scene holds it. Without Sheets it is neither set nor read.
	Degree int
	// A relator is given by its index as the Row, and an entry by its Row and Column.
	IsRelator, IsEntry bool
	Row, Column        int
}

// Lit is a set of bars in any degrees. It must not change once it is in a scene.
type Lit struct {
	// Bars holds, under a degree k, indexes of Diagram.Bars(k).
	Bars map[int][]int
}

// Lights reports whether the bar at an index is the one selected, or is counted in the selected cell.
func (s Selection) Lights(index int, bar diagram.Bar) bool {
	return s.IsBar && s.Bar == index || s.IsCell && bar.Counts(s.Birth, s.Death)
}

// lights reports whether a mark of the scene's Sheet is selected or lit.
func (s *Scene) lights(m *mark) bool {
	holds, chosen := func(bar int) bool { return bar >= int(m.bar) && bar < int(m.bar+m.count) }, &s.Selection
	return chosen.IsBar && holds(chosen.Bar) ||
		chosen.IsCell && diagram.Bar{Birth: m.birth, Death: m.death}.Counts(chosen.Birth, chosen.Death) ||
		s.Lit != nil && slices.ContainsFunc(s.Lit.Bars[s.Sheet.degree], holds)
}

// shown returns the degrees to draw.
func (s Scene) shown() *Sheets {
	if s.Sheets != nil {
		return s.Sheets
	}
	return s.Sheet.alone
}

// of returns the part of the scene that concerns one of the sheets shown.
func (s Scene) of(sheet *Sheet) Scene {
	if s.Sheets != nil && s.Selection.Degree != sheet.degree {
		s.Selection = Selection{}
	}
	s.Sheet = sheet
	return s
}

func (s Scene) title() string {
	if s.Title == "" {
		return s.shown().name()
	}
	return s.Title + ": " + s.shown().name()
}

// inDegree completes a hit on the scene's Sheet.
func (s Scene) inDegree(hit Hit) Hit {
	if s.Sheets != nil && hit.Selection != (Selection{}) {
		hit.Selection.Degree = s.Sheet.degree
	}
	return hit
}

func (s Scene) hitMark(m mark) Hit {
	return s.inDegree(Hit{Text: s.Sheet.describe(m), Selection: Selection{IsBar: true, Bar: int(m.bar)}, Marked: true})
}
