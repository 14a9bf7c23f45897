package compute

import "torsionscope/compute/dataset"

// selection is what a step of preparation takes and gives: data with all its vertices, and those that still count.
type selection struct {
	data *dataset.Data
	kept []int // ascending, or nil for all
}

// vertices lists those that are kept.
func (s selection) vertices() []int { return orAll(s.kept, s.data) }

// orAll returns some vertices of data, or for nil all of them.
func orAll(vertices []int, data *dataset.Data) []int {
	if vertices == nil {
		vertices = make([]int, data.Len())
		for v := range vertices {
			vertices[v] = v
		}
	}
	return vertices
}

// withPoints returns data with other coordinates.
func withPoints(data *dataset.Data, points *dataset.Points, axes []string) *dataset.Data {
	moved := *data
	moved.Points, moved.Axes = points, axes
	return &moved
}
