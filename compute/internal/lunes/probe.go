package lunes

import (
	"math"

	"torsionscope/compute/internal/neighbour"
)

// Listing the edges is faster below so many for each vertex: leastEdges for plain points, and otherwise manyEdges or, as a
// table is quadratic, a tableShare of the vertices. BenchmarkEngines in package compute shows where the times cross.
const leastEdges, manyEdges, tableShare = 12, 200, 1.0 / 40

// Pays looks at the edges of a few vertices, and says whether this package should be faster than listing all up to the limit.
// It always is if there are more than most.
func Pays(t *neighbour.Tree, limit, most float64) bool {
	const probes = 64
	s := luneSearch{Tree: t, limit: limit}
	n, edges := t.Len(), 0.0
	for i := range probes {
		edges += float64(s.count(int32((2*i+1)*n/(2*probes)), t.Root())) / 2 / probes
	}
	return edges*float64(n) > most || edges >= leastEdges && (t.Plain() || edges > min(manyEdges, tableShare*float64(n)))
}

// count returns the number of vertices of b within the limit of v.
func (s *luneSearch) count(v int32, b neighbour.Node) int {
	switch first, second := b.Halves(); {
	case s.AtLeast(neighbour.Leaf(v), b) > s.limit:
		return 0
	case s.AtMost(neighbour.Leaf(v), b) <= s.limit || s.limit == math.MaxFloat64:
		return b.Len()
	default:
		return s.count(v, first) + s.count(v, second)
	}
}
