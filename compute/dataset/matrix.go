package dataset

import (
	"fmt"
)

// Matrix holds the distances between N vertices. They need not be a metric.
// Lower is d10, d20, d21, …; no entry is negative, and +Inf means that there is no edge.
type Matrix struct {
	N     int
	Lower []float64
}

// At returns the distance between vertices i and j.
func (m *Matrix) At(i, j int) float64 {
	if i == j {
		return 0
	}
	i, j = max(i, j), min(i, j)
	return m.Lower[i*(i-1)/2+j]
}

func (m *Matrix) size() int       { return m.N }
func (*Matrix) dimension() int    { return 0 }
func (*Matrix) features() Feature { return Vertices | AllDistances }

func (m *Matrix) describe(count counter) string {
	return "a distance matrix on " + count(m.N, "point", "points")
}

func (m *Matrix) validate() error {
	if len(m.Lower) != m.N*(m.N-1)/2 {
		return fmt.Errorf("%d distances do not make a matrix on %d points", len(m.Lower), m.N)
	}
	for i, x := range m.Lower {
		if !(x >= 0) {
			return fmt.Errorf("distance %d is %v", i+1, x)
		}
	}
	return nil
}
