package metric

import (
	"errors"
	"math"
)

// newAngular is the angle between two points seen from the origin. The chord is never more than that.
func newAngular(dim int, _ Parameters) (Metric, error) {
	between := func(p, q []float64) float64 { return 2 * math.Atan2(euclidean(p, q), normOfSum(p, q)) }
	ofChord := func(chord float64) float64 { return 2 * math.Asin(min(chord/2, 1)) }
	return Metric{Dim: dim, Place: direction, Between: between, AtLeast: euclidean, OfChord: ofChord}, nil
}

// direction scales p to length 1. It may be dst.
func direction(dst, p []float64) error {
	var largest, sum float64
	for _, x := range p {
		largest = max(largest, math.Abs(x))
	}
	if largest == 0 {
		return errors.New("is the origin, which has no direction")
	}
	for j, x := range p {
		dst[j] = x / largest
		sum += float64(dst[j] * dst[j])
	}
	for j := range dst {
		dst[j] /= math.Sqrt(sum)
	}
	return nil
}

func normOfSum(p, q []float64) float64 {
	var sum float64
	for i, x := range p {
		sum += float64((x + q[i]) * (x + q[i]))
	}
	return math.Sqrt(sum)
}
