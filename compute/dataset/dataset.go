// Package dataset holds the inputs of an analysis: points, distances or a filtered complex.
// Values are immutable once built.
package dataset

import (
	"slices"
	"strconv"

	"torsionscope/compute/internal/notation"
)

// Data is one input. Exactly one of Points, Matrix, Graph and Complex is set.
// Its vertices are numbered from 0 to Len()-1.
type Data struct {
	Points  *Points
	Matrix  *Matrix
	Graph   *Graph
	Complex *Complex

	// Rows gives the number by which the source knows each vertex. Nil means 1, 2, 3, ….
	Rows []int
	// Labels, if not nil, gives a text for each vertex.
	Labels []string
	// Axes, if not nil, names each coordinate of the Points.
	Axes []string
	// Columns holds the columns of the source that are not coordinates.
	Columns []Column
	// Faces holds the triangles of a mesh on the Points, each on three distinct vertices.
	Faces [][3]int32
}

// Points is a cloud in ℝ^Dim, with Dim ≥ 1. Coords holds finite coordinates, point after point.
type Points struct {
	Dim    int
	Coords []float64
}

// Len returns the number of points.
func (p *Points) Len() int { return len(p.Coords) / p.Dim }

// At returns the coordinates of point i.
func (p *Points) At(i int) []float64 { return p.Coords[i*p.Dim : (i+1)*p.Dim] }

// Matrix holds the distances between N vertices. They need not be a metric.
// Lower is d10, d20, d21, …; no entry is negative, and +Inf means that there is no edge.
type Matrix struct {
	N     int
	Lower []float64
}

// At returns the distance between vertices i and j.
func (m *Matrix) At(i, j int) float64 {
	if i == j {
		return 0
	}
	i, j = max(i, j), min(i, j)
	return m.Lower[i*(i-1)/2+j]
}

// Edge joins the vertices U < V at a finite Length ≥ 0.
type Edge struct {
	U, V   int32
	Length float64
}

// Graph is a sparse distance matrix on N vertices. No pair is listed twice, and an unlisted pair has no edge.
type Graph struct {
	N     int
	Edges []Edge
}

// Simplex has ascending Vertices and enters the filtration at a finite Value.
type Simplex struct {
	Vertices []int32
	Value    float64
}

// Complex is a filtered simplicial complex on N vertices. Simplices lists each simplex once, the vertices too,
// in any order. Every face of a listed simplex is listed, at no later value.
type Complex struct {
	N         int
	Simplices []Simplex
}

// Len returns the number of vertices.
func (d *Data) Len() int {
	switch {
	case d.Points != nil:
		return d.Points.Len()
	case d.Matrix != nil:
		return d.Matrix.N
	case d.Graph != nil:
		return d.Graph.N
	case d.Complex != nil:
		return d.Complex.N
	}
	return 0
}

// Dimension returns that of the largest simplex that a complex or a mesh lists, and 0 for other data.
func (d *Data) Dimension() (dimension int) {
	if len(d.Faces) > 0 {
		return 2
	}
	if d.Complex != nil {
		for _, s := range d.Complex.Simplices {
			dimension = max(dimension, len(s.Vertices)-1)
		}
	}
	return dimension
}

// Row returns the number by which the source knows vertex v.
func (d *Data) Row(v int) int {
	if d.Rows == nil {
		return v + 1
	}
	return d.Rows[v]
}

// String describes the data in a few words, such as "300 points in ℝ⁴".
func (d *Data) String() string { return d.describe(strconv.Itoa) }

// Caption is String with commas between thousands.
func (d *Data) Caption() string { return d.describe(notation.Grouped) }

func (d *Data) describe(number func(int) string) string {
	count := func(n int, one, many string) string {
		if n == 1 {
			return "1 " + one
		}
		return number(n) + " " + many
	}
	points := count(d.Len(), "point", "points")
	switch {
	case d.Points != nil:
		return points + " in ℝ" + notation.Superscript(d.Points.Dim)
	case d.Matrix != nil:
		return "a distance matrix on " + points
	case d.Graph != nil:
		return count(len(d.Graph.Edges), "distance", "distances") + " between " + points
	case d.Complex != nil:
		kind := "a complex of "
		if slices.ContainsFunc(d.Complex.Simplices, func(s Simplex) bool { return s.Value != 0 }) {
			kind = "a filtered complex of "
		}
		return kind + count(len(d.Complex.Simplices), "simplex", "simplices") +
			" on " + count(d.Len(), "vertex", "vertices")
	}
	return "no data"
}
