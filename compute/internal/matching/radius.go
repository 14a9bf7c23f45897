package matching

import (
	"context"
	"math"
	"math/bits"

	"torsionscope/compute/progress"
)

// bottleneckRadius returns the bottleneck distance between two sets of finite points.
//
// It is at most r if one matching within r covers every point farther than r from the diagonal.
// By the Mendelsohn–Dulmage theorem it is enough to cover those of a and those of b separately.
// Nonnegative floats are ordered as their bits, so bisection on the bits ends on the least
// feasible float, which is the length of some pair.
func bottleneckRadius(ctx context.Context, a, b *kdTree, report progress.Func) (float64, error) {
	var low uint64
	for side, c := range []*cover{newCover(a, b), newCover(b, a)} {
		high := math.Float64bits(math.MaxFloat64)
		// The first trial is the lower bound itself, which often settles the second side.
		for trial := low; low < high; trial = low + (high-low)/2 {
			report.Report("Finding the bottleneck", (float64(side+1)-float64(bits.Len64(high-low))/64)/2)
			feasible, err := c.exists(ctx, math.Float64frombits(trial))
			if err != nil {
				return 0, err
			}
			if feasible {
				high = trial
			} else {
				low = trial + 1
			}
		}
	}
	report.Report("Finding the bottleneck", 1)
	return math.Float64frombits(low), nil
}
