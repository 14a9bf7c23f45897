package released

import (
	"context"
	"encoding/csv"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"torsionscope/app/internal/cli"
	"torsionscope/app/internal/identity"
	"torsionscope/compute/archive"
)

// A release's folder holds the files that it saved. Beside each is a transcript of questions, which start with "$ ",
// and the release's answers. A question is a command line with FILE for the file, or "contents".
const transcriptSuffix = ".answers"

func TestReleasedFilesGiveTheSameAnswers(t *testing.T) {
	if *release {
		recordSavedFiles(t, filepath.Join("testdata", "saved", identity.Version))
	}
	transcripts, _ := filepath.Glob("testdata/saved/*/*" + transcriptSuffix)
	if len(transcripts) == 0 {
		t.Fatal("no release has left files")
	}
	for _, path := range transcripts {
		file := strings.TrimSuffix(path, transcriptSuffix)
		t.Run(strings.TrimPrefix(filepath.ToSlash(file), "testdata/saved/"), func(t *testing.T) {
			transcript, err := os.ReadFile(path)
			must(t, err)
			again := filepath.Join(t.TempDir(), "saved-again.json")
			run(t, "compute", file, "-o", again)
			for exchange := range strings.SplitSeq(strings.TrimPrefix(string(transcript), "$ "), "\n$ ") {
				question, want, _ := strings.Cut(exchange, "\n")
				for _, opened := range []string{file, again} {
					got, want := answer(t, opened, question), want
					if strings.HasSuffix(question, "--degree 2 --field 2") {
						got, want = barAndBoundary(t, got), barAndBoundary(t, want)
					}
					if !agrees(got, want) {
						t.Errorf("%s: %s\ngot\n%.1000s\nwant\n%.1000s", filepath.Base(opened), question, got, want)
					}
				}
			}
		})
	}
}

func run(t *testing.T, args ...string) string {
	t.Helper()
	var out, notes strings.Builder
	if status := cli.Run(context.Background(), args, cli.Environment{Out: &out, Err: &notes}); status != 0 {
		t.Fatalf("%v: status %d\n%s", args, status, notes.String())
	}
	return out.String()
}

// answer returns what a command prints or, for compute, the bars that it writes.
func answer(t *testing.T, file, question string) string {
	if question == "contents" {
		return contents(open(t, file))
	}
	args := strings.Fields(question)
	args[slices.Index(args, "FILE")] = file
	if args[0] != "compute" {
		return run(t, args...)
	}
	path := filepath.Join(t.TempDir(), "bars.csv")
	run(t, append(args, "-o", path)...)
	bars, err := os.ReadFile(path)
	must(t, err)
	return string(bars)
}

func open(t *testing.T, path string) *archive.Document {
	file, err := os.Open(path)
	must(t, err)
	defer file.Close()
	doc, err := archive.Open(file)
	must(t, err)
	return doc
}

// contents lists, by name, what a document holds beside its diagram.
func contents(doc *archive.Document) string {
	a, v := doc.Analysis, doc.View
	s := a.Settings
	text := fmt.Sprintf("name %s\ndegree %d\nthreshold %v\nprimes %v\nmetric %v\nsubsample %d\nsample %v\ncovering radius %v\ninferred %v\n",
		doc.Name, s.Degree, s.Threshold, s.Primes, s.Metric, s.Subsample, a.Sample, a.CoveringRadius, a.Diagram.Inferred)
	if v.Degree != nil && v.Scale != nil && v.Zoom != nil {
		text += fmt.Sprintln("view", v.Panel, *v.Degree, v.Noise, v.Hidden, *v.Scale, *v.Zoom)
	}
	d := a.Data
	switch {
	case d == nil:
		return text
	case d.Points != nil:
		text += fmt.Sprintln("points", d.Points.Dim, d.Points.Coords)
	case d.Matrix != nil:
		text += fmt.Sprintln("matrix", d.Matrix.N, d.Matrix.Lower)
	case d.Graph != nil:
		text += fmt.Sprintln("graph", d.Graph.N, d.Graph.Edges)
	case d.Complex != nil:
		text += fmt.Sprintln("complex", d.Complex.N, d.Complex.Simplices)
	}
	return text + fmt.Sprintf("rows %v\nlabels %q\n", d.Rows, d.Labels)
}

// barAndBoundary returns what is promised of a 2-cycle over 𝔽₂. A bar has many representatives, and only loops are
// made short, so its triangles may change.
func barAndBoundary(t *testing.T, cycle string) string {
	rows, err := csv.NewReader(strings.NewReader(cycle)).ReadAll()
	must(t, err)
	first := slices.Index(rows[0], "row0")
	bars, boundary := map[string]bool{}, map[[2]string]bool{}
	for _, row := range rows[1:] {
		bars[strings.Join(row[:first], " ")] = true
		for _, edge := range [][2]string{{row[first], row[first+1]}, {row[first], row[first+2]}, {row[first+1], row[first+2]}} {
			boundary[edge] = !boundary[edge]
		}
	}
	maps.DeleteFunc(boundary, func(_ [2]string, odd bool) bool { return !odd })
	return fmt.Sprint(bars, boundary)
}

// agrees reports whether two answers are the same, but for the columns that a table has gained.
func agrees(got, want string) bool {
	gotRows, _ := csv.NewReader(strings.NewReader(got)).ReadAll()
	wantRows, _ := csv.NewReader(strings.NewReader(want)).ReadAll()
	if len(wantRows) == 0 || !slices.Contains(wantRows[0], "birth") || len(gotRows) != len(wantRows) {
		return got == want
	}
	for j, name := range wantRows[0] {
		column := slices.Index(gotRows[0], name)
		if column < 0 || !slices.EqualFunc(gotRows, wantRows, func(g, w []string) bool { return g[column] == w[j] }) {
			return false
		}
	}
	return true
}
