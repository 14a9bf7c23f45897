package metric

import "math"

// norm makes a metric of the distance that a norm gives.
func norm(distance func(p, q []float64) float64, ofChord func(float64) float64) func(int, Parameters) (Metric, error) {
	return func(dim int, _ Parameters) (Metric, error) {
		return Metric{Dim: dim, Between: distance, AtLeast: distance, AtMost: distance, OfChord: ofChord}, nil
	}
}

func manhattan(p, q []float64) float64 {
	var sum float64
	for i, x := range p {
		sum += math.Abs(x - q[i])
	}
	return sum
}

func chebyshev(p, q []float64) float64 {
	var largest float64
	for i, x := range p {
		largest = max(largest, math.Abs(x-q[i]))
	}
	return largest
}

func euclidean(p, q []float64) float64 {
	var sum float64
	q = q[:len(p)]
	for i, x := range p {
		sum += float64((x - q[i]) * (x - q[i]))
	}
	if sum > 0x1p-900 && sum <= math.MaxFloat64 {
		return math.Sqrt(sum)
	}
	// The squares left the range of float64. Scaling by a power of two is exact.
	_, exponent := math.Frexp(chebyshev(p, q))
	sum = 0
	for i, x := range p {
		d := math.Ldexp(x-q[i], -exponent)
		sum += float64(d * d)
	}
	return math.Ldexp(math.Sqrt(sum), exponent)
}
