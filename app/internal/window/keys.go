package window

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"

	"torsionscope/app/internal/display"
	"torsionscope/app/internal/explain"
	"torsionscope/app/internal/window/shell"
	"torsionscope/plotting"
	"torsionscope/views"
)

// installKeys gives the window the keys that no widget takes, and the shortcuts that are in no menu.
func (w *Window) installKeys() {
	c, s := w.Canvas(), w.workspace
	c.SetOnTypedKey(func(e *fyne.KeyEvent) { w.Guard(func() { w.typedKey(e) }) })
	c.SetOnTypedRune(func(r rune) { w.onFigure(func() { w.typedRune(r) }) })
	c.AddShortcut(&fyne.ShortcutCopy{}, func(fyne.Shortcut) { w.onFigure(s.AwaitsResult(s.Exporter.CopyFigure)) })
	for i, v := range display.Views() {
		c.AddShortcut(&desktop.CustomShortcut{KeyName: fyne.KeyName(rune('1' + i)), Modifier: command}, func(fyne.Shortcut) { w.showView(v) })
	}
	for key, way := range map[fyne.KeyName]fyne.Delta{fyne.KeyLeft: {DX: -1}, fyne.KeyRight: {DX: 1}, fyne.KeyUp: {DY: -1}, fyne.KeyDown: {DY: 1}} {
		c.AddShortcut(&desktop.CustomShortcut{KeyName: key, Modifier: command}, func(fyne.Shortcut) {
			w.onFigure(func() { drag(w.panels.Figure.Plot, -40*way.DX, -40*way.DY) })
		})
		c.AddShortcut(&desktop.CustomShortcut{KeyName: key, Modifier: commandShift}, func(fyne.Shortcut) {
			w.onFigure(func() { drag(w.panels.Cloud.Plot, 20*way.DX, 20*way.DY) })
		})
	}
	w.watchInput()
}

// onFigure does something if a result is on screen, with no dialog before it.
func (w *Window) onFigure(action func()) {
	if w.Page == w.workspace.Page && w.workspace.Result != nil && w.Canvas().Overlays().Top() == nil {
		w.Guard(action)
	}
}

func (w *Window) showView(v *display.View) {
	w.onFigure(func() { w.workspace.Update(func() { w.workspace.SetView(v) }) })
}

func drag(plot *views.Plot, dx, dy float32) {
	middle := fyne.PointEvent{Position: fyne.NewPos(plot.Size().Width/2, plot.Size().Height/2)}
	plot.Dragged(&fyne.DragEvent{PointEvent: middle, Dragged: fyne.NewDelta(dx, dy)})
}

func (w *Window) typedKey(e *fyne.KeyEvent) {
	if top := w.Canvas().Overlays().Top(); top != nil {
		if body := shell.BodyOf(top); body != nil {
			body.TypedKey(e.Name)
		} else if e.Name == fyne.KeyEscape {
			top.Hide()
		}
		return
	}
	if e.Name == fyne.KeyEscape {
		w.dropTyping()
		w.Canvas().Unfocus()
	}
	switch {
	case e.Name == fyne.KeyF1:
		w.help()
	case e.Name == fyne.KeyF5, e.Name == fyne.KeyEscape && w.workspace.Presenting:
		w.togglePresenting()
	case e.Name == fyne.KeyEscape && (w.Task.Busy() || w.Writer.Busy()):
		w.cancel()
	case w.Page != w.workspace.Page:
	case shell.IsEnter(e.Name):
		w.workspace.Sketcher.AskForPoint()
	default:
		w.workspace.Update(func() { w.workspaceKey(e.Name) })
	}
}

func (w *Window) typedRune(r rune) {
	s := w.workspace
	switch plot := w.panels.Figure.Plot; r {
	case '+', '=':
		plot.Zoom(1.25)
	case '-':
		plot.Zoom(1 / 1.25)
	case 'b':
		s.Update(func() { s.StepBar(1) })
	case 'B':
		s.Update(func() { s.StepBar(-1) })
	case 'g':
		w.showGenerator()
	}
}

// showGenerator chooses the last term of a group in sight, which is torsion if any of them has some.
func (w *Window) showGenerator() {
	s := w.workspace
	k, degrees := s.View.Degree, s.View.Chosen()
	if i := slices.IndexFunc(degrees, func(k int) bool { return len(s.Group(k).Torsion) > 0 }); i >= 0 {
		k = degrees[i]
	}
	terms := slices.Compact(explain.Summands(s.Group(k)))
	w.panels.Scale.Readout.OnSummand(k, max(len(terms)-1, 0))
}

func (w *Window) workspaceKey(key fyne.KeyName) {
	s := w.workspace
	switch key {
	case fyne.KeyPageDown, fyne.KeyPageUp, fyne.KeyRight, fyne.KeyLeft:
		w.panels.StopPlaying()
		switch {
		case s.Lecturing() && key == fyne.KeyPageDown:
			s.Lecturer.GoToStep(s.Lesson.Index + 1)
		case s.Lecturing() && key == fyne.KeyPageUp:
			s.Lecturer.GoToStep(s.Lesson.Index - 1)
		default:
			s.Step(key == fyne.KeyRight || key == fyne.KeyPageDown)
		}
	case fyne.KeyUp, fyne.KeyDown:
		s.StepDegree(key == fyne.KeyUp)
	case fyne.KeySpace:
		if slider := w.panels.Scale.InSight(&s.State); slider.Visible() {
			slider.TogglePlay()
		}
	case fyne.KeyEscape:
		if !s.Deriver.CancelAwaited() {
			s.SetSelection(plotting.Selection{})
			s.SelectEvidence(plotting.Selection{})
		}
	case fyne.KeyD:
		if s.Presenting {
			s.OnStage = s.OnStage.Next()
		}
	}
}
