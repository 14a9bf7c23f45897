package shape

import "torsionscope/compute/dataset"

// sevenPoints is a heptagon that, at scale 3, becomes the boundary of a Möbius band.
// Its bars depend on the field, though no stage has torsion.
func sevenPoints(g *generator) (*dataset.Data, error) {
	bySteps := [7]float64{0, 2, 4, 3, 3, 4, 2}
	return g.matrix(7, func(i, j int) float64 { return bySteps[i-j] })
}

// cubeCorners has a Rips complex that passes through the 3-sphere.
func cubeCorners(g *generator) (*dataset.Data, error) {
	points := &dataset.Points{Dim: 3}
	for corner := range 8 {
		points.Coords = append(points.Coords, float64(corner>>2), float64(corner>>1&1), float64(corner&1))
	}
	return g.noisy(points), nil
}
