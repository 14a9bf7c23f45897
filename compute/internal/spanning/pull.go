package spanning

import (
	"cmp"
	"math/big"
	"sort"

	"torsionscope/compute/dataset"
	"torsionscope/compute/internal/cellular"
	"torsionscope/compute/internal/filtration"
	"torsionscope/compute/internal/graph"
	"torsionscope/compute/internal/lattice"
	"torsionscope/compute/internal/work"
)

// pull takes a cochain on the 1-cells to the edges. An edge outside the graph goes where a path through its lune does.
func (g *Graph) pull(job *work.Job, c filtration.Cochain, length func(u, v int32) float64) filtration.SimplicialCochain {
	one, minusOne, potentials := big.NewInt(1), big.NewInt(-1), g.potentials(c)
	var pulled filtration.SimplicialCochain
	pulled = filtration.Alternating(job, func(ends []int32) lattice.Vector {
		e := graph.Join(ends[0], ends[1], length(ends[0], ends[1]))
		if w := g.inLune(e, length); w >= 0 {
			return lattice.AddMul(pulled(e.U, w).Clone(), one, pulled(w, e.V))
		}
		value := lattice.AddMul(potentials[e.V].Clone(), minusOne, potentials[e.U])
		if i := sort.Search(len(g.Edges), func(i int) bool { return !graph.Before(g.Edges[i], e) }); g.Closes[i] {
			value = lattice.AddMul(value, one, c(cellular.At(int32(i))))
		}
		return value
	})
	return pulled
}

// inLune returns the vertex that is joined first to both ends of e, if that is before e, and otherwise -1.
func (g *Graph) inLune(e dataset.Edge, length func(u, v int32) float64) int32 {
	nearest, first := int32(-1), e
	for w := range int32(g.n) {
		a, b := graph.Join(w, e.U, length(w, e.U)), graph.Join(w, e.V, length(w, e.V))
		if graph.Before(a, b) {
			a = b
		}
		if w != e.U && w != e.V && graph.Before(a, first) {
			nearest, first = w, a
		}
	}
	return nearest
}

// potentials returns the sum of a cochain along the forest, from the root of each vertex's tree.
func (g *Graph) potentials(c filtration.Cochain) []lattice.Vector {
	incident, potentials, seen := make([][]int32, g.n), make([]lattice.Vector, g.n), make([]bool, g.n)
	for i, e := range g.Edges {
		if !g.Closes[i] {
			incident[e.U], incident[e.V] = append(incident[e.U], int32(i)), append(incident[e.V], int32(i))
		}
	}
	for root := range int32(g.n) {
		for queue := []int32{root}; len(queue) > 0; queue = queue[1:] {
			u := queue[0]
			seen[u] = true
			for _, i := range incident[u] {
				if v := g.Edges[i].U ^ g.Edges[i].V ^ u; !seen[v] {
					potentials[v] = lattice.AddMul(potentials[u].Clone(), big.NewInt(int64(cmp.Compare(v, u))), c(cellular.At(i)))
					queue = append(queue, v)
				}
			}
		}
	}
	return potentials
}
