package window

import (
	"slices"

	"fyne.io/fyne/v2/container"

	"torsionscope/views"
)

// scalePanel is the scale slider, above the homology at that scale.
type scalePanel struct {
	box
	slider  *views.ScaleSlider
	readout *views.Readout

	drawn [3]float64 // the scale and its range
	rows  [][]string
}

// blankReadout is as high as the smallest table, so that nothing moves when the first result arrives.
var blankReadout = [][]string{{""}, {""}, {""}}

func newScalePanel(s *workspace) *scalePanel {
	p := &scalePanel{slider: views.NewScaleSlider(), readout: views.NewReadout()}
	p.object = container.NewVBox(p.slider, p.readout)
	p.slider.OnChanged = func(t float64) { s.update(func() { s.setScale(t) }) }
	return p
}

func (p *scalePanel) draw(s *state) {
	rows := s.readout
	if rows == nil {
		rows = blankReadout
	}
	if !slices.EqualFunc(rows, p.rows, slices.Equal) {
		p.rows = rows
		p.readout.Set(rows)
	}
	views.SetVisible(p.object, s.result == nil || !s.result.unfiltered)
	if s.result == nil {
		return
	}
	least, most := s.scales()
	if scale := [3]float64{s.view.Scale, least, most}; scale != p.drawn {
		p.drawn = scale
		p.slider.Set(s.view.Scale, least, most)
	}
}
