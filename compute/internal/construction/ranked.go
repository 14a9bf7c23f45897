package construction

import (
	"cmp"
	"math"
	"slices"

	"torsionscope/compute/dataset"
	"torsionscope/compute/internal/filtration"
	"torsionscope/compute/internal/graph"
	"torsionscope/compute/internal/links"
	"torsionscope/compute/internal/rips"
	"torsionscope/compute/internal/work"
)

// ranked is the graph of the edges that matter, for the engines that list them.
type ranked struct {
	graph.Graph
	edges []dataset.Edge // by rank
	// order, if set, gives the vertex of the data that each is. Births, if set, ascend.
	order  []int32
	births []float64
	scale  float64 // of the last edge that matters
	whole  bool
}

func (c *flagInput) rank(job *work.Job, r Request) (*ranked, error) {
	if c.ranked != nil {
		return c.ranked, nil
	}
	c.arranged = nil
	scale, whole, err := c.reach(job, r)
	if err != nil {
		return nil, err
	}
	c.ranked, err = c.rankUpTo(job, r, scale, whole)
	return c.ranked, err
}

func (c flag) rankUpTo(job *work.Job, r Request, scale float64, whole bool) (*ranked, error) {
	parts, order, err := c.Edges(job, scale)
	if err != nil {
		return nil, err
	}
	g, n := &ranked{order: order, scale: scale, whole: whole}, c.Len()
	if c.births != nil {
		g.order, g.births = c.numberByBirth(parts, order, scale)
		n = len(g.order)
	}
	if g.edges, err = graph.Sort(job, parts); err != nil {
		return nil, err
	}
	g.Graph, err = graph.New(job, n, g.edges, r.Layout)
	return g, err
}

// onData completes a complex that was built on the graph.
func (g *ranked) onData(f Filtered) Filtered {
	if g.births != nil {
		f.Complex = withBirths{f.Complex, g.births}
	}
	f.Maps, f.Whole = f.Renumbered(g.order, nil), g.whole
	return f
}

// linksPay leaves degree 1 of a thin graph to the simplices, nearly all of which are then in apparent pairs.
func (c *flagInput) linksPay(job *work.Job, r Request) (bool, error) {
	g, err := c.rank(job, r)
	return err == nil && (r.Degree >= 2 || !links.IsThin(g, len(g.edges))), err
}

// mostWork returns the steps after which links gives up: some for each edge, and a reserve. From degree 4 on, a small
// cloud with many classes can need more time than all its simplices do, and so the reserve is at most about that time.
// A step costs as much as 2^degree simplices, by BenchmarkEngines.
func (g *ranked) mostWork(degree int) int {
	const perEdge = 200
	reserve := float64(degree << 24)
	if degree >= 4 {
		reserve = min(reserve, math.Ldexp(SimplicesIn(g.Len(), float64(len(g.edges)), degree), -degree))
	}
	return degree*perEdge*len(g.edges) + int(reserve)
}

func (c *flagInput) links(job *work.Job, r Request) (Filtered, error) {
	g, err := c.rank(job, r)
	if err != nil {
		return Filtered{}, err
	}
	cells, _, err := links.Complex(job, g.Graph, g.edges, r.Degree, r.Fillings, g.mostWork(r.Degree))
	if err != nil {
		return Filtered{}, err
	}
	f, err := stored(job, cells)
	return g.onData(f), err
}

func (c *flagInput) simplices(job *work.Job, r Request) (Filtered, error) {
	g, err := c.rank(job, r)
	if err == nil {
		err = c.forecast(job, r, g.scale)
	}
	if err != nil {
		return Filtered{}, err
	}
	f, err := rips.New(job, g.Graph, g.edges, r.Degree+1, r.Rips)
	return g.onData(Filtered{Complex: f, Maps: f.Maps()}), err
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
	return scale, whole || math.IsInf(r.Threshold, 1), nil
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
	filtration.Complex
	births []float64
}

func (f withBirths) Value(k int, s filtration.Cell) float64 {
	if k == 0 {
		return f.births[s.Rank]
	}
	return f.Complex.Value(k, s)
}
