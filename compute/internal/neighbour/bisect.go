package neighbour

import (
	"cmp"
	"math"
	"slices"

	"torsionscope/compute/internal/graph"
	"torsionscope/compute/internal/work"
)

// bisected returns the tree of s, without bounds, in which each node is halved between two of its vertices that are far apart.
// That needs no coordinates, and follows the dimension that the data has.
func (s *Space) bisected(job *work.Job) (*Tree, error) {
	t := &Tree{Space: *s, Order: graph.NewSets(s.Len()), undivided: 2}
	type keyed struct {
		key    float64
		vertex int32
	}
	all := make([]keyed, s.Len())
	return t, t.eachNode(job, func(a Node) {
		vertices, keys := t.Order[a.From:a.To], all[a.From:a.To]
		distance := func(u, v int32) float64 { return min(s.Distance(int(u), int(v)), math.MaxFloat64) }
		// The farthest of a few is far enough, and is seldom an outlier.
		farthest := func(from int32) (far int32) {
			for i, most := 0, -1.0; i < len(vertices); i += len(vertices)/16 + 1 {
				if d := distance(from, vertices[i]); d > most {
					far, most = vertices[i], d
				}
			}
			return far
		}
		if len(vertices) < 4 {
			return
		}
		p := farthest(vertices[0])
		q := farthest(p)
		for i, v := range vertices {
			keys[i] = keyed{distance(p, v) - distance(q, v), v}
		}
		slices.SortFunc(keys, func(x, y keyed) int { return cmp.Or(cmp.Compare(x.key, y.key), int(x.vertex-y.vertex)) })
		for i, k := range keys {
			vertices[i] = k.vertex
		}
	})
}
