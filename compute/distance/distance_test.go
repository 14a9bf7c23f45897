package distance

import (
	"context"
	"math"
	"math/big"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"torsionscope/compute"
	"torsionscope/compute/dataset"
	"torsionscope/compute/diagram"
	"torsionscope/compute/field"
	"torsionscope/compute/shape"
)

var ctx, inf = context.Background(), math.Inf(1)

func of(primes string, threshold float64, bars ...diagram.Bar) *diagram.Diagram {
	choice, _ := field.ParseChoice(primes)
	return &diagram.Diagram{Degrees: []diagram.Degree{{}, {Bars: bars}}, Threshold: threshold, Primes: choice}
}

func TestTheDistanceIsTheLargestOverTheCommonFields(t *testing.T) {
	common := diagram.Bar{Birth: 0, Death: 10}
	overTwo := diagram.Bar{Birth: 1, Death: 5, Fields: field.Only(big.NewInt(2))}
	overThree := diagram.Bar{Birth: 1, Death: 9, Fields: field.Only(big.NewInt(3))}
	for name, c := range map[string]struct {
		a, b        *diagram.Diagram
		order, want float64
		classes     int
		note        string
	}{
		"every field":      {of("all", inf, common, overTwo), of("all", inf, common, overThree), inf, 4, 3, ""},
		"200 primes":       {of("first:200", inf, common, overTwo), of("2-1223", inf, common, overThree), inf, 4, 3, ""},
		"fewer fields":     {of("2,5", inf, common, overTwo), of("all", inf, common, overThree), inf, 2, 2, "only 𝔽₂, 𝔽₅"},
		"Wasserstein":      {of("all", inf, overTwo, overTwo), of("all", inf), 1, 4, 2, ""},
		"infinite bars":    {of("all", inf, diagram.Bar{Birth: 1, Death: inf}), of("all", inf), inf, inf, 1, "have 1 and 0 bars"},
		"other thresholds": {of("all", 7, diagram.Bar{Birth: 1, Death: inf}), of("all", inf, common, diagram.Bar{Birth: 8, Death: 20}), inf, 1, 1, "cut off at 7"},
	} {
		got, err := Compare(ctx, c.a, c.b, 1, c.order, nil)
		if err != nil {
			t.Fatal(name, err)
		}
		if notes := strings.Join(got.Notes, ""); got.Distance() != c.want || len(got.Matchings) != c.classes || !strings.Contains(notes, c.note) || (notes == "") != (c.note == "") {
			t.Errorf("%s: got %v over %d classes, with the notes %q", name, got.Distance(), len(got.Matchings), notes)
		}
	}
	if _, err := Compare(ctx, of("2", inf), of("3", inf), 1, 1, nil); err == nil || !strings.Contains(err.Error(), "no field in common") {
		t.Errorf("disjoint fields give %v", err)
	}
}

// Moving no distance by more than ε moves no field's diagram by more than ε.
func TestStability(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	analyse := func(data *dataset.Data) *diagram.Diagram {
		a, err := compute.Analyse(ctx, data, compute.Settings{Degree: 2, Threshold: inf}, nil)
		if err != nil {
			t.Fatal(err)
		}
		return a.Diagram
	}
	for seed := range uint64(6) {
		data, _ := shape.Generate(ctx, "lens:3", shape.Parameters{Points: 70, Seed: seed}, nil)
		moved, epsilon := &dataset.Matrix{N: 70, Lower: slices.Clone(data.Matrix.Lower)}, 0.05*random.Float64()
		for i := range moved.Lower {
			moved.Lower[i] += epsilon * (2*random.Float64() - 1)
		}
		a, b := analyse(data), analyse(&dataset.Data{Matrix: moved})
		for k := range 3 {
			if c, err := Compare(ctx, a, b, k, inf, nil); err != nil || c.Distance() > epsilon || c.Distance() == 0 {
				t.Errorf("seed %d, degree %d: the distance is %v for ε = %v: %v", seed, k, c.Distance(), epsilon, err)
			}
		}
	}
}
