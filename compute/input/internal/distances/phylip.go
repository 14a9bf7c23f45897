// Package distances reads the distance matrices of PHYLIP, R, DIPHA and Ripser that are no plain tables.
package distances

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"strings"

	"torsionscope/compute/input/internal/file"
	"torsionscope/compute/input/internal/grid"
	"torsionscope/compute/input/internal/text"
)

// phylipNameSize is the width of a name in strict PHYLIP, where it may hold blanks and touch the first distance.
const phylipNameSize = 10

// A phylipRow is a name and its distances, which may run over several lines.
type phylipRow struct {
	name   string
	line   int
	values []float64
}

// A phylipLayout says which columns row i of n has.
type phylipLayout func(i, n int) (from, to int)

var phylipLayouts = []phylipLayout{
	func(i, n int) (int, int) { return 0, n },
	func(i, n int) (int, int) { return 0, i },
	func(i, n int) (int, int) { return 0, i + 1 },
	func(i, n int) (int, int) { return i, n },
	func(i, n int) (int, int) { return i + 1, n },
}

// phylipText is the rest of a file, below so many lines. A copy of it looks ahead.
type phylipText struct {
	rest string
	line int
}

// next returns the next line that is not blank, or "".
func (p *phylipText) next() (line string) {
	for p.rest != "" && strings.TrimSpace(line) == "" {
		line, p.rest, _ = strings.Cut(p.rest, "\n")
		p.line++
	}
	return strings.TrimRight(line, " \t")
}

// row reads a name, of fixed width if strict, and then lines until it has count distances.
func (p *phylipText) row(count int, strict bool) (row phylipRow, err error) {
	line := p.next()
	fields := strings.Fields(line)
	if len(fields) == 0 {
		return row, io.EOF
	}
	if first, _, cut := strings.Cut(strings.ReplaceAll(fields[0], ";", ","), ","); cut && text.IsNumber(first) {
		return row, file.LineErrorf(p.line, "starts with a list of numbers, and not with a name")
	}
	row, fields = phylipRow{name: fields[0], line: p.line}, fields[1:]
	if cut := min(len(line), phylipNameSize); strict {
		row.name, fields = strings.TrimSpace(line[:cut]), strings.Fields(line[cut:])
	}
	// Under a number for a name, short lines are more likely a table.
	const fewestWrapped = 4
	wraps := !text.IsNumber(row.name) || len(fields) >= fewestWrapped
	for {
		for _, field := range fields {
			if !text.IsNumber(field) {
				return row, file.OnLine(p.line).Errorf("%.40q is not a distance", field)
			}
			row.values = append(row.values, text.Cell(text.Parse(field, '.')))
		}
		if len(row.values) == count {
			return row, nil
		}
		if fields = strings.Fields(p.next()); len(row.values) > count || !wraps || len(fields) == 0 || !text.IsNumber(fields[0]) {
			return row, file.LineErrorf(row.line, "starts a row of %s, which should have %d", file.Counted(len(row.values), "distance"), count)
		}
	}
}

// rows reads so many of the n rows. A name ends at the first blank or, if the row does not come out so, after ten letters.
// The first rows must have 0 on the diagonal, if the layout has one.
func (layout phylipLayout) rows(p *phylipText, count, n int) (rows []phylipRow, err error) {
	for i := range count {
		from, to := layout(i, n)
		fits := func(row phylipRow) bool { return i < from || i >= to || row.values[i-from] == 0 }
		strict := *p
		row, err := p.row(to-from, false)
		if err != nil || !fits(row) {
			switch other, strictErr := strict.row(to-from, true); {
			case strictErr == nil && (fits(other) || err != nil && i >= phylipTrialRows) && strings.Trim(other.name, "0123456789.eE+- \t") != "":
				row, *p = other, strict
			case err == io.EOF:
				return nil, fmt.Errorf("the file claims %d rows, but has %d", n, i)
			case err != nil || i < phylipTrialRows:
				return nil, cmp.Or(err, file.LineErrorf(row.line, "has no 0 on the diagonal"))
			}
		}
		rows = append(rows, row)
	}
	return rows, nil
}

// phylipTrialRows is how many rows show the layout.
const phylipTrialRows = 3

// startPHYLIP reads the count of the rows, and finds their layout, which is nil if none fits. Rows of numbers alone form
// triangles of their own, so with numbers for names only the first two layouts count.
func startPHYLIP(content string) (p *phylipText, n int, layout phylipLayout) {
	n, rest, ok := file.LeadingCount(content)
	if !ok || n < 2 {
		return nil, 0, nil
	}
	p = &phylipText{rest, strings.Count(content[:len(content)-len(rest)], "\n")}
	for k, layout := range phylipLayouts {
		ahead := *p
		if rows, err := layout.rows(&ahead, min(n, phylipTrialRows), n); err == nil && (k < 2 || !text.IsNumber(rows[0].name)) {
			return p, n, layout
		}
	}
	return nil, 0, nil
}

// HasPHYLIPShape goes by the count and the first rows.
func HasPHYLIPShape(content string) bool {
	_, _, layout := startPHYLIP(content[:min(len(content), 1<<22)])
	return layout != nil
}

// ReadPHYLIP reads a square or a triangle, whose rows may be wrapped.
func ReadPHYLIP(s *file.Source) (*file.Result, error) {
	content, err := s.Text()
	if err != nil {
		return nil, err
	}
	extent := text.Measure(content, text.Blanks)
	if err := cmp.Or(s.Reserve(extent.Fields, 2*8), s.Reserve(extent.Lines, 128), s.Reserve(extent.Widest, 16)); err != nil {
		return nil, err
	}
	p, n, layout := startPHYLIP(content)
	if layout == nil {
		return nil, errors.New("the file does not start as PHYLIP's does: a count, and then a name and a row of a distance matrix, or of its triangle")
	}
	rows, err := layout.rows(p, n, n)
	if err != nil {
		return nil, err
	}
	if p.next() != "" {
		return nil, file.LineErrorf(p.line, "comes after the %d rows that the file claims", n)
	}
	g, err := grid.Array{Rows: n, Columns: n, At: func(i, j int) float64 {
		for _, at := range [][2]int{{i, j}, {j, i}} {
			if from, to := layout(at[0], n); from <= at[1] && at[1] < to {
				return rows[at[0]].values[at[1]-from]
			}
		}
		return 0
	}}.Grid(s)
	if err != nil {
		return nil, err
	}
	for _, row := range rows {
		g.Lines, g.Labels = append(g.Lines, row.line), append(g.Labels, file.Label(row.name))
	}
	g.Place = func(i, j int) file.Place {
		if from, to := layout(i, n); j < from || j >= to {
			i = j
		}
		return file.OnLine(rows[i].line)
	}
	s.Note("PHYLIP's matrix, with its names as labels")
	if s.WantsTriangle() && len(rows[0].values) == n && len(rows[n-1].values) == n {
		return grid.Half(s.Format).FromSquare(s, g)
	}
	return g.Matrix(s)
}
