package collapse

import (
	"math/rand/v2"
	"slices"

	"torsionscope/compute/dataset"
	"torsionscope/compute/internal/graph"
	"torsionscope/compute/internal/work"
)

const probes = 96

// Pays probes a few edges of g, which it leaves as it is, and says whether collapsing should save time up to a degree.
// It weighs the ranks that a collapse would look at against the simplices that would go with the edges it removes.
func Pays(job *work.Job, g graph.Graph, edges []dataset.Edge, degree int) bool {
	if degree < 2 || len(edges) == 0 {
		return false // the reduction then costs less for an edge than the collapse does
	}
	c := collapser{graph: g}
	random := rand.New(rand.NewPCG(1, 1))
	var simplices, removed float64
	for i := 0; i < probes && job.Err() == nil; i++ {
		rank := uint32((2*i + 1) * len(edges) / (2 * probes))
		if c.needed(edges[rank], rank) == graph.Absent {
			removed += 1.0 / probes
		}
		simplices += cliques(g, edges[rank], rank, degree, random)
	}
	return simplexCost*removed*simplices > float64(c.work)
}

// simplexCost is the time that a simplex takes, in ranks looked at.
const simplexCost = 10

// cliques estimates the simplices up to dimension top whose youngest edge is e, by one random descent (Knuth).
func cliques(g graph.Graph, e dataset.Edge, rank uint32, top int, random *rand.Rand) (total float64) {
	vertices, count := []int32{e.U, e.V}, 1.0
	for added := 1; added < top; added++ {
		common := g.Common(vertices, 0, rank)
		if len(common) == 0 {
			break
		}
		count *= float64(len(common)) / float64(added)
		total += count
		vertices = append(slices.Clip(vertices), common[random.IntN(len(common))].Vertex)
	}
	return total
}
