package panels

import (
	"torsionscope/app/internal/gallery"
	"torsionscope/app/internal/window/state"
	"torsionscope/app/internal/window/workspace"
	"torsionscope/views"
)

// shapePanel makes an example again, with the points, noise and seed that are typed.
type shapePanel struct {
	box
	form  *views.ShapeForm
	drawn *gallery.Example
}

func newShapePanel(s *workspace.Workspace) *shapePanel {
	form := views.NewShapeForm()
	form.OnGenerate = s.Shell.Guarded(func() {
		parameters, err := form.Read(s.Shown.Example.Parameters)
		if err != nil {
			s.Shell.Fail(err)
			return
		}
		s.Shell.Canvas().Unfocus()
		s.Update(func() { s.Opener.Generate(s.Shown.Example.Varied(parameters, s.View.Degree), *s.Shown.Settings) })
	})
	return &shapePanel{box: box{form}, form: form}
}

func (p *shapePanel) draw(s *state.State) {
	var e *gallery.Example
	if s.Shown != nil {
		e = s.Shown.Example
	}
	views.SetVisible(p.form, e != nil && !(e.FixedSize && e.Noiseless) && !s.Selection().IsBar && !s.Summand.Chosen)
	if e != nil && e != p.drawn {
		p.drawn = e
		p.form.Set(e.Parameters, !e.FixedSize, !e.Noiseless)
	}
}
