package grid

import (
	"fmt"
	"slices"
	"strconv"

	"torsionscope/compute/input/internal/doubt"
	"torsionscope/compute/input/internal/file"
	"torsionscope/compute/input/internal/scalar"
)

// An Array is a rectangle of numbers with no names.
type Array struct {
	Rows, Columns int
	At            func(i, j int) float64
}

// PackedArray returns the array that fills body.
func PackedArray(body string, t scalar.Type, rows, columns int, columnMajor bool) Array {
	down, across := columns*t.Size, t.Size
	if columnMajor {
		down, across = t.Size, rows*t.Size
	}
	return Array{rows, columns, func(i, j int) float64 { return t.Value(body[i*down+j*across:]) }}
}

// RowMajorArray returns the array that has the values row after row.
func RowMajorArray(values []float64, columns int) Array {
	return Array{len(values) / columns, columns, func(i, j int) float64 { return values[i*columns+j] }}
}

func (a Array) transposed() Array {
	return Array{a.Columns, a.Rows, func(i, j int) float64 { return a.At(j, i) }}
}

// Read takes the array as what was asked for, or else as what it looks like.
func (a Array) Read(s *file.Source) (*file.Result, error) {
	if slices.Contains([]string{file.Facets, file.Edges, file.Sparse, file.Diagram}, s.Format) {
		return a.tabulate(s)
	}
	if s.WantsTriangle() && min(a.Rows, a.Columns) == 1 {
		return Half(s.Format).FromVector(s, a)
	}
	if result := a.plainDistances(s); result != nil {
		return result, nil
	}
	if s.Transpose {
		a = a.transposed()
	}
	g, err := a.Grid(s)
	if err != nil {
		return nil, err
	}
	if s.Transpose {
		s.NoteTransposed()
		g.Place = func(i, j int) file.Place { return file.Place{Row: g.Used[j] + 1, Column: i + 1} }
	}
	return g.Read(s)
}

// plainDistances reads a sound distance matrix without copying it into a grid, which would take more memory than all that
// follows. It returns nil for any other array.
func (a Array) plainDistances(s *file.Source) *file.Result {
	n := a.Rows
	if n != a.Columns || n < 2 || s.WantsPoints() || s.Format != file.Detect && s.Format != file.Distance || DiagonalZeros(n, a.At, 0) < n {
		return nil
	}
	most, row := 0.0, make([]float64, n)
	for i := range n {
		for j := range row {
			row[j] = a.At(i, j)
		}
		most = max(most, doubt.Largest(row))
	}
	result, _ := a.matrix(s, most, func(i, j int) file.Place { return file.Place{Row: i + 1, Column: j + 1} })
	return result
}

// Read takes the numbers of an array as the points or distances that were asked for, or else as what they look like.
func (g *Grid) Read(s *file.Source) (*file.Result, error) {
	s.Seen = g.View()
	switch {
	case s.WantsPoints():
	case s.WantsTriangle() && g.Rows == g.Width():
		return Half(s.Format).FromSquare(s, g)
	case s.WantsMatrix():
		return g.Matrix(s)
	case g.holdsDistances():
		return s.OrPoints(g.Matrix(s))
	case g.isCutMatrix():
		return s.OrPoints(nil, fmt.Errorf("the table starts as a distance matrix, but has %d rows and %d columns", g.Rows, g.Width()))
	}
	return g.Points(s)
}

// Grid copies the array.
func (a Array) Grid(s *file.Source) (*Grid, error) {
	const bytesPerColumn = 64 // for its name, its index and its value in a row
	if err := s.Reserve(a.Columns, bytesPerColumn); err != nil {
		return nil, err
	}
	g, err := New(s, a.Rows, file.ColumnNames(nil, a.Columns), file.UpTo(a.Columns))
	if err != nil {
		return nil, err
	}
	row := make([]float64, a.Columns)
	for i := range a.Rows {
		for j := range row {
			row[j] = a.At(i, j)
		}
		g.Add(row)
		if err := s.Advance(a.Columns, i, a.Rows); err != nil {
			return nil, err
		}
	}
	return g, nil
}

// holdsDistances reports whether the grid is meant as a distance matrix, be it a faulty one.
func (g *Grid) holdsDistances() bool {
	n := g.Rows
	if n != g.Width() || n < 2 {
		return false
	}
	tolerance := doubt.Tolerance(g.Values)
	zeros := DiagonalZeros(n, g.At, tolerance)
	return zeros == n || 2*zeros > n && doubt.IsSymmetric(n, g.At, tolerance)
}

// isCutMatrix reports whether the grid is a distance matrix with rows or columns lost.
// Points can start like a small one by chance, the corners of a cube among them.
func (g *Grid) isCutMatrix() bool {
	n := min(g.Rows, g.Width())
	if n < 3 || n == 3 && g.Rows > n || DiagonalZeros(n, g.At, 0) < n {
		return false
	}
	return g.At(1, 0) > 0 && g.At(2, 0) > 0 && doubt.IsSymmetric(n, g.At, doubt.Tolerance(g.Values))
}

// tabulate puts the array in the place of the text, for a reader of rows.
func (a Array) tabulate(s *file.Source) (*file.Result, error) {
	var table []byte
	for i := range a.Rows {
		before := len(table)
		for j := range a.Columns {
			table = append(strconv.AppendFloat(table, a.At(i, j), 'g', -1, 64), '\t')
		}
		table[len(table)-1] = '\n'
		if err := s.Grow(3 * (len(table) - before)); err != nil {
			return nil, err
		}
	}
	s.Rewrite(string(table), '\t')
	return &file.Result{Rewritten: true}, nil
}
