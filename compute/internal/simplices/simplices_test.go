package simplices

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"
)

func TestATableNumbersItsListsAsAMapWould(t *testing.T) {
	random, table := rand.New(rand.NewPCG(1, 1)), NewTable(0, 0)
	for _, size := range []int{3, 1, 2} {
		table.Reset(size)
		want := map[string]int32{}
		for range 3000 {
			list := []int32{random.Int32N(20), random.Int32N(20), random.Int32N(20)}[:size]
			position, known := want[fmt.Sprint(list)]
			if found := table.Find(list); known && found != position || !known && found >= 0 {
				t.Fatalf("%v is found at %d", list, found)
			}
			if !known {
				position = int32(len(want))
				want[fmt.Sprint(list)] = position
			}
			if got, added := table.Add(list); got != position || added == known || !slices.Equal(table.At(got), list) {
				t.Fatalf("%v is added at %d, want %d", list, got, position)
			}
		}
	}
}
