package plotting

import (
	"maps"
	"math/big"
	"slices"

	"torsionscope/compute"
)

// mostPasses is how many times an edge is drawn side by side.
const mostPasses = 12

// boundary returns that of a chain whose simplices list their vertices in ascending order.
func boundary(chain []compute.Term) (faces []compute.Term) {
	for _, t := range chain {
		for i := range t.Vertices {
			x := new(big.Int).Set(t.Coefficient)
			if i%2 == 1 {
				x.Neg(x)
			}
			faces = append(faces, compute.Term{Vertices: slices.Concat(t.Vertices[:i], t.Vertices[i+1:]), Coefficient: x})
		}
	}
	slices.SortFunc(faces, func(s, t compute.Term) int { return slices.Compare(s.Vertices, t.Vertices) })
	var sums []compute.Term
	for _, t := range faces {
		if last := len(sums) - 1; last >= 0 && slices.Equal(sums[last].Vertices, t.Vertices) {
			sums[last].Coefficient.Add(sums[last].Coefficient, t.Coefficient)
		} else {
			sums = append(sums, t)
		}
	}
	return slices.DeleteFunc(sums, func(t compute.Term) bool { return t.Coefficient.Sign() == 0 })
}

// passes returns the size of a coefficient, or 1 if that is too many to draw.
func passes(x *big.Int) int {
	if x.CmpAbs(big.NewInt(mostPasses)) > 0 {
		return 1
	}
	return int(max(x.Int64(), -x.Int64()))
}

// walks returns a 1-cycle as lists of vertices that take each edge as often as its coefficient says, and in that direction.
// Each ends where it starts, unless a coefficient is too large to draw.
func walks(cycle []compute.Term) (all [][]int) {
	next := map[int][]int{}
	for _, t := range cycle {
		u, v := t.Vertices[0], t.Vertices[1]
		if t.Coefficient.Sign() < 0 {
			u, v = v, u
		}
		next[u] = append(next[u], slices.Repeat([]int{v}, passes(t.Coefficient))...)
	}
	for _, v := range slices.Sorted(maps.Keys(next)) {
		for start := v; len(next[start]) > 0; v = start {
			walk := []int{v}
			for len(next[v]) > 0 {
				v, next[v] = next[v][0], next[v][1:]
				walk = append(walk, v)
			}
			all = append(all, walk)
		}
	}
	return all
}
