package cli

import (
	"context"
	"io"
	"os"
	"strings"
	"testing"

	"torsionscope/app/internal/source"
)

const square = "x,y\n0,0\n1,0\n1,1\n0,1\n"

func run(ctx context.Context, in io.Reader, line string) (status int, out, notes string) {
	var stdout, stderr strings.Builder
	status = Run(ctx, strings.Fields(line), Environment{In: in, Out: &stdout, Err: &stderr, OpenWindow: func(_ context.Context, r source.Request, paths []string) error {
		_, err := io.WriteString(&stdout, "window on "+r.Label()+" of "+strings.Join(paths, " and "))
		return err
	}})
	return status, stdout.String(), stderr.String()
}

// The lines run in order, in one folder, with the square on standard input.
func TestCommands(t *testing.T) {
	t.Chdir(t.TempDir())
	for _, c := range []struct{ line, out, notes string }{
		{"--version", "torsionscope version 1.", ""},
		{"data.csv --dim 2", "window on data.csv", ""},
		{". other.csv", "of . and other.csv", ""},
		{"compute -", "H₁, number of bars: 1\n  [1, 1.414)", "4 points in ℝ²; header skipped"},
		{"compute - --metric manhattan --threshold 1.5", "[1, > 1.5)", ""},
		{"group - --at 1,1.2 --at 1,inf --at 0,0", "Z\n0\n0\n", ""},
		{"group - --columns x --dim 0 --at 0,0", "Z^2\n", ""},
		{"cycles - --field 3", "1,1,1,1.4142135623730951,Z/3,none,", ""},
		{"generate lens:4 --points 200 -o lens.csv", "", "a distance matrix on 200 points"},
		{"compute lens.csv --threshold 0.5 --primes 3,5 -o lens.JSON", "", "Torsion: ℤ/4 in H₁"},
		{"group lens.JSON --at 0.45,0.5", "Z/4\n", ""},
		{"compute lens.JSON --primes 2,3 -o lens.pers", "", ""},
		{"group lens.pers --at 0.5,0.5", "Z/2*\n", "inferred"},
		{"compute lens.JSON --dim 2 --subsample 50", "H₂", "covering radius"},
		{"distance lens.pers lens.csv --threshold 0.5 -o match.pdf", "0\nover 𝔽₃: 0\nover 𝔽₂: 0\n", "the fields differ"},
		{"homology - --at 1.2", "H0 = Z\nH1 = Z\n", ""},
		{"generators - --at 1.2", `{"degree":1,"scale":1.2,"generators":[{"order":"0","lasts_until":1.4142135623730951,"cycle":[{"coefficient":"`, "H₁ = ℤ"},
		{"coordinates - --at 1.2", "row,angle1\n2,0.", ""},
		{"generate chessboard:5x5 -o board.txt", "", ""},
		{"compute board.txt --dim 2", "Torsion: ℤ/3 in H₂\n", "a complex of"},
		{"homology board.txt", "H0 = Z\nH1 = 0\nH2 = Z/3\nH3 = Z^56\nH4 = 0\n", ""},
		{"generate orientations:222 -o grains.csv", "", ""},
		{"compute grains.csv --metric orientation --angles degrees --symmetry 222 --rows Phi>1 --rows Phi<179 -o grains.json", "", "Torsion: (ℤ/2)² in H₁"},
		{"generators grains.json --at 45", `"filling":[{"coefficient":"`, "H₁ = (ℤ/2)²"},
		{"homology grains.json --at 45", "H1 = (Z/2)^2\n", ""},
		{"compute grains.json --metric euclidean --standardise --subsample 30 --sampling random", "a subsample of 30 of the", "random subsample"},
		{"generate seven-points -o seven.csv", "", ""},
		{"distance - seven.csv --metric wasserstein", "1.2071067811865475\n", ""},
		{"plot seven.csv --view data --bar 1 -o data.png --dpi 50", "", ""},
		{"plot lens.pers -o lens.svg", "", "drawing H₁"},
		{"burst --vertices 40 --runs 1 --primes 7,11", "torsion in 0 of 1 runs", ""},
		{"burst --vertices 40 --runs 1 --primes 5", "m = 675 to 681: Z/10\n", ""},
		{"burst --vertices 40 --runs 1 -o burst.csv", "m = 675 to 681: Z/10\n", ""},
	} {
		if status, out, notes := run(context.Background(), strings.NewReader(square), c.line); status != 0 || !strings.Contains(out, c.out) || !strings.Contains(notes, c.notes) {
			t.Errorf("%s: status %d\n%s%s", c.line, status, out, notes)
		}
	}
	if svg, _ := os.ReadFile("lens.svg"); !strings.Contains(string(svg), "ℤ/2*") || !strings.Contains(string(svg), "not exact") {
		t.Error("the figure of a .pers file does not mark its labels as inferred")
	}
	for line, want := range map[string]string{
		"compute seven.csv -o ./seven.csv":    "input file",
		"distance - seven.csv -o no/a.png":    "no folder",
		"compute missing.csv":                 "missing.csv: no such file",
		"compute - -o bars.txt":               ".json, .csv or .pers",
		"compute - --primes 2,4":              `"4" is not a prime`,
		"compute - --threshold=-1":            "threshold",
		"compute - --memory 1":                "32M",
		"compute":                             "usage",
		"compte seven.csv":                    "did you mean compute",
		"compute lens.JSON --columns 1":       "apply to data",
		"compute lens.pers --dim 2":           "without its data",
		"compute lens.pers --primes 7":        "known over 𝔽₂, 𝔽₃ only",
		"group - --at 2,1":                    "not a cell",
		"group - --threshold 1 --at 1,2":      "beyond the threshold",
		"plot - -o a.jpg":                     ".png, .svg or .pdf",
		"plot - -o a.png --degree 3":          "--degree 3",
		"plot lens.pers --view data -o a.png": "needs the data",
		"cycles seven.csv --field 3 --bar 2":  "no bar 2",
		"homology -":                          "--at",
		"coordinates - --at 2":                "no free summand",
		"generate donut":                      "klein",
		"burst --vertices 2":                  "from 4",
	} {
		if status, out, notes := run(context.Background(), strings.NewReader(square), line); status != 1 || out != "" || !strings.Contains(notes, want) {
			t.Errorf("%s: status %d, want an error with %q\n%s%s", line, status, want, out, notes)
		}
	}
}

func TestACancelEndsAWaitForInput(t *testing.T) {
	silent, feed := io.Pipe()
	defer feed.Close()
	ctx, cancel := context.WithCancel(context.Background())
	go func() {
		io.WriteString(feed, "0,0\n")
		cancel()
	}()
	if status, _, notes := run(ctx, silent, "compute -"); status != 130 || notes != "cancelled\n" {
		t.Errorf("status %d: %s", status, notes)
	}
}
