package window

import (
	"fyne.io/fyne/v2"

	"torsionscope/app/internal/sketch"
	"torsionscope/app/internal/source"
	"torsionscope/views"
)

func (s *workspace) openSketch() {
	s.discard(func() {
		s.w.task.Drop()
		sub := &subject{Source: &source.Source{Name: "Sketch"}, settings: s.w.defaults, sketch: &sketch.Sketch{}, sized: true}
		sub.Data = sub.sketch.Data()
		s.adopt(sub)
		s.sketched()
	})
}

func (s *workspace) connectPad() {
	pad := s.desk.pad
	pad.OnAdd = func(x, y float64) { s.edit(func(k *sketch.Sketch) { k.Add(x, y) }) }
	pad.OnDelete = func(i int) { s.edit(func(k *sketch.Sketch) { k.Delete(i) }) }
	pad.OnMove = func(i int, x, y float64, first bool) { s.edit(func(k *sketch.Sketch) { k.Move(i, x, y, first) }) }
}

func (s *workspace) undo() { s.edit((*sketch.Sketch).Undo) }

func (s *workspace) redo() { s.edit((*sketch.Sketch).Redo) }

// edit changes the sketch on the desk, if there is one.
func (s *workspace) edit(change func(*sketch.Sketch)) {
	if s.shown == nil || s.shown.sketch == nil || s.w.page != s.page {
		return
	}
	if s.subject != s.shown {
		s.w.task.Drop()
		s.adopt(s.shown)
	}
	change(s.shown.sketch)
	s.sketched()
}

// sketched moves the points at once, and has the diagram follow.
func (s *workspace) sketched() {
	sub := s.subject
	sub.Data = sub.sketch.Data()
	sub.Description = sub.Data.String()
	if sub.Data.Len() > 0 {
		s.desk.drawData()
		s.w.task.Queue(s.analysis(sub, ""))
		return
	}
	s.w.task.Drop()
	s.shown, s.note = sub, "Click on the pad to add points."
	s.desk.clear(sub)
	s.w.say(s.note)
}

// discard goes on, unless that would lose a sketch and the user says no.
func (s *workspace) discard(proceed func()) {
	if s.shown == nil || s.shown.sketch == nil || !s.shown.sketch.Unsaved() {
		proceed()
		return
	}
	s.w.ask("Discard the sketch?", views.Paragraph("Its points have not been saved."), fyne.NewSize(420, 0),
		choice{text: "Cancel"}, choice{text: "Discard", action: proceed},
		choice{text: "Save…", main: true, action: s.needsDocument(func() { s.saveDocument("json") })})
}
