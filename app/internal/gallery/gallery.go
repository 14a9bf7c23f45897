// Package gallery lists the examples. Each is generated and computed when it is opened.
package gallery

import (
	"context"
	"math"

	"torsionscope/assets"
	"torsionscope/compute"
	"torsionscope/compute/archive"
	"torsionscope/compute/geometry"
	"torsionscope/compute/shape"
	"torsionscope/plotting"
)

// Example is a shape with settings that show its homology.
type Example struct {
	// Title and Line are on its card, and Text names its explanation among the assets.
	Title, Line, Text string
	Shape             string
	Parameters        shape.Parameters
	Degree            int
	Threshold         float64
	// Scale is one at which the complex has the homology of the shape, and Shown is the degree to start at.
	// A Scale of 0 leaves it to be chosen.
	Scale float64
	Shown int
	// FixedSize and Noiseless say that the shape ignores its number of points, or its noise.
	FixedSize, Noiseless bool
}

// Examples returns the gallery, in order.
func Examples() []Example {
	none := math.Inf(1)
	points := func(n int) shape.Parameters { return shape.Parameters{Points: n, Seed: 1} }
	return []Example{
		{
			Title: "Klein bottle", Line: "H₁ = ℤ ⊕ ℤ/2", Text: "klein",
			Shape: "klein", Parameters: points(400), Degree: 2, Threshold: none, Scale: 0.98, Shown: 1,
		},
		{
			Title: "Projective plane", Line: "H₁ = ℤ/2", Text: "rp2",
			Shape: "rp2", Parameters: points(150), Degree: 2, Threshold: none, Scale: 0.6, Shown: 1,
		},
		{
			Title: "Circle", Line: "H₁ = ℤ", Text: "circle",
			Shape: "circle", Parameters: shape.Parameters{Points: 60, Noise: 0.06, Seed: 1}, Degree: 1, Threshold: none, Scale: 0.45, Shown: 1,
		},
		{
			Title: "Sphere", Line: "H₂ = ℤ", Text: "sphere",
			Shape: "sphere", Parameters: points(150), Degree: 2, Threshold: none, Scale: 0.6, Shown: 2,
		},
		{
			Title: "Torus", Line: "H₁ = ℤ²", Text: "torus",
			Shape: "torus", Parameters: points(400), Degree: 2, Threshold: none, Scale: 0.99, Shown: 1,
		},
		{
			Title: "Möbius band", Line: "H₁ = ℤ", Text: "moebius",
			Shape: "moebius", Parameters: points(200), Degree: 1, Threshold: none, Scale: 0.77, Shown: 1,
		},
		{
			Title: "Rotations, SO(3)", Line: "H₁ = ℤ/2, H₃ = ℤ", Text: "so3",
			Shape: "so3", Parameters: points(250), Degree: 3, Threshold: 2, Scale: 1.83, Shown: 1,
		},
		{
			Title: "Lens space L(3,1)", Line: "H₁ = ℤ/3", Text: "lens3",
			Shape: "lens:3", Parameters: points(300), Degree: 3, Threshold: 0.72, Scale: 0.58, Shown: 1,
		},
		{
			Title: "Lens space L(4,1)", Line: "H₁ = ℤ/4", Text: "lens4",
			Shape: "lens:4", Parameters: points(500), Degree: 3, Threshold: 0.55, Scale: 0.435, Shown: 1,
		},
		{
			Title: "Lens space L(5,1)", Line: "H₁ = ℤ/5", Text: "lens5",
			Shape: "lens:5", Parameters: points(700), Degree: 3, Threshold: 0.45, Scale: 0.38, Shown: 1,
		},
		{
			Title: "Seven points", Line: "𝔽₂ differs, no torsion", Text: "seven-points",
			Shape: "seven-points", Parameters: points(7), Degree: 2, Threshold: none, Scale: 3, Shown: 1, FixedSize: true,
		},
		{
			Title: "Corners of a cube", Line: "H₃ = ℤ", Text: "cube-corners",
			Shape: "cube-corners", Parameters: points(8), Degree: 3, Threshold: none, Scale: 1.5, Shown: 3, FixedSize: true,
		},
		{
			Title: "Random 2-complex", Line: "a burst of torsion", Text: "linial-meshulam",
			Shape: "linial-meshulam", Parameters: points(40), Degree: 2, Threshold: none, Scale: 675, Shown: 1, Noiseless: true,
		},
		{
			Title: "Random flag complex", Line: "H₁ gives way to H₂", Text: "flag",
			Shape: "flag", Parameters: points(40), Degree: 3, Threshold: none, Scale: 130, Shown: 1, Noiseless: true,
		},
		{
			Title: "Points in a cube", Line: "nothing but noise", Text: "cube",
			Shape: "cube", Parameters: points(500), Degree: 2, Threshold: 0.35, Scale: 0.34, Shown: 1,
		},
	}
}

// Settings returns s with the degree and the threshold of the example.
func (e Example) Settings(s compute.Settings) compute.Settings {
	s.Degree, s.Threshold = e.Degree, e.Threshold
	return s
}

// View returns the view with which the example opens.
func (e Example) View() archive.View {
	v := archive.View{Degree: &e.Shown}
	if e.Scale > 0 {
		v.Scale = &e.Scale
	}
	return v
}

// Explanation says what to look for.
func (e Example) Explanation() string { return assets.Text(e.Text) }

// Picture draws the example with its complex, without computing its homology.
func (e Example) Picture(ctx context.Context) (plotting.Cloud, error) {
	cloud := plotting.Cloud{Bare: true}
	var err error
	if cloud.Data, err = shape.Generate(ctx, e.Shape, e.Parameters, nil); err != nil {
		return cloud, err
	}
	if cloud.Embedding, err = geometry.Embed(ctx, cloud.Data, nil, nil); err != nil {
		return cloud, err
	}
	cloud.Skeleton, err = geometry.SkeletonAt(ctx, &compute.Analysis{Data: cloud.Data}, e.Scale, nil)
	return cloud, err
}
