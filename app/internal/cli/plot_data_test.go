package cli

import (
	"os"
	"strings"
	"testing"
)

func TestPlottingWhatH1Shows(t *testing.T) {
	t.Chdir(t.TempDir())
	for _, line := range []string{"generate klein -o klein.csv", "compute klein.csv -o klein.json", "generate circle -o circle.csv", "generate rp2-6 -o rp2.txt"} {
		if status, _, notes := run(t.Context(), nil, line); status != 0 {
			t.Fatal(notes)
		}
	}
	for _, c := range []struct{ line, drawn, refused string }{
		{"klein.json --view cut-open", "; a; a; b; b;", ""},
		{"klein.json --view cut-open --generator 2", "generator of ℤ/2, with its filling", ""},
		{"klein.json --view data --colour angle1", "angle1; 0; 1 turn", ""},
		{"circle.csv --view data --balls", "60 points", ""},
		{"rp2.txt --view data", "; 0; 1; 2; 3; 4; 5; ", ""},
		{"rp2.txt --view cut-open", "cut open; H₁", ""},
		{"klein.json --view cut-open --scale 1.9", "", "H₁ is 0"},
		{"klein.json --view cut-open --scale 0.55", "cut open at 0.938", ""},
		{"klein.csv --view cut-open --dim 0", "", "needs H₁"},
		{"klein.json --view data --colour angle2", "", "there is no angle2"},
		{"klein.json --view data --generator 3", "", "names no summand"},
		{"klein.json --view data --balls", "", "points in the plane"},
		{"klein.json --generator 1", "", "--generator applies to"},
	} {
		status, _, notes := run(t.Context(), nil, "plot "+c.line+" -o figure.svg")
		figure, _ := os.ReadFile("figure.svg")
		_, words, _ := strings.Cut(string(figure), "<desc>")
		if (status != 0) != (c.refused != "") || !strings.Contains(notes, c.refused) || !strings.Contains("; "+words, c.drawn) {
			t.Errorf("%s ends with %d, says %q and draws %q", c.line, status, notes, words)
		}
	}
}
