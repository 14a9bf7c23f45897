package geometry

import (
	"context"

	"torsionscope/compute"
	"torsionscope/compute/progress"
)

// Skeleton holds edges and triangles of the complex at one Scale, on the vertices of an analysis's Data.
type Skeleton struct {
	Scale     float64
	Edges     [][2]int32
	Triangles [][3]int32
	// Thinned says that there are too many, and these are a selection.
	Thinned bool
}

// SkeletonAt returns the skeleton of the complex of a, which has data, at a scale.
func SkeletonAt(ctx context.Context, a *compute.Analysis, scale float64, report progress.Func) (*Skeleton, error) {
	edges, triangles, thinned, err := a.Skeleton(ctx, scale, report)
	if err != nil {
		return nil, err
	}
	return &Skeleton{scale, edges, triangles, thinned}, nil
}
