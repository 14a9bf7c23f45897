package lunes

import (
	"slices"

	"torsionscope/compute/internal/graph"
	"torsionscope/compute/internal/neighbour"
)

const (
	// The widest cluster, as a fraction of the scale. One with classes on its edges is more likely to be split again.
	plainWidth, markedWidth = 0.6, 0.35
	// With fewer neighbours than this, a merge costs more than it saves.
	leastDegree = 48
	// A node that was split, or could not be merged, is left until the scale has grown by this factor.
	respite = 1.25
)

// merge is what a node remembers.
type merge struct {
	offset  class   // of the edge from its first half to its second, while it lies in a cluster
	blocked float64 // the scale before which it is not merged
}

// coarsen merges what it can within a node, and reports whether the node is then a cluster with no 1-cell to come.
func (s *sweep) coarsen(a neighbour.Node) bool {
	if s.isCluster(a) {
		s.tidy(a.From)
		return a.Len() > 1 || s.lastEdge[a.From] <= s.now.Length
	}
	first, second := a.Halves()
	firstReady, secondReady := s.coarsen(first), s.coarsen(second)
	m := &s.merges[a.Middle()]
	if !firstReady || !secondReady || s.now.Length < m.blocked || s.job.Err() != nil {
		return false
	}
	if degree := s.clusters[first.From].degree(); 0 < degree && degree < leastDegree {
		return false
	}
	width := plainWidth
	if s.clusters[first.From].marked || s.clusters[second.From].marked {
		width = markedWidth
	}
	if !s.tree.Small(a, width, s.now.Length) {
		return false
	}
	offset, merged := s.merge(first.From, second.From)
	if !merged {
		m.blocked = respite * s.now.Length
		return false
	}
	m.offset, s.clusters[first.From].end, s.clusters[second.From] = offset, a.To, cluster{}
	return true
}

// merge gives a all the edges of b, and takes them from b, if the classes then still form a cocycle.
func (s *sweep) merge(a, b int32) (offset class, merged bool) {
	kept, gone := &s.clusters[a], &s.clusters[b]
	at := kept.find(b)
	if at < 0 {
		return 0, len(kept.blocks)+len(gone.blocks) == 0
	}
	offset = kept.blocks[at].class
	var added []int32
	for c, x := range neighbours(gone.blocks) {
		if c == a || kept.find(c) >= 0 {
			continue
		}
		x = s.minus(x, s.minus(0, offset))
		if s.objector(a, c, x) >= 0 {
			for _, c := range added {
				s.disconnect(a, c)
			}
			return 0, false
		}
		s.connect(a, c, x)
		added = append(added, c)
	}
	for c := range neighbours(gone.blocks) {
		s.clusters[c].remove(b)
	}
	return offset, true
}

// split halves a cluster. Each half inherits the edges that it has had time for, and its others of the band are queued.
func (s *sweep) split(c int32) {
	whole, blocks := s.node(c), slices.Clone(s.tidy(c).blocks)
	first, second := whole.Halves()
	m := &s.merges[whole.Middle()]
	offset := s.current(m.offset)
	m.blocked = respite * s.now.Length
	for b, x := range neighbours(blocks) {
		s.scratch[b] = x
	}
	s.clusters[first.From].end, s.clusters[first.From].split = first.To, s.bands
	s.clusters[second.From] = cluster{end: second.To, split: s.bands}
	s.eachNear(whole, s.tree.Root(), &s.top, func(b neighbour.Node) {
		if b == first || b == second {
			return
		}
		x := s.scratch[b.From]
		if s.defers(first, b, x >= 0) && x >= 0 {
			s.disconnect(c, b.From)
		}
		if !s.defers(second, b, x >= 0) {
			s.connect(second.From, b.From, s.minus(x, offset))
		}
		s.scratch[b.From] = -1
	})
	// The search skips a neighbour if a larger node shows that no edge to it is in this band.
	for b := range neighbours(blocks) {
		if s.scratch[b] >= 0 {
			s.scratch[b] = -1
			s.disconnect(c, b)
		}
	}
	if !s.defers(first, second, true) {
		s.connect(first.From, second.From, offset)
	}
	s.shortenBand()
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
