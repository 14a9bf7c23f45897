package input

import (
	"fmt"
	"math"
	"slices"

	"torsionscope/compute/advice"
	"torsionscope/compute/dataset"
	"torsionscope/compute/input/internal/doubt"
	"torsionscope/compute/input/internal/text"
)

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
	fromDiagonal := func(i, j int) float64 { return inner(i, j) - s.diagonal() }
	if diagonalZeros(n, fromDiagonal, 0) < n || !isSymmetric(n, inner, doubt.Rounding*largest(g.row(n - 1)[left:])) {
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
		if !text.IsWhole(at(k)) || seen[at(k)] {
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

func (g *grid) tolerance() float64 { return doubt.Rounding * largest(g.values) }

// largest returns the greatest finite value, or 0.
func largest(values []float64) (most float64) {
	for _, value := range values {
		if value > most && value <= math.MaxFloat64 {
			most = value
		}
	}
	return most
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

// A gauge turns the entries of one matrix into distances.
type gauge struct {
	correlation bool
	// noise is how far below 0 the arithmetic of float32 may leave a distance.
	noise float64
}

// newGauge takes the largest finite entry.
func newGauge(s *source, largest float64) gauge {
	if s.format == fCorrelation {
		return gauge{true, 1e-6}
	}
	return gauge{false, 1e-6 * largest}
}

// diagonal returns the entry that stands for the distance 0.
func (s *source) diagonal() float64 {
	if s.format == fCorrelation {
		return 1
	}
	return 0
}

// distance reports whether an entry gives one.
func (m gauge) distance(entry float64) (float64, bool) {
	if m.correlation {
		return max(1-entry, 0), math.Abs(entry) <= 1+m.noise
	}
	return max(entry, 0), entry >= -m.noise
}

// refuse is the error for an entry that gives no distance.
func (m gauge) refuse(where place, entry float64) error {
	switch {
	case m.correlation:
		return where.errorf("%v is no correlation, which lies between −1 and 1", entry)
	case math.IsNaN(entry):
		return where.errorf("a distance is missing (NaN); inf means no edge")
	}
	return where.errorf("the distance %v is negative", entry)
}

// matrix reads the grid as a square distance matrix and keeps its lower triangle.
func (g *grid) matrix(s *source) (*result, error) {
	n := g.rows
	if g.width() != n {
		return nil, fmt.Errorf("a distance matrix is square, but this has %s and %s of numbers",
			counted(n, "row"), counted(g.width(), "column"))
	}
	if s.format == fAdjacency {
		g.undirect(s)
	}
	if err := s.reserve(n*(n-1)/2, 8); err != nil {
		return nil, err
	}
	distances := make([]float64, 0, n*(n-1)/2)
	most, widest := largest(g.values), 0.0
	m := newGauge(s, most)
	for i := range n {
		for j := range i {
			below, isBelow := m.distance(g.at(i, j))
			above, isAbove := m.distance(g.at(j, i))
			switch {
			case !isAbove:
				return nil, m.refuse(g.place(j, i), g.at(j, i))
			case !isBelow:
				return nil, m.refuse(g.place(i, j), g.at(i, j))
			case below == above:
			case gap(below, above) > doubt.Rounding*max(most, s.diagonal()):
				err := fmt.Errorf("the matrix is not symmetric: %s is %v, but %s is %v", g.place(i, j), g.at(i, j), g.place(j, i), g.at(j, i))
				return nil, s.offer(&lineError{Line: g.place(i, j).line, Err: err},
					advice.Use("read only the lower half", "format", fLowerDistance), advice.Use("read only the upper half", "format", fUpperDistance))
			default:
				widest = max(widest, gap(below, above))
			}
			distances = append(distances, below)
		}
		if err := s.tick(i); err != nil {
			return nil, err
		}
	}
	if widest > 0 {
		s.note(fmt.Sprintf("the two triangles differ by up to %.2g, and the lower one is used", widest))
	}
	for i := range n {
		if g.at(i, i) != 0 && !m.correlation {
			s.note(fmt.Sprintf("the diagonal is not zero (%s is %v) and is ignored", g.place(i, i), g.at(i, i)))
			break
		}
	}
	data := &dataset.Data{Matrix: &dataset.Matrix{N: n, Lower: distances}, Rows: g.lines, Labels: g.labels}
	return &result{Data: data, Format: fDistance}, nil
}
