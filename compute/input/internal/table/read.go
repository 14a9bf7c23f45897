package table

import (
	"fmt"

	"torsionscope/compute/dataset"
	"torsionscope/compute/input/internal/file"
	"torsionscope/compute/input/internal/grid"
)

// ReadPointCloud reads a table as points, whatever its shape.
func ReadPointCloud(s *file.Source) (*file.Result, error) {
	t, err := Read(s)
	if err != nil {
		return nil, err
	}
	return t.Points(s, nil)
}

// Points reads each row, or each column if that is asked for, as a point. The function choose is that of Grid.
func (t *Table) Points(s *file.Source, choose func(names []string, numeric []int) []int) (*file.Result, error) {
	if s.Transpose {
		g, err := t.transposed(s)
		if err != nil {
			return nil, err
		}
		return g.Points(s)
	}
	g, err := t.Grid(s, choose)
	if err != nil {
		return nil, err
	}
	t.noteNumbers(s, g)
	return g.Points(s)
}

// noteNumbers points out a first row of a table of points that may only number the columns.
func (t *Table) noteNumbers(s *file.Source, g *grid.Grid) {
	if g.Rows > 2 && g.Width() > 1 && t.Names == nil && g.At(0, 0) == 0 && g.At(0, 1) == 1 && CountsUp(t.fields(0)[:g.Width()]) {
		s.Note(fmt.Sprintf("line %d read as a point (if it numbers the columns, remove it)", t.LineOf(0)))
	}
}

// CountsRows reports whether column j, which every row has, counts from 0 or 1.
func (t *Table) CountsRows(j int) bool {
	first := t.Row(0)[j]
	for i := range t.rows {
		if t.Row(i)[j] != first+float64(i) {
			return false
		}
	}
	return first == 0 || first == 1
}

// ReadByShape reads a text file that does not say what it is.
func ReadByShape(s *file.Source) (*file.Result, error) {
	if s.WantsPoints() {
		return ReadPointCloud(s)
	}
	return readRows(s, (*grid.Grid).Read)
}

// ReadDistance reads a triangle or a square as distances.
func ReadDistance(s *file.Source) (*file.Result, error) { return readRows(s, (*grid.Grid).Matrix) }

// readRows reads a triangle as distances, and leaves the numbers of any other table to rectangle.
func readRows(s *file.Source, rectangle func(*grid.Grid, *file.Source) (*file.Result, error)) (*file.Result, error) {
	t, err := Read(s)
	if err != nil {
		return nil, err
	}
	if half, ok := t.triangle(); ok {
		return t.readTriangle(s, half)
	}
	g, err := t.Grid(s, nil)
	if err != nil {
		return nil, err
	}
	g.DropNumbering(s)
	g.AlignColumns(s)
	reading, err := rectangle(g, s)
	switch {
	case err != nil:
	case reading.Data.Has(dataset.Coordinates):
		t.noteNumbers(s, g)
	case g.Labels == nil && t.Names != nil && !t.Indexed: // the header labels the rows too
		for _, j := range g.Used {
			reading.Data.Labels = append(reading.Data.Labels, g.Names[j])
		}
	}
	return reading, err
}
