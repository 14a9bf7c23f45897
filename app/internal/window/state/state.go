// Package state holds all that is known and chosen of the open input, and the jobs that derive pictures and tables from
// that. It has no widget.
package state

import (
	"cmp"
	"slices"
	"sync"

	"torsionscope/app/internal/display"
	"torsionscope/compute"
	"torsionscope/compute/advice"
	"torsionscope/compute/dataset"
	"torsionscope/compute/diagram"
	"torsionscope/compute/field"
	"torsionscope/plotting"
)

// State is all that the workspace shows. Gestures and jobs change it inside an update, and never touch a widget.
type State struct {
	// Input is what the controls apply to, and Shown is what the result is of. They differ after a cancel or a failure.
	// Both are nil until something is opened.
	Input, Shown *Input
	Result       *Result // nil if there is no diagram
	Previous     *Result
	Lower        *Result     // with a finding, from before the degree was raised; or nil
	Refinement   *Refinement // of the result, or nil
	// Pending is what the controls say, from when they are moved until it is tried. It is nil otherwise.
	Pending *compute.Settings
	// After a failure, Problem says what is wrong with the settings, and Stale that the result is not of them.
	Problem advice.Note
	Stale   string
	// Versions are those of the input, for Undo.
	Versions History[*Version]

	View       display.State
	viewports  map[*display.View]plotting.Viewport // of the views that are not in front
	CycleField *field.Field                        // nil for the first in which the selected bar exists
	Axes       []int                               // of the data view
	Camera     Camera
	Colour     string // of the data view: a column, display.Density, or empty

	Summand        Summand
	Sweep          float64          // how far its filling is swept, from 0 to 1
	CutOpen, Balls bool             // of the data view
	Evidence       display.Evidence // of the view of the space

	StepsOpen, Presenting bool
	OnStage               Stage
	Lesson                *Lesson // nil unless a lecture was started

	derived
}

// Camera is the point of view on the data.
type Camera struct {
	Turn, Tilt float64
	Viewport   plotting.Viewport
}

// Diagram returns that of the result, which must exist.
func (s *State) Diagram() *diagram.Diagram { return s.Result.Doc.Analysis.Diagram }

// HasSimplices reports whether there is a result whose complex can be drawn, and has cycles. That of a bare diagram or
// of a chain complex has not.
func (s *State) HasSimplices() bool {
	return s.Result != nil && s.Result.Doc.Analysis.Data.Has(dataset.Vertices)
}

// Settings returns those that the controls show: the pending ones, or else the last that were tried.
func (s *State) Settings() compute.Settings { return *cmp.Or(s.Pending, s.Input.Settings) }

// Sketch returns the one that is shown, or nil.
func (s *State) Sketch() *Drawing {
	if s.Shown == nil {
		return nil
	}
	return s.Shown.Sketch
}

// SetView brings a view to the front, zoomed as it was left.
func (s *State) SetView(v *display.View) {
	if s.Result != nil {
		s.viewports[s.View.View] = s.View.Viewport
		s.View.View, s.View.Viewport = v, s.viewports[v]
	}
}

// SetDegree shows one degree alone.
func (s *State) SetDegree(k int) {
	s.View.SetDegree(k)
	clear(s.viewports)
}

// ShowAllDegrees draws them together.
func (s *State) ShowAllDegrees() {
	s.View.SetDegrees(s.View.Computed())
	clear(s.viewports)
}

// StepDegree turns to the next degree or the one before. After the last come all together.
func (s *State) StepDegree(forward bool) {
	last := len(s.View.Noise) - 1
	switch {
	case s.Result == nil, s.View.Together() && forward:
	case s.View.Together():
		s.SetDegree(last)
	case !forward:
		s.SetDegree(s.View.Degree - 1)
	case s.View.Degree < last:
		s.SetDegree(s.View.Degree + 1)
	case s.View.View.SeveralDegrees:
		s.ShowAllDegrees()
	}
}

// SetScale moves the scale, up to the threshold. That drops the chosen summand.
func (s *State) SetScale(t float64) {
	if s.Result != nil && min(t, s.Diagram().Threshold) != s.View.Scale {
		s.View.Scale = min(t, s.Diagram().Threshold)
		s.dropSummand()
	}
}

// SetSelection selects a bar, a cell or nothing. A cell also chooses a summand of its group.
func (s *State) SetSelection(selection plotting.Selection) {
	if selection != (plotting.Selection{}) {
		s.Summand.paired = false // the figure stays as it is under the pointer
	}
	s.dropSummand()
	s.View.Selection, s.CycleField = selection, nil
	if selection.IsCell {
		s.chooseInCell()
		s.presentData()
	}
}

// FitColour drops a colour that the input's data no longer has.
func (s *State) FitColour() {
	if s.Colour != display.Density && s.Input.Data != nil && !slices.Contains(s.Input.Data.ColumnNames(), s.Colour) {
		s.Colour = ""
	}
}

// ResetZoom resets the figure and the data view.
func (s *State) ResetZoom() { s.View.Viewport, s.Camera = plotting.Viewport{}, Camera{} }

// Step moves to the next or the previous scale at which homology changes outside the noise.
func (s *State) Step(forward bool) {
	i, found := slices.BinarySearch(s.changes, s.View.Scale)
	if !forward {
		i--
	} else if found {
		i++
	}
	if i >= 0 && i < len(s.changes) {
		s.SetScale(s.changes[i])
	}
}

// Selection returns what is selected, or nothing while the sheet is still that of another degree.
func (s *State) Selection() plotting.Selection {
	chosen := s.View.Selection
	if s.Result == nil || s.Sheet.Degree() != s.View.Degree || chosen.IsBar && chosen.Bar >= s.Sheet.Len() {
		return plotting.Selection{}
	}
	return chosen
}

// Scales returns the range of the scale slider. It reaches the first scale, which can lie beyond every bar.
func (s *State) Scales() (least, most float64) {
	if home := s.Shown.Home; home != (plotting.Viewport{}) {
		return 0, min(home.XMax, s.Diagram().Threshold)
	}
	least, most = s.Sheet.Range()
	if s.Sheets != nil {
		least, most = s.Sheets.Range()
	}
	return least, max(most, s.Result.view.Scale)
}

// Scene returns what a view draws of the result.
func (s *State) Scene(v *display.View) display.Scene {
	scene := s.View.Scene(s.Sheet, s.Result.Doc.Name)
	scene.Sheets, scene.MarkScale, scene.Selection = s.Sheets, true, s.Selection()
	scene.Lit = s.Generator.lit
	if v == display.SpaceView {
		scene.Named = s.namedSpace()
	}
	if v != s.View.View {
		scene.Viewport = plotting.Viewport{}
	}
	if scene.Viewport == (plotting.Viewport{}) && v == display.Named("diagram") {
		scene.Viewport = s.Shown.Home
	}
	return scene
}

// SceneToExport is Scene with captions in full, since a figure leaves without the headline. What it returns may be slow,
// and can be called on any goroutine.
func (s *State) SceneToExport(v *display.View) func() display.Scene {
	scene, view, a := s.Scene(v), s.View, s.Result.Doc.Analysis
	return sync.OnceValue(func() display.Scene {
		if underHeadline(a) != a {
			scene.Sheet = view.Sheet(a)
			scene.Sheets = view.Sheets(a, scene.Sheet)
		}
		return scene
	})
}

// underHeadline returns an analysis whose captions leave out the size of its subsample, which the headline states.
func underHeadline(a *compute.Analysis) *compute.Analysis {
	if a == nil || a.Settings.Subsample == 0 {
		return a
	}
	brief := *a
	brief.Settings.Subsample = 0
	return &brief
}

// CloudOnScreen returns a picture from Cloud as it is drawn beside the headline.
func CloudOnScreen(c plotting.Cloud) plotting.Cloud {
	c.Analysis = underHeadline(c.Analysis)
	return c
}

// Cloud returns the picture of the data, if there is one yet.
func (s *State) Cloud() (c plotting.Cloud, ready bool) {
	c = s.Picture.Cloud
	c.Turn, c.Tilt, c.Viewport = s.Camera.Turn, s.Camera.Tilt, s.Camera.Viewport
	if s.Result != nil && s.Picture.Analysis == s.Result.Doc.Analysis {
		c.Cycle, c.Generator, c.Sweep = s.Cycle.Found, s.Generator.Found, s.Sweep
	}
	c.Balls = s.Balls && s.HasBalls()
	return c, c.Data.Has(dataset.Vertices)
}

// CycleFields lists the fields in which to look for a cycle of the selected bar: one of each class in which it exists,
// and the smallest primes. It is empty unless a bar is selected and there are simplices.
func (s *State) CycleFields() []field.Field {
	if !s.Selection().IsBar || !s.HasSimplices() {
		return nil
	}
	var candidates, fields []field.Field
	for _, class := range s.Result.Classes {
		candidates = append(candidates, class.Representative)
	}
	smallest, _ := field.ParseChoice("2,3,5")
	for _, p := range s.Diagram().Primes.Among(smallest.Primes()) {
		candidates = append(candidates, field.Of(p))
	}
	bar := s.Sheet.Bar(s.View.Selection.Bar)
	for _, f := range candidates {
		listed := slices.ContainsFunc(fields, func(other field.Field) bool { return other.String() == f.String() })
		if bar.Fields.Contains(f) && !listed {
			fields = append(fields, f)
		}
	}
	return fields
}

// ToggleCut cuts the space open, or closes it. Where there is nothing to cut along, the picture says why.
func (s *State) ToggleCut() {
	s.CutOpen, s.Camera = !s.CutOpen && s.Result != nil && s.Shown.Sketch == nil && s.HasSimplices(), Camera{}
}

// ToggleBalls draws discs about the points, or stops that.
func (s *State) ToggleBalls() { s.Balls = !s.Balls }

// Cuttable reports whether there is a space with an H₁ to cut along.
func (s *State) Cuttable() bool {
	return s.Result != nil && s.Shown.Sketch == nil && s.HasSimplices() && len(s.Diagram().Degrees) > 1
}

// HasBalls reports whether balls would be true to the complex that is drawn.
func (s *State) HasBalls() bool {
	return s.Picture.Analysis != nil && s.Picture.Cloud.CutOpen == nil && display.HasBalls(s.Picture.Analysis)
}

// ShownOrigin tells the result from one of a file with the same name.
func (s *State) ShownOrigin() string {
	if o := s.Shown.Origin; o != nil && o.Path != "" {
		return o.Path
	}
	return ""
}

// StepBar moves the selection through the bars of the degree, from the longest to the shortest.
func (s *State) StepBar(by int) {
	bars, rank := s.Sheet.Sorted(plotting.Order{}), 0
	if chosen := s.Selection(); chosen.IsBar {
		rank = slices.Index(bars, chosen.Bar) + by
	}
	if rank >= 0 && rank < len(bars) {
		s.SetSelection(plotting.Selection{IsBar: true, Bar: bars[rank]})
	}
}

// ShowsSteps reports whether the Data panel is open, and has something to show.
func (s *State) ShowsSteps() bool {
	return s.StepsOpen && s.Input != nil && s.Input.Data.Has(dataset.Vertices)
}

// ToggleSteps opens or closes the Data panel.
func (s *State) ToggleSteps() { s.StepsOpen = !s.StepsOpen }
