package window

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"torsionscope/app/internal/window/shell"
	"torsionscope/views"
)

// These tell the widgets that use most keys. The others are known by their types.
type (
	textBox  interface{ SelectedText() string }
	menuItem interface{ Child() *widget.Menu }
)

// uses reports whether a widget that has the keyboard has a use for a key.
func uses(focused fyne.Focusable, key fyne.KeyName) bool {
	across, down := key == fyne.KeyLeft || key == fyne.KeyRight, key == fyne.KeyUp || key == fyne.KeyDown
	ofWindow := key == fyne.KeyEscape || key == fyne.KeyF1 || key == fyne.KeyF5
	switch focused := focused.(type) {
	case *widget.PopUpMenu, menuItem:
		return true
	case *widget.Entry:
		return !ofWindow && key != fyne.KeyPageUp && key != fyne.KeyPageDown && (!shell.IsEnter(key) || focused.OnSubmitted != nil)
	case textBox:
		return !ofWindow
	case *widget.Slider:
		return across
	case *widget.Select, *widget.List, *widget.Table, *views.Card:
		if across || down {
			return true
		}
	}
	return key == fyne.KeySpace
}

// takeKey sees a key before Fyne does, which would give every key to the widget that has the keyboard.
// It handles those that the widget has no use for, and reports whether it did.
func (w *Window) takeKey(key fyne.KeyName) bool {
	focused := w.Canvas().Focused()
	if shell.IsEnter(key) {
		w.typing = typing{} // the box submits itself
	}
	if focused == nil || uses(focused, key) {
		return false
	}
	switch focused.(type) {
	case *widget.Button, *widget.Hyperlink, *widget.List, *widget.Table, *views.Card:
		if shell.IsEnter(key) {
			focused.TypedKey(&fyne.KeyEvent{Name: fyne.KeySpace})
			return true
		}
	}
	w.typedKey(&fyne.KeyEvent{Name: key})
	return true
}

// takeRune is takeKey for a character. A space is left to the widget, as that is how a box is ticked.
func (w *Window) takeRune(r rune) bool {
	switch w.Canvas().Focused().(type) {
	case nil, textBox, menuItem:
		return false
	}
	if r == ' ' {
		return false
	}
	w.Canvas().OnTypedRune()(r)
	return true
}

// afterClick takes the keyboard back from what was clicked, unless that is for typing in or is in a dialog.
func (w *Window) afterClick() {
	switch w.Canvas().Focused().(type) {
	case nil, textBox, menuItem:
	default:
		if w.Canvas().Overlays().Top() == nil {
			w.Canvas().Unfocus()
		}
	}
}

// afterKey scrolls what has the keyboard into sight.
func (w *Window) afterKey() {
	root := w.Canvas().Overlays().Top()
	if root == nil {
		root = w.Content()
	}
	if focused, found := w.Canvas().Focused().(fyne.CanvasObject); found {
		views.Reveal(root, focused)
	}
}
