// Package cellular is a filtered chain complex that is stored whole. Its cells are simplices, or stand for chains of them.
package cellular

import (
	"math/big"
	"slices"

	"torsionscope/compute/internal/filtration"
)

// Complex is a filtered chain complex over ℤ.
type Complex struct {
	// Cells goes by dimension.
	Cells []Cells
	// Large holds the incidences for which a Term has filtration.Large.
	Large map[Incidence]*big.Int
	filtration.Maps
}

// Incidence names a cell of a Dimension and one of its cofacets.
type Incidence struct {
	Dimension     int
	Cell, Cofacet int32
}

// At returns the name of the cell at a position in its dimension.
func At(position int32) filtration.Cell { return filtration.Cell{Rank: uint32(position)} }

// Term is a multiple, not zero, of a cell.
type Term struct{ Cell, Coefficient int32 }

// Cells holds those of one dimension, oldest first. The zero value holds none.
type Cells struct {
	Values []float64
	ends   []int
	terms  []Term
}

// Len returns the number of cells.
func (c *Cells) Len() int { return len(c.Values) }

// Grow makes room for so many more cells, and terms of their boundaries.
func (c *Cells) Grow(cells, terms int) {
	c.Values, c.ends, c.terms = slices.Grow(c.Values, cells), slices.Grow(c.ends, cells), slices.Grow(c.terms, terms)
}

// Add appends a cell, which is no older than the others or than its boundary. No cell is twice in that boundary.
func (c *Cells) Add(value float64, boundary ...Term) {
	c.terms = append(c.terms, boundary...)
	slices.SortFunc(c.terms[len(c.terms)-len(boundary):], func(s, t Term) int { return int(s.Cell - t.Cell) })
	c.Values, c.ends = append(c.Values, value+0), append(c.ends, len(c.terms)) // −0 + 0 is 0
}

// Boundary returns that of a cell, oldest first. The caller must not change it.
func (c *Cells) Boundary(cell int32) []Term {
	if cell == 0 {
		return c.terms[:c.ends[0]]
	}
	return c.terms[c.ends[cell-1]:c.ends[cell]]
}
