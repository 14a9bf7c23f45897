package metric

import (
	"fmt"
	"math"
	"slices"

	"torsionscope/compute/advice"
)

// newPeriodic is the distance on a flat torus.
func newPeriodic(dim int, parameters Parameters) (Metric, error) {
	period := parameters.Period
	switch {
	case len(period) == 0:
		return Metric{}, advice.Refuse("the periodic metric needs a period", advice.Use("wrap round at 360", "period", "360"))
	case len(period) == 1:
		period = slices.Repeat(period, dim)
	case len(period) != dim:
		return Metric{}, fmt.Errorf("the period has %d numbers, for points with %d coordinates: give one, or one for each", len(period), dim)
	}
	for _, length := range period {
		if !(length >= 1e-100 && length <= 1e100) {
			return Metric{}, fmt.Errorf("the period must be positive, from 1e-100 to 1e100, not %v", length)
		}
	}
	place := func(dst, p []float64) error {
		for j, x := range p {
			dst[j] = math.Remainder(x, period[j])
		}
		return nil
	}
	between := func(p, q []float64) float64 {
		var sum float64
		for j, x := range p {
			d := math.Abs(x - q[j])
			d = min(d, period[j]-d)
			sum += float64(d * d)
		}
		return math.Sqrt(sum)
	}
	return Metric{Dim: dim, Place: place, Between: between, Drawn: func(p []float64) []float64 { return p }}, nil
}
