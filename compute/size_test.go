package compute

import (
	"context"
	"errors"
	"math"
	"testing"

	"torsionscope/compute/shape"
)

func TestARefusalProposesJobsThatFit(t *testing.T) {
	if testing.Short() {
		t.Skip("filling the memory is slow")
	}
	for _, s := range []sample{
		{generated("torus", shape.Parameters{Points: 30_000}), upTo(2, math.Inf(1))},
		{generated("cube", shape.Parameters{Points: 70_000}), upTo(1, math.Inf(1))},
		{generated("gaussian", shape.Parameters{Points: 2500, Dimension: 30}), upTo(3, math.Inf(1))},
	} {
		s.settings.Memory = 64 << 20
		var refusal *TooLargeError
		if _, err := Analyse(context.Background(), s.data, s.settings, nil); !errors.As(err, &refusal) || refusal.Threshold == 0 || refusal.Subsample == 0 {
			t.Fatalf("got %v, want a refusal with two remedies for %v", err, s.data)
		}
		lower, fewer := s, s
		lower.settings.Threshold, fewer.settings.Subsample = refusal.Threshold, refusal.Subsample
		mustAnalyse(t, lower, tuning{})
		if a := mustAnalyse(t, fewer, tuning{}); len(a.Sample) != refusal.Subsample {
			t.Errorf("%d points were kept, not %d", len(a.Sample), refusal.Subsample)
		}
	}
}

func TestProposeSubsamplesOnlyWhatIsLarge(t *testing.T) {
	large, small := generated("torus", shape.Parameters{Points: 20_000}), generated("torus", shape.Parameters{})
	if s := Propose(large, DefaultSettings()); s.Subsample < 500 || s.Subsample > 5000 {
		t.Errorf("20,000 points get the subsample %d", s.Subsample)
	}
	if s := Propose(large, upTo(1, 0.1)); s.Subsample != 0 {
		t.Errorf("a small threshold gets the subsample %d", s.Subsample)
	}
	if s := Propose(small, upTo(2, math.Inf(1))); s.Subsample != 0 {
		t.Errorf("400 points get the subsample %d", s.Subsample)
	}
}

func TestTheCoveringRadiusIsExact(t *testing.T) {
	data := generated("gaussian", shape.Parameters{Points: 5000})
	a, want := mustAnalyse(t, sample{data, Settings{Subsample: 40}}, tuning{}), 0.0
	for v := range data.Len() {
		nearest := math.Inf(1)
		for _, u := range a.Sample {
			nearest = min(nearest, plainDistance(data, u, v))
		}
		want = max(want, nearest)
	}
	if a.CoveringRadius != want || a.Sampled().Len() != 40 {
		t.Errorf("got %v on %d points, want %v", a.CoveringRadius, a.Sampled().Len(), want)
	}
}
