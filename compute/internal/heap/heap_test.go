package heap

import (
	"cmp"
	"math/rand/v2"
	"slices"
	"testing"
)

func TestItemsComeOutInOrder(t *testing.T) {
	h, want := Heap[int]{Less: cmp.Less[int]}, rand.New(rand.NewPCG(1, 1)).Perm(200)
	for i, x := range want {
		want[i] = x / 3
		h.Push(x / 3)
	}
	slices.Sort(want)
	h.Replace(1000)
	for _, x := range append(want[1:], 1000) {
		if got := h.Pop(); got != x {
			t.Fatalf("got %d, want %d", got, x)
		}
	}
}
