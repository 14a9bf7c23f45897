package shape

import (
	"fmt"
	"slices"

	"gonum.org/v1/gonum/stat/combin"

	"torsionscope/compute/dataset"
)

const (
	mostRandomVertices  = 2000
	mostRandomSimplices = 10_000_000
)

// randomFlag is X(n, m): m random edges that enter at 1, 2, …, m.
func randomFlag(g *generator) (*dataset.Data, error) {
	edges, err := g.subsets(2, g.Points*(g.Points-1)/4)
	if err != nil {
		return nil, err
	}
	graph := &dataset.Graph{N: g.Points}
	for i, e := range edges {
		graph.Edges = append(graph.Edges, dataset.Edge{U: e[0], V: e[1], Length: float64(i + 1)})
	}
	return &dataset.Data{Graph: graph}, nil
}

// linialMeshulam is Y(n, m): the complete graph at 0, and m random triangles that enter at 1, 2, …, m.
// A smaller m gives the first triangles of a larger one.
func linialMeshulam(g *generator) (*dataset.Data, error) {
	triangles, err := g.subsets(3, (g.Points-1)*(g.Points-2)*2/3)
	if err != nil {
		return nil, err
	}
	c := &dataset.Complex{N: g.Points}
	for v := range int32(g.Points) {
		c.Simplices = append(c.Simplices, dataset.Simplex{Vertices: []int32{v}})
		for u := range v {
			c.Simplices = append(c.Simplices, dataset.Simplex{Vertices: []int32{u, v}})
		}
	}
	for i, t := range triangles {
		c.Simplices = append(c.Simplices, dataset.Simplex{Vertices: t, Value: float64(i + 1)})
	}
	return &dataset.Data{Complex: c}, nil
}

// subsets draws distinct ascending sets of 2 or 3 vertices, in random order.
func (g *generator) subsets(size, usual int) ([][]int32, error) {
	if g.Points < size || g.Points > mostRandomVertices {
		return nil, fmt.Errorf("this random complex needs from %d to %d vertices, not %d", size, mostRandomVertices, g.Points)
	}
	count, most := g.Simplices, min(combin.Binomial(g.Points, size), mostRandomSimplices)
	if count == 0 {
		count = min(usual, most)
	}
	if count < 0 || count > most {
		return nil, fmt.Errorf("%d vertices allow from 1 to %d of these simplices, not %d", g.Points, most, count)
	}
	var drawn [][]int32
	seen := map[[3]int32]bool{}
	for len(drawn) < count {
		if err := g.report(len(drawn), count); err != nil {
			return nil, err
		}
		var key [3]int32
		set := key[:size]
		for i := range set {
			set[i] = g.random.Int32N(int32(g.Points))
		}
		slices.Sort(set)
		if len(slices.Compact(set)) == size && !seen[key] {
			seen[key], drawn = true, append(drawn, set)
		}
	}
	return drawn, nil
}
