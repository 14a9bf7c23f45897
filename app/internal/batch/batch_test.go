package batch

import (
	"context"
	"errors"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync/atomic"
	"testing"

	"torsionscope/app/internal/source"
	"torsionscope/compute"
	"torsionscope/compute/diagram"
)

// squares writes squares with the sides 1 to n. One of side s has the one bar [s, s√2) in degree 1.
func squares(t *testing.T, n int) (files []File) {
	t.Chdir(t.TempDir())
	for s := 1; s <= n; s++ {
		path := fmt.Sprintf("side%d.csv", s)
		if err := os.WriteFile(path, fmt.Appendf(nil, "x,y\n0,0\n%d,0\n%[1]d,%[1]d\n0,%[1]d\n", s), 0o666); err != nil {
			t.Fatal(err)
		}
		files = append(files, File{Request: source.Request{Path: path, Settings: compute.DefaultSettings()}})
	}
	files[0].Request.Settings.Threads = 4
	return files
}

func results(t *testing.T, files []File) (all []Result) {
	last := -1.0
	err := Analyse(t.Context(), files, func(i int, r Result) {
		if i != len(all) {
			t.Errorf("file %d came after %d others", i, len(all))
		}
		all = append(all, r)
	}, func(_ string, done float64) {
		if done < last {
			t.Errorf("the progress went from %v to %v", last, done)
		}
		last = done
	})
	if err != nil || len(all) != len(files) || last != 1 {
		t.Fatalf("%d results, progress %v: %v", len(all), last, err)
	}
	return all
}

func TestResultsComeInOrderAndABadFileStopsNoOther(t *testing.T) {
	files := squares(t, 30)
	files[7].Request.Path = "missing.csv"
	files[9].Adjust = func(*source.Source, compute.Settings) compute.Settings { panic("a mistake") }
	for i, r := range results(t, files) {
		if i == 7 || i == 9 {
			if r.Err == nil || !strings.HasPrefix(r.Err.Error(), files[i].Request.Path+": ") {
				t.Errorf("file %d: %v", i, r.Err)
			}
		} else if r.Err != nil || r.Diagram.Bars(1)[0].Birth != float64(i+1) {
			t.Errorf("file %d: %+v", i, r)
		}
	}
}

func TestAFileThatDoesNotFitBesideOthersRunsAlone(t *testing.T) {
	files := squares(t, 8)
	var crowded atomic.Bool
	files[0].Adjust = func(_ *source.Source, s compute.Settings) compute.Settings {
		if !crowded.Swap(true) {
			s.Memory = 1
		}
		return s
	}
	var cloud strings.Builder
	for i := range 1500 {
		fmt.Fprintln(&cloud, math.Sin(float64(i)), math.Sin(float64(i*i)), math.Cos(float64(3*i*i)))
	}
	if err := os.WriteFile(files[0].Request.Path, []byte(cloud.String()), 0o666); err != nil {
		t.Fatal(err)
	}
	if r := results(t, files)[0]; r.Err != nil || r.Settings.Threads != 4 {
		t.Errorf("on %d threads: %v", r.Settings.Threads, r.Err)
	}
}

func TestACancelEndsTheBatch(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	calls := 0
	err := Analyse(ctx, squares(t, 30), func(int, Result) { calls++; cancel() }, nil)
	if !errors.Is(err, context.Canceled) || calls != 1 {
		t.Errorf("%d results: %v", calls, err)
	}
}

func TestTheMatrixOfSquares(t *testing.T) {
	files := squares(t, 12)
	files[2].Request.Settings.Threshold = 3.5
	var names []string
	var diagrams []*diagram.Diagram
	for i, r := range results(t, files) {
		names, diagrams = append(names, files[i].Request.Path), append(diagrams, r.Diagram)
	}
	m, err := Compare(t.Context(), names, diagrams, 1, math.Inf(1), 3, nil)
	if err != nil {
		t.Fatal(err)
	}
	for i, row := range m.Distances {
		for j, got := range row {
			// The two bars are matched, or both go to the diagonal.
			want := min(math.Sqrt2*math.Abs(float64(i-j)), (math.Sqrt2-1)/2*float64(max(i, j)+1))
			if i != j && (i == 2 || j == 2) {
				want = math.Inf(1)
			}
			if got != want && !(math.Abs(got-want) < 1e-12) {
				t.Errorf("%s and %s are %v apart, not %v", names[i], names[j], got, want)
			}
		}
	}
	if len(m.Notes) != 3 || !strings.HasPrefix(m.Notes[0], "side1.csv and side3.csv: the thresholds") || !strings.HasPrefix(m.Notes[2], "11 of the 66") {
		t.Errorf("notes: %q", m.Notes)
	}
	if _, err := Compare(t.Context(), names, diagrams, 2, 1, 0, nil); err == nil {
		t.Error("a degree that was not computed was compared")
	}
}

func TestAFolderStandsForItsDataFiles(t *testing.T) {
	t.Chdir(t.TempDir())
	want := []string{"runs/t0.25.csv", "runs/t0.5.csv", "runs/T2", "runs/t10.npy"}
	for _, path := range append([]string{"runs/.DS_Store", "runs/README.txt", "runs/plot.PNG", "runs/~$a.xlsx", "runs/old/a.csv", "empty/a.md"}, want...) {
		if err := errors.Join(os.MkdirAll(filepath.Dir(path), 0o777), os.WriteFile(path, nil, 0o666)); err != nil {
			t.Fatal(err)
		}
	}
	got, err := Expand([]string{"empty", "runs", "missing.png"})
	if !slices.Equal(got, append(want, "missing.png")) || err == nil || !strings.HasPrefix(err.Error(), "empty: ") {
		t.Errorf("%q: %v", got, err)
	}
}
