package window

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"slices"
	"sync"
	"time"

	"torsionscope/app/internal/display"
	"torsionscope/app/internal/job"
	"torsionscope/compute"
	"torsionscope/compute/archive"
	"torsionscope/compute/diagram"
	"torsionscope/compute/progress"
	"torsionscope/plotting"
	"torsionscope/views"
)

// firstBudget is how long a refinement runs unasked. Each Go on allows twice as long as before.
const firstBudget = 30 * time.Second

// refinement analyses ever more of a large input, in the background.
type refinement struct {
	settings compute.Settings
	latest   *compute.Analysis // with the most points so far

	wanted       bool // another round is to follow
	insistent    bool // even if that takes more than the time left
	halted       bool // by the user
	outOfMemory  bool
	budget, left time.Duration

	// The mutex keeps a round from starting while one that was dropped winds down.
	mutex  sync.Mutex
	rounds *compute.Refinement
	last   *compute.Analysis // that the rounds gave, even to a job that was dropped
}

func newRefinement(in *inputState) *refinement {
	return &refinement{settings: *in.settings, wanted: true, budget: firstBudget, left: firstBudget, rounds: compute.NewRefinement(in.Data, *in.settings)}
}

// next runs off the UI thread. It returns nil if no round fits in the time.
func (r *refinement) next(ctx context.Context, limit time.Duration, insistent bool, report progress.Func) (*compute.Analysis, error) {
	r.mutex.Lock()
	defer r.mutex.Unlock()
	for {
		a, err := r.rounds.Next(ctx, limit, report)
		r.last = cmp.Or(a, r.last)
		switch {
		case r.rounds.Done():
			return r.last, nil
		case a != nil || err != nil || !insistent || limit > 1000*time.Hour:
			return a, err
		}
		limit *= 2
	}
}

func (r *refinement) complete() bool { return r.latest.Settings.Subsample == 0 }

// startRefining waits for the first round, as for any analysis.
func (s *workspace) startRefining(view archive.View) {
	r := newRefinement(s.input)
	s.w.task.Start(func(ctx context.Context, report progress.Func) (func(), error) {
		a, err := r.next(ctx, firstBudget, true, report)
		if err != nil {
			return s.failed(err)
		}
		return func() {
			r.latest = a
			s.resume(r, view)
		}, nil
	})
}

// resume shows the latest round of a refinement under the input's settings, which may have other primes or a lower degree.
// A lower degree allows more points, so it starts afresh, and shows nothing more until it has overtaken that round.
func (s *workspace) resume(r *refinement, view archive.View) {
	latest := r.latest
	if s.input.settings.Degree < r.settings.Degree && !r.complete() {
		r = newRefinement(s.input)
		r.latest = latest
	}
	s.showRound(&s.w.task, r, view, s.showNew)
}

func (s *workspace) showRound(runner *job.Runner, r *refinement, view archive.View, show func(*result)) {
	settings := *s.input.settings
	settings.Subsample = r.latest.Settings.Subsample
	runner.Start(s.analysis(settings, r.latest, view, func(round *result) {
		round.refinement, s.refinement = r, r
		show(round)
	}))
}

// refine starts the next round, if one is wanted and nothing that the user waits for is running.
func (s *workspace) refine() {
	r := s.refinement
	if r == nil || !r.wanted || r.complete() || s.refiner.Busy() || s.w.task.Busy() || s.deriver.picture.Busy() {
		return
	}
	limit, insistent := r.left, r.insistent
	s.refiner.Start(func(ctx context.Context, _ progress.Func) (func(), error) {
		start := time.Now()
		a, err := r.next(ctx, limit, insistent, nil)
		var refusal *compute.TooLargeError
		switch {
		case errors.As(err, &refusal):
			return func() { r.wanted, r.outOfMemory = false, true }, nil
		case err != nil:
			return nil, err
		}
		return func() {
			r.left = max(r.left-time.Since(start), 0)
			s.endRound(r, a)
		}, nil
	})
}

func (s *workspace) endRound(r *refinement, a *compute.Analysis) {
	switch {
	case a == nil:
		r.wanted = false
	case count(a, a.Sample) > count(r.latest, r.latest.Sample):
		r.latest, r.insistent = a, false
		s.showRound(&s.refiner, r, s.result.doc.View, s.showRefined)
	}
}

func (s *workspace) stopRefining() {
	s.refiner.Drop()
	if s.refinement != nil {
		s.refinement.wanted = false
	}
}

func (s *workspace) goOnRefining() {
	r := s.refinement
	r.budget = min(2*r.budget, time.Hour)
	r.wanted, r.insistent, r.halted, r.left = true, true, false, r.budget
}

// showRefined shows a round in place of the one before, and keeps what the user has made of the view.
func (s *workspace) showRefined(r *result) {
	old, view, selection := s.result, s.view, s.selection()
	s.setResult(r.input, r)
	s.view.View, s.view.Viewport, s.view.Hidden = view.View, view.Viewport, view.Hidden
	if view.Degree != old.view.Degree || view.Viewport != (plotting.Viewport{}) || selection != (plotting.Selection{}) {
		s.view.Degree = view.Degree
	}
	if view.Scale != old.view.Scale {
		s.setScale(view.Scale)
	}
	s.view.Noise = slices.Clone(s.view.Noise)
	for k, width := range view.Noise {
		if width != old.view.Noise[k] {
			s.view.Noise[k] = width
		}
	}
	s.view.Selection = selection
	if selection.IsBar {
		s.view.Selection = counterpart(old.doc.Analysis.Diagram.Bars(view.Degree)[selection.Bar], s.diagram().Bars(view.Degree))
	}
}

// counterpart selects the nearest bar over the same fields, if that is nearer than the diagonal.
func counterpart(bar diagram.Bar, bars []diagram.Bar) (nearest plotting.Selection) {
	least := (bar.Death - bar.Birth) / 2
	for i, other := range bars {
		distance := math.Abs(other.Birth - bar.Birth)
		if other.Death != bar.Death {
			distance = max(distance, math.Abs(other.Death-bar.Death))
		}
		if distance < least && other.Fields.Equal(bar.Fields) {
			nearest, least = plotting.Selection{IsBar: true, Bar: i}, distance
		}
	}
	return nearest
}

// refinementStatus says where the refinement stands, and offers to stop it or go on.
func (s *workspace) refinementStatus() (string, []views.Action) {
	r := s.refinement
	if r == nil || r.complete() {
		return "", nil
	}
	a := s.result.doc.Analysis
	points := printer.Sprintf("%d of %d points", count(a, a.Sample), count(a, a.Kept))
	switch {
	case r.outOfMemory:
		return "Stopped at " + points + ": more do not fit in memory. ", nil
	case r.wanted:
		return "Refining: " + points + " so far. ", []views.Action{s.action("Stop", func() {
			s.stopRefining()
			r.halted = true
		})}
	}
	reason := ": more would take longer than was allowed. "
	if r.halted {
		reason = ", as you asked. "
	}
	return "Stopped at " + points + reason, []views.Action{s.action("Go on", s.goOnRefining)}
}

// rememberFinding keeps a result with torsion before the degree is raised, since fewer points may then fail to show it.
func (s *workspace) rememberFinding(settings compute.Settings) {
	switch {
	case s.result.isOf(s.input, settings) && s.result.finding != nil && settings.Degree > s.result.topDegree() && s.lostFinding() == "":
		s.lower = s.result
	case !s.lower.isOf(s.input, settings):
		s.lower = nil
	}
}

// lostFinding repeats the headline of a lower degree while the result, which has fewer points, does not bear it out.
func (s *state) lostFinding() string {
	if s.lower == nil || s.result == nil || s.lower.input != s.shown {
		return ""
	}
	was, is := s.lower.doc.Analysis, s.result.doc.Analysis
	if count(is, is.Sample) >= count(was, was.Sample) || display.BearsOut(is, was) {
		return ""
	}
	return fmt.Sprintf("Degree %d had time for more points. %s.", was.Settings.Degree, s.lower.headline)
}
