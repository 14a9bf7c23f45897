package metric

import "math"

// newProjective is the angle between two lines through the origin.
func newProjective(dim int, _ Parameters) (Metric, error) {
	between := func(p, q []float64) float64 {
		near, far := euclidean(p, q), normOfSum(p, q)
		return 2 * math.Atan2(min(near, far), max(near, far))
	}
	return Metric{Dim: dim, Place: direction, Between: between}, nil
}
