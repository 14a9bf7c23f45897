package explicit

import (
	"fmt"
	"math/bits"
	"slices"

	"torsionscope/compute/dataset"
	"torsionscope/compute/internal/work"
)

// index finds simplices of one dimension by their vertices. It is a flat hash table, in which the hash of a simplex is
// a sum over its vertices, so that each facet's takes one subtraction.
type index struct {
	size     int // of each simplex
	vertices []int32
	values   []float64
	slots    []uint64 // half of a hash, then a position from 1; or 0
}

func hashOf(vertices ...int32) (sum uint64) {
	for _, v := range vertices {
		high, low := bits.Mul64(uint64(v)^0x2d358dccaa6c78a5, uint64(v)*0x9e3779b97f4a7c15^0x8bb84b93962eacc9)
		sum += high ^ low
	}
	return sum
}

func newIndex(job *work.Job, simplices []*dataset.Simplex, size int) (*index, error) {
	slots, err := work.Make[uint64](job, 2<<bits.Len(uint(len(simplices))))
	if err != nil {
		return nil, err
	}
	x := &index{size, make([]int32, 0, size*len(simplices)), make([]float64, 0, len(simplices)), slots}
	for _, s := range simplices {
		x.vertices, x.values = append(x.vertices, s.Vertices...), append(x.values, s.Value)
	}
	for i := range simplices {
		vertices := x.vertices[i*size:][:size]
		hash := hashOf(vertices...)
		slot, position := x.find(hash, vertices, nil)
		if position >= 0 {
			return nil, fmt.Errorf("the simplex %v is listed twice", vertices)
		}
		x.slots[slot] = hash>>32<<32 | uint64(i+1)
	}
	return x, job.Err()
}

// find returns the slot and the position of the simplex on the vertices of head and tail, or a free slot and -1.
func (x *index) find(hash uint64, head, tail []int32) (slot int, position int32) {
	for slot = int(hash) & (len(x.slots) - 1); x.slots[slot] != 0; slot = (slot + 1) & (len(x.slots) - 1) {
		if x.slots[slot]>>32 != hash>>32 {
			continue
		}
		position = int32(x.slots[slot]) - 1
		if v := x.vertices[int(position)*x.size:][:x.size]; slices.Equal(v[:len(head)], head) && slices.Equal(v[len(head):], tail) {
			return slot, position
		}
	}
	return slot, -1
}
