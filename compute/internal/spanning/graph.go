// Package spanning finds minimum spanning forests, and writes a filtered graph as a forest and the loops that the other
// edges close through it.
//
// A forest is found by Borůvka's algorithm on a k-d tree, or else by Prim's.
package spanning

import (
	"cmp"
	"math/big"
	"slices"

	"torsionscope/compute/dataset"
	"torsionscope/compute/internal/cellular"
	"torsionscope/compute/internal/filtration"
	"torsionscope/compute/internal/graph"
	"torsionscope/compute/internal/lattice"
	"torsionscope/compute/internal/work"
)

// Graph is a filtered graph. Its i-th 1-cell is the i-th edge, from U to V, if that is in the forest, and otherwise its loop.
type Graph struct {
	Edges []dataset.Edge
	// Closes says of each edge whether it closes a loop.
	Closes []bool
	n      int
}

// NewGraph takes the edges on n vertices, oldest first.
func NewGraph(n int, edges []dataset.Edge) *Graph {
	g, components := &Graph{Edges: edges, Closes: make([]bool, len(edges)), n: n}, graph.NewSets(n)
	for i, e := range edges {
		g.Closes[i] = !components.Join(e.U, e.V)
	}
	return g
}

// Complex returns the graph with some cells of higher dimensions, for which its Maps do not serve. To Pull a 1-cochain,
// the graph must hold every edge whose lune is empty under the given lengths.
// Vertices enter at their births, or with nil at 0. Those that enter after the limit are left out.
func (g *Graph) Complex(births []float64, limit float64, length func(u, v int32) float64, higher ...cellular.Cells) cellular.Complex {
	var points, edges cellular.Cells
	vertices, cell := []int32(graph.NewSets(g.n)), make([]int32, g.n)
	if births == nil {
		births = make([]float64, g.n)
	} else {
		vertices = slices.DeleteFunc(vertices, func(v int32) bool { return births[v] > limit })
		slices.SortStableFunc(vertices, func(u, v int32) int { return cmp.Compare(births[u], births[v]) })
	}
	points.Grow(len(vertices), 0)
	for i, v := range vertices {
		points.Add(births[v])
		cell[v] = int32(i)
	}
	edges.Grow(len(g.Edges), 2*g.n)
	for i, e := range g.Edges {
		if g.Closes[i] {
			edges.Add(e.Length)
		} else {
			edges.Add(e.Length, cellular.Term{Cell: cell[e.U], Coefficient: -1}, cellular.Term{Cell: cell[e.V], Coefficient: 1})
		}
	}
	lift := func(job *work.Job, k int, cells filtration.Chain[filtration.Cell]) (summands []filtration.Summand, _ error) {
		c := filtration.Chain[int32]{}
		for cell, x := range cells {
			c.Add(int32(cell.Rank), 1, x)
		}
		if k == 1 {
			g.closeLoops(c)
		}
		for i, x := range c {
			if k == 0 {
				summands = append(summands, filtration.Summand{Vertices: []int32{vertices[i]}, Coefficient: x})
			} else {
				summands = append(summands, filtration.Summand{Vertices: []int32{g.Edges[i].U, g.Edges[i].V}, Coefficient: x})
			}
		}
		return summands, job.Err()
	}
	pull := func(job *work.Job, k int, c filtration.Cochain) filtration.SimplicialCochain {
		if k == 0 {
			return func(v ...int32) lattice.Vector { return c(cellular.At(cell[v[0]])) }
		}
		return g.pull(job, c, length)
	}
	return cellular.Complex{Cells: append([]cellular.Cells{points, edges}, higher...), Maps: filtration.Maps{Lift: lift, Pull: pull}}
}

// closeLoops turns a chain of 1-cells into one of edges. It takes the leaves off the forest one by one, and carries the
// boundary of the closing edges along.
func (g *Graph) closeLoops(c filtration.Chain[int32]) {
	boundary := filtration.Chain[int32]{}
	degrees, last := make([]int32, g.n), make([]int32, g.n) // last is the exclusive or of the edges left at a vertex
	for i, e := range g.Edges {
		if !g.Closes[i] {
			degrees[e.U], degrees[e.V], last[e.U], last[e.V] = degrees[e.U]+1, degrees[e.V]+1, last[e.U]^int32(i), last[e.V]^int32(i)
		}
	}
	carry := func(i int32, sign int64, x *big.Int) {
		boundary.Add(g.Edges[i].V, sign, x)
		boundary.Add(g.Edges[i].U, -sign, x)
	}
	for i, x := range c {
		if g.Closes[i] {
			carry(i, 1, x)
		}
	}
	for start := range int32(g.n) {
		for v := start; degrees[v] == 1; {
			i := last[v]
			other, sign := g.Edges[i].V, int64(1)
			if other == v {
				other, sign = g.Edges[i].U, -1
			}
			if x := boundary[v]; x != nil {
				c.Add(i, sign, x)
				carry(i, sign, x)
			}
			degrees[v], degrees[other], last[other] = 0, degrees[other]-1, last[other]^i
			v = other
		}
	}
}
