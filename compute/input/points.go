package input

import (
	"fmt"

	"torsionscope/compute/dataset"
)

func readPointCloud(s *source) (*result, error) {
	t, err := readTable(s)
	if err != nil {
		return nil, err
	}
	return t.points(s, nil)
}

// points reads each row, or each column if that is asked for, as a point. The function choose is that of grid.
func (t *table) points(s *source, choose func(names []string, numeric []int) []int) (*result, error) {
	if s.transpose {
		g, err := t.transposed(s)
		if err != nil {
			return nil, err
		}
		return g.points(s)
	}
	g, err := t.grid(s, choose)
	if err != nil {
		return nil, err
	}
	t.noteNumbers(s, g)
	return g.points(s)
}

// noteNumbers points out a first row of a table of points that may only number the columns.
func (t *table) noteNumbers(s *source, g *grid) {
	if g.rows > 2 && g.width() > 1 && t.names == nil && g.at(0, 0) == 0 && g.at(0, 1) == 1 && countsUp(t.fields(0)[:g.width()]) {
		s.note(fmt.Sprintf("line %d read as a point (if it numbers the columns, remove it)", t.line(0)))
	}
}

// countsRows reports whether column j, which every row has, counts from 0 or 1.
func (t *table) countsRows(j int) bool {
	first := t.row(0)[j]
	for i := range t.rows {
		if t.row(i)[j] != first+float64(i) {
			return false
		}
	}
	return first == 0 || first == 1
}

// readByShape reads a text file that does not say what it is.
func readByShape(s *source) (*result, error) {
	if s.wantsPoints() {
		return readPointCloud(s)
	}
	return readDistance(s)
}

// readDistance reads a triangle or a square as distances and, unless those were asked for, any other table as points.
func readDistance(s *source) (*result, error) {
	t, err := readTable(s)
	if err != nil {
		return nil, err
	}
	if half, ok := t.triangle(); ok {
		return t.fromRows(s, half)
	}
	g, err := t.grid(s, nil)
	if err != nil {
		return nil, err
	}
	g.dropNumbering(s)
	g.alignColumns(s)
	read := g.read
	if s.wantsMatrix() {
		read = g.matrix
	}
	reading, err := read(s)
	switch {
	case err != nil:
	case reading.Data.Has(dataset.Coordinates):
		t.noteNumbers(s, g)
	case g.labels == nil && t.names != nil && !t.indexed: // the header labels the rows too
		for _, j := range g.used {
			reading.Data.Labels = append(reading.Data.Labels, g.names[j])
		}
	}
	return reading, err
}
