package shape

import (
	"math"

	"torsionscope/compute/dataset"
)

// signal simulates two tones whose frequencies have an irrational ratio. Four delays with a lag of 3 lie on a torus.
func signal(g *generator) (*dataset.Data, error) {
	const low, high = 0.27, 0.27 * math.Phi * math.Phi // no ratio is further from resonance, so the torus fills evenly
	phases, samples := [2]float64{g.angle(), g.angle()}, &dataset.Points{Dim: 1}
	for t := range g.Points {
		samples.Coords = append(samples.Coords, math.Cos(low*float64(t)+phases[0])+math.Cos(high*float64(t)+phases[1]))
	}
	data := g.noisy(samples)
	data.Axes = []string{"signal"}
	return data, nil
}
