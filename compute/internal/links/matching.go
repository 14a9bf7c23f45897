package links

import (
	"slices"
	"sync/atomic"

	"torsionscope/compute/dataset"
	"torsionscope/compute/internal/graph"
)

// matching is the Morse matching of all the simplices, edge by edge, with its critical cells.
// A simplex is its youngest edge, from U to V, followed by the rest of its vertices, ascending, which lie in that edge's link.
type matching struct {
	edges     []dataset.Edge
	top       int
	midpoints *midpoints
	critical  []criticals // by dimension
	// deep lists the ranges of ranks, as pairs of bounds, whose links were grown to the depth top−1, and not top−2.
	deep []int
	// apexes holds, by rank, the apex plus 1 of a link that has been found to be a cone, or -1 for an empty one.
	apexes []atomic.Int32
}

// criticals holds the critical simplices of one dimension, by ascending rank.
type criticals struct {
	ranks []uint32
	rests []int32
}

func (c *criticals) rest(k, i int) []int32 { return c.rests[i*(k-1):][:k-1] }

// cell returns the position of a critical simplex.
func (m *matching) cell(rank uint32, rest []int32) int32 {
	c := &m.critical[len(rest)+1]
	i, _ := slices.BinarySearch(c.ranks, rank)
	for !slices.Equal(c.rest(len(rest)+1, i), rest) {
		i++
	}
	return int32(i)
}

func (m *matching) depth(rank uint32) int {
	bounds, _ := slices.BinarySearch(m.deep, int(rank)+1)
	return m.top - 2 + bounds%2
}

// tree records the growth of a link, or of an attachment within one.
type tree struct {
	apex    int32 // -1 if it is empty
	depth   int
	members []graph.Neighbour
	// outside holds those that are not in the star, ascending. It is empty for a cone.
	outside []addition
}

// addition is a vertex that was added in its turn, from 1, with the tree of its attachment once that is needed.
type addition struct {
	vertex, turn int32
	attachment   *tree
}

// find returns the addition of a member, or nil.
func (t *tree) find(v int32) *addition {
	i := 0
	for n := len(t.outside); n > 1; n -= n / 2 {
		i += n / 2 &^ int((v-t.outside[i+n/2].vertex)>>31) // a binary search without branches
	}
	if t.outside[i].vertex != v {
		return nil
	}
	return &t.outside[i]
}

// matcher tells what a simplex is matched with. It serves one goroutine.
type matcher struct {
	*matching
	graph graph.Graph
	trees map[uint32]*tree // of the links that are not cones
	// link is that of the edges before a rank among some members.
	link    link
	members []graph.Neighbour
	before  uint32
	ranks   []uint32
	rest    []int32
}

func (m *matching) newMatcher(g graph.Graph) *matcher {
	fork := &matcher{matching: m, graph: g.Fork(), trees: map[uint32]*tree{}}
	fork.link.find = fork.findRow
	return fork
}

// partner returns the vertex that a simplex of dimension up to top gains or loses in the matching, or -1 if it is critical.
func (m *matcher) partner(rank uint32, rest []int32) int32 {
	if apex := m.apexes[rank].Load(); apex != 0 {
		return max(apex, 0) - 1
	}
	t := m.trees[rank]
	if t == nil {
		e := m.edges[rank]
		start := m.midpoints.of(m.graph, e)
		t = m.newTree(rank, m.graph.Common([]int32{e.U, e.V}, 0, rank), m.depth(rank), start)
		if t.apex >= 0 && t.outside == nil {
			m.apexes[rank].Store(t.apex + 1)
			return t.apex
		}
		if t.apex < 0 {
			m.apexes[rank].Store(-1)
			return -1
		}
		m.trees[rank] = t
	}
	for m.rest = append(m.rest[:0], rest...); t.outside != nil; {
		var last *addition
		var at int
		for i, v := range m.rest {
			if a := t.find(v); a != nil && (last == nil || a.turn > last.turn) {
				last, at = a, i
			}
		}
		if last == nil {
			break
		}
		if last.attachment == nil {
			last.attachment = m.newTree(rank, m.attached(rank, t, last), t.depth-1, -1)
		}
		m.rest, t = slices.Delete(m.rest, at, at+1), last.attachment
	}
	return t.apex
}

// attached returns the members that were added before one and are joined to it.
func (m *matcher) attached(rank uint32, t *tree, a *addition) (before []graph.Neighbour) {
	for p, r := range m.ranksFrom(a.vertex, t.members) {
		if w := t.members[p]; r < rank {
			if other := t.find(w.Vertex); other == nil || other.turn < a.turn {
				before = append(before, graph.Neighbour{Vertex: w.Vertex, Rank: max(r, w.Rank)})
			}
		}
	}
	return before
}

func (m *matcher) ranksFrom(v int32, others []graph.Neighbour) []uint32 {
	m.ranks = slices.Grow(m.ranks[:0], len(others))[:len(others)]
	m.graph.Ranks(m.ranks, v, others)
	return m.ranks
}

// newTree repeats the growth that found the critical simplices, from the same start. Any apex serves for a cone, and the
// nearest is tried first, since the faces that it makes are the smallest.
func (m *matcher) newTree(rank uint32, members []graph.Neighbour, depth int, start int32) *tree {
	if len(members) == 0 {
		return &tree{apex: -1}
	}
	first := earliest(members)
	if depth < 0 || m.joinsAll(rank, members, first) {
		return &tree{apex: members[first].Vertex}
	}
	t := &tree{depth: depth, members: slices.Clone(members)}
	k := m.linkOn(rank, t.members)
	first = slices.IndexFunc(members, func(w graph.Neighbour) bool { return w.Vertex == start })
	if !k.suffices(first, depth) {
		first, _ = k.centre(k.vertices, first)
	}
	t.apex = t.members[first].Vertex
	for g := k.grow(k.vertices, depth, first); ; {
		p := g.next()
		if p < 0 {
			if p = g.force(); p < 0 {
				break
			}
		}
		t.outside = append(t.outside, addition{vertex: t.members[p].Vertex, turn: int32(len(t.outside)) + 1})
	}
	slices.SortFunc(t.outside, func(a, b addition) int { return int(a.vertex - b.vertex) })
	return t
}

// linkOn returns the graph of the edges before a rank among some vertices, until the next call.
func (m *matcher) linkOn(rank uint32, members []graph.Neighbour) *link {
	clear(m.link.reset((len(members) + 63) / 64))
	for p := range members {
		m.link.vertices.add(p)
	}
	m.members, m.before = members, rank
	return &m.link
}

func (m *matcher) findRow(p int, row set) {
	clear(row)
	for i, r := range m.ranksFrom(m.members[p].Vertex, m.members) {
		row[i>>6] |= (uint64(r) - uint64(m.before)) >> 63 << (i & 63)
	}
}

// joinsAll reports whether edges before a rank join the member at a position to all the others.
func (m *matcher) joinsAll(rank uint32, members []graph.Neighbour, p int) bool {
	ranks := m.ranksFrom(members[p].Vertex, members)
	ranks[p] = 0
	return slices.Max(ranks) < rank
}
