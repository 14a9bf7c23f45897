package input

import (
	"fmt"
	"math"

	"torsionscope/compute/dataset"
)

func readPointCloud(s *source) (*Reading, error) {
	t, err := readTable(s)
	if err != nil {
		return nil, err
	}
	if s.given.Transpose {
		g, err := t.transposed(s)
		if err != nil {
			return nil, err
		}
		return g.points(s)
	}
	g, err := t.grid(s)
	if err != nil {
		return nil, err
	}
	t.noteDoubts(s, g)
	return g.points(s)
}

// noteDoubts points out a row or a column of a table of points that may only number the others.
func (t *table) noteDoubts(s *source, g *grid) {
	if g.rows < 3 || g.width() < 2 {
		return
	}
	if t.names == nil && g.at(0, 0) == 0 && g.numbersColumns() && countsUp(t.fields(0)[:g.width()]) {
		s.note(fmt.Sprintf("line %d read as a point (if it numbers the columns, remove it)", t.line(0)))
	}
	if s.columns == "" && g.numbersRows() {
		s.note(describeColumns(g.names, g.used[0]) + " counts the rows but is used as a coordinate (see --columns)")
	}
}

// numbersColumns reports whether the first row counts from 0 or 1.
func (g *grid) numbersColumns() bool {
	return isCount(g.width(), func(j int) float64 { return g.at(0, j) })
}

// numbersRows reports whether the first column counts from 0 or 1.
func (g *grid) numbersRows() bool {
	return isCount(g.rows, func(i int) float64 { return g.at(i, 0) })
}

func isCount(n int, at func(int) float64) bool {
	for i := range n {
		if at(i) != at(0)+float64(i) {
			return false
		}
	}
	return at(0) == 0 || at(0) == 1
}

// points reads each row as a point.
func (g *grid) points(s *source) (*Reading, error) {
	if err := g.dropIncomplete(s); err != nil {
		return nil, err
	}
	for k, value := range g.values {
		if !math.IsNaN(value) && !math.IsInf(value, 0) {
			continue
		}
		err := g.place(k/g.width(), k%g.width()).errorf("a coordinate must be finite, not %v", value)
		if math.IsNaN(value) {
			err = s.orSkip(err)
		}
		return nil, err
	}
	data := &dataset.Data{
		Points: &dataset.Points{Dim: g.width(), Coords: g.values},
		Rows:   g.lines, Labels: g.labels, Axes: g.axes(), Columns: g.others,
	}
	return &Reading{Data: data, Format: PointCloud, Columns: g.names, Used: g.used}, nil
}
