package lunes

import (
	"slices"

	"torsionscope/compute/internal/graph"
	"torsionscope/compute/internal/neighbour"
)

// halving is a cluster while it is split. The first half keeps its place and its edges.
type halving struct {
	whole, first, second neighbour.Node
	offset               class
	classes              []class // by cluster: of the edge from the whole while that is not yet shared out, or else -1
	inherited            []path  // the edges of the second half
}

// split halves a cluster. Each half inherits the edges that it has had time for, and its others of the band are queued.
func (s *sweep) split(c int32) {
	h, blocks := &s.halving, slices.Clone(s.tidy(c).blocks)
	h.whole, h.inherited = s.node(c), h.inherited[:0]
	h.first, h.second = h.whole.Halves()
	m := &s.merges[h.whole.Middle()]
	h.offset, m.blocked = s.current(m.offset), retryGrowth*s.now.Length
	for b, x := range neighbours(blocks) {
		h.classes[b] = x
	}
	s.shareOut(s.tree.Root(), false)
	// That skips a neighbour if a larger node shows that no edge to it is in this band.
	for b := range neighbours(blocks) {
		if h.classes[b] >= 0 {
			h.classes[b] = -1
			s.disconnect(c, b)
		}
	}
	s.clusters[c].end, s.clusters[c].split = h.first.To, s.bands
	s.clusters[h.second.From] = cluster{end: h.second.To, split: s.bands}
	s.connectAll(h.second.From, h.inherited)
	if !s.defers(h.first, h.second, true) {
		s.connect(c, h.second.From, h.offset)
	}
	s.shortenBand()
}

// shareOut decides the edges from both halves to the clusters within b. If past is set, all their vertices are joined by now.
func (s *sweep) shareOut(b neighbour.Node, past bool) {
	h := &s.halving
	if !s.isCluster(b) {
		if !past && b.Len() > 4 {
			if s.tree.AtLeast(h.whole, b) > s.top {
				return
			}
			past = b.Len() > 8 && s.tree.AtMost(h.whole, b) < s.now.Length
		}
		first, second := b.Halves()
		s.shareOut(first, past)
		s.shareOut(second, past)
		return
	}
	if b == h.whole {
		return
	}
	x := h.classes[b.From]
	h.classes[b.From], past = -1, past && x >= 0
	if !past && s.defers(h.first, b, x >= 0) && x >= 0 {
		s.disconnect(h.first.From, b.From)
	}
	if past || !s.defers(h.second, b, x >= 0) {
		h.inherited = append(h.inherited, path{b.From, s.minus(x, h.offset)})
	}
}

// defers reports whether a pair is left for later, and queues it if that is in this band.
func (s *sweep) defers(a, b neighbour.Node, inherited bool) bool {
	e := s.pair(a, b)
	if inherited && graph.Before(e, s.now) {
		return false
	}
	if e.Length <= s.top {
		s.late.Push(e)
	}
	return true
}
