package construction

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"

	"torsionscope/compute/dataset"
	"torsionscope/compute/internal/collapse"
	"torsionscope/compute/internal/cycle"
	"torsionscope/compute/internal/filtration"
	"torsionscope/compute/internal/graph"
	"torsionscope/compute/internal/links"
	"torsionscope/compute/internal/neighbour"
	"torsionscope/compute/internal/rips"
	"torsionscope/compute/internal/work"
)

// flag is a filtration in which an edge enters at its length in a space, and every larger simplex with its last edge.
type flag struct {
	*neighbour.Space
	// births, if set, gives the scale at which each vertex enters, no later than its edges. Otherwise that is 0.
	births []float64
}

func (c flag) part(vertices []int) flag {
	return flag{c.Part(vertices), neighbour.Select(c.births, vertices)}
}

func (c flag) Filtration(job *work.Job, r Request) (Filtered, error) {
	if c.births != nil && slices.Min(c.births) > r.Threshold {
		return Filtered{}, fmt.Errorf("no point enters by the threshold %v: the first does at %.4g", r.Threshold, slices.Min(c.births))
	}
	if r.Degree <= 1 && !c.Sparse() && r.Shrink != rips.Never {
		if f, err := c.withoutEdges(job, r); !errors.Is(err, errors.ErrUnsupported) {
			return f, err
		}
	}
	scale, whole, err := c.reach(job, r)
	if err != nil {
		return Filtered{}, err
	}
	parts, order, err := c.Edges(job, scale)
	if err != nil {
		return Filtered{}, err
	}
	if c.births == nil {
		f, err := cliques(job, c.Len(), parts, r)
		return Filtered{Filtration: f, Order: order, Whole: whole}, err
	}
	order, births := c.numberByBirth(parts, order, scale)
	f, err := cliques(job, len(order), parts, r)
	return Filtered{Filtration: withBirths{f, births}, Order: order, Whole: whole}, err
}

// reach returns the scale up to which edges matter, and whether the filtration is whole by then, if that fits the budget.
func (c flag) reach(job *work.Job, r Request) (scale float64, whole bool, err error) {
	// Finding the reach can take long, so a bound on it is tried first.
	if err := c.reserveEdges(job, min(r.Threshold, c.ReachAtLeast())); err != nil {
		return 0, false, err
	}
	if scale, whole, err = c.Reach(job, r.Threshold); err != nil {
		return 0, false, err
	}
	if err := c.reserveEdges(job, scale); err != nil {
		return 0, false, err
	}
	return scale, whole || math.IsInf(r.Threshold, 1), c.forecast(job, r, scale)
}

// cliques returns the flag filtration of some edges on n vertices.
func cliques(job *work.Job, n int, parts [][]dataset.Edge, r Request) (filtration.Filtration, error) {
	edges, err := graph.Sort(job, parts)
	if err != nil {
		return nil, err
	}
	g, err := graph.New(job, n, edges, r.Layout)
	if err != nil {
		return nil, err
	}
	if r.Degree == 2 && r.Collapse != rips.Always && (r.Shrink == rips.Always || r.Shrink == rips.Auto && links.Pays(g, edges)) {
		if f, err := linkCells(job, g, edges); !errors.Is(err, errors.ErrUnsupported) {
			return f, err
		}
	}
	if r.Collapse == rips.Always || r.Collapse == rips.Auto && collapse.Pays(job, g, edges, r.Degree) {
		if edges, err = collapse.Edges(job, g, edges); err != nil {
			return nil, err
		}
		if g, err = graph.New(job, n, edges, r.Layout); err != nil {
			return nil, err
		}
	}
	return rips.New(job, g, edges, r.Degree+1, r.Rips)
}

func linkCells(job *work.Job, g graph.Graph, edges []dataset.Edge) (filtration.Filtration, error) {
	c, err := links.Complex(job, g, edges)
	if err != nil {
		return nil, err
	}
	return c.Filtration(job)
}

// numberByBirth renumbers the edges, whose vertex v is the data's order[v], so that older vertices come first, as the
// elder rule needs. It returns the new order of the vertices that enter by a scale, and their births.
func (c flag) numberByBirth(parts [][]dataset.Edge, order []int32, scale float64) (byBirth []int32, births []float64) {
	for v, birth := range c.births {
		if birth <= scale {
			byBirth = append(byBirth, int32(v))
		}
	}
	slices.SortStableFunc(byBirth, func(u, v int32) int { return cmp.Compare(c.births[u], c.births[v]) })
	number := make([]int32, len(c.births))
	for i, v := range byBirth {
		number[v], births = int32(i), append(births, c.births[v])
	}
	for _, part := range parts {
		for i, e := range part {
			u, v := number[original(order, e.U)], number[original(order, e.V)]
			part[i].U, part[i].V = min(u, v), max(u, v)
		}
	}
	return byBirth, births
}

func original(order []int32, v int32) int32 {
	if order == nil {
		return v
	}
	return order[v]
}

// withBirths gives the vertices of a filtration values of their own, by rank.
type withBirths struct {
	filtration.Filtration
	births []float64
}

func (f withBirths) Value(k int, s filtration.Simplex) float64 {
	if k == 0 {
		return f.births[s.Rank]
	}
	return f.Filtration.Value(k, s)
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
		space = c.Part(vertices)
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
