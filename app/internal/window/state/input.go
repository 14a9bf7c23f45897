package state

import (
	"math"
	"slices"
	"strings"

	"torsionscope/app/internal/gallery"
	"torsionscope/app/internal/sketch"
	"torsionscope/app/internal/source"
	"torsionscope/compute"
	"torsionscope/compute/advice"
	"torsionscope/compute/archive"
	"torsionscope/compute/dataset"
	"torsionscope/compute/diagram"
	"torsionscope/compute/geometry"
	"torsionscope/plotting"
	"torsionscope/views"
)

// Fitted drops the settings that do not apply to the data, and says what unit Euler angles are in if nothing does.
func Fitted(s compute.Settings, data *dataset.Data) compute.Settings {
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

// Input is an opened input, with the way to treat it.
type Input struct {
	*source.Source
	Settings *compute.Settings // the last that were tried; replaced, never changed
	Sized    bool              // by the user, so that no subsample or threshold is proposed

	Origin  *Origin          // set for a file or a paste
	Example *gallery.Example // set for an example
	Sketch  *Drawing         // set for points that are drawn by hand; its pad takes the place of the data view

	// Until the next change, Restored says that the file opened under the settings that it was left with, and not the
	// default ones. If it has changed since it was left, Earlier leads to those.
	Restored bool
	Earlier  []advice.Change

	Hint      string // what the notes say while nothing is selected, if not the usual
	FirstView archive.View
	Colour    string    // of the data view, at first
	Noise     []float64 // if set, the noise bands of every result
	// Home, unless zero, fixes the whole diagram and the range of scales, which otherwise fit the bars.
	Home plotting.Viewport
}

// MayBeSlow reports whether an input that Propose would leave whole can still take too long for a first diagram.
func (in *Input) MayBeSlow(s compute.Settings) bool {
	const fewPoints = 1000
	data := in.Data
	return data.Has(dataset.AllDistances) && data.Len() > fewPoints && !s.FiltrationOf(data).Listed &&
		s.Subsample == 0 && s.Degree > 0 && math.IsInf(s.Threshold, 1)
}

// Drawing is a sketch, with its points as the pad places them.
type Drawing struct {
	sketch.Sketch
	Embedding *geometry.Embedding
}

// Analysable reports whether the input can be computed under other settings, as a bare diagram cannot.
func (in *Input) Analysable() bool { return in.Data.Has(dataset.Vertices | dataset.ListedCells) }

// account says how the input was read, with the other ways that are worth a button.
func (in *Input) account() (note advice.Note) {
	if !in.Analysable() {
		return advice.Note{Text: in.Description}
	}
	parts := []string{in.Data.Caption()}
	if in.Settings.Metric == dataset.Orientation {
		parts[0] = diagram.Count(in.Data.Len()) + " orientations"
	}
	if in.Saved != nil {
		parts[0] += ", from a saved analysis"
		if notes := strings.TrimLeft(strings.TrimPrefix(in.Description, in.Data.String()), ",; "); notes != "" {
			parts = append(parts, views.WithoutFlags(notes))
		}
	}
	if in.Reading != nil {
		for _, n := range in.Reading.Advice {
			parts, note.Remedies = append(parts, n.Text), append(note.Remedies, n.Remedies...)
		}
	}
	// A remedy that is a setting is offered until it is taken.
	note.Remedies = slices.DeleteFunc(note.Remedies, func(r advice.Remedy) bool { return !in.alteredBy(r.Changes) })
	note.Text = strings.Join(parts, "; ")
	if in.Restored {
		note.Text = "The settings are as you left them. " + note.Text
	}
	if in.Earlier != nil && in.alteredBy(in.Earlier) {
		note.Text = "The file has changed, so it has the default settings. " + note.Text
		note.Remedies = append(note.Remedies, advice.Remedy{Label: "use the earlier settings", Changes: in.Earlier})
	}
	return note
}

// alteredBy reports whether some changes are valid, and would alter how the input is read or analysed.
func (in *Input) alteredBy(changes []advice.Change) bool {
	now := in.OriginAgain().Request
	then, err := now.With(changes...)
	return err == nil && (then.Options != now.Options || !source.SameSettings(then.Settings, now.Settings))
}
