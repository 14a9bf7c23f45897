package shape

import (
	"math"

	"torsionscope/compute/dataset"
	"torsionscope/compute/internal/rotation"
)

// orientations simulates the grains of a crystal with no texture, as Bunge's Euler angles in degrees.
// Under the orientation metric with the same symmetry G they sample SO(3)/G.
func orientations(g *generator) (*dataset.Data, error) {
	group, err := rotation.Symmetry(g.argument)
	if err != nil {
		return nil, err
	}
	quaternions, err := g.spread(func(g *generator) []float64 { return g.unit(4) }, func(p, q []float64) float64 {
		return 1 - group.Least(rotation.Quaternion(p).Inverse().Times(rotation.Quaternion(q)))[0]
	})
	if err != nil {
		return nil, err
	}
	angles := &dataset.Points{Dim: 3}
	for v := range quaternions.Len() {
		const degree = 180 / math.Pi
		phi1, phi, phi2 := rotation.Quaternion(quaternions.At(v)).Bunge()
		angles.Coords = append(angles.Coords, phi1*degree, phi*degree, phi2*degree)
	}
	data := g.noisy(angles)
	data.Axes = []string{"phi1", "Phi", "phi2"}
	return data, nil
}
