// Package faces numbers vertices, fills in the faces of simplices, and splits polygons into triangles.
package faces

import (
	"iter"
	"slices"

	"torsionscope/compute/dataset"
	"torsionscope/compute/internal/simplices"
)

// A Set holds distinct simplices, whose vertices ascend, in a table for each dimension. The zero value is empty.
type Set []*simplices.Table

// BytesPerSimplex bounds the memory that a Set takes for each simplex of a size, as it grows.
func BytesPerSimplex(size int) int { return 32 + 8*size }

// Of returns the table for the dimension of a simplex.
func (s *Set) Of(simplex []int32) *simplices.Table {
	for len(*s) < len(simplex) {
		*s = append(*s, simplices.NewTable(len(*s)+1, 0))
	}
	return (*s)[len(simplex)-1]
}

// Add copies a simplex, and reports whether it is new.
func (s *Set) Add(simplex []int32) bool {
	_, added := s.Of(simplex).Add(simplex)
	return added
}

// Boundary yields the faces that lack one vertex of a simplex, the last vertex first. Each overwrites the one before.
func Boundary(simplex []int32) iter.Seq[[]int32] {
	return func(yield func([]int32) bool) {
		face := append(make([]int32, 0, 32), simplex[:len(simplex)-1]...)
		for k := len(face); len(face) > 0 && yield(face) && k > 0; k-- {
			face[k-1] = simplex[k]
		}
	}
}

// Closure fills in the faces and lists all the simplices, by ascending dimension and with the value 0.
// It tells grown of each batch of faces, by their count and size, and stops at its error.
func (s Set) Closure(grown func(count, size int) error) ([]dataset.Simplex, error) {
	total := 0
	for dim, table := range slices.Backward(s) {
		total += table.Len()
		for i := 0; dim > 0 && i < table.Len(); i++ {
			before := s[dim-1].Len()
			for face := range Boundary(table.At(int32(i))) {
				s[dim-1].Add(face)
			}
			if err := grown(s[dim-1].Len()-before, dim); err != nil {
				return nil, err
			}
		}
	}
	all := make([]dataset.Simplex, 0, total)
	for _, table := range s {
		for i := range int32(table.Len()) {
			all = append(all, dataset.Simplex{Vertices: table.At(i)})
		}
	}
	return all, nil
}

// Maximal returns the simplices of a complex that are no face of another, in their order.
func Maximal(all []dataset.Simplex) (facets [][]int32) {
	var covered Set
	for _, s := range all {
		for face := range Boundary(s.Vertices) {
			covered.Add(face)
		}
	}
	for _, s := range all {
		if covered.Of(s.Vertices).Find(s.Vertices) < 0 {
			facets = append(facets, s.Vertices)
		}
	}
	return facets
}
