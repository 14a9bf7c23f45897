package window

import (
	"slices"

	"fyne.io/fyne/v2/container"

	"torsionscope/views"
)

// scalePanel is the scale slider, above the homology at that scale. While a filling is shown, the slider of its sweep
// stands in that place, so that there is one Play.
type scalePanel struct {
	box
	slider, sweep *views.ScaleSlider
	readout       *views.Readout

	drawn [3]float64 // the scale and its range
	rows  [][]string
}

// blankReadout is as high as the smallest table, so that nothing moves when the first result of a sketch arrives.
var blankReadout = [][]string{{""}, {""}, {""}}

func newScalePanel(s *workspace) *scalePanel {
	p := &scalePanel{slider: views.NewScaleSlider(), sweep: views.NewSweepSlider(), readout: views.NewReadout()}
	p.object = container.NewVBox(p.slider, p.sweep, p.readout)
	p.slider.OnChanged = func(t float64) { s.update(func() { s.setScale(t) }) }
	p.sweep.OnChanged = func(part float64) { s.update(func() { s.sweep = part }) }
	p.readout.OnSummand = func(k, term int) {
		s.stopPlaying()
		s.update(func() { s.chooseTerm(k, term) })
	}
	return p
}

// inSight returns the slider that Play moves.
func (p *scalePanel) inSight(s *state) *views.ScaleSlider {
	if s.sweeps() {
		return p.sweep
	}
	return p.slider
}

// playUpTo plays the whole sweep if there is one, and otherwise the scales up to one, which may be nil for the last.
func (p *scalePanel) playUpTo(s *state, scale *float64) {
	switch _, most := s.scales(); {
	case s.sweeps():
		p.sweep.PlayUpTo(1)
	case s.summand.chosen: // it holds at this scale only
	case scale != nil:
		p.slider.PlayUpTo(*scale)
	default:
		p.slider.PlayUpTo(most)
	}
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
	filtered := s.result != nil && !s.result.unfiltered || s.shown != nil && s.shown.editor != nil
	views.SetVisible(p.readout, filtered && !(s.presenting && s.view.View != nil && s.view.View.AllDegrees && s.onStage != dataAlone))
	views.SetVisible(p.slider, filtered && !s.sweeps())
	views.SetVisible(p.sweep, s.sweeps())
	if !s.sweeps() {
		p.sweep.Stop()
	}
	p.sweep.Set(s.sweep, 0, 1)
	p.readout.Mark(s.chosenTerm())
	if s.result == nil {
		return
	}
	least, most := s.scales()
	if scale := [3]float64{s.view.Scale, least, most}; scale != p.drawn {
		p.drawn = scale
		p.slider.Set(s.view.Scale, least, most)
	}
}
