package plotting

import (
	"cmp"
	"fmt"
	"math"
	"math/big"
	"slices"

	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"

	"torsionscope/compute/diagram"
	"torsionscope/plotting/internal/surface"
)

// Column is a column of the table of bars.
type Column int

// The columns. The zero value is the one that a table is sorted by at first.
const (
	Persistence Column = iota
	Birth
	Death
	Fields
)

// Columns lists the columns from left to right.
func Columns() []Column { return []Column{Birth, Death, Persistence, Fields} }

// String returns the heading of the column.
func (c Column) String() string { return [...]string{"Persistence", "Birth", "Death", "Fields"}[c] }

// Order is a way to sort the table. Unless Reversed, long bars, early scales and field-dependent bars come first.
type Order struct {
	By       Column
	Reversed bool
}

// Sorted returns the indexes, in Diagram.Bars, of the bars that exist in a field that is not hidden.
func (s *Sheet) Sorted(o Order) []int {
	var shown []int
	for _, m := range s.marks {
		for i := range m.count {
			shown = append(shown, int(m.bar+i))
		}
	}
	slices.SortFunc(shown, func(i, j int) int {
		a, b := &s.bars[i], &s.bars[j]
		longer := cmp.Or(cmp.Compare(s.diagram.Persistence(*b), s.diagram.Persistence(*a)), i-j)
		switch o.By {
		case Birth:
			return i - j
		case Death:
			return cmp.Or(cmp.Compare(a.Death, b.Death), longer)
		case Fields:
			x, y := a.Fields.Members(), b.Fields.Members()
			return cmp.Or(min(len(y), 1)-min(len(x), 1), slices.CompareFunc(x, y, (*big.Int).Cmp), longer)
		}
		return longer
	})
	if o.Reversed {
		slices.Reverse(shown)
	}
	return shown
}

// Len returns the number of bars in Diagram.Bars.
func (s *Sheet) Len() int { return len(s.bars) }

// Bar returns the bar at an index of Diagram.Bars.
func (s *Sheet) Bar(index int) diagram.Bar { return s.bars[index] }

// Cell returns the text of the bar at an index in one column.
func (s *Sheet) Cell(index int, c Column) string {
	bar := s.bars[index]
	value := bar.Birth
	switch c {
	case Fields:
		return s.fieldsName(bar.Fields)
	case Death:
		value = bar.Death
		if bar.CutOff {
			value = s.diagram.Threshold
		}
	case Persistence:
		value = s.diagram.Persistence(bar)
	}
	switch {
	case bar.CutOff && c != Birth:
		return fmt.Sprintf("> %.6g", value)
	case math.IsInf(value, 1):
		return "∞"
	}
	return fmt.Sprintf("%.6g", value)
}

// Table lists as many bars as fit.
type Table struct {
	Scene
	Order Order
}

// fit returns the size of type and the left edge of each column, at which the rows of some bars fit a width if they can.
func (t Table) fit(bars []int, width vg.Length) (size vg.Length, lefts []vg.Length) {
	for size = 10.5; ; size -= 0.5 {
		style, right := surface.Type(size, rgb(0)), vg.Length(0)
		lefts = nil
		for _, c := range Columns() {
			need := surface.Bold(style).Width(c.String())
			for _, index := range bars {
				need = max(need, style.Width(t.Sheet.Cell(index, c)))
			}
			lefts, right = append(lefts, right), right+need+0.8*size
		}
		if right <= width || size <= surface.SmallestType {
			for i := range lefts {
				lefts[i] += max(width-right, 0) * vg.Length(i) / 4.8
			}
			return size, lefts
		}
	}
}

const tableRow = 18

// height returns how much the table would fill under the top of an area, with all its bars.
func (t Table) height(area vg.Rectangle) vg.Length {
	t.Sheets = nil
	return captionHeight(captionLines(area, t.title(), t.Sheet.facts())) + tableRow*vg.Length(len(t.Sheet.Sorted(t.Order))+2)
}

func (t Table) draw(p *page, area vg.Rectangle) Frame {
	t.Sheets = nil
	s, shown := t.Sheet, t.Sheet.Sorted(t.Order)
	area = p.caption(area, t.title(), s.facts())
	count := min(len(shown), max(int(area.Size().Y/tableRow)-2, 0))
	size, lefts := t.fit(shown[:count], area.Size().X-2*margin-6)
	write := func(line int, style text.Style, cell func(Column) string) {
		top := vg.Point{X: area.Min.X + margin, Y: area.Max.Y - tableRow*vg.Length(line)}
		if line%2 == 0 {
			p.Box(vg.Rectangle{Min: top.Sub(vg.Point{Y: tableRow}), Max: vg.Point{X: area.Max.X - margin, Y: top.Y}}, p.tint(p.faint, 0.09))
		}
		for i, c := range Columns() {
			at := top.Add(vg.Point{X: 6 + lefts[i], Y: -tableRow / 2})
			p.Write(style, at, surface.Fit(style, cell(c), area.Max.X-margin-at.X))
		}
	}
	write(0, surface.Bold(surface.Type(size, p.ink)), Column.String)
	for line, index := range shown[:count] {
		write(line+1, surface.Type(size, p.ink), func(c Column) string { return s.Cell(index, c) })
	}
	if count < len(shown) {
		at := vg.Point{X: area.Min.X + margin + 6, Y: area.Max.Y - tableRow*(vg.Length(count)+1.5)}
		p.Write(surface.Type(size, p.faint), at, fmt.Sprintf("and %d more", len(shown)-count))
	}
	return Frame{}
}
