package cli

import (
	"os"
	"strings"
	"testing"
)

func TestFigureFlags(t *testing.T) {
	t.Chdir(t.TempDir())
	for _, line := range []string{"generate rp2 --points 60 -o rp2.csv", "compute rp2.csv --dim 2 -o rp2.json"} {
		if status, _, notes := run(t.Context(), nil, line); status != 0 {
			t.Fatal(notes)
		}
	}
	for flags, want := range map[string]string{
		"--degree 2,1":                      "; H₁; ",
		"--degree all --view barcode":       "H₀,\u00a0H₁\u00a0and\u00a0H₂",
		"--degree 1,2 --view betti":         "β₂",
		"--width 3.5":                       `width="252pt" height="504pt"`,
		"--width 127mm --height 2in":        `width="360pt" height="144pt"`,
		"--size one-column":                 `width="240.94pt"`,
		"--size slide --height 5":           `width="720pt" height="360pt"`,
		"--limits 0,30":                     "; 30; ",
		"--no-title":                        "<desc>over ℚ",
		"--no-subtitle --no-legend":         "H₁; birth",
		"--editable-text":                   ">𝔽₂ only</text>",
		"--editable-text -o figure.pdf":     "written as .svg",
		"--degree 1,3":                      "--degree 3 is not among",
		"--degree one":                      "takes a number, a list",
		"--degree 1,2 --view table":         "one degree at a time",
		"--degree all --view data":          "one degree at a time",
		"--degree all --bar 9999":           "there is no bar 9999",
		"--width 85px":                      "--width: ",
		"--size a4":                         "the sizes are one-column",
		"--limits 2,1":                      "--limits: ",
		"--limits 0,1 --view groups":        "has none",
		"--degree all --width 2 --height 2": "warning: the page is too small",
	} {
		os.Remove("figure.svg")
		_, _, notes := run(t.Context(), nil, "plot rp2.json -o figure.svg "+flags)
		if svg, _ := os.ReadFile("figure.svg"); !strings.Contains(notes+string(svg), want) {
			_, words, _ := strings.Cut(string(svg), "<desc>")
			t.Errorf("%s does not give %q: %s%.200s\n%s", flags, want, notes, svg, words)
		}
	}
}
