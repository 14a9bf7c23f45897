package compute

import (
	"context"
	"fmt"
	"math"
	"math/big"
	"slices"
	"testing"

	"torsionscope/compute/dataset"
	"torsionscope/compute/field"
	"torsionscope/compute/internal/construction"
	"torsionscope/compute/shape"
)

// The groups are well known.
func TestComplexesWithTiesHaveTheirGroupsInAnyNumbering(t *testing.T) {
	for name, want := range map[string]struct {
		degree, rank, threes int
	}{"matching:7": {1, 0, 1}, "chessboard:5x5": {2, 0, 1}, "matching:9": {2, 42, 8}, "matching:11": {3, 1188, 45}} {
		data := generated(name, shape.Parameters{})
		numbers := seeded(1).Perm(data.Len())
		for _, s := range data.Complex.Simplices {
			for i, v := range s.Vertices {
				s.Vertices[i] = int32(numbers[v])
			}
			slices.Sort(s.Vertices)
		}
		g, err := mustAnalyse(t, sample{data, upTo(4, math.Inf(1))}, tuning{}).Diagram.Group(want.degree, 0, 0)
		if err != nil || g.Rank != want.rank || fmt.Sprint(g.Torsion) != fmt.Sprint(slices.Repeat([]int{3}, want.threes)) {
			t.Errorf("%s has the group %v, %v, want %v", name, g, err, want)
		}
	}
}

// Random triangles in a few batches leave dense blocks with large entries, between cells of several values.
func TestCancellingTiesKeepsBarsAndCycles(t *testing.T) {
	for seed := range 6 {
		data := generated("linial-meshulam", shape.Parameters{Points: 26, Simplices: 330, Seed: uint64(seed)})
		for i, s := range data.Complex.Simplices {
			data.Complex.Simplices[i] = dataset.Simplex{Vertices: s.Vertices, Value: math.Floor(max(s.Value-290, 0) / 15)}
		}
		s := sample{data, upTo(2, math.Inf(1))}
		a := mustAnalyse(t, s, tuning{engine: construction.Ties})
		if got, want := fmt.Sprint(a.Diagram.Degrees), fmt.Sprint(mustAnalyse(t, s, tuning{engine: plainest(s)}).Diagram.Degrees); got != want {
			t.Fatalf("seed %d:\n%.600s\n%.600s", seed, got, want)
		}
		checkAllCycles(t, s, a, big.NewInt(2))
	}
	s := sample{generated("matching:9", shape.Parameters{}), upTo(2, math.Inf(1))}
	checkAllCycles(t, s, mustAnalyse(t, s, tuning{}), big.NewInt(3))
}

func checkAllCycles(t *testing.T, s sample, a *Analysis, p *big.Int) {
	finder, r := a.Cycles(), list(s.data, s.settings.Degree+1, s.settings.Threshold).reduce(p)
	finder.tuning.engine = a.Engine
	for k := range a.Diagram.Degrees {
		for i, bar := range a.Diagram.Bars(k) {
			if !bar.Fields.Contains(field.Of(p)) {
				continue
			}
			cycle, err := finder.Of(context.Background(), k, i, field.Of(p), nil)
			if err != nil {
				t.Fatal(err)
			}
			checkCycle(t, r, cycle)
		}
	}
}
