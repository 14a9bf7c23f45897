package atlas

import (
	"slices"
	"strings"
	"testing"

	"torsionscope/compute/diagram"
	"torsionscope/compute/internal/words"
	"torsionscope/compute/space"
)

// Every space but a Moore space is a closed manifold. Modulo 2 its groups are then symmetric, and its products pair them.
func TestEveryRowObeysPoincareDuality(t *testing.T) {
	var all []known
	for _, f := range families {
		for n := 3; n <= 5; n++ {
			all = append(all, f.spaces(n, 5)...)
		}
		if f.group != words.Polyhedral {
			all = append(all, f.spaces(2, 5)...)
		}
	}
	for _, row := range simplyConnected {
		all = append(all, row(&Invariants{Homology: make([]diagram.Group, 9), Form: &space.IntersectionForm{Rank: 3, Signature: 1}})...)
	}
	for _, s := range slices.DeleteFunc(all, func(s known) bool { return strings.HasPrefix(s.name, "Moore") }) {
		betti, n := make([]int, len(s.homology)+1), len(s.homology)-1
		for k, orders := range s.homology {
			for _, order := range orders {
				betti[k] += 1 - order%2
				betti[k+1] += min(order, 1) * (1 - order%2)
			}
		}
		for i := 1; 2*i <= n; i++ {
			if r := s.products(2, i, n-i); betti[i] != betti[n-i] || r.pairing != betti[i] || r.image != min(betti[i], 1) {
				t.Errorf("%s has the ranks %v modulo 2, and %+v in degree %d", s.name, betti, r, i)
			}
		}
	}
}
