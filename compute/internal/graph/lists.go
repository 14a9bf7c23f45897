package graph

import (
	"slices"

	"torsionscope/compute/dataset"
	"torsionscope/compute/internal/work"
)

// arc is one direction of an edge: the vertex at its head, then its rank.
type arc uint64

func newArc(head int32, rank uint32) arc { return arc(head)<<32 | arc(rank) }
func (a arc) head() int32                { return int32(a >> 32) }
func (a arc) rank() uint32               { return uint32(a) }

// lists stores the arcs of each vertex, by ascending head.
type lists struct {
	starts []int
	arcs   []arc

	// row is the matrix row of the vertex spread, complemented so that zero means Absent.
	row    []uint32
	spread int32
	found  []Neighbour
}

func newLists(job *work.Job, n int, edges []dataset.Edge) (Graph, error) {
	starts, err := work.Make[int](job, n+1)
	if err != nil {
		return nil, err
	}
	arcs, err := work.Make[arc](job, 2*len(edges))
	if err != nil {
		return nil, err
	}
	l := &lists{starts: starts, arcs: arcs, spread: -1}
	// Each worker reads all the edges and writes for its own share of the vertices.
	eachArc := func(visit func(tail int32, a arc)) error {
		return job.Each(building, n, n/job.Threads()+1, func(_, from, to int) error {
			for r, e := range edges {
				if r&0xffff == 0 && job.Err() != nil {
					break
				}
				if uint(int(e.U)-from) < uint(to-from) {
					visit(e.U, newArc(e.V, uint32(r)))
				}
				if uint(int(e.V)-from) < uint(to-from) {
					visit(e.V, newArc(e.U, uint32(r)))
				}
			}
			return nil
		})
	}
	if err := eachArc(func(tail int32, _ arc) { l.starts[tail]++ }); err != nil {
		return nil, err
	}
	for v := range n {
		l.starts[v+1] += l.starts[v]
	}
	if err := eachArc(func(tail int32, a arc) { l.starts[tail]--; l.arcs[l.starts[tail]] = a }); err != nil {
		return nil, err
	}
	return l, job.Each(building, n, 256, func(_, from, to int) error {
		for v := from; v < to; v++ {
			slices.Sort(l.of(int32(v)))
		}
		return nil
	})
}

func (l *lists) of(v int32) []arc { return l.arcs[l.starts[v]:l.starts[v+1]] }

func (l *lists) Len() int { return len(l.starts) - 1 }

func (l *lists) Layout() Layout { return Sparse }

func (l *lists) Fork() Graph { return &lists{starts: l.starts, arcs: l.arcs, spread: -1} }

func (l *lists) Rank(u, v int32) uint32 {
	arcs := l.of(u)
	if i, _ := slices.BinarySearch(arcs, newArc(v, 0)); i < len(arcs) && arcs[i].head() == v {
		return arcs[i].rank()
	}
	return Absent
}

// rowOf returns the complemented matrix row of u. It is free when asked for one vertex twice running.
func (l *lists) rowOf(u int32) []uint32 {
	if l.spread == u {
		return l.row
	}
	if l.row == nil {
		l.row = make([]uint32, len(l.starts))
	} else {
		for _, a := range l.of(l.spread) {
			l.row[a.head()] = 0
		}
	}
	row := l.row
	for _, a := range l.of(u) {
		row[a.head()] = ^a.rank()
	}
	l.spread = u
	return row
}

func (l *lists) Common(vertices []int32, from, to uint32) []Neighbour {
	arcs := l.of(vertices[0])
	if cap(l.found) <= len(arcs) {
		l.found = make([]Neighbour, 2*len(arcs)+1)
	}
	found, n := l.found[:len(arcs)+1], 0
	for _, a := range arcs {
		found[n] = Neighbour{a.head(), a.rank(), 0}
		n += below(a.rank(), to)
	}
	for i := 1; i < len(vertices) && n > 0; i++ {
		row, kept := l.rowOf(vertices[i]), 0
		for _, w := range found[:n] {
			latest := max(uint64(w.Rank)<<32|uint64(w.Via), uint64(^row[w.Vertex])<<32|uint64(i))
			found[kept] = Neighbour{w.Vertex, uint32(latest >> 32), int32(latest)}
			kept += below(uint32(latest>>32), to)
		}
		n = kept
	}
	if from == 0 {
		return found[:n]
	}
	return slices.DeleteFunc(found[:n], func(w Neighbour) bool { return w.Rank < from })
}

// below is 1 if a < b and 0 otherwise, without a branch.
func below(a, b uint32) int { return int((uint64(a) - uint64(b)) >> 63) }

func (l *lists) First(vertices []int32, rank uint32, limit int32) int32 {
	row := l.rowOf(vertices[1])
next:
	for _, a := range l.of(vertices[0]) {
		if a.head() >= limit {
			break
		}
		if max(a.rank(), ^row[a.head()]) >= rank {
			continue
		}
		for _, v := range vertices[2:] {
			if l.Rank(v, a.head()) >= rank {
				continue next
			}
		}
		return a.head()
	}
	return -1
}

func (l *lists) Ranks(dst []uint32, u int32, others []Neighbour) {
	row := l.rowOf(u)
	for i, w := range others {
		dst[i] = ^row[w.Vertex]
	}
}
