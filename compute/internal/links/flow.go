package links

import (
	"math"
	"slices"

	"torsionscope/compute/internal/abelian"
	"torsionscope/compute/internal/filtration"
	"torsionscope/compute/internal/graph"
	"torsionscope/compute/internal/heap"
	"torsionscope/compute/internal/simplices"
	"torsionscope/compute/internal/work"
)

// flow takes a chain of simplices to critical cells. A simplex that is matched with a cofacet gives way to the other
// facets of that, and one that is matched with a facet counts for nothing. It serves one goroutine.
type flow struct {
	*matcher
	// The chain has its simplices in a table, by their keys.
	table        *simplices.Table
	coefficients []int64
	pending      heap.Heap[uint64] // a rank, then a position in the table
	simplex      []int32
	spare        []int32
	// work counts the simplices that have been added.
	work int
}

func (m *matching) newFlow(g graph.Graph) *flow {
	return &flow{matcher: m.newMatcher(g), table: simplices.NewTable(0, 0), pending: heap.Heap[uint64]{Less: func(s, t uint64) bool { return s > t }}}
}

// key returns the rank of the youngest edge of a simplex and then the rest, ascending, with the sign of that order.
// It reuses the vertices. The sign is 0 for a simplex that is already known to be matched with a facet.
func (m *matcher) key(vertices []int32) (key []int32, sign int64) {
	var rank uint32
	for i, v := range vertices {
		for _, u := range vertices[:i] {
			rank = max(rank, m.graph.Rank(v, u))
		}
	}
	sign = 1
	for i, end := range [...]int32{m.edges[rank].U, m.edges[rank].V} {
		if at := slices.Index(vertices, end); at != i {
			vertices[i], vertices[at], sign = end, vertices[i], -sign
		}
	}
	if slices.Contains(vertices[2:], m.apexes[rank].Load()-1) {
		return nil, 0
	}
	vertices[1] = int32(rank)
	return vertices[1:], sign * filtration.Orient(vertices[2:])
}

func (m *matching) appendVertices(vertices []int32, rank uint32, rest []int32) []int32 {
	return append(append(vertices, m.edges[rank].U, m.edges[rank].V), rest...)
}

// step says where the simplex with a key flows. If it is critical, that is to a cell. Otherwise the cell is -1, and it is
// to the sum of the simplices that have a vertex in place of each of its first so many. The cone from that vertex
// over the simplex has the difference for its boundary, besides facets that count for nothing.
func (m *matcher) step(key []int32) (cell, vertex int32, replaced int) {
	rank, rest := uint32(key[0]), key[1:]
	switch vertex = m.partner(rank, rest); {
	case vertex < 0:
		return m.cell(rank, rest), -1, 0
	case slices.Contains(rest, vertex):
		return -1, -1, 0
	case m.apexes[rank].Load() > 0:
		return -1, vertex, 2
	}
	return -1, vertex, 2 + len(rest)
}

// add adds a multiple of the simplex on some vertices, which it reuses.
func (f *flow) add(vertices []int32, x int64) {
	f.work++
	key, sign := f.key(vertices)
	if sign == 0 {
		return
	}
	if len(f.coefficients) == 0 {
		f.table.Reset(len(key))
	}
	at, added := f.table.Add(key)
	if added {
		f.coefficients = append(f.coefficients, 0)
	}
	if f.coefficients[at] == 0 {
		f.pending.Push(uint64(key[0])<<32 | uint64(at))
	}
	f.coefficients[at] += sign * x
}

// addBoundary adds a multiple of the boundary of a simplex of dimension 2 or more.
func (f *flow) addBoundary(vertices []int32, x int64) {
	for i := range vertices {
		f.spare = append(append(f.spare[:0], vertices[:i]...), vertices[i+1:]...)
		f.add(f.spare, int64(filtration.Sign(i))*x)
	}
}

// run uses up the chain, and returns the cells that it flows to. If crossed is set, it is told of each multiple of a
// cofacet whose boundary was taken away. The flow gives up once its work is beyond a limit.
func (f *flow) run(job *work.Job, limit int, crossed func(vertices []int32, x int64)) (cells abelian.Element, err error) {
	defer func() { f.pending.Items, f.coefficients = f.pending.Items[:0], f.coefficients[:0] }()
	var sum abelian.Sum
	for steps := 1; f.pending.Len() > 0; steps++ {
		at := int32(f.pending.Pop() & math.MaxInt32) // masked for arm64, as in simplices.Table
		x, key := f.coefficients[at], f.table.At(at)
		switch f.coefficients[at] = 0; {
		case steps%4096 == 0 && job.Err() != nil:
			return nil, job.Err()
		case x == 0:
			continue
		case max(x, -x) > math.MaxInt32:
			return nil, abelian.ErrLarge
		case f.work > limit:
			return nil, errLong
		}
		cell, w, replaced := f.step(key)
		if cell >= 0 {
			sum.Add(cell, x)
		}
		f.simplex = f.appendVertices(append(f.simplex[:0], w), uint32(key[0]), key[1:])
		for i := range replaced {
			f.spare = append(f.spare[:0], f.simplex[1:]...)
			f.spare[i] = w
			f.add(f.spare, x)
		}
		if crossed != nil && replaced > 0 {
			crossed(f.simplex, x)
		}
	}
	return sum.Element()
}
