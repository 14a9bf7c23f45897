// Package collapse delays and removes dominated edges, by the backward algorithm of Glisse and Pritam,
// "Swap, Shift and Trim to Edge Collapse a Filtration". At every scale the new flag complex is a deformation retract
// of the old one, so bars, groups and cycles all carry over.
package collapse

import (
	"slices"

	"torsionscope/compute/dataset"
	"torsionscope/compute/internal/graph"
	"torsionscope/compute/internal/work"
)

// Edges returns the edges of g that survive, at their new lengths, and uses up g. Both lists are sorted by length.
func Edges(job *work.Job, g graph.Graph, edges []dataset.Edge) ([]dataset.Edge, error) {
	c := collapser{graph: g}
	var kept []dataset.Edge
	for r, e := range slices.Backward(edges) {
		if r&63 == 0 {
			if err := job.Report("Collapsing edges", len(edges)-r, len(edges)); err != nil {
				return nil, err
			}
		}
		rank := c.needed(e, uint32(r))
		if rank != uint32(r) {
			g.SetRank(e.U, e.V, rank)
		}
		if rank != graph.Absent {
			kept = append(kept, dataset.Edge{U: e.U, V: e.V, Length: edges[rank].Length})
		}
	}
	slices.Reverse(kept)
	return graph.Sort(job, [][]dataset.Edge{kept})
}

type collapser struct {
	graph graph.Graph
	ends  [2]int32
	ranks []uint32
	work  int // ranks looked at
}

// needed returns the first rank, from that of e on, at which no vertex dominates e. It is Absent if there is none.
// A vertex dominates an edge when it is joined to every other common neighbour of the two ends.
func (c *collapser) needed(e dataset.Edge, rank uint32) uint32 {
	c.ends = [2]int32{e.U, e.V}
	common := c.graph.Common(c.ends[:], 0, graph.Absent)
	c.ranks = slices.Grow(c.ranks[:0], len(common))[:len(common)]
	c.work += len(common)
	blocker := graph.Neighbour{Rank: graph.Absent} // the last neighbour that ended a domination
	// Candidates take turns until all have failed at one rank. The nearest to both ends is the likeliest, and starts.
	nearest := 0
	for i, w := range common {
		if w.Rank < common[nearest].Rank {
			nearest = i
		}
	}
	for i, failed := nearest, 0; failed < len(common) && rank != graph.Absent; i, failed = i+1, failed+1 {
		if i == len(common) {
			i = 0
		}
		candidate := common[i]
		if candidate.Rank > rank ||
			blocker.Rank <= rank && blocker.Vertex != candidate.Vertex && c.graph.Rank(blocker.Vertex, candidate.Vertex) > rank {
			continue
		}
		c.graph.Ranks(c.ranks, candidate.Vertex, common)
		c.ranks[i] = 0
		c.work += len(common)
		until := uint32(graph.Absent)
		for j, w := range common {
			if from := max(w.Rank, rank); c.ranks[j] > from && from < until {
				until, blocker = from, w
				if until == rank {
					break
				}
			}
		}
		if until > rank {
			rank, failed = until, 0
		}
	}
	return rank
}
