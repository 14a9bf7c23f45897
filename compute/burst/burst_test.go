package burst

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/big"
	"strings"
	"testing"

	"torsionscope/compute/diagram"
	"torsionscope/compute/shape"
)

// ranks returns the rank over 𝔽ₚ of the boundary of the first m triangles, for each m, by Gaussian elimination.
func ranks(r Run, triangles int, p int64) []int {
	n := r.Vertices
	data, _ := shape.Generate(context.Background(), "linial-meshulam", shape.Parameters{Points: n, Seed: r.Seed, Simplices: triangles}, nil)
	reduced, ranks := map[int][]int64{}, []int{0}
	for _, s := range data.Complex.Simplices[n*(n+1)/2:] {
		edge := func(i, j int) int32 { return s.Vertices[j]*(s.Vertices[j]-1)/2 + s.Vertices[i] }
		column := make([]int64, n*(n-1)/2)
		column[edge(0, 1)], column[edge(0, 2)], column[edge(1, 2)] = 1, p-1, 1
		for low := len(column) - 1; low >= 0; low-- {
			x, other := column[low], reduced[low]
			if x != 0 && other == nil {
				reduced[low] = column
				break
			}
			for i := 0; i <= low && x != 0; i++ {
				column[i] = (column[i]*other[low] + (p-x)*other[i]) % p
			}
		}
		ranks = append(ranks, len(reduced))
	}
	return ranks
}

func TestTorsionAgreesWithRanksOverSingleFields(t *testing.T) {
	runs, err := Experiment(context.Background(), Plan{Vertices: []int{30}, Runs: 6, Seed: 1}, nil)
	if err != nil || Summarise(runs)[0].WithoutTorsion > 4 {
		t.Fatalf("%v: %v", Summarise(runs), err)
	}
	const triangles = 480
	for _, r := range runs {
		rational := ranks(r, triangles, 1_000_000_007)
		for _, p := range []int64{2, 3, 5, 7} {
			for m, rank := range ranks(r, triangles, p) {
				g, _ := r.Diagram.Group(1, float64(m), float64(m))
				summands := 0
				for _, order := range g.Torsion {
					summands += 1 - new(big.Int).Rem(order, big.NewInt(p)).Sign()
				}
				if first, last, _ := r.Range(); summands != rational[m]-rank || summands > 0 && (float64(m) < first || float64(m) > last) {
					t.Fatalf("seed %d has %v at m = %d, where the rank over %d falls short by %d", r.Seed, g, m, p, rational[m]-rank)
				}
			}
		}
	}
}

func TestACancelKeepsTheFinishedRuns(t *testing.T) {
	ctx, cancel := context.WithCancel(context.Background())
	defer cancel()
	runs, err := Experiment(ctx, Plan{Vertices: []int{12}, Runs: 10, Seed: 5, Threads: 1}, func(_ string, done float64) {
		if done >= 0.3 {
			cancel()
		}
	})
	if !errors.Is(err, context.Canceled) || len(runs) != 3 || runs[2].Seed != 7 {
		t.Errorf("got %d runs and %v", len(runs), err)
	}
}

func TestSummaryAndCSV(t *testing.T) {
	g := diagram.Group{Torsion: []*big.Int{big.NewInt(2), big.NewInt(50)}}
	runs := []Run{
		{Vertices: 26, Spells: []diagram.Spell{{From: 270, To: 281, Torsion: g}}}, {Vertices: 26, Seed: 1},
		{Vertices: 26, Seed: 2, Spells: []diagram.Spell{{From: 260, To: 261, Torsion: g}}},
	}
	if got, want := fmt.Sprint(Summarise(runs)), "[n = 26: torsion in 2 of 3 runs; mean range [-0.104, -0.054], extremes [-0.154, 0.046]]"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
	var text strings.Builder
	if err := WriteCSV(&text, runs); err != nil || !strings.Contains(text.String(), "Z/2 + Z/50,all\n26,1,,,,,0,0,all\n26,2,260,260,") || math.Abs(LogOrder(g)-2) > 1e-12 {
		t.Errorf("got %s, %v", text.String(), err)
	}
}
