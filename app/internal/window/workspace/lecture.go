package workspace

import (
	"fmt"

	"torsionscope/app/internal/display"
	"torsionscope/app/internal/lecture"
	"torsionscope/app/internal/source"
	"torsionscope/app/internal/window/state"
)

// Lecturer takes the workspace through the steps of a lecture.
type Lecturer struct {
	*store
	opener *Opener
}

// Begin goes to the first of some steps.
func (s *Lecturer) Begin(steps []lecture.Step) {
	s.Lesson = &state.Lesson{Steps: steps}
	s.GoToStep(0)
}

// GoToStep opens the input of a step, if there is such a step. followLecture does the rest.
func (s *Lecturer) GoToStep(index int) {
	l := s.Lesson
	if index < 0 || index >= len(l.Steps) {
		return
	}
	s.screen.StopPlaying()
	l.Index, l.Waiting, l.Due, l.Naming, l.Before = index, true, false, false, nil
	in := l.Step().Input
	if in == l.Opened && s.Result != nil && s.Shown == l.Input && s.Input == l.Input && !s.Shell.Task.Busy() {
		return
	}
	l.Before = s.Shown
	if in.File != "" {
		s.opener.OpenOrigin(state.Origin{Request: source.Request{Path: in.File, Settings: s.Shell.Defaults}, ForLecture: true})
		return
	}
	e, _ := in.Card() // it was checked on reading
	e.OpensAtScale = true
	s.opener.OpenExample(e)
}

// followLecture sets a step up once its result is there, and plays it once there is something to play.
func (s *Lecturer) followLecture() {
	l := s.Lesson
	if l == nil || s.Result == nil {
		return
	}
	if l.Waiting && s.Shown != l.Before && s.Shown.IsOf(l.Step().Input) {
		l.Waiting, l.Input, l.Opened = false, s.Shown, l.Step().Input
		err := s.SetUp(l.Step())
		l.Selection, l.Summand, l.Due = s.View.Selection, s.Summand.Chosen, l.Step().Play && err == nil
		l.Naming = s.ShowsSpace() && err == nil
		s.failStep(err)
		s.Deriver.Follow(&s.State) // which drops the name for another scale
	}
	if found := s.Naming.Space; l.Naming && found != nil {
		l.Naming, s.Evidence = false, display.EvidenceFor(found, 0)
		s.failStep(s.Evidence.Choose(found, l.Step().Relator, l.Step().Product))
	}
	if l.Due && (!s.Summand.Chosen || s.Generator.Found != nil) {
		l.Due = false
		s.screen.PlayUpTo(&s.State, l.Step().Scale)
	}
}

// failStep reports an error in setting a step up, if there is one.
func (s *Lecturer) failStep(err error) {
	if err != nil {
		s.Shell.Fail(fmt.Errorf("step %d: %w", s.Lesson.Index+1, err))
	}
}
