package metric

import (
	"errors"
	"slices"
)

// newCorrelation is 1 − Pearson's r, which is half the squared chord between two centred rows of length 1.
func newCorrelation(dim int, _ Parameters) (Metric, error) {
	if dim < 2 {
		return Metric{}, errors.New("the correlation metric needs rows of two or more numbers")
	}
	place := func(dst, p []float64) error {
		if slices.Min(p) == slices.Max(p) {
			return errors.New("is constant, so it has no correlation")
		}
		var mean float64
		for _, x := range p {
			mean += x / 2 / float64(dim)
		}
		for j, x := range p {
			dst[j] = x/2 - mean
		}
		return direction(dst, dst)
	}
	ofChord := func(chord float64) float64 { return chord * chord / 2 }
	between := func(p, q []float64) float64 { return ofChord(euclidean(p, q)) }
	return Metric{Dim: dim, Place: place, Between: between, AtLeast: between, AtMost: between, OfChord: ofChord}, nil
}
