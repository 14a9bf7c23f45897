package filtration

import (
	"math/big"
	"slices"
	"testing"
)

func TestTheBoundaryOfABoundaryIsZero(t *testing.T) {
	simplex := []Summand{{[]int32{7, 300, 2, 70000, 5}, big.NewInt(3)}}
	if boundary := Boundary(simplex); len(boundary) != 5 || len(Boundary(Summands(boundary))) != 0 {
		t.Errorf("got %v", Summands(boundary))
	}
}

func TestOrientGivesTheSignOfThePermutation(t *testing.T) {
	for want, vertices := range map[int64][]int32{1: {2, 3, 1}, -1: {4, 1, 2, 3}, 0: {2, 1, 2}} {
		if got := Orient(vertices); got != want || !slices.IsSorted(vertices) {
			t.Errorf("got %d and %v, want %d", got, vertices, want)
		}
	}
}
