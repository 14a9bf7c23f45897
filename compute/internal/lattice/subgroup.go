package lattice

import (
	"math/big"

	"torsionscope/compute/internal/work"
)

// Saturation returns a basis of the vectors that have a multiple in the span of rows in echelon form.
// They generate the torsion of the group that the rows present.
func Saturation(rows []Vector) []Vector {
	// With a basis B of the lattice of columns, the rows are Bᵀ·W, and W is the basis sought.
	columns := transposedEchelon(rows, Determinant(rows))
	basis := make([]Vector, len(rows))
	for j, row := range rows {
		row = row.Clone()
		for i := range j {
			row = row.SubMul(columns[i].At(j), basis[i])
		}
		for _, t := range row {
			t.Coefficient.Quo(t.Coefficient, columns[j].At(j))
		}
		basis[j] = row
	}
	return basis
}

// Subgroup returns the invariant factors above 1 of the subgroup that some elements of finite order generate in the
// group that rows in echelon form present. The elements hold no generator that was eliminated from the rows.
func Subgroup(job *work.Job, rows, elements []Vector) ([]*big.Int, error) {
	// The rows span the elements over ℚ, so the entries at their pivots tell all of them apart.
	atPivots := func(v Vector) (short Vector) {
		for i, row := range rows {
			if c := v.At(row[0].Generator); c.Sign() != 0 {
				short = append(short, Term{i, new(big.Int).Set(c)})
			}
		}
		return short
	}
	span := NewHermite(len(rows))
	for _, v := range append(rows[:len(rows):len(rows)], elements...) {
		if _, err := span.Insert(job, atPivots(v)); err != nil {
			return nil, err
		}
	}
	relations := make([]Vector, len(rows))
	for i, row := range rows {
		for v := atPivots(row); len(v) > 0; {
			basis := span.rows[v[0].Generator]
			quotient := new(big.Int).Quo(v[0].Coefficient, basis[0].Coefficient)
			relations[i] = append(relations[i], Term{v[0].Generator, quotient})
			v = v.SubMul(quotient, basis)
		}
	}
	return Torsion(job, relations)
}
