package reduction

import (
	"fmt"
	"math/big"
	"slices"
	"testing"

	"torsionscope/compute/internal/cellular"
	"torsionscope/compute/internal/filtration"
	"torsionscope/compute/internal/work"
)

// tower has one loop, which discs make of order 12 at the scale 1, of order 3 at 2, and zero at 3.
func tower(t *testing.T) (*work.Job, filtration.Complex) {
	job, cells := work.Start(t.Context(), 2, 0, nil), make([]cellular.Cells, 4)
	cells[0].Add(0)
	cells[1].Add(0)
	for i, degree := range []int32{12, -9, 2} {
		cells[2].Add(float64(i+1), cellular.Term{Coefficient: degree})
	}
	f, _ := cellular.Complex{Cells: cells}.Filtration(job)
	return job, f
}

func TestAClassDiesInEachFieldWithTheFirstDiscThatTheFieldSees(t *testing.T) {
	job, f := tower(t)
	homology, err := Reduce(job, f, 2, Options{})
	if err != nil {
		t.Fatal(err)
	}
	for p, want := range map[int64]uint32{0: 0, 5: 0, 2: 1, 3: 2} {
		pairs := slices.DeleteFunc(slices.Clone(homology[1].Pairs), func(pair Pair) bool { return !pair.Fields.Contains(big.NewInt(p)) })
		if len(pairs) != 1 || pairs[0].Death.Rank != want {
			t.Errorf("modulo %d the pairs are %v, want one with disc %d", p, pairs, want)
		}
	}
	if got := fmt.Sprint(homology[1].Torsion); got != "[{1 [{0 [12]}]} {2 [{0 [3]}]} {3 []}]" {
		t.Errorf("the torsion is %s", got)
	}
}
