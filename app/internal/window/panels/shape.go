package panels

import (
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"torsionscope/app/internal/gallery"
	"torsionscope/app/internal/window/workspace"
	"torsionscope/views"
)

// shapePanel heads the Data panel of an example, and makes that again with the points, noise and seed that are typed.
type shapePanel struct {
	box
	form *views.ShapeForm
}

func newShapePanel(s *workspace.Workspace) *shapePanel {
	form := views.NewShapeForm()
	form.OnGenerate = s.Shell.Guarded(func() {
		parameters, err := form.Read(s.Input.Example.Parameters)
		if err != nil {
			s.Shell.Fail(err)
			return
		}
		s.Shell.Canvas().Unfocus()
		s.Update(func() { s.Opener.Generate(s.Input.Example.Varied(parameters, s.View.Degree), *s.Input.Settings) })
	})
	return &shapePanel{box: box{container.NewVBox(form, widget.NewSeparator())}, form: form}
}

// set shows the parameters of an example, which may be nil, if it has any.
func (p *shapePanel) set(e *gallery.Example) {
	views.SetVisible(p.object, e != nil && !(e.FixedSize && e.Noiseless))
	if e != nil {
		p.form.Set(e.Parameters, !e.FixedSize, !e.Noiseless)
	}
}
