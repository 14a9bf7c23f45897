package loops

import (
	"math"
	"slices"
)

// Tree holds the shortest paths from a root.
type Tree struct {
	// Distances is +Inf outside the root's component.
	Distances []float64
	parents   []Arc
	order     []int32 // by distance, from the root on
}

// ShortestPaths is Dijkstra's search.
func ShortestPaths(edges []Edge, arcs [][]Arc, root int32) *Tree {
	t := &Tree{Distances: slices.Repeat([]float64{math.Inf(1)}, len(arcs)), parents: make([]Arc, len(arcs))}
	t.Distances[root] = 0
	for queue := (frontier{{root, 0}}); len(queue) > 0; {
		at := queue.pop()
		if at.distance > t.Distances[at.vertex] {
			continue
		}
		t.order = append(t.order, at.vertex)
		for _, a := range arcs[at.vertex] {
			if d := at.distance + edges[a.Edge].Length; d < t.Distances[a.Head] {
				t.Distances[a.Head], t.parents[a.Head] = d, Arc{at.vertex, a.Edge}
				queue.push(reached{a.Head, d})
			}
		}
	}
	return t
}

// Parent returns the arc from a vertex towards the root.
func (t *Tree) Parent(v int32) Arc { return t.parents[v] }

type reached struct {
	vertex   int32
	distance float64
}

// frontier is a binary heap with the nearest vertex first.
type frontier []reached

func (f *frontier) push(x reached) {
	h, i := append(*f, x), len(*f)
	for ; i > 0 && h[(i-1)/2].distance > x.distance; i = (i - 1) / 2 {
		h[i] = h[(i-1)/2]
	}
	h[i], *f = x, h
}

func (f *frontier) pop() reached {
	h := *f
	first, last, i := h[0], h[len(h)-1], 0
	for child := 1; child < len(h)-1; i, child = child, 2*child+1 {
		if h[child+1].distance < h[child].distance {
			child++
		}
		if h[child].distance >= last.distance {
			break
		}
		h[i] = h[child]
	}
	h[i], *f = last, h[:len(h)-1]
	return first
}
