package compute

import (
	"sort"

	"torsionscope/compute/dataset"
	"torsionscope/compute/internal/construction"
)

// Propose returns s, changed if need be so that the analysis of data should take seconds at most: by a subsample,
// which keeps the large features, or by a threshold for a graph.
func Propose(data *dataset.Data, s Settings) Settings {
	if data.Validate() != nil || s.validate(data) != nil || s.Subsample > 0 {
		return s
	}
	// The steps that need the density are left out, as they take long. That errs on the side of a smaller job.
	rough := Analysis{Data: data, Settings: s}
	if rough.kind().Density {
		rough.Settings.Filtration = ""
	}
	var err error
	if _, rough.Kept, _, err = s.transform(data); err != nil {
		return s
	}
	c, err := rough.construct(rough.Kept)
	if err != nil {
		return s
	}
	quick := func(n int, edges float64) bool {
		mostEdges := 4e6
		if !data.Has(dataset.ListedEdges) && s.Degree <= 1 {
			mostEdges = []float64{5e7, 1e7}[s.Degree] // at worst measured, and seldom listed
		}
		// From degree 2 on, a sample of a manifold is also quick while its edges are few, however many its simplices.
		few := s.Degree <= 3 && edges <= []float64{mostEdges, 0, 5e5, 3e4}[s.Degree]
		return few || edges <= mostEdges && construction.SimplicesIn(n, edges, s.Degree) <= 4e7
	}
	n, edges := rough.count(rough.Kept), c.EdgesAtLeast(s.Threshold)
	if quick(n, edges) {
		return s
	}
	if subsampleSetting.Applies(s, data) != nil {
		s.Threshold = roundedDown(c.ScaleWith(float64(sort.Search(1<<30, func(m int) bool { return !quick(n, float64(m)) }))))
		return s
	}
	density := edges / (float64(n) * float64(n-1) / 2)
	if size := largestSample(n, func(n int, edges float64) bool { return quick(n, 2*density*edges) }); size < n {
		s.Subsample = size
	}
	return s
}
