package plotting

import (
	"slices"
	"testing"

	"torsionscope/compute/space"
)

func TestARelatorIsWalkedLetterByLetter(t *testing.T) {
	g := space.Group{Generators: 2, Loops: [][]int{{0, 1, 2, 0}, {0, 3, 4, 0}}}
	walk, places := walkOf(g, []int{1, -2})
	if !slices.Equal(walk, []int{0, 1, 2, 0, 4, 3, 0}) || !slices.Equal(places, []int{0, 0, 0, 1, 1, 1}) {
		t.Errorf("ab⁻¹ is the walk %v, with the places %v", walk, places)
	}
}

func TestCurvesMeetOnceInEachSharedStretch(t *testing.T) {
	first := [][2]int{{0, 1}, {1, 2}, {2, 3}, {3, 4}, {4, 0}}
	second := [][2]int{{1, 0}, {1, 7}, {7, 3}, {3, 8}, {8, 0}}
	if got := shared(first, second); len(got) != 2 || got[1] != 3 {
		t.Errorf("they meet at %v", got)
	}
	if got := shared(first, first); got != nil {
		t.Errorf("a loop that is part of both is marked at %v", got)
	}
}
