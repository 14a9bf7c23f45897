package ties

import (
	"fmt"
	"math/rand/v2"
	"testing"

	"torsionscope/compute/internal/cellular"
	"torsionscope/compute/internal/reduction"
	"torsionscope/compute/internal/work"
)

func TestCancellingLeavesOnlyTheTorsionOfAMatrixInAnyBasis(t *testing.T) {
	for seed := range uint64(30) {
		random, m := rand.New(rand.NewPCG(seed, 1)), [4][4]int32{{1}, {0, 1}, {0, 0, 1}, {0, 0, 0, 7}}
		for range 12 {
			i, j := random.IntN(4), random.IntN(4)
			for k := 0; k < 4 && i != j; k++ {
				m[i][k] += m[j][k]
			}
		}
		cells := make([]cellular.Cells, 3)
		for _, row := range m {
			var boundary []cellular.Term
			for g, x := range row {
				if x != 0 {
					boundary = append(boundary, cellular.Term{Cell: int32(g), Coefficient: x})
				}
			}
			cells[1].Add(0)
			cells[2].Add(0, boundary...)
		}
		job := work.Start(t.Context(), 2, 0, nil)
		small, err := Cancel(job, cellular.Complex{Cells: cells}, func(float64) bool { return true })
		if err != nil {
			t.Fatal(err)
		}
		f, _ := small.Filtration(job)
		homology, _ := reduction.Reduce(job, f, 1, reduction.Options{})
		if got := fmt.Sprint(homology[1].Torsion); got != "[{0 [{0 [7]}]}]" || seed == 0 && small.Cells[1].Len() == 4 {
			t.Errorf("seed %d: %d loops are left, with the torsion %s", seed, small.Cells[1].Len(), got)
		}
	}
}
