// Package table reads delimited text: its header, its margins and the roles of its columns.
package table

import (
	"cmp"
	"fmt"
	"io"
	"strings"

	"torsionscope/compute/input/internal/doubt"
	"torsionscope/compute/input/internal/file"
	"torsionscope/compute/input/internal/text"
)

// A Table is the body of a delimited file. Its rows may differ in length.
type Table struct {
	*file.Records
	Header
	// cells holds the rows one after another. A cell that is no number is a NaN that carries its text.Kind.
	cells []float64
	rows  []text.Row
	// gaps says that some cell is no number.
	gaps bool
	// rest is the file, if only its start is in the records.
	rest *io.SectionReader
}

// Read returns a table with at least one row.
func Read(s *file.Source) (*Table, error) {
	if content, err := s.Text(); err == nil && s.Rest == nil {
		restorePrinted(s, content)
	}
	r, err := file.OpenRecords(s, 0)
	if err != nil {
		return nil, err
	}
	if s.Rest != nil || strings.Contains(r.Content, "#") || strings.Contains(r.Content, "%") {
		KeepMarkedRows(r)
	}
	t := &Table{Records: r, rest: s.Rest}
	if t.Header, err = SkipHeader(s, r); err != nil {
		return nil, err
	}
	whole := s.Whole(r.Content)
	parts, err := text.Divide(whole, whole.Size(), r.Separator, s.Report)
	if err != nil {
		return nil, err
	}
	const bytesPerRow = 12 + 8 // here and in Data.Rows
	if err := cmp.Or(s.Reserve(parts.Lines, bytesPerRow), s.Reserve(parts.Fields, 8)); err != nil {
		return nil, err
	}
	r.Scan()
	body, err := parts.Read(r.Line, r.Mark, r.IsRow, s.Report)
	if err != nil || len(body.Rows) == 0 {
		return nil, cmp.Or(err, file.ErrEmpty)
	}
	t.cells, t.rows, t.gaps = body.Cells, body.Rows, body.Gaps
	if f := body.Grouped; f.Line > 0 {
		s.Note(fmt.Sprintf("thousands separators (%.40s on line %d is %v)", f.Text, f.Line, text.Cell(text.Parse(f.Text, r.Mark))))
	}
	s.NoteOddLines(body.Oddities)
	t.dropCount(s)
	t.dropSummaries(s)
	s.Seen = &doubt.Table{Rows: len(t.rows), Row: t.filled}
	return t, t.checkCommas(s)
}

// checkCommas refuses a single column with decimal commas that was split in two: no one writes the pair -0,5 or 1,05.
func (t *Table) checkCommas(s *file.Source) error {
	if s.Mark != 0 || t.Separator != ',' || t.Extent.Widest != 2 || len(t.Names) == 2 {
		return nil
	}
	var doubt *text.Field
	for i := range min(len(t.rows), sampleRows) {
		fields := t.fields(i)
		if len(fields) != 2 {
			continue
		}
		if !text.IsDigits(strings.TrimPrefix(fields[0], "-")) || !text.IsDigits(fields[1]) {
			return nil
		}
		if doubt == nil && (fields[0] == "-0" || len(fields[1]) > 1 && fields[1][0] == '0') {
			doubt = &text.Field{Line: t.LineOf(i), Column: 1, Text: fields[0] + "," + fields[1]}
		}
	}
	if doubt != nil {
		return s.AmbiguousComma(*doubt)
	}
	return nil
}

func (t *Table) Row(i int) []float64 {
	if i == 0 {
		return t.cells[:t.rows[0].End]
	}
	return t.cells[t.rows[i-1].End:t.rows[i].End]
}

// filled returns row i without the empty cells at its end.
func (t *Table) filled(i int) []float64 {
	cells := t.Row(i)
	for text.KindOf(cells[len(cells)-1]) == text.Empty {
		cells = cells[:len(cells)-1]
	}
	return cells
}

func (t *Table) LineOf(i int) int { return int(t.rows[i].Line) }

// lines returns the line of each row, for Data.Rows.
func (t *Table) lines() []int {
	lines := make([]int, len(t.rows))
	for i := range lines {
		lines[i] = t.LineOf(i)
	}
	return lines
}

// fields returns row i as written. The next call overwrites it.
func (t *Table) fields(i int) []string {
	from := int64(t.rows[i].Offset)
	if t.rest == nil {
		t.Seek(int(from), t.LineOf(i))
		t.Scan()
		return t.Fields
	}
	to := t.rest.Size()
	if i+1 < len(t.rows) {
		to = int64(t.rows[i+1].Offset)
	}
	raw := make([]byte, to-from)
	n, _ := t.rest.ReadAt(raw, from)
	record, _ := text.Decode(string(raw[:n]))
	r := text.NewScanner(record, t.Separator)
	r.IsRow = t.IsRow
	r.Scan()
	return append(r.Fields, make([]string, max(len(t.Row(i))-len(r.Fields), 0))...) // the file may have changed
}

func (t *Table) place(i, j int) file.Place { return file.Place{Line: t.LineOf(i), Column: j + 1} }

// notNumber is the error for a cell that should have been a number.
func (t *Table) notNumber(i, j int) error {
	return t.place(i, j).Errorf("%s", t.Complaint(t.fields(i)[j]))
}

// labels returns the texts of column j, which every row has.
func (t *Table) labels(s *file.Source, j int) ([]string, error) {
	texts, err := t.texts(s, []int{j})
	if err != nil {
		return nil, err
	}
	return texts[0], nil
}

// texts returns some columns as written. Every row has them.
func (t *Table) texts(s *file.Source, columns []int) ([][]string, error) {
	if err := s.Reserve(len(t.rows), 16*len(columns)); err != nil || columns == nil {
		return nil, err
	}
	texts := make([][]string, len(columns))
	for k := range texts {
		texts[k] = make([]string, len(t.rows))
	}
	for i := range t.rows {
		fields := t.fields(i)
		for k, j := range columns {
			if i > 0 && fields[j] == texts[k][i-1] {
				texts[k][i] = texts[k][i-1]
				continue
			}
			if err := s.Reserve(len(fields[j]), 1); err != nil {
				return nil, err
			}
			texts[k][i] = file.Label(fields[j])
		}
	}
	return texts, nil
}

// Width returns the number of columns, or an error if the rows disagree on it. Trailing separators do not count.
func (t *Table) Width() (int, error) {
	// The majority vote of Boyer and Moore finds the usual row, so that the odd one gets the blame.
	usual, lead, width := 0, 0, 0
	for i := range t.rows {
		width = max(width, len(t.filled(i)))
		switch {
		case len(t.filled(i)) == len(t.filled(usual)):
			lead++
		case lead == 0:
			usual, lead = i, 1
		default:
			lead--
		}
	}
	if lead == 0 {
		usual = 0
	}
	for i := range t.rows {
		if len(t.Row(usual)) < len(t.filled(i)) || len(t.Row(usual)) >= width && len(t.Row(i)) < width {
			return 0, file.LineErrorf(t.LineOf(i), "has %s, but line %d has %d", file.Counted(len(t.filled(i)), "column"), t.LineOf(usual), min(len(t.Row(usual)), width))
		}
	}
	return width, nil
}

// shortRows returns how many rows stop before the last column, and that column's number. There are none unless
// most rows reach it, for otherwise it is the long rows that are at fault.
func (t *Table) shortRows() (short, width int) {
	for i := range t.rows {
		width = max(width, len(t.filled(i)))
	}
	for i := range t.rows {
		if len(t.Row(i)) < width {
			short++
		}
	}
	if 2*short >= len(t.rows) {
		return 0, width
	}
	return short, width
}

// drop removes the rows whose cells pass a test.
func (t *Table) drop(test func(i int, cells []float64) bool) {
	cells, rows, start := t.cells[:0], t.rows[:0], int32(0)
	for i, r := range t.rows {
		if row := t.cells[start:r.End]; !test(i, row) {
			cells = append(cells, row...)
			rows = append(rows, text.Row{Line: r.Line, Offset: r.Offset, End: int32(len(cells))})
		}
		start = r.End
	}
	t.cells, t.rows = cells, rows
}
