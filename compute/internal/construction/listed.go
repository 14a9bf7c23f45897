package construction

import (
	"math"
	"slices"

	"torsionscope/compute/dataset"
	"torsionscope/compute/internal/cycle"
	"torsionscope/compute/internal/explicit"
	"torsionscope/compute/internal/work"
)

// listed is a filtration that is given simplex by simplex.
type listed struct{ *dataset.Complex }

func (c listed) Filtration(job *work.Job, r Request) (Filtered, error) {
	f, err := explicit.New(job, c.Complex, r.Degree+1, r.Threshold)
	cut := slices.ContainsFunc(c.Simplices, func(s dataset.Simplex) bool { return s.Value > r.Threshold })
	return Filtered{Filtration: f, Whole: !cut}, err
}

func (c listed) EdgesAtLeast(float64) float64 { return 0 }

func (c listed) ScaleWith(float64) float64 { return math.Inf(1) }

func (c listed) Neighbourhood(birth, last float64) cycle.Neighbourhood {
	return cycle.NewListedNeighbourhood(c.Complex, birth, last)
}

func (c listed) Skeleton(job *work.Job, scale float64) (Skeleton, error) {
	s := newSelection()
	for _, x := range c.Simplices {
		switch {
		case x.Value > scale:
		case len(x.Vertices) == 2:
			s.addEdge(x.Vertices[0], x.Vertices[1])
		case len(x.Vertices) == 3:
			s.addTriangle([3]int32(x.Vertices))
		}
	}
	return s.Skeleton, job.Err()
}

func (c listed) Unit() string { return "" }
