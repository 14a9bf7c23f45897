// Package grid takes a rectangle of numbers, or the entries of a sparse one, as points, distances or a graph.
package grid

import (
	"math"

	"torsionscope/compute/dataset"
	"torsionscope/compute/input/internal/doubt"
	"torsionscope/compute/input/internal/file"
	"torsionscope/compute/input/internal/text"
)

// A Grid is a rectangle of numbers from a file of any format, which may yet be points or distances.
type Grid struct {
	Rows   int
	Values []float64 // row after row, len(used) in each
	Names  []string  // of all the file's columns
	Used   []int     // the columns that values holds
	Lines  []int     // for Data.Rows
	Labels []string
	Others []dataset.Column          // for Data.Columns
	Unused []int                     // the columns that add puts in others
	Place  func(i, j int) file.Place // where the file has the value at(i, j)
}

func (g *Grid) Width() int { return len(g.Used) }

func (g *Grid) At(i, j int) float64 { return g.Values[i*len(g.Used)+j] }

func (g *Grid) Row(i int) []float64 { return g.Values[i*len(g.Used) : (i+1)*len(g.Used)] }

// New allocates a grid of the chosen or else the usual columns, for add to fill.
// The caller has checked rows against the file's size.
func New(s *file.Source, rows int, names []string, usual []int) (*Grid, error) {
	used, err := s.ChooseColumns(names, usual)
	if err != nil {
		return nil, err
	}
	if err := s.Reserve(rows, 8*len(names)); err != nil {
		return nil, err
	}
	g := &Grid{Rows: rows, Values: make([]float64, 0, rows*len(used)), Names: names, Used: used, Unused: file.Without(len(names), used)}
	g.Place = func(i, j int) file.Place { return file.Place{Row: i + 1, Column: g.Used[j] + 1} }
	if err := s.Reserve(len(g.Unused), BytesPerOtherColumn); err != nil {
		return nil, err
	}
	for _, j := range g.Unused {
		g.Others = append(g.Others, dataset.Column{Name: names[j], Numbers: make([]float64, 0, rows)})
	}
	return g, nil
}

const BytesPerOtherColumn = 64

// Add appends a row, which has a value for each of g.Names.
func (g *Grid) Add(row []float64) {
	for _, j := range g.Used {
		g.Values = append(g.Values, row[j])
	}
	for k, j := range g.Unused {
		g.Others[k].Numbers = append(g.Others[k].Numbers, row[j])
	}
}

// axes returns the names of the coordinates, or nil if they say no more than their order does.
func (g *Grid) axes() []string {
	axes, named := make([]string, g.Width()), false
	for k, j := range g.Used {
		axes[k] = g.Names[j]
		named = named || axes[k] != file.UnnamedColumn(k)
	}
	if !named {
		return nil
	}
	return axes
}

// View shows the grid to the rules of doubt.
func (g *Grid) View() *doubt.Table {
	t := &doubt.Table{Rows: g.Rows, Row: g.Row, Width: g.Width(), Others: g.Others}
	for _, j := range g.Used {
		if t.Positions = append(t.Positions, j+1); g.Names[j] != file.UnnamedColumn(j) && t.Names == nil {
			t.Names = g.axes()
		}
	}
	return t
}

// AddFields adds the fields of a record from the one at first, by way of row. Only those that g uses must be numbers.
func (g *Grid) AddFields(r *file.Records, row []float64, fields []string, first int) error {
	for j := range row {
		row[j] = text.Cell(text.Parse(fields[first+j], r.Mark))
	}
	for _, j := range g.Used {
		if math.IsNaN(row[j]) || math.IsInf(row[j], 0) {
			return file.Place{Line: r.Line, Column: first + j + 1}.Errorf("%s", r.Complaint(fields[first+j]))
		}
	}
	g.Add(row)
	return nil
}
