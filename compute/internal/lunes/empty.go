package lunes

import (
	"cmp"
	"slices"

	"torsionscope/compute/dataset"
	"torsionscope/compute/internal/graph"
	"torsionscope/compute/internal/neighbour"
	"torsionscope/compute/internal/work"
)

const (
	// A node hands its candidates down to nodes that are this many times smaller, as far as smallNode.
	descent = 8
	// leaf is the size of a node whose vertices are measured one by one.
	leaf      = 8
	smallNode = 8
	// mostWitnesses bounds the tries to rule out a node.
	mostWitnesses = 48
)

// emptyLunes returns the edges up to a limit whose ends have no common neighbour by earlier edges, oldest first.
// This is the relative neighbourhood graph, with ties broken by graph.Before.
func emptyLunes(job *work.Job, t *neighbour.Tree, limit float64) ([]dataset.Edge, error) {
	if table := t.Table(); table != nil {
		return emptyLunesIn(job, table, limit)
	}
	nodes := t.Cut(min(max(t.Len()/64, smallNode), 1<<10))
	parts, searches := make([][]dataset.Edge, len(nodes)), make([]*luneSearch, job.Threads())
	err := job.Each(finding, len(nodes), 1, func(worker, i, _ int) error {
		if searches[worker] == nil {
			searches[worker] = &luneSearch{Tree: t.Fork(), job: job, limit: limit}
		}
		s := searches[worker]
		s.visit(nodes[i], []candidate{{Node: t.Root()}}, 0)
		parts[i], s.edges = slices.Clone(s.edges), s.edges[:0]
		return nil
	})
	if err != nil {
		return nil, err
	}
	return graph.Sort(job, parts)
}

const finding = "Finding where loops are born"

func emptyLunesIn(job *work.Job, t *neighbour.Table, limit float64) ([]dataset.Edge, error) {
	const batch = 32
	parts, rooms := make([][]dataset.Edge, t.Len()/batch+1), make([][]uint64, job.Threads())
	err := job.Each(finding, t.Len(), batch, func(worker, from, to int) error {
		rooms[worker] = slices.Grow(rooms[worker], t.Len())
		for v := from; v < to && job.Err() == nil; v++ {
			start := len(parts[from/batch])
			parts[from/batch] = t.AppendEmptyLunes(parts[from/batch], int32(v), limit, rooms[worker])
			slices.SortFunc(parts[from/batch][start:], func(e, f dataset.Edge) int { return int(e.U - f.U) })
		}
		return nil
	})
	if err != nil {
		return nil, err
	}
	return graph.Sort(job, parts)
}

// luneSearch goes down the tree with the nodes of earlier vertices that an edge with an empty lune may lead to.
type luneSearch struct {
	*neighbour.Tree
	job   *work.Job
	limit float64
	edges []dataset.Edge

	own       neighbour.Node
	kept      []candidate
	witnesses []witness
	around    []candidate     // all the vertices, by their gaps from the small node in hand
	lists     [12][]candidate // one for each depth
}

type candidate struct {
	neighbour.Node
	gap float64 // from the node whose candidate it is
}

func byGap(b, c candidate) int { return cmp.Compare(b.gap, c.gap) }

// witness is a vertex that may lie in the lunes of edges from a node, of which no vertex is farther than reach.
type witness struct {
	vertex int32
	reach  float64
}

// visit finds the edges from the vertices of a. Where a witness rules out a half-space, each vertex does best alone.
// Otherwise it takes many to rule out the far nodes, and that is done once for all of a.
func (s *luneSearch) visit(a neighbour.Node, candidates []candidate, depth int) {
	if !s.HalfSpaces() {
		s.kept = s.lists[depth][:0]
		s.siftAll(a, candidates)
		candidates, s.lists[depth], s.kept = s.kept, s.kept, nil
	}
	if a.Len() > smallNode {
		s.descend(a, max(a.Len()/descent, smallNode), candidates, depth+1)
		return
	}
	s.searchAll(a, candidates)
}

// searchAll adds the edges from the vertices of a small node to the earlier vertices of the candidates.
func (s *luneSearch) searchAll(a neighbour.Node, candidates []candidate) {
	s.around = s.around[:0]
	s.surround(a, s.Root())
	for v := a.From; v < a.To && s.job.Err() == nil; v++ {
		s.kept = s.kept[:0]
		s.siftAll(neighbour.Leaf(v), candidates)
		s.confirm()
	}
}

// surround divides b into a and the nodes beside the way down to it, and lists them in around from the smallest.
func (s *luneSearch) surround(a, b neighbour.Node) {
	if a == b {
		s.around = append(s.around, candidate{Node: a})
		return
	}
	inner, outer := b.Halves()
	if a.From >= outer.From {
		inner, outer = outer, inner
	}
	s.surround(a, inner)
	s.around = append(s.around, candidate{outer, s.AtLeast(a, outer)})
}

func (s *luneSearch) descend(a neighbour.Node, size int, candidates []candidate, depth int) {
	switch first, second := a.Halves(); {
	case s.job.Err() != nil:
	case a.Len() <= size && size > 2*smallNode || a.Len() <= smallNode:
		s.visit(a, candidates, depth)
	default:
		s.descend(first, size, candidates, depth)
		s.descend(second, size, candidates, depth)
	}
}

func (s *luneSearch) siftAll(a neighbour.Node, candidates []candidate) {
	s.own, s.witnesses = a, s.witnesses[:0]
	for i := range candidates {
		candidates[i].gap = s.AtLeast(a, candidates[i].Node)
	}
	slices.SortFunc(candidates, byGap)
	for _, c := range candidates {
		s.sift(c.Node, c.gap)
	}
}

// sift keeps the parts of b, about as large as the own node, that no witness rules out. Each gives another witness.
func (s *luneSearch) sift(b neighbour.Node, gap float64) {
	switch {
	case b.From >= s.own.To || gap > s.limit || s.ruledOut(b, gap):
	case s.own.Len() == 1 && b.Len() <= leaf:
		for u := min(b.To, s.own.From) - 1; u >= b.From; u-- {
			if d := s.Length(u, s.own.From); d <= s.limit && !s.hidden(u, d) {
				s.keep(candidate{neighbour.Leaf(u), d}, witness{u, d})
			}
		}
	case b.Len() <= s.own.Len()+s.own.Len()/2:
		s.keep(candidate{b, gap}, witness{b.Middle(), s.AtMost(neighbour.Leaf(b.Middle()), s.own)})
	case b.Middle() >= s.own.To:
		first, _ := b.Halves()
		s.sift(first, gap)
	case b.To >= s.own.To && b.Middle() <= s.own.From:
		first, second := b.Halves()
		s.sift(second, 0)
		s.sift(first, s.AtLeast(s.own, first))
	default:
		first, second, toFirst, toSecond := s.NearerFirst(s.own, b)
		s.sift(first, toFirst)
		s.sift(second, toSecond)
	}
}

func (s *luneSearch) keep(c candidate, w witness) {
	s.kept = append(s.kept, c)
	if len(s.witnesses) < mostWitnesses {
		s.witnesses = append(s.witnesses, w)
	} else {
		s.witnesses[mostWitnesses-1-len(s.kept)%(mostWitnesses/2)] = w
	}
}

// ruledOut reports whether some witness is in the lune of every edge from the own node to b. That one is then tried first.
func (s *luneSearch) ruledOut(b neighbour.Node, gap float64) bool {
	for i, w := range s.witnesses {
		if w.reach < gap && s.Nearer(w.vertex, s.own, b, gap) {
			s.witnesses[i], s.witnesses[0] = s.witnesses[0], w
			return true
		}
	}
	return false
}

// hidden is ruledOut for one edge, of a length d, from the own vertex to u.
func (s *luneSearch) hidden(u int32, d float64) bool {
	for i, w := range s.witnesses {
		if w.reach <= d && s.inLune(w, dataset.Edge{U: u, V: s.own.From, Length: d}) {
			s.witnesses[i], s.witnesses[0] = s.witnesses[0], w
			return true
		}
	}
	return false
}

// inLune reports whether earlier edges join both ends of e to w, whose reach is from V.
func (s *luneSearch) inLune(w witness, e dataset.Edge) bool {
	d := s.Length(w.vertex, e.U)
	if d != e.Length && w.reach != e.Length {
		return d < e.Length && w.reach < e.Length
	}
	return w.vertex != e.U && w.vertex != e.V && graph.Before(graph.Join(w.vertex, e.V, w.reach), e) && graph.Before(graph.Join(w.vertex, e.U, d), e)
}

// confirm adds the edges from the own vertex to those kept whose lune is indeed empty.
func (s *luneSearch) confirm() {
	v := s.own.From
	s.kept = slices.DeleteFunc(s.kept, func(c candidate) bool { return s.hidden(c.From, c.gap) })
	slices.SortFunc(s.kept, func(b, c candidate) int { return int(b.From - c.From) })
	for _, c := range s.kept {
		if e := (dataset.Edge{U: c.From, V: v, Length: c.gap}); s.isEmpty(e) {
			s.edges = append(s.edges, e)
		}
	}
}

func (s *luneSearch) isEmpty(e dataset.Edge) bool {
	return !slices.ContainsFunc(s.around, func(c candidate) bool { return c.gap <= e.Length && s.meets(c.Node, e) })
}

// meets reports whether some vertex of b is in the lune of e.
func (s *luneSearch) meets(b neighbour.Node, e dataset.Edge) bool {
	far := func(v int32) bool { return (v < b.From || b.To <= v) && s.AtLeast(neighbour.Leaf(v), b) > e.Length }
	if far(e.V) || far(e.U) {
		return false
	}
	first, second := b.Halves()
	if b.Len() > leaf {
		return s.meets(second, e) || s.meets(first, e)
	}
	for w := b.From; w < b.To; w++ {
		if d := s.Length(w, e.V); d <= e.Length && s.inLune(witness{w, d}, e) {
			return true
		}
	}
	return false
}
