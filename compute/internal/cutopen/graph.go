package cutopen

import (
	"slices"

	"torsionscope/compute/dataset"
	"torsionscope/compute/internal/loops"
)

// class is an element of H₁, by its coefficient in each summand.
type class [mostSummands]int

// graph is one component of a complex, with a cocycle on its edges.
type graph struct {
	orders  []int // 0 for a free summand
	edges   []dataset.Edge
	classes []class // from U to V
	arcs    [][]loops.Arc
	// triangles is nil if there are many more than a surface has.
	triangles [][3]int32

	// given holds the edges of the component as the complex has them.
	given []dataset.Edge
	// number gives the vertex that each of the complex's is, or -1, and nearest the complex's vertex for each.
	number  []int32
	nearest []int
	// lifts holds the vertices of the loop of each summand, with the class of a path to each along it, as first given.
	lifts []map[int32]class
	// middles gives the vertex that halves an edge.
	middles map[[2]int32]int32
}

// A graph with fewer vertices than this is subdivided, so that its seams can be straight.
const fewVertices = 200

func newGraph(b *loops.Basis) *graph {
	g := &graph{number: slices.Repeat([]int32{-1}, len(b.Arcs)), middles: map[[2]int32]int32{}}
	for _, order := range b.Orders {
		g.orders = append(g.orders, int(order.Int64()))
	}
	var largest []int32
	for _, component := range loops.Components(b.Arcs) {
		hasLoop := slices.ContainsFunc(component, func(v int32) bool {
			return slices.ContainsFunc(b.Arcs[v], func(a loops.Arc) bool { return len(b.Classes[a.Edge]) > 0 })
		})
		if hasLoop && len(component) > len(largest) {
			largest = component
		}
	}
	slices.Sort(largest)
	for i, v := range largest {
		g.number[v], g.nearest = int32(i), append(g.nearest, int(v))
	}
	for j := range g.orders {
		g.lifts = append(g.lifts, g.lift(b, j))
	}
	var triangles [][3]int32
	for i, e := range b.Edges {
		if g.number[e.U] < 0 {
			continue
		}
		g.given = append(g.given, e)
		g.join(g.number[e.U], g.number[e.V], e.Length, classOf(b, int32(i)))
		for w := range b.Thirds(int32(i)) {
			if len(largest) >= fewVertices && len(triangles) > len(b.Edges) {
				break
			}
			triangles = append(triangles, [3]int32{g.number[e.U], g.number[e.V], g.number[w]})
		}
	}
	// Where triangles overlap, as in a Rips complex of many points, the seams can be straight already.
	for len(g.nearest) < fewVertices && (len(g.nearest) < 40 || len(triangles) <= 2*len(g.edges)) {
		triangles = g.subdivide(triangles)
	}
	g.arcs = loops.Arcs(len(g.nearest), g.edges)
	if len(triangles) <= len(g.edges) {
		g.triangles = triangles
	}
	return g
}

func classOf(b *loops.Basis, edge int32) (c class) {
	for _, t := range b.Classes[edge] {
		c[t.Generator] = int(t.Coefficient.Int64())
	}
	return c
}

// lift walks along the loop of a summand. It returns nil if that is in another component.
func (g *graph) lift(b *loops.Basis, j int) map[int32]class {
	var edges []dataset.Edge
	for _, t := range b.Loop(j) {
		edges = append(edges, dataset.Edge{U: t.Vertices[0], V: t.Vertices[1]})
	}
	arcs := loops.Arcs(len(b.Arcs), edges)
	start := int32(slices.IndexFunc(arcs, func(list []loops.Arc) bool { return list != nil }))
	if g.number[start] < 0 {
		return nil
	}
	lift := map[int32]class{g.number[start]: {}}
	for queue := []int32{start}; len(queue) > 0; queue = queue[1:] {
		for _, a := range arcs[queue[0]] {
			if _, seen := lift[g.number[a.Head]]; !seen {
				e, sign := loops.Between(b.Arcs, queue[0], a.Head)
				lift[g.number[a.Head]], queue = g.sum(lift[g.number[queue[0]]], int(sign), classOf(b, e)), append(queue, a.Head)
			}
		}
	}
	return lift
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
