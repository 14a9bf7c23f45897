package links

import (
	"slices"
	"sync/atomic"

	"torsionscope/compute/internal/graph"
)

// found holds critical simplices by dimension.
type found []criticals

// note adds the simplex on the edge of a rank and some positions in its link.
func (f *found) note(top int, rank uint32, positions []int, vertex func(p int) int32) {
	if *f == nil {
		*f = make(found, top+2)
	}
	c := &(*f)[len(positions)+1]
	c.ranks = append(c.ranks, rank)
	for _, p := range positions {
		c.rests = append(c.rests, vertex(p))
	}
	slices.Sort(c.rests[len(c.rests)-len(positions):])
}

func joined(top int, parts []found) found {
	all := make(found, top+2)
	for _, part := range parts {
		for k, c := range part {
			all[k].ranks, all[k].rests = append(all[k].ranks, c.ranks...), append(all[k].rests, c.rests...)
		}
	}
	return all
}

// examine returns the critical simplices of the edges in a range of ranks.
// At the lesser depth it may leave out those after the first of the top degree.
func (b *builder) examine(from, to, depth int) (found, error) {
	var last atomic.Int64 // a chunk after which none is needed
	last.Store(int64(to))
	parts := make([]found, (to-from)/chunk+1)
	err := b.job.Each("", to-from, chunk, func(worker, first, end int) error {
		if b.sweeps[worker] == nil {
			b.sweeps[worker] = newSweep(b.layout)
		}
		s, positions := b.sweeps[worker], make([]int, 0, b.top)
		note := func(positions []int) {
			if len(positions)+1 == b.top && depth == b.top-2 {
				last.Store(int64(first))
			}
			parts[first/chunk].note(b.top, uint32(s.rank), positions, s.vertex)
		}
		for rank := from + first; rank < from+end && int64(first) <= last.Load() && (depth < 2 || b.job.Err() == nil); rank++ {
			s.moveTo(b.edges, rank)
			e := b.edges[rank]
			if middle := b.midpoints.of(b.flows[worker].graph, e); middle < 0 || !s.isCone(e.U, e.V, middle) {
				k := s.linkOf(e.U, e.V)
				if start := s.position(middle); !k.suffices(start, depth) {
					k.eachCritical(k.vertices, depth, start, positions, note)
				}
			}
		}
		return nil
	})
	return joined(b.top, parts), err
}

// IsThin reports whether a graph is so sparse that its links cost less than the waits for memory would, if its edges were
// taken by rank, and so in no order of place.
func IsThin(g graph.Graph, edges int) bool {
	const largeDegree = 96
	return g.Layout() == graph.Sparse && 2*edges < largeDegree*g.Len()
}

// examineThin returns the critical simplices of all the edges, at the greater depth. It takes them vertex by vertex.
func (b *builder) examineThin() (found, error) {
	const batch = 64
	parts := make([]found, b.graph.Len()/batch+1)
	err := b.job.Each(examining, b.graph.Len(), batch, func(worker, from, to int) error {
		m, positions := b.flows[worker].matcher, make([]int, 0, b.top)
		var arcs, members []graph.Neighbour
		var rank uint32
		note := func(positions []int) {
			parts[from/batch].note(b.top, rank, positions, func(p int) int32 { return members[p].Vertex })
		}
		for v := int32(from); int(v) < to && b.job.Err() == nil; v++ {
			arcs = append(arcs[:0], m.graph.Common([]int32{v}, 0, graph.Absent)...)
			for _, arc := range arcs {
				if arc.Vertex > v {
					break
				}
				rank, members = arc.Rank, slices.Grow(members[:0], len(arcs))[:len(arcs)]
				size := 0
				for p, r := range m.ranksFrom(arc.Vertex, arcs) {
					members[size] = graph.Neighbour{Vertex: arcs[p].Vertex, Rank: max(r, arcs[p].Rank)}
					size += int((uint64(members[size].Rank) - uint64(rank)) >> 63)
				}
				members = members[:size]
				if nearest := earliest(members); len(members) > 0 && m.joinsAll(rank, members, nearest) {
					m.apexes[rank].Store(members[nearest].Vertex + 1)
				} else {
					k := m.linkOn(rank, members)
					k.eachCritical(k.vertices, b.top-1, -1, positions, note)
				}
			}
		}
		return nil
	})
	all := joined(b.top, parts)
	for k := 1; k < len(all); k++ {
		all[k] = all[k].byRank(k)
	}
	return all, err
}

func (c *criticals) byRank(k int) (sorted criticals) {
	keys := make([]uint64, len(c.ranks))
	for i, rank := range c.ranks {
		keys[i] = uint64(rank)<<32 | uint64(i)
	}
	slices.Sort(keys)
	for _, key := range keys {
		sorted.ranks, sorted.rests = append(sorted.ranks, uint32(key>>32)), append(sorted.rests, c.rest(k, int(uint32(key)))...)
	}
	return sorted
}
