package lattice

import (
	"maps"
	"math/big"
	"slices"

	"torsionscope/compute/internal/bigint"
	"torsionscope/compute/internal/work"
)

// Torsion returns the invariant factors above 1, ascending, of the group that rows in echelon form present.
// A maximal minor annihilates the torsion, so the Smith form is taken modulo one and no entry outgrows it.
func Torsion(job *work.Job, rows []Vector) ([]*big.Int, error) {
	d := Determinant(rows)
	var diagonal []*big.Int
	for rows = slices.Clone(rows); len(rows) > 0; {
		if err := job.Err(); err != nil {
			return nil, err
		}
		// Alternating echelon forms of the transpose end in a diagonal matrix (Kannan and Bachem).
		rows = transposedEchelon(rows, d)
		if !slices.ContainsFunc(rows, func(row Vector) bool { return len(row) > 1 }) {
			for _, row := range rows {
				diagonal = append(diagonal, new(big.Int).Abs(row[0].Coefficient))
			}
			break
		}
	}
	return InvariantFactors(diagonal), nil
}

// transposedEchelon returns a square echelon basis of the lattice spanned by the columns of rows and by dℤⁿ.
func transposedEchelon(rows []Vector, d *big.Int) []Vector {
	columns := map[int]Vector{}
	basis := make([]Vector, len(rows))
	for i, row := range rows {
		for _, t := range row {
			columns[t.Generator] = append(columns[t.Generator], Term{i, t.Coefficient})
		}
		basis[i] = Vector{{i, new(big.Int).Set(d)}}
	}
	var quotient, rest big.Int
	for _, generator := range slices.Sorted(maps.Keys(columns)) {
		for v := columns[generator].Mod(d); len(v) > 0; v = v.Mod(d) {
			row := basis[v[0].Generator]
			quotient.QuoRem(v[0].Coefficient, row[0].Coefficient, &rest)
			if rest.Sign() == 0 {
				v = v.SubMul(&quotient, row)
				continue
			}
			row, v = euclid(row, v)
			basis[row[0].Generator] = row.Mod(d)
		}
	}
	// Reducing above the pivots clears a row as soon as the others allow it.
	h := Hermite{basis}
	for i := len(basis) - 1; i >= 0; i-- {
		basis[i] = h.reduce(basis[i], 1)
	}
	return basis
}

// InvariantFactors rewrites a sum of cyclic groups so that each order divides the next. It uses up the orders.
func InvariantFactors(orders []*big.Int) []*big.Int {
	for i := range orders {
		for j := i + 1; j < len(orders); j++ {
			g := bigint.GCD(orders[i], orders[j])
			orders[i], orders[j] = g, bigint.Mul(new(big.Int).Quo(orders[i], g), orders[j])
		}
	}
	return slices.DeleteFunc(orders, bigint.IsUnit)
}
