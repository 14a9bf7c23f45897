package window

import "torsionscope/views"

// togglePresenting enters or leaves presentation mode: full screen, large type, and no menus, controls or tabs.
// The shortcuts still work.
func (w *Window) togglePresenting() {
	s := w.workspace
	s.update(func() {
		s.presenting = !s.presenting
		if s.presenting && s.lesson != nil && s.lesson.input != s.shown {
			s.lesson = nil // a lecture goes on where it was left, unless something else has been opened
		}
	})
	w.Canvas().Unfocus()
	views.SetVisible(w.foot, !s.presenting)
	if s.presenting {
		w.preferences.setSize(w.Canvas().Size())
		w.SetMainMenu(nil)
	} else {
		w.SetMainMenu(w.menu())
	}
	w.applyTheme()
	w.refresh()
	w.SetFullScreen(s.presenting)
	if !s.presenting {
		w.Resize(w.preferences.size())
	}
}
