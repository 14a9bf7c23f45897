// Package simplices is a flat hash table of lists of vertices that all have one length.
package simplices

import (
	"math"
	"math/bits"
	"slices"
)

// Table numbers its lists from 0, in the order in which they were added. Find is safe for concurrent use.
type Table struct {
	size, count int
	vertices    []int32
	slots       []uint64 // half of a hash, then a position from 1; or 0
}

// NewTable returns one for lists of a size, with room for so many before it must grow.
func NewTable(size, room int) *Table {
	return &Table{size: size, vertices: make([]int32, 0, size*room), slots: make([]uint64, 2<<bits.Len(uint(room)))}
}

// Len returns the number of lists.
func (t *Table) Len() int { return t.count }

// At returns the list at a position. The caller must not change it.
func (t *Table) At(position int32) []int32 {
	return t.vertices[int(position)*t.size:][:t.size:t.size]
}

func hashOf(vertices []int32) uint32 {
	var hash uint64
	for _, v := range vertices {
		hash = (bits.RotateLeft64(hash, 29) + uint64(v) + 1) * 0x9e3779b97f4a7c15
	}
	return uint32(hash >> 32)
}

// home is the first slot to try for a hash.
func (t *Table) home(hash uint32) int { return int(uint64(hash) * uint64(len(t.slots)) >> 32) }

func (t *Table) find(hash uint32, vertices []int32) (slot int, position int32) {
	for slot = t.home(hash); t.slots[slot] != 0; slot = (slot + 1) & (len(t.slots) - 1) {
		// The mask clears the hash from the register. On arm64, Go 1.26 can fail to do so before a caller uses it as an index.
		if position = int32(t.slots[slot]&math.MaxInt32) - 1; uint32(t.slots[slot]>>32) == hash && slices.Equal(t.At(position), vertices) {
			return slot, position
		}
	}
	return slot, -1
}

// Find returns the position of a list, or -1.
func (t *Table) Find(vertices []int32) int32 {
	_, position := t.find(hashOf(vertices), vertices)
	return position
}

// Add returns the position of a list, and whether it is new.
func (t *Table) Add(vertices []int32) (position int32, added bool) {
	hash := hashOf(vertices)
	slot, position := t.find(hash, vertices)
	if position >= 0 {
		return position, false
	}
	t.count++
	t.slots[slot], t.vertices = uint64(hash)<<32|uint64(t.count), append(t.vertices, vertices...)
	if 2*t.count > len(t.slots) {
		t.grow()
	}
	return int32(t.count - 1), true
}

func (t *Table) grow() {
	old := t.slots
	t.slots = make([]uint64, 2*len(old))
	for _, entry := range old {
		if entry != 0 {
			slot := t.home(uint32(entry >> 32))
			for t.slots[slot] != 0 {
				slot = (slot + 1) & (len(t.slots) - 1)
			}
			t.slots[slot] = entry
		}
	}
}

// Reset empties the table for lists of a size, in a time proportional to what it held.
func (t *Table) Reset(size int) {
	t.slots = t.slots[:min(len(t.slots), 8<<bits.Len(uint(t.count)))]
	clear(t.slots)
	t.size, t.count, t.vertices = size, 0, t.vertices[:0]
}
