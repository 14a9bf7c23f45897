package construction

import (
	"fmt"
	"math"
	"slices"

	"torsionscope/compute/dataset"
	"torsionscope/compute/internal/cycle"
	"torsionscope/compute/internal/neighbour"
	"torsionscope/compute/internal/work"
)

// flag is a filtration in which an edge enters at its length in a space, and every larger simplex with its last edge.
type flag struct {
	*neighbour.Space
	// births, if set, gives the scale at which each vertex enters, no later than its edges. Otherwise that is 0.
	births []float64
}

func (c flag) part(vertices []int) flag {
	return flag{c.Space.Part(vertices), neighbour.Select(c.births, vertices)}
}

func (c flag) Part(vertices []int) Construction { return c.part(vertices) }

func (flag) Listed() *dataset.Complex { return nil }

func (c flag) Present(scale float64) (vertices []int) {
	for v := range c.Len() {
		if c.births == nil && scale >= 0 || c.births != nil && c.births[v] <= scale {
			vertices = append(vertices, v)
		}
	}
	return vertices
}

func (c flag) Filtration(job *work.Job, r Request) (Filtered, error) {
	if c.births != nil && slices.Min(c.births) > r.Threshold {
		return Filtered{}, fmt.Errorf("no point enters by the threshold %v: the first does at %.4g", r.Threshold, slices.Min(c.births))
	}
	return build(job, &flagInput{flag: c}, r, flagEngines)
}

// flagInput holds what several engines need of a flag filtration, from when the first of them asks.
type flagInput struct {
	flag
	arranged  *arranged
	ranked    *ranked
	lastBirth float64
}

func (c flag) Neighbourhood(birth, last float64) cycle.Neighbourhood {
	return cycle.FlagNeighbourhood{Within: c.Within(), Distance: c.Lookup(), Birth: birth, Last: last, Triangle: c.Triangle()}
}

// Skeleton thins points and matrices by their vertices, which leaves whole triangles and never lists all the edges.
func (c flag) Skeleton(job *work.Job, scale float64) (Skeleton, error) {
	const mostVertices = 20_000
	s, space := newSelection(), c.Space
	var vertices []int
	if estimate := c.EdgesAtLeast(scale); !c.Sparse() && (estimate > MostEdges || c.Len() > mostVertices) {
		size := min(int(float64(c.Len())*math.Sqrt(0.8*MostEdges/max(estimate, MostEdges))), mostVertices)
		vertices, s.Thinned = s.random.Perm(c.Len())[:size], true
		space = c.Space.Part(vertices)
	}
	parts, order, err := space.Edges(job, scale)
	for _, e := range slices.Concat(parts...) {
		u, v := original(order, e.U), original(order, e.V)
		if vertices != nil {
			u, v = int32(vertices[u]), int32(vertices[v])
		}
		s.addEdge(u, v)
	}
	s.fillTriangles()
	return s.Skeleton, err
}
