package lattice

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"testing"

	"torsionscope/compute/internal/work"
)

// Unimodular changes of the rows and the columns of a diagonal matrix leave its group.
func TestTorsionIsThatOfTheDiagonalInAnyBasis(t *testing.T) {
	job := work.Start(t.Context(), 2, 0, nil)
	for seed := range uint64(50) {
		random, m := rand.New(rand.NewPCG(seed, 1)), [5][5]int64{{1}, {0, 4}, {0, 0, 6}, {0, 0, 0, 9}}
		for range 25 {
			i, j, x := random.IntN(5), random.IntN(5), random.Int64N(3)-1
			for k, rows := 0, random.IntN(2) == 0; k < 5 && i != j; k++ {
				if rows {
					m[i][k] += x * m[j][k]
				} else {
					m[k][i] += x * m[k][j]
				}
			}
		}
		h := NewHermite(5)
		for _, row := range m {
			var v Vector
			for g, x := range row {
				v = AddMul(v, big.NewInt(x), Unit(g))
			}
			if _, err := h.Insert(job, h.Remainder(v.Clone())); err != nil || len(h.Remainder(v)) > 0 {
				t.Fatalf("seed %d: a row is not in its own lattice: %v", seed, err)
			}
		}
		if got, _ := Torsion(job, h.NonUnitRows()); fmt.Sprint(got) != "[6 36]" {
			t.Errorf("seed %d: got %v", seed, got)
		}
	}
}
