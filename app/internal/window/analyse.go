package window

import (
	"context"
	"errors"
	"fmt"

	"fyne.io/fyne/v2"

	"torsionscope/app/internal/job"
	"torsionscope/app/internal/source"
	"torsionscope/compute"
	"torsionscope/compute/archive"
	"torsionscope/compute/progress"
	"torsionscope/views"
)

// adopt turns the controls to an input that has been opened.
func (s *workspace) adopt(in *inputState) {
	s.input = in
	s.w.resume.Show()
	s.w.show(s.page)
}

// open adopts an input and analyses it.
func (s *workspace) open(load func(context.Context, progress.Func) (*inputState, error)) {
	s.w.task.Start(func(ctx context.Context, report progress.Func) (func(), error) {
		in, err := load(ctx, report)
		if misread := (*readError)(nil); errors.As(err, &misread) && ctx.Err() == nil {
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

// recompute analyses the input with what the toolbar says.
func (s *workspace) recompute() {
	in := s.input
	settings, err := s.panels.toolbar.controls.Read(*in.settings)
	if err != nil {
		s.w.fail(err)
		return
	}
	s.w.Canvas().Unfocus()
	if settings.Subsample != in.settings.Subsample || in.Data != nil && in.Data.Graph != nil && settings.Threshold != in.settings.Threshold {
		in.sized = true
	}
	s.update(func() { s.analyse(settings) })
}

// analyse analyses the input. Until the user sets a size, it first proposes one that suits the other settings.
func (s *workspace) analyse(asked compute.Settings) {
	in := s.input
	start := func(settings compute.Settings, remark string) {
		in.settings = &settings
		if in.Data == nil || in.Data.Len() > 0 {
			s.w.task.Start(s.analysis(in, s.nextView(settings), remark))
		}
	}
	if in.sized {
		start(asked, "")
		return
	}
	asked.Subsample = 0
	s.w.task.Start(func(context.Context, progress.Func) (func(), error) {
		settings, remark := compute.Propose(in.Data, asked), ""
		if settings.Subsample > 0 {
			remark = "This is large, so a subsample was chosen. "
		} else if settings.Threshold != asked.Threshold {
			remark = fmt.Sprintf("This is large, so the threshold %v was chosen. ", settings.Threshold)
		}
		return func() { start(settings, remark) }, nil
	})
}

// nextView returns the view with which an analysis of the input under other settings starts.
func (s *workspace) nextView(settings compute.Settings) archive.View {
	if s.input != s.shown || s.result == nil {
		return s.input.firstView
	}
	v := archive.View{Panel: s.view.View.Name, Degree: new(s.view.Degree), Noise: s.input.firstView.Noise}
	if settings.Degree > s.result.doc.Analysis.Settings.Degree && s.view.Degree == 0 {
		v.Degree = nil
	}
	return v
}

// analysis returns the job that analyses an input as it is now, and shows the result in a view, after a remark.
func (s *workspace) analysis(in *inputState, view archive.View, remark string) job.Work {
	src, settings := *in.Source, *in.settings
	if in == s.shown && s.result != nil && src.Data != nil && s.result.doc.Analysis.Data == src.Data {
		src.Saved = &archive.Document{Analysis: s.result.doc.Analysis} // so that other primes cost nothing
	}
	return func(ctx context.Context, report progress.Func) (func(), error) {
		doc, err := src.Analyse(ctx, settings, report)
		if refusal := (*compute.TooLargeError)(nil); errors.As(err, &refusal) {
			return func() { s.offerRemedies(refusal) }, nil
		} else if err != nil {
			return func() { s.sayStale(in) }, err
		}
		doc.View = view
		note := doc.Reading
		if doc.Analysis.Sample != nil {
			note += "; " + source.SampleNote(doc.Analysis)
		}
		r := newResult(doc, remark+views.Sentence(note))
		return func() {
			// An edit of the data does not count as a new result.
			if s.result != nil && (in != s.shown || s.result.doc.Analysis.Data == src.Data) {
				s.previous = s.result.doc
			}
			s.setResult(in, r)
		}, nil
	}
}

// sayStale tells the user when the controls and the diagram are of different inputs or settings.
func (s *workspace) sayStale(in *inputState) {
	text := in.Name + " was not analysed. Change the settings and press Compute."
	if s.result != nil {
		text += " The last result is still shown."
	}
	s.w.say(text)
}

func (s *workspace) offerRemedies(refusal *compute.TooLargeError) {
	s.sayStale(s.input)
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
