package reduction

import (
	"torsionscope/compute/internal/filtration"
	"torsionscope/compute/internal/graph"
	"torsionscope/compute/internal/work"
)

// components computes degree 0 of a Graph by union-find and the elder rule, and returns the edges that close a loop.
// The rank of a vertex is its position in vertices.
func components(job *work.Job, f filtration.Complex, vertices []filtration.Cell, o Options) (Homology, []filtration.Cell, error) {
	edges, err := f.Critical(job, 1)
	if err != nil {
		return Homology{}, nil, err
	}
	sets := graph.NewSets(len(vertices))
	h := Homology{Pairs: make([]Pair, 0, len(vertices))}
	loops := edges[:0]
	for i, e := range edges {
		if i&1023 == 0 {
			if err := job.Report("Reducing degree 0", i, len(edges)); err != nil {
				return h, nil, err
			}
		}
		ends := f.Facets(1, e)
		var a, b int32
		if len(ends) > 0 {
			a, b = sets.Root(int32(ends[0].Rank)), sets.Root(int32(ends[1].Rank))
		}
		if a == b {
			loops = append(loops, e)
			continue
		}
		younger := vertices[max(a, b)]
		sets.Join(a, b)
		if o.Instant || f.Value(0, younger) < f.Value(1, e) {
			h.Pairs = append(h.Pairs, Pair{Birth: younger, Death: e})
		}
	}
	for v, p := range sets {
		if int32(v) == p {
			h.Pairs = append(h.Pairs, Pair{Birth: vertices[v], Essential: true})
		}
	}
	return h, loops, nil
}
