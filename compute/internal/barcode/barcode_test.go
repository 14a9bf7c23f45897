package barcode

import (
	"math/big"
	"slices"
	"testing"

	"torsionscope/compute/diagram"
	"torsionscope/compute/field"
	"torsionscope/compute/internal/modular"
	"torsionscope/compute/internal/work"
)

func TestBarsWithEqualEndsNameAPrimeOnlyWhereItDiffers(t *testing.T) {
	six, two := big.NewInt(6), big.NewInt(2)
	intervals := []Interval{{1, 2, modular.Only(six)}, {0, 3, modular.Only(six)}, {1, 2, modular.AllBut(two)}}
	degrees, err := Assemble(work.Start(t.Context(), 2, 0, nil), [][]Interval{intervals}, false)
	if err != nil {
		t.Fatal(err)
	}
	want := []field.Set{field.Only(two, big.NewInt(3)), {}, field.Only(big.NewInt(3))}
	if !slices.EqualFunc(degrees[0].Bars, want, func(bar diagram.Bar, s field.Set) bool { return bar.Fields.Equal(s) }) {
		t.Errorf("got %v, want the fields %v", degrees[0].Bars, want)
	}
}
