package workspace

import (
	"errors"
	"slices"

	"torsionscope/app/internal/display"
	"torsionscope/app/internal/source"
	"torsionscope/app/internal/window/shell"
	"torsionscope/app/internal/window/state"
	"torsionscope/compute"
	"torsionscope/compute/advice"
	"torsionscope/compute/dataset"
	"torsionscope/views"
)

// Adjuster changes the settings of the input, or the way in which it is read.
type Adjuster struct {
	*store
	opener   *Opener
	analyser *Analyser
	sketcher *Sketcher
}

// Submit tries the pending settings, unless there was an error in reading them from the controls.
func (s *Adjuster) Submit(err error) {
	if err != nil {
		s.complain(err)
		return
	}
	s.Shell.Canvas().Unfocus()
	s.change(s.Settings())
}

// Mend makes the changes of a remedy. Every button beside a note or a refusal comes here.
func (s *Adjuster) Mend(remedy advice.Remedy) {
	s.Update(func() {
		in, o := s.Input, state.Origin{}
		if in.Origin != nil {
			o = in.OriginAgain()
		}
		o.Settings = s.Settings()
		r, err := o.With(remedy.Changes...)
		switch {
		case err != nil:
			s.Shell.Fail(err)
		case r.Options == o.Options:
			in.Settings = new(*in.Settings) // so that the controls drop what was typed
			s.change(r.Settings)
		case in.Origin == nil:
			s.Shell.Fail(errors.New("this was not read from a file, so it cannot be read in another way"))
		default:
			o.Request = r
			s.opener.OpenOrigin(o)
		}
	})
}

// complain shows an error in the settings with its remedies. In an open Data panel it does not interrupt.
func (s *Adjuster) complain(err error) {
	s.Problem = shell.NoteOf(err)
	s.Problem.Text = views.Sentence(s.Problem.Text)
	if !s.ShowsSteps() || s.Presenting {
		s.Shell.Refuse(s.Problem, s.Mend)
	}
}

// change analyses the input under other settings, and first makes the changes that they call for.
func (s *Adjuster) change(settings compute.Settings) {
	in, was := s.Input, *s.Input.Settings
	in.Restored, in.Earlier = false, nil
	if !in.Analysable() {
		s.analyser.Analyse(settings)
		return
	}
	if in.Data.Has(dataset.ListedEdges) {
		in.Sized = in.Sized || settings.Threshold != was.Threshold
	} else if display.Steps(settings) != display.Steps(was) || settings.Subsample != was.Subsample {
		in.Sized = false
	}
	if settings.Metric != was.Metric || settings.Delay != was.Delay {
		s.Axes = nil // there may be other coordinates
	}
	switch {
	case settings.Filtration != was.Filtration && was.FiltrationOf(in.Data).Listed:
		settings.Degree = min(settings.Degree, s.Shell.Defaults.Degree) // what is quick on faces can be slow on points
	case settings.Filtration != was.Filtration:
		settings = display.WithEveryDegree(in.Data, settings)
	}
	if !slices.Equal(settings.Rows, was.Rows) && settings.Symmetry == was.Symmetry && in.Reading != nil && in.Reading.Settings != nil {
		// Another phase of a scan has its own symmetry.
		settings.Symmetry = in.Source.Settings(source.Request{Settings: settings, Chosen: []string{"metric"}}).Symmetry
	}
	if in.Example != nil && in.Example.ShapeFor(settings) != in.Example.ShapeFor(was) {
		s.opener.Generate(in.Example.Varied(in.Example.Parameters, s.View.Degree), state.Fitted(settings, in.Data))
		return
	}
	if settings.Metric == dataset.Orientation && was.Metric != dataset.Orientation {
		if columns := in.OrientationColumns(); columns != "" && columns != in.Origin.Options.Columns {
			s.opener.ChooseColumns(columns, settings)
			return
		}
	}
	s.analyser.Analyse(state.Fitted(settings, in.Data))
}
