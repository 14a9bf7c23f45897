package lunes

import (
	"math"

	"torsionscope/compute/internal/neighbour"
	"torsionscope/compute/internal/work"
)

const (
	probes = 64
	// With fewer edges to a vertex, or more 1-cells, the simplices are reduced sooner than the cells are found.
	leastEdges, mostCells = 12, 2.05
	// From so many edges to a vertex on, a tree that prunes wins in any dimension.
	manyEdges = 2500
)

// Pays looks at the edges of a few vertices, and says whether Cells should be faster than listing all up to the limit.
// It does not pay if they are few, or if the data has so many dimensions that many have empty lunes.
// It always does if there are more than most.
func Pays(job *work.Job, t *neighbour.Tree, limit, most float64) bool {
	s := luneSearch{Tree: t, job: job, limit: limit}
	n, edges := t.Len(), 0.0
	for i := range probes {
		v := int32((2*i + 1) * n / (2 * probes))
		edges += float64(s.count(v, t.Root())) / 2 / probes
		if edges*float64(n) > most {
			return true
		}
	}
	if edges < leastEdges {
		return false
	}
	s.prunes = t.Prunes()
	if s.prunes && (t.Plain() || edges > manyEdges) {
		return true
	}
	// The cells that lead to earlier vertices are half of all.
	for i := 0; i < probes && float64(len(s.edges)) <= mostCells*probes; i++ {
		s.searchAll(neighbour.Leaf(int32((2*i+1)*n/(2*probes))), []candidate{{Node: t.Root()}})
	}
	return float64(len(s.edges)) <= mostCells*probes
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
