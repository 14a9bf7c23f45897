// Package sketch is a set of points in the plane that is edited by hand.
package sketch

import (
	"math"
	"slices"

	"torsionscope/compute/dataset"
)

// Sketch is empty as the zero value. Its states are never changed in place, so they can be shared.
type Sketch struct {
	points, saved [][3]float64
}

// Of returns the sketch of some points in the plane that are in a file.
func Of(data *dataset.Data) (s Sketch) {
	s.MarkSaved(data)
	s.points = s.saved
	return s
}

// Points returns the positions, whose third coordinate is 0.
func (s *Sketch) Points() [][3]float64 { return s.points }

// Data returns the points as a data set.
func (s *Sketch) Data() *dataset.Data {
	points := &dataset.Points{Dim: 2}
	for _, p := range s.points {
		points.Coords = append(points.Coords, p[0], p[1])
	}
	return &dataset.Data{Points: points}
}

// rounded keeps coordinates short when they are saved.
func rounded(x, y float64) [3]float64 {
	return [3]float64{math.Round(1000*x) / 1000, math.Round(1000*y) / 1000}
}

// SetPoints goes back to what Points returned earlier.
func (s *Sketch) SetPoints(points [][3]float64) { s.points = points }

// Add adds a point.
func (s *Sketch) Add(x, y float64) {
	s.points = append(slices.Clone(s.points), rounded(x, y))
}

// Move moves point i.
func (s *Sketch) Move(i int, x, y float64) {
	s.points = slices.Clone(s.points)
	s.points[i] = rounded(x, y)
}

// Delete removes point i.
func (s *Sketch) Delete(i int) {
	s.points = slices.Concat(s.points[:i], s.points[i+1:])
}

// DeleteNearest removes the point that is nearest to a place, if there is any.
func (s *Sketch) DeleteNearest(x, y float64) {
	var distances []float64
	for _, p := range s.points {
		distances = append(distances, math.Hypot(p[0]-x, p[1]-y))
	}
	if distances != nil {
		s.Delete(slices.Index(distances, slices.Min(distances)))
	}
}

// MarkSaved records that a data set which Data returned is now in a file.
func (s *Sketch) MarkSaved(data *dataset.Data) {
	s.saved = nil
	for v := range data.Len() {
		s.saved = append(s.saved, [3]float64{data.Points.At(v)[0], data.Points.At(v)[1]})
	}
}

// Unsaved reports whether closing the sketch would lose points.
func (s *Sketch) Unsaved() bool { return len(s.points) > 0 && !slices.Equal(s.points, s.saved) }
