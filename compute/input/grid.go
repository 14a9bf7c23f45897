package input

import (
	"math"

	"torsionscope/compute/dataset"
	"torsionscope/compute/input/internal/doubt"
	"torsionscope/compute/input/internal/text"
)

// A grid is a rectangle of numbers from a file of any format, which may yet be points or distances.
type grid struct {
	rows   int
	values []float64 // row after row, len(used) in each
	names  []string  // of all the file's columns
	used   []int     // the columns that values holds
	lines  []int     // for Data.Rows
	labels []string
	others []dataset.Column     // for Data.Columns
	unused []int                // the columns that add puts in others
	place  func(i, j int) place // where the file has the value at(i, j)
}

func (g *grid) width() int { return len(g.used) }

func (g *grid) at(i, j int) float64 { return g.values[i*len(g.used)+j] }

func (g *grid) row(i int) []float64 { return g.values[i*len(g.used) : (i+1)*len(g.used)] }

// newGrid allocates a grid of the chosen or else the usual columns, for add to fill.
// The caller has checked rows against the file's size.
func newGrid(s *source, rows int, names []string, usual []int) (*grid, error) {
	used, err := s.chooseColumns(names, usual)
	if err != nil {
		return nil, err
	}
	if err := s.reserve(rows, 8*len(names)); err != nil {
		return nil, err
	}
	g := &grid{rows: rows, values: make([]float64, 0, rows*len(used)), names: names, used: used, unused: without(len(names), used)}
	g.place = func(i, j int) place { return place{row: i + 1, column: g.used[j] + 1} }
	if err := s.reserve(len(g.unused), bytesPerOtherColumn); err != nil {
		return nil, err
	}
	for _, j := range g.unused {
		g.others = append(g.others, dataset.Column{Name: names[j], Numbers: make([]float64, 0, rows)})
	}
	return g, nil
}

const bytesPerOtherColumn = 64

// add appends a row, which has a value for each of g.names.
func (g *grid) add(row []float64) {
	for _, j := range g.used {
		g.values = append(g.values, row[j])
	}
	for k, j := range g.unused {
		g.others[k].Numbers = append(g.others[k].Numbers, row[j])
	}
}

// axes returns the names of the coordinates, or nil if they say no more than their order does.
func (g *grid) axes() []string {
	axes, named := make([]string, g.width()), false
	for k, j := range g.used {
		axes[k] = g.names[j]
		named = named || axes[k] != unnamedColumn(k)
	}
	if !named {
		return nil
	}
	return axes
}

// view shows the grid to the rules of doubt.
func (g *grid) view() *doubt.Table {
	t := &doubt.Table{Rows: g.rows, Row: g.row, Width: g.width(), Others: g.others}
	for _, j := range g.used {
		if t.Positions = append(t.Positions, j+1); g.names[j] != unnamedColumn(j) && t.Names == nil {
			t.Names = g.axes()
		}
	}
	return t
}

// addFields adds the fields of a record from the one at first, by way of row. Only those that g uses must be numbers.
func (g *grid) addFields(r *records, row []float64, fields []string, first int) error {
	for j := range row {
		row[j] = text.Cell(text.Parse(fields[first+j], r.mark))
	}
	for _, j := range g.used {
		if math.IsNaN(row[j]) || math.IsInf(row[j], 0) {
			return place{line: r.Line, column: first + j + 1}.errorf("%s", r.complaint(fields[first+j]))
		}
	}
	g.add(row)
	return nil
}
