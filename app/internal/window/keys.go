package window

import "fyne.io/fyne/v2"

// installKeys gives the window the keys that no widget takes.
func (w *Window) installKeys() {
	w.Canvas().SetOnTypedKey(func(e *fyne.KeyEvent) { w.guard(func() { w.typedKey(e) }) })
}

func (w *Window) typedKey(e *fyne.KeyEvent) {
	if top := w.Canvas().Overlays().Top(); top != nil {
		if e.Name == fyne.KeyEscape {
			top.Hide()
		}
		return
	}
	switch {
	case e.Name == fyne.KeyF1:
		w.help()
	case e.Name == fyne.KeyF5, e.Name == fyne.KeyEscape && w.workspace.presenting:
		w.togglePresenting()
	case e.Name == fyne.KeyEscape && (w.task.Busy() || w.writer.Busy()):
		w.cancel()
	case w.page == w.workspace.page:
		w.workspace.update(func() { w.workspace.typedKey(e.Name) })
	}
}
