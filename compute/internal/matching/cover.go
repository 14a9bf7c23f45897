package matching

import (
	"context"
	"slices"
)

const unmatched = -1

// cover matches points of a to points of b within a radius, by the algorithm of Pothen and Fan:
// phases of disjoint depth-first searches for augmenting paths, each looking ahead for a free
// point. The matching is kept from one radius to the next.
type cover struct {
	a         []Point
	mate      []int   // for each point of b, a point of a or unmatched
	free      *subset // the unmatched points of b
	unvisited *subset // the matched points of b that this phase has not reached
	radius    float64
}

func newCover(a, b *kdTree) *cover {
	return &cover{
		a:         a.points,
		mate:      slices.Repeat([]int{unmatched}, len(b.points)),
		free:      newSubset(b),
		unvisited: newSubset(b),
	}
}

// exists reports whether the points of a farther than radius from the diagonal can be matched
// to distinct points of b within radius.
func (c *cover) exists(ctx context.Context, radius float64) (bool, error) {
	exposed := c.setRadius(radius)
	for len(exposed) > 0 {
		for j, i := range c.mate {
			c.unvisited.set(j, i != unmatched)
		}
		left := exposed[:0]
		for k, i := range exposed {
			if err := ctx.Err(); err != nil {
				return false, err
			}
			if c.augment(i) {
				continue
			}
			// The first search of a phase is exhaustive, so its failure violates Hall's condition.
			if k == 0 {
				return false, nil
			}
			left = append(left, i)
		}
		slices.Reverse(left)
		exposed = left
	}
	return true, nil
}

// setRadius drops the pairs that are too long or not needed, and returns the points left to cover.
func (c *cover) setRadius(radius float64) (exposed []int) {
	c.radius = radius
	covered := make([]bool, len(c.a))
	for j, i := range c.mate {
		if i != unmatched && c.a[i].toDiagonal() > radius && distance(c.a[i], c.free.points[j]) <= radius {
			covered[i] = true
		} else {
			c.mate[j] = unmatched
		}
		c.free.set(j, c.mate[j] == unmatched)
	}
	for i, p := range c.a {
		if !covered[i] && p.toDiagonal() > radius {
			exposed = append(exposed, i)
		}
	}
	return exposed
}

// augment finds point i a new mate, along an alternating path through unvisited points.
func (c *cover) augment(i int) bool {
	j, found := c.free.take(c.a[i], c.radius)
	for !found {
		var ok bool
		if j, ok = c.unvisited.take(c.a[i], c.radius); !ok {
			return false
		}
		found = c.augment(c.mate[j])
	}
	c.mate[j] = i
	return true
}
