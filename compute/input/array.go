package input

import (
	"fmt"
	"slices"
	"strconv"

	"torsionscope/compute/input/internal/scalar"
)

// An array is a rectangle of numbers with no names.
type array struct {
	rows, columns int
	at            func(i, j int) float64
}

// packedArray returns the array that fills body.
func packedArray(body string, t scalar.Type, rows, columns int, columnMajor bool) array {
	down, across := columns*t.Size, t.Size
	if columnMajor {
		down, across = t.Size, rows*t.Size
	}
	return array{rows, columns, func(i, j int) float64 { return t.Value(body[i*down+j*across:]) }}
}

func rowMajorArray(values []float64, columns int) array {
	return array{len(values) / columns, columns, func(i, j int) float64 { return values[i*columns+j] }}
}

func (a array) transposed() array {
	return array{a.columns, a.rows, func(i, j int) float64 { return a.at(j, i) }}
}

// read takes the array as what was asked for, or else as what it looks like.
func (a array) read(s *source) (*result, error) {
	if slices.Contains([]string{fFacets, fEdges, fSparse, fDiagram}, s.format) {
		return a.tabulate(s)
	}
	if s.wantsTriangle() && min(a.rows, a.columns) == 1 {
		return half(s.format).fromVector(s, a)
	}
	if s.transpose {
		a = a.transposed()
	}
	g, err := a.grid(s)
	if err != nil {
		return nil, err
	}
	if s.transpose {
		s.noteTransposed()
		g.place = func(i, j int) place { return place{row: g.used[j] + 1, column: i + 1} }
	}
	return g.read(s)
}

// read takes the numbers of an array as the points or distances that were asked for, or else as what they look like.
func (g *grid) read(s *source) (*result, error) {
	s.seen = g.view()
	switch {
	case s.wantsPoints():
	case s.wantsTriangle() && g.rows == g.width():
		return half(s.format).fromSquare(s, g)
	case s.wantsMatrix():
		return g.matrix(s)
	case g.holdsDistances():
		return s.orPoints(g.matrix(s))
	case g.isCutMatrix():
		return s.orPoints(nil, fmt.Errorf("the table starts as a distance matrix, but has %d rows and %d columns", g.rows, g.width()))
	}
	return g.points(s)
}

func (a array) grid(s *source) (*grid, error) {
	const bytesPerColumn = 64 // for its name, its index and its value in a row
	if err := s.reserve(a.columns, bytesPerColumn); err != nil {
		return nil, err
	}
	g, err := newGrid(s, a.rows, columnNames(nil, a.columns), upTo(a.columns))
	if err != nil {
		return nil, err
	}
	row := make([]float64, a.columns)
	for i := range a.rows {
		for j := range row {
			row[j] = a.at(i, j)
		}
		g.add(row)
		if err := s.advance(a.columns, i, a.rows); err != nil {
			return nil, err
		}
	}
	return g, nil
}

// holdsDistances reports whether the grid is meant as a distance matrix, be it a faulty one.
func (g *grid) holdsDistances() bool {
	n := g.rows
	if n != g.width() || n < 2 {
		return false
	}
	tolerance := g.tolerance()
	zeros := diagonalZeros(n, g.at, tolerance)
	return zeros == n || 2*zeros > n && isSymmetric(n, g.at, tolerance)
}

// isCutMatrix reports whether the grid is a distance matrix with rows or columns lost.
// Points can start like a small one by chance, the corners of a cube among them.
func (g *grid) isCutMatrix() bool {
	n := min(g.rows, g.width())
	if n < 3 || n == 3 && g.rows > n || diagonalZeros(n, g.at, 0) < n {
		return false
	}
	return g.at(1, 0) > 0 && g.at(2, 0) > 0 && isSymmetric(n, g.at, g.tolerance())
}

// tabulate puts the array in the place of the text, for a reader of rows.
func (a array) tabulate(s *source) (*result, error) {
	var table []byte
	for i := range a.rows {
		before := len(table)
		for j := range a.columns {
			table = append(strconv.AppendFloat(table, a.at(i, j), 'g', -1, 64), '\t')
		}
		table[len(table)-1] = '\n'
		if err := s.grow(3 * (len(table) - before)); err != nil {
			return nil, err
		}
	}
	s.rewrite(string(table), '\t')
	return &result{Rewritten: true}, nil
}
