// Package metric holds the ways to measure the distance between two points, one to a file.
//
// Products are rounded by a conversion before they are added, so that no machine fuses the two.
package metric

import "fmt"

// Kind is a row of the table of metrics.
type Kind struct {
	Name string
	// Unit is that of the distances, if they are angles.
	Unit string
	// Triangle says that the triangle inequality holds.
	Triangle bool
	// Fixed says that the coordinates have a meaning that scaling or shifting them would destroy.
	Fixed bool
	new   func(dim int, p Parameters) (Metric, error)
}

// Kinds is indexed by dataset.Metric, so a new row goes at the end.
var Kinds = []Kind{
	{Name: "euclidean", Triangle: true, new: norm(euclidean, func(chord float64) float64 { return chord })},
	{Name: "manhattan", Triangle: true, new: norm(manhattan, nil)},
	{Name: "chebyshev", Triangle: true, new: norm(chebyshev, nil)},
	{Name: "angular", Unit: "rad", Triangle: true, new: newAngular},
	{Name: "projective", Unit: "rad", Triangle: true, new: newProjective},
	{Name: "periodic", Triangle: true, Fixed: true, new: newPeriodic},
	{Name: "correlation", new: newCorrelation},
	{Name: "orientation", Unit: "°", Triangle: true, Fixed: true, new: newOrientation},
}

// Parameters are those of the metrics that take any.
type Parameters struct {
	Period           []float64
	Symmetry, Angles string
}

// Metric measures points of one dimension.
type Metric struct {
	Kind
	// Place, if set, writes a point in the Dim coordinates that Between takes. Its error completes "the point in row 3".
	Place func(dst, p []float64) error
	Dim   int
	// Between gives the same bits for its arguments in either order.
	Between func(p, q []float64) float64
	// AtLeast bounds from below the distance between placed points that differ by at least p − q along each axis.
	// If it is nil, the triangle inequality must hold.
	AtLeast func(p, q []float64) float64
	// AtMost, if set, bounds from above the distance between placed points that differ by at most p − q along each axis.
	AtMost func(p, q []float64) float64
	// OfChord is set if the distance grows with the Euclidean one between the placed points, and depends on nothing else.
	// It gives the one from the other, to about eight digits.
	OfChord func(chord float64) float64
	// Drawn, if set, gives the position at which a placed point is best drawn.
	Drawn func(p []float64) []float64
}

// New returns the metric in a row of Kinds, for points of a dimension.
func New(row, dim int, p Parameters) (Metric, error) {
	if row < 0 || row >= len(Kinds) {
		return Metric{}, fmt.Errorf("unknown metric %d", row)
	}
	m, err := Kinds[row].new(dim, p)
	m.Kind = Kinds[row]
	return m, err
}
