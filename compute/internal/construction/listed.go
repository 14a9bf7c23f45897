package construction

import (
	"math"
	"slices"

	"torsionscope/compute/dataset"
	"torsionscope/compute/internal/cellular"
	"torsionscope/compute/internal/cycle"
	"torsionscope/compute/internal/explicit"
	"torsionscope/compute/internal/rips"
	"torsionscope/compute/internal/ties"
	"torsionscope/compute/internal/work"
)

// listed is a filtration that is given simplex by simplex.
type listed struct{ *dataset.Complex }

func (c listed) Filtration(job *work.Job, r Request) (Filtered, error) {
	f, err := c.cancelled(job, r)
	cut := slices.ContainsFunc(c.Simplices, func(s dataset.Simplex) bool { return s.Value > r.Threshold })
	return Filtered{Filtration: f, Whole: !cut}, err
}

// cancelled returns the complex, less the pairs of simplices that cancel where many enter together.
func (c listed) cancelled(job *work.Job, r Request) (*cellular.Filtration, error) {
	cells, err := explicit.New(job, c.Complex, r.Degree+1, r.Threshold)
	if err != nil {
		return nil, err
	}
	f, err := cells.Filtration(job)
	if err != nil || r.Shrink == rips.Never {
		return f, err
	}
	crowded, err := ties.Crowded(job, f, r.Degree+1)
	if err != nil || len(crowded) == 0 && r.Shrink == rips.Auto {
		return f, err
	}
	cells, err = ties.Cancel(job, cells, func(value float64) bool { return crowded[value] || r.Shrink == rips.Always })
	if err != nil {
		return nil, err
	}
	return cells.Filtration(job)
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
