package workspace

import (
	"context"
	"errors"

	"fyne.io/fyne/v2"

	"torsionscope/app/internal/job"
	"torsionscope/app/internal/window/shell"
	"torsionscope/app/internal/window/state"
	"torsionscope/compute"
	"torsionscope/compute/input"
	"torsionscope/compute/progress"
	"torsionscope/views"
)

// Reread offers other options for reading the input.
func (s *Opener) Reread() {
	if s.Input == nil || !s.Input.Rereadable() {
		s.Shell.Status.SetMessage("A format and columns apply to a data file or a paste.")
		return
	}
	s.preview(s.Input.OriginAgain())
}

// ChooseColumns gives the input other coordinates, and analyses it under some settings. It stays the same input,
// so the view and the colours stay too.
func (s *Opener) ChooseColumns(columns string, settings compute.Settings) {
	in, o := s.Input, s.Input.OriginAgain()
	o.Options.Columns, o.Settings = columns, settings
	s.start(func(ctx context.Context, report progress.Func) (func(), error) {
		src, err := o.Open(ctx, report)
		return func() {
			if err != nil {
				s.Pending, in.Settings = nil, new(*in.Settings) // so that the controls go back to what is in force
				if !errors.Is(err, context.Canceled) {
					s.preview(o)
				}
				return
			}
			in.Source, in.Origin, in.Sized, s.Axes = src, &o, false, nil
			in.Restored, in.Earlier = false, nil
			s.FitColour()
			s.analyser.Analyse(state.Fitted(settings, src.Data))
		}, nil
	})
}

// preview shows how an input is read, reads it again as the options change, and opens it when the user agrees.
func (s *Opener) preview(o state.Origin) {
	form, reader := views.NewReadingForm(o.Options), &job.Runner{Dispatch: s.Shell.Dispatch}
	form.OnChanged = func(options input.Options) {
		o.Options = options
		attempt := o
		reader.Start(func(ctx context.Context, _ progress.Func) (func(), error) {
			var reading *input.Reading
			src, err := attempt.Open(ctx, nil)
			if err == nil {
				reading = src.Reading
				if reading == nil {
					err = errors.New("this is a saved analysis or a diagram, which has no columns")
				}
			}
			excerpt := attempt.Excerpt(err)
			return func() { form.SetReading(excerpt, reading, err) }, nil
		})
	}
	s.Shell.Ask("Reading "+o.Label(), form, fyne.NewSize(940, 620),
		shell.Choice{Text: "Cancel"}, shell.Choice{Text: "Open", Main: true, Action: func() {
			o.Answer = nil // the options are now the user's own
			s.OpenOrigin(o)
		}}).SetOnClosed(reader.Drop)
	form.OnChanged(o.Options)
}
