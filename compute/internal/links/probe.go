package links

import (
	"math"
	"slices"

	"torsionscope/compute/dataset"
	"torsionscope/compute/internal/graph"
)

const (
	probes = 48
	// In many dimensions a vertex is on more than mostCells edges with an empty link, and links have many loops.
	mostCells = 4.6
	// The edges come in no order of place. Beyond cachedVertices that costs more than it saves, unless links are large.
	cachedVertices, largeDegree = 1 << 15, 128
)

// Pays looks at the edges of a few vertices, and says whether Complex should be faster than reducing the simplices.
func Pays(g graph.Graph, edges []dataset.Edge) bool {
	n, cells := g.Len(), 0
	if n > cachedVertices && 2*len(edges) < largeDegree*n {
		return false
	}
	for i := range probes {
		v := int32((2*i + 1) * n / (2 * probes))
		for _, w := range slices.Clone(g.Common([]int32{v}, 0, graph.Absent)) {
			if g.First([]int32{w.Vertex, v}, w.Rank, math.MaxInt32) < 0 {
				cells++
			}
		}
	}
	return float64(cells) <= mostCells*probes
}
