package window

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/widget"

	"torsionscope/app/internal/explain"
	"torsionscope/plotting"
	"torsionscope/views"
)

// installKeys gives the window the keys that no widget takes, and the shortcuts that are in no menu.
func (w *Window) installKeys() {
	c, s := w.Canvas(), w.workspace
	c.SetOnTypedKey(func(e *fyne.KeyEvent) { w.guard(func() { w.typedKey(e) }) })
	c.SetOnTypedRune(func(r rune) { w.onFigure(func() { s.typedRune(r) }) })
	c.AddShortcut(&fyne.ShortcutCopy{}, func(fyne.Shortcut) { w.onFigure(s.copyFigure) })
	for key, way := range map[fyne.KeyName]fyne.Delta{fyne.KeyLeft: {DX: -1}, fyne.KeyRight: {DX: 1}, fyne.KeyUp: {DY: -1}, fyne.KeyDown: {DY: 1}} {
		c.AddShortcut(&desktop.CustomShortcut{KeyName: key, Modifier: command}, func(fyne.Shortcut) {
			w.onFigure(func() { drag(s.panels.figure.plot, -40*way.DX, -40*way.DY) })
		})
		c.AddShortcut(&desktop.CustomShortcut{KeyName: key, Modifier: commandShift}, func(fyne.Shortcut) {
			w.onFigure(func() { drag(s.panels.cloud.plot, 20*way.DX, 20*way.DY) })
		})
	}
	w.watchInput()
}

// onFigure does something if a result is on screen, with no dialog before it.
func (w *Window) onFigure(action func()) {
	if w.page == w.workspace.page && w.workspace.result != nil && w.Canvas().Overlays().Top() == nil {
		w.guard(action)
	}
}

func drag(plot *views.Plot, dx, dy float32) {
	middle := fyne.PointEvent{Position: fyne.NewPos(plot.Size().Width/2, plot.Size().Height/2)}
	plot.Dragged(&fyne.DragEvent{PointEvent: middle, Dragged: fyne.NewDelta(dx, dy)})
}

func (w *Window) typedKey(e *fyne.KeyEvent) {
	if top := w.Canvas().Overlays().Top(); top != nil {
		if body := bodyOf(top); body != nil {
			body.typedKey(e.Name)
		} else if e.Name == fyne.KeyEscape {
			top.Hide()
		}
		return
	}
	if e.Name == fyne.KeyEscape {
		w.Canvas().Unfocus()
	}
	switch {
	case e.Name == fyne.KeyF1:
		w.help()
	case e.Name == fyne.KeyF5, e.Name == fyne.KeyEscape && w.workspace.presenting:
		w.togglePresenting()
	case e.Name == fyne.KeyEscape && (w.task.Busy() || w.writer.Busy()):
		w.cancel()
	case w.page != w.workspace.page:
	case isEnter(e.Name):
		w.workspace.askForPoint()
	default:
		w.workspace.update(func() { w.workspace.typedKey(e.Name) })
	}
}

func (s *workspace) typedRune(r rune) {
	switch plot := s.panels.figure.plot; r {
	case '+', '=':
		plot.Zoom(1.25)
	case '-':
		plot.Zoom(1 / 1.25)
	case 'b':
		s.update(func() { s.stepBar(1) })
	case 'B':
		s.update(func() { s.stepBar(-1) })
	case 'g': // the last term, which is torsion if there is any
		terms := slices.Compact(explain.Summands(s.group(s.view.Degree)))
		s.panels.scale.readout.OnSummand(s.view.Degree, max(len(terms)-1, 0))
	}
}

// stepBar moves the selection through the bars of the degree, from the longest to the shortest.
func (s *workspace) stepBar(by int) {
	bars, rank := s.sheet.Sorted(plotting.Order{}), 0
	if chosen := s.selection(); chosen.IsBar {
		rank = slices.Index(bars, chosen.Bar) + by
	}
	if rank >= 0 && rank < len(bars) {
		s.setSelection(plotting.Selection{IsBar: true, Bar: bars[rank]})
	}
}

func isEnter(key fyne.KeyName) bool { return key == fyne.KeyReturn || key == fyne.KeyEnter }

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
		return !ofWindow && key != fyne.KeyPageUp && key != fyne.KeyPageDown && (!isEnter(key) || focused.OnSubmitted != nil)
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
	if focused == nil || uses(focused, key) {
		return false
	}
	switch focused.(type) {
	case *widget.Button, *widget.Hyperlink, *widget.List, *widget.Table, *views.Card:
		if isEnter(key) {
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
