// Package faces numbers vertices, fills in the faces of simplices, and splits polygons into triangles.
package faces

import "slices"

// A Set holds distinct simplices with the same number of vertices, in the order of their first mention.
type Set struct {
	size     int
	vertices []int32 // simplex after simplex
	slots    []slot  // open addressing; a power of two long and at most half full
}

type slot struct {
	hash     uint32
	position int32 // from 1, and 0 if the slot is free
}

// NewSet returns an empty set of simplices with size vertices each.
func NewSet(size int) *Set { return &Set{size: size, slots: make([]slot, 16)} }

// BytesPerSimplex bounds the memory that a Set takes for each simplex of a size, as it grows.
func BytesPerSimplex(size int) int { return 32 + 8*size }

// Len returns the number of simplices.
func (s *Set) Len() int { return len(s.vertices) / s.size }

// At returns simplex i.
func (s *Set) At(i int) []int32 { return s.vertices[i*s.size : (i+1)*s.size : (i+1)*s.size] }

// Index returns the position of a simplex, or -1. Here and in Add, equal simplices have their vertices in one order.
func (s *Set) Index(simplex []int32) int { return int(s.find(simplex, hash(simplex)).position) - 1 }

// Has reports whether the set holds a simplex.
func (s *Set) Has(simplex []int32) bool { return s.Index(simplex) >= 0 }

// Add copies a simplex, and reports whether it is new.
func (s *Set) Add(simplex []int32) bool {
	h := hash(simplex)
	free := s.find(simplex, h)
	if free.position != 0 {
		return false
	}
	s.vertices = append(s.vertices, simplex...)
	*free = slot{h, int32(s.Len())}
	if 2*s.Len() > len(s.slots) {
		s.grow()
	}
	return true
}

// AddBoundary adds the faces of a simplex that has one vertex more than those of the set, and counts the new ones.
func (s *Set) AddBoundary(simplex []int32) (added int) {
	var buffer [32]int32
	face := append(buffer[:0], simplex[:s.size]...)
	for k := s.size; ; k-- { // face lacks vertex k
		if s.Add(face) {
			added++
		}
		if k == 0 {
			return added
		}
		face[k-1] = simplex[k]
	}
}

// find returns the slot of a simplex, or the free one that it would take.
func (s *Set) find(simplex []int32, h uint32) *slot {
	mask := uint32(len(s.slots) - 1)
	for i := h & mask; ; i = (i + 1) & mask {
		at := &s.slots[i]
		if at.position == 0 || at.hash == h && slices.Equal(s.At(int(at.position-1)), simplex) {
			return at
		}
	}
}

func (s *Set) grow() {
	s.vertices = slices.Grow(s.vertices, len(s.vertices))
	slots := make([]slot, 2*len(s.slots))
	mask := uint32(len(slots) - 1)
	for _, old := range s.slots {
		if old.position == 0 {
			continue
		}
		i := old.hash & mask
		for slots[i].position != 0 {
			i = (i + 1) & mask
		}
		slots[i] = old
	}
	s.slots = slots
}

func hash(simplex []int32) uint32 {
	const goldenRatio = 0x9e3779b97f4a7c15
	h := uint64(0)
	for _, v := range simplex {
		h = (h ^ h>>29 + uint64(v) + 1) * goldenRatio
	}
	return uint32(h >> 32)
}
