package window

import (
	"math"
	"slices"

	"torsionscope/app/internal/display"
	"torsionscope/compute"
	"torsionscope/compute/dataset"
)

// recompute analyses the input with what the toolbar and the Data panel say.
func (s *workspace) recompute() {
	settings, err := s.panels.toolbar.controls.Read(*s.input.settings)
	if err == nil {
		settings, err = s.panels.steps.form.Read(settings)
	}
	if err != nil {
		s.complain(err)
		return
	}
	s.w.Canvas().Unfocus()
	s.change(settings)
}

// change analyses the input under other settings, and first makes the changes that they call for.
func (s *workspace) change(settings compute.Settings) {
	in, was := s.input, *s.input.settings
	if in.Data == nil {
		s.analyse(settings)
		return
	}
	if in.Data.Graph != nil {
		in.sized = in.sized || settings.Threshold != was.Threshold
	} else if display.Steps(settings) != display.Steps(was) || settings.Subsample != was.Subsample {
		in.sized = false
	}
	if settings.Metric != was.Metric || settings.Delay != was.Delay {
		s.axes = nil // there may be other coordinates
	}
	switch {
	case settings.Filtration != was.Filtration && was.FiltrationOf(in.Data).Listed:
		settings.Degree = min(settings.Degree, s.w.defaults.Degree) // what is quick on faces can be slow on points
	case settings.Filtration != was.Filtration:
		settings = display.WithEveryDegree(in.Data, settings)
	}
	if in.example != nil && in.example.ShapeFor(settings) != in.example.ShapeFor(was) {
		s.generate(in.example.Varied(in.example.Parameters, s.view.Degree), fitted(settings, in.Data))
		return
	}
	if settings.Metric == dataset.Orientation && was.Metric != dataset.Orientation {
		if columns := in.orientationColumns(); columns != nil && !slices.Equal(columns, in.Reading.Used) {
			s.chooseColumns(columns, settings)
			return
		}
	}
	s.analyse(fitted(settings, in.Data))
}

// fitted drops the settings that do not apply to the data, and says what unit Euler angles are in if nothing does.
func fitted(s compute.Settings, data *dataset.Data) compute.Settings {
	if s.FiltrationOf(data) == (compute.Filtration{}) {
		s.Filtration = ""
	}
	for _, t := range compute.AllSettings() {
		if t.Changed(s) && t.Applies(s, data) != nil {
			_ = t.Parse(&s, "") // no text is always valid
		}
	}
	switch {
	case s.Metric != dataset.Orientation || data.Points.Dim != 3:
		s.Angles = "" // so that a unit that was guessed for other columns is not kept
	case s.Angles == "" && slices.ContainsFunc(data.Points.Coords, beyondRadians):
		s.Angles = "degrees"
	case s.Angles == "":
		s.Angles = "radians"
	}
	return s
}

// beyondRadians allows two turns, since some instruments write 4π for a point that they could not index.
func beyondRadians(angle float64) bool { return math.Abs(angle) > 4*math.Pi+0.01 }
