//go:build cgo && !ci

package window

import (
	"fyne.io/fyne/v2"
	"github.com/go-gl/glfw/v3.3/glfw"
)

// watchedKeys are those that may mean something to the window while a widget has the keyboard.
var watchedKeys = map[glfw.Key]fyne.KeyName{
	glfw.KeyEscape: fyne.KeyEscape, glfw.KeyEnter: fyne.KeyReturn, glfw.KeyKPEnter: fyne.KeyEnter, glfw.KeySpace: fyne.KeySpace,
	glfw.KeyLeft: fyne.KeyLeft, glfw.KeyRight: fyne.KeyRight, glfw.KeyUp: fyne.KeyUp, glfw.KeyDown: fyne.KeyDown,
	glfw.KeyPageUp: fyne.KeyPageUp, glfw.KeyPageDown: fyne.KeyPageDown, glfw.KeyF1: fyne.KeyF1, glfw.KeyF5: fyne.KeyF5,
}

// watchInput puts the window between GLFW and Fyne, which has no way to see a key or a click that goes to a widget.
// Fyne does not hand out its GLFW window either, but that is the current context while it draws.
func (w *Window) watchInput() {
	drawing, onDesktop := w.Window.(interface{ RunWithContext(func()) })
	if !onDesktop {
		return
	}
	// From another goroutine this waits for the main loop, and so for the window to be made.
	go w.dispatch(func() { drawing.RunWithContext(func() { w.chainCallbacks(glfw.GetCurrentContext()) }) })
}

func (w *Window) chainCallbacks(view *glfw.Window) {
	const held = glfw.ModControl | glfw.ModAlt | glfw.ModSuper
	onKey, onRune, onButton := view.SetKeyCallback(nil), view.SetCharCallback(nil), view.SetMouseButtonCallback(nil)
	view.SetKeyCallback(func(view *glfw.Window, key glfw.Key, scancode int, action glfw.Action, modifiers glfw.ModifierKey) {
		name, watched := watchedKeys[key]
		taken, focused := false, w.Canvas().Focused()
		if watched && action != glfw.Release && modifiers&held == 0 {
			w.guard(func() { taken = w.takeKey(name) })
		}
		if !taken {
			onKey(view, key, scancode, action, modifiers)
		}
		if w.Canvas().Focused() != focused {
			w.guard(w.afterKey)
		}
	})
	view.SetCharCallback(func(view *glfw.Window, r rune) {
		if !w.takeRune(r) {
			onRune(view, r)
		}
	})
	view.SetMouseButtonCallback(func(view *glfw.Window, button glfw.MouseButton, action glfw.Action, modifiers glfw.ModifierKey) {
		onButton(view, button, action, modifiers)
		if action == glfw.Release {
			w.guard(w.afterClick)
		}
	})
}
