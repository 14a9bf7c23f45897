package construction

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"

	"torsionscope/compute/internal/cellular"
	"torsionscope/compute/internal/lunes"
	"torsionscope/compute/internal/neighbour"
	"torsionscope/compute/internal/spanning"
	"torsionscope/compute/internal/work"
)

// mostListed is the number of edges beyond which they are never listed for degree 1.
const mostListed = 1 << 26

// bytesPerVertex is the least that degrees 0 and 1 take.
var bytesPerVertex = [2]int64{150, 250}

// arranged is the tree of the distinct vertices, for the engines of degrees 0 and 1, which never list the edges.
type arranged struct {
	*neighbour.Tree
	// distinct, if set, lists the vertices of the data that the tree was given, and twins the one that each equals.
	distinct  []int
	twins     []int32
	limit     float64
	tabulated bool // if that was tried
}

func (c *flagInput) arrange(job *work.Job, r Request) (*arranged, error) {
	if c.arranged != nil {
		return c.arranged, nil
	}
	distinct, twins := c.Distinct()
	part := c.flag
	if distinct != nil {
		part = c.part(distinct)
	}
	if err := job.Reserve(int64(part.Len()) * bytesPerVertex[r.Degree]); err != nil {
		return nil, err
	}
	t, err := part.Tree(job)
	if err != nil {
		return nil, err
	}
	c.arranged = &arranged{Tree: t, distinct: distinct, twins: twins, limit: min(r.Threshold, math.MaxFloat64)}
	return c.arranged, nil
}

// tabulate is arrange, with a table where that serves.
func (c *flagInput) tabulate(job *work.Job, r Request) (*arranged, error) {
	t, err := c.arrange(job, r)
	if err != nil || t.tabulated {
		return t, err
	}
	if t.tabulated = true; t.TableBytes() <= float64(cmp.Or(r.Memory/2, 2<<30)) && (r.Engine == Marked || t.TablePays()) {
		t.Tree, err = t.Tabulated(job)
	}
	return t, err
}

func (c *flagInput) spanning(job *work.Job, r Request) (Filtered, error) {
	t, err := c.arrange(job, r)
	if err == nil && t.Costly() {
		t, err = c.tabulate(job, r)
	}
	if err != nil {
		return Filtered{}, err
	}
	edges, err := spanning.Minimum(job, t.Tree, t.limit)
	if err != nil {
		return Filtered{}, err
	}
	return c.onGraph(job, r, spanning.NewGraph(t.Len(), edges))
}

// listable is the number of edges that could be listed. One takes twice its bytes, with its graph and its garbage.
func (r Request) listable() float64 {
	if r.Memory > 0 {
		return min(mostListed, float64(r.Memory)/(2*BytesPerEdge))
	}
	return mostListed
}

func (c *flagInput) lunesPay(job *work.Job, r Request) (bool, error) {
	t, err := c.arrange(job, r)
	return err == nil && (t.Table() != nil || lunes.Pays(t.Tree, t.limit, r.listable())), err
}

func (c *flagInput) lunes(job *work.Job, r Request) (Filtered, error) {
	t, err := c.tabulate(job, r)
	if err != nil {
		return Filtered{}, err
	}
	g, discs, err := lunes.Cells(job, t.Tree, t.limit)
	if err != nil {
		return Filtered{}, err
	}
	return c.onGraph(job, r, g, discs)
}

func (c *flagInput) markedPays(job *work.Job, r Request) (bool, error) {
	if pays, err := c.lunesPay(job, r); !pays {
		return false, err
	}
	t, err := c.tabulate(job, r)
	return err == nil && t.Table() != nil && !t.Table().Clustered(), err
}

func (c *flagInput) marked(job *work.Job, r Request) (Filtered, error) {
	t, err := c.tabulate(job, r)
	if err != nil {
		return Filtered{}, err
	}
	if t.Table() == nil {
		return Filtered{}, fmt.Errorf("the table of the distances does not fit: %w", errors.ErrUnsupported)
	}
	g, discs, err := lunes.Marked(job, t.Table(), t.limit)
	if err != nil {
		return Filtered{}, err
	}
	return c.onGraph(job, r, g, discs)
}

// onGraph completes a complex whose 1-cells are those of a graph on the tree.
func (c *flagInput) onGraph(job *work.Job, r Request, g *spanning.Graph, higher ...cellular.Cells) (Filtered, error) {
	order, space := slices.Clone(c.arranged.Order), c.Space
	for v := range c.arranged.distinct {
		order[v] = int32(c.arranged.distinct[order[v]])
	}
	var births []float64
	for v := 0; v < len(order) && c.births != nil; v++ {
		births = append(births, c.births[order[v]])
	}
	length := func(u, v int32) float64 { return space.Distance(int(order[u]), int(order[v])) }
	f, err := stored(job, g.Complex(births, c.arranged.limit, length, higher...))
	f.Maps, f.Whole = f.Renumbered(order, c.arranged.twins), true
	if err == nil && !math.IsInf(r.Threshold, 1) {
		f.Whole, err = c.Whole(job, r.Threshold)
	}
	return f, err
}
