// Package links reduces the flag filtration of a graph, up to any degree, to a small chain complex.
//
// An edge that enters brings its join with its link: the flag complex of the older edges among the common neighbours of
// its ends. So a Morse matching of each link gives one of all the simplices, in which a critical simplex of a link gives
// a cell two dimensions higher. An empty link gives a 1-cell, a further component a 2-cell, and a loop a 3-cell, while a
// cone, as most links are, gives nothing. The cells above the top degree can only kill, and so they are looked for only
// while the homology in that degree is not zero over ℤ.
package links

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"sync/atomic"

	"torsionscope/compute/dataset"
	"torsionscope/compute/internal/abelian"
	"torsionscope/compute/internal/cellular"
	"torsionscope/compute/internal/graph"
	"torsionscope/compute/internal/simplices"
	"torsionscope/compute/internal/work"
)

var errLong = fmt.Errorf("the boundaries are too long: %w", errors.ErrUnsupported)

const (
	examining = "Examining the links"

	chunk = 1 << 8 // edges for a core at a time
	// A batch of edges is examined on every core before its cells are added. It doubles while they are few.
	leastBatch, mostBatch = 1 << 11, 1 << 16
)

type builder struct {
	*matching
	job    *work.Job
	graph  graph.Graph
	layout *layout
	sweeps []*sweep // one for each core
	flows  []*flow  // likewise

	cells      []cellular.Cells
	boundaries []boundaries
	components graph.Sets
	classes    classes
	completion completion
	fillings   bool
	mostWork   int
	flowed     atomic.Int64 // simplices, over all the flows
}

// Complex returns a complex with the homology of the flag filtration of g, whose edges are given by rank, up to a top
// degree of 1 or more, and whether that ends as a point's.
// Its Maps lift the dimension above that only if fillings are wanted. It fails with errors.ErrUnsupported if a coefficient
// grows too large, or if the simplices that flow or the terms that are added are more than mostWork, as in random graphs.
func Complex(job *work.Job, g graph.Graph, edges []dataset.Edge, top int, fillings bool, mostWork int) (c cellular.Complex, acyclic bool, err error) {
	m := &matching{edges: edges, top: top, midpoints: newMidpoints(g), critical: make([]criticals, top+2), apexes: make([]atomic.Int32, len(edges))}
	b := &builder{
		matching: m, job: job, fillings: fillings, graph: g, sweeps: make([]*sweep, job.Threads()), components: graph.NewSets(g.Len()),
		cells: make([]cellular.Cells, top+2), boundaries: make([]boundaries, top+2), mostWork: mostWork,
	}
	for range job.Threads() {
		b.flows = append(b.flows, m.newFlow(g))
	}
	b.classes = classes{
		matcher: b.flows[0].matcher, job: job, cycles: &b.boundaries[top], relations: &b.boundaries[top+1],
		table: simplices.NewTable(top, 0), mostWork: b.mostWork,
	}
	for range g.Len() {
		b.cells[0].Add(0)
		b.boundaries[0].count(false)
	}
	if err := b.addEdges(); err != nil {
		return c, false, err
	}
	acyclic = b.boundaries[1].rank == g.Len()-1
	for k := 1; k <= top; k++ {
		acyclic = acyclic && b.boundaries[k].exact(&b.boundaries[k+1])
	}
	return cellular.Complex{Cells: b.cells, Maps: m.maps(g)}, acyclic, nil
}

func (b *builder) addEdges() (err error) {
	if IsThin(b.graph, len(b.edges)) {
		b.deep = []int{0, len(b.edges)}
		found, err := b.examineThin()
		if err != nil {
			return err
		}
		return b.addCells(found)
	}
	b.layout, err = newLayout(b.job, b.graph)
	for from, size := 0, leastBatch; from < len(b.edges) && err == nil; {
		var quiet bool
		from, quiet, err = b.addBatch(from, min(from+size, len(b.edges)))
		if size = min(2*size, mostBatch); !quiet {
			size = max(size/4, leastBatch)
		}
		err = cmp.Or(err, b.job.Report(examining, from, len(b.edges)))
	}
	return err
}

func (b *builder) alive() bool { return !b.boundaries[b.top].exact(&b.boundaries[b.top+1]) }

// addBatch adds the cells of the edges in a range of ranks. It returns the next rank, and whether the range was quiet:
// with too few cells for a longer one to waste much.
func (b *builder) addBatch(from, to int) (next int, quiet bool, err error) {
	var found found
	if !b.alive() {
		// From the first cell that may be a birth on, the links must be grown again, and deeper.
		if found, err = b.examine(from, to, b.top-2); err != nil {
			return 0, false, err
		}
		if len(found[b.top].ranks) == 0 {
			return to, true, b.addCells(found)
		}
		from = int(found[b.top].ranks[0])
		for k := range found {
			end, _ := slices.BinarySearch(found[k].ranks, uint32(from))
			found[k].ranks = found[k].ranks[:end]
		}
		if err := b.addCells(found); err != nil {
			return 0, false, err
		}
		to = min(to, from+leastBatch)
	}
	b.deep = append(b.deep, from, to)
	if found, err = b.examine(from, to, b.top-1); err != nil {
		return 0, false, err
	}
	return to, len(found[b.top+1].ranks) == 0, b.addCells(found)
}

// addCells adds critical simplices with their boundaries. Those above the top degree are left out unless they kill.
func (b *builder) addCells(found found) error {
	for _, rank := range found[1].ranks {
		e := b.edges[rank]
		b.keep(1, rank, nil, abelian.Element{{Cell: e.U, Coefficient: -1}, {Cell: e.V, Coefficient: 1}})
		b.boundaries[1].count(b.components.Join(e.U, e.V))
	}
	for k := 2; k <= b.top; k++ {
		images, err := b.flowBoundaries(k, &found[k], nil)
		for i := 0; i < len(images) && err == nil; i++ {
			b.keep(k, found[k].ranks[i], found[k].rest(k, i), images[i])
			b.boundaries[k].add(b.boundaries[k-1].shortened(images[i]))
			if err = cmp.Or(b.boundaries[k].Err, b.job.Err()); b.boundaries[k].Work > b.mostWork {
				err = errLong
			}
		}
		if err != nil {
			return err
		}
	}
	return b.addKillers(&found[b.top+1])
}

// addKillers adds those of some critical simplices above the top degree whose boundaries are not boundaries yet.
// Unless fillings are wanted, one whose boundary flows far gets any cycle of the same class in its place.
func (b *builder) addKillers(found *criticals) error {
	k := b.top + 1
	var classes []abelian.Element
	var killers criticals
	for i, rank := range found.ranks {
		if !b.alive() {
			break
		}
		rest := found.rest(k, i)
		class, err := b.classes.ofBoundary(b.appendVertices(nil, rank, rest))
		if err != nil {
			return err
		}
		if len(class) > 0 {
			b.boundaries[k].add(class)
			classes = append(classes, class)
			killers.ranks, killers.rests = append(killers.ranks, rank), append(killers.rests, rest...)
		}
	}
	var far []bool
	if !b.fillings {
		far = make([]bool, len(classes))
	}
	images, err := b.flowBoundaries(k, &killers, far)
	for i := 0; i < len(images) && err == nil; i++ {
		if far != nil && far[i] {
			images[i], err = b.completion.of(classes[i], &b.cells[b.top], &b.boundaries[b.top], &b.boundaries[b.top-1])
		}
		b.keep(k, killers.ranks[i], killers.rest(k, i), images[i])
	}
	return cmp.Or(err, b.boundaries[k].Err)
}

// flowBoundaries returns those of some critical simplices of dimension k, which it finds on every core.
// If far is set, it marks there the ones that take long, and leaves them out.
func (b *builder) flowBoundaries(k int, c *criticals, far []bool) ([]abelian.Element, error) {
	const longest = 256
	// Near cells flow through the same edges, and so go together.
	images, order, phase := make([]abelian.Element, len(c.ranks)), graph.NewSets(len(c.ranks)), ""
	slices.SortFunc(order, func(i, j int32) int { return int(b.edges[c.ranks[i]].V - b.edges[c.ranks[j]].V) })
	if len(images) > leastBatch {
		phase = fmt.Sprint("Finding the boundaries of dimension ", k)
	}
	return images, b.job.Each(phase, len(images), len(images)/64+1, func(worker, from, to int) (err error) {
		f := b.flows[worker]
		for n := from; n < to && err == nil; n++ {
			i, limit := int(order[n]), longest
			if f.work = 0; far == nil {
				limit = b.mostWork - int(b.flowed.Load())
			}
			f.simplex = f.appendVertices(f.simplex[:0], c.ranks[i], c.rest(k, i))
			f.addBoundary(f.simplex, 1)
			if images[i], err = f.run(b.job, limit, nil); far != nil && err == errLong {
				far[i], err = true, nil
			}
			if err == nil && b.flowed.Add(int64(f.work)) > int64(b.mostWork) {
				err = errLong
			}
		}
		return err
	})
}

func (b *builder) keep(k int, rank uint32, rest []int32, boundary abelian.Element) {
	c := &b.critical[k]
	c.ranks, c.rests = append(c.ranks, rank), append(c.rests, rest...)
	b.cells[k].Add(b.edges[rank].Length, boundary...)
}
