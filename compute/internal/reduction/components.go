package reduction

import (
	"torsionscope/compute/internal/filtration"
	"torsionscope/compute/internal/work"
)

// components computes degree 0 by union-find and the elder rule, and returns the edges that close a loop.
// The rank of a vertex is its position in vertices.
func components(job *work.Job, f filtration.Filtration, vertices, edges []filtration.Simplex, o Options) (Homology, []filtration.Simplex, error) {
	parent := make([]uint32, len(vertices))
	for v := range parent {
		parent[v] = uint32(v)
	}
	root := func(v uint32) uint32 {
		for parent[v] != v {
			parent[v] = parent[parent[v]]
			v = parent[v]
		}
		return v
	}
	h := Homology{Pairs: make([]Pair, 0, len(vertices))}
	loops := edges[:0]
	for i, e := range edges {
		if i&1023 == 0 {
			if err := job.Report("Reducing degree 0", i, len(edges)); err != nil {
				return h, nil, err
			}
		}
		ends := f.Facets(1, e)
		var a, b uint32
		if len(ends) > 0 {
			a, b = root(ends[0].Rank), root(ends[1].Rank)
		}
		if a == b {
			loops = append(loops, e)
			continue
		}
		younger := vertices[max(a, b)]
		parent[younger.Rank] = min(a, b)
		if o.Instant || f.Value(0, younger) < f.Value(1, e) {
			h.Pairs = append(h.Pairs, Pair{Birth: younger, Death: e})
		}
	}
	for v, p := range parent {
		if uint32(v) == p {
			h.Pairs = append(h.Pairs, Pair{Birth: vertices[v], Essential: true})
		}
	}
	return h, loops, nil
}
