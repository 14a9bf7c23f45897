package rips

import (
	"math/bits"

	"torsionscope/compute/dataset"
	"torsionscope/compute/internal/work"
)

// sweep goes through the edges of a dense graph by rank, and keeps the older edges as a matrix of bits.
// That fits the cache where the ranks do not, and a lens is then the intersection of two rows.
type sweep struct {
	words     int
	adjacency []uint64
	next      int // the rank of the first edge not in adjacency

	ends            [2][]uint64
	lens, uncovered []uint64
	minima          []int32
}

// eachEdge calls visit for every edge, on every core, with a sweep that stands at that edge.
func (f *Filtration) eachEdge(job *work.Job, phase string, visit func(worker int, rank uint32, s *sweep)) error {
	sweeps := make([]*sweep, job.Threads())
	return job.Each(phase, len(f.edges), 1<<12, func(worker, from, to int) error {
		if sweeps[worker] == nil {
			words := (f.n + 63) / 64
			sweeps[worker] = &sweep{words: words, adjacency: make([]uint64, f.n*words), lens: make([]uint64, words), uncovered: make([]uint64, words)}
		}
		for rank := from; rank < to; rank++ {
			sweeps[worker].moveTo(f.edges, rank)
			visit(worker, uint32(rank), sweeps[worker])
		}
		return nil
	})
}

func (s *sweep) row(v int32) []uint64 { return s.adjacency[int(v)*s.words:][:s.words] }

func (s *sweep) moveTo(edges []dataset.Edge, rank int) {
	for _, e := range edges[s.next:rank] {
		s.row(e.U)[e.V>>6] |= 1 << (e.V & 63)
		s.row(e.V)[e.U>>6] |= 1 << (e.U & 63)
	}
	s.next, s.ends = rank, [2][]uint64{s.row(edges[rank].U), s.row(edges[rank].V)}
}

// apex returns the least vertex of the lens, or -1 if that is empty.
func (s *sweep) apex() int32 {
	for w, word := range s.ends[0] {
		if word &= s.ends[1][w]; word != 0 {
			return int32(w<<6 + bits.TrailingZeros64(word))
		}
	}
	return -1
}

// otherMinima returns the vertices of the lens, besides the apex, that are joined to no smaller one.
// Each vertex looked at rules out all its neighbours, so a few cover the lens.
func (s *sweep) otherMinima(apex int32) []int32 {
	s.minima = s.minima[:0]
	if apex < 0 {
		return nil
	}
	first, end := int(apex>>6), 0
	a, b, cone, lens, uncovered := s.ends[0][first:], s.ends[1][first:], s.row(apex)[first:], s.lens[first:], s.uncovered[first:]
	for w := range a {
		lens[w] = a[w] & b[w]
		uncovered[w] = lens[w] &^ cone[w]
		if uncovered[w] != 0 {
			end = w + 1
		}
	}
	uncovered[0] &^= 1 << (apex & 63)
	for w := range end {
		for uncovered[w] != 0 {
			bit := uncovered[w] & -uncovered[w]
			v := int32((first+w)<<6 + bits.TrailingZeros64(bit))
			row := s.row(v)[first:]
			smaller := lens[w] & row[w] & (bit - 1)
			for i := w - 1; i >= 0 && smaller == 0; i-- {
				smaller = lens[i] & row[i]
			}
			if smaller == 0 {
				s.minima = append(s.minima, v)
			}
			uncovered[w] &^= bit
			for i := w; i < end; i++ {
				uncovered[i] &^= row[i]
			}
		}
	}
	return s.minima
}
