// Package rips is the flag filtration of a graph, never stored: simplices are numbered, and their faces and cofaces
// found again on demand, after Bauer's Ripser.
//
// A simplex is its youngest edge, which gives its rank, and the rest of its vertices, which give its index. The rest
// lies in the lens of that edge: the vertices that older edges join to both its ends. Simplices of one rank enter in
// the colexicographic order of their rests.
package rips

import (
	"math"
	"math/big"
	"slices"

	"torsionscope/compute/dataset"
	"torsionscope/compute/internal/filtration"
	"torsionscope/compute/internal/graph"
	"torsionscope/compute/internal/lattice"
	"torsionscope/compute/internal/work"
)

// Filtration implements filtration.Complex.
type Filtration struct {
	n, top int
	edges  []dataset.Edge // by rank
	graph  graph.Graph
	dense  bool
	prune  When
	number numbering

	rest, vertices, other []int32
	without               []uint64
}

// Options override choices that do not change the result.
type Options struct {
	NumberByLens bool // even where the vertices of a rest fit one word
	Prune        When
}

// When says whether an optimisation is used where it pays, always or never.
type When int

// The values of When.
const (
	Auto When = iota
	Always
	Never
)

// New returns the flag filtration, up to dimension top, of a graph and its edges by rank.
func New(job *work.Job, g graph.Graph, edges []dataset.Edge, top int, o Options) (f *Filtration, err error) {
	f = &Filtration{n: g.Len(), top: top, edges: edges, graph: g, dense: g.Layout() == graph.Dense, prune: o.Prune}
	f.number, err = newNumbering(job, f, top-1, o.NumberByLens)
	return f, err
}

// Fork shares all but the scratch space.
func (f *Filtration) Fork() filtration.Complex { return f.fork() }

func (f *Filtration) fork() *Filtration {
	return &Filtration{n: f.n, top: f.top, edges: f.edges, graph: f.graph.Fork(), dense: f.dense, prune: Never, number: f.number}
}

// Value returns the length of the youngest edge of s.
func (f *Filtration) Value(k int, s filtration.Cell) float64 {
	if k == 0 {
		return 0
	}
	return f.edges[s.Rank].Length + 0 // which turns −0 into 0
}

// Lookahead is narrow on a matrix, where a scan is cheap and cofacets are many.
func (f *Filtration) Lookahead() (width, ranks uint32) {
	ranks = uint32(len(f.edges))
	if !f.dense {
		return filtration.End, ranks
	}
	return 4*ranks/uint32(max(f.n, 1)) + 1, ranks
}

// decode sets f.rest and f.vertices, both ascending, for a simplex of dimension k ≥ 1.
func (f *Filtration) decode(k int, s filtration.Cell) {
	f.rest = f.number.decode(f.rest[:0], k-1, s)
	e := f.edges[s.Rank]
	f.vertices = inserted(inserted(append(f.vertices[:0], f.rest...), e.U), e.V)
}

func inserted(ascending []int32, v int32) []int32 {
	ascending = append(ascending, v)
	i := len(ascending) - 1
	for ; i > 0 && ascending[i-1] > v; i-- {
		ascending[i] = ascending[i-1]
	}
	ascending[i] = v
	return ascending
}

// Maps returns the identity, as the cells are the simplices.
func (f *Filtration) Maps() filtration.Maps {
	lift := func(_ *work.Job, k int, c filtration.Chain[filtration.Cell]) (summands []filtration.Summand, _ error) {
		f := f.fork()
		for s, x := range c {
			summands = append(summands, filtration.Summand{Vertices: f.verticesOf(k, s), Coefficient: new(big.Int).Set(x)})
		}
		return summands, nil
	}
	pull := func(job *work.Job, _ int, c filtration.Cochain) filtration.SimplicialCochain {
		f := f.fork()
		return filtration.Alternating(job, func(vertices []int32) lattice.Vector { return c(f.simplex(vertices)) })
	}
	return filtration.Maps{Lift: lift, Pull: pull}
}

// Graph is true.
func (f *Filtration) Graph() bool { return true }

// Incidence returns the coefficient of s in the boundary of a cofacet.
func (f *Filtration) Incidence(k int, s, cofacet filtration.Cell) *big.Int {
	facets := f.Facets(k+1, cofacet)
	return big.NewInt(int64(facets[slices.IndexFunc(facets, func(t filtration.Term) bool { return t.Cell() == s })].Coefficient))
}

func (f *Filtration) verticesOf(k int, s filtration.Cell) []int32 {
	if k == 0 {
		return []int32{int32(s.Rank)}
	}
	f.decode(k, s)
	return slices.Clone(f.vertices)
}

// LargestFactor is that of any term, as every incidence is ±1.
func (f *Filtration) LargestFactor() int32 { return math.MaxInt32 }

// simplex numbers the clique on the ascending vertices.
func (f *Filtration) simplex(vertices []int32) filtration.Cell {
	if len(vertices) == 1 {
		return filtration.Cell{Rank: uint32(vertices[0])}
	}
	var rank uint32
	for i, u := range vertices {
		for _, v := range vertices[:i] {
			rank = max(rank, f.graph.Rank(u, v))
		}
	}
	e := f.edges[rank]
	rest := slices.DeleteFunc(slices.Clone(vertices), func(v int32) bool { return v == e.U || v == e.V })
	return filtration.Cell{Rank: rank, Index: f.number.encode(rank, rest)}
}

// Facets returns the boundary of s.
func (f *Filtration) Facets(k int, s filtration.Cell) []filtration.Term {
	vertices := f.verticesOf(k, s)
	facets := make([]filtration.Term, len(vertices))
	for i := range vertices {
		facets[i] = f.simplex(slices.Concat(vertices[:i], vertices[i+1:])).Times(filtration.Sign(i))
	}
	return facets
}

// Cofacets appends the terms of the coboundary of s whose rank is in [from, to).
func (f *Filtration) Cofacets(dst []filtration.Term, k int, s filtration.Term, from, to uint32) []filtration.Term {
	if s.Rank >= to {
		return dst
	}
	if from <= s.Rank {
		from = 0 // a neighbour by older edges gives a cofacet of the rank of s
	}
	f.decode(k, s.Cell())
	neighbours := f.graph.Common(f.vertices, from, to)
	if len(neighbours) == 0 {
		return dst
	}
	if f.number.packed() {
		f.without = f.without[:0]
		for i := range f.vertices {
			f.without = append(f.without, f.number.packWithout(f.vertices, i))
		}
	}
	position := 0
	for _, w := range neighbours {
		for position < len(f.vertices) && f.vertices[position] < w.Vertex {
			position++
		}
		t := filtration.Term{Rank: max(w.Rank, s.Rank), Coefficient: s.Coefficient * filtration.Sign(position)}
		switch {
		case w.Rank < s.Rank:
			f.other = inserted(append(f.other[:0], f.rest...), w.Vertex)
			t.Index = f.number.encode(t.Rank, f.other)
		case f.number.packed():
			t.Index = f.without[w.Via]
		default:
			f.other = append(append(f.other[:0], f.vertices[:w.Via]...), f.vertices[w.Via+1:]...)
			t.Index = f.number.encode(t.Rank, f.other)
		}
		dst = append(dst, t)
	}
	return dst
}

// ApparentFacet tests the youngest facet of s, which lacks the least vertex of the rest. The two are a pair
// unless a still smaller vertex extends that facet at the same rank.
func (f *Filtration) ApparentFacet(k int, s filtration.Cell) (filtration.Term, bool) {
	f.decode(k, s)
	i := slices.Index(f.vertices, f.rest[0])
	if f.graph.First(slices.Delete(f.vertices, i, i+1), s.Rank, f.rest[0]) >= 0 {
		return filtration.Term{}, false
	}
	return filtration.Term{Rank: s.Rank, Index: f.number.encode(s.Rank, f.rest[1:]), Coefficient: filtration.Sign(i)}, true
}

// ApparentCofacet looks for a vertex below the whole rest that extends s at the same rank.
func (f *Filtration) ApparentCofacet(k int, s filtration.Cell) (filtration.Cell, bool) {
	f.decode(k, s)
	limit := int32(math.MaxInt32)
	if len(f.rest) > 0 {
		limit = f.rest[0]
	}
	v := f.graph.First(f.vertices, s.Rank, limit)
	if v < 0 || k == f.top {
		return filtration.Cell{}, v >= 0
	}
	f.rest = inserted(f.rest, v)
	return filtration.Cell{Rank: s.Rank, Index: f.number.encode(s.Rank, f.rest)}, true
}
