package window

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"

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
	case 'g':
		s.showGenerator()
	}
}

// showGenerator chooses the last term of a group in sight, which is torsion if any of them has some.
func (s *workspace) showGenerator() {
	k, degrees := s.view.Degree, s.view.Chosen()
	if i := slices.IndexFunc(degrees, func(k int) bool { return len(s.group(k).Torsion) > 0 }); i >= 0 {
		k = degrees[i]
	}
	terms := slices.Compact(explain.Summands(s.group(k)))
	s.panels.scale.readout.OnSummand(k, max(len(terms)-1, 0))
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
