package state

import (
	"cmp"
	"context"
	"sync"
	"time"

	"torsionscope/compute"
	"torsionscope/compute/progress"
)

// FirstBudget is how long a refinement runs unasked. Each Go on allows twice as long as before.
const FirstBudget = 30 * time.Second

// Refinement analyses ever more of a large input, in the background.
type Refinement struct {
	Settings compute.Settings
	Latest   *compute.Analysis // with the most points so far

	Running       bool // another round is to follow
	Overtime      bool // the next round may take more than the time left
	StoppedByUser bool
	Interrupted   bool // by another job
	OutOfMemory   bool
	budget, Left  time.Duration

	// The mutex keeps a round from starting while one that was dropped winds down.
	mutex  sync.Mutex
	rounds *compute.Refinement
	last   *compute.Analysis // that the rounds gave, even to a job that was dropped
}

// NewRefinement returns one for the input under its present settings, with no round yet.
func NewRefinement(in *Input) *Refinement {
	return &Refinement{Settings: *in.Settings, Running: true, budget: FirstBudget, Left: FirstBudget, rounds: compute.NewRefinement(in.Data, *in.Settings)}
}

// Next runs off the UI thread. It returns nil if no round fits in the time.
func (r *Refinement) Next(ctx context.Context, limit time.Duration, overtime bool, report progress.Func) (*compute.Analysis, error) {
	r.mutex.Lock()
	defer r.mutex.Unlock()
	for {
		a, err := r.rounds.Next(ctx, limit, report)
		r.last = cmp.Or(a, r.last)
		switch {
		case r.rounds.Done():
			return r.last, nil
		case a != nil || err != nil || !overtime || limit > 1000*time.Hour:
			return a, err
		}
		limit *= 2
	}
}

// Complete reports whether the latest round has all the points.
func (r *Refinement) Complete() bool { return r.Latest.Settings.Subsample == 0 }

// GoOnRefining allows twice the time, and one more round in any case.
func (s *State) GoOnRefining() {
	r := s.Refinement
	r.budget = min(2*r.budget, time.Hour)
	r.Running, r.Overtime, r.Left = true, true, r.budget
	r.StoppedByUser, r.Interrupted = false, false
}
