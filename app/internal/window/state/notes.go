package state

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"torsionscope/compute/advice"
	"torsionscope/compute/diagram"
	"torsionscope/views"
)

// Standing says how the input was read and how far its analysis has come, with what can be done about that in one click.
func (s *State) Standing() advice.Note {
	in := s.Input
	note := in.account()
	if s.Stale != "" || s.Result == nil || s.Shown != in {
		return advice.Note{Text: s.Stale, Remedies: append(slices.Clone(s.Problem.Remedies), note.Remedies...)}
	}
	if !s.StepsOpen {
		note.Remedies = append(note.Remedies, s.OutlierRemedies()...)
	}
	a := s.Result.Doc.Analysis
	switch {
	case s.Refinement != nil && !s.Refinement.Complete():
		note.Text = s.Refinement.standing() + ". " + views.Sentence(note.Text)
	case s.Result.CutOff:
		note.Text = fmt.Sprintf("This is large, so the threshold %v was chosen. %s", a.Settings.Threshold, views.Sentence(note.Text))
	case a.Kept != nil:
		note.Text += "; " + diagram.Count(len(a.Kept)) + " are kept"
	}
	if Count(a, a.Sample) < Count(a, a.Kept) && a.Sample != nil && (s.Refinement == nil || s.Refinement.Complete()) {
		note.Text += "; the subsample's covering radius is " + diagram.Scale(a.CoveringRadius)
	}
	note.Text = views.Sentence(note.Text)
	return note
}

// standing says whether another round is to follow and, if not, why. The headline says how many points there are.
func (r *Refinement) standing() string {
	switch {
	case r.OutOfMemory:
		return "Stopped: more points do not fit in memory"
	case r.Running:
		return "Refining: more points are on their way"
	case r.StoppedByUser:
		return "Stopped adding points, as you asked"
	case r.Interrupted:
		return "Stopped adding points, to make way for other work"
	}
	return fmt.Sprintf("Stopped: more points would take over %.0f s", r.budget.Seconds())
}

// Caution returns what the headline must be read with: what the data and the settings are in doubt about, and a
// finding that a higher degree has lost.
func (s *State) Caution() (all advice.Note) {
	if s.Result == nil {
		return all
	}
	notes := slices.Clone(s.Result.cautions)
	if lost := s.lostFinding(); lost != "" {
		k := strconv.Itoa(s.Lower.Doc.Analysis.Settings.Degree)
		notes = append(notes, advice.Note{Text: lost, Remedies: []advice.Remedy{advice.Use("go back to degree "+k, "dim", k)}})
	}
	for _, note := range notes {
		all.Text = strings.TrimSpace(all.Text + " " + views.Sentence(note.Text))
		if s.Shown == s.Input {
			all.Remedies = append(all.Remedies, note.Remedies...)
		}
	}
	return all
}

// OutlierRemedies has one while the density has a tail that the settings do nothing about.
func (s *State) OutlierRemedies() []advice.Remedy {
	if s.Preparation() == nil || !s.prepared.hasOutliers || s.Input.Settings.Densest > 0 || s.Input.Settings.FiltrationOf(s.Input.Data).Listed {
		return nil
	}
	keep := s.prepared.keep
	return []advice.Remedy{advice.Use(fmt.Sprintf("drop the outliers: keep %.0f%%", 100*keep), "densest", fmt.Sprint(keep))}
}
