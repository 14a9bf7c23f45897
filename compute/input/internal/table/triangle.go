package table

import (
	"fmt"
	"math"
	"slices"

	"torsionscope/compute/advice"
	"torsionscope/compute/dataset"
	"torsionscope/compute/input/internal/doubt"
	"torsionscope/compute/input/internal/file"
	"torsionscope/compute/input/internal/grid"
	"torsionscope/compute/input/internal/text"
)

// ReadLower reads the lower triangle of a matrix.
func ReadLower(s *file.Source) (*file.Result, error) { return readHalf(s, grid.Lower) }

// ReadUpper reads the upper triangle of a matrix.
func ReadUpper(s *file.Source) (*file.Result, error) { return readHalf(s, grid.Upper) }

// readHalf takes a triangle with a row on each line, one half of a square, or a list broken into lines anywhere.
func readHalf(s *file.Source, h grid.Half) (*file.Result, error) {
	t, err := Read(s)
	if err != nil {
		return nil, err
	}
	t.findIndex(s, h)
	rows := t.filledRows()
	other, ok := t.triangle()
	switch {
	case t.fitting(h) == rows:
		return t.fromRows(s, h)
	case ok && rows > 2:
		return nil, s.Offer(fmt.Errorf("the rows form the %s of a matrix", other), file.ReadAs("the "+other.String(), string(other)))
	case t.isSquare():
		g, err := t.Grid(s, nil)
		if err != nil {
			return nil, err
		}
		return h.FromSquare(s, g)
	case t.fitting(h) > 2:
		return nil, t.broken(h)
	}
	first := 0
	if t.Indexed {
		if !t.isIndexedList() {
			return nil, fmt.Errorf("the rows after their first column are neither the %s, nor a square, nor one distance each", h)
		}
		first = 1
		s.Note("column 1 skipped as an index")
	}
	list, err := t.distances(s, func(i int) (int, int) { return first, len(t.filled(i)) })
	if err != nil {
		return nil, err
	}
	return h.FromList(s, list)
}

// findIndex sets t.indexed if the first column names or numbers the rows, where they are no triangle or square with it.
func (t *Table) findIndex(s *file.Source, h grid.Half) {
	if t.Indexed || t.fitting(h) == t.filledRows() || t.isSquare() {
		return
	}
	count, named := 0, true
	for i := range t.rows {
		if len(t.filled(i)) < 2 {
			return
		}
		count, named = count+len(t.filled(i)), named && text.KindOf(t.Row(i)[0]) == text.Word
	}
	_, triangular := doubt.VerticesOfTriangle(count)
	counts := len(t.rows) > 2 && t.CountsRows(0)
	if named && len(t.rows) > 1 || t.isNamedIndex(0) {
		t.Indexed = true
		return
	}
	t.Indexed = counts && (len(t.rows) > 3 || !triangular)
	if t.Indexed {
		_, isTriangle := t.triangle()
		t.Indexed = isTriangle || t.isSquare() || t.isIndexedList()
	}
	if counts && !t.Indexed {
		s.Note("column 1 counts the rows but is read as distances (if it is an index, head it id)")
	}
}

// isIndexedList reports whether each row has one value after its index, or the rows are a vector as R prints it.
func (t *Table) isIndexedList() bool {
	for i := range t.rows {
		if len(t.filled(i)) != 2 {
			return t.fields(0)[0] == "[1]"
		}
	}
	return true
}

// broken is the error for rows that start as the triangle h but do not go on so.
func (t *Table) broken(h grid.Half) error {
	i := t.fitting(h)
	return file.LineErrorf(t.LineOf(i), "has %s, which does not continue the %s", file.Counted(t.spanLength(i), "value"), h)
}

// labelled reports whether the first column names the rows of a triangle.
func (t *Table) labelled() bool {
	last := len(t.rows) - 1
	return t.Indexed || last > 0 && text.KindOf(t.Row(0)[0]) == text.Word && text.KindOf(t.Row(last)[0]) == text.Word
}

// span returns the cells of row i between its label or leading empty cells and its trailing empty cells.
func (t *Table) span(i int) (from, to int) {
	cells := t.filled(i)
	if t.labelled() {
		from = 1
	}
	for from < len(cells) && text.KindOf(cells[from]) == text.Empty {
		from++
	}
	return from, len(cells)
}

func (t *Table) spanLength(i int) int {
	from, to := t.span(i)
	return to - from
}

// filledRows counts the rows but for a last one with only a label, which ends an upper triangle.
func (t *Table) filledRows() int {
	if last := len(t.rows) - 1; last > 0 && t.spanLength(last) == 0 {
		return last
	}
	return len(t.rows)
}

// fitting returns how many rows from the top have the lengths of the triangle h, or 0 if they stop short of its tip.
func (t *Table) fitting(h grid.Half) int {
	length, step := 1, 1
	if h == grid.Upper {
		length, step = t.spanLength(0), -1
	}
	rows := t.filledRows()
	for i := range rows {
		if t.spanLength(i) != length+i*step || t.spanLength(i) == 0 {
			return i
		}
	}
	if h == grid.Upper && length != rows {
		return 0
	}
	return rows
}

// triangle reports which half the rows form. Two rows that shrink are more likely a file cut short.
func (t *Table) triangle() (grid.Half, bool) {
	rows := t.filledRows()
	if rows > 1 && t.fitting(grid.Lower) == rows {
		return grid.Lower, true
	}
	return grid.Upper, rows > 2 && t.fitting(grid.Upper) == rows
}

func (t *Table) isSquare() bool {
	for i := range t.rows {
		if t.spanLength(i) != len(t.rows) {
			return false
		}
	}
	return true
}

// distances packs a span of each row into the front of t.cells.
func (t *Table) distances(s *file.Source, span func(i int) (from, to int)) ([]float64, error) {
	spans := make([][2]int32, len(t.rows))
	for i := range spans {
		from, to := span(i)
		spans[i] = [2]int32{int32(from), int32(to)}
	}
	list, m := t.cells[:0], grid.NewGauge(s, doubt.Largest(t.cells))
	s.Seen = nil
	for i, span := range spans {
		cells := t.Row(i)
		for j := int(span[0]); j < int(span[1]); j++ {
			if math.IsNaN(cells[j]) {
				return nil, t.notNumber(i, j)
			}
			distance, ok := m.Distance(cells[j])
			if !ok {
				return nil, m.Refuse(t.place(i, j), cells[j])
			}
			list = append(list, distance)
		}
		if err := s.Tick(len(cells)); err != nil {
			return nil, err
		}
	}
	return list, nil
}

// diagonal returns the value that every row of the triangle has on its inner edge, or NaN if they differ.
func (t *Table) diagonal(h grid.Half) float64 {
	common := math.NaN()
	for i := range t.filledRows() {
		j, to := t.span(i)
		if h == grid.Lower {
			j = to - 1
		}
		if i > 0 && t.Row(i)[j] != common {
			return math.NaN()
		}
		common = t.Row(i)[j]
	}
	return common
}

// readTriangle is fromRows, and shows the rules of doubt the rows of a triangle that may be a list of facets.
func (t *Table) readTriangle(s *file.Source, h grid.Half) (*file.Result, error) {
	var rows [][]float64
	for i := 0; i < len(t.rows) && len(t.rows) <= doubt.LargestFacet; i++ {
		rows = append(rows, slices.Clone(t.filled(i)))
	}
	r, err := t.fromRows(s, h)
	if err == nil && r.Data.Len() > len(rows) { // there is no diagonal
		s.Seen = &doubt.Table{Distances: r.Data.Matrix, Rows: len(rows), Row: func(i int) []float64 { return rows[i] }}
	}
	return r, err
}

// fromRows reads a table whose rows all fit h.
func (t *Table) fromRows(s *file.Source, h grid.Half) (*file.Result, error) {
	edge, rows, labelled := t.diagonal(h), t.filledRows(), t.labelled()
	hasDiagonal := edge == s.Diagonal() && rows > 1
	var otherwise []advice.Remedy
	if edge == 1 && s.Format == file.Detect {
		otherwise = append(otherwise, file.ReadAs("correlations", file.Correlation))
	}
	if rows < len(t.rows) && (h == grid.Lower || hasDiagonal) {
		return nil, file.LineErrorf(t.LineOf(rows), "has no distances")
	}
	for i := range rows {
		from, _ := t.span(i)
		if labelled && !t.Indexed && text.KindOf(t.Row(i)[0]) == text.Number {
			return nil, t.place(i, 0).Errorf("a number stands where other rows have a label")
		}
		if first, _ := t.span(0); h == grid.Lower && from != first {
			return nil, t.notNumber(i, min(from, first))
		}
	}
	list, err := t.distances(s, func(i int) (int, int) {
		from, to := t.span(i)
		switch {
		case hasDiagonal && h == grid.Lower:
			to--
		case hasDiagonal:
			from++
		}
		return from, to
	})
	if err != nil {
		return nil, s.Offer(err, otherwise...)
	}
	switch {
	case hasDiagonal:
		s.Note(h.String() + " with its diagonal")
	case edge > 0 && rows > 2:
		s.Note(fmt.Sprintf("%s without a diagonal, although every row has %v where one would be", h, edge), otherwise...)
	default:
		s.Note(h.String() + " without a diagonal")
	}
	reading, err := h.FromList(s, list)
	if err != nil {
		return nil, err
	}
	return reading, t.nameVertices(s, h, reading.Data, labelled)
}

// nameVertices sets the rows and labels of d. Without a diagonal, one vertex has no distances on a line of its own:
// it gets the line above or below the triangle, which is 0 if the file starts with the second vertex.
func (t *Table) nameVertices(s *file.Source, h grid.Half, d *dataset.Data, labelled bool) (err error) {
	d.Rows = t.lines()
	if labelled {
		if d.Labels, err = t.labels(s, 0); err != nil {
			return err
		}
		s.Note("column 1 used as labels")
	}
	if len(d.Rows) == d.Len() {
		return nil
	}
	var names []string
	if width := text.Width(t.Names); width >= d.Len() {
		names = t.Names[width-d.Len() : width]
	} else {
		names = make([]string, d.Len())
	}
	if h == grid.Lower {
		d.Rows = append([]int{t.LineOf(0) - 1}, d.Rows...)
		if labelled {
			d.Labels = append([]string{file.Label(names[0])}, d.Labels...)
		}
		return nil
	}
	d.Rows = append(d.Rows, t.LineOf(len(t.rows)-1)+1)
	if labelled {
		d.Labels = append(d.Labels, file.Label(names[d.Len()-1]))
	}
	return nil
}
