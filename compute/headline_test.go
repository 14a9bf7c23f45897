package compute

import (
	"context"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"
	"time"

	"torsionscope/compute/dataset"
	"torsionscope/compute/diagram"
	"torsionscope/compute/shape"
)

// lastsFrom reports whether some torsion of degree 1 lasts from b to d.
func lastsFrom(d *diagram.Diagram, b, death float64) bool {
	images := diagram.Diagram{Degrees: []diagram.Degree{{Torsion: d.Degrees[1].Lasting}}, Threshold: d.Threshold}
	g, _ := images.Group(0, b, death)
	return !g.Trivial()
}

// Both directions of what a subsample proves are checked against the analysis of all the points.
func TestWhatASubsampleProvesHoldsForAllThePoints(t *testing.T) {
	proofs, converses := 0, 0
	for seed := range 36 {
		random := seeded(seed)
		p := shape.Parameters{Points: 250 + random.IntN(150), Seed: random.Uint64(), Independent: true}
		s := []sample{
			{generated("rp2", p), upTo(1, math.Inf(1))},
			{generated("sphere", p), Settings{Degree: 1, Threshold: 0.95, Metric: dataset.Projective}},
			{generated("so3", p), upTo(1, math.Inf(1))},
			{generated("lens:3", p), upTo(1, math.Inf(1))},
		}[seed%4]
		all := mustAnalyse(t, s, tuning{}).Diagram
		s.settings.Subsample, s.settings.Sampling = 30+random.IntN(p.Points-40), samplings[random.IntN(4)/3]
		a := mustAnalyse(t, s, tuning{})
		margin, known := a.Margin()
		found, lasting := a.Diagram.Finding()
		end := min(found.To, a.Diagram.Threshold) - margin
		if proved := strings.Contains(a.Headline(), "proved for all"); !known || proved != (lasting && end > found.From) {
			t.Fatalf("seed %d: with the margin %v, %v, the headline is %q", seed, margin, known, a.Headline())
		} else if proved {
			proofs++
			if !lastsFrom(all, found.From, end-1e-9) {
				t.Errorf("seed %d: %q, but all the points give %q", seed, a.Headline(), all.Headline())
			}
		}
		if whole, _ := all.Finding(); min(whole.To, all.Threshold)-whole.From > margin {
			converses++
			if !lastsFrom(a.Diagram, whole.From+margin, min(whole.To, all.Threshold)-1e-9) {
				t.Errorf("seed %d: %q misses %q", seed, a.Headline(), all.Headline())
			}
		}
	}
	if proofs < 8 || converses < 8 {
		t.Errorf("only %d proofs and %d converses were tried", proofs, converses)
	}
}

func TestNothingIsProvedWhereTheConditionsFail(t *testing.T) {
	plane := generated("rp2", shape.Parameters{Points: 400})
	squared := &dataset.Data{Matrix: &dataset.Matrix{N: plane.Len()}}
	for v := range plane.Len() {
		for u := range v {
			squared.Matrix.Lower = append(squared.Matrix.Lower, math.Pow(plainDistance(plane, u, v), 2))
		}
	}
	s := Settings{Degree: 1, Threshold: math.Inf(1), Subsample: 200}
	dtm, correlation := s, s
	dtm.Filtration, correlation.Metric = "dtm", dataset.Correlation
	for name, c := range map[string]sample{"no metric": {squared, s}, "dtm": {plane, dtm}, "correlation": {plane, correlation}} {
		a := mustAnalyse(t, c, tuning{})
		if _, known := a.Margin(); known || !strings.HasPrefix(a.Headline(), "Unproved torsion: ℤ/2 in H₁") || !strings.Contains(a.Headline(), "200 of the 400") {
			t.Errorf("%s: %s", name, a.Headline())
		}
	}
}

func TestTheExamplesShowWhatTheyAreFor(t *testing.T) {
	inf := math.Inf(1)
	orientation := func(symmetry string) Settings {
		return Settings{Degree: 1, Threshold: inf, Metric: dataset.Orientation, Symmetry: symmetry, Angles: "degrees"}
	}
	for _, c := range []struct {
		shape    string
		settings Settings
		at       float64
		want     string
	}{
		{"orientations:1", orientation("1"), 80, "Z/2"}, {"orientations:2", orientation("2"), 50, "Z/4"},
		{"orientations:3", orientation("3"), 37, "Z/6"}, {"orientations:222", orientation("222"), 45, "Z/2 + Z/2"},
		{"orientations:23", orientation("23"), 30, "Z/3"}, {"orientations:432", orientation("432"), 25, "Z/2"},
		{"cyclooctane", Settings{Degree: 1, Threshold: 1.1, Rows: []string{"part=klein"}, Subsample: 800}, 1, "Z + Z/2"},
		{"cyclooctane", Settings{Degree: 2, Threshold: 1.4, Rows: []string{"part!=klein"}, Subsample: 300}, 1.3, "Z"},
		{"klein-outliers", Settings{Degree: 1, Threshold: 1.3, Densest: 0.55}, 1.2, "Z + Z/2"},
		{"klein-outliers", Settings{Degree: 1, Threshold: 1.3}, 1.2, "no torsion"},
		{"signal", Settings{Degree: 1, Threshold: 1.6, Delay: 4, Lag: 3}, 1.5, "Z^2"},
	} {
		if testing.Short() && c.shape == "cyclooctane" {
			continue
		}
		a := mustAnalyse(t, sample{generated(c.shape, shape.Parameters{Seed: 1}), c.settings}, tuning{})
		g, err := a.Diagram.Group(c.settings.Degree, c.at, c.at)
		if err != nil || g.String() != c.want && (c.want != "no torsion" || g.Torsion != nil) {
			t.Errorf("%s, %v: got %v, %v, want %s", c.shape, a.Captions(), g, err, c.want)
		}
	}
}

func boldBars(d *diagram.Diagram, k int) (count int) {
	band := d.Noise(k)
	for _, bar := range d.Bars(k) {
		if bar.Fields.Contains(two) && d.Persistence(bar) >= band {
			count++
		}
	}
	return count
}

// With -v this prints the rates that docs/reading.md gives.
func TestTheNoiseBandHoldsNoiseAndNoShape(t *testing.T) {
	if testing.Short() {
		t.Skip("it takes many seeds")
	}
	var promoted, diagrams [2]int // in degree 0, and above
	for seed := range 600 {
		p := shape.Parameters{Points: []int{30, 100, 300}[seed%3], Dimension: []int{2, 3, 8, 3, 2}[seed%5], Seed: uint64(seed)}
		d := mustAnalyse(t, sample{generated([]string{"cube", "gaussian"}[seed%2], p), upTo(2-seed%3/2, math.Inf(1))}, tuning{}).Diagram
		for k := range d.Degrees {
			diagrams[min(k, 1)]++
			if boldBars(d, k) > 1-min(k, 1) {
				promoted[min(k, 1)]++
			}
		}
	}
	t.Logf("noise is promoted in %v of %v diagrams", promoted, diagrams)
	if 20*promoted[0] > diagrams[0] || 50*promoted[1] > diagrams[1] {
		t.Errorf("noise is promoted in %v of %v diagrams", promoted, diagrams)
	}
	for seed := range uint64(8) {
		for name, want := range map[string][2]int{"circle": {1, 0}, "sphere": {0, 1}, "torus": {2, 1}, "klein": {2, 1}, "rp2": {1, 1}, "moebius": {1, 0}} {
			d := mustAnalyse(t, sample{generated(name, shape.Parameters{Seed: seed, Noise: 0.02}), upTo(2, 1.9)}, tuning{}).Diagram
			if got := [2]int{boldBars(d, 1), boldBars(d, 2)}; got != want {
				t.Errorf("%s with seed %d has %v bold bars over 𝔽₂, want %v", name, seed, got, want)
			}
		}
	}
}

func TestARefinementGrowsToAllThePoints(t *testing.T) {
	s := sample{generated("rp2", shape.Parameters{Points: 900}), Settings{Degree: 1, Threshold: math.Inf(1), Densest: 0.9}}
	r := NewRefinement(s.data, s.settings)
	last, err := r.Next(context.Background(), 0, nil)
	if none, _ := r.Next(context.Background(), -time.Second, nil); err != nil || none != nil {
		t.Fatalf("with no time it gives %v, and then %v", err, none)
	}
	for !r.Done() {
		a, err := r.Next(context.Background(), time.Hour, nil)
		if err != nil || a == nil || len(a.Sample) <= len(last.Sample) || slices.ContainsFunc(last.Sample, func(v int) bool { return !slices.Contains(a.Sample, v) }) {
			t.Fatalf("after %d points it does not grow: %v", len(last.Sample), err)
		}
		last = a
	}
	if want := mustAnalyse(t, s, tuning{}); last.Settings.Subsample != 0 || fmt.Sprint(last.Diagram) != fmt.Sprint(want.Diagram) {
		t.Errorf("it ends on %q, want %q", last.Headline(), want.Headline())
	}
}

func TestARefinementSkipsSubsamplesThatProveNothing(t *testing.T) {
	r := NewRefinement(generated("gaussian", shape.Parameters{Points: 2500, Dimension: 50}), DefaultSettings())
	first, err := r.Next(t.Context(), time.Hour, nil)
	if err != nil || len(first.Sample) > 400 {
		t.Fatalf("it starts on %d points: %v", len(first.Sample), err)
	}
	for len(r.rounds) < 2 { // on a slow machine the first round is shown
		r.Next(t.Context(), time.Hour, nil)
	}
	if all, err := r.Next(t.Context(), time.Hour, nil); err != nil || !r.Done() {
		t.Errorf("it goes on with %d points: %v", len(all.Sample), err)
	}
}
