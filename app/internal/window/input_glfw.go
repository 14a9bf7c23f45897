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
// With that at hand, it also fits the window to the screen.
func (w *Window) watchInput() {
	drawing, onDesktop := w.Window.(interface{ RunWithContext(func()) })
	if !onDesktop {
		return
	}
	// From another goroutine this waits for the main loop, and so for the window to be made.
	go w.Dispatch(func() {
		var view *glfw.Window
		drawing.RunWithContext(func() { view = glfw.GetCurrentContext() })
		w.chainCallbacks(view)
		w.fitScreen(view)
	})
}

// fitScreen shrinks a window that no screen can hold with its title bar. Fyne does not tell the size of a screen.
func (w *Window) fitScreen(view *glfw.Window) {
	width, height := view.GetSize()
	left, top, right, bottom := view.GetFrameSize()
	var fitted fyne.Size
	for _, monitor := range glfw.GetMonitors() {
		_, _, across, down := monitor.GetWorkarea()
		size := w.Canvas().Size()
		size.Width *= min(float32(across-left-right)/float32(width), 1)
		size.Height *= min(float32(down-top-bottom)/float32(height), 1)
		if size.Width*size.Height > fitted.Width*fitted.Height {
			fitted = size
		}
	}
	if !fitted.IsZero() && fitted != w.Canvas().Size() && !w.FullScreen() {
		w.Resize(fitted)
		w.CenterOnScreen()
	}
}

func (w *Window) chainCallbacks(view *glfw.Window) {
	const held = glfw.ModControl | glfw.ModAlt | glfw.ModSuper
	onKey, onRune, onButton := view.SetKeyCallback(nil), view.SetCharCallback(nil), view.SetMouseButtonCallback(nil)
	view.SetKeyCallback(func(view *glfw.Window, key glfw.Key, scancode int, action glfw.Action, modifiers glfw.ModifierKey) {
		name, watched := watchedKeys[key]
		taken, focused := false, w.Canvas().Focused()
		if watched && action != glfw.Release && modifiers&held == 0 {
			w.Guard(func() { taken = w.takeKey(name) })
		}
		if !taken {
			onKey(view, key, scancode, action, modifiers)
		}
		if w.Canvas().Focused() != focused {
			w.Guard(w.afterKey)
		}
		w.Guard(w.followTyping)
	})
	view.SetCharCallback(func(view *glfw.Window, r rune) {
		if !w.takeRune(r) {
			onRune(view, r)
		}
	})
	view.SetMouseButtonCallback(func(view *glfw.Window, button glfw.MouseButton, action glfw.Action, modifiers glfw.ModifierKey) {
		if width, _ := view.GetSize(); action == glfw.Press && width > 0 {
			x, y := view.GetCursorPos()
			unit := w.Canvas().Size().Width / float32(width)
			w.Guard(func() { w.beforeClick(fyne.NewPos(unit*float32(x), unit*float32(y))) })
		}
		onButton(view, button, action, modifiers)
		if action == glfw.Release {
			w.Guard(w.afterClick)
		}
		w.Guard(w.followTyping)
	})
}
