package window

import (
	"torsionscope/app/internal/lecture"
	"torsionscope/views"
)

// togglePresenting enters or leaves presentation mode: full screen, large type, and no menus, controls or tabs.
// The shortcuts still work.
func (w *Window) togglePresenting() {
	s := w.workspace
	s.Update(func() {
		s.Presenting = !s.Presenting
		if s.Presenting && s.Lesson != nil && s.Lesson.Input != s.Shown {
			s.Lesson = nil // a lecture goes on where it was left, unless something else has been opened
		}
	})
	w.Canvas().Unfocus()
	views.SetVisible(w.Foot, !s.Presenting)
	if s.Presenting {
		w.Preferences.SetSize(w.Canvas().Size())
		w.SetMainMenu(nil)
	} else {
		w.SetMainMenu(w.menu())
	}
	w.applyTheme()
	w.Relayout()
	w.SetFullScreen(s.Presenting)
	if !s.Presenting {
		w.Resize(w.Preferences.Size())
	}
}

// startLecture presents the first of some steps, unless there was an error in reading them.
func (w *Window) startLecture(steps []lecture.Step, err error) {
	s := w.workspace
	if err != nil {
		w.Fail(err)
		return
	}
	if !s.Presenting {
		w.togglePresenting()
	}
	s.Update(func() { s.Lecturer.Begin(steps) })
}

func (w *Window) startBuiltInLecture() { w.startLecture(lecture.BuiltIn()) }

func (w *Window) chooseLecture() {
	w.ChooseFile(func(path string) { w.startLecture(lecture.Open(path)) })
}
