package construction

import (
	"cmp"
	"errors"
	"fmt"
	"math"

	"torsionscope/compute/internal/links"
	"torsionscope/compute/internal/work"
)

// solidPays finds the scale after which nothing is born, if the points fill their convex hull so well that most edges are longer.
func (c *flagInput) solidPays(job *work.Job, r Request) (bool, error) {
	const fewest = 1000 // points, below which all the edges are soon examined
	if c.Len() < fewest {
		return false, nil
	}
	err := c.findLastBirth(job, r, min(0.8*r.Threshold, c.ScaleWith(float64(c.Len())*float64(c.Len())/4)))
	return c.lastBirth < r.Threshold, err
}

// findLastBirth sets lastBirth, to +Inf unless it is below about enough.
func (c *flagInput) findLastBirth(job *work.Job, r Request, enough float64) error {
	t, err := c.Tree(job)
	if c.lastBirth = math.Inf(1); err == nil {
		c.lastBirth = links.LastBirth(t.LargestHole(job, enough/links.LastBirth(1, r.Degree)), r.Degree)
	}
	return cmp.Or(err, job.Err())
}

// solid is links on the edges up to the last birth. If nothing lives by then, the later edges change nothing.
// Its Maps serve up to that scale.
func (c *flagInput) solid(job *work.Job, r Request) (Filtered, error) {
	if c.lastBirth == 0 {
		if err := c.findLastBirth(job, r, math.Inf(1)); err != nil {
			return Filtered{}, err
		}
	}
	if !(c.lastBirth < r.Threshold) {
		return Filtered{}, fmt.Errorf("classes may be born up to the threshold: %w", errors.ErrUnsupported)
	}
	if err := c.reserveEdges(job, c.lastBirth); err != nil {
		return Filtered{}, err
	}
	g, err := c.rankUpTo(job, r, c.lastBirth, true)
	if err == nil && !math.IsInf(r.Threshold, 1) {
		g.whole, err = c.Whole(job, r.Threshold)
	}
	if err != nil {
		return Filtered{}, err
	}
	cells, acyclic, err := links.Complex(job, g.Graph, g.edges, r.Degree, r.Fillings, g.mostWork(r.Degree))
	if err != nil {
		return Filtered{}, err
	}
	if !acyclic {
		return Filtered{}, fmt.Errorf("a class outlives the last birth: %w", errors.ErrUnsupported)
	}
	f, err := stored(job, cells)
	return g.onData(f), err
}
