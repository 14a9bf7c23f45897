package compute

import (
	"sort"

	"torsionscope/compute/dataset"
	"torsionscope/compute/internal/neighbour"
)

// Propose returns s, changed if need be so that the analysis of data should take seconds at most: by a subsample,
// which keeps the large features, or by a threshold for a graph.
func Propose(data *dataset.Data, s Settings) Settings {
	if data.Complex != nil || data.Validate() != nil || s.validate(data) != nil || s.Subsample > 0 {
		return s
	}
	space, err := neighbour.NewSpace(data, s.Metric)
	if err != nil {
		return s
	}
	quick := func(n int, edges float64) bool { return edges <= 4e6 && simplices(n, edges, s.Degree) <= 4e7 }
	n, edges := data.Len(), space.EdgesAtLeast(s.Threshold)
	if quick(n, edges) {
		return s
	}
	if data.Graph != nil {
		s.Threshold = roundedDown(space.ScaleWith(float64(sort.Search(1<<30, func(m int) bool { return !quick(n, float64(m)) }))))
		return s
	}
	density := edges / (float64(n) * float64(n-1) / 2)
	if size := largestSample(n, func(n int, edges float64) bool { return quick(n, 2*density*edges) }); size < n {
		s.Subsample = size
	}
	return s
}
