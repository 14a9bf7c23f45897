package display

import (
	"math"
	"testing"

	"torsionscope/compute"
	"torsionscope/compute/diagram"
	"torsionscope/compute/distance"
)

func TestAComparisonOpensOnTheLargestDistanceAndThenOnTheTorsion(t *testing.T) {
	klein := analysed(t, "klein", compute.DefaultSettings()).Analysis.Diagram
	torus := analysed(t, "torus", compute.DefaultSettings()).Analysis.Diagram
	// Over 𝔽₂ the Klein bottle looks like the torus. Against itself every field gives 0.
	for other, want := range map[*diagram.Diagram]string{torus: "every field but 𝔽₂", klein: "𝔽₂"} {
		c, err := distance.Compare(t.Context(), klein, other, 1, math.Inf(1), nil)
		if err != nil {
			t.Fatal(err)
		}
		if got := c.Matchings[FirstMatching(c)].Class.Name(); got != want {
			t.Errorf("it opens on %s, not %s", got, want)
		}
	}
}
