package links

import (
	"torsionscope/compute/dataset"
	"torsionscope/compute/internal/graph"
	"torsionscope/compute/internal/work"
)

// layout says which words of 64 vertices each row of a graph's bit matrix holds.
type layout struct {
	starts []int
	words  []int32 // ascending within a row
	full   int     // the words of a whole row, if all rows are whole, and otherwise 0
}

func newLayout(job *work.Job, g graph.Graph) (*layout, error) {
	n := g.Len()
	l := &layout{starts: make([]int, 1, n+1)}
	if g.Layout() == graph.Dense {
		l.full = (n + 63) / 64
	}
	for v := int32(0); int(v) < n && job.Err() == nil; v++ {
		for w := range int32(l.full) {
			l.words = append(l.words, w)
		}
		if l.full == 0 {
			last := int32(-1)
			for _, u := range g.Common([]int32{v}, 0, graph.Absent) {
				if u.Vertex>>6 != last {
					last = u.Vertex >> 6
					l.words = append(l.words, last)
				}
			}
		}
		l.starts = append(l.starts, len(l.words))
	}
	return l, job.Err()
}

// adjacency is the bit matrix of the edges before some rank. It only moves forward.
type adjacency struct {
	*layout
	bits []uint64
	next int
}

func (a *adjacency) row(v int32) (words []int32, bits []uint64) {
	from, to := a.starts[v], a.starts[v+1]
	return a.words[from:to], a.bits[from:to]
}

func (a *adjacency) moveTo(edges []dataset.Edge, rank int) {
	for _, e := range edges[a.next:rank] {
		a.set(e.U, e.V)
		a.set(e.V, e.U)
	}
	a.next = rank
}

func (a *adjacency) set(u, v int32) {
	words, bits := a.row(u)
	i := int(v >> 6)
	if a.full == 0 {
		i = 0
		for n := len(words); n > 1; n -= n / 2 {
			i += n / 2 &^ int((v>>6-words[i+n/2])>>31) // a binary search without branches
		}
	}
	bits[i] |= 1 << (v & 63)
}
