package window

import (
	"fyne.io/fyne/v2"

	"torsionscope/app/internal/display"
	"torsionscope/app/internal/identity"
	"torsionscope/app/internal/job"
	"torsionscope/plotting"
)

// workspace is the page on which an input is analysed: a state, the jobs that derive from it, and the panels that draw it.
type workspace struct {
	state
	deriver    deriver
	refiner    job.Runner
	panels     *panels
	statusLine statusPanel
	// progressing says that the status line shows the progress of a job of the deriver.
	progressing bool

	w    *Window
	page *page
}

func newWorkspace(w *Window) *workspace {
	s := &workspace{w: w}
	for _, r := range s.deriver.runners() {
		*r = job.Runner{Dispatch: s.dispatch, OnEnd: func(err error) {
			if err != nil {
				w.ended(err)
			}
		}}
	}
	s.deriver.generator.OnProgress, s.deriver.picture.OnProgress = s.showProgress, s.showProgress
	s.refiner = job.Runner{Dispatch: s.dispatch, OnEnd: func(err error) {
		if err != nil {
			s.stopRefining()
			w.ended(err)
		}
	}}
	s.panels, s.statusLine = newPanels(s), statusPanel{s: s}
	s.page = &page{content: s.panels.root, export: s.needsResult(s.exportFigure)}
	return s
}

// update makes a change to the state, and has everything follow.
func (s *workspace) update(change func()) {
	s.w.guard(change)
	s.w.guard(func() {
		s.followLecture()
		s.deriver.follow(&s.state)
		s.refine()
		s.panels.draw(&s.state)
		s.statusLine.draw()
		if s.progressing && s.deriver.awaited() == nil {
			s.progressing = false
			s.w.say(s.w.resting)
		}
	})
}

// showProgress leaves the status line to the window's own jobs while they run.
func (s *workspace) showProgress(phase string, done float64) {
	if s.deriver.awaited() != nil && !s.w.task.Busy() && !s.w.writer.Busy() {
		s.progressing = true
		s.w.status.SetProgress(phase, done)
	}
}

// cancelAwaited cancels the search for generators, a cut or angles, and reports whether there was one.
func (s *workspace) cancelAwaited() bool {
	awaited := s.deriver.awaited()
	for _, r := range awaited {
		r.Cancel()
	}
	return awaited != nil
}

func (s *workspace) stopPlaying() {
	s.panels.scale.slider.Stop()
	s.panels.scale.sweep.Stop()
}

// dispatch is update for other goroutines.
func (s *workspace) dispatch(change func()) { s.w.dispatch(func() { s.update(change) }) }

func (s *workspace) needsResult(action func()) func() {
	return func() {
		if s.result == nil {
			s.w.status.SetMessage("There is no diagram yet.")
			return
		}
		action()
	}
}

// setResult shows a result of an input, or the input alone if it is nil.
func (s *workspace) setResult(in *inputState, r *result) {
	s.dropSummand()
	allDegrees := in == s.shown && s.view.Degrees != nil
	if in != s.shown || r == nil {
		s.stopPlaying()
		s.axes, s.camera, s.colour, s.derived = nil, camera{}, in.colour, derived{prepared: s.prepared}
		s.viewports = map[*display.View]plotting.Viewport{}
		varied := in.example != nil && s.shown != nil && s.shown.example != nil && in.example.Title == s.shown.example.Title
		s.cutOpen, s.balls = s.cutOpen && varied, s.balls && (varied || in == s.shown)
		if in.editor != nil {
			s.onStage = figureAndData
		} else if in != s.shown {
			s.onStage = figureAlone
		}
	}
	s.generators, s.generator = generators{}, foundGenerator{}
	s.shown, s.result, s.stale = in, r, ""
	if r != nil {
		r.view.Order = s.view.Order
		s.view, s.bars, s.sorted, s.cycle = r.view, r.bars, sortedBars{}, foundCycle{}
		if allDegrees {
			s.view.SetDegrees(s.view.Computed())
		}
		s.w.SetTitle(r.doc.Name + " – " + identity.Name)
	}
	s.deriver.restart(&s.state)
}

func (s *workspace) typedKey(key fyne.KeyName) {
	switch key {
	case fyne.KeyPageDown, fyne.KeyPageUp, fyne.KeyRight, fyne.KeyLeft:
		s.stopPlaying()
		switch {
		case s.lecturing() && key == fyne.KeyPageDown:
			s.goToStep(s.lesson.index + 1)
		case s.lecturing() && key == fyne.KeyPageUp:
			s.goToStep(s.lesson.index - 1)
		default:
			s.step(key == fyne.KeyRight || key == fyne.KeyPageDown)
		}
	case fyne.KeyUp, fyne.KeyDown:
		s.stepDegree(key == fyne.KeyUp)
	case fyne.KeySpace:
		if slider := s.panels.scale.inSight(&s.state); slider.Visible() {
			slider.TogglePlay()
		}
	case fyne.KeyEscape:
		if !s.cancelAwaited() {
			s.setSelection(plotting.Selection{})
		}
	case fyne.KeyD:
		if s.presenting {
			s.onStage = s.onStage.next()
		}
	}
}
