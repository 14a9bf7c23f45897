package compute

import (
	"slices"

	"torsionscope/compute/dataset"
	"torsionscope/compute/internal/collapse"
	"torsionscope/compute/internal/explicit"
	"torsionscope/compute/internal/filtration"
	"torsionscope/compute/internal/graph"
	"torsionscope/compute/internal/neighbour"
	"torsionscope/compute/internal/reduction"
	"torsionscope/compute/internal/rips"
	"torsionscope/compute/internal/work"
)

// tuning overrides choices that must not change the answer, so that tests can show that they do not.
type tuning struct {
	layout    graph.Layout
	rips      rips.Options
	reduction reduction.Options
}

// filtered is the filtration of an analysis.
type filtered struct {
	filtration.Filtration
	order []int32 // the vertex of the sample that each vertex of the filtration is, or nil if they agree
	whole bool    // the threshold cuts nothing off
}

func (a *Analysis) filter(job *work.Job, t tuning) (filtered, error) {
	s, data := a.Settings, a.Sampled()
	if c := data.Complex; c != nil {
		f, err := explicit.New(job, c, s.Degree+1, s.Threshold)
		cut := slices.ContainsFunc(c.Simplices, func(x dataset.Simplex) bool { return x.Value > s.Threshold })
		return filtered{Filtration: f, whole: !cut}, err
	}
	space, err := neighbour.NewSpace(data, s.Metric)
	if err != nil {
		return filtered{}, err
	}
	// Finding the reach can take long, so a bound on it is tried first.
	if err := reserveEdges(job, space, min(s.Threshold, space.ReachAtLeast())); err != nil {
		return filtered{}, err
	}
	scale, whole, err := space.Reach(job, s.Threshold)
	if err != nil {
		return filtered{}, err
	}
	if err := reserveEdges(job, space, scale); err != nil {
		return filtered{}, err
	}
	if err := a.forecast(job, space, scale); err != nil {
		return filtered{}, err
	}
	parts, order, err := space.Edges(job, scale)
	if err != nil {
		return filtered{}, err
	}
	edges, err := graph.Sort(job, parts)
	if err != nil {
		return filtered{}, err
	}
	g, err := graph.New(job, data.Len(), edges, t.layout)
	if err != nil {
		return filtered{}, err
	}
	if s.Collapse == CollapseOn || s.Collapse == CollapseAuto && collapse.Pays(job, g, edges, s.Degree) {
		if edges, err = collapse.Edges(job, g, edges); err != nil {
			return filtered{}, err
		}
		if g, err = graph.New(job, data.Len(), edges, t.layout); err != nil {
			return filtered{}, err
		}
	}
	f, err := rips.New(job, g, edges, s.Degree+1, t.rips)
	return filtered{f, order, whole}, err
}
