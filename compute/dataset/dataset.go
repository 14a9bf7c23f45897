// Package dataset holds the inputs of an analysis: points, distances, a filtered complex or a chain complex.
// Values are immutable once built.
package dataset

import (
	"strconv"

	"torsionscope/compute/internal/notation"
)

// Data is one input. Exactly one of Points, Matrix, Graph, Complex and Chains is set, and Has says what it offers.
// Its vertices are numbered from 0 to Len()-1. A chain complex has none, and its cells stand in their place.
type Data struct {
	Points  *Points
	Matrix  *Matrix
	Graph   *Graph
	Complex *Complex
	Chains  *ChainComplex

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

// Feature is something that some kinds of data offer.
type Feature uint8

// The features.
const (
	Vertices     Feature = 1 << iota // all but a chain complex
	Coordinates                      // Points
	AllDistances                     // Points and a Matrix
	ListedEdges                      // a Graph
	ListedCells                      // a Complex and a chain complex
	Surface                          // Points with Faces
)

// content is what each kind of data answers for itself.
type content interface {
	size() int
	dimension() int
	features() Feature
	describe(count counter) string
	validate() error
}

// counter writes a number of things, such as "1 point".
type counter func(n int, one, many string) string

func (d *Data) content() content {
	switch {
	case d == nil:
	case d.Points != nil:
		return d.Points
	case d.Matrix != nil:
		return d.Matrix
	case d.Graph != nil:
		return d.Graph
	case d.Complex != nil:
		return d.Complex
	case d.Chains != nil:
		return d.Chains
	}
	return nothing{}
}

// nothing is the content of nil or empty data.
type nothing struct{}

func (nothing) size() int               { return 0 }
func (nothing) dimension() int          { return 0 }
func (nothing) features() Feature       { return 0 }
func (nothing) describe(counter) string { return "no data" }
func (nothing) validate() error         { return nil }

// Has reports whether the data offers any of some features, which are joined by |. Nil data offers none.
func (d *Data) Has(f Feature) bool {
	return d.content().features()&f != 0 || f&Surface != 0 && d != nil && len(d.Faces) > 0
}

// Len returns the number of vertices.
func (d *Data) Len() int { return d.content().size() }

// Dimension returns that of the largest simplex or cell that a complex or a mesh lists, and 0 for other data.
func (d *Data) Dimension() int {
	if d.Has(Surface) {
		return 2
	}
	return d.content().dimension()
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
	return d.content().describe(func(n int, one, many string) string {
		if n == 1 {
			return "1 " + one
		}
		return number(n) + " " + many
	})
}
