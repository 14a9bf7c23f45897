package cli

import (
	"errors"
	"fmt"
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"

	"torsionscope/compute/input"
)

// writeSquares gives the files squares with the sides 1, 2, ….
func writeSquares(t *testing.T, paths ...string) {
	for i, path := range paths {
		if err := os.WriteFile(path, fmt.Appendf(nil, "x,y\n0,0\n%d,0\n%[1]d,%[1]d\n0,%[1]d\n", i+1), 0o666); err != nil {
			t.Fatal(err)
		}
	}
}

func TestSeveralFilesGiveWhatEachGivesAlone(t *testing.T) {
	t.Chdir(t.TempDir())
	writeSquares(t, "b.csv", "a.csv")
	run(t.Context(), nil, "generate chessboard:5x5 -o board.txt")
	headlines, table := "", "degree,birth,death,cut_off,fields,primes,threshold,file\n"
	for _, name := range []string{"b.csv", "board.txt", "a.csv"} {
		_, _, notes := run(t.Context(), nil, "compute -o one.csv "+name)
		headlines += name + ": " + slices.Collect(strings.Lines(notes))[1]
		bars, _ := os.ReadFile("one.csv")
		_, rows, _ := strings.Cut(string(bars), "\n")
		table += strings.ReplaceAll(rows, "\n", ","+name+"\n")
	}
	status, out, notes := run(t.Context(), nil, "compute b.csv missing.csv board.txt a.csv -o bars.csv")
	if status != 1 || out != headlines || !strings.Contains(out, "ℤ/3 in H₂") || !strings.Contains(notes, "torsionscope: missing.csv: no such file") {
		t.Errorf("status %d\n%s%s", status, out, notes)
	}
	for line, want := range map[string]string{
		"compute no.csv none.csv -o bars.csv":       "2 of 2 inputs failed",
		"compute a.csv b.csv -o ./b.csv":            "input file",
		"compute . -o bars.csv":                     "input file",
		"compute a.csv b.csv -o a.json":             "must end in .csv",
		"compute - a.csv -":                         "only once",
		"distance a.csv":                            "usage",
		"distance a.csv b.csv a.csv -o d.png":       "two files only",
		"distance . --metric wasserstein --order 0": "1 or more",
	} {
		if status, out, notes := run(t.Context(), nil, line); status != 1 || out != "" || !strings.Contains(notes, want) {
			t.Errorf("%s: status %d, want an error with %q\n%s%s", line, status, want, out, notes)
		}
	}
	if bars, _ := os.ReadFile("bars.csv"); string(bars) != table {
		t.Errorf("the table is\n%s\nand not\n%s", bars, table)
	}
}

func TestTheMatrixHoldsEachPairAndOpensAsDistances(t *testing.T) {
	for _, c := range []struct{ names, flags string }{
		{"a.csv b.csv", ""},
		{"a.csv b,c.csv d.csv", "--metric wasserstein --order 2"},
		{"a.csv b.csv c.csv d.csv", "--threshold 2.5"}, // some are infinitely far apart
		{"./1.txt ./2.txt ./10.txt", "--dim 0"},
		{"./0.5 ./300 ./310K.csv ./2024-01-01.csv", ""},
	} {
		t.Chdir(t.TempDir())
		names := strings.Fields(c.names)
		writeSquares(t, names...)
		if status, _, notes := run(t.Context(), nil, "distance . missing.csv -o matrix.csv "+c.flags); status != 1 || !strings.Contains(notes, "missing.csv") {
			t.Fatalf("%s: status %d\n%s", c.names, status, notes)
		}
		text, errFile := os.ReadFile("matrix.csv")
		r, err := input.Read(t.Context(), strings.NewReader(string(text)), "matrix.csv", input.Options{}, nil)
		if err := errors.Join(errFile, err); err != nil || r.Data.Matrix == nil || !slices.Equal(r.Data.Labels, names) || r.Candidates != nil {
			t.Fatalf("%s\nopens as %v: %v", text, r, err)
		}
		for i, a := range names {
			for j, b := range names[:i] {
				_, out, _ := run(t.Context(), nil, "distance "+b+" "+a+" "+c.flags)
				want, err := strconv.ParseFloat(strings.Fields(out)[0], 64)
				if got := r.Data.Matrix.At(i, j); err != nil || got != want {
					t.Errorf("%s and %s %s: %v, and alone %v", a, b, c.flags, got, want)
				}
			}
		}
	}
}
