package grid

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"torsionscope/compute/advice"
	"torsionscope/compute/dataset"
	"torsionscope/compute/input/internal/doubt"
	"torsionscope/compute/input/internal/file"
	"torsionscope/compute/input/internal/text"
)

// DropNumbering removes a first row or a first column of codes if a distance matrix is left.
func (g *Grid) DropNumbering(s *file.Source) {
	n := min(g.Rows, g.Width())
	var top, left int
	switch {
	case n < 3:
		return
	case g.Rows == n+1 && areCodes(n, func(j int) float64 { return g.At(0, j) }):
		top = 1
	case g.Width() == n+1 && areCodes(n, func(i int) float64 { return g.At(i, 0) }):
		left = 1
	default:
		return
	}
	inner := func(i, j int) float64 { return g.At(i+top, j+left) }
	fromDiagonal := func(i, j int) float64 { return inner(i, j) - s.Diagonal() }
	if DiagonalZeros(n, fromDiagonal, 0) < n || !doubt.IsSymmetric(n, inner, doubt.Tolerance(g.Row(n - 1)[left:])) {
		return
	}
	for k := range n * n {
		g.Values[k] = inner(k/n, k%n)
	}
	g.Rows, g.Values, g.Used, g.Lines = n, g.Values[:n*n], g.Used[left:], g.Lines[top:]
	if g.Labels != nil {
		g.Labels = g.Labels[top:]
	}
	before := g.Place // follows g.used
	g.Place = func(i, j int) file.Place { return before(i+top, j) }
	s.Note([]string{"the first column skipped as row numbers", "the first row skipped as column numbers"}[top])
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

// AlignColumns puts the columns in the order of the rows, if both bear the same names.
func (g *Grid) AlignColumns(s *file.Source) {
	n := g.Rows
	if g.Labels == nil || g.Width() != n {
		return
	}
	position := make(map[string]int, n)
	for k, j := range g.Used {
		position[g.Names[j]] = k
	}
	order := make([]int, n)
	for i, name := range g.Labels {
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
	used, moved := slices.Clone(g.Used), make([]float64, n)
	for i := range n {
		for j, k := range order {
			moved[j] = g.At(i, k)
		}
		copy(g.Values[i*n:], moved)
		g.Used[i] = used[order[i]]
	}
	s.Note("columns put in the order of the rows that bear their names")
}

// gap is the distance between two entries, either of which may be infinite.
func gap(a, b float64) float64 {
	if a == b {
		return 0
	}
	return math.Abs(a - b)
}

// DiagonalZeros counts inf too, which is there to keep a point from being its own nearest neighbour.
func DiagonalZeros(n int, at func(i, j int) float64, tolerance float64) int {
	zeros := 0
	for i := range n {
		if math.Abs(at(i, i)) <= tolerance || math.IsInf(at(i, i), 1) {
			zeros++
		}
	}
	return zeros
}

// A Gauge turns the entries of one matrix into distances.
type Gauge struct {
	correlation bool
	// Noise is how far below 0 the arithmetic of float32 may leave a distance.
	Noise float64
}

// NewGauge takes the largest finite entry.
func NewGauge(s *file.Source, largest float64) Gauge {
	if s.Format == file.Correlation {
		return Gauge{true, 1e-6}
	}
	// A large entry may only stand for no edge, and must not excuse a negative one.
	return Gauge{false, cmp.Or(min(1e-6*largest, max(1e-6, 1e-15*largest)), 1e-12)}
}

// Distance reports whether an entry gives one.
func (m Gauge) Distance(entry float64) (float64, bool) {
	if m.correlation {
		return max(1-entry, 0), math.Abs(entry) <= 1+m.Noise
	}
	return max(entry, 0), entry >= -m.Noise
}

// Refuse is the error for an entry that gives no distance.
func (m Gauge) Refuse(where file.Place, entry float64) error {
	switch {
	case m.correlation:
		return where.Errorf("%v is no correlation, which lies between −1 and 1", entry)
	case math.IsNaN(entry):
		return where.Errorf("a distance is missing (NaN); inf means no edge")
	}
	return where.Errorf("the distance %v is negative", entry)
}

// Matrix reads the grid as a square distance matrix and keeps its lower triangle.
func (g *Grid) Matrix(s *file.Source) (*file.Result, error) {
	n := g.Rows
	if g.Width() != n {
		return nil, fmt.Errorf("a distance matrix is square, but this has %s and %s of numbers",
			file.Counted(n, "row"), file.Counted(g.Width(), "column"))
	}
	if s.Format == file.Adjacency {
		g.undirect(s)
	}
	result, err := RowMajorArray(g.Values, n).matrix(s, doubt.Largest(g.Values), g.Place)
	if err == nil {
		result.Data.Rows, result.Data.Labels = g.Lines, g.Labels
	}
	return result, err
}

// matrix reads a square array as distances, given its largest finite entry and where the file has each.
func (a Array) matrix(s *file.Source, most float64, place func(i, j int) file.Place) (*file.Result, error) {
	n := a.Rows
	if err := s.Reserve(n*(n-1)/2, 8); err != nil {
		return nil, err
	}
	distances := make([]float64, 0, n*(n-1)/2)
	m, widest := NewGauge(s, most), 0.0
	// The upper half is fetched a strip of columns at a time, since one column alone would wait for memory at every entry.
	const strip = 16
	columns := make([]float64, strip*n)
	for i := range n {
		if end := min(i+strip, n); i%strip == 0 {
			for j := range end {
				for k := i; k < end; k++ {
					columns[(k-i)*n+j] = a.At(j, k)
				}
			}
		}
		for j, entry := range columns[i%strip*n:][:i] {
			below, isBelow := m.Distance(a.At(i, j))
			above, isAbove := m.Distance(entry)
			switch {
			case !isAbove:
				return nil, m.Refuse(place(j, i), a.At(j, i))
			case !isBelow:
				return nil, m.Refuse(place(i, j), a.At(i, j))
			case below == above:
			case gap(below, above) > doubt.Rounding*max(most, s.Diagonal()):
				err := fmt.Errorf("the matrix is not symmetric: %s is %v, but %s is %v", place(i, j), a.At(i, j), place(j, i), a.At(j, i))
				return nil, s.Offer(&file.LineError{Line: place(i, j).Line, Err: err},
					advice.Use("read only the lower half", "format", file.LowerDistance), advice.Use("read only the upper half", "format", file.UpperDistance))
			default:
				widest = max(widest, gap(below, above))
			}
			distances = append(distances, below)
		}
		if err := s.Tick(i); err != nil {
			return nil, err
		}
	}
	if widest > 0 {
		s.Note(fmt.Sprintf("the two triangles differ by up to %.2g, and the lower one is used", widest))
	}
	for i := range n {
		if a.At(i, i) != 0 && !m.correlation {
			s.Note(fmt.Sprintf("the diagonal is not zero (%s is %v) and is ignored", place(i, i), a.At(i, i)))
			break
		}
	}
	return &file.Result{Data: &dataset.Data{Matrix: &dataset.Matrix{N: n, Lower: distances}}, Format: file.Distance}, nil
}
