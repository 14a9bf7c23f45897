package compute

import (
	"cmp"
	"math"
	"testing"

	"torsionscope/compute/dataset"
	"torsionscope/compute/shape"
)

// BenchmarkEngines times every engine that applies, on inputs near the places where the choice among them changes.
// The constants of those choices are where these times cross.
func BenchmarkEngines(b *testing.B) {
	klein, inf := generated("klein", shape.Parameters{Points: 4000, Independent: true}), math.Inf(1)
	wide := func(noise float64) *dataset.Data {
		return &dataset.Data{Points: turned(seeded(1), klein.Points, 60, noise)}
	}
	gaussian := func(dim int) *dataset.Data {
		return generated("gaussian", shape.Parameters{Points: 4000, Dimension: dim})
	}
	for _, c := range []struct {
		name string
		sample
	}{
		{"plain, 6 edges a point", sample{klein, upTo(1, 0.28)}}, {"plain, 24 edges a point", sample{klein, upTo(1, 0.55)}},
		{"wide, 50 edges a point", sample{wide(0.01), upTo(1, 6)}}, {"wide, 200 edges a point", sample{wide(0.01), upTo(1, 12)}},
		{"wide, little noise", sample{wide(0.01), upTo(1, inf)}}, {"wide, much noise", sample{wide(1), upTo(1, inf)}},
		{"Gaussian in 5 dimensions", sample{gaussian(5), upTo(1, inf)}}, {"Gaussian in 8 dimensions", sample{gaussian(8), upTo(1, inf)}},
		{"degree 3", sample{generated("so3", shape.Parameters{Points: 120}), upTo(3, inf)}},
		{"degree 5", sample{generated("so3", shape.Parameters{Points: 60}), upTo(5, inf)}},
	} {
		for _, engine := range append([]string{""}, engines(c.sample)...) {
			b.Run(c.name+"/"+cmp.Or(engine, "chosen"), func(b *testing.B) {
				for b.Loop() {
					mustAnalyse(b, c.sample, tuning{engine: engine})
				}
			})
		}
	}
}
