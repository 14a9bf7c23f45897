package input

import (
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

// readAsAsked is read, but it also takes the rows as the facets, edges or bars that a text would list.
func (a array) readAsAsked(s *source) (*Reading, error) {
	readText := map[Format]func(*source) (*Reading, error){Facets: readFacets, Edges: readEdges, Diagram: readDiagram}[s.format]
	if readText == nil {
		return a.read(s)
	}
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
	s.decoded, s.separator = string(table), '\t'
	return readText(s)
}

// read takes the array as the points or distances that were asked for, or else as what it looks like.
func (a array) read(s *source) (*Reading, error) {
	if s.wantsTriangle() && min(a.rows, a.columns) == 1 {
		return half(s.format).fromVector(s, a)
	}
	if s.given.Transpose {
		a = a.transposed()
	}
	g, err := a.grid(s)
	if err != nil {
		return nil, err
	}
	if s.given.Transpose {
		s.noteTransposed()
		g.place = func(i, j int) place { return place{row: g.used[j] + 1, column: i + 1} }
	}
	return g.read(s)
}

// read takes the numbers of an array as the points or distances that were asked for, or else as what they look like.
func (g *grid) read(s *source) (*Reading, error) {
	switch {
	case s.wantsPoints():
		return g.points(s)
	case s.wantsTriangle() && g.rows == g.width():
		return half(s.format).fromSquare(s, g)
	case s.wantsTriangle() || s.format == Distance || s.format == Adjacency:
		return g.matrix(s)
	case g.holdsDistances():
		return g.likelyMatrix(s)
	}
	return g.likelyPoints(s)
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
