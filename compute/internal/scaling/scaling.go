// Package scaling places vertices in space by their distances.
package scaling

import (
	"gonum.org/v1/gonum/mat"
	"gonum.org/v1/gonum/stat/mds"
)

// Landmarks is classical scaling of some landmarks, with every vertex then placed by its distances to them
// (de Silva and Tenenbaum). Of m rows of n distances, the i-th holds those from vertex i·n/m.
func Landmarks(rows [][]float64) [][3]float64 {
	landmarks, n := len(rows), len(rows[0])
	between, mean := mat.NewSymDense(landmarks, nil), make([]float64, landmarks)
	for i, row := range rows {
		for j := range landmarks {
			d := row[j*n/landmarks]
			between.SetSym(i, j, d)
			mean[i] += d * d / float64(landmarks)
		}
	}
	var coordinates mat.Dense
	positions := make([][3]float64, n)
	positive, eigenvalues := mds.TorgersonScaling(&coordinates, make([]float64, landmarks), between)
	for c := 0; c < min(positive, 3) && eigenvalues[c] > 1e-9*eigenvalues[0]; c++ {
		for i, row := range rows {
			weight := -coordinates.At(i, c) / eigenvalues[c] / 2
			for v, d := range row {
				positions[v][c] += weight * (d*d - mean[i])
			}
		}
	}
	return positions
}
