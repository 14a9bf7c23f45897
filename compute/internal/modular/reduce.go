package modular

import (
	"math/big"

	"torsionscope/compute/internal/bigint"
	"torsionscope/compute/internal/lattice"
)

// Low says that a reduced column has its pivot at Generator in the fields of the primes that divide Modulus.
type Low struct {
	Generator int
	Modulus   *big.Int
}

// Matrix is a boundary matrix over ℤ/Qℤ that is in column echelon form over every field at once.
type Matrix struct {
	ring
	owners map[int][]owner // by pivot; the fields of one pivot's owners are disjoint
}

// owner is a reduced column, with the fields T′ in which it has a given pivot.
type owner struct {
	column lattice.Vector
	pivot  *big.Int
	qT     *big.Int
}

// NewMatrix returns a matrix over ℤ/qℤ with no columns.
func NewMatrix(q *big.Int) *Matrix { return &Matrix{ring{q}, map[int][]owner{}} }

// Reduce appends a column and returns its pivots: one turn of the outer loop of the paper's Algorithm 2.
// The column reduces to zero in the fields that no Low names.
func (m *Matrix) Reduce(boundary lattice.Vector) []Low {
	var lows []Low
	column := boundary.Mod(m.q)
	for qS := m.q; ; {
		k, qT, defined := low(column, qS)
		if !defined {
			break
		}
		for _, earlier := range m.owners[k] {
			// The inverse is partial with regard to T ∩ T′, taken before T loses it.
			shared := bigint.GCD(qT, earlier.qT)
			if bigint.IsUnit(shared) {
				continue
			}
			factor := m.mul(column.At(k), m.partialInverse(earlier.pivot, shared))
			column = column.SubMul(factor, earlier.column).Mod(m.q)
			qT.Quo(qT, shared)
		}
		if !bigint.IsUnit(qT) {
			lows = append(lows, Low{k, qT})
			qS = new(big.Int).Quo(qS, qT)
		}
	}
	for _, l := range lows {
		m.owners[l.Generator] = append(m.owners[l.Generator], owner{column, column.At(l.Generator), l.Modulus})
	}
	return lows
}

// low returns the youngest generator k at which the column is not zero in some field of S, and Q_T for those fields.
func low(column lattice.Vector, qS *big.Int) (k int, qT *big.Int, defined bool) {
	if bigint.IsUnit(qS) {
		return 0, nil, false
	}
	for _, term := range column {
		if qT := bigint.CoprimePart(qS, term.Coefficient); !bigint.IsUnit(qT) {
			return term.Generator, qT, true
		}
	}
	return 0, nil, false
}
