package matching

import (
	"context"
	"fmt"
	"math"

	"torsionscope/compute/progress"
)

// Bottleneck returns the least possible length of the longest pair in a matching of a and b.
// Of the matchings whose finite pairs are that short, it returns one with the least total
// length, so that pairs which do not decide the distance are short too.
func Bottleneck(ctx context.Context, a, b []Point, report progress.Func) (float64, []Pair, error) {
	pairs, err := match(ctx, a, b, 1, 1, report)
	if err != nil {
		return 0, nil, err
	}
	return norm(lengths(a, b, pairs), math.Inf(1)), pairs, nil
}

// Wasserstein returns the least possible value of (Σ length^order)^(1/order) over the matchings
// of a and b, and a matching that attains it. The order is at least 1. The value is summed
// from the matching, which is optimal up to rounding: for n points, costs are resolved to
// n·2⁻⁵³ of the total or better.
func Wasserstein(ctx context.Context, a, b []Point, order float64, report progress.Func) (float64, []Pair, error) {
	if !(order >= 1) {
		return 0, nil, fmt.Errorf("the order of a Wasserstein distance must be at least 1, not %v", order)
	}
	pairs, err := match(ctx, a, b, order, math.Inf(1), report)
	if err != nil {
		return 0, nil, err
	}
	return norm(lengths(a, b, pairs), order), pairs, nil
}

// match minimises Σ length^order over the matchings in which no finite pair is longer than
// reach ≥ 1 times the bottleneck distance of the finite parts.
func match(ctx context.Context, a, b []Point, order, reach float64, report progress.Func) ([]Pair, error) {
	x, err := newDiagram(a)
	if err != nil {
		return nil, err
	}
	y, err := newDiagram(b)
	if err != nil {
		return nil, err
	}
	radius, err := bottleneckRadius(ctx, x.finite, y.finite, report)
	if err != nil {
		return nil, err
	}

	// In units of radius^order the optimum is at least 1 (unless the radius is 0) and at most
	// the number of points, whatever the order and the size of the coordinates.
	s := newSimplex(x.finite, y.finite)
	bound := float64(len(a) + len(b) + 1)
	for {
		c := newCost(order, radius, reach, bound, s.maxCost())
		if err := s.minimise(ctx, c, report); err != nil {
			return nil, err
		}
		pairs := s.pairs()
		total := 1.0
		for _, d := range lengths(a, b, pairs) {
			total += c.power(d)
		}
		// A bound far above the optimum wastes digits: tighten it and go on from this basis.
		if 16*total > bound {
			return append(pairs, matchEssential(x.essential, y.essential)...), nil
		}
		bound = total
	}
}

// norm is the ℓ^order norm of lengths given in increasing order.
func norm(lengths []float64, order float64) float64 {
	if len(lengths) == 0 {
		return 0
	}
	longest := lengths[len(lengths)-1]
	if longest == 0 || math.IsInf(longest, 1) || math.IsInf(order, 1) {
		return longest
	}
	unit := longest
	if order == 1 {
		unit = 1 // a plain sum stays in range, and is exact on a grid
	}
	sum := 0.0
	for _, d := range lengths {
		sum += math.Pow(d/unit, order)
	}
	return unit * math.Pow(sum, 1/order)
}
