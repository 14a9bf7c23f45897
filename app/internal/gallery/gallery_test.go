package gallery

import (
	"context"
	"fmt"
	"slices"
	"testing"

	"torsionscope/app/internal/display"
	"torsionscope/compute"
	"torsionscope/compute/archive"
)

func TestEachExampleShowsItsKnownHomologyAndName(t *testing.T) {
	known := map[string]string{
		"klein": "[Z Z + Z/2 0]", "rp2": "[Z Z/2 0]", "circle": "[Z Z]", "sphere": "[Z 0 Z]", "torus": "[Z Z^2 Z]", "moebius": "[Z Z]",
		"so3": "[Z Z/2 0 Z]", "lens3": "[Z Z/3 0 Z]", "lens4": "[Z Z/4 0 Z]", "lens5": "[Z Z/5 0 Z]",
		"seven-points": "[Z Z 0]", "cube-corners": "[Z 0 0 Z]", "cube": "[Z 0 0]",
		"cyclooctane": "[Z Z + Z/2]", "klein-outliers": "[Z Z + Z/2]", "orientations": "[Z Z/2]", "signal": "[Z Z^2 Z]",
		"rp2-6": "[Z Z/2 0]", "matching": "[Z Z/3 Z^20]", "chessboard": "[Z 0 Z/3 Z^56 0]",
		"rp2-wedge-circle": "[Z Z + Z/2 0 0]", "sphere-wedge-circles": "[Z Z^2 Z]", "lens5-2": "[Z Z/5 0 Z]", "sphere3": "[Z 0 0 Z]",
		"poincare": "[Z 0 0 Z]", "genus2": "[Z Z^4 Z]", "moore3": "[Z Z/3 0 0]",
		// These two are those of their seeds.
		"linial-meshulam": "[Z Z^69 + Z/10 Z^3]", "flag": "[Z Z^40 0 0]",
	}
	names := map[string]string{
		"klein": "Klein bottle", "rp2-wedge-circle": "ℝP² ∨ S¹", "torus": "torus", "sphere-wedge-circles": "S¹ ∨ S¹ ∨ S²",
		"lens5": "L(5,1)", "lens5-2": "L(5,2)", "sphere3": "3-sphere", "poincare": "Poincaré sphere",
		"genus2": "orientable surface of genus 2", "moore3": "Moore space M(ℤ/3,1)",
		"rp2": "ℝP²", "sphere": "sphere", "moebius": "circle", "circle": "circle", "klein-outliers": "Klein bottle", "cyclooctane": "Klein bottle",
		"orientations": "octahedral space SO(3)/O", "signal": "torus", "so3": "ℝP³", "lens3": "L(3,1)", "lens4": "L(4,1)",
		"cube-corners": "3-sphere", "rp2-6": "ℝP²", "seven-points": "circle", "cube": "point",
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
		opening := display.Opening(&archive.Document{Analysis: a, View: e.View()}).Scale
		for _, scale := range []float64{e.Scale, opening} {
			var groups []string
			for k := range a.Diagram.Degrees {
				g, _ := a.Diagram.Group(k, scale, scale)
				groups = append(groups, g.String())
			}
			if got := fmt.Sprint(groups); got != known[e.Text] {
				t.Errorf("%s has %s at %v, want %s", e.Title, got, scale, known[e.Text])
			}
		}
		if want, named := names[e.Text]; named {
			s, err := display.Identify(t.Context(), a, opening, nil)
			if err != nil || len(s.Components) != 1 || !slices.Equal(s.Components[0].Names, []string{want}) {
				t.Errorf("%s is not named %s: %+v, %v", e.Title, want, s, err)
			}
		}
	}
}
