package input

import (
	"fmt"
	"math"
	"slices"

	"torsionscope/compute/dataset"
)

// rounding is how far, as a part of the largest distance, two values may differ and still be the same distance.
const rounding = 1e-4

func readDistance(s *source) (*Reading, error) {
	return readTriangleOr(s, func(t *table, g *grid) (*Reading, error) {
		t.labelMatrix(g)
		return g.matrix(s)
	})
}

// readTriangleOr reads a triangular table as distances, and leaves the numbers of any other table to rectangle.
func readTriangleOr(s *source, rectangle func(*table, *grid) (*Reading, error)) (*Reading, error) {
	t, err := readTable(s)
	if err != nil {
		return nil, err
	}
	if half, ok := t.triangle(); ok {
		return half.fromRows(s, t)
	}
	g, err := t.grid(s)
	if err != nil {
		return nil, err
	}
	g.dropNumbering(s)
	g.alignColumns(s)
	return rectangle(t, g)
}

// labelMatrix takes the header for the labels of a square grid, if the rows have none.
func (t *table) labelMatrix(g *grid) {
	if g.labels == nil && t.names != nil && !t.indexed && g.rows == g.width() {
		for _, j := range g.used {
			g.labels = append(g.labels, g.names[j])
		}
	}
}

// dropNumbering removes a first row or a first column of codes if a distance matrix is left.
func (g *grid) dropNumbering(s *source) {
	n := min(g.rows, g.width())
	var top, left int
	switch {
	case n < 3:
		return
	case g.rows == n+1 && areCodes(n, func(j int) float64 { return g.at(0, j) }):
		top = 1
	case g.width() == n+1 && areCodes(n, func(i int) float64 { return g.at(i, 0) }):
		left = 1
	default:
		return
	}
	inner := func(i, j int) float64 { return g.at(i+top, j+left) }
	if diagonalZeros(n, inner, 0) < n || !isSymmetric(n, inner, toleranceOf(n, n, inner)) {
		return
	}
	for k := range n * n {
		g.values[k] = inner(k/n, k%n)
	}
	g.rows, g.values, g.used, g.lines = n, g.values[:n*n], g.used[left:], g.lines[top:]
	if g.labels != nil {
		g.labels = g.labels[top:]
	}
	before := g.place // follows g.used
	g.place = func(i, j int) place { return before(i+top, j) }
	s.note([]string{"the first column skipped as row numbers", "the first row skipped as column numbers"}[top])
}

// areCodes reports whether n values are distinct whole numbers.
func areCodes(n int, at func(int) float64) bool {
	seen := make(map[float64]bool)
	for k := range n {
		if !isWhole(at(k)) || seen[at(k)] {
			return false
		}
		seen[at(k)] = true
	}
	return true
}

// alignColumns puts the columns in the order of the rows, if both bear the same names.
func (g *grid) alignColumns(s *source) {
	n := g.rows
	if g.labels == nil || g.width() != n {
		return
	}
	position := make(map[string]int, n)
	for k, j := range g.used {
		position[g.names[j]] = k
	}
	order := make([]int, n)
	for i, name := range g.labels {
		k, ok := position[name]
		if !ok {
			return
		}
		order[i] = k
		delete(position, name)
	}
	if slices.IsSorted(order) {
		return
	}
	used, moved := slices.Clone(g.used), make([]float64, n)
	for i := range n {
		for j, k := range order {
			moved[j] = g.at(i, k)
		}
		copy(g.values[i*n:], moved)
		g.used[i] = used[order[i]]
	}
	s.note("columns put in the order of the rows that bear their names")
}

func (g *grid) tolerance() float64 { return toleranceOf(g.rows, g.width(), g.at) }

// toleranceOf returns the largest difference that rounding explains.
func toleranceOf(rows, columns int, at func(i, j int) float64) float64 {
	largest := 0.0
	for i := range rows {
		for j := range columns {
			if value := at(i, j); value > largest && !math.IsInf(value, 0) {
				largest = value
			}
		}
	}
	return rounding * largest
}

// gap is the distance between two entries, either of which may be infinite.
func gap(a, b float64) float64 {
	if a == b {
		return 0
	}
	return math.Abs(a - b)
}

func isSymmetric(n int, at func(i, j int) float64, tolerance float64) bool {
	for i := range n {
		for j := range i {
			if !(gap(at(i, j), at(j, i)) <= tolerance) {
				return false
			}
		}
	}
	return true
}

// diagonalZeros counts inf too, which is there to keep a point from being its own nearest neighbour.
func diagonalZeros(n int, at func(i, j int) float64, tolerance float64) int {
	zeros := 0
	for i := range n {
		if math.Abs(at(i, i)) <= tolerance || math.IsInf(at(i, i), 1) {
			zeros++
		}
	}
	return zeros
}

func isDistance(value float64) bool { return value >= 0 }

// notDistance is the error for a value that fails isDistance.
func notDistance(where place, value float64) error {
	if math.IsNaN(value) {
		return where.errorf("a distance is missing (NaN); inf means no edge")
	}
	return where.errorf("the distance %v is negative", value)
}

// matrix reads the grid as a square distance matrix and keeps its lower triangle.
func (g *grid) matrix(s *source) (*Reading, error) {
	n := g.rows
	if g.width() != n {
		return nil, fmt.Errorf("a distance matrix is square, but this has %s and %s of numbers",
			counted(n, "row"), counted(g.width(), "column"))
	}
	if s.format == Adjacency {
		g.undirect(s)
	}
	if err := s.reserve(n*(n-1)/2, 8); err != nil {
		return nil, err
	}
	distances := make([]float64, 0, n*(n-1)/2)
	tolerance, widest := g.tolerance(), 0.0
	for i := range n {
		for j := range i {
			below, above := g.at(i, j), g.at(j, i)
			switch {
			case !isDistance(above):
				return nil, notDistance(g.place(j, i), above)
			case !isDistance(below):
				return nil, notDistance(g.place(i, j), below)
			case gap(below, above) > tolerance:
				return nil, &Error{Line: g.place(i, j).line, Err: fmt.Errorf("the matrix is not symmetric: %s is %v, but %s is %v "+
					"(--format lower-distance or upper-distance reads one half)", g.place(i, j), below, g.place(j, i), above)}
			}
			widest = max(widest, gap(below, above))
			distances = append(distances, math.Abs(below))
		}
		if err := s.tick(i); err != nil {
			return nil, err
		}
	}
	if widest > 0 {
		s.note(fmt.Sprintf("the two triangles differ by up to %.2g, and the lower one is used", widest))
	}
	for i := range n {
		if g.at(i, i) != 0 {
			s.note(fmt.Sprintf("the diagonal is not zero (%s is %v) and is ignored", g.place(i, i), g.at(i, i)))
			break
		}
	}
	data := &dataset.Data{Matrix: &dataset.Matrix{N: n, Lower: distances}, Rows: g.lines, Labels: g.labels}
	return &Reading{Data: data, Format: Distance}, nil
}
