package loops

import (
	"cmp"
	"math"
	"slices"

	"torsionscope/compute/internal/words"
	"torsionscope/compute/internal/work"
)

// Based is the fundamental group of a component at one of its vertices.
type Based struct {
	*words.Presentation
	// Words holds, for each edge, the loop that goes out by a shortest path to U, along the edge, and back from V.
	// It is empty in other components.
	Words []words.Word
}

// BasedAt returns the group at a root, once some closed paths are filled in with discs. The edges are spelt in the order of
// their loops' lengths, so the generators are short. On a surface they are the greedy system of Erickson and Whittlesey.
func (s *Skeleton) BasedAt(job *work.Job, root int32, filled [][]int32) (*Based, error) {
	tree, lengths := ShortestPaths(s.Edges, s.Arcs, root), make([]float64, len(s.Edges))
	var order []int
	for i, e := range s.Edges {
		if lengths[i] = tree.Distances[e.U] + e.Length + tree.Distances[e.V]; !math.IsInf(lengths[i], 1) {
			order = append(order, i)
		}
	}
	for _, v := range tree.order[1:] {
		lengths[tree.parents[v].Edge] = -1
	}
	slices.SortFunc(order, func(i, j int) int { return cmp.Or(cmp.Compare(lengths[i], lengths[j]), i-j) })
	outwards := &Skeleton{near: s.near}
	for _, i := range order {
		outwards.Edges = append(outwards.Edges, s.Edges[i])
	}
	if err := outwards.index(job, len(s.Arcs)); err != nil {
		return nil, err
	}
	sp, err := outwards.spell(job)
	if err != nil {
		return nil, err
	}
	for _, path := range filled {
		if !math.IsInf(tree.Distances[path[0]], 1) {
			sp.Relate(sp.along(path...))
		}
	}
	b := &Based{sp.Translated(job, sp.words), make([]words.Word, len(s.Edges))}
	for position, i := range order {
		b.Words[i] = sp.words[position]
	}
	return b, job.Err()
}
