// Package graph holds a graph whose edges carry ranks in place of lengths, and finds common neighbours in it.
// Ranks order the edges exactly as their float64 lengths do, in half the memory.
package graph

import (
	"math"

	"torsionscope/compute/dataset"
	"torsionscope/compute/internal/work"
)

// Absent is the rank of a missing edge, and of the loop at a vertex.
const Absent = math.MaxUint32

// Neighbour is a vertex joined to all of a set of vertices. Rank is the latest of those edges, and Via is
// the position of its other end in the set.
type Neighbour struct {
	Vertex int32
	Rank   uint32
	Via    int32
}

// Graph is a view of a ranked graph, with scratch space for one goroutine.
type Graph interface {
	// Len returns the number of vertices.
	Len() int
	// Layout returns Dense or Sparse.
	Layout() Layout
	// Fork returns another view of the same graph.
	Fork() Graph
	// Rank returns the rank of the edge uv.
	Rank(u, v int32) uint32
	// Common returns the common neighbours of the vertices whose Rank is in [from, to), ascending.
	// The result lasts until the next call of Common or First.
	Common(vertices []int32, from, to uint32) []Neighbour
	// First returns the least vertex below limit that edges older than rank join to all of two or more vertices, or -1.
	First(vertices []int32, rank uint32, limit int32) int32
	// Ranks sets dst[i] to the rank of the edge from u to others[i], for ascending others.
	Ranks(dst []uint32, u int32, others []Neighbour)
}

// Layout is a way to store a graph.
type Layout int

// The layouts: chosen by density, a matrix, or adjacency lists.
const (
	Auto Layout = iota
	Dense
	Sparse
)

// resolve turns Auto into the layout that is faster on n vertices and so many edges.
// A vector scan of a matrix row beats a merge of lists until the row is mostly empty.
func (l Layout) resolve(n, edges int) Layout {
	switch {
	case l != Auto:
		return l
	case int64(n)*int64(n) <= max(48*int64(edges), 1<<18):
		return Dense
	}
	return Sparse
}

// New returns the graph on n vertices in which edges[r] has rank r.
func New(job *work.Job, n int, edges []dataset.Edge, layout Layout) (Graph, error) {
	if layout.resolve(n, len(edges)) == Dense {
		return newMatrix(job, n, edges)
	}
	return newLists(job, n, edges)
}

const building = "Building the graph"
