package progress

import (
	"math"
	"testing"
	"time"
)

func TestTheClockSpeaksOnlyOfSteadyProgress(t *testing.T) {
	for want, done := range map[string]func(seconds float64) float64{
		"about 3 min left in this step": func(s float64) float64 { return s / 190 },
		"about 10 s left in this step":  func(s float64) float64 { return s / 20 },
		"":                              func(s float64) float64 { return math.Sqrt(s) / 20 },
	} {
		var clock Clock
		var got string
		for elapsed := time.Duration(0); elapsed <= 10*time.Second; elapsed += 100 * time.Millisecond {
			got = clock.Left(time.Time{}.Add(elapsed), "Working", done(elapsed.Seconds()))
			if elapsed < 2*time.Second && got != "" {
				t.Errorf("after %v it says %q", elapsed, got)
			}
		}
		if got != want || clock.Left(time.Time{}.Add(11*time.Second), "Resting", 0.9) != "" {
			t.Errorf("got %q, want %q, and nothing in the next phase", got, want)
		}
	}
}
