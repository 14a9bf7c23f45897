package workspace

import (
	"context"
	"errors"
	"time"

	"torsionscope/app/internal/job"
	"torsionscope/app/internal/window/state"
	"torsionscope/compute"
	"torsionscope/compute/archive"
	"torsionscope/compute/progress"
	"torsionscope/views"
)

// Refiner runs the rounds of a refinement, each when nothing else is being waited for.
type Refiner struct {
	*store
	analyser *Analyser
	Runner   job.Runner
}

func newRefiner(shared *store) *Refiner {
	s := &Refiner{store: shared}
	s.Runner = job.Runner{Dispatch: s.dispatch, OnEnd: func(err error) {
		if err != nil {
			s.StopRefining()
			s.Shell.Ended(err)
		}
	}}
	return s
}

// Actions offers to stop the refinement, or to go on with it.
func (s *Refiner) Actions() []views.Action {
	switch r := s.Refinement; {
	case r == nil || r.Complete() || r.OutOfMemory || s.Stale != "" || s.Shown != s.Input:
		return nil
	case r.Running:
		return []views.Action{{Text: "Stop", Do: func() {
			s.Update(func() {
				s.StopRefining()
				r.StoppedByUser = true
			})
		}}}
	}
	return []views.Action{{Text: "Go on", Do: func() { s.Update(s.GoOnRefining) }}}
}

// startRefining waits for the first round, as for any analysis.
func (s *Refiner) startRefining(view archive.View) {
	r := state.NewRefinement(s.Input)
	s.Shell.Task.Start(func(ctx context.Context, report progress.Func) (func(), error) {
		a, err := r.Next(ctx, state.FirstBudget, true, report)
		if err != nil {
			return s.analyser.failed(err)
		}
		return func() {
			r.Latest = a
			s.resume(r, view)
		}, nil
	})
}

// resume shows the latest round of a refinement under the input's settings, which may have other primes or a lower degree.
// A lower degree allows more points, so it starts afresh, and shows nothing more until it has overtaken that round.
func (s *Refiner) resume(r *state.Refinement, view archive.View) {
	latest := r.Latest
	if s.Input.Settings.Degree < r.Settings.Degree && !r.Complete() {
		r = state.NewRefinement(s.Input)
		r.Latest = latest
	}
	s.showRound(&s.Shell.Task, r, view, s.analyser.showNew)
}

func (s *Refiner) showRound(runner *job.Runner, r *state.Refinement, view archive.View, show func(*state.Result)) {
	settings := *s.Input.Settings
	settings.Subsample = r.Latest.Settings.Subsample
	runner.Start(s.analyser.analysis(settings, r.Latest, view, func(round *state.Result) {
		round.Refinement, s.Refinement = r, r
		show(round)
	}))
}

// refine starts the next round, if one is wanted and nothing that the user waits for is running.
func (s *Refiner) refine() {
	r := s.Refinement
	if r == nil || !r.Running || r.Complete() || s.Runner.Busy() || s.Shell.Task.Busy() || s.Deriver.Picture.Busy() || s.Deriver.Generator.Busy() {
		return
	}
	limit, overtime := r.Left, r.Overtime
	s.Runner.Start(func(ctx context.Context, _ progress.Func) (func(), error) {
		start := time.Now()
		a, err := r.Next(ctx, limit, overtime, nil)
		var refusal *compute.TooLargeError
		switch {
		case errors.As(err, &refusal):
			return func() { r.Running, r.OutOfMemory = false, true }, nil
		case err != nil:
			return nil, err
		}
		return func() {
			r.Left = max(r.Left-time.Since(start), 0)
			s.endRound(r, a)
		}, nil
	})
}

func (s *Refiner) endRound(r *state.Refinement, a *compute.Analysis) {
	switch {
	case a == nil:
		r.Running = false
	case state.Count(a, a.Sample) > state.Count(r.Latest, r.Latest.Sample):
		r.Latest, r.Overtime = a, false
		s.showRound(&s.Runner, r, s.Result.Doc.View, s.ShowRefined)
	}
}

// StopRefining makes way for other work.
func (s *Refiner) StopRefining() {
	s.Runner.Drop()
	if r := s.Refinement; r != nil && r.Running {
		r.Running, r.Interrupted = false, true
	}
}
