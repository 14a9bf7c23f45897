package rips

import (
	"fmt"
	"math"
	"slices"

	"torsionscope/compute/internal/filtration"
	"torsionscope/compute/internal/graph"
	"torsionscope/compute/internal/work"
)

// Critical returns the k-simplices that are in no apparent pair, oldest first. It works edge by edge on every core,
// and visits few of the other simplices.
func (f *Filtration) Critical(job *work.Job, k int) ([]filtration.Simplex, error) {
	if k == 0 {
		vertices := make([]filtration.Simplex, f.n)
		for v := range vertices {
			vertices[v].Rank = uint32(v)
		}
		return vertices, nil
	}
	phase := fmt.Sprintf("Listing simplices of dimension %d", k)
	searches := make([]*search, job.Threads())
	err := job.Each(phase, f.n, min(f.n/256+1, 256), func(worker, from, to int) error {
		if searches[worker] == nil {
			searches[worker] = &search{job: job, graph: f.graph.Fork(), number: &f.number}
		}
		for v := from; v < to; v++ {
			if err := searches[worker].vertex(int32(v), k); err != nil {
				return err
			}
		}
		return nil
	})
	if err != nil {
		return nil, err
	}
	var parts [][]filtration.Simplex
	for _, s := range searches {
		if s != nil {
			parts = append(append(parts, s.full...), s.found)
		}
	}
	return filtration.Merge(job, phase, parts, len(f.edges))
}

// search finds critical simplices. Let u be the least vertex of a rest, and P the vertices below the others that
// extend those others at the same rank. The simplex is paired with a facet if u is the least of P, and with a
// cofacet if u is joined to a smaller vertex of P. Otherwise it is critical.
type search struct {
	job    *work.Job
	graph  graph.Graph
	number *numbering
	found  []filtration.Simplex
	full   [][]filtration.Simplex

	neighbours, lens []graph.Neighbour
	ends             [2]int32
	rank             uint32
	ranks            []uint32
	rest             []int32
	link             link
}

// vertex covers the edges from v to smaller vertices.
func (s *search) vertex(v int32, k int) error {
	s.ends[1] = v
	s.neighbours = append(s.neighbours[:0], s.graph.Common(s.ends[1:], 0, graph.Absent)...)
	s.rest = slices.Grow(s.rest[:0], k)[:k-1]
	for _, w := range s.neighbours {
		if w.Vertex > v {
			break
		}
		s.ends[0], s.rank = w.Vertex, w.Rank
		if k == 1 {
			if s.graph.First(s.ends[:], s.rank, math.MaxInt32) < 0 {
				s.emit()
			}
			continue
		}
		s.lens = s.graph.Common(s.ends[:], 0, s.rank)
		if len(s.lens) < k {
			continue
		}
		if k == 2 {
			s.triangles()
		} else {
			s.cliques()
		}
		if err := s.job.Err(); err != nil {
			return err
		}
	}
	return s.job.Err()
}

// triangles finds the vertices of the lens, after the first, that are joined to no smaller one.
func (s *search) triangles() {
	s.ranks = slices.Grow(s.ranks[:0], len(s.lens))[:len(s.lens)]
	s.graph.Ranks(s.ranks, s.lens[0].Vertex, s.lens)
	for i := 1; i < len(s.lens); i++ {
		if s.ranks[i] > s.rank && !s.graph.Joined(s.lens[i].Vertex, s.lens[1:i], s.rank) {
			s.rest[0] = s.lens[i].Vertex
			s.emit()
		}
	}
}

func (s *search) emit() {
	if len(s.found) == 1<<14 {
		s.full, s.found = append(s.full, s.found), make([]filtration.Simplex, 0, len(s.found))
	}
	s.found = append(s.found, filtration.Simplex{Rank: s.rank, Index: s.number.encode(s.rank, s.rest)})
}
