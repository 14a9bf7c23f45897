package lunes

import (
	"slices"

	"torsionscope/compute/dataset"
	"torsionscope/compute/internal/graph"
	"torsionscope/compute/internal/neighbour"
)

const (
	// A band has about so many pairs for each cluster, or as many as there are already, but no more than mostPairs.
	pairsPerCluster = 6
	mostPairs       = 1 << 20
	sampledClusters = 128
	// group is the size of the nodes that are searched together.
	group = 16
)

// nextPairs starts a band, and returns in order the pairs of clusters that are in it or overdue.
func (s *sweep) nextPairs() ([]dataset.Edge, error) {
	var groups []neighbour.Node
	s.eachGroup(s.tree.Root(), &groups)
	s.bands, s.late.Items, s.top = s.bands+1, s.late.Items[:0], s.chooseTop()
	batch := len(groups)/256 + 1
	parts, buffers := make([][]dataset.Edge, len(groups)/batch+1), make([][]dataset.Edge, s.job.Threads())
	err := s.job.Each("Listing the next edges", len(groups), batch, func(worker, from, to int) error {
		t, pairs := s.tree.Fork(), buffers[worker][:0]
		var near []nearby
		for _, g := range groups[from:to] {
			near = s.appendNear(near[:0], t, g, t.Root())
			for b := g.From; b < g.To && s.job.Err() == nil; b = s.clusters[b].end {
				pairs = s.appendPairs(pairs, t, s.node(b), near)
			}
		}
		buffers[worker], parts[from/batch] = pairs, slices.Clone(pairs)
		return nil
	})
	if err != nil {
		return nil, err
	}
	return graph.Sort(s.job, parts)
}

func (s *sweep) isCluster(a neighbour.Node) bool { return s.clusters[a.From].end == a.To }

// eachGroup lists the largest nodes that are small or clusters.
func (s *sweep) eachGroup(a neighbour.Node, groups *[]neighbour.Node) {
	if a.Len() <= group || s.isCluster(a) {
		*groups, s.unmerged[a.From] = append(*groups, a), true
		for v := a.From; v < a.To && s.unmerged[a.From]; v++ {
			s.unmerged[a.From] = s.clusters[v].end == v+1
		}
		return
	}
	first, second := a.Halves()
	s.eachGroup(first, groups)
	s.eachGroup(second, groups)
}

type nearby struct {
	neighbour.Node
	unmerged bool
}

// appendNear appends the nodes within a, each a cluster or small, that are no later than the group g and near enough to it.
func (s *sweep) appendNear(near []nearby, t *neighbour.Tree, g, a neighbour.Node) []nearby {
	switch {
	case a.From >= g.To || a.To <= g.From && t.AtLeast(a, g) > s.top:
		return near
	case a.Len() <= group || s.isCluster(a):
		return append(near, nearby{a, s.unmerged[a.From]})
	}
	first, second := a.Halves()
	return s.appendNear(s.appendNear(near, t, g, first), t, g, second)
}

// appendPairs appends the pairs, up to the top of the band, of b with the earlier clusters that it is not connected to.
func (s *sweep) appendPairs(pairs []dataset.Edge, t *neighbour.Tree, b neighbour.Node, near []nearby) []dataset.Edge {
	blocks, word, connected := s.clusters[b.From].blocks, int32(-1), uint64(0)
	// Single vertices are connected exactly by their past edges, unless all were forgotten.
	known := s.now.Length
	if len(blocks) == 0 {
		known = -1
	}
	for _, g := range near {
		if g.Len() > 4 && g.To <= b.From && t.AtLeast(g.Node, b) > s.top {
			continue
		}
		if g.unmerged && b.Len() == 1 {
			pairs = t.AppendWithin(pairs, neighbour.Node{From: g.From, To: min(g.To, b.From)}, b.From, known, s.top)
			continue
		}
		for a := g.From; a < min(g.To, b.From); a = s.clusters[a].end {
			if a>>6 != word {
				for word, connected = a>>6, 0; len(blocks) > 0 && blocks[0].word <= word; blocks = blocks[1:] {
					if blocks[0].word == word {
						connected |= blocks[0].bits
					}
				}
			}
			if connected&(1<<(a&63)) != 0 {
				continue
			}
			if d := t.AtLeast(s.node(a), b); d <= s.top {
				pairs = append(pairs, dataset.Edge{U: a, V: b.From, Length: d})
			}
		}
	}
	return pairs
}

// eachNear visits the clusters within b that may have a vertex within a distance of a.
func (s *sweep) eachNear(a, b neighbour.Node, distance *float64, visit func(neighbour.Node)) {
	switch {
	case s.isCluster(b):
		visit(b)
	case b.Len() <= 4 || s.tree.AtLeast(a, b) <= *distance:
		first, second := b.Halves()
		if second.From <= a.From {
			first, second = second, first
		}
		s.eachNear(a, first, distance, visit)
		s.eachNear(a, second, distance, visit)
	}
}

// chooseTop estimates the length at which the band is large enough.
func (s *sweep) chooseTop() float64 {
	sample, clusters := s.sample()
	degrees := 0
	for _, a := range sample {
		degrees += s.clusters[a].degree()
	}
	return min(s.nextLengths(sample, max(2*pairsPerCluster*len(sample), min(degrees, 2*mostPairs*len(sample)/clusters)))[0], s.limit)
}

// sample returns some clusters, evenly spread, and the number of all.
func (s *sweep) sample() (some []int32, clusters int) {
	var all []int32
	for a := int32(0); int(a) < len(s.clusters); a = s.clusters[a].end {
		all = append(all, a)
	}
	some = make([]int32, min(len(all), sampledClusters))
	for i := range some {
		some[i] = all[(2*i+1)*len(all)/(2*len(some))]
	}
	return some, len(all)
}

// nextLengths returns those of the next so many pairs at some clusters, the longest first.
func (s *sweep) nextLengths(sample []int32, count int) []float64 {
	shortest := neighbour.NewShortest(count)
	for i := 0; i < len(sample) && s.job.Err() == nil; i++ {
		a := s.node(sample[i])
		s.eachNear(a, s.tree.Root(), &shortest.Items[0], func(b neighbour.Node) {
			if d := s.tree.AtLeast(a, b); d > s.now.Length && a != b {
				shortest.Offer(d)
			}
		})
	}
	return shortest.Items
}

// shortenBand ends the band earlier if splits have queued too many pairs.
func (s *sweep) shortenBand() {
	if s.late.Len() < s.mostLate {
		return
	}
	lengths := make([]float64, 0, 257)
	for i := 0; i < s.late.Len(); i += s.late.Len()/256 + 1 {
		lengths = append(lengths, s.late.Items[i].Length)
	}
	slices.Sort(lengths)
	s.top = max(lengths[len(lengths)/2], s.now.Length)
	old := s.late.Items
	s.late.Items = old[:0]
	for _, e := range old {
		if e.Length <= s.top {
			s.late.Push(e)
		}
	}
	s.mostLate = max(s.mostLate, 3*s.late.Len()/2)
}
