package shape

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"torsionscope/compute/dataset"
)

// sixVertexPlane is the least triangulation of the projective plane: an icosahedron with opposite points identified.
func sixVertexPlane(*generator) (*dataset.Data, error) {
	c := &dataset.Complex{N: 6}
	for v := range int32(6) {
		c.Simplices = append(c.Simplices, dataset.Simplex{Vertices: []int32{v}})
		for u := range v {
			c.Simplices = append(c.Simplices, dataset.Simplex{Vertices: []int32{u, v}})
		}
	}
	for i := range int32(5) {
		for _, third := range []int32{5, (i + 3) % 5} {
			triangle := []int32{i, (i + 1) % 5, third}
			slices.Sort(triangle)
			c.Simplices = append(c.Simplices, dataset.Simplex{Vertices: triangle})
		}
	}
	return &dataset.Data{Complex: c}, nil
}

// matching is the complex of the matchings of the complete graph on N vertices.
func matching(g *generator) (*dataset.Data, error) {
	n, err := g.number("matching:N", 2, 14)
	if err != nil {
		return nil, err
	}
	var edges [][2]int
	for u := range n {
		for v := u + 1; v < n; v++ {
			edges = append(edges, [2]int{u, v})
		}
	}
	return g.matchings(edges)
}

// chessboard is the complex of the sets of rooks on an M × N board of which none attacks another.
func chessboard(g *generator) (*dataset.Data, error) {
	const most = 32
	first, second, _ := strings.Cut(strings.ReplaceAll(g.argument, "×", "x"), "x")
	m, _ := strconv.Atoi(first)
	n, _ := strconv.Atoi(second)
	if min(m, n) < 1 || max(m, n) > most {
		return nil, fmt.Errorf("chessboard:MxN needs whole numbers M and N from 1 to %d, as in 5x5, not %q", most, g.argument)
	}
	total, placings := 0.0, 1.0
	for rooks := range min(m, n) {
		placings *= float64((m-rooks)*(n-rooks)) / float64(rooks+1)
		total += placings
	}
	if total > mostRandomSimplices {
		return nil, fmt.Errorf("a chessboard of %d × %d has %.2g simplices, and the most is %d", m, n, total, mostRandomSimplices)
	}
	var squares [][2]int
	for row := range m {
		for column := range n {
			squares = append(squares, [2]int{row, m + column})
		}
	}
	return g.matchings(squares)
}

// matchings returns the complex whose simplices are the sets of disjoint edges of a graph on at most 64 vertices.
func (g *generator) matchings(edges [][2]int) (*dataset.Data, error) {
	c := &dataset.Complex{N: len(edges)}
	var extend func(simplex []int32, covered uint64, from, to int)
	extend = func(simplex []int32, covered uint64, from, to int) {
		for e := from; e < to; e++ {
			if ends := uint64(1)<<edges[e][0] | 1<<edges[e][1]; ends&covered == 0 {
				larger := slices.Concat(simplex, []int32{int32(e)})
				c.Simplices = append(c.Simplices, dataset.Simplex{Vertices: larger})
				extend(larger, covered|ends, e+1, len(edges))
			}
		}
	}
	for e := range edges {
		if err := g.report(e, len(edges)); err != nil {
			return nil, err
		}
		extend(nil, 0, e, e+1)
	}
	return &dataset.Data{Complex: c}, nil
}
