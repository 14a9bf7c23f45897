// Package neighbour measures distances in a data set, and finds the pairs that are near.
//
// It searches a k-d tree, unless the points have too many coordinates for that. Then all distances are measured once,
// 16 at a time with AVX2 or its portable twin, and each is kept to three digits in two bytes. Those decide nearly every
// comparison, and the exact float64 decides the rest.
package neighbour

import (
	"errors"
	"fmt"
	"math"

	"torsionscope/compute/dataset"
	"torsionscope/compute/internal/graph"
	"torsionscope/compute/internal/metric"
)

// Space gives the distances between the vertices of points, a matrix or a graph.
type Space struct {
	// Exactly one of points, matrix and graph is set. The points are as the metric places them.
	points *dataset.Points
	matrix *dataset.Matrix
	graph  *dataset.Graph
	metric metric.Metric
	// weights, if set, lengthen the edges at each vertex.
	weights []float64
}

// NewSpace prepares data, which is not a complex, for measuring. The metric matters only for points.
func NewSpace(data *dataset.Data, kind dataset.Metric, parameters metric.Parameters) (*Space, error) {
	s := &Space{points: data.Points, matrix: data.Matrix, graph: data.Graph}
	if s.points == nil {
		return s, nil
	}
	var err error
	if s.metric, err = metric.New(int(kind), s.points.Dim, parameters); err != nil {
		return nil, err
	}
	dim := s.metric.Dim
	if s.metric.Place == nil {
		if b := bounds(make([]float64, 2*dim), s.points.Coords, dim); !(s.metric.Between(b[:dim], b[dim:]) <= math.MaxFloat64) {
			return nil, errors.New("the points are so far apart that their distances overflow float64: scale them down")
		}
		return s, nil
	}
	s.points = &dataset.Points{Dim: dim, Coords: make([]float64, dim*data.Len())}
	for v := range data.Len() {
		if err := s.metric.Place(s.points.At(v), data.Points.At(v)); err != nil {
			return nil, fmt.Errorf("under the %v metric, the point in row %d %w", kind, data.Row(v), err)
		}
	}
	return s, nil
}

// Weighted returns points or a matrix in which the edge xy has the length max(2f(x), 2f(y), d(x, y) + f(x) + f(y)).
func (s *Space) Weighted(f []float64) *Space {
	weighted := *s
	weighted.weights = f
	return &weighted
}

// Part returns the space of some vertices, in the order given.
func (s *Space) Part(vertices []int) *Space {
	if s.Sparse() {
		part, numbers := &dataset.Graph{N: len(vertices)}, Numbers(s.Len(), vertices)
		for _, e := range s.graph.Edges {
			if u, v := numbers[e.U], numbers[e.V]; min(u, v) >= 0 {
				part.Edges = append(part.Edges, graph.Join(u, v, e.Length))
			}
		}
		return &Space{graph: part}
	}
	data := Part(&dataset.Data{Points: s.points, Matrix: s.matrix}, vertices)
	return &Space{points: data.Points, matrix: data.Matrix, metric: s.metric, weights: Select(s.weights, vertices)}
}

// Len returns the number of vertices.
func (s *Space) Len() int {
	switch {
	case s.points != nil:
		return s.points.Len()
	case s.matrix != nil:
		return s.matrix.N
	}
	return s.graph.N
}

// Sparse reports whether the space is a graph, which has no Distance.
func (s *Space) Sparse() bool { return s.graph != nil }

// Unit returns that of the distances, if they are angles.
func (s *Space) Unit() string { return s.metric.Unit }

// Triangle reports whether the triangle inequality is known to hold.
func (s *Space) Triangle() bool { return s.metric.Triangle && s.weights == nil }

// Distance returns the distance between two vertices of points or a matrix.
func (s *Space) Distance(i, j int) float64 {
	if s.points == nil {
		return s.weigh(s.matrix.At(i, j), i, j)
	}
	return s.weigh(s.metric.Between(s.points.At(i), s.points.At(j)), i, j)
}

func (s *Space) weigh(d float64, i, j int) float64 {
	if s.weights == nil {
		return d
	}
	return weighed(d, s.weights[i], s.weights[j])
}

func weighed(d, f, g float64) float64 { return max(2*f, 2*g, d+(f+g)) }

// Lookup returns a function like Distance that serves a graph too, where a missing edge is +Inf.
func (s *Space) Lookup() func(i, j int) float64 {
	if s.graph == nil {
		return s.Distance
	}
	lengths := make(map[[2]int32]float64, len(s.graph.Edges))
	for _, e := range s.graph.Edges {
		lengths[[2]int32{e.U, e.V}] = e.Length
	}
	return func(i, j int) float64 {
		if length, listed := lengths[[2]int32{int32(min(i, j)), int32(max(i, j))}]; listed || i == j {
			return length
		}
		return math.Inf(1)
	}
}
