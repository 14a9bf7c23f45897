package window

import "torsionscope/views"

// togglePresenting enters or leaves presentation mode: full screen, large type, and no menus, controls or tabs.
// The shortcuts still work.
func (w *Window) togglePresenting() {
	s := w.workspace
	w.presenting = !w.presenting
	w.Canvas().Unfocus()
	views.SetVisible(w.foot, !w.presenting)
	views.SetVisible(s.bar, !w.presenting)
	if w.presenting {
		w.preferences.setSize(w.Canvas().Size())
		w.SetMainMenu(nil)
		s.desk.arrangeForLecture()
	} else {
		w.SetMainMenu(w.menu())
		s.desk.arrange()
	}
	w.applyTheme()
	w.refresh()
	if w.SetFullScreen(w.presenting); !w.presenting {
		w.Resize(w.preferences.size())
	}
}
