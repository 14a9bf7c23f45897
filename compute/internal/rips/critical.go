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
func (f *Filtration) Critical(job *work.Job, k int) ([]filtration.Cell, error) {
	if k == 0 {
		vertices := make([]filtration.Cell, f.n)
		for v := range vertices {
			vertices[v].Rank = uint32(v)
		}
		return vertices, nil
	}
	phase := fmt.Sprintf("Listing simplices of dimension %d", k)
	found := make([]*simplices, job.Threads())
	for worker := range found {
		found[worker] = &simplices{number: &f.number}
	}
	find := f.searchVertices
	if f.dense && k <= 2 {
		find = f.sweepEdges
	}
	if err := find(job, phase, k, found); err != nil {
		return nil, err
	}
	var parts [][]filtration.Cell
	for _, list := range found {
		parts = append(append(parts, list.full...), list.last)
	}
	return filtration.Merge(job, phase, parts, len(f.edges))
}

// simplices is a list that grows without copying.
type simplices struct {
	number *numbering
	full   [][]filtration.Cell
	last   []filtration.Cell
}

func (l *simplices) add(rank uint32, rest ...int32) {
	if len(l.last) == 1<<14 {
		l.full, l.last = append(l.full, l.last), make([]filtration.Cell, 0, len(l.last))
	}
	l.last = append(l.last, filtration.Cell{Rank: rank, Index: l.number.encode(rank, rest)})
}

// sweepEdges finds critical edges, whose lens is empty, or critical triangles.
func (f *Filtration) sweepEdges(job *work.Job, phase string, k int, found []*simplices) error {
	return f.eachEdge(job, phase, func(worker int, rank uint32, s *sweep) {
		apex := s.apex()
		if k == 2 {
			for _, v := range s.otherMinima(apex) {
				found[worker].add(rank, v)
			}
		} else if apex < 0 {
			found[worker].add(rank)
		}
	})
}

func (f *Filtration) searchVertices(job *work.Job, phase string, k int, found []*simplices) error {
	searches := make([]*search, job.Threads())
	return job.Each(phase, f.n, min(f.n/256+1, 256), func(worker, from, to int) error {
		if searches[worker] == nil {
			searches[worker] = &search{job: job, graph: f.graph.Fork(), found: found[worker]}
		}
		for v := from; v < to; v++ {
			if err := searches[worker].vertex(int32(v), k); err != nil {
				return err
			}
		}
		return nil
	})
}

// search finds critical simplices. Let u be the least vertex of a rest, and P the vertices below the others that
// extend those others at the same rank. The simplex is paired with a facet if u is the least of P, and with a
// cofacet if u is joined to a smaller vertex of P. Otherwise it is critical.
type search struct {
	job   *work.Job
	graph graph.Graph
	found *simplices

	neighbours, lens []graph.Neighbour
	ends             [2]int32
	rank             uint32
	ranks, oldest    []uint32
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
				s.found.add(s.rank)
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
// Each vertex looked at rules out its neighbours, so a few cover the lens.
func (s *search) triangles() {
	s.ranks = slices.Grow(s.ranks[:0], len(s.lens))[:len(s.lens)]
	s.oldest = append(s.oldest[:0], s.ranks...) // of the edges from each vertex to a smaller one looked at
	s.graph.Ranks(s.oldest, s.lens[0].Vertex, s.lens)
	for i := 1; i < len(s.lens); i++ {
		if s.oldest[i] < s.rank {
			continue
		}
		s.graph.Ranks(s.ranks, s.lens[i].Vertex, s.lens)
		if slices.Min(s.ranks[:i]) > s.rank {
			s.found.add(s.rank, s.lens[i].Vertex)
		}
		for j, r := range s.ranks {
			s.oldest[j] = min(s.oldest[j], r)
		}
	}
}
