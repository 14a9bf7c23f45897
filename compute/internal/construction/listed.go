package construction

import (
	"math"
	"slices"

	"torsionscope/compute/dataset"
	"torsionscope/compute/internal/cellular"
	"torsionscope/compute/internal/cycle"
	"torsionscope/compute/internal/explicit"
	"torsionscope/compute/internal/neighbour"
	"torsionscope/compute/internal/ties"
	"torsionscope/compute/internal/work"
)

// listed is a filtration that is given simplex by simplex.
type listed struct{ *dataset.Complex }

func (c listed) Filtration(job *work.Job, r Request) (Filtered, error) {
	cells, err := explicit.New(job, c.Complex, r.Degree+1, r.Threshold)
	if err != nil {
		return Filtered{}, err
	}
	f, err := build(job, &listedInput{cells: cells}, r, listedEngines)
	f.Whole = !slices.ContainsFunc(c.Simplices, func(s dataset.Simplex) bool { return s.Value > r.Threshold })
	return f, err
}

// listedInput is a complex that is stored whole, with what its engines have found out about it.
type listedInput struct {
	cells  cellular.Complex
	stored *Filtered
	// crowds holds the values at which many cells enter together, or is nil if all values count.
	crowds map[float64]bool
}

func (c *listedInput) whole(job *work.Job, _ Request) (Filtered, error) {
	if c.stored == nil {
		f, err := stored(job, c.cells)
		if err != nil {
			return f, err
		}
		c.stored = &f
	}
	return *c.stored, nil
}

func (c *listedInput) crowded(job *work.Job, r Request) (bool, error) {
	f, err := c.whole(job, r)
	if err == nil {
		c.crowds, err = ties.Crowded(job, f.Complex, r.Degree+1)
	}
	return len(c.crowds) > 0, err
}

func (c *listedInput) cancelled(job *work.Job, _ Request) (Filtered, error) {
	c.stored = nil
	cells, err := ties.Cancel(job, c.cells, func(value float64) bool { return c.crowds == nil || c.crowds[value] })
	if err != nil {
		return Filtered{}, err
	}
	return stored(job, cells)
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

func (c listed) Listed() *dataset.Complex { return c.Complex }

func (c listed) Present(scale float64) (vertices []int) {
	for _, s := range c.Simplices {
		if len(s.Vertices) == 1 && s.Value <= scale {
			vertices = append(vertices, int(s.Vertices[0]))
		}
	}
	slices.Sort(vertices)
	return vertices
}

func (c listed) Part(vertices []int) Construction {
	part, numbers := &dataset.Complex{N: len(vertices)}, neighbour.Numbers(c.N, vertices)
	for _, s := range c.Simplices {
		if !slices.ContainsFunc(s.Vertices, func(v int32) bool { return numbers[v] < 0 }) {
			s.Vertices = slices.Clone(s.Vertices)
			for i, v := range s.Vertices {
				s.Vertices[i] = numbers[v]
			}
			part.Simplices = append(part.Simplices, s)
		}
	}
	return listed{part}
}
