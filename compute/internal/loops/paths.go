package loops

import (
	"math"
	"slices"

	"torsionscope/compute/dataset"
	"torsionscope/compute/internal/heap"
)

// Tree holds the shortest paths from a root.
type Tree struct {
	// Distances is +Inf outside the root's component.
	Distances []float64
	parents   []Arc
	order     []int32 // by distance, from the root on
}

// ShortestPaths is Dijkstra's search.
func ShortestPaths(edges []dataset.Edge, arcs [][]Arc, root int32) *Tree {
	t := &Tree{Distances: slices.Repeat([]float64{math.Inf(1)}, len(arcs)), parents: make([]Arc, len(arcs))}
	t.Distances[root] = 0
	queue := heap.Heap[reached]{Items: []reached{{root, 0}}, Less: func(a, b reached) bool { return a.distance < b.distance }}
	for queue.Len() > 0 {
		at := queue.Pop()
		if at.distance > t.Distances[at.vertex] {
			continue
		}
		t.order = append(t.order, at.vertex)
		for _, a := range arcs[at.vertex] {
			if d := at.distance + edges[a.Edge].Length; d < t.Distances[a.Head] {
				t.Distances[a.Head], t.parents[a.Head] = d, Arc{at.vertex, a.Edge}
				queue.Push(reached{a.Head, d})
			}
		}
	}
	return t
}

// Parent returns the arc from a vertex towards the root.
func (t *Tree) Parent(v int32) Arc { return t.parents[v] }

// Outwards returns the vertices of the root's component by distance, from the root on. The caller must not change them.
func (t *Tree) Outwards() []int32 { return t.order }

type reached struct {
	vertex   int32
	distance float64
}
