package workspace

import (
	"torsionscope/app/internal/display"
	"torsionscope/app/internal/gallery"
	"torsionscope/app/internal/source"
	"torsionscope/app/internal/window/state"
)

// Undo takes back the last change of the settings, the reading, the sample or the sketch.
func (s *Adjuster) Undo() { s.move(-1, "There is nothing to undo.") }

// Redo makes again the change that was taken back.
func (s *Adjuster) Redo() { s.move(1, "There is nothing to redo.") }

func (s *Adjuster) move(by int, otherwise string) {
	if !s.Versions.Move(by) {
		s.Shell.Status.SetMessage(otherwise)
		return
	}
	s.Update(func() {
		was, version := *s.Input, s.Versions.Now()
		in := version.Restore()
		s.adopt(in)
		if in.Sketch != nil {
			s.sketcher.followPoints()
			return
		}
		if in.Source != was.Source || display.Steps(*in.Settings) != display.Steps(*was.Settings) {
			s.Axes = nil // there may be other coordinates
		}
		if in.Source != was.Source {
			s.FitColour()
		}
		s.analyser.start(version.View)
	})
}

// UseDefaults shows the input as if it had never been opened, but for the answer to a file in doubt. It can be undone.
func (s *Adjuster) UseDefaults() {
	switch in := s.Input; {
	case in.Example != nil:
		e, _ := gallery.Titled(in.Example.Title)
		s.opener.OpenExample(e)
	case in.Origin != nil:
		o := in.Origin
		plain := source.Request{Path: o.Path, Name: o.Name, Settings: s.Shell.Defaults}
		s.opener.read(state.Origin{Request: plain, Text: o.Text, Listed: o.Listed}, state.Memory{Answer: o.Answer})
	default:
		s.Update(func() { s.change(s.Shell.Defaults) })
	}
}
