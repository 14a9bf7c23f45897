package input

import (
	"cmp"
	"errors"
	"fmt"
	"strings"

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

// phylipRows returns the count that starts a text and up to limit rows, with names of fixed width if strict.
// A line that starts with a number goes on with the row before it, unless the first name is a number too.
func phylipRows(content string, strict bool, limit int) (n int, rows []phylipRow, err error) {
	n, rest, ok := leadingCount(content)
	if !ok {
		return 0, nil, onLine(1).errorf("a PHYLIP matrix starts with the number of its rows")
	}
	line, numbered := strings.Count(content[:len(content)-len(rest)], "\n"), false
	for row := range strings.Lines(rest) {
		line++
		fields := strings.Fields(row)
		if len(fields) == 0 {
			continue
		}
		if rows == nil {
			numbered = isNumber(fields[0])
		}
		if numbered || !isNumber(fields[0]) {
			if len(rows) == limit {
				break
			}
			name := fields[0]
			fields = fields[1:]
			if strict {
				cut := min(len(row), phylipNameSize)
				name, fields = strings.TrimSpace(row[:cut]), strings.Fields(row[cut:])
			}
			rows = append(rows, phylipRow{name: name, line: line})
		}
		last := &rows[len(rows)-1]
		for _, field := range fields {
			value, kind := text.Parse(field, '.')
			if kind != text.Number {
				return 0, nil, onLine(line).errorf("%.40q is not a distance", field)
			}
			last.values = append(last.values, value)
		}
	}
	return n, rows, nil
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

// fits reports whether a row has the right length, and 0 on the diagonal if it has one.
func (layout phylipLayout) fits(row phylipRow, i, n int) bool {
	from, to := layout(i, n)
	return len(row.values) == to-from && (i < from || i >= to || row.values[i-from] == 0)
}

// findPHYLIPLayout goes by the first three rows. Rows of numbers alone form triangles of their own, so with numbers
// for names only the first two layouts count.
func findPHYLIPLayout(content string) (layout phylipLayout, strict, ok bool) {
	for _, strict := range []bool{false, true} {
		n, rows, err := phylipRows(content, strict, 3)
		if err != nil || len(rows) < 2 || len(rows) > n {
			continue
		}
		for k, layout := range phylipLayouts {
			fits := k < 2 || !isNumber(rows[0].name)
			for i, row := range rows {
				fits = fits && layout.fits(row, i, n)
			}
			if fits {
				return layout, strict, true
			}
		}
	}
	return nil, false, false
}

func hasPHYLIPShape(content string) bool {
	_, _, ok := findPHYLIPLayout(content[:min(len(content), 1<<22)])
	return ok
}

func readPHYLIP(s *source) (*Reading, error) {
	content, err := s.text()
	if err != nil {
		return nil, err
	}
	extent := text.Measure(content, text.Blanks)
	if err := cmp.Or(s.reserve(extent.Fields, 2*8), s.reserve(extent.Lines, 128), s.reserve(extent.Widest, 16)); err != nil {
		return nil, err
	}
	layout, strict, ok := findPHYLIPLayout(content)
	n, rows, err := phylipRows(content, strict, -1)
	if err != nil && ok && !strict { // a later name may be the first with a blank
		n, rows, err = phylipRows(content, true, -1)
	}
	switch {
	case err != nil:
		return nil, err
	case !ok:
		return nil, errors.New("the first rows are not a name and then a row of a distance matrix, or of its triangle")
	case len(rows) != n:
		return nil, fmt.Errorf("the file claims %d rows, but has %d", n, len(rows))
	}
	for i, row := range rows {
		if from, to := layout(i, n); len(row.values) != to-from {
			return nil, lineErrorf(row.line, "starts a row of %s, which should have %d", counted(len(row.values), "distance"), to-from)
		}
	}
	g, err := array{n, n, func(i, j int) float64 {
		for _, at := range [][2]int{{i, j}, {j, i}} {
			if from, to := layout(at[0], n); from <= at[1] && at[1] < to {
				return rows[at[0]].values[at[1]-from]
			}
		}
		return 0
	}}.grid(s)
	if err != nil {
		return nil, err
	}
	for _, row := range rows {
		g.lines, g.labels = append(g.lines, row.line), append(g.labels, label(row.name))
	}
	g.place = func(i, j int) place {
		if from, to := layout(i, n); j < from || j >= to {
			i = j
		}
		return onLine(rows[i].line)
	}
	s.note("PHYLIP's matrix, with its names as labels")
	if s.wantsTriangle() && len(rows[0].values) == n && len(rows[n-1].values) == n {
		return half(s.format).fromSquare(s, g)
	}
	return g.matrix(s)
}
