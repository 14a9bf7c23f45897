package construction

import (
	"errors"
	"fmt"
	"testing"

	"torsionscope/compute/internal/work"
)

func TestTheFirstEngineThatAppliesPaysAndDoesNotGiveUpRuns(t *testing.T) {
	row := func(name string, applies, pays bool, err error) engine[int] {
		return engine[int]{
			name, func(int, Request) bool { return applies },
			func(int, *work.Job, Request) (bool, error) { return pays, nil },
			func(int, *work.Job, Request) (Filtered, error) { return Filtered{}, err },
		}
	}
	engines := []engine[int]{
		row("wrong", false, true, nil), row("slow", true, false, nil), row("weak", true, true, fmt.Errorf("too hard: %w", errors.ErrUnsupported)),
		row("good", true, true, nil), row("last", true, false, nil),
	}
	for named, want := range map[string]string{"": "good [weak: too hard]", "wrong": "good [weak: too hard]", "slow": "slow []", "weak": "last [weak: too hard]"} {
		if f, err := build(nil, 0, Request{Engine: named}, engines); err != nil || fmt.Sprint(f.Engine, " ", f.GaveUp) != want {
			t.Errorf("naming %q gives %s after %v: %v", named, f.Engine, f.GaveUp, err)
		}
	}
}
