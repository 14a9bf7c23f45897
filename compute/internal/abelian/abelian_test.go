package abelian

import (
	"math/rand/v2"
	"slices"
	"testing"
)

func TestElementsThatDifferByRelationsHaveOneNormalForm(t *testing.T) {
	for seed := range uint64(100) {
		random := rand.New(rand.NewPCG(seed, 1))
		element := func() Element {
			var s Sum
			for range 4 {
				s.Add(random.Int32N(6), random.Int64N(7)-3)
			}
			x, _ := s.Element()
			return x
		}
		var g Group
		x := element()
		y := x
		for range 4 {
			relation := element()
			g.Relate(relation)
			y = g.Add(y, random.Int32N(5)-2, relation)
		}
		// Four relations leave some of six generators free.
		free := slices.IndexFunc([]int32{0, 1, 2, 3, 4, 5}, func(i int32) bool { return g.row(i) == nil })
		other := g.Add(y, 1, Element{{Cell: int32(free), Coefficient: 1}})
		if !slices.Equal(g.Normal(x), g.Normal(y)) || slices.Equal(g.Normal(x), g.Normal(other)) {
			t.Errorf("seed %d: got %v, %v and %v", seed, g.Normal(x), g.Normal(y), g.Normal(other))
		}
	}
}
