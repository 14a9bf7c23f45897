package window

import (
	"context"
	"errors"
	"fmt"
	"math"

	"fyne.io/fyne/v2"

	"torsionscope/app/internal/display"
	"torsionscope/app/internal/job"
	"torsionscope/compute"
	"torsionscope/compute/archive"
	"torsionscope/compute/progress"
	"torsionscope/plotting"
	"torsionscope/views"
)

// adopt turns the controls to an input that has been opened.
func (s *workspace) adopt(in *inputState) {
	s.input, s.problem = in, ""
	s.w.resume.Show()
	s.w.show(s.page)
}

// open adopts an input and analyses it.
func (s *workspace) open(load func(context.Context, progress.Func) (*inputState, error)) {
	s.stopRefining()
	s.w.task.Start(func(ctx context.Context, report progress.Func) (func(), error) {
		in, err := load(ctx, report)
		var misread *readError
		if errors.As(err, &misread) && ctx.Err() == nil {
			return func() { s.preview(misread.origin) }, nil
		} else if err != nil {
			return nil, err
		}
		return func() {
			s.adopt(in)
			s.analyse(*in.settings)
		}, nil
	})
}

// analyse analyses the input under some settings. Until the user sets a size, large data is refined, and a large graph cut off.
func (s *workspace) analyse(settings compute.Settings) {
	in := s.input
	view, held := s.nextView(settings), s.resultHolding(settings)
	s.rememberFinding(settings)
	s.refiner.Drop()
	in.settings, s.problem, s.stale, s.refinement, s.dragged = &settings, "", "", nil, 0
	switch {
	case in.Data != nil && in.Data.Len() == 0:
		s.w.task.Drop()
	case held != nil && held.refinement != nil:
		s.resume(held.refinement, view)
	case held != nil:
		s.w.task.Start(s.analysis(settings, held.doc.Analysis, view, s.showNew))
	case in.sized:
		s.w.task.Start(s.analysis(settings, nil, view, s.showNew))
	default:
		s.propose(view)
	}
}

// resultHolding returns a result that answers some settings for the input without computing, or nil.
func (s *workspace) resultHolding(settings compute.Settings) *result {
	for _, r := range []*result{s.lower, s.result} {
		if r.isOf(s.input, settings) && settings.Degree <= r.topDegree() {
			return r
		}
	}
	return nil
}

func (s *workspace) propose(view archive.View) {
	in, data, asked := s.input, s.input.Data, *s.input.settings
	s.w.task.Start(func(context.Context, progress.Func) (func(), error) {
		proposed := compute.Propose(data, asked)
		return func() {
			switch {
			case proposed.Subsample != asked.Subsample, in.mayBeSlow(asked):
				s.startRefining(view)
			case proposed.Threshold != asked.Threshold:
				in.settings = &proposed
				s.w.task.Start(s.analysis(proposed, nil, view, func(r *result) {
					r.note = fmt.Sprintf("This is large, so the threshold %v was chosen. %s", proposed.Threshold, r.note)
					s.showNew(r)
				}))
			default:
				s.w.task.Start(s.analysis(asked, nil, view, s.showNew))
			}
		}, nil
	})
}

// mayBeSlow reports whether an input that Propose would leave whole can still take too long for a first diagram.
func (in *inputState) mayBeSlow(s compute.Settings) bool {
	const fewPoints = 1000
	data := in.Data
	return data != nil && data.Len() > fewPoints && data.Graph == nil && !s.FiltrationOf(data).Listed &&
		s.Subsample == 0 && s.Degree > 0 && math.IsInf(s.Threshold, 1)
}

// nextView returns the view with which an analysis of the input under other settings starts.
// A degree that neither the user nor an example chose is chosen again.
func (s *workspace) nextView(settings compute.Settings) archive.View {
	if s.input != s.shown || s.result == nil {
		return s.input.firstView
	}
	v := archive.View{Degree: s.result.doc.View.Degree, Noise: s.input.noise}
	if s.view.Degree != s.result.view.Degree {
		v.Degree = new(s.view.Degree)
	}
	if s.input.home != (plotting.Viewport{}) {
		v.Scale = new(s.view.Scale) // the range of scales stays too
	}
	if settings.Degree > s.result.doc.Analysis.Settings.Degree && s.view.Degree == 0 {
		v.Degree = nil
	}
	if display.Unfiltered(s.input.Data, settings) == s.result.unfiltered {
		v.Panel = s.view.View.Name
	}
	return v
}

// analysis returns the job that analyses the input as it is now, unless an earlier analysis, which may be nil,
// or a saved one holds the answer.
func (s *workspace) analysis(settings compute.Settings, earlier *compute.Analysis, view archive.View, show func(*result)) job.Work {
	in, src := s.input, *s.input.Source
	if earlier != nil {
		src.Saved = &archive.Document{Analysis: earlier}
	}
	return func(ctx context.Context, report progress.Func) (func(), error) {
		doc, err := src.Analyse(ctx, settings, report)
		if err != nil {
			return s.failed(err)
		}
		doc.View = view
		r := newResult(in, doc)
		return func() { show(r) }, nil
	}
}

// showNew shows a result, and keeps the one before for a comparison.
func (s *workspace) showNew(r *result) {
	if s.result != nil {
		s.previous = s.result
	}
	s.setResult(r.input, r)
}

// failed is what a job returns after an error in analysing the input. The last result stays on screen.
func (s *workspace) failed(err error) (finish func(), _ error) {
	return func() {
		var refusal *compute.TooLargeError
		s.stale = s.input.Name + " was not analysed. Change the settings and press Compute."
		switch {
		case errors.Is(err, context.Canceled):
			s.stale = "Cancelled. Compute starts " + s.input.Name + " again."
			s.w.ended(err)
		case errors.As(err, &refusal):
			s.offerRemedies(refusal)
		default:
			s.complain(err)
		}
		if s.result != nil {
			s.stale += " The last result is still shown."
		}
	}, nil
}

// complain shows an error in the settings: in the Data panel if that is open, where it does not interrupt.
func (s *workspace) complain(err error) {
	s.problem = views.Sentence(views.ErrorText(err))
	if a := s.panels.arranged; !a.stepsOpen || a.presenting {
		s.w.fail(err)
	}
}

func (s *workspace) offerRemedies(refusal *compute.TooLargeError) {
	choices, advice := []choice{{text: "Cancel"}}, "Lower the degree or the threshold."
	offer := func(text string, settings compute.Settings) {
		choices, advice = append(choices, choice{text: text, main: true, action: func() {
			s.input.sized = true
			s.update(func() { s.analyse(settings) })
		}}), "A smaller job should fit:"
	}
	lower, fewer := *s.input.settings, *s.input.settings
	lower.Threshold, fewer.Subsample = refusal.Threshold, refusal.Subsample
	if refusal.Threshold > 0 {
		offer(fmt.Sprintf("Use the threshold %v", refusal.Threshold), lower)
	}
	if refusal.Subsample > 0 {
		offer(fmt.Sprintf("Subsample %d points", refusal.Subsample), fewer)
	}
	text := fmt.Sprintf("This needs more memory than the budget of %d MB. %s", refusal.Budget>>20, advice)
	s.w.ask("Too large", views.Paragraph(text), fyne.NewSize(560, 0), choices...)
}
