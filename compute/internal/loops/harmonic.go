package loops

import (
	"cmp"
	"math"
	"math/cmplx"
	"slices"

	"gonum.org/v1/gonum/cmplxs"
	"gonum.org/v1/gonum/floats"

	"torsionscope/compute/dataset"
	"torsionscope/compute/internal/work"
)

// Laplacian is that of a weighted graph, twisted by a unit complex number on each edge, plus a diagonal. It is Hermitian.
type Laplacian struct {
	edges   []dataset.Edge
	degrees []float64
	// Twists, if set, carries a value at V to U.
	Twists []complex128
	// Diagonal is added.
	Diagonal []float64
}

// NewLaplacian weighs each edge by the inverse of the degrees of its ends, so that crowded places do not pull harder
// (Coifman and Lafon).
func NewLaplacian(n int, edges []dataset.Edge) Laplacian {
	l := Laplacian{edges: edges, degrees: make([]float64, n), Diagonal: make([]float64, n)}
	for _, e := range edges {
		l.degrees[e.U]++
		l.degrees[e.V]++
	}
	for v, degree := range l.degrees {
		l.degrees[v] = max(degree, 1)
	}
	return l
}

// Weight returns that of an edge on two vertices.
func (l Laplacian) Weight(u, v int32) float64 { return 1 / (l.degrees[u] * l.degrees[v]) }

func (l Laplacian) apply(dst, x []complex128) {
	for v, d := range l.Diagonal {
		dst[v] = complex(d, 0) * x[v]
	}
	for i, e := range l.edges {
		twist := complex(1, 0)
		if l.Twists != nil {
			twist = l.Twists[i]
		}
		difference := (x[e.U] - twist*x[e.V]) * complex(l.Weight(e.U, e.V), 0)
		dst[e.U] += difference
		dst[e.V] -= cmplx.Conj(twist) * difference
	}
}

// Solve returns an x that the Laplacian takes to b, which is in its image, by conjugate gradients.
func (l Laplacian) Solve(job *work.Job, b []complex128, tolerance float64) []complex128 {
	x, image := make([]complex128, len(b)), make([]complex128, len(b))
	residual, direction := slices.Clone(b), slices.Clone(b)
	first := real(cmplxs.Dot(b, b))
	for size, step := first, 0; size > tolerance*tolerance*first && step < 10*len(b); step++ {
		if job.Report("Smoothing", int(100*math.Log(first/size)), int(-200*math.Log(tolerance))) != nil {
			break
		}
		l.apply(image, direction)
		length := complex(size/real(cmplxs.Dot(direction, image)), 0)
		cmplxs.AddScaled(x, length, direction)
		cmplxs.AddScaled(residual, -length, image)
		last := size
		size = real(cmplxs.Dot(residual, residual))
		cmplxs.AddScaledTo(direction, residual, complex(size/last, 0), direction)
	}
	return x
}

// Lowest approaches the eigenvector of the least eigenvalue by inverse iteration from x, and estimates that value.
// The vector is zero on the components on which x is.
func (l Laplacian) Lowest(job *work.Job, x []complex128) (vector []complex128, value float64) {
	const steps = 24
	l.Diagonal = slices.Clone(l.Diagonal)
	floats.AddConst(1e-12, l.Diagonal)
	for range steps {
		x = l.Solve(job, x, 1e-5)
		value = 1 / cmplxs.Norm(x, 2)
		cmplxs.ScaleReal(value, x)
	}
	return x, value
}

// Potential returns the function f on the vertices for which cocycle + δf is least in squares.
// Modulo 1, it is the circular coordinate of an integer cocycle (de Silva, Morozov and Vejdemo-Johansson).
func (l Laplacian) Potential(job *work.Job, cocycle func(edge int) float64) []float64 {
	divergence := make([]complex128, len(l.degrees))
	for i, e := range l.edges {
		flow := complex(l.Weight(e.U, e.V)*cocycle(i), 0)
		divergence[e.U] += flow
		divergence[e.V] -= flow
	}
	return cmplxs.Real(make([]float64, len(divergence)), l.Solve(job, divergence, 1e-8))
}

// Angles returns the circular coordinate of a free summand at each vertex, in turns from 0 up to 1.
func (b *Basis) Angles(job *work.Job, summand int) ([]float64, error) {
	angles := NewLaplacian(len(b.Arcs), b.Edges).Potential(job, func(e int) float64 {
		x, _ := b.Classes[e].At(summand).Float64()
		return x
	})
	err := b.extend(job, angles)
	for v, x := range angles {
		angles[v] = math.Mod(x-math.Floor(x), 1)
	}
	return angles, cmp.Or(err, job.Err())
}
