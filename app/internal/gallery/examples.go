package gallery

import (
	"math"
	"slices"

	"torsionscope/compute/shape"
)

// Examples returns the gallery, in order.
func Examples() []Example {
	none := math.Inf(1)
	points := func(n int) shape.Parameters { return shape.Parameters{Points: n, Seed: 1} }
	return slices.Concat(
		section("Surfaces", []Example{
			{
				Title: "Klein bottle", Line: "H₁ = ℤ ⊕ ℤ/2", Text: "klein",
				Shape: "klein", Parameters: points(400), Degree: 2, Threshold: none, Scale: 0.98, Shown: 1, Place: asBottle,
			},
			{
				Title: "Projective plane", Line: "H₁ = ℤ/2", Text: "rp2",
				Shape: "rp2", Parameters: points(150), Degree: 2, Threshold: none, Scale: 0.6, Shown: 1,
			},
			{
				Title: "Torus", Line: "H₁ = ℤ²", Text: "torus",
				Shape: "torus", Parameters: points(400), Degree: 2, Threshold: none, Scale: 0.99, Shown: 1,
			},
			{
				Title: "Sphere", Line: "H₂ = ℤ", Text: "sphere",
				Shape: "sphere", Parameters: points(150), Degree: 2, Threshold: none, Scale: 0.6, Shown: 2,
			},
			{
				Title: "Möbius band", Line: "H₁ = ℤ", Text: "moebius",
				Shape: "moebius", Parameters: points(200), Degree: 1, Threshold: none, Scale: 0.77, OpensAtScale: true, Shown: 1,
			},
		}),
		section("Like measured data, but simulated", []Example{
			{
				Title: "Circle", Line: "H₁ = ℤ", Text: "circle",
				Shape: "circle", Parameters: shape.Parameters{Points: 60, Noise: 0.06, Seed: 1}, Degree: 1, Threshold: none, Scale: 0.45, Shown: 1,
			},
			{
				Title: "Among outliers", Line: "a Klein bottle, by density", Text: "klein-outliers",
				Shape: "klein-outliers", Parameters: points(2000), Degree: 1, Threshold: none, Scale: 1, Shown: 1,
				Steps: map[string]string{"densest": "0.55"},
			},
			{
				Title: "Cyclo-octane", Line: "a Klein bottle of shapes", Text: "cyclooctane",
				Shape: "cyclooctane", Parameters: points(6000), Degree: 1, Threshold: none, Scale: 0.8, Shown: 1, Colour: "part",
				Steps: map[string]string{"rows": "part=klein", "subsample": "800"},
			},
			{
				Title: "Crystal orientations", Line: "torsion from symmetry", Text: "orientations",
				Shape: "orientations:", Parameters: points(500), Degree: 1, Threshold: none, Scale: 20, Shown: 1,
				Steps: map[string]string{"metric": "orientation", "symmetry": "432", "angles": "degrees"},
			},
			{
				Title: "Two tones", Line: "a torus of delays", Text: "signal",
				Shape: "signal", Parameters: points(600), Degree: 2, Threshold: 2, Scale: 1, Shown: 1,
				Steps: map[string]string{"delay": "4,3"},
			},
		}),
		section("Three dimensions", []Example{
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
				Title: "Corners of a cube", Line: "H₃ = ℤ", Text: "cube-corners",
				Shape: "cube-corners", Parameters: points(8), Degree: 3, Threshold: none, Scale: 1.5, Shown: 3, FixedSize: true,
			},
		}),
		section("Same groups, different spaces", []Example{
			{
				Title: "Plane and circle", Line: "the Klein bottle's groups", Text: "rp2-wedge-circle",
				Shape: "rp2-wedge-circle", Parameters: points(200), Degree: 3, Threshold: 1, Scale: 0.7, Shown: 1,
			},
			{
				Title: "Sphere and circles", Line: "the torus's groups", Text: "sphere-wedge-circles",
				Shape: "sphere-wedge-circles", Parameters: points(200), Degree: 2, Threshold: none, Scale: 0.7, Shown: 1,
			},
			{
				Title: "Lens space L(5,2)", Line: "the groups of L(5,1)", Text: "lens5-2",
				Shape: "lens:5,2", Parameters: points(700), Degree: 3, Threshold: 0.45, Scale: 0.38, Shown: 1,
			},
			{
				Title: "3-sphere", Line: "H₃ = ℤ, and π₁ = 1", Text: "sphere3",
				Shape: "sphere", Parameters: shape.Parameters{Points: 200, Seed: 1, Dimension: 4}, Degree: 3, Threshold: 1.2, Scale: 1, Shown: 3,
			},
			{
				Title: "Poincaré sphere", Line: "the 3-sphere's groups", Text: "poincare",
				Shape: "orientations:532", Parameters: points(400), Degree: 3, Threshold: 22, Scale: 19, Shown: 3,
				Steps: map[string]string{"metric": "orientation", "symmetry": "532", "angles": "degrees"},
			},
		}),
		section("To cut open", []Example{
			{
				Title: "Two handles", Line: "an octagon, with H₁ = ℤ⁴", Text: "genus2",
				Shape: "genus:2", Parameters: points(800), Degree: 2, Threshold: 2, Scale: 1, Shown: 1,
			},
			{
				Title: "Moore space", Line: "a disc, with H₁ = ℤ/3", Text: "moore3",
				Shape: "moore:3", Parameters: points(450), Degree: 3, Threshold: 0.7, Scale: 0.55, Shown: 1,
			},
		}),
		section("Small complexes", []Example{
			{
				Title: "Six vertices", Line: "ℝP², with H₁ = ℤ/2", Text: "rp2-6",
				Shape: "rp2-6", Parameters: points(6), Degree: 2, Threshold: none, Shown: 1, FixedSize: true, Noiseless: true,
			},
			{
				Title: "Matchings of K₇", Line: "H₁ = ℤ/3", Text: "matching",
				Shape: "matching:7", Degree: 2, Threshold: none, Shown: 1, FixedSize: true, Noiseless: true,
			},
			{
				Title: "5 × 5 chessboard", Line: "H₂ = ℤ/3", Text: "chessboard",
				Shape: "chessboard:5x5", Degree: 4, Threshold: none, Shown: 2, FixedSize: true, Noiseless: true,
			},
			{
				Title: "Seven points", Line: "𝔽₂ differs, no torsion", Text: "seven-points",
				Shape: "seven-points", Parameters: points(7), Degree: 2, Threshold: none, Scale: 3, OpensAtScale: true, Shown: 1, FixedSize: true,
			},
		}),
		section("Random", []Example{
			{
				Title: "Random 2-complex", Line: "a burst of torsion", Text: "linial-meshulam",
				Shape: "linial-meshulam", Parameters: points(40), Degree: 2, Threshold: none, Scale: 675, OpensAtScale: true, Shown: 1, Noiseless: true,
			},
			{
				Title: "Random flag complex", Line: "H₁ gives way to H₂", Text: "flag",
				Shape: "flag", Parameters: points(40), Degree: 3, Threshold: none, Scale: 130, OpensAtScale: true, Shown: 1, Noiseless: true,
				Panel: "betti", Together: []int{1, 2, 3},
			},
			{
				Title: "Points in a cube", Line: "nothing but noise", Text: "cube",
				Shape: "cube", Parameters: points(500), Degree: 2, Threshold: 0.35, Scale: 0.34, Shown: 1,
			},
		}),
	)
}

func section(heading string, examples []Example) []Example {
	for i := range examples {
		examples[i].Section = heading
	}
	return examples
}
