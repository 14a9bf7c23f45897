package window

import (
	"slices"

	"torsionscope/app/internal/display"
	"torsionscope/app/internal/gallery"
	"torsionscope/app/internal/source"
	"torsionscope/compute"
	"torsionscope/compute/archive"
	"torsionscope/compute/diagram"
	"torsionscope/compute/field"
	"torsionscope/plotting"
)

// state is all that the workspace shows. Gestures and jobs change it inside workspace.update, and never touch a widget.
type state struct {
	// input is what the controls apply to, and shown is what the result is of. They differ after a cancel or a failure.
	// Both are nil until something is opened.
	input, shown *inputState
	result       *result // nil if there is no diagram
	previous     *result
	lower        *result     // with a finding, from before the degree was raised; or nil
	refinement   *refinement // of the result, or nil
	// After a failure, problem says what is wrong with the settings, and stale that the result is not of them.
	problem, stale string

	view       display.State
	viewports  map[*display.View]plotting.Viewport // of the views that are not in front
	cycleField *field.Field                        // nil for the first in which the selected bar exists
	axes       []int                               // of the data view
	camera     camera
	colour     string  // of the data view: a column, display.Density, or empty
	dragged    float64 // the fraction at the density slider during a drag, or else 0

	summand        summand
	sweep          float64 // how far its filling is swept, from 0 to 1
	cutOpen, balls bool    // of the data view

	stepsOpen, presenting bool
	onStage               stage
	lesson                *lesson // nil unless a lecture was started

	derived
}

// inputState is an opened input, with the way to treat it.
type inputState struct {
	*source.Source
	settings *compute.Settings // the last that were tried; replaced, never changed
	sized    bool              // by the user, so that no subsample or threshold is proposed

	origin  *origin          // set for a file or a paste
	example *gallery.Example // set for an example
	// editor, if set, takes the place of the data view.
	editor panel

	hint      string // what the notes say while nothing is selected, if not the usual
	firstView archive.View
	colour    string    // of the data view, at first
	noise     []float64 // if set, the noise bands of every result
	// home, unless zero, fixes the whole diagram and the range of scales, which otherwise fit the bars.
	home plotting.Viewport
}

// camera is the point of view on the data.
type camera struct {
	turn, tilt float64
	viewport   plotting.Viewport
}

func (s *state) diagram() *diagram.Diagram { return s.result.doc.Analysis.Diagram }

func (s *state) setView(v *display.View) {
	if s.result != nil {
		s.viewports[s.view.View] = s.view.Viewport
		s.view.View, s.view.Viewport = v, s.viewports[v]
	}
}

func (s *state) setDegree(k int) {
	s.view.SetDegree(k)
	clear(s.viewports)
}

func (s *state) showAllDegrees() {
	s.view.SetDegrees(s.view.Computed())
	clear(s.viewports)
}

// stepDegree turns to the next degree or the one before. After the last come all together.
func (s *state) stepDegree(forward bool) {
	last := len(s.view.Noise) - 1
	switch {
	case s.result == nil, s.view.Together() && forward:
	case s.view.Together():
		s.setDegree(last)
	case !forward:
		s.setDegree(s.view.Degree - 1)
	case s.view.Degree < last:
		s.setDegree(s.view.Degree + 1)
	case s.view.View.SeveralDegrees:
		s.showAllDegrees()
	}
}

func (s *state) setScale(t float64) {
	if s.result != nil && min(t, s.diagram().Threshold) != s.view.Scale {
		s.view.Scale = min(t, s.diagram().Threshold)
		s.dropSummand()
	}
}

func (s *state) setSelection(selection plotting.Selection) {
	if selection != (plotting.Selection{}) {
		s.summand.paired = false // the figure stays as it is under the pointer
	}
	s.dropSummand()
	s.view.Selection, s.cycleField = selection, nil
	if selection.IsCell {
		s.chooseInCell()
		s.presentData()
	}
}

func (s *state) resetZoom() { s.view.Viewport, s.camera = plotting.Viewport{}, camera{} }

// step moves to the next or the previous scale at which homology changes outside the noise.
func (s *state) step(forward bool) {
	i, found := slices.BinarySearch(s.changes, s.view.Scale)
	if !forward {
		i--
	} else if found {
		i++
	}
	if i >= 0 && i < len(s.changes) {
		s.setScale(s.changes[i])
	}
}

// selection returns what is selected, or nothing while the sheet is still that of another degree.
func (s *state) selection() plotting.Selection {
	chosen := s.view.Selection
	if s.result == nil || s.sheet.Degree() != s.view.Degree || chosen.IsBar && chosen.Bar >= s.sheet.Len() {
		return plotting.Selection{}
	}
	return chosen
}

// scales returns the range of the scale slider.
func (s *state) scales() (least, most float64) {
	if home := s.shown.home; home != (plotting.Viewport{}) {
		return 0, min(home.XMax, s.diagram().Threshold)
	}
	if s.sheets != nil {
		return s.sheets.Range()
	}
	return s.sheet.Range()
}

// scene returns what a view draws of the result.
func (s *state) scene(v *display.View) display.Scene {
	scene := s.view.Scene(s.sheet, s.result.doc.Name)
	scene.Sheets, scene.MarkScale, scene.Selection = s.sheets, true, s.selection()
	scene.Lit = s.generator.lit
	if v != s.view.View {
		scene.Viewport = plotting.Viewport{}
	}
	if scene.Viewport == (plotting.Viewport{}) && v == display.Named("diagram") {
		scene.Viewport = s.shown.home
	}
	return scene
}

// cloud returns the picture of the data, if there is one yet.
func (s *state) cloud() (c plotting.Cloud, ready bool) {
	c = s.picture.Cloud
	c.Turn, c.Tilt, c.Viewport = s.camera.turn, s.camera.tilt, s.camera.viewport
	if s.result != nil && s.picture.Analysis == s.result.doc.Analysis {
		c.Cycle, c.Generator, c.Sweep = s.cycle.found, s.generator.found, s.sweep
	}
	c.Balls = s.balls && s.hasBalls()
	return c, c.Data != nil
}

// cycleFields lists the fields in which to look for a cycle of the selected bar: one of each class in which it exists,
// and the smallest primes. It is empty unless a bar is selected and there is data.
func (s *state) cycleFields() []field.Field {
	if !s.selection().IsBar || s.result.doc.Analysis.Data == nil {
		return nil
	}
	var candidates, fields []field.Field
	for _, class := range s.result.classes {
		candidates = append(candidates, class.Representative)
	}
	smallest, _ := field.ParseChoice("2,3,5")
	for _, p := range s.diagram().Primes.Among(smallest.Primes()) {
		candidates = append(candidates, field.Of(p))
	}
	bar := s.sheet.Bar(s.view.Selection.Bar)
	for _, f := range candidates {
		listed := slices.ContainsFunc(fields, func(other field.Field) bool { return other.String() == f.String() })
		if bar.Fields.Contains(f) && !listed {
			fields = append(fields, f)
		}
	}
	return fields
}
