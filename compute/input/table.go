package input

import (
	"fmt"
	"math"
	"strings"

	"torsionscope/compute/input/internal/text"
)

// A table is the body of a delimited file. Its rows may differ in length.
type table struct {
	*records
	header
	// cells holds the rows one after another. A cell that is no number is a NaN that carries its text.Kind.
	cells []float64
	rows  []row
}

// A row locates a record in the file and the end of its cells. maxFileSize keeps these within int32.
type row struct{ line, offset, end int32 }

// cell packs the result of text.Parse into one float64.
func cell(value float64, kind text.Kind) float64 {
	if kind == text.Number {
		return value
	}
	const quietNaN = 0x7ff8 << 48
	return math.Float64frombits(quietNaN | uint64(kind))
}

func kindOf(cell float64) text.Kind {
	if !math.IsNaN(cell) {
		return text.Number
	}
	return text.Kind(math.Float64bits(cell))
}

// readTable returns a table with at least one row.
func readTable(s *source) (*table, error) {
	if content, err := s.text(); err == nil {
		restorePrinted(s, content)
	}
	r, err := openRecords(s, 0)
	if err != nil {
		return nil, err
	}
	r.keepMarkedRows()
	t := &table{records: r}
	if t.header, err = skipHeader(s, r); err != nil {
		return nil, err
	}
	const bytesPerRow = 12 + 8 // here and in Data.Rows
	if err := s.reserve(r.extent.Lines, bytesPerRow); err != nil {
		return nil, err
	}
	if err := s.reserve(r.extent.Fields, 8); err != nil {
		return nil, err
	}
	t.cells, t.rows = make([]float64, 0, r.extent.Fields), make([]row, 0, r.extent.Lines)
	grouped := false
	for r.Scan() {
		for _, field := range r.Fields {
			value, kind := text.Parse(field, r.mark)
			t.cells = append(t.cells, cell(value, kind))
			if !grouped && math.Abs(value) >= 1000 && strings.IndexByte(field, r.otherMark()) >= 0 {
				grouped = true
				s.note(fmt.Sprintf("thousands separators (%.40s on line %d is %v)", field, r.Line, value))
			}
		}
		t.rows = append(t.rows, row{int32(r.Line), int32(r.Offset), int32(len(t.cells))})
		if err := s.advance(len(r.Fields), r.Offset, len(r.content)); err != nil {
			return nil, err
		}
	}
	r.noteOddLines(s)
	t.dropCount(s)
	t.dropSummaries(s)
	return t, t.checkCommas(s)
}

// checkCommas refuses a single column with decimal commas that was split in two: no one writes the pair -0,5 or 1,05.
func (t *table) checkCommas(s *source) error {
	if s.mark != 0 || t.separator != ',' || t.extent.Widest != 2 || len(t.names) == 2 {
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
			doubt = &text.Field{Line: t.line(i), Column: 1, Text: fields[0] + "," + fields[1]}
		}
	}
	if doubt != nil {
		return s.ambiguousComma(*doubt)
	}
	return nil
}

func (t *table) row(i int) []float64 {
	if i == 0 {
		return t.cells[:t.rows[0].end]
	}
	return t.cells[t.rows[i-1].end:t.rows[i].end]
}

// filled returns row i without the empty cells at its end.
func (t *table) filled(i int) []float64 {
	cells := t.row(i)
	for kindOf(cells[len(cells)-1]) == text.Empty {
		cells = cells[:len(cells)-1]
	}
	return cells
}

func (t *table) line(i int) int { return int(t.rows[i].line) }

// lines returns the line of each row, for Data.Rows.
func (t *table) lines() []int {
	lines := make([]int, len(t.rows))
	for i := range lines {
		lines[i] = t.line(i)
	}
	return lines
}

// fields returns row i as written. The next call overwrites it.
func (t *table) fields(i int) []string {
	t.Seek(int(t.rows[i].offset), t.line(i))
	t.Scan()
	return t.Fields
}

func (t *table) place(i, j int) place { return place{line: t.line(i), column: j + 1} }

// notNumber is the error for a cell that should have been a number.
func (t *table) notNumber(i, j int) error {
	return t.place(i, j).errorf("%s", t.complaint(t.fields(i)[j]))
}

// labels returns the texts of column j, which every row has.
func (t *table) labels(s *source, j int) ([]string, error) {
	texts, err := t.texts(s, []int{j})
	if err != nil {
		return nil, err
	}
	return texts[0], nil
}

// texts returns some columns as written. Every row has them.
func (t *table) texts(s *source, columns []int) ([][]string, error) {
	if err := s.reserve(len(t.rows), 16*len(columns)); err != nil || columns == nil {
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
			if err := s.reserve(len(fields[j]), 1); err != nil {
				return nil, err
			}
			texts[k][i] = label(fields[j])
		}
	}
	return texts, nil
}

// width returns the number of columns, or an error if the rows disagree on it. Trailing separators do not count.
func (t *table) width() (int, error) {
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
		if len(t.row(usual)) < len(t.filled(i)) || len(t.row(usual)) >= width && len(t.row(i)) < width {
			return 0, lineErrorf(t.line(i), "has %s, but line %d has %d", counted(len(t.filled(i)), "column"), t.line(usual), min(len(t.row(usual)), width))
		}
	}
	return width, nil
}
