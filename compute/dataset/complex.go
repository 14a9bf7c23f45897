package dataset

import (
	"fmt"
	"slices"
)

// Simplex has ascending Vertices and enters the filtration at a finite Value.
type Simplex struct {
	Vertices []int32
	Value    float64
}

// Complex is a filtered simplicial complex on N vertices. Simplices lists each simplex once, the vertices too,
// in any order. Every face of a listed simplex is listed, at no later value.
type Complex struct {
	N         int
	Simplices []Simplex
}

func (c *Complex) size() int       { return c.N }
func (*Complex) features() Feature { return Vertices | ListedCells }

func (c *Complex) dimension() (dimension int) {
	for _, s := range c.Simplices {
		dimension = max(dimension, len(s.Vertices)-1)
	}
	return dimension
}

func (c *Complex) describe(count counter) string {
	kind := "a complex of "
	if slices.ContainsFunc(c.Simplices, func(s Simplex) bool { return s.Value != 0 }) {
		kind = "a filtered complex of "
	}
	return kind + count(len(c.Simplices), "simplex", "simplices") + " on " + count(c.N, "vertex", "vertices")
}

func (c *Complex) validate() error {
	vertices := 0
	for i, s := range c.Simplices {
		valid, previous := len(s.Vertices) > 0 && finite(s.Value), int32(-1)
		for _, v := range s.Vertices {
			valid, previous = valid && previous < v && int(v) < c.N, v
		}
		if !valid {
			return fmt.Errorf("simplex %d, on %v at %v, is not valid", i+1, s.Vertices, s.Value)
		}
		if len(s.Vertices) == 1 {
			vertices++
		}
	}
	if vertices != c.N {
		return fmt.Errorf("the complex lists %d of its %d vertices", vertices, c.N)
	}
	return nil
}
