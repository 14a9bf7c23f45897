package workspace

import (
	"context"
	"math"

	"torsionscope/app/internal/display"
	"torsionscope/app/internal/source"
	"torsionscope/app/internal/window/state"
	"torsionscope/compute"
	"torsionscope/compute/archive"
	"torsionscope/compute/dataset"
	"torsionscope/compute/geometry"
	"torsionscope/compute/input"
	"torsionscope/plotting"
)

// thumbnail draws what a file is under a candidate: its bars, its complex, or its points as their metric places them.
func thumbnail(ctx context.Context, c input.Candidate, r source.Request) (plotting.Figure, error) {
	r, err := r.With(c.Changes...)
	if err != nil {
		return nil, err
	}
	if c.Bars != nil {
		a, err := archive.FromBars(ctx, c.Bars, r.Settings)
		if err != nil {
			return nil, err
		}
		view := display.Of(&archive.Document{Analysis: a})
		figure := view.View.Figure(view.Scene(view.Sheet(a), ""))
		return plotting.Styled{Figure: figure, Style: plotting.Style{NoTitle: true, NoSubtitle: true, NoLegend: true}}, nil
	}
	if err := display.NoVertices(c.Data); err != nil {
		return nil, err
	}
	// An analysis without a diagram is enough to draw.
	a := &compute.Analysis{Data: c.Data, Settings: state.Fitted(r.Settings, c.Data)}
	cloud := plotting.Cloud{Data: a.Prepared(), Bare: true}
	if cloud.Embedding, err = geometry.Embed(ctx, cloud.Data, nil, nil); err == nil && !c.Data.Has(dataset.AllDistances) {
		cloud.Skeleton, err = geometry.SkeletonAt(ctx, a, math.MaxFloat64, nil)
	}
	return cloud, err
}
