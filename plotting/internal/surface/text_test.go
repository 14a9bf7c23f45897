package surface

import (
	"image/color"
	"slices"
	"testing"

	"gonum.org/v1/plot/vg"
)

func TestFitKeepsNumbersWhole(t *testing.T) {
	style, got := Type(10, color.RGBA{}), []string{}
	for width := vg.Length(11); width < 150; width++ {
		got = append(got, Fit(style, "𝔽₃₅₂₇,ℤ/1126042", width))
	}
	want := []string{"…", "𝔽…", "𝔽₃₅₂₇…", "𝔽₃₅₂₇,…", "𝔽₃₅₂₇,ℤ…", "𝔽₃₅₂₇,ℤ/…", "𝔽₃₅₂₇,ℤ/1126042"}
	if got = slices.Compact(got); !slices.Equal(got, want) {
		t.Errorf("as the room grows, the line reads %q", got)
	}
}
