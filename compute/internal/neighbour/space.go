// Package neighbour measures distances in a data set, and finds the pairs that are near.
package neighbour

import (
	"errors"
	"fmt"
	"math"

	"torsionscope/compute/dataset"
)

// Space gives the distances between the vertices of points, a matrix or a graph.
type Space struct {
	data   *dataset.Data
	points *dataset.Points // on the unit sphere if the metric is angular
	metric dataset.Metric
}

// NewSpace prepares data, which is not a complex, for measuring.
func NewSpace(data *dataset.Data, metric dataset.Metric) (*Space, error) {
	s := &Space{data, data.Points, metric}
	if s.points == nil {
		return s, nil
	}
	dim := s.points.Dim
	if metric == dataset.Angular {
		s.points = &dataset.Points{Dim: dim, Coords: make([]float64, len(data.Points.Coords))}
		origin := make([]float64, dim)
		for i := range data.Len() {
			p, unit := data.Points.At(i), s.points.At(i)
			largest := chebyshev(p, origin)
			if largest == 0 {
				return nil, fmt.Errorf("the point in row %d is the origin, which has no direction for the angular metric", data.Row(i))
			}
			for j, x := range p {
				unit[j] = x / largest
			}
			norm := euclidean(unit, origin)
			for j := range unit {
				unit[j] /= norm
			}
		}
	}
	if b := bounds(s.points.Coords, dim); !(s.norm(b[:dim], b[dim:]) <= math.MaxFloat64) {
		return nil, errors.New("the points are so far apart that their distances overflow float64: scale them down")
	}
	return s, nil
}

// Len returns the number of vertices.
func (s *Space) Len() int { return s.data.Len() }

// Distance returns the distance between two vertices of points or a matrix.
func (s *Space) Distance(i, j int) float64 {
	if s.points == nil {
		return s.data.Matrix.At(i, j)
	}
	return s.between(s.points.At(i), s.points.At(j))
}

func (s *Space) between(p, q []float64) float64 {
	if s.metric != dataset.Angular {
		return s.norm(p, q)
	}
	var sum float64
	for i, x := range p {
		sum += float64((x + q[i]) * (x + q[i]))
	}
	return 2 * math.Atan2(euclidean(p, q), math.Sqrt(sum))
}

// norm is the distance that bounds boxes. For the angular metric it is the chord, which is never more than the angle.
func (s *Space) norm(p, q []float64) float64 {
	switch s.metric {
	case dataset.Manhattan:
		var sum float64
		for i, x := range p {
			sum += math.Abs(x - q[i])
		}
		return sum
	case dataset.Chebyshev:
		return chebyshev(p, q)
	}
	return euclidean(p, q)
}

func chebyshev(p, q []float64) float64 {
	var largest float64
	for i, x := range p {
		largest = max(largest, math.Abs(x-q[i]))
	}
	return largest
}

// euclidean rounds each square, so that no machine fuses it with the sum and gets another last digit.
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

// bounds returns the least corner, then the greatest, of the box around one or more points.
func bounds(coords []float64, dim int) []float64 {
	box := append(append(make([]float64, 0, 2*dim), coords[:dim]...), coords[:dim]...)
	for ; len(coords) > 0; coords = coords[dim:] {
		for j, x := range coords[:dim] {
			if x < box[j] {
				box[j] = x
			} else if x > box[dim+j] {
				box[dim+j] = x
			}
		}
	}
	return box
}

// Lookup returns a function like Distance that serves a graph too, where a missing edge is +Inf.
func (s *Space) Lookup() func(i, j int) float64 {
	if s.data.Graph == nil {
		return s.Distance
	}
	lengths := make(map[[2]int32]float64, len(s.data.Graph.Edges))
	for _, e := range s.data.Graph.Edges {
		lengths[[2]int32{e.U, e.V}] = e.Length
	}
	return func(i, j int) float64 {
		if length, listed := lengths[[2]int32{int32(min(i, j)), int32(max(i, j))}]; listed || i == j {
			return length
		}
		return math.Inf(1)
	}
}
