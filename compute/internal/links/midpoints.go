package links

import (
	"math/bits"
	"sync/atomic"

	"torsionscope/compute/dataset"
	"torsionscope/compute/internal/graph"
)

// midpoints suggests a vertex near the middle of an edge, which is often the apex of its link. Near vertices have near
// numbers, so one suggestion serves all the edges between two runs of them. It is safe for concurrent use.
type midpoints struct {
	shift, runs int
	known       []atomic.Int32 // plus 2, or 0
}

// newMidpoints makes the runs long enough for the search to cost little beside the edges that it serves.
// In a sparse graph the links are small, and it suggests nothing.
func newMidpoints(g graph.Graph) *midpoints {
	m := &midpoints{shift: max(bits.Len(uint(g.Len()))-9, 3)}
	if g.Layout() == graph.Dense {
		m.runs = g.Len()>>m.shift + 1
	}
	m.known = make([]atomic.Int32, m.runs*m.runs)
	return m
}

// of returns the vertex for an edge, or -1.
func (m *midpoints) of(g graph.Graph, e dataset.Edge) int32 {
	a, b := int(e.U)>>m.shift, int(e.V)>>m.shift
	if m.runs == 0 || a == b {
		return -1
	}
	known := &m.known[a*m.runs+b]
	if known.Load() == 0 {
		middle := func(run int) int32 { return int32(min(run<<m.shift+1<<m.shift/2, g.Len()-1)) }
		known.Store(graph.Middle(g, middle(a), middle(b)) + 2)
	}
	return known.Load() - 2
}

// earliest returns the position of the least rank.
func earliest(neighbours []graph.Neighbour) (best int) {
	for i, w := range neighbours {
		if w.Rank < neighbours[best].Rank {
			best = i
		}
	}
	return best
}
