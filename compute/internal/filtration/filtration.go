// Package filtration is what the reduction knows of a filtered complex: simplices in a total order, and their
// boundaries and coboundaries on demand.
package filtration

import (
	"cmp"
	"math"
	"math/big"

	"torsionscope/compute/internal/work"
)

// Simplex names a simplex among those of its dimension. Simplices enter in the order of Rank, then Index.
type Simplex struct {
	Index uint64
	Rank  uint32
}

// End is a rank after that of every simplex.
const End = math.MaxUint32

// Before reports whether s enters before t.
func (s Simplex) Before(t Simplex) bool {
	return s.Rank < t.Rank || s.Rank == t.Rank && s.Index < t.Index
}

// Compare orders simplices from the oldest.
func Compare(s, t Simplex) int {
	if s.Rank != t.Rank {
		return cmp.Compare(s.Rank, t.Rank)
	}
	return cmp.Compare(s.Index, t.Index)
}

// Times returns the term c·s.
func (s Simplex) Times(c int32) Term { return Term{s.Index, s.Rank, c} }

// Term is a multiple of a simplex, laid out flat to fill 16 bytes.
type Term struct {
	Index       uint64
	Rank        uint32
	Coefficient int32
}

// Simplex returns the simplex of the term.
func (t Term) Simplex() Simplex { return Simplex{t.Index, t.Rank} }

// Chain maps simplices of one dimension to coefficients that are not zero.
type Chain map[Simplex]*big.Rat

// Summand is a multiple of the simplex on some vertices, oriented by their order.
type Summand struct {
	Vertices    []int32
	Coefficient *big.Rat
}

// Sign returns the incidence of the facet that lacks the i-th vertex.
func Sign(i int) int32 { return 1 - 2*int32(i&1) }

// Coboundary gives the cofacets of a simplex s of dimension k.
type Coboundary interface {
	// Cofacets appends the terms of the coboundary of s whose rank is in [from, to).
	Cofacets(dst []Term, k int, s Term, from, to uint32) []Term
}

// Filtration is a filtered complex, whose simplices may be cells that stand for chains. In each method k is the dimension of s.
// Methods are not safe for concurrent use, but those of a pruned coboundary are.
//
// A simplex of dimension at least 1 and its oldest cofacet are an apparent pair if the simplex is also that
// cofacet's youngest facet, the two have one value, and their incidence is ±1.
// Such a pair is a bar of length zero over every ring.
type Filtration interface {
	// Critical returns the k-simplices that are in no apparent pair, oldest first.
	Critical(job *work.Job, k int) ([]Simplex, error)
	Coboundary
	// Fork returns the same filtration for use on another goroutine. It offers no pruned coboundary.
	Fork() Filtration
	// Pruned returns a cheaper coboundary of the k-simplices if, after so many calls of Cofacets, one is worth its cost,
	// and otherwise nil. It may lack the cofacets that have an apparent cofacet, and the apparent cofacet of a simplex.
	Pruned(job *work.Job, k, scans int) Coboundary
	// Facets returns the boundary of s.
	Facets(k int, s Simplex) []Term
	// ApparentFacet returns the facet that is in an apparent pair with s, and its incidence.
	ApparentFacet(k int, s Simplex) (Term, bool)
	// ApparentCofacet returns the cofacet that is in an apparent pair with s. Above the top dimension it has no name.
	ApparentCofacet(k int, s Simplex) (Simplex, bool)
	// Simplicial returns a chain of dimension k on the vertices of the data.
	Simplicial(job *work.Job, k int, c Chain) ([]Summand, error)
	// LargestFactor bounds the coefficient of a term whose Cofacets may be asked for.
	LargestFactor() int32
	// Value returns the scale at which s enters.
	Value(k int, s Simplex) float64
	// Lookahead returns how many ranks past a simplex are worth asking Cofacets for at first, and how many ranks there are.
	// A width of End says that all cofacets cost no more than some.
	Lookahead() (width, ranks uint32)
}
