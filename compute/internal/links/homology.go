package links

import (
	"cmp"
	"math/big"
	"slices"

	"torsionscope/compute/internal/abelian"
	"torsionscope/compute/internal/cellular"
)

// boundaries follows those of the cells of one dimension in echelon form, to tell which cells make new cycles.
type boundaries struct {
	abelian.Group
	// raises says of each cell whether it raised the rank. A cycle is known from its other cells, which are all that the
	// boundaries of the next dimension are given.
	raises []bool
	rank   int
	// index is the product of the pivots that the cycles have in echelon form, or nil for 1.
	index *big.Int
}

// shortened returns a cycle without the cells that raised the rank.
func (b *boundaries) shortened(cycle abelian.Element) abelian.Element {
	return slices.DeleteFunc(slices.Clone(cycle), func(t cellular.Term) bool { return b.raises[t.Cell] })
}

// add takes in the boundary of a cell. One that does not raise the rank ends a cycle, as many times over as it divides the pivots.
func (b *boundaries) add(boundary abelian.Element) {
	pivots := b.Pivots()
	b.Relate(boundary)
	raised := b.Rank() > b.rank
	b.count(raised)
	if after := b.Pivots(); !raised && after != pivots {
		factor := new(big.Int).Quo(pivots, after)
		b.index = factor.Mul(factor, cmp.Or(b.index, big.NewInt(1)))
	}
}

// count notes a cell whose effect on the rank is known. That is all that the 1-cells need, as a graph has no torsion.
func (b *boundaries) count(raised bool) {
	if b.raises = append(b.raises, raised); raised {
		b.rank++
	}
}

// exact reports whether the homology is zero, given the boundaries of the next dimension. Those lie among the cycles,
// and are all of them if the ranks and the pivots agree.
func (b *boundaries) exact(above *boundaries) bool {
	return above.rank == len(b.raises)-b.rank && above.Pivots().Cmp(cmp.Or(b.index, big.NewInt(1))) == 0
}

// completion undoes shortened. It holds the boundaries of the cells that raised the rank in echelon form, each with the
// cell itself as one more, and older, generator. Reducing a boundary to zero then leaves the chain that it bounds.
type completion struct {
	abelian.Group
	first int32 // the generator of the first cell below, after all those of the cells themselves
	next  int32 // the first cell that has not been taken in
}

// of returns the cycle that was shortened to x. The boundaries are those of its cells and of the cells below.
func (c *completion) of(x abelian.Element, cells *cellular.Cells, own, below *boundaries) (abelian.Element, error) {
	if int(c.first) < cells.Len() {
		*c = completion{first: int32(2 * cells.Len())}
	}
	withBoundary := func(cell int32) abelian.Element {
		sum := append(abelian.Element{{Cell: cell, Coefficient: 1}}, below.shortened(cells.Boundary(cell))...)
		for i := 1; i < len(sum); i++ {
			sum[i].Cell += c.first
		}
		return sum
	}
	for ; int(c.next) < cells.Len(); c.next++ {
		if own.raises[c.next] {
			c.Relate(withBoundary(c.next))
		}
	}
	var cycle abelian.Element
	for _, t := range x {
		cycle = c.Add(cycle, t.Coefficient, withBoundary(t.Cell))
	}
	cycle = c.Normal(cycle)
	return cycle, c.Err
}
