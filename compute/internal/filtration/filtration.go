// Package filtration is the one model of the computation: a filtered chain complex over ℤ, with chain maps to and
// from the simplices of the data. The reduction, the groups, the generators and the products see only that.
package filtration

import (
	"cmp"
	"math"
	"math/big"

	"torsionscope/compute/internal/work"
)

// Cell names a cell among those of its dimension. Simplices enter in the order of Rank, then Index.
type Cell struct {
	Index uint64
	Rank  uint32
}

// End is a rank after that of every cell.
const End = math.MaxUint32

// Before reports whether s enters before t.
func (s Cell) Before(t Cell) bool {
	return s.Rank < t.Rank || s.Rank == t.Rank && s.Index < t.Index
}

// Compare orders cells from the oldest.
func Compare(s, t Cell) int {
	if s.Rank != t.Rank {
		return cmp.Compare(s.Rank, t.Rank)
	}
	return cmp.Compare(s.Index, t.Index)
}

// Times returns the term c·s.
func (s Cell) Times(c int32) Term { return Term{s.Index, s.Rank, c} }

// Large stands in a Term for an incidence that does not fit. Only a listed chain complex has any.
const Large = math.MaxInt32

// Term is a multiple of a cell, laid out flat to fill 16 bytes.
type Term struct {
	Index       uint64
	Rank        uint32
	Coefficient int32
}

// Cell returns the cell of the term.
func (t Term) Cell() Cell { return Cell{t.Index, t.Rank} }

// Sign returns the incidence of the facet that lacks the i-th vertex.
func Sign(i int) int32 { return 1 - 2*int32(i&1) }

// Coboundary gives the cofacets of a cell s of dimension k.
type Coboundary interface {
	// Cofacets appends the terms of the coboundary of s whose rank is in [from, to).
	Cofacets(dst []Term, k int, s Term, from, to uint32) []Term
}

// Complex is a filtered chain complex. Its cells may be simplices, or stand for chains of them.
// In each method k is the dimension of s.
// Methods are not safe for concurrent use, but those of a pruned coboundary are.
//
// A cell of dimension at least 1 and its oldest cofacet are an apparent pair if the cell is also that
// cofacet's youngest facet, the two have one value, and their incidence is ±1.
// Such a pair is a bar of length zero over every ring.
type Complex interface {
	// Critical returns the k-cells that are in no apparent pair, oldest first.
	Critical(job *work.Job, k int) ([]Cell, error)
	Coboundary
	// Fork returns the same complex for use on another goroutine. It offers no pruned coboundary.
	Fork() Complex
	// Pruned returns a cheaper coboundary of the k-cells if, after so many calls of Cofacets, one is worth its cost,
	// and otherwise nil. It may lack the cofacets that have an apparent cofacet, and the apparent cofacet of a cell.
	Pruned(job *work.Job, k, scans int) Coboundary
	// Facets returns the boundary of s.
	Facets(k int, s Cell) []Term
	// ApparentFacet returns the facet that is in an apparent pair with s, and its incidence.
	ApparentFacet(k int, s Cell) (Term, bool)
	// ApparentCofacet returns the cofacet that is in an apparent pair with s. Above the top dimension it has no name.
	ApparentCofacet(k int, s Cell) (Cell, bool)
	// Graph reports whether the boundary of every 1-cell is zero or a difference of two 0-cells.
	Graph() bool
	// Incidence returns the coefficient of s in the boundary of a cofacet, where a Term has Large in its place.
	Incidence(k int, s, cofacet Cell) *big.Int
	// LargestFactor bounds the coefficient of a term whose Cofacets may be asked for. It is 0 if some incidence is Large,
	// and the cofacets of a cell may then be asked for with the coefficient 1.
	LargestFactor() int32
	// Value returns the scale at which s enters.
	Value(k int, s Cell) float64
	// Lookahead returns how many ranks past a cell are worth asking Cofacets for at first, and how many ranks there are.
	// A width of End says that all cofacets cost no more than some.
	Lookahead() (width, ranks uint32)
}
