package cycle

import (
	"math/bits"
	"slices"

	"torsionscope/compute/dataset"
	"torsionscope/compute/internal/graph"
	"torsionscope/compute/internal/heap"
	"torsionscope/compute/internal/work"
)

// mostAdjacent bounds the edges tried from one vertex. Where there are more, an even selection leads nearly as straight.
const mostAdjacent = 1024

// pathSearch finds shortest paths in one star after another.
type pathSearch struct {
	job      *work.Job
	near     Neighbourhood
	visits   map[int32]*visit
	searches int
}

// visit is a vertex that some search has reached.
type visit struct {
	vertex   int32
	adjacent []*visit // once a search has gone on from it
	thinned  bool

	search         int     // the last one that reached it, of which the rest tell
	distance, left float64 // so far, and at least to the end
	previous       *visit
}

func (s *pathSearch) at(v int32) *visit {
	if s.visits[v] == nil {
		s.visits[v] = &visit{vertex: v}
	}
	return s.visits[v]
}

// shortest is the search A* in the star of centre. It returns nil unless a path is shorter than bound.
func (s *pathSearch) shortest(centre, from, to int32, bound float64) (path []int32) {
	s.searches++
	start := s.at(from)
	start.search, start.distance, start.left, start.previous = s.searches, 0, 0, nil
	// An entry is a vertex V on a path of at least that Length.
	queue := heap.Heap[dataset.Edge]{Items: []dataset.Edge{{V: from}}, Less: graph.Before}
	for queue.Len() > 0 && queue.Items[0].Length < bound && s.job.Err() == nil {
		next := queue.Pop()
		switch u := s.visits[next.V]; {
		case next.Length > u.distance+u.left:
		case u.vertex == to:
			for ; u != nil; u = u.previous {
				path = append(path, u.vertex)
			}
			slices.Reverse(path)
			return path
		default:
			s.relax(&queue, centre, u, to, bound)
		}
	}
	return nil
}

func (s *pathSearch) relax(queue *heap.Heap[dataset.Edge], centre int32, u *visit, to int32, bound float64) {
	if u.adjacent == nil {
		adjacent := s.near.Adjacent(u.vertex)
		stride := int32(1) << bits.Len(uint(len(adjacent)/mostAdjacent))
		u.thinned = stride > 1
		for _, v := range adjacent {
			if v%stride == 0 {
				u.adjacent = append(u.adjacent, s.at(v))
			}
		}
	}
	step := func(v *visit) {
		if v.search != s.searches {
			v.search, v.distance, v.left = s.searches, bound, s.near.AtLeast(v.vertex, to)
		}
		if v.distance <= u.distance || u.distance+v.left >= bound {
			return
		}
		if d := u.distance + s.near.Length(centre, u.vertex, v.vertex); d < v.distance {
			v.distance, v.previous = d, u
			queue.Push(dataset.Edge{V: v.vertex, Length: d + v.left})
		}
	}
	for _, v := range u.adjacent {
		step(v)
	}
	if u.thinned {
		step(s.at(to))
	}
}
