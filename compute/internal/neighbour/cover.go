package neighbour

import (
	"math"
	"slices"
	"sync/atomic"

	"torsionscope/compute/internal/work"
)

// Cover is a subsample of points or a matrix, with every other vertex assigned to the nearest one picked.
type Cover struct {
	space   *Space
	cells   []cell
	nearest []float64 // the distance of each vertex from its centre
}

// cell is a picked vertex and those that are nearest to it.
type cell struct {
	centre   int
	members  []int32
	farthest int // of the members, or -1
}

// Cover picks size vertices: those given, and then each the farthest from those before it. The earlier vertex wins a tie.
func (s *Space) Cover(job *work.Job, size int, given []int) (*Cover, error) {
	c := &Cover{space: s, nearest: make([]float64, s.Len())}
	first := cell{centre: given[0], farthest: -1}
	for v := range s.Len() {
		if v != first.centre {
			c.nearest[v] = s.Distance(v, first.centre)
			c.admit(&first, int32(v))
		}
	}
	for c.cells = []cell{first}; len(c.cells) < size; {
		if err := job.Report("Subsampling", len(c.cells), size); err != nil {
			return nil, err
		}
		next := c.farthest()
		if len(c.cells) < len(given) {
			next = given[len(c.cells)]
		}
		if err := c.pick(job, next); err != nil {
			return nil, err
		}
	}
	return c, nil
}

// farther reports whether v comes before w, which may be -1, in the order of picking.
func (c *Cover) farther(v, w int) bool {
	return w < 0 || c.nearest[v] > c.nearest[w] || c.nearest[v] == c.nearest[w] && v < w
}

func (c *Cover) admit(to *cell, v int32) {
	to.members = append(to.members, v)
	if c.farther(int(v), to.farthest) {
		to.farthest = int(v)
	}
}

func (c *Cover) farthest() int {
	best := -1
	for i := range c.cells {
		if v := c.cells[i].farthest; v >= 0 && c.farther(v, best) {
			best = v
		}
	}
	return best
}

// pick gives a new centre the vertices that are nearer to it. In a metric, none of them is nearer to its old centre
// than half the distance between the two.
func (c *Cover) pick(job *work.Job, centre int) error {
	moved := make([][]int32, job.Threads())
	err := job.Each("", len(c.cells), max(len(c.cells)/8, 1+(1<<12)*len(c.cells)/len(c.nearest)), func(worker, from, to int) error {
		for i := from; i < to; i++ {
			old, safe := &c.cells[i], 0.0
			if c.space.Triangle() {
				safe = c.space.Distance(old.centre, centre) / 2 * (1 - 1e-9)
			}
			if old.farthest < 0 || c.nearest[old.farthest] < safe {
				continue
			}
			members := old.members
			old.members, old.farthest = members[:0], -1
			for _, v := range members {
				d := math.Inf(1)
				if c.nearest[v] >= safe {
					d = c.space.Distance(int(v), centre)
				}
				switch {
				case int(v) == centre:
				case d < c.nearest[v]:
					c.nearest[v], moved[worker] = d, append(moved[worker], v)
				default:
					c.admit(old, v)
				}
			}
			if cap(old.members) > 4*len(old.members)+16 {
				old.members = slices.Clone(old.members)
			}
		}
		return nil
	})
	fresh := cell{centre: centre, farthest: -1}
	for _, v := range slices.Concat(moved...) {
		c.admit(&fresh, v)
	}
	c.cells = append(c.cells, fresh)
	return err
}

// Picked returns the subsample, ascending.
func (c *Cover) Picked() []int {
	picked := make([]int, len(c.cells))
	for i := range c.cells {
		picked[i] = c.cells[i].centre
	}
	slices.Sort(picked)
	return picked
}

// Radius returns the largest distance from a vertex to the subsample.
func (c *Cover) Radius() float64 {
	if v := c.farthest(); v >= 0 {
		return c.nearest[v]
	}
	return 0
}

// Interleaves reports whether moving a vertex to its centre lengthens none of its edges by more than the radius,
// up to rounding. That is all of the triangle inequality that the stability of Rips filtrations needs,
// and in a matrix it is checked.
func (c *Cover) Interleaves(job *work.Job) (bool, error) {
	s, radius := c.space, c.Radius()
	if s.matrix == nil || math.IsInf(radius, 1) {
		return s.Triangle(), nil
	}
	var broken atomic.Bool
	err := job.Each("Checking the triangle inequality", len(c.cells), 8, func(_, from, to int) error {
		for _, cell := range c.cells[from:to] {
			for _, v := range cell.members {
				for w := 0; w < s.Len() && !broken.Load(); w++ {
					if s.Distance(cell.centre, w) > (s.Distance(int(v), w)+radius)*(1+1e-12) {
						broken.Store(true)
					}
				}
			}
		}
		return nil
	})
	return !broken.Load(), err
}
