package explain

import (
	"strings"
	"testing"

	"torsionscope/compute/diagram"
	"torsionscope/compute/field"
)

func TestBriefTellsTheTableFromWhatLasts(t *testing.T) {
	d := &diagram.Diagram{Threshold: 20, Degrees: make([]diagram.Degree, 2)}
	// One bar is long. Of the short ones, the first is born before it, and the last outlives it.
	for _, ends := range [][2]float64{{1, 3}, {2, 10}, {2.5, 4}, {9, 11}} {
		d.Degrees[1].Bars = append(d.Degrees[1].Bars, diagram.Bar{Birth: ends[0], Death: ends[1], Fields: field.AllBut()})
	}
	for scale, want := range map[float64]string{1.5: "", 2.6: "ℤ³ counts", 2.7: "from 2 to 3, is ℤ.", 5: "", 9.5: "from 2 to 9.5, is ℤ.", 10.5: ""} {
		if got := Brief(d, 1, scale, 2.5); !strings.Contains(got, want) || (got == "") != (want == "") {
			t.Errorf("at %v it says %q, want %q", scale, got, want)
		}
	}
}
