package lattice

import (
	"math/big"

	"torsionscope/compute/internal/bigint"
	"torsionscope/compute/internal/work"
)

// Hermite is a lattice of relations in Hermite normal form. Each row leads at a generator of its own, the youngest
// that it holds, and every other row is reduced there. So entries stay about as small as the minors, and the rows
// that lead at generators born by some time span all the relations among those generators.
type Hermite struct {
	rows []Vector // by leading generator
}

// NewHermite returns the zero lattice on so many generators.
func NewHermite(generators int) *Hermite { return &Hermite{make([]Vector, generators)} }

// Remainder uses up v and returns it modulo the lattice. The remainder is empty exactly if v is in the lattice.
func (h *Hermite) Remainder(v Vector) Vector { return h.reduce(v, 0) }

// reduce brings the terms of v from position i on below the pivots of their generators.
func (h *Hermite) reduce(v Vector, i int) Vector {
	var quotient big.Int
	for i < len(v) {
		row := h.rows[v[i].Generator]
		if row == nil || v[i].Coefficient.CmpAbs(row[0].Coefficient) < 0 {
			i++
			continue
		}
		v = v.SubMul(quotient.Quo(v[i].Coefficient, row[0].Coefficient), row)
	}
	return v
}

// Insert adds the relation v, which it leaves unchanged. If the rank rises, it returns the new row's leading term,
// with a coefficient of the caller's own. Otherwise that coefficient is nil.
func (h *Hermite) Insert(job *work.Job, v Vector) (lead Term, err error) {
	oldest := -1
	for v = v.Clone(); len(v) > 0; v = h.Remainder(v) {
		oldest = v[0].Generator
		if h.rows[oldest] == nil {
			h.rows[oldest] = v
			lead = Term{oldest, new(big.Int).Abs(v[0].Coefficient)}
			break
		}
		h.rows[oldest], v = euclid(h.rows[oldest], v)
	}
	for g := oldest; g >= 0; g-- {
		if h.rows[g] == nil {
			continue
		}
		if err := job.Err(); err != nil {
			return Term{}, err
		}
		h.rows[g] = h.reduce(h.rows[g], 1)
	}
	return lead, nil
}

// euclid changes basis so that, of two vectors that lead at one generator, only the first holds it.
func euclid(u, v Vector) (Vector, Vector) {
	var g, x, y, a, b big.Int
	g.GCD(&x, &y, u[0].Coefficient, v[0].Coefficient)
	a.Quo(u[0].Coefficient, &g)
	b.Quo(v[0].Coefficient, &g)
	return u.times(&x).SubMul(y.Neg(&y), v), v.times(&a).SubMul(&b, u)
}

// NonUnitRows returns the rows whose pivot is not ±1, youngest first, until the next Insert. Each other row only
// eliminates a generator that no further row holds, so these present the same group.
func (h *Hermite) NonUnitRows() []Vector {
	var rows []Vector
	for _, row := range h.rows {
		if row != nil && !bigint.IsUnit(row[0].Coefficient) {
			rows = append(rows, row)
		}
	}
	return rows
}

// Determinant returns the product of the pivots of rows in echelon form, without sign. It is one of their maximal minors.
func Determinant(rows []Vector) *big.Int {
	pivots := make([]*big.Int, len(rows))
	for i, row := range rows {
		pivots[i] = row[0].Coefficient
	}
	d := bigint.Product(pivots)
	return d.Abs(d)
}
