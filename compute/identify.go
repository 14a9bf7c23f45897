package compute

import (
	"cmp"
	"context"
	"math"
	"slices"

	"torsionscope/compute/dataset"
	"torsionscope/compute/internal/construction"
	"torsionscope/compute/internal/loops"
	"torsionscope/compute/internal/work"
	"torsionscope/compute/progress"
	"torsionscope/compute/space"
)

// mostComponents is the number that Identify describes.
const mostComponents = 32

// Identify returns the invariants of the complex at a scale, up to a degree of 1 or more, and the names of the spaces that
// have them. The degree may be above that of the analysis. Where points or a matrix have too many edges at that scale, it
// looks at a subsample, and says so.
func (a *Analysis) Identify(ctx context.Context, scale float64, degree int, report progress.Func) (*space.Space, error) {
	degree = max(degree, 1)
	c, err := a.constructAt(scale, degree)
	if err != nil {
		return nil, err
	}
	job := work.Start(ctx, a.Settings.Threads, a.Settings.Memory, report)
	defer job.Stop()
	thin, err := a.thinned(job, c, scale, degree)
	if err == nil && thin != a {
		c, err = thin.construct(thin.Sample)
	}
	if err != nil {
		return nil, err
	}
	s, err := thin.identify(job, c, scale, degree)
	return s, a.refusing(err, scale, degree)
}

// thinned returns the analysis, without its diagram, of a subsample whose edges at a scale take seconds at most.
// It returns a if that will do, or if its data has no subsamples.
func (a *Analysis) thinned(job *work.Job, c construction.Construction, scale float64, degree int) (*Analysis, error) {
	most := []float64{400_000, 300_000, 100_000}[min(degree, 3)-1]
	edges := c.EdgesAtLeast(scale)
	if edges <= most || subsampleSetting.Applies(a.Settings, a.Data) != nil {
		return a, nil
	}
	thin := *a
	thin.Diagram, thin.Settings.Sampling = nil, ""
	thin.Settings.Subsample = max(int(roundedDown(float64(a.count(a.Sample))*math.Sqrt(most/edges))), 1)
	return &thin, thin.subsample(job)
}

func (a *Analysis) identify(job *work.Job, c construction.Construction, scale float64, degree int) (*space.Space, error) {
	n, last := a.count(a.Sample), min(scale, math.MaxFloat64)
	s := &space.Space{Scale: scale, Unit: c.Unit(), Degree: degree, Vertices: n, All: a.count(a.Kept)}
	if listed := c.Listed(); listed != nil {
		s.Complete = !slices.ContainsFunc(listed.Simplices, func(x dataset.Simplex) bool { return len(x.Vertices) > degree+1 && x.Value <= scale })
	}
	skeleton, err := loops.NewSkeleton(job, n, c.Neighbourhood(last, last))
	if err != nil {
		return nil, err
	}
	components := slices.DeleteFunc(loops.Components(skeleton.Arcs), func(vertices []int32) bool { return len(vertices) == 1 })
	slices.SortStableFunc(components, func(v, w []int32) int { return len(w) - len(v) })
	s.Points, s.Others = len(c.Present(scale))-len(slices.Concat(components...)), max(len(components)-mostComponents, 0)
	for _, vertices := range components[:len(components)-s.Others] {
		part := component{analysis: a, job: job, construction: c, skeleton: skeleton, space: s}
		for _, v := range slices.Sorted(slices.Values(vertices)) {
			part.vertices = append(part.vertices, int(v))
		}
		if len(vertices) < n {
			part.construction = c.Part(part.vertices)
			if part.skeleton, err = loops.NewSkeleton(job, len(vertices), part.construction.Neighbourhood(last, last)); err != nil {
				return nil, err
			}
		}
		if err := part.describe(); err != nil {
			return nil, err
		}
		s.Components = append(s.Components, part.Component)
	}
	return s, job.Err()
}

// SteadyScale returns the middle of the longest stretch of scales over which the complex is connected, and its groups stay
// the same and are not a point's. That is +Inf if the stretch has no end. It returns false if there is none.
func (a *Analysis) SteadyScale() (scale float64, found bool) {
	d := a.Diagram
	type change struct {
		scale               float64
		components, classes int
	}
	changes := []change{{scale: d.Threshold}}
	for k, degree := range d.Degrees {
		for _, bar := range degree.Bars {
			components := 1 - min(k, 1)
			changes = append(changes, change{bar.Birth, components, 1}, change{min(bar.Death, d.Threshold), -components, -1})
		}
		for _, spell := range d.Spells(k) {
			changes = append(changes, change{scale: spell.From}, change{scale: min(spell.To, d.Threshold)})
		}
	}
	slices.SortFunc(changes, func(c, e change) int { return cmp.Compare(c.scale, e.scale) })
	components, classes, longest := 0, 0, 0.0
	for i, c := range changes[:len(changes)-1] {
		components, classes = components+c.components, classes+c.classes
		if length := changes[i+1].scale - c.scale; length > longest && components == 1 && classes > 1 {
			scale, longest = c.scale+length/2, length
		}
	}
	return scale, longest > 0
}
