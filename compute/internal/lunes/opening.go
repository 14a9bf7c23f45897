package lunes

import (
	"slices"

	"torsionscope/compute/dataset"
	"torsionscope/compute/internal/graph"
	"torsionscope/compute/internal/work"
)

// Each of the opening bands gives a vertex about openingDegree more neighbours.
const openingBands, openingDegree = 4, 16

// open sweeps the first bands, if loops are born in them. Nothing is worth merging so early, and so the pairs of each
// band depend on the distances alone, and the other cores list them while the band before is swept.
func (s *sweep) open() error {
	sample, _ := s.sample()
	lengths := s.nextLengths(sample, openingBands*openingDegree*len(sample))
	slices.Sort(lengths)
	var tops []float64
	for band := range openingBands {
		tops = append(tops, min(lengths[(band+1)*openingDegree*len(sample)-1], s.limit))
	}
	tops = slices.Compact(tops)
	if birth, born := s.nextBirth(); !born || birth > tops[0] {
		return nil
	}
	list := func(job *work.Job, low, high float64) ([]dataset.Edge, error) {
		parts, err := s.tree.Edges(job, low, high)
		if err != nil {
			return nil, err
		}
		return graph.Sort(job, parts)
	}
	next, err := list(s.job, -1, tops[0])
	for band := 0; band < len(tops) && err == nil && s.unfinished(); band++ {
		pairs := next
		for v := range int32(len(s.clusters)) {
			s.tidy(v)
		}
		s.bands, s.top = s.bands+1, tops[band]
		err = s.job.Beside(func() error { return s.take(pairs) }, func(job *work.Job) (err error) {
			if band+1 < len(tops) {
				next, err = list(job, tops[band], tops[band+1])
			}
			return err
		})
	}
	return err
}
