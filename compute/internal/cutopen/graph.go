package cutopen

import (
	"slices"

	"torsionscope/compute/dataset"
	"torsionscope/compute/internal/loops"
)

// class is an element of H₁, by its coefficient in each summand.
type class [mostSeams]int

// graph is the edges of a space, with a cocycle on them. Those of class zero are inside the domain, and the others cross seams.
// Its vertices are numbered from 0, with those that subdivision adds at the end.
type graph struct {
	orders  []int // 0 for a free summand
	edges   []dataset.Edge
	classes []class // from U to V
	arcs    [][]loops.Arc

	// number takes a vertex of the complex to that of the graph, or to -1. nearest takes one of the graph to the nearest of the complex.
	number  []int32
	nearest []int
	// middles gives the vertex that halves an edge.
	middles map[[2]int32]int32
}

// A graph with fewer vertices than this is subdivided, so that its seams can be straight.
const fewVertices = 200

func newGraph(s *space) *graph {
	g := &graph{number: slices.Repeat([]int32{-1}, len(s.Arcs)), middles: map[[2]int32]int32{}}
	for _, j := range s.summands {
		g.orders = append(g.orders, int(s.Orders[j].Int64()))
	}
	for i, v := range s.vertices {
		g.number[v], g.nearest = int32(i), append(g.nearest, int(v))
	}
	var triangles [][3]int32
	for _, i := range s.edges {
		e := s.Edges[i]
		var c class
		for j, summand := range s.summands {
			c[j] = int(s.Classes[i].At(summand).Int64())
		}
		g.join(g.number[e.U], g.number[e.V], e.Length, c)
		if len(s.vertices) < fewVertices {
			for w := range s.Thirds(i) {
				triangles = append(triangles, [3]int32{g.number[e.U], g.number[e.V], g.number[w]})
			}
		}
	}
	// Where triangles overlap, as in a Rips complex of many points, the seams can be straight already.
	for len(g.nearest) < fewVertices && (len(g.nearest) < 40 || len(triangles) <= 2*len(g.edges)) {
		triangles = g.subdivide(triangles)
	}
	g.arcs = loops.Arcs(len(g.nearest), g.edges)
	return g
}

// join adds an edge whose class from u to v is c.
func (g *graph) join(u, v int32, length float64, c class) {
	if u > v {
		u, v, c = v, u, g.sum(class{}, -1, c)
	}
	g.edges, g.classes = append(g.edges, dataset.Edge{U: u, V: v, Length: length}), append(g.classes, g.sum(c, 0, class{}))
}

// sum returns c + factor·d, with each coefficient of finite order n in (−n/2, n/2].
func (g *graph) sum(c class, factor int, d class) class {
	for j, order := range g.orders {
		c[j] += factor * d[j]
		if order > 0 {
			c[j] = order/2 - ((order/2-c[j])%order+order)%order
		}
	}
	return c
}

// subdivide halves every edge and quarters every triangle. A middle has the class of its edge's lesser end.
func (g *graph) subdivide(triangles [][3]int32) (quarters [][3]int32) {
	edges, classes := g.edges, g.classes
	g.edges, g.classes = nil, nil
	position := map[[2]int32]int{}
	for i, e := range edges {
		middle := int32(len(g.nearest))
		g.nearest = append(g.nearest, g.nearest[e.U])
		g.middles[[2]int32{e.U, e.V}], position[[2]int32{e.U, e.V}] = middle, i
		g.join(e.U, middle, e.Length/2, class{})
		g.join(middle, e.V, e.Length/2, classes[i])
	}
	for _, t := range triangles {
		slices.Sort(t[:])
		ab, ac, bc := [2]int32{t[0], t[1]}, [2]int32{t[0], t[2]}, [2]int32{t[1], t[2]}
		g.join(g.middles[ab], g.middles[ac], edges[position[bc]].Length/2, class{})
		g.join(g.middles[ab], g.middles[bc], edges[position[ac]].Length/2, classes[position[ab]])
		g.join(g.middles[ac], g.middles[bc], edges[position[ab]].Length/2, classes[position[ab]])
		quarters = append(quarters, [3]int32{g.middles[ab], g.middles[ac], g.middles[bc]},
			[3]int32{t[0], g.middles[ab], g.middles[ac]}, [3]int32{t[1], g.middles[ab], g.middles[bc]}, [3]int32{t[2], g.middles[ac], g.middles[bc]})
	}
	return quarters
}

// inside returns the edges of class zero, which make the domain.
func (g *graph) inside() (edges []dataset.Edge) {
	for i, e := range g.edges {
		if g.classes[i] == (class{}) {
			edges = append(edges, e)
		}
	}
	return edges
}
