package display

import (
	"context"
	"errors"
	"slices"

	"torsionscope/compute"
	"torsionscope/compute/geometry"
	"torsionscope/compute/progress"
	"torsionscope/plotting"
)

// DataName is the name of the data view in the plot command. It stands beside the views of the diagram, not among them.
const DataName = "data"

// DataView says what the picture of the data shows.
type DataView struct {
	Analysis *compute.Analysis
	Scale    float64
	// Axes holds two or three coordinates, counted from 0, or is nil for principal components.
	Axes []int
}

// DataPicture is a DataView that is ready to draw. Its Cloud lacks only a title, a cycle and a point of view.
type DataPicture struct {
	DataView
	Cloud plotting.Cloud
}

// Assemble does the slow work for the picture. It takes over what still holds from an earlier one, which may be zero.
func (v DataView) Assemble(ctx context.Context, earlier DataPicture, report progress.Func) (DataPicture, error) {
	a := v.Analysis
	if a.Data == nil {
		return DataPicture{}, errors.New("the data view needs the data, and only the diagram was read")
	}
	cloud := plotting.Cloud{Data: a.Data, Sampled: len(a.Sample), Embedding: earlier.Cloud.Embedding, Skeleton: earlier.Cloud.Skeleton}
	var err error
	if cloud.Data != earlier.Cloud.Data || !slices.Equal(v.Axes, earlier.Axes) {
		cloud.Embedding, err = geometry.Embed(ctx, cloud.Data, v.Axes, report)
	}
	if err == nil && (a != earlier.Analysis || v.Scale != earlier.Scale) {
		cloud.Skeleton, err = geometry.SkeletonAt(ctx, a, v.Scale, report)
	}
	return DataPicture{v, cloud}, err
}
