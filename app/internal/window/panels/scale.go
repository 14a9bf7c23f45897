package panels

import (
	"slices"

	"fyne.io/fyne/v2/container"

	"torsionscope/app/internal/window/state"
	"torsionscope/app/internal/window/workspace"
	"torsionscope/views"
)

// scalePanel is the scale slider, above the homology at that scale. While a filling is shown, the slider of its sweep
// stands in that place, so that there is one Play.
type scalePanel struct {
	box
	Slider, sweep *views.ScaleSlider
	Readout       *views.Readout

	drawn [3]float64 // the scale and its range
	Rows  [][]string
}

// blankReadout is as high as the smallest table, so that nothing moves when the first result of a sketch arrives.
var blankReadout = [][]string{{""}, {""}, {""}}

func newScalePanel(s *workspace.Workspace) *scalePanel {
	p := &scalePanel{Slider: views.NewScaleSlider(), sweep: views.NewSweepSlider(), Readout: views.NewReadout()}
	p.object = container.NewVBox(p.Slider, p.sweep, p.Readout)
	p.Slider.OnChanged = func(t float64) { s.Update(func() { s.SetScale(t) }) }
	p.sweep.OnChanged = func(part float64) { s.Update(func() { s.Sweep = part }) }
	p.Readout.OnSummand = func(k, term int) {
		p.stop()
		s.Update(func() { s.ChooseTerm(k, term) })
	}
	return p
}

func (p *scalePanel) stop() {
	p.Slider.Stop()
	p.sweep.Stop()
}

// InSight returns the slider that Play moves.
func (p *scalePanel) InSight(s *state.State) *views.ScaleSlider {
	if s.Sweeps() {
		return p.sweep
	}
	return p.Slider
}

// playUpTo plays the whole sweep if there is one, and otherwise the scales up to one, which may be nil for the last.
func (p *scalePanel) playUpTo(s *state.State, scale *float64) {
	switch _, most := s.Scales(); {
	case s.Sweeps():
		p.sweep.PlayUpTo(1)
	case s.Summand.Chosen: // it holds at this scale only
	case scale != nil:
		p.Slider.PlayUpTo(*scale)
	default:
		p.Slider.PlayUpTo(most)
	}
}

func (p *scalePanel) draw(s *state.State) {
	rows := s.Readout
	if rows == nil {
		rows = blankReadout
	}
	if !slices.EqualFunc(rows, p.Rows, slices.Equal) {
		p.Rows = rows
		p.Readout.Set(rows)
	}
	filtered := s.Result != nil && !s.Result.Unfiltered || s.Sketch() != nil
	views.SetVisible(p.Readout, filtered && !(s.Presenting && s.View.View != nil && s.View.View.AllDegrees && s.OnStage != state.DataAlone))
	views.SetVisible(p.Slider, filtered && !s.Sweeps())
	views.SetVisible(p.sweep, s.Sweeps())
	if !s.Sweeps() {
		p.sweep.Stop()
	}
	p.sweep.Set(s.Sweep, 0, 1)
	p.Readout.Mark(s.ChosenTerm())
	if s.Result == nil {
		return
	}
	least, most := s.Scales()
	if scale := [3]float64{s.View.Scale, least, most}; scale != p.drawn {
		p.drawn = scale
		p.Slider.Set(s.View.Scale, least, most)
	}
}
