package grid

import (
	"fmt"

	"torsionscope/compute/dataset"
	"torsionscope/compute/input/internal/doubt"
	"torsionscope/compute/input/internal/file"
)

// A Half is the lower or the upper triangle of a distance matrix.
type Half string

const (
	Lower = Half(file.LowerDistance)
	Upper = Half(file.UpperDistance)
)

func (h Half) String() string {
	if h == Lower {
		return "lower triangle"
	}
	return "upper triangle"
}

// FromSquare reads one half of a square grid.
func (h Half) FromSquare(s *file.Source, g *Grid) (*file.Result, error) {
	m := NewGauge(s, doubt.Largest(g.Values))
	for i := range min(g.Rows, g.Width()) {
		for j := range i {
			kept, ignored := i*g.Width()+j, j*g.Width()+i
			if h == Upper {
				kept, ignored = ignored, kept
			}
			if _, ok := m.Distance(g.Values[kept]); !ok {
				return nil, m.Refuse(g.Place(kept/g.Width(), kept%g.Width()), g.Values[kept])
			}
			g.Values[ignored] = g.Values[kept]
		}
	}
	s.Note("only the " + h.String() + " of the square matrix is used")
	return g.Matrix(s)
}

// FromList makes a matrix of valid distances, listed row after row without the diagonal.
func (h Half) FromList(s *file.Source, list []float64) (*file.Result, error) {
	n, ok := doubt.VerticesOfTriangle(len(list))
	if !ok {
		return nil, fmt.Errorf("%d distances do not fill a triangle: %d points have %d, and %d points have %d",
			len(list), n, n*(n-1)/2, n+1, n*(n+1)/2)
	}
	if h == Upper {
		if err := s.Reserve(len(list), 8); err != nil {
			return nil, err
		}
		transposed, k := make([]float64, len(list)), 0
		for j := range n {
			for i := j + 1; i < n; i++ {
				transposed[i*(i-1)/2+j] = list[k]
				k++
			}
			if err := s.Tick(n - j); err != nil {
				return nil, err
			}
		}
		list = transposed
	}
	return &file.Result{Data: &dataset.Data{Matrix: &dataset.Matrix{N: n, Lower: list}}, Format: string(h)}, nil
}

// FromVector reads a list of distances from an array of one row or one column.
func (h Half) FromVector(s *file.Source, a Array) (*file.Result, error) {
	if err := s.Reserve(a.Rows*a.Columns, 8); err != nil {
		return nil, err
	}
	list := make([]float64, a.Rows*a.Columns)
	for k := range list {
		list[k] = a.At(k/a.Columns, k%a.Columns)
		if err := s.Advance(1, k, len(list)); err != nil {
			return nil, err
		}
	}
	m := NewGauge(s, doubt.Largest(list))
	for k, entry := range list {
		var ok bool
		if list[k], ok = m.Distance(entry); !ok {
			return nil, m.Refuse(file.Place{Row: k + 1}, entry)
		}
	}
	return h.FromList(s, list)
}
