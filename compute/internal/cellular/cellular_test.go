package cellular

import (
	"slices"
	"testing"

	"torsionscope/compute/internal/filtration"
	"torsionscope/compute/internal/work"
)

func TestOnlyAUnitBetweenEqualValuesIsAnApparentPair(t *testing.T) {
	cells := make([]Cells, 3)
	cells[0].Add(0)
	for i, c := range []struct {
		value       float64
		coefficient int32
	}{{1, -1}, {1, 2}, {2, 1}} {
		cells[1].Add(1)
		cells[2].Add(c.value, Term{int32(i), c.coefficient})
	}
	job := work.Start(t.Context(), 2, 0, nil)
	f, _ := Complex{Cells: cells}.Filtration(job)
	if got, _ := f.Critical(job, 1); !slices.Equal(got, []filtration.Cell{At(1), At(2)}) {
		t.Errorf("the critical cells are %v", got)
	}
	if got := f.Cofacets(nil, 1, At(1).Times(3), 0, filtration.End); !slices.Equal(got, []filtration.Term{At(1).Times(6)}) {
		t.Errorf("the coboundary is %v", got)
	}
}
