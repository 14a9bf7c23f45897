package matching

import "math"

// roundingNoise is the part of a reduced cost, in the last places of the fixed point, that is
// put down to rounding. Without it the simplex method would optimise the rounding of tied costs.
const roundingNoise = 16

// cost turns the length of a pair into (length/radius)^order in fixed point, so that the simplex
// method works in exact arithmetic.
type cost struct {
	order, radius float64
	longest       float64 // longer pairs are forbidden
	scale         float64 // the fixed-point value of 1
	ceiling       int64   // the cost of a forbidden pair, and of any pair that would cost more
	tangents      []line  // of scale·x^order at each knot; nil if the order is 1 or 2
}

type line struct{ intercept, slope float64 }

// The knots are the floats from 2⁻³² to 2³² whose last knotShift bits are 0: 64 to an octave.
const (
	knotShift = 52 - 6
	firstKnot = (1023 - 32) << 6
	knots     = 64 << 6
)

// newCost forbids pairs longer than reach times the radius. The optimum must be below bound:
// the ceiling stands for twice that, so no optimal matching has a pair that reaches it.
func newCost(order, radius, reach, bound float64, ceiling int64) *cost {
	c := &cost{order: order, radius: 1, scale: float64(ceiling) / (2 * bound), ceiling: ceiling}
	if radius > 0 {
		c.radius, c.longest = radius, reach*radius
	}
	if order != 1 && order != 2 {
		c.tangents = make([]line, knots)
		for k := range c.tangents {
			c.tangents[k] = c.tangent(math.Float64frombits(uint64(firstKnot+k) << knotShift))
		}
	}
	return c
}

// tangent returns a line that stays below the cost from x on, with a margin for rounding.
func (c *cost) tangent(x float64) line {
	y := min(c.scale*math.Pow(x, c.order), 2*float64(c.ceiling)) * (1 - 1e-9)
	slope := min(c.order, 1024) * y / x // steeper lines would lose the margin to cancellation
	return line{y - slope*x, slope}
}

func (c *cost) of(length float64) int64 {
	if length > c.longest {
		return c.ceiling
	}
	return c.fixed(c.scale * c.power(length))
}

// atLeast is a close lower bound on the cost of this length or more, and needs no logarithm.
func (c *cost) atLeast(length float64) int64 {
	if length > c.longest {
		return c.ceiling
	}
	x := length / c.radius
	switch c.order {
	case 1:
		return c.fixed(c.scale * x)
	case 2:
		return c.fixed(c.scale * (x * x))
	}
	k := int(math.Float64bits(x)>>knotShift) - firstKnot
	if k < 0 {
		return 0
	}
	t := c.tangents[min(k, knots-1)]
	return c.fixed(t.intercept + t.slope*x)
}

func (c *cost) fixed(x float64) int64 {
	if x < float64(c.ceiling) {
		return int64(x)
	}
	return c.ceiling
}

// power is (length/radius)^order.
func (c *cost) power(length float64) float64 { return math.Pow(length/c.radius, c.order) }
