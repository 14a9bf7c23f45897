package cli

import (
	"os"
	"strings"
	"testing"
)

func TestPlottingTheSpace(t *testing.T) {
	t.Chdir(t.TempDir())
	if status, _, notes := run(t.Context(), nil, "generate rp2-6 -o plane.fsc"); status != 0 {
		t.Fatal(notes)
	}
	for flags, want := range map[string]string{
		"--view space":                         "This is ℝP²",
		"--view space --relator 1":             "The loop a² shrinks to a point",
		"--view space --product 1,1":           "this curve has one side",
		"--view space --field Q":               "Products over ℤ",
		"--view space --relator 2":             "there is no relator 2",
		"--view space --product 1,2":           "two numbers from 1 to 1",
		"--view space --field Q --product 1,1": "only on a closed surface",
		"--view space --field 3":               "not over 𝔽₃",
		"--view space --component 2":           "there is no component 2",
		"--relator 1":                          "apply to --view space",
	} {
		os.Remove("space.svg")
		_, _, notes := run(t.Context(), nil, "plot plane.fsc -o space.svg --size two-columns "+flags)
		svg, _ := os.ReadFile("space.svg")
		if _, words, _ := strings.Cut(string(svg), "<desc>"); !strings.Contains(words+notes, want) {
			t.Errorf("%s gives %s%s, without %q", flags, words, notes, want)
		}
	}
}
