package input

import (
	"fmt"
	"math"

	"torsionscope/compute/dataset"
)

// A half is the lower or the upper triangle of a distance matrix.
type half string

const (
	lower = half(fLowerDistance)
	upper = half(fUpperDistance)
)

func (h half) String() string {
	if h == lower {
		return "lower triangle"
	}
	return "upper triangle"
}

// fromSquare reads one half of a square grid.
func (h half) fromSquare(s *source, g *grid) (*result, error) {
	m := newGauge(s, largest(g.values))
	for i := range min(g.rows, g.width()) {
		for j := range i {
			kept, ignored := i*g.width()+j, j*g.width()+i
			if h == upper {
				kept, ignored = ignored, kept
			}
			if _, ok := m.distance(g.values[kept]); !ok {
				return nil, m.refuse(g.place(kept/g.width(), kept%g.width()), g.values[kept])
			}
			g.values[ignored] = g.values[kept]
		}
	}
	s.note("only the " + h.String() + " of the square matrix is used")
	return g.matrix(s)
}

// verticesOfTriangle returns the largest n with n(n-1)/2 ≤ count, and whether they are equal.
func verticesOfTriangle(count int) (int, bool) {
	n := int((1 + math.Sqrt(1+8*float64(count))) / 2)
	return n, n*(n-1)/2 == count
}

// fromList makes a matrix of valid distances, listed row after row without the diagonal.
func (h half) fromList(s *source, list []float64) (*result, error) {
	n, ok := verticesOfTriangle(len(list))
	if !ok {
		return nil, fmt.Errorf("%d distances do not fill a triangle: %d points have %d, and %d points have %d",
			len(list), n, n*(n-1)/2, n+1, n*(n+1)/2)
	}
	if h == upper {
		if err := s.reserve(len(list), 8); err != nil {
			return nil, err
		}
		transposed, k := make([]float64, len(list)), 0
		for j := range n {
			for i := j + 1; i < n; i++ {
				transposed[i*(i-1)/2+j] = list[k]
				k++
			}
			if err := s.tick(n - j); err != nil {
				return nil, err
			}
		}
		list = transposed
	}
	return &result{Data: &dataset.Data{Matrix: &dataset.Matrix{N: n, Lower: list}}, Format: string(h)}, nil
}

// fromVector reads a list of distances from an array of one row or one column.
func (h half) fromVector(s *source, a array) (*result, error) {
	if err := s.reserve(a.rows*a.columns, 8); err != nil {
		return nil, err
	}
	list := make([]float64, a.rows*a.columns)
	for k := range list {
		list[k] = a.at(k/a.columns, k%a.columns)
		if err := s.advance(1, k, len(list)); err != nil {
			return nil, err
		}
	}
	m := newGauge(s, largest(list))
	for k, entry := range list {
		var ok bool
		if list[k], ok = m.distance(entry); !ok {
			return nil, m.refuse(place{row: k + 1}, entry)
		}
	}
	return h.fromList(s, list)
}
