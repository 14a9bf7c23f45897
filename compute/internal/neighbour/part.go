package neighbour

import (
	"slices"

	"torsionscope/compute/dataset"
)

// Part returns some vertices of points or a matrix, with their row numbers and labels. Nil stands for all.
func Part(data *dataset.Data, vertices []int) *dataset.Data {
	if vertices == nil {
		return data
	}
	part := &dataset.Data{Rows: make([]int, len(vertices)), Labels: Select(data.Labels, vertices), Axes: data.Axes}
	for i, v := range vertices {
		part.Rows[i] = data.Row(v)
	}
	if p := data.Points; p != nil {
		part.Points = &dataset.Points{Dim: p.Dim, Coords: make([]float64, 0, p.Dim*len(vertices))}
		for _, v := range vertices {
			part.Points.Coords = append(part.Points.Coords, p.At(v)...)
		}
		return part
	}
	part.Matrix = &dataset.Matrix{N: len(vertices), Lower: make([]float64, 0, len(vertices)*(len(vertices)-1)/2)}
	for i, v := range vertices {
		for _, u := range vertices[:i] {
			part.Matrix.Lower = append(part.Matrix.Lower, data.Matrix.At(v, u))
		}
	}
	return part
}

// Select returns the values of some vertices. Nil values stay nil, and nil vertices stand for all.
func Select[T int | float64 | string](values []T, vertices []int) []T {
	if values == nil || vertices == nil {
		return values
	}
	selected := make([]T, len(vertices))
	for i, v := range vertices {
		selected[i] = values[v]
	}
	return selected
}

// Numbers returns the position of each of n vertices among some of them, or -1.
func Numbers(n int, vertices []int) []int32 {
	numbers := slices.Repeat([]int32{-1}, n)
	for i, v := range vertices {
		numbers[v] = int32(i)
	}
	return numbers
}
