package workspace

import (
	"errors"

	"torsionscope/app/internal/display"
	"torsionscope/app/internal/window/shell"
	"torsionscope/app/internal/window/state"
	"torsionscope/compute/advice"
	"torsionscope/views"
)

// Screen shows a state.
type Screen interface {
	// Draw is called after every change.
	Draw(*state.State)
	// PlayUpTo plays the sweep of a filling if there is one, and otherwise the scales up to one, or for nil the last.
	PlayUpTo(s *state.State, scale *float64)
	StopPlaying()
}

// store is what the parts of a workspace share: the state, the jobs that derive from it, and the way to change it.
type store struct {
	state.State
	Deriver state.Deriver

	Shell       *shell.Shell
	Page        *shell.Page
	screen      Screen
	afterChange func()
	// waiting is the action, if any, that AwaitsResult has put off.
	waiting func()
}

// Update makes a change to the state, and has everything follow.
func (s *store) Update(change func()) {
	s.Shell.Guard(change)
	s.Shell.Guard(s.afterChange)
}

// dispatch is update for other goroutines.
func (s *store) dispatch(change func()) { s.Shell.Dispatch(func() { s.Update(change) }) }

// NeedsResult returns an action that says so while there is no result.
func (s *store) NeedsResult(action func()) func() {
	return func() {
		if s.Result == nil {
			s.Shell.Status.SetMessage("There is no diagram yet.")
			return
		}
		action()
	}
}

// AwaitsResult is NeedsResult for an action that must have the result of the settings on screen, such as saving it.
// While that is being computed, the action waits.
func (s *store) AwaitsResult(action func()) func() {
	return func() {
		if s.Shell.Page == s.Page && s.Shell.Task.Busy() {
			s.screen.StopPlaying()
			s.waiting = s.NeedsResult(action)
			return
		}
		s.NeedsResult(action)()
	}
}

// followWaiting does the action that waits, once the result is drawn. A cancel, a failure, a dialog or another page drops it.
func (s *store) followWaiting() {
	action := s.waiting
	switch {
	case action == nil:
	case s.Shell.Page != s.Page || s.Stale != "" || s.Shell.Canvas().Overlays().Top() != nil:
		s.waiting = nil
	case !s.Shell.Task.Busy() && !s.Deriver.Picture.Busy() && !(s.ShowsSpace() && s.Deriver.Naming.Busy()):
		s.waiting = nil
		action()
	}
}

// NeedsSimplices is NeedsResult for a thing, given by its name, that a bare diagram and a chain complex lack.
func (s *store) NeedsSimplices(name string, action func()) func() {
	return s.NeedsResult(func() {
		if err := display.NoVertices(s.Result.Doc.Analysis.Data); err != nil {
			s.Shell.Fail(errors.New(views.Sentence(name + " " + err.Error())))
			return
		}
		action()
	})
}

// adopt turns the controls to an input that has been opened.
func (s *store) adopt(in *state.Input) {
	s.Input, s.Pending, s.Problem = in, nil, advice.Note{}
	s.Shell.ShowPage(s.Page)
}
