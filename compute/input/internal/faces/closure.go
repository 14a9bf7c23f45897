package faces

import "torsionscope/compute/dataset"

// A Closure is the complex that some simplices generate. The zero value is empty.
type Closure struct {
	sets []*Set // by dimension
}

// Add takes a simplex, whose vertices ascend, and reports whether it is new.
func (c *Closure) Add(simplex []int32) bool {
	for len(c.sets) < len(simplex) {
		c.sets = append(c.sets, NewSet(len(c.sets)+1))
	}
	return c.sets[len(simplex)-1].Add(simplex)
}

// Simplices fills in the faces and lists all the simplices, by ascending dimension and with the value 0.
// It tells grown of each batch of faces, by their count and size, and stops at its error.
func (c *Closure) Simplices(grown func(count, size int) error) ([]dataset.Simplex, error) {
	total := 0
	for dim := len(c.sets) - 1; dim >= 0; dim-- {
		set := c.sets[dim]
		total += set.Len()
		for i := 0; dim > 0 && i < set.Len(); i++ {
			if err := grown(c.sets[dim-1].AddBoundary(set.At(i)), dim); err != nil {
				return nil, err
			}
		}
		set.slots = nil
	}
	simplices := make([]dataset.Simplex, 0, total)
	for _, set := range c.sets {
		for i := range set.Len() {
			simplices = append(simplices, dataset.Simplex{Vertices: set.At(i)})
		}
	}
	return simplices, nil
}

// Maximal returns the simplices of a complex that are no face of another, in their order.
func Maximal(simplices []dataset.Simplex) [][]int32 {
	var covered []*Set // by dimension
	for _, s := range simplices {
		for len(covered) < len(s.Vertices) {
			covered = append(covered, NewSet(len(covered)+1))
		}
		if dim := len(s.Vertices) - 1; dim > 0 {
			covered[dim-1].AddBoundary(s.Vertices)
		}
	}
	var facets [][]int32
	for _, s := range simplices {
		if !covered[len(s.Vertices)-1].Has(s.Vertices) {
			facets = append(facets, s.Vertices)
		}
	}
	return facets
}
