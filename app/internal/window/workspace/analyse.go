package workspace

import (
	"context"
	"errors"

	"torsionscope/app/internal/job"
	"torsionscope/app/internal/window/state"
	"torsionscope/compute"
	"torsionscope/compute/advice"
	"torsionscope/compute/archive"
	"torsionscope/compute/progress"
)

// Analyser gives the input a result.
type Analyser struct {
	*store
	refiner *Refiner
	// onRefusal is given the error of an analysis that failed.
	onRefusal func(error)
}

// Analyse analyses the input under some settings. Until the user sets a size, large data is refined, and a large graph cut off.
func (s *Analyser) Analyse(settings compute.Settings) {
	view := s.NextView(settings)
	s.Input.Settings = &settings
	s.Record(view, false)
	s.start(view)
}

// Retry analyses the input again, after a cancel or a failure.
func (s *Analyser) Retry() { s.Update(func() { s.Analyse(*s.Input.Settings) }) }

// start analyses the present version of the input, and shows it in a view.
func (s *Analyser) start(view archive.View) {
	in, settings := s.Input, *s.Input.Settings
	held := s.ResultHolding(settings)
	s.RememberFinding(settings)
	s.refiner.Runner.Drop()
	s.Problem, s.Stale, s.Refinement, s.Pending = advice.Note{}, "", nil, nil
	switch {
	case in.Sketch != nil && in.Data.Len() == 0:
		s.Shell.Task.Drop()
	case held != nil && held.Refinement != nil:
		s.refiner.resume(held.Refinement, view)
	case held != nil:
		s.Shell.Task.Start(s.analysis(settings, held.Doc.Analysis, view, s.showNew))
	case in.Sized:
		s.Shell.Task.Start(s.analysis(settings, nil, view, s.showNew))
	default:
		s.propose(view)
	}
}

func (s *Analyser) propose(view archive.View) {
	in, data, asked := s.Input, s.Input.Data, *s.Input.Settings
	s.Shell.Task.Start(func(context.Context, progress.Func) (func(), error) {
		proposed := compute.Propose(data, asked)
		return func() {
			switch {
			case proposed.Subsample != asked.Subsample, in.MayBeSlow(asked):
				s.refiner.startRefining(view)
			case proposed.Threshold != asked.Threshold:
				in.Settings = &proposed
				s.Shell.Task.Start(s.analysis(proposed, nil, view, func(r *state.Result) {
					r.CutOff = true
					s.showNew(r)
				}))
			default:
				s.Shell.Task.Start(s.analysis(asked, nil, view, s.showNew))
			}
		}, nil
	})
}

// analysis returns the job that analyses the input as it is now, unless an earlier analysis, which may be nil,
// or a saved one holds the answer.
func (s *Analyser) analysis(settings compute.Settings, earlier *compute.Analysis, view archive.View, show func(*state.Result)) job.Work {
	in, src, version := s.Input, *s.Input.Source, s.Versions.Now()
	if earlier != nil {
		src.Saved = &archive.Document{Analysis: earlier}
	}
	return func(ctx context.Context, report progress.Func) (func(), error) {
		doc, err := src.Analyse(ctx, settings, report)
		if err != nil {
			return s.failed(err)
		}
		doc.View = view
		r := state.NewResult(in, &src, doc)
		r.Version = version
		return func() { show(r) }, nil
	}
}

// showNew shows a result, and keeps the one before for a comparison.
func (s *Analyser) showNew(r *state.Result) {
	if s.Result != nil {
		s.Previous = s.Result
	}
	s.SetResult(r.Input, r)
}

// failed is what a job returns after an error in analysing the input. The last result stays on screen.
func (s *Analyser) failed(err error) (finish func(), _ error) {
	return func() {
		s.Versions.Now().Failed = true
		if errors.Is(err, context.Canceled) {
			s.Stale = "The analysis of " + s.Input.Name + " was cancelled."
			s.Shell.Ended(err)
		} else {
			s.Stale = s.Input.Name + " was not analysed under these settings."
			s.onRefusal(err)
		}
		if s.Result != nil {
			s.Stale += " The last result is still shown."
		}
	}, nil
}
