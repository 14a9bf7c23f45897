// Package loops gives each edge of a complex its class in H₁ over ℤ, and from that finds short loops that generate,
// small fillings, and circular coordinates. With words in place of classes, it presents the fundamental group.
package loops

import (
	"cmp"
	"math"
	"slices"

	"torsionscope/compute/dataset"
	"torsionscope/compute/internal/cycle"
	"torsionscope/compute/internal/filtration"
	"torsionscope/compute/internal/work"
)

// Arc leads along an Edge to the vertex Head.
type Arc struct{ Head, Edge int32 }

// Skeleton is the 2-skeleton of a complex at one scale. As an integral.Complex, an edge has its position for a rank,
// and a triangle has that of its last edge, with the third vertex for an index.
type Skeleton struct {
	// Edges go by length and then outwards, so that most have a triangle with two earlier ones.
	Edges []dataset.Edge
	// Arcs holds those of each vertex, by ascending head.
	Arcs [][]Arc

	near cycle.Neighbourhood
	apex []int32 // the third vertex of the first such triangle of each edge, or -1
}

// NewSkeleton lists the complex on n vertices that a neighbourhood describes, whose edges and triangles are of one scale.
func NewSkeleton(job *work.Job, n int, near cycle.Neighbourhood) (*Skeleton, error) {
	s, found := &Skeleton{near: near}, make([][]dataset.Edge, n)
	err := job.Each("Listing the edges", n, 64, func(_, from, to int) error {
		for v := int32(from); int(v) < to; v++ {
			for _, u := range near.Star(v) {
				if u < v {
					found[v] = append(found[v], dataset.Edge{U: u, V: v, Length: near.Length(v, u, v)})
				}
			}
		}
		return nil
	})
	if err != nil {
		return nil, err
	}
	s.Edges = slices.Concat(found...)
	s.Arcs = Arcs(n, s.Edges)
	order := make([]int32, n)
	for i, v := range slices.Concat(Components(s.Arcs)...) {
		order[v] = int32(i)
	}
	slices.SortFunc(s.Edges, func(e, f dataset.Edge) int {
		return cmp.Or(cmp.Compare(e.Length, f.Length),
			cmp.Compare(max(order[e.U], order[e.V]), max(order[f.U], order[f.V])), cmp.Compare(min(order[e.U], order[e.V]), min(order[f.U], order[f.V])))
	})
	return s, s.index(job, n)
}

// index finds the arcs of n vertices and the apex of each edge, once the edges are in order.
func (s *Skeleton) index(job *work.Job, n int) error {
	s.Arcs, s.apex = Arcs(n, s.Edges), slices.Repeat([]int32{-1}, len(s.Edges))
	return job.Each("Listing the edges", len(s.Edges), 1024, func(_, from, to int) error {
		for e := from; e < to; e++ {
			for w := range s.Thirds(int32(e)) {
				s.apex[e] = w
				break
			}
		}
		return nil
	})
}

// Arcs returns those of each of n vertices, by ascending head.
func Arcs(n int, edges []dataset.Edge) [][]Arc {
	arcs := make([][]Arc, n)
	for i, e := range edges {
		arcs[e.U], arcs[e.V] = append(arcs[e.U], Arc{e.V, int32(i)}), append(arcs[e.V], Arc{e.U, int32(i)})
	}
	for _, list := range arcs {
		slices.SortFunc(list, func(a, b Arc) int { return int(a.Head - b.Head) })
	}
	return arcs
}

// Components returns the vertices of each component, in the order of a breadth-first search.
func Components(arcs [][]Arc) (components [][]int32) {
	seen := make([]bool, len(arcs))
	for root := range arcs {
		if seen[root] {
			continue
		}
		found := []int32{int32(root)}
		seen[root] = true
		for next := 0; next < len(found); next++ {
			for _, a := range arcs[found[next]] {
				if !seen[a.Head] {
					seen[a.Head], found = true, append(found, a.Head)
				}
			}
		}
		components = append(components, found)
	}
	return components
}

// Thirds yields the third vertex of each triangle whose last edge is e.
func (s *Skeleton) Thirds(e int32) func(yield func(int32) bool) {
	return func(yield func(int32) bool) {
		u, v, flag := s.Edges[e].U, s.Edges[e].V, s.near.Flag()
		for a, b := s.Arcs[u], s.Arcs[v]; len(a) > 0 && len(b) > 0; {
			w := min(a[0].Head, b[0].Head)
			if a[0].Head == b[0].Head && max(a[0].Edge, b[0].Edge) < e && (flag || s.spans(w, u, v)) && !yield(w) {
				return
			}
			if a[0].Head == w {
				a = a[1:]
			} else {
				b = b[1:]
			}
		}
	}
}

// independent yields those of the Thirds of e whose triangles may give a new relation. In a flag complex, one that has an
// earlier edge to a third before it gives none, as the rest of their tetrahedron has earlier edges.
func (s *Skeleton) independent(e int32) func(yield func(int32) bool) {
	return func(yield func(int32) bool) {
		flag, earlier := s.near.Flag(), []int32{s.apex[e]}
		for w := range s.Thirds(e) {
			follows := func(x int32) bool {
				edge, sign := Between(s.Arcs, x, w)
				return x == w || flag && sign != 0 && edge < e
			}
			if slices.ContainsFunc(earlier, follows) {
				continue
			}
			if flag {
				earlier = append(earlier, w)
			}
			if !yield(w) {
				return
			}
		}
	}
}

// spans reports whether three distinct vertices are those of a triangle.
func (s *Skeleton) spans(u, v, w int32) bool { return !math.IsInf(s.near.Length(u, v, w), 1) }

// Between returns the edge on two vertices, with the sign 1 if u is the lesser and −1 otherwise. The sign is 0 if there is none.
func Between(arcs [][]Arc, u, v int32) (edge, sign int32) {
	i, found := slices.BinarySearchFunc(arcs[u], v, func(a Arc, v int32) int { return int(a.Head - v) })
	if !found {
		return 0, 0
	}
	return arcs[u][i].Edge, int32(cmp.Compare(v, u))
}

func cell(rank int32) filtration.Cell { return filtration.Cell{Rank: uint32(rank)} }

func triangle(e, third int32) filtration.Cell {
	return filtration.Cell{Rank: uint32(e), Index: uint64(third)}
}

// corners returns the vertices of a triangle in the order that orients it.
func (s *Skeleton) corners(t filtration.Cell) [3]int32 {
	return [3]int32{s.Edges[t.Rank].U, s.Edges[t.Rank].V, int32(t.Index)}
}

// Facets returns the boundary of an edge or a triangle.
func (s *Skeleton) Facets(k int, x filtration.Cell) []filtration.Term {
	if k == 1 {
		return []filtration.Term{cell(s.Edges[x.Rank].V).Times(1), cell(s.Edges[x.Rank].U).Times(-1)}
	}
	corners, facets := s.corners(x), make([]filtration.Term, 3)
	for i, u := range corners {
		e, sign := Between(s.Arcs, u, corners[(i+1)%3])
		facets[i] = cell(e).Times(sign)
	}
	return facets
}

// ApparentFacet returns the edge that a triangle is matched with.
func (s *Skeleton) ApparentFacet(_ int, t filtration.Cell) (filtration.Term, bool) {
	return cell(int32(t.Rank)).Times(1), s.apex[t.Rank] == int32(t.Index)
}

// ApparentCofacet returns the triangle that an edge is matched with.
func (s *Skeleton) ApparentCofacet(_ int, e filtration.Cell) (filtration.Cell, bool) {
	return triangle(int32(e.Rank), s.apex[e.Rank]), s.apex[e.Rank] >= 0
}
