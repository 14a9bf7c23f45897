package compute

import (
	"errors"
	"fmt"
	"maps"
	"math"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"torsionscope/compute/dataset"
	"torsionscope/compute/internal/construction"
)

// asCells writes a complex cell by cell, in a basis where each cell has gained a multiple of an older one of its dimension.
// It also moves the dimensions down by one, without the vertices, if asked.
func asCells(c listed, random *rand.Rand, largest int64, shifted bool) *dataset.Data {
	columns := make([]column, len(c.simplices))
	for i := range columns {
		columns[i] = c.boundary(i)
	}
	one, none := big.NewInt(1), new(big.Int)
	for i, s := range c.simplices {
		j, x := random.IntN(i+1), big.NewInt(random.Int64N(largest)+1)
		if j == i || len(c.simplices[j].Vertices) != len(s.Vertices) || random.IntN(3) > 0 {
			continue
		}
		columns[i] = combine(one, columns[i], x, columns[j], none)
		for l, above := range columns {
			if above[i] != nil {
				columns[l] = combine(one, above, new(big.Int).Mul(x, above[i]), column{j: big.NewInt(-1)}, none)
			}
		}
	}
	chains, numbers := &dataset.ChainComplex{}, map[int]int{}
	for i, s := range c.simplices {
		cell := dataset.Cell{Dimension: len(s.Vertices) - 1, Birth: s.Value}
		if shifted {
			cell.Dimension--
		}
		for _, face := range slices.Sorted(maps.Keys(columns[i])) {
			if number, kept := numbers[face]; kept {
				cell.Boundary = append(cell.Boundary, dataset.Incidence{Face: number, Coefficient: columns[i][face]})
			}
		}
		if cell.Dimension >= 0 {
			numbers[i], chains.Cells = len(chains.Cells), append(chains.Cells, cell)
		}
	}
	return &dataset.Data{Chains: chains}
}

func TestAChainComplexHasTheDiagramOfItsSimplicesInAnyBasis(t *testing.T) {
	for seed := range 40 {
		random := seeded(seed)
		s := []func(*rand.Rand) sample{presentation, suspension}[seed%2](random)
		s.settings.Threshold = math.Inf(1)
		c, want := list(s.data, s.settings.Degree+1, math.Inf(1)), mustAnalyse(t, s, tuning{})
		largest := []int64{2, 1 << 20, 1 << 62}[seed%3]
		s.data = asCells(c, random, largest, false)
		for _, engine := range engines(s) {
			checkSame(t, mustAnalyse(t, s, tuning{engine: engine}), want)
		}
		// Without the vertices, H₀ is H₁ and a free group.
		s.data = asCells(c, random, largest, true)
		got := mustAnalyse(t, s, tuning{}).Diagram
		for _, scale := range c.scales() {
			g, _ := got.Group(0, scale, scale)
			if h, _ := want.Diagram.Group(1, scale, scale); fmt.Sprint(g.Torsion) != fmt.Sprint(h.Torsion) {
				t.Fatalf("seed %d: H₀ is %v at %v, want the torsion of %v", seed, g, scale, h)
			}
		}
	}
}

func TestAChainComplexSaysThatItHasNoSimplices(t *testing.T) {
	twice := []dataset.Incidence{{Face: 0, Coefficient: big.NewInt(2)}}
	data := &dataset.Data{Chains: &dataset.ChainComplex{Cells: []dataset.Cell{{Birth: math.Copysign(0, -1)}, {Dimension: 1, Birth: 2, Boundary: twice}}}}
	a := mustAnalyse(t, sample{data, upTo(1, 1)}, tuning{})
	if bars := a.Diagram.Bars(0); len(bars) != 1 || !bars[0].CutOff || math.Signbit(bars[0].Birth) {
		t.Errorf("got %v, want one bar from +0 that is cut off", bars)
	}
	if _, err := a.Cycles().Generators(t.Context(), 0, 0, nil); !errors.Is(err, construction.ErrNoSimplices) {
		t.Errorf("generators give %v", err)
	}
}
