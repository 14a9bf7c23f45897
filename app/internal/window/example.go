package window

import (
	"context"

	"torsionscope/app/internal/gallery"
	"torsionscope/app/internal/source"
	"torsionscope/compute"
	"torsionscope/compute/progress"
	"torsionscope/compute/shape"
	"torsionscope/views"
)

func (s *workspace) openExample(e gallery.Example) {
	s.discard(func() { s.generate(e, e.Settings(s.w.defaults)) })
}

func (s *workspace) generate(e gallery.Example, settings compute.Settings) {
	s.open(func(ctx context.Context, report progress.Func) (*inputState, error) {
		data, err := shape.Generate(ctx, e.ShapeFor(settings), e.Parameters, report)
		if err != nil {
			return nil, err
		}
		src := &source.Source{Name: e.Title, Description: data.String(), Data: data}
		return &inputState{Source: src, settings: &settings, example: &e, hint: e.Explanation(), firstView: e.View(), colour: e.Colour}, nil
	})
}

// shapePanel makes an example again, with the points, noise and seed that are typed.
type shapePanel struct {
	box
	form  *views.ShapeForm
	drawn *gallery.Example
}

func newShapePanel(s *workspace) *shapePanel {
	form := views.NewShapeForm()
	form.OnGenerate = s.w.guarded(func() {
		parameters, err := form.Read(s.shown.example.Parameters)
		if err != nil {
			s.w.fail(err)
			return
		}
		s.w.Canvas().Unfocus()
		s.update(func() { s.generate(s.shown.example.Varied(parameters, s.view.Degree), *s.shown.settings) })
	})
	return &shapePanel{box: box{form}, form: form}
}

func (p *shapePanel) draw(s *state) {
	var e *gallery.Example
	if s.shown != nil {
		e = s.shown.example
	}
	views.SetVisible(p.form, e != nil && !(e.FixedSize && e.Noiseless) && !s.selection().IsBar && !s.summand.chosen)
	if e != nil && e != p.drawn {
		p.drawn = e
		p.form.Set(e.Parameters, !e.FixedSize, !e.Noiseless)
	}
}
