// Package links reduces the flag filtration of a graph, in degrees up to 2, to a small chain complex.
//
// An edge that enters brings its join with its link: the flag complex of the older edges among the common neighbours of
// its ends. That changes the homology by the link's, two degrees up. So an empty link gives a 1-cell, each further
// component a 2-cell, and each loop a 3-cell, while a cone, as most links are, gives nothing. A 3-cell can only kill,
// and so loops are looked for only while H₂ is not zero over ℤ.
package links

import (
	"cmp"
	"errors"
	"fmt"
	"math/big"
	"slices"

	"torsionscope/compute/dataset"
	"torsionscope/compute/internal/abelian"
	"torsionscope/compute/internal/cellular"
	"torsionscope/compute/internal/filtration"
	"torsionscope/compute/internal/graph"
	"torsionscope/compute/internal/spanning"
	"torsionscope/compute/internal/work"
)

var errLong = fmt.Errorf("the boundaries are too long: %w", errors.ErrUnsupported)

const (
	chunk       = 1 << 9  // edges for a core at a time
	workPerEdge = 200     // terms added, in all the boundaries, before giving up
	batch       = 1 << 12 // edges whose loops are looked for together
)

// builder goes through the edges twice, on every core: for the components of their links, and then for the loops.
type builder struct {
	flow
	layout *layout
	links  []*link          // one for each core
	loops  [batch][][]int32 // of each edge of a batch

	discs, solids  cellular.Cells
	discBoundaries abelian.Group
	index          *big.Int // the product of the pivots that the 2-cycles so far have in echelon form
}

// Complex returns a complex with the homology of the flag filtration of g, whose edges are given by rank, up to degree 2.
// It fails with errors.ErrUnsupported if the boundaries grow too long or too large, as in random graphs.
func Complex(job *work.Job, g graph.Graph, edges []dataset.Edge) (cellular.Complex, error) {
	l, err := newLayout(job, g)
	if err != nil {
		return cellular.Complex{}, err
	}
	b := &builder{layout: l, index: big.NewInt(1), flow: flow{
		job: job, graph: g, edges: edges, mostWork: workPerEdge*len(edges) + 1<<22, apexes: make([]int32, len(edges)),
		ofEdge: make([]int32, len(edges)), ofCorner: map[corner]int32{}, images: make([]abelian.Element, 2),
	}}
	skeleton, err := b.findComponents()
	if err == nil {
		err = b.findLoops()
	}
	if err != nil {
		return cellular.Complex{}, err
	}
	c := skeleton.Complex(nil, 0, b.discs, b.solids)
	below, f := c.Simplicial, &flow{graph: g, edges: edges, apexes: b.apexes, corners: b.corners}
	c.Simplicial = func(job *work.Job, k int, chain cellular.Chain) ([]filtration.Summand, error) {
		if k < 2 {
			return below(job, k, chain)
		}
		return f.surface(job, chain)
	}
	return c, nil
}

// eachLink calls visit on every core for the edges in a range of ranks, which is after those of earlier calls.
// The link is nil if it is empty.
func (b *builder) eachLink(phase string, from, to int, visit func(rank int, k *link)) error {
	return b.job.Each(phase, to-from, chunk, func(worker, first, end int) error {
		if b.links[worker] == nil {
			b.links[worker] = newLink(b.layout)
		}
		k := b.links[worker]
		for rank := from + first; rank < from+end; rank++ {
			k.moveTo(b.edges, rank)
			if k.of(b.edges[rank].U, b.edges[rank].V) {
				visit(rank, k)
			} else {
				visit(rank, nil)
			}
		}
		return nil
	})
}

// findComponents returns the graph of the 1-cells, and lists the corners of the 2-cells.
func (b *builder) findComponents() (*spanning.Graph, error) {
	roots := make([][]corner, len(b.edges)/chunk+1) // of the links that are not connected, with -1 for an empty one
	b.links = make([]*link, b.job.Threads())
	err := b.eachLink("Finding where classes are born", 0, len(b.edges), func(rank int, k *link) {
		found := &roots[rank/chunk]
		if k == nil {
			*found = append(*found, corner{uint32(rank), -1})
		} else {
			*found = k.appendRoots(*found, uint32(rank))
		}
	})
	all := slices.Concat(roots...)
	for _, t := range all {
		switch {
		case t.vertex < 0:
		case b.apexes[t.rank] == 0:
			b.apexes[t.rank] = t.vertex + 1
		default:
			b.corners = append(b.corners, t)
		}
	}
	empty := slices.DeleteFunc(all, func(t corner) bool { return t.vertex >= 0 })
	cells := make([]dataset.Edge, len(empty))
	for cell, t := range empty {
		cells[cell] = b.edges[t.rank]
	}
	b.images = slices.Grow(b.images, len(cells)+2*len(b.corners))
	b.discs.Grow(len(b.corners), 2*len(b.corners))
	skeleton := spanning.NewGraph(b.graph.Len(), cells)
	for cell, t := range empty {
		b.ofEdge[t.rank] = b.keep(nil)
		if skeleton.Closes[cell] {
			b.ofEdge[t.rank] = b.keep(abelian.Element{{Cell: int32(cell), Coefficient: 1}})
		}
	}
	return skeleton, err
}

// findLoops adds the 2-cells and, in their turn, the 3-cells that kill something.
func (b *builder) findLoops() (err error) {
	b.links = make([]*link, b.job.Threads())
	for next := 0; next < len(b.edges) && err == nil; {
		switch {
		case b.alive():
			end := min(next+batch, len(b.edges))
			next, err = end, b.addBatch(next, end)
		case b.discs.Len() < len(b.corners):
			rank := int(b.corners[b.discs.Len()].rank)
			next, err = rank+1, b.addDiscs(rank)
		default:
			next = len(b.edges)
		}
	}
	return cmp.Or(err, b.failure())
}

// addBatch adds the cells of the edges in a range of ranks.
func (b *builder) addBatch(from, to int) error {
	clear(b.loops[:])
	err := b.eachLink("", from, to, func(rank int, k *link) {
		if k != nil {
			b.loops[rank-from] = k.appendLoops(nil)
		}
	})
	err = cmp.Or(err, b.job.Report("Following the voids", from, len(b.edges)))
	for rank := from; rank < to && err == nil; rank++ {
		err = cmp.Or(b.addSolids(rank, b.loops[rank-from]), b.addDiscs(rank))
	}
	return err
}

// alive reports whether H₂ is not zero. The boundaries lie among the cycles, and are all of them if rank and pivots agree.
func (b *builder) alive() bool {
	return b.relations.Rank() < b.discs.Len()-b.discBoundaries.Rank() || b.relations.Pivots().Cmp(b.index) != 0
}

// addDiscs adds the 2-cells of an edge.
func (b *builder) addDiscs(rank int) error {
	for b.discs.Len() < len(b.corners) && int(b.corners[b.discs.Len()].rank) == rank {
		e, w := b.edges[rank], b.corners[b.discs.Len()].vertex
		boundary := b.addEdge(b.addEdge(b.addEdge(nil, e.U, e.V), e.V, w), w, e.U)
		b.discs.Add(e.Length, boundary...)
		// A cell that does not raise the rank ends a cycle, as many times over as it divides the pivots.
		before, pivots := b.discBoundaries.Rank(), b.discBoundaries.Pivots()
		b.discBoundaries.Relate(boundary)
		b.mostWork, b.discBoundaries.Work = b.mostWork-b.discBoundaries.Work, 0
		if err := cmp.Or(b.failure(), b.discBoundaries.Err); err != nil {
			return err
		}
		if after := b.discBoundaries.Pivots(); b.discBoundaries.Rank() == before && after != pivots {
			b.index.Mul(b.index, new(big.Int).Quo(pivots, after))
		}
	}
	return nil
}

// addSolids adds the 3-cells of the loops in the link of an edge, unless they kill nothing.
func (b *builder) addSolids(rank int, loops [][]int32) error {
	for _, loop := range loops {
		if !b.alive() {
			break
		}
		boundary := b.relations.Normal(b.addSuspension(nil, uint32(rank), append(loop, loop[0])))
		if err := b.failure(); err != nil {
			return err
		}
		if len(boundary) > 0 {
			b.solids.Add(b.edges[rank].Length, boundary...)
			b.relations.Relate(boundary)
		}
	}
	return nil
}
