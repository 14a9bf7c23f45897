package window

import "torsionscope/app/internal/outlook"

// togglePresenting enters or leaves presentation mode: full screen, large type, and only the figure and the scale.
func (w *Window) togglePresenting() {
	d := w.workspace.desk
	if !w.presenting && d.doc == nil {
		w.status.SetMessage("Open a file or an example first.")
		return
	}
	w.presenting = !w.presenting
	w.show(w.workspace.page)
	w.Canvas().Unfocus()
	if !w.presenting {
		d.arrange()
		w.applyTheme()
		w.restoreChrome()
		w.SetFullScreen(false)
		w.Resize(w.preferences.size())
		return
	}
	w.preferences.setSize(w.Canvas().Size())
	if d.outlook.Panel == outlook.Table {
		d.setPanel(outlook.Diagram)
	}
	w.SetMainMenu(nil)
	w.SetContent(d.arrangeForLecture())
	w.SetFullScreen(true)
	w.applyTheme()
}
