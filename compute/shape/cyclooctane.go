package shape

import (
	"fmt"
	"math"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"

	"torsionscope/compute/dataset"
)

const (
	atoms = 8
	bond  = 1.52 // in ångströms
	// bondAngle is that at each carbon atom.
	bondAngle = 115 * math.Pi / 180
)

// cyclooctane simulates the conformations of a ring of eight carbon atoms, as points in ℝ²⁴. They form a sphere and
// a Klein bottle that meet in two circles (Martin, Thompson, Coutsias and Watson, 2010), and a column says which.
func cyclooctane(g *generator) (*dataset.Data, error) {
	octagon := mat.NewDense(atoms, 3, nil)
	for i := range atoms {
		sin, cos := math.Sincos(2 * math.Pi * float64(i) / atoms)
		radius := bond / 2 / math.Sin(math.Pi/atoms)
		octagon.SetRow(i, []float64{radius * cos, radius * sin, 0})
	}
	points, part := &dataset.Points{Dim: 3 * atoms}, dataset.Column{Name: "part"}
	for points.Len() < g.Points {
		if err := g.report(points.Len(), g.Points); err != nil {
			return nil, err
		}
		ring := mat.NewDense(atoms, 3, nil)
		ring.Apply(func(_, _ int, x float64) float64 { return x + 0.5*g.random.NormFloat64() }, octagon)
		if closeRing(ring) && align(ring, octagon) {
			points.Coords, part.Texts = append(points.Coords, ring.RawMatrix().Data...), append(part.Texts, partOf(ring))
		}
	}
	data := g.noisy(points)
	for j := range points.Dim {
		data.Axes = append(data.Axes, fmt.Sprintf("%c%d", 'x'+j%3, 1+j/3))
	}
	data.Columns = []dataset.Column{part}
	return data, nil
}

// closeRing moves the atoms, by Gauss–Newton steps, until every bond has its length and its angle.
func closeRing(ring *mat.Dense) (converged bool) {
	lengths := [2]float64{bond, 2 * bond * math.Sin(bondAngle/2)} // to the next atom, and to the one after
	jacobian, residual := mat.NewDense(2*atoms, 3*atoms, nil), mat.NewVecDense(2*atoms, nil)
	var gram mat.SymDense
	var factors mat.Cholesky
	var multipliers, step mat.VecDense
	for range 40 {
		for row := range 2 * atoms {
			i, j := row/2, (row/2+1+row%2)%atoms
			length := floats.Distance(ring.RawRowView(i), ring.RawRowView(j), 2)
			residual.SetVec(row, length-lengths[row%2])
			for c := range 3 {
				jacobian.Set(row, 3*i+c, (ring.At(i, c)-ring.At(j, c))/length)
				jacobian.Set(row, 3*j+c, (ring.At(j, c)-ring.At(i, c))/length)
			}
		}
		if residual.Norm(2) < 1e-10 {
			return true
		}
		gram.SymOuterK(1, jacobian)
		if !factors.Factorize(&gram) || factors.SolveVecTo(&multipliers, residual) != nil {
			return false
		}
		step.MulVec(jacobian.T(), &multipliers)
		floats.Sub(ring.RawMatrix().Data, step.RawVector().Data)
	}
	return false
}

// align centres the ring, and gives it the rotation that brings it nearest to the octagon (Kabsch).
func align(ring, octagon *mat.Dense) (converged bool) {
	for c := range 3 {
		column := mat.Col(nil, c, ring)
		floats.AddConst(-floats.Sum(column)/atoms, column)
		ring.SetCol(c, column)
	}
	var covariance, u, v, turned mat.Dense
	var svd mat.SVD
	covariance.Mul(ring.T(), octagon)
	if !svd.Factorize(&covariance, mat.SVDFull) {
		return false
	}
	svd.UTo(&u)
	svd.VTo(&v)
	turned.Product(ring, &u, mat.NewDiagDense(3, []float64{1, 1, math.Copysign(1, mat.Det(&u)*mat.Det(&v))}), v.T())
	ring.Copy(&turned)
	return true
}

// partOf tells the sphere by its symmetry: each diagonal from atom i to i+3 is as long as the one opposite.
func partOf(ring *mat.Dense) string {
	diagonal := func(i int) float64 { return floats.Distance(ring.RawRowView(i), ring.RawRowView((i+3)%atoms), 2) }
	for i := range atoms / 2 {
		if math.Abs(diagonal(i)-diagonal(i+atoms/2)) > 1e-4 {
			return "klein"
		}
	}
	return "sphere"
}
