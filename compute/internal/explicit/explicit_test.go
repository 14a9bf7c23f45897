package explicit

import (
	"fmt"
	"math"
	"testing"

	"torsionscope/compute/dataset"
	"torsionscope/compute/internal/work"
)

func TestAComplexThatLacksAFaceOrListsItLateOrTwiceIsRefused(t *testing.T) {
	simplex := func(value float64, vertices ...int32) dataset.Simplex {
		return dataset.Simplex{Vertices: vertices, Value: value}
	}
	for want, listed := range map[string][]dataset.Simplex{
		"<nil>": {simplex(1, 0, 1), simplex(0, 1), simplex(1, 0)},
		"the simplex [0 1] enters before one of its faces": {simplex(1, 0, 1), simplex(2, 1), simplex(0, 0)},
		"the simplex [0 2] enters before one of its faces": {simplex(1, 0, 2), simplex(0, 1), simplex(0, 0)},
		"the simplex [1] is listed twice":                  {simplex(0, 1), simplex(0, 1)},
	} {
		c, err := New(work.Start(t.Context(), 2, 0, nil), &dataset.Complex{N: 3, Simplices: listed}, 1, math.Inf(1))
		if fmt.Sprint(err) != want || err == nil && fmt.Sprint(c.Cells[1].Boundary(0)) != "[{0 1} {1 -1}]" {
			t.Errorf("got %v and %v, want %s", c.Cells, err, want)
		}
	}
}
