package input

import (
	"fmt"
	"math"
	"slices"

	"torsionscope/compute/input/internal/text"
)

// maySkip reports whether the format leaves it open that the rows are points, of which some can be left out.
func (s *source) maySkip() bool { return s.format == Detect || s.format == XYZ || s.wantsPoints() }

// accepts reports whether a cell of a table is a number, or a missing value whose row will be left out.
func (s *source) accepts(cell float64) bool {
	return !math.IsNaN(cell) || s.given.SkipIncomplete && s.maySkip() && kindOf(cell) != text.Word
}

// orSkip adds the way out to the error for a missing value.
func (s *source) orSkip(err error) error {
	s.offer("Skip incomplete rows", func(o *Options) { o.SkipIncomplete = true })
	return fmt.Errorf("%w; --skip-incomplete leaves out the rows with missing values", err)
}

func (s *source) noteSkipped(rows int) {
	s.note(counted(rows, "incomplete row") + " left out")
}

// dropIncomplete removes the rows that hold a NaN, if that was asked for. The others keep their numbers.
func (g *grid) dropIncomplete(s *source) error {
	first := slices.IndexFunc(g.values, math.IsNaN)
	if first < 0 || !s.given.SkipIncomplete {
		return nil
	}
	if err := s.reserve(g.rows, 16); err != nil {
		return err
	}
	width, kept := g.width(), make([]int, 0, g.rows)
	for i := range g.rows {
		if row := g.row(i); !slices.ContainsFunc(row, math.IsNaN) {
			copy(g.values[len(kept)*width:], row)
			kept = append(kept, i)
		}
	}
	if len(kept) == 0 {
		return g.place(first/width, first%width).errorf("a value is missing, as in every row; choose other columns with --columns")
	}
	s.noteSkipped(g.rows - len(kept))
	if g.lines == nil {
		g.lines = upTo(g.rows + 1)[1:]
	}
	g.rows, g.values, g.lines = len(kept), g.values[:len(kept)*width], pick(g.lines, kept)
	g.labels = pick(slices.Clone(g.labels), kept) // a column shares them
	for k, c := range g.others {
		g.others[k].Numbers, g.others[k].Texts = pick(c.Numbers, kept), pick(c.Texts, kept)
	}
	before := g.place
	g.place = func(i, j int) place { return before(kept[i], j) }
	return nil
}

// pick keeps the items at ascending indexes, in place. Nil stays nil.
func pick[T any](items []T, indexes []int) []T {
	if items == nil {
		return nil
	}
	for k, i := range indexes {
		items[k] = items[i]
	}
	return items[:len(indexes)]
}

// shortRows returns how many rows stop before the last column, and that column's number. There are none unless
// most rows reach it, for otherwise it is the long rows that are at fault.
func (t *table) shortRows() (short, width int) {
	for i := range t.rows {
		width = max(width, len(t.filled(i)))
	}
	for i := range t.rows {
		if len(t.row(i)) < width {
			short++
		}
	}
	if 2*short >= len(t.rows) {
		return 0, width
	}
	return short, width
}

// dropShortRows removes the rows that shortRows counts. With blanks for separators, a missing value leaves no other trace.
func (t *table) dropShortRows(s *source) {
	short, width := t.shortRows()
	if short == 0 {
		return
	}
	cells, rows, start := t.cells[:0], t.rows[:0], int32(0)
	for _, r := range t.rows {
		if int(r.end-start) >= width {
			cells = append(cells, t.cells[start:r.end]...)
			rows = append(rows, row{r.line, r.offset, int32(len(cells))})
		}
		start = r.end
	}
	t.cells, t.rows = cells, rows
	s.note(counted(short, "short row") + " left out")
}
