// Package construction holds the ways to filter a data set, one to a file. Nothing outside it needs to know which is in use.
package construction

import (
	"fmt"
	"slices"
	"strings"

	"torsionscope/compute/dataset"
	"torsionscope/compute/internal/cycle"
	"torsionscope/compute/internal/filtration"
	"torsionscope/compute/internal/graph"
	"torsionscope/compute/internal/metric"
	"torsionscope/compute/internal/rips"
	"torsionscope/compute/internal/work"
)

// Kind is a row of the table of filtrations.
type Kind struct {
	Name string
	// Caption names the filtration on a figure.
	Caption string
	// Validate returns an error unless the data can be filtered so. It completes "the … filtration".
	Validate func(*dataset.Data) error
	// Distances says that it is built on distances, so that a metric and the steps that choose points apply.
	// Otherwise it is built on values.
	Distances bool
	// Diameter says that a simplex enters at its diameter.
	Diameter bool
	// Density says that it needs the distance to measure.
	Density bool
	// Stable says that a subsample with covering radius r is interleaved with all the points, at 2r, in a metric.
	Stable bool
	New    func(Input) (Construction, error)
}

// Kinds is the table. The first that accepts a data set is its default.
var Kinds = []Kind{ripsKind, dtmKind, facesKind}

// Find returns the kind of a name, or with no name the default for the data.
func Find(name string, data *dataset.Data) (Kind, error) {
	i := slices.IndexFunc(Kinds, func(k Kind) bool { return k.Name == name || name == "" && k.Validate(data) == nil })
	if i < 0 {
		return Kind{}, fmt.Errorf("unknown filtration %q: the filtrations are %s", name, strings.Join(Names(), ", "))
	}
	if err := Kinds[i].Validate(data); err != nil {
		return Kind{}, fmt.Errorf("the %s filtration %w", name, err)
	}
	return Kinds[i], nil
}

// Names lists the kinds.
func Names() (names []string) {
	for _, k := range Kinds {
		names = append(names, k.Name)
	}
	return names
}

// Input is what a filtration is built from.
type Input struct {
	Data       *dataset.Data
	Metric     dataset.Metric
	Parameters metric.Parameters
	// Density is the distance to measure of each vertex, if the Kind needs it.
	Density []float64
	// Values names the column that gives each vertex its value, or is empty.
	Values string
}

// Construction is one filtration of one data set, with the vertices of that data.
type Construction interface {
	// Filtration builds it. A job that would not fit its budget is refused early, with work.ErrMemory.
	Filtration(job *work.Job, r Request) (Filtered, error)
	// EdgesAtLeast estimates from below how many edges must be found up to a scale, and ScaleWith is its inverse.
	// Simplices that the data lists do not count.
	EdgesAtLeast(scale float64) float64
	ScaleWith(edges float64) float64
	// Neighbourhood is where a loop may move that is born at birth and is alive at last.
	Neighbourhood(birth, last float64) cycle.Neighbourhood
	// Skeleton returns edges and triangles to draw at a scale.
	Skeleton(job *work.Job, scale float64) (Skeleton, error)
	// Present lists the vertices that have entered by a scale, ascending.
	Present(scale float64) []int
	// Part returns the filtration of some ascending vertices, which it numbers from 0.
	Part(vertices []int) Construction
	// Listed returns the simplices, if the data lists them, and otherwise nil.
	Listed() *dataset.Complex
	// Unit is that of the scales, or empty.
	Unit() string
}

// Request says how much of a filtration to build.
type Request struct {
	// Degree is the top homology degree, and Threshold the last scale.
	Degree    int
	Threshold float64
	// Fillings asks, from degree 2 on, for Maps that lift the dimension above the top degree too.
	Fillings bool
	// Memory is the budget against which the reduction is forecast, or 0.
	Memory int64

	// The rest never change the answer.
	// Engine, if set, names the one to use wherever it applies, whether or not it pays.
	Engine string
	Layout graph.Layout
	Rips   rips.Options
}

// Filtered is a filtration as it was built. Its Maps speak of the vertices of the data.
type Filtered struct {
	filtration.Complex
	filtration.Maps
	// Whole says that the threshold cuts nothing off.
	Whole bool
	// Engine names the one that built it. GaveUp says, for each that was tried before, why it did not.
	Engine string
	GaveUp []string
}
