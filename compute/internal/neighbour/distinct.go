package neighbour

import (
	"math"
	"math/bits"
	"slices"
)

// Distinct returns the vertices that are not a copy of an earlier point of the same weight, or nil if that is all of them.
// A copy is dominated from its birth, so a flag filtration has the same homology without it.
func (s *Space) Distinct() []int {
	if s.points == nil {
		return nil
	}
	n, size := s.Len(), bits.Len(uint(s.Len()))+1
	table, copies := make([]int32, 1<<size), make([]bool, n)
	for v := range n {
		var hash uint64
		for _, x := range s.points.At(v) {
			hash = (bits.RotateLeft64(hash, 29) ^ math.Float64bits(x)) * 0x9e3779b97f4a7c15
		}
		slot := int(hash >> (64 - size))
		for ; table[slot] != 0 && !copies[v]; slot = (slot + 1) % len(table) {
			u := int(table[slot]) - 1
			copies[v] = slices.Equal(s.points.At(u), s.points.At(v)) && (s.weights == nil || s.weights[u] == s.weights[v])
		}
		if !copies[v] {
			table[slot] = int32(v) + 1
		}
	}
	if !slices.Contains(copies, true) {
		return nil
	}
	var distinct []int
	for v, isCopy := range copies {
		if !isCopy {
			distinct = append(distinct, v)
		}
	}
	return distinct
}
