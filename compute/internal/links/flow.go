package links

import (
	"cmp"
	"math/big"
	"slices"

	"torsionscope/compute/dataset"
	"torsionscope/compute/internal/abelian"
	"torsionscope/compute/internal/cellular"
	"torsionscope/compute/internal/filtration"
	"torsionscope/compute/internal/graph"
	"torsionscope/compute/internal/work"
)

// flow is a chain map from the edges and triangles to the cells. An edge with a link goes where the path through its
// apex does. A triangle goes along a path in the link of its youngest edge, to the apex or to another root.
type flow struct {
	job      *work.Job
	graph    graph.Graph
	edges    []dataset.Edge
	mostWork int

	corners []corner // of the 2-cells, ascending
	apexes  []int32  // by rank, plus 1, or 0 while unknown
	// The images that are known, as positions in images, or 0.
	ofEdge    []int32 // by rank, from U to V
	ofCorner  map[corner]int32
	images    []abelian.Element // the second is zero
	relations abelian.Group     // among the 2-cells
}

// corner is the triangle on the ends U and V of an edge and a vertex of its link, oriented in that order.
type corner struct {
	rank   uint32
	vertex int32
}

// apex returns the first root of an edge with a link, or if that is connected the vertex that is nearest to both ends.
func (f *flow) apex(rank uint32) int32 {
	if f.apexes[rank] == 0 {
		f.apexes[rank] = f.nearest(rank, f.edges[rank].U, f.edges[rank].V) + 1
	}
	return f.apexes[rank] - 1
}

// cell returns the 2-cell of a corner, or nil if it is none.
func (f *flow) cell(rank uint32, vertex int32) abelian.Element {
	i, found := slices.BinarySearchFunc(f.corners, corner{rank, vertex}, func(s, t corner) int {
		return cmp.Or(cmp.Compare(s.rank, t.rank), cmp.Compare(s.vertex, t.vertex))
	})
	if !found {
		return nil
	}
	return abelian.Element{{Cell: int32(i), Coefficient: 1}}
}

// keep returns the position of an image.
func (f *flow) keep(image abelian.Element) int32 {
	if len(image) == 0 {
		return 1
	}
	f.images = append(f.images, image)
	return int32(len(f.images) - 1)
}

// failure returns why the flow must stop. Its images then mean nothing.
func (f *flow) failure() error {
	if f.relations.Work > f.mostWork {
		return errLong
	}
	return cmp.Or(f.relations.Err, f.job.Err())
}

// nearest returns the first vertex to be joined to all of some, if that happens before a rank, and otherwise -1.
func (f *flow) nearest(rank uint32, vertices ...int32) int32 {
	best := graph.Neighbour{Vertex: -1, Rank: rank}
	// Ranks grow as a power of the lengths, so a narrow search often ends it.
	for _, to := range [...]uint32{rank / 3, rank} {
		for _, w := range f.graph.Common(vertices, 0, to) {
			if w.Rank < best.Rank {
				best = w
			}
		}
		if best.Vertex >= 0 {
			break
		}
	}
	return best.Vertex
}

func sign(u, v int32) int32 {
	if u < v {
		return 1
	}
	return -1
}

// addEdge returns x plus the image of the edge from u to v.
func (f *flow) addEdge(x abelian.Element, u, v int32) abelian.Element {
	rank := f.graph.Rank(u, v)
	if f.ofEdge[rank] == 0 && f.failure() == nil {
		e, apex := f.edges[rank], f.apex(rank)
		f.ofEdge[rank] = f.keep(f.addEdge(f.addEdge(nil, e.U, apex), apex, e.V))
	}
	return f.relations.Add(x, sign(u, v), f.images[f.ofEdge[rank]])
}

// addTriangle returns x plus a multiple of the image of the triangle on a, b and c.
func (f *flow) addTriangle(x abelian.Element, factor, a, b, c int32) abelian.Element {
	rank := f.graph.Rank(a, b)
	if bc, ca := f.graph.Rank(b, c), f.graph.Rank(c, a); bc > max(rank, ca) {
		rank, a, b, c = bc, b, c, a
	} else if ca > rank {
		rank, a, b, c = ca, c, a, b
	}
	if c == f.apex(rank) || f.failure() != nil {
		return x
	}
	image, known := f.ofCorner[corner{rank, c}]
	if !known {
		path := f.pathToRoot(rank, c)
		image = f.keep(f.relations.Normal(f.addSuspension(f.cell(rank, path[len(path)-1]), rank, path)))
		f.ofCorner[corner{rank, c}] = image
	}
	return f.relations.Add(x, factor*sign(a, b), f.images[image])
}

// addSuspension returns x plus the image of the triangles that join a path in the link of an edge to its two ends.
// With the corner at the last vertex, less that at the first, they bound the tetrahedra along the path.
func (f *flow) addSuspension(x abelian.Element, rank uint32, path []int32) abelian.Element {
	e := f.edges[rank]
	for i, w := range path[1:] {
		x = f.addTriangle(f.addTriangle(x, 1, e.V, path[i], w), -1, e.U, path[i], w)
	}
	return x
}

// pathToRoot returns a shortest path, in the link of an edge, from a vertex to the root of its component.
func (f *flow) pathToRoot(rank uint32, from int32) []int32 {
	e, apex := f.edges[rank], f.apex(rank)
	if f.graph.Rank(from, apex) < rank {
		return []int32{from, apex}
	}
	if f.cell(rank, from) != nil {
		return []int32{from}
	}
	if between := f.nearest(rank, e.U, e.V, from, apex); between >= 0 {
		return []int32{from, between, apex}
	}
	previous := map[int32]int32{from: from}
	for queue := []int32{from}; ; queue = queue[1:] {
		for _, w := range f.graph.Common([]int32{e.U, e.V, queue[0]}, 0, rank) {
			if _, seen := previous[w.Vertex]; seen {
				continue
			}
			previous[w.Vertex], queue = queue[0], append(queue, w.Vertex)
			if w.Vertex != apex && f.cell(rank, w.Vertex) == nil {
				continue
			}
			path := []int32{w.Vertex}
			for v := w.Vertex; v != from; path = append(path, v) {
				v = previous[v]
			}
			slices.Reverse(path)
			return path
		}
	}
}

// surface returns the triangles that a cycle of 2-cells stands for: their corners, and those at the apexes of the
// edges that the boundary then passes through.
func (f *flow) surface(job *work.Job, c cellular.Chain) ([]filtration.Summand, error) {
	var summands []filtration.Summand
	boundary := cellular.Chain{} // by rank
	var ranks []int32            // of the boundary, ascending
	add := func(t corner, x *big.Rat) {
		e := f.edges[t.rank]
		triangle := []int32{e.U, e.V, t.vertex}
		summands = append(summands, filtration.Summand{Vertices: triangle, Coefficient: x})
		for i, u := range triangle {
			v := triangle[(i+1)%3]
			rank := int32(f.graph.Rank(u, v))
			boundary.Add(rank, sign(u, v), x)
			if at, listed := slices.BinarySearchFunc(ranks, rank, cmp.Compare); !listed && boundary[rank] != nil {
				ranks = slices.Insert(ranks, at, rank)
			}
		}
	}
	for cell, x := range c {
		add(f.corners[cell], x)
	}
	for len(ranks) > 0 && job.Err() == nil {
		rank := ranks[len(ranks)-1]
		ranks = ranks[:len(ranks)-1]
		if x := boundary[rank]; x != nil && f.apex(uint32(rank)) >= 0 {
			add(corner{uint32(rank), f.apex(uint32(rank))}, new(big.Rat).Neg(x))
		}
	}
	return summands, job.Err()
}
