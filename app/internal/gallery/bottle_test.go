package gallery

import (
	"math"
	"testing"

	"gonum.org/v1/gonum/floats"

	"torsionscope/compute/shape"
)

func TestTheBottleTearsNothingApart(t *testing.T) {
	data, err := shape.Generate(t.Context(), "klein", shape.Parameters{Points: 3000, Seed: 2}, nil)
	if err != nil {
		t.Fatal(err)
	}
	drawn, stretch := asBottle(data.Points).Positions, 0.0
	for u := range drawn {
		for v := range u {
			stretch = math.Max(stretch, floats.Distance(drawn[u][:], drawn[v][:], 2)/floats.Distance(data.Points.At(u), data.Points.At(v), 2))
		}
	}
	if stretch > 1.5 {
		t.Errorf("two points are drawn %v times as far apart as they are", stretch)
	}
}
