// Package cellular is a filtered chain complex that is stored whole. Its cells are simplices, or stand for chains of them.
package cellular

import (
	"math/big"
	"slices"

	"torsionscope/compute/internal/filtration"
	"torsionscope/compute/internal/work"
)

// Complex is a filtered chain complex over ℤ. The boundary of a 1-cell is zero, or the difference of two 0-cells.
type Complex struct {
	// Cells goes by dimension.
	Cells []Cells
	// Simplicial returns the simplicial chain that a chain of k-cells stands for, and uses it up.
	// It takes cycles to cycles, and induces isomorphisms in homology at every scale.
	Simplicial func(job *work.Job, k int, c Chain) ([]filtration.Summand, error)
}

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
	c.Values, c.ends = append(c.Values, value), append(c.ends, len(c.terms))
}

// Boundary returns that of a cell, oldest first. The caller must not change it.
func (c *Cells) Boundary(cell int32) []Term {
	if cell == 0 {
		return c.terms[:c.ends[0]]
	}
	return c.terms[c.ends[cell-1]:c.ends[cell]]
}

// Chain maps cells of one dimension to their coefficients, which it owns.
type Chain map[int32]*big.Rat

// Add adds factor·x to the coefficient of a cell, and drops the cell if that makes it zero.
func (c Chain) Add(cell int32, factor int32, x *big.Rat) {
	sum := new(big.Rat).SetInt64(int64(factor))
	sum.Mul(sum, x)
	if old := c[cell]; old != nil {
		sum.Add(sum, old)
	}
	c[cell] = sum
	if sum.Sign() == 0 {
		delete(c, cell)
	}
}
