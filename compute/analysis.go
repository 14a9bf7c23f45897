package compute

import (
	"context"
	"errors"
	"math"
	"slices"
	"sync/atomic"
	"weak"

	"torsionscope/compute/dataset"
	"torsionscope/compute/diagram"
	"torsionscope/compute/internal/construction"
	"torsionscope/compute/internal/neighbour"
	"torsionscope/compute/internal/work"
	"torsionscope/compute/progress"
)

// Analysis is a data set with its diagram. It is immutable.
type Analysis struct {
	// Data is the input. It is nil if only a diagram was read.
	Data *dataset.Data
	// Sample is the vertices of Data that the diagram is of, ascending, or nil for all.
	Sample []int
	// CoveringRadius is the largest distance from a Kept vertex to the Sample.
	CoveringRadius float64
	Settings       Settings
	Diagram        *diagram.Diagram

	// Kept is the vertices of Data from which a subsample, if any, was taken: ascending, or nil for all.
	Kept []int
	// Interleaved says that there is a subsample, and that it meets the conditions under which it has a Margin.
	Interleaved bool
	// Density is that of the Preparation, if the filtration uses it.
	Density []float64

	// Engine names the method that made the chain complex, and GaveUp says why any that were tried before it did not.
	// They are not saved, and the answer does not depend on them.
	Engine string
	GaveUp []string

	// built is that complex, until its memory is reclaimed or Cycles takes it over.
	built weak.Pointer[builtComplex]
}

// Margin returns twice the covering radius of a subsample, if the Rips filtration and the triangle inequality hold.
// Torsion that lasts longer than that in the subsample is proved for all the kept points, and torsion that lasts longer
// in them shows in the subsample.
func (a *Analysis) Margin() (margin float64, known bool) { return 2 * a.CoveringRadius, a.Interleaved }

// Validate returns an error if the parts of an analysis that Analyse did not make contradict each other.
func (a *Analysis) Validate() error {
	if a.Data == nil {
		return nil
	}
	if err := a.Data.Validate(); err != nil {
		return err
	}
	if err := a.Settings.validate(a.Data); err != nil {
		return err
	}
	_, kept, _, err := a.Settings.transform(a.Data)
	within := func(part, whole []int) bool {
		if part == nil {
			return whole == nil
		}
		return len(part) > 0 && part[0] >= 0 && part[len(part)-1] < a.Data.Len() && slices.IsSorted(part) && dense(a.Data) == nil &&
			(whole == nil || !slices.ContainsFunc(part, func(v int) bool { _, found := slices.BinarySearch(whole, v); return !found }))
	}
	switch {
	case err != nil:
		return err
	case !within(a.Kept, kept) || !within(a.Sample, a.Kept) || a.Sample != nil && !a.kind().Distances:
		return errors.New("the sample is not a part of the data")
	case a.kind().Density && (len(a.Density) != a.Data.Len() || slices.ContainsFunc(neighbour.Select(a.Density, a.Kept), math.IsNaN)):
		return errors.New("the density is not one number for each point")
	}
	return nil
}

// Sampled returns the data that the diagram is of: the Sample, as it was prepared, with the original row numbers.
func (a *Analysis) Sampled() *dataset.Data {
	if a.Data == nil {
		return nil
	}
	return neighbour.Part(a.transformed(), a.Sample)
}

// Prepared returns the data to draw, as Preparation.Data does.
func (a *Analysis) Prepared() *dataset.Data {
	if a.Data == nil {
		return nil
	}
	return a.Settings.drawn(a.transformed())
}

// Skeleton returns edges and triangles of the complex at a scale, on the vertices of Data.
// If there are too many to draw, they are thinned.
func (a *Analysis) Skeleton(ctx context.Context, scale float64, report progress.Func) (edges [][2]int32, triangles [][3]int32, thinned bool, err error) {
	job := work.Start(ctx, 0, 0, report)
	defer job.Stop()
	c, err := a.construct(a.Sample)
	if err != nil {
		return nil, nil, false, err
	}
	s, err := c.Skeleton(job, scale)
	for i := range s.Edges {
		a.renumber(s.Edges[i][:])
	}
	for i := range s.Triangles {
		a.renumber(s.Triangles[i][:])
	}
	return s.Edges, s.Triangles, s.Thinned, err
}

// renumber turns vertices of the Sample into those of Data, which keeps their order.
func (a *Analysis) renumber(vertices []int32) {
	for i := 0; i < len(vertices) && a.Sample != nil; i++ {
		vertices[i] = int32(a.Sample[vertices[i]])
	}
}

// transformed returns Data in the coordinates that are measured. The settings of an analysis are valid.
func (a *Analysis) transformed() *dataset.Data {
	data, _, _, _ := a.Settings.transform(a.Data)
	return data
}

func (a *Analysis) kind() construction.Kind {
	kind, _ := construction.Find(a.Settings.Filtration, a.Data)
	return kind
}

// construct returns the filtration of some vertices of Data, or with nil of all. It numbers them from 0.
func (a *Analysis) construct(vertices []int) (construction.Construction, error) {
	s := a.Settings
	kind, err := construction.Find(s.Filtration, a.Data)
	if err != nil {
		return nil, err
	}
	return kind.New(construction.Input{
		Data: neighbour.Part(a.transformed(), vertices), Metric: s.Metric, Parameters: s.metricParameters(),
		Density: neighbour.Select(a.Density, vertices), Values: s.Values,
	})
}

// count returns the number of some vertices of Data, or with nil of all.
func (a *Analysis) count(vertices []int) int {
	if vertices == nil {
		return a.Data.Len()
	}
	return len(vertices)
}

// builtComplex is a filtration up to a degree. It serves the first that takes it, as it is not safe for concurrent use.
type builtComplex struct {
	construction.Filtered
	degree int
	taken  atomic.Bool
}
