package lunes

import (
	"torsionscope/compute/internal/neighbour"
)

const (
	// The widest cluster, as a fraction of the scale. One with classes on its edges is more likely to be split again.
	plainWidth, markedWidth = 0.6, 0.35
	// With fewer neighbours than this, a merge costs more than it saves.
	leastDegree = 48
	// A node that was split, or could not be merged, is left until the scale has grown by this factor.
	retryGrowth = 1.25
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
		m.blocked = retryGrowth * s.now.Length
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
