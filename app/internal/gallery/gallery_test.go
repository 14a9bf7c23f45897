package gallery

import (
	"context"
	"fmt"
	"testing"

	"torsionscope/compute"
)

func TestEachExampleShowsItsKnownHomology(t *testing.T) {
	known := map[string]string{
		"klein": "[Z Z + Z/2 0]", "rp2": "[Z Z/2 0]", "circle": "[Z Z]", "sphere": "[Z 0 Z]", "torus": "[Z Z^2 Z]", "moebius": "[Z Z]",
		"so3": "[Z Z/2 0 Z]", "lens:3": "[Z Z/3 0 Z]", "lens:4": "[Z Z/4 0 Z]", "lens:5": "[Z Z/5 0 Z]",
		"seven-points": "[Z Z 0]", "cube-corners": "[Z 0 0 Z]", "cube": "[Z 0 0]",
		"cyclooctane": "[Z Z + Z/2]", "klein-outliers": "[Z Z + Z/2]", "orientations:": "[Z Z/2]", "signal": "[Z Z^2 Z]",
		"rp2-6": "[Z Z/2 0]", "matching:7": "[Z Z/3 Z^20]", "chessboard:5x5": "[Z 0 Z/3 Z^56 0]",
		// These two are those of their seeds.
		"linial-meshulam": "[Z Z^69 + Z/10 Z^3]", "flag": "[Z Z^40 0 0]",
	}
	for _, e := range Examples() {
		picture, err := e.Picture(context.Background())
		if err != nil || e.Explanation() == "" {
			t.Fatalf("%s has no picture or no text: %v", e.Title, err)
		}
		a, err := compute.Analyse(context.Background(), picture.Analysis.Data, e.Settings(compute.DefaultSettings()), nil)
		if err != nil {
			t.Fatal(err)
		}
		var groups []string
		for k := range a.Diagram.Degrees {
			g, _ := a.Diagram.Group(k, e.Scale, e.Scale)
			groups = append(groups, g.String())
		}
		if got := fmt.Sprint(groups); got != known[e.Shape] {
			t.Errorf("%s has %s, want %s", e.Title, got, known[e.Shape])
		}
	}
}
