package neighbour

import (
	"math"
	"slices"

	"torsionscope/compute/internal/work"
)

// Farthest picks size vertices of points or a matrix, from the first, each the farthest from those before it.
// It returns them ascending, with the covering radius: the largest distance from a vertex to the nearest one picked.
func (s *Space) Farthest(job *work.Job, size int) (picked []int, radius float64, err error) {
	const batch = 1 << 12
	n := s.Len()
	nearest := slices.Repeat([]float64{math.Inf(1)}, n)
	farthest := make([]int, (n-1)/batch+1)
	for next := 0; len(picked) < size; {
		if err := job.Report("Subsampling", len(picked), size); err != nil {
			return nil, 0, err
		}
		picked, nearest[next] = append(picked, next), -1
		err := job.Each("", n, batch, func(_, from, to int) error {
			best := from
			for v := from; v < to; v++ {
				if nearest[v] = min(nearest[v], s.Distance(v, next)); nearest[v] > nearest[best] {
					best = v
				}
			}
			farthest[from/batch] = best
			return nil
		})
		if err != nil {
			return nil, 0, err
		}
		next = farthest[0]
		for _, v := range farthest {
			if nearest[v] > nearest[next] {
				next = v
			}
		}
		radius = max(nearest[next], 0)
	}
	slices.Sort(picked)
	return picked, radius, nil
}
