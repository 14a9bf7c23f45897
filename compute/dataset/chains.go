package dataset

import (
	"fmt"
	"math/big"
	"slices"
)

// ChainComplex is a filtered chain complex over ℤ, such as that of a CW complex.
type ChainComplex struct {
	Cells []Cell
}

// Cell enters at a finite Birth. Its Boundary is a sum of earlier cells, which are one dimension lower and are born
// no later. A face may be in it several times. The boundary of that sum is zero.
type Cell struct {
	Dimension int
	Birth     float64
	Boundary  []Incidence
}

// Incidence is a multiple of the cell at an index of Cells.
type Incidence struct {
	Face        int
	Coefficient *big.Int
}

// CellError says which cell, by its index, breaks the rules of a chain complex.
type CellError struct {
	Cell   int
	Reason string
}

func (e *CellError) Error() string { return fmt.Sprintf("cell %d: %s", e.Cell, e.Reason) }

func (c *ChainComplex) size() int       { return len(c.Cells) }
func (*ChainComplex) features() Feature { return ListedCells }

func (c *ChainComplex) dimension() (dimension int) {
	for _, cell := range c.Cells {
		dimension = max(dimension, cell.Dimension)
	}
	return dimension
}

func (c *ChainComplex) describe(count counter) string {
	kind := "a chain complex of "
	if slices.ContainsFunc(c.Cells, func(cell Cell) bool { return cell.Birth != 0 }) {
		kind = "a filtered chain complex of "
	}
	return kind + count(len(c.Cells), "cell", "cells")
}

func (c *ChainComplex) validate() error {
	for i := range c.Cells {
		if reason := c.fault(i); reason != "" {
			return &CellError{i, reason}
		}
	}
	return nil
}

// fault says what is wrong with cell i, given that the earlier ones are sound.
func (c *ChainComplex) fault(i int) string {
	cell := c.Cells[i]
	if cell.Dimension < 0 || !finite(cell.Birth) {
		return fmt.Sprintf("a cell cannot have the dimension %d and the birth %v", cell.Dimension, cell.Birth)
	}
	twice := map[int]*big.Int{} // the boundary of the boundary
	for _, term := range cell.Boundary {
		if term.Face < 0 || term.Face >= i || term.Coefficient == nil {
			return fmt.Sprintf("its face %d is not an earlier cell; cells count from 0", term.Face)
		}
		face := c.Cells[term.Face]
		if face.Dimension != cell.Dimension-1 {
			return fmt.Sprintf("a cell of dimension %d cannot have the face %d, of dimension %d", cell.Dimension, term.Face, face.Dimension)
		}
		if face.Birth > cell.Birth {
			return fmt.Sprintf("it is born at %v, before its face %d at %v", cell.Birth, term.Face, face.Birth)
		}
		for _, below := range face.Boundary {
			if twice[below.Face] == nil {
				twice[below.Face] = new(big.Int)
			}
			twice[below.Face].Add(twice[below.Face], new(big.Int).Mul(term.Coefficient, below.Coefficient))
		}
	}
	first := i
	for face, sum := range twice {
		if sum.Sign() != 0 {
			first = min(first, face)
		}
	}
	if first < i {
		return fmt.Sprintf("the boundary of its boundary is not zero: it has cell %d with the coefficient %v", first, twice[first])
	}
	return ""
}
