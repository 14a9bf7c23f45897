package display

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"torsionscope/compute"
	"torsionscope/compute/dataset"
	"torsionscope/compute/geometry"
	"torsionscope/compute/progress"
	"torsionscope/plotting"
)

// DataName is the name of the data view in the plot command. It stands beside the views of the diagram, not among them.
const DataName = "data"

// CutOpenName is the name, in the plot command, of the data view with the space cut open.
const CutOpenName = "cut-open"

// Density is the name by which points are coloured by their distance to measure, unless a column has it.
const Density = "density"

// DataView says what the picture of the data shows.
type DataView struct {
	// Analysis may lack its diagram, which previews its steps without a complex.
	Analysis *compute.Analysis
	Scale    float64
	// Axes holds two or three coordinates, counted from 0, or is nil for principal components.
	Axes []int
	// Place, if set, takes the place of principal components while Axes is nil and the coordinates are as given.
	Place func(*dataset.Points) *geometry.Embedding
	// Colour names a column, Density or an Angle, or is empty.
	Colour  string
	CutOpen bool
	// PreferPolygon sets CutOpen in the picture of a list of facets, which has no shape of its own, if that makes a polygon of it.
	PreferPolygon bool
	// Cycles, if set, is that of the analysis, and saves repeating its reduction.
	Cycles *compute.Cycles
	// Preparation, if set, is that of the analysis, and saves measuring the density.
	Preparation *compute.Preparation
}

// DataPicture is a DataView that is ready to draw. Its Cloud lacks only a title, a cycle and a point of view.
type DataPicture struct {
	DataView
	Cloud plotting.Cloud
	// NoCut and NoAngle say why the space is not cut open, or not coloured by an angle, at this scale although that was asked for.
	NoCut, NoAngle error
	// Solid says that it is cut open into something that can be rotated.
	Solid bool
}

// NoVertices says what a thing that is made of simplices lacks in some data, in words that follow its name.
// It is nil if the data has vertices.
func NoVertices(data *dataset.Data) error {
	switch {
	case data.Has(dataset.Vertices):
		return nil
	case data.Has(dataset.ListedCells):
		return errors.New("needs simplices, and a chain complex has only cells and their boundaries")
	}
	return errors.New("needs the data, and only the diagram was read")
}

// Assemble does the slow work for the picture. It takes over what still holds from an earlier one, which may be zero.
func (v DataView) Assemble(ctx context.Context, earlier DataPicture, report progress.Func) (DataPicture, error) {
	a, cloud := v.Analysis, earlier.Cloud
	if err := NoVertices(a.Data); err != nil {
		return DataPicture{}, fmt.Errorf("the data view %w", err)
	}
	if a != earlier.Analysis {
		cloud.Analysis, cloud.Unfiltered = a, Unfiltered(a.Data, a.Settings)
	}
	moved := earlier.Analysis == nil || a.Data != earlier.Analysis.Data || Steps(a.Settings) != Steps(earlier.Analysis.Settings)
	if moved {
		cloud.Data = a.Prepared()
	}
	var err error
	if moved || !slices.Equal(v.Axes, earlier.Axes) || (v.Axes == nil) != (earlier.Axes == nil) {
		cloud.Embedding, err = v.embedding(ctx, cloud.Data, report)
	}
	if err == nil && (moved || v.Colour != earlier.Colour) {
		cloud.Colouring, err = v.colouring(ctx, report)
	}
	if err == nil && (a != earlier.Analysis || v.Scale != earlier.Scale) {
		cloud.Skeleton, err = v.skeleton(ctx, report)
	}
	if err != nil {
		return DataPicture{}, err
	}
	picture := earlier
	picture.DataView, picture.Cloud = v, cloud
	picture.followLoops(ctx, earlier.DataView, report)
	return picture, ctx.Err()
}

func (v DataView) embedding(ctx context.Context, data *dataset.Data, report progress.Func) (*geometry.Embedding, error) {
	if v.Place != nil && v.Axes == nil && data.Points == v.Analysis.Data.Points {
		return v.Place(data.Points), nil
	}
	return geometry.Embed(ctx, data, v.Axes, report)
}

func (v DataView) skeleton(ctx context.Context, report progress.Func) (*geometry.Skeleton, error) {
	switch a := v.Analysis; {
	case a.Diagram == nil:
		return nil, nil
	case onMesh(a.Data, a.Settings):
		return &geometry.Skeleton{Scale: v.Scale}, nil // the cloud draws every face, unthinned
	}
	return geometry.SkeletonAt(ctx, v.Analysis, v.Scale, report)
}

func (v DataView) colouring(ctx context.Context, report progress.Func) (*plotting.Colouring, error) {
	if _, isAngle := v.angle(); isAngle || v.Colour == "" {
		return nil, nil
	}
	a := v.Analysis
	column, err := a.Data.Column(v.Colour)
	if err != nil && strings.EqualFold(v.Colour, Density) {
		column, err = v.density(ctx, report)
	}
	if err != nil {
		return nil, fmt.Errorf("the points cannot be coloured: %w", err)
	}
	return plotting.NewColouring(column), nil
}

func (v DataView) density(ctx context.Context, report progress.Func) (_ dataset.Column, err error) {
	p := v.Preparation
	if p == nil {
		if p, err = compute.Prepare(ctx, v.Analysis.Data, v.Analysis.Settings, report); err != nil {
			return dataset.Column{}, err
		}
	}
	if p.Density == nil {
		return dataset.Column{}, errors.New("a density needs the distances between at least as many points as it has neighbours")
	}
	return dataset.Column{Name: "distance to measure", Numbers: p.Density}, nil
}
