package input

import "fmt"

// A grid is a rectangle of numbers from a file of any format, which may yet be points or distances.
type grid struct {
	rows   int
	values []float64 // row after row, len(used) in each
	names  []string  // of all the file's columns
	used   []int     // the columns that values holds
	lines  []int     // for Data.Rows
	labels []string
	place  func(i, j int) string // where the file has the value at(i, j)
}

func (g *grid) width() int { return len(g.used) }

func (g *grid) at(i, j int) float64 { return g.values[i*len(g.used)+j] }

// newGrid allocates a grid of the chosen or else the usual columns. The caller has checked rows against the file's size.
func newGrid(s *source, rows int, names []string, usual []int) (*grid, error) {
	used, err := s.chooseColumns(names, usual)
	if err != nil {
		return nil, err
	}
	if err := s.reserve(rows, 8*len(used)); err != nil {
		return nil, err
	}
	place := func(i, j int) string { return fmt.Sprintf("row %d, column %d", i+1, used[j]+1) }
	return &grid{rows: rows, values: make([]float64, 0, rows*len(used)), names: names, used: used, place: place}, nil
}
