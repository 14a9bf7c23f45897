package rips

import (
	"math/bits"
	"slices"
)

// link is the graph that edges older than the current one induce on its lens, as bit sets.
type link struct {
	words     int
	adjacency []uint64 // a row for each position in the lens
	stack     []uint64 // a set for each size of the rest
}

func (l *link) row(i int) []uint64 { return l.adjacency[i*l.words:][:l.words] }

// cliques finds the critical simplices of the current edge whose rest has two or more vertices.
func (s *search) cliques() {
	l, size := &s.link, len(s.lens)
	s.ranks = slices.Grow(s.ranks[:0], size)[:size]
	s.graph.Ranks(s.ranks, s.lens[0].Vertex, s.lens)
	if slices.Max(s.ranks[1:]) < s.rank {
		return // the link is a cone on its least vertex
	}
	l.words = (size + 63) / 64
	l.adjacency = zeroed(l.adjacency, size*l.words)
	l.stack = zeroed(l.stack, len(s.rest)*l.words)
	for i := range size {
		s.graph.Ranks(s.ranks, s.lens[i].Vertex, s.lens[:i])
		row := l.row(i)
		for j, r := range s.ranks[:i] {
			joined := (uint64(r) - uint64(s.rank)) >> 63
			row[j>>6] |= joined << (j & 63)
			l.adjacency[j*l.words+i>>6] |= joined << (i & 63)
		}
		l.stack[i>>6] |= 1 << (i & 63)
	}
	s.descend(l.stack[:l.words], l.stack[l.words:], len(s.rest))
}

func zeroed(words []uint64, n int) []uint64 {
	words = slices.Grow(words[:0], n)[:n]
	clear(words)
	return words
}

// descend chooses the last needed vertices of the rest, from the largest, among the candidates.
// A critical simplex takes some vertex that is not joined to the least candidate, the apex.
func (s *search) descend(candidates, stack []uint64, needed int) {
	l := &s.link
	apex, count := -1, 0
	for w, word := range candidates {
		if apex < 0 && word != 0 {
			apex = w<<6 + bits.TrailingZeros64(word)
		}
		count += bits.OnesCount64(word)
	}
	if count <= needed || needed > 2 && s.job.Err() != nil {
		return
	}
	candidates[apex>>6] &^= 1 << (apex & 63)
	cone, started := l.row(apex), false
	for w, word := range candidates {
		uncovered := word &^ cone[w]
		switch {
		case needed == 1:
			word = uncovered
		case !started:
			word &= -(uncovered & -uncovered) // from the first vertex outside the cone on
			started = uncovered != 0
		}
		for ; word != 0; word &= word - 1 {
			u := w<<6 + bits.TrailingZeros64(word)
			row, smaller := l.row(u), stack[:0]
			lower := candidates[w] & row[w] & (1<<(u&63) - 1)
			s.rest[needed-1] = s.lens[u].Vertex
			if needed == 1 {
				for i := 0; i < w && lower == 0; i++ {
					lower = candidates[i] & row[i]
				}
				if lower == 0 {
					s.found.add(s.rank, s.rest...)
				}
				continue
			}
			for i := range w {
				smaller = append(smaller, candidates[i]&row[i])
			}
			smaller = append(smaller, lower)
			smaller[apex>>6] |= row[apex>>6] & (1 << (apex & 63))
			s.descend(smaller, stack[l.words:], needed-1)
		}
	}
}
