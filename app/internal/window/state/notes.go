package state

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"torsionscope/app/internal/source"
	"torsionscope/compute"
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
	switch sample := source.SampleNote(a); {
	case s.Refinement != nil && !s.Refinement.Complete():
		note.Text = s.Refinement.standing(a) + ". " + views.Sentence(note.Text)
	case s.Result.CutOff:
		note.Text = fmt.Sprintf("This is large, so the threshold %v was chosen. %s", a.Settings.Threshold, views.Sentence(note.Text))
	case sample != "":
		note.Text += "; " + sample
	}
	note.Text = views.Sentence(note.Text)
	return note
}

// standing says how many points a round has and, if no other is to follow, why.
func (r *Refinement) standing(round *compute.Analysis) string {
	points := diagram.Count(Count(round, round.Sample)) + " of " + diagram.Count(Count(round, round.Kept)) + " points"
	switch {
	case r.OutOfMemory:
		return "Stopped at " + points + ": more do not fit in memory"
	case r.Running:
		return "Refining: " + points + " so far"
	case r.StoppedByUser:
		return "Stopped at " + points + ", as you asked"
	case r.Interrupted:
		return "Stopped at " + points + ", to make way for other work"
	}
	return fmt.Sprintf("Stopped at %s: more would take over %.0f s", points, r.budget.Seconds())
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
