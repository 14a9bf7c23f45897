package neighbour

import (
	"math"
	"math/bits"
	"slices"
)

// Distinct returns the vertices that are not a copy of an earlier point of the same weight, and the one among them that
// each vertex equals. Both are nil if there is no copy.
// A copy is dominated from its birth, so a flag filtration has the same homology without it.
func (s *Space) Distinct() (distinct []int, twins []int32) {
	if s.points == nil {
		return nil, nil
	}
	n, size := s.Len(), bits.Len(uint(s.Len()))+1
	table, twins := make([]int32, 1<<size), make([]int32, n)
	for v := range n {
		var hash uint64
		for _, x := range s.points.At(v) {
			hash = (bits.RotateLeft64(hash, 29) ^ math.Float64bits(x)) * 0x9e3779b97f4a7c15
		}
		slot := int(hash >> (64 - size))
		for ; table[slot] != 0; slot = (slot + 1) % len(table) {
			if u := int(table[slot]) - 1; slices.Equal(s.points.At(u), s.points.At(v)) && (s.weights == nil || s.weights[u] == s.weights[v]) {
				break
			}
		}
		if table[slot] == 0 {
			table[slot], distinct = int32(v)+1, append(distinct, v)
		}
		twins[v] = table[slot] - 1
	}
	if len(distinct) == n {
		return nil, nil
	}
	return distinct, twins
}
