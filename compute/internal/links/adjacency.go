package links

import (
	"slices"

	"torsionscope/compute/dataset"
	"torsionscope/compute/internal/graph"
	"torsionscope/compute/internal/work"
)

// layout says which words of 64 vertices each row of a graph's bit matrix holds.
type layout struct {
	starts []int
	words  []int32 // ascending within a row
	full   int     // the words of a whole row, if all rows are whole, and otherwise 0
}

func newLayout(job *work.Job, g graph.Graph) (*layout, error) {
	n := g.Len()
	l := &layout{starts: make([]int, 1, n+1)}
	if g.Layout() == graph.Dense {
		l.full = (n + 63) / 64
	}
	for v := int32(0); int(v) < n && job.Err() == nil; v++ {
		for w := range int32(l.full) {
			l.words = append(l.words, w)
		}
		if l.full == 0 {
			last := int32(-1)
			for _, u := range g.Common([]int32{v}, 0, graph.Absent) {
				if u.Vertex>>6 != last {
					last = u.Vertex >> 6
					l.words = append(l.words, last)
				}
			}
		}
		l.starts = append(l.starts, len(l.words))
	}
	return l, job.Err()
}

// sweep holds the bit matrix of the edges before some rank, and the link of the edge at that rank.
type sweep struct {
	*layout
	bits []uint64
	rank int

	link  link
	held  []int32 // the words of the matrix that the link has
	slots []int32 // by word of a matrix that is not full: its position in held, from 1, or 0
	some  []int32 // room for held
	spare set
}

func newSweep(l *layout) *sweep {
	words := len(l.starts)/64 + 1
	s := &sweep{layout: l, bits: make([]uint64, len(l.words)), slots: make([]int32, words), some: make([]int32, words+16), spare: make(set, words+8)}
	s.link.find = s.gather
	return s
}

func (s *sweep) row(v int32) (words []int32, bits set) {
	from, to := s.starts[v], s.starts[v+1]
	return s.words[from:to], s.bits[from:to]
}

func (s *sweep) moveTo(edges []dataset.Edge, rank int) {
	for _, e := range edges[min(s.rank, rank):max(s.rank, rank)] {
		s.toggle(e.U, e.V)
		s.toggle(e.V, e.U)
	}
	s.rank = rank
}

func (s *sweep) toggle(u, v int32) {
	words, bits := s.row(u)
	i := int(v >> 6)
	if s.full == 0 {
		i = 0
		for n := len(words); n > 1; n -= n / 2 {
			i += n / 2 &^ int((v>>6-words[i+n/2])>>31) // a binary search without branches
		}
	}
	bits[i] ^= 1 << (v & 63)
}

// isCone reports whether w is the apex of a cone that is the link of uv, in a full matrix.
func (s *sweep) isCone(u, v, w int32) bool {
	_, a := s.row(u)
	_, b := s.row(v)
	_, c := s.row(w)
	if !a.has(int(w)) || !b.has(int(w)) {
		return false
	}
	c.add(int(w))
	cone := covers(c, a, b)
	c.remove(int(w))
	return cone
}

// linkOf returns the link of uv, until the next call. It has only the words of the matrix in which it has a vertex or,
// if those are many, all from the first to the last of them.
func (s *sweep) linkOf(u, v int32) *link {
	words, own := s.row(u)
	_, other := s.row(v)
	if s.full == 0 {
		s.hold(words)
		other = s.spread(v)
	}
	common := s.spare[1:][:len(own)]
	common.intersect(own, other)
	if first := common.least() >> 6; s.full > 0 && first >= 0 {
		last, count := common.greatest()>>6, 0
		for i := first; i <= last; i += 4 {
			count += int((common[i] | -common[i]) >> 63)
		}
		if 24*count > last-first {
			s.held = words[first : last+1]
			copy(s.link.reset(len(s.held)), common[first:])
			s.link.matrix, s.link.stride = s.bits[64*first*s.full+first:], s.full
			return &s.link
		}
	}
	s.hold(nil)
	kept := 0
	for i, word := range common {
		common[kept], s.some[kept] = word, words[i]
		kept += int((word | -word) >> 63)
	}
	s.hold(s.some[:kept])
	copy(s.link.reset(kept), common)
	return &s.link
}

// hold makes some words of the matrix those of the link.
func (s *sweep) hold(words []int32) {
	if s.full == 0 {
		for _, word := range s.held {
			s.slots[word] = 0
		}
		for i, word := range words {
			s.slots[word] = int32(i) + 1
		}
	}
	s.held = words
}

// spread returns the held words of a row of a matrix that is not full, until the next call.
func (s *sweep) spread(v int32) set {
	words, bits := s.row(v)
	row := s.spare[:len(s.held)+1] // the first takes the words that are not held
	clear(row)
	for j, word := range words {
		row[s.slots[word]] = bits[j]
	}
	return row[1:]
}

func (s *sweep) gather(p int, row set) {
	if s.full == 0 {
		row.intersect(s.link.vertices, s.spread(s.vertex(p)))
		return
	}
	_, whole := s.row(s.vertex(p))
	vertices := s.link.vertices[:len(row)]
	for i, word := range s.held[:len(row)] {
		row[i] = whole[word] & vertices[i]
	}
}

func (s *sweep) vertex(p int) int32 { return s.held[p>>6]<<6 + int32(p&63) }

// position returns that of a vertex in the words of the link, or -1.
func (s *sweep) position(v int32) int {
	if s.link.matrix != nil && s.held[0] <= v>>6 && v>>6 <= s.held[len(s.held)-1] {
		return int(v - s.held[0]<<6)
	}
	if i, held := slices.BinarySearch(s.held, v>>6); held {
		return i<<6 + int(v&63)
	}
	return -1
}
