package window

import (
	"context"

	"torsionscope/app/internal/gallery"
	"torsionscope/app/internal/source"
	"torsionscope/compute"
	"torsionscope/compute/progress"
	"torsionscope/compute/shape"
)

func (s *workspace) openExample(e gallery.Example) {
	s.discard(func() { s.generate(e, e.Settings(s.w.defaults)) })
}

// regenerate makes the example on the desk again, with the points, noise and seed that are typed.
func (s *workspace) regenerate() {
	e, settings := *s.shown.example, s.shown.settings
	var err error
	if e.Parameters, err = s.shape.Read(e.Parameters); err != nil {
		s.w.fail(err)
		return
	}
	s.w.Canvas().Unfocus()
	e.Shown, e.Scale, settings.Subsample = s.desk.outlook.Degree, 0, 0
	s.generate(e, settings)
}

func (s *workspace) generate(e gallery.Example, settings compute.Settings) {
	s.open(func(ctx context.Context, report progress.Func) (*subject, error) {
		data, err := shape.Generate(ctx, e.Shape, e.Parameters, report)
		if err != nil {
			return nil, err
		}
		return &subject{Source: &source.Source{Name: e.Title, Description: data.String(), Data: data}, settings: settings, example: &e}, nil
	})
}
