package source

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"torsionscope/compute"
	"torsionscope/compute/advice"
	"torsionscope/compute/dataset"
	"torsionscope/compute/diagram"
	"torsionscope/compute/input"
)

// conditionColumn returns the column of a condition such as "phase!=2".
func conditionColumn(condition string) string {
	name := condition[:max(strings.IndexAny(condition, "=<>"), 0)]
	return strings.TrimSpace(strings.TrimSuffix(name, "!"))
}

// isOn returns the test for a condition on a column.
func isOn(column string) func(condition string) bool {
	return func(condition string) bool { return strings.EqualFold(conditionColumn(condition), column) }
}

// scanSettings fills in what a scan states and the user did not. The symmetry is that of the largest phase that is kept.
func (s *Source) scanSettings(r Request) compute.Settings {
	if slices.Contains(r.Chosen, "metric") && r.Settings.Metric != dataset.Orientation {
		return r.Settings
	}
	merged := r
	merged.Settings.Rows = nil
	for _, condition := range r.Settings.Rows { // a column of an .ang file is also known by its number
		column := conditionColumn(condition)
		if j, err := strconv.Atoi(strings.TrimPrefix(column, "column ")); err == nil && j >= 1 && j <= len(s.Reading.Columns) {
			condition = strings.Replace(condition, column, s.Reading.Columns[j-1], 1)
		}
		merged.Settings.Rows = append(merged.Settings.Rows, condition)
	}
	for _, c := range s.Reading.Settings {
		chosen := slices.Contains(r.Chosen, c.Flag)
		if c.Flag == "rows" {
			chosen = slices.ContainsFunc(merged.Settings.Rows, isOn(conditionColumn(c.Value)))
		}
		if !chosen {
			merged, _ = merged.With(c) // a reader states only valid settings
		}
	}
	if kept := s.keptPhases(merged.Settings); len(kept) > 0 && !slices.Contains(r.Chosen, "symmetry") {
		merged.Settings.Symmetry = kept[0].Symmetry
	}
	return merged.Settings
}

// keptPhases returns the phases of which the conditions on the rows leave any point, the largest first.
func (s *Source) keptPhases(settings compute.Settings) []input.Phase {
	phases := s.Reading.Phases
	if len(phases) < 2 || len(settings.Rows) == 0 {
		return phases
	}
	// The analysis of one point costs nothing, and tells which rows are kept.
	a, err := compute.Analyse(context.Background(), s.Data, compute.Settings{Rows: settings.Rows, Subsample: 1}, nil)
	if err != nil {
		return nil
	}
	column, _ := s.Data.Column(phases[0].Column)
	return slices.DeleteFunc(slices.Clone(phases), func(p input.Phase) bool {
		return a.Kept != nil && !slices.ContainsFunc(a.Kept, func(v int) bool { return column.Numbers[v] == float64(p.Number) })
	})
}

// Notes tells what depends on the settings and the data together: which phase of a scan is analysed and which others
// there are, that phases are mixed, that a symmetry is missing, or that angles look as if they had the other unit.
func (s *Source) Notes(settings compute.Settings) []advice.Note {
	if s.Reading == nil || settings.Metric != dataset.Orientation || !s.Data.Has(dataset.Coordinates) {
		return nil
	}
	kept := s.keptPhases(settings)
	notes := s.phaseNotes(kept, settings)
	if settings.Symmetry == "" && settings.Angles != "" {
		note := advice.Note{Text: "no symmetry is set, so orientations that a crystal cannot tell apart count as different"}
		if len(kept) > 0 && kept[0].Symmetry != "" {
			note.Remedies = []advice.Remedy{advice.Use("take the symmetry in the header", "symmetry", kept[0].Symmetry)}
		}
		notes = append(notes, note)
	}
	return append(notes, unitNotes(s.Data.Points, settings.Angles)...)
}

func (s *Source) phaseNotes(kept []input.Phase, settings compute.Settings) (notes []advice.Note) {
	if len(kept) == 0 {
		return nil
	}
	var others []advice.Remedy
	for _, p := range s.Reading.Phases {
		if p.Number == 0 || len(kept) == 1 && p == kept[0] {
			continue // beside other phases, 0 stands for the points that were not indexed
		}
		remedy := advice.Use("take "+phaseName(p), "rows", fmt.Sprintf("%s=%d", p.Column, p.Number))
		if s.Reading.Settings == nil && p.Symmetry != "" && p.Symmetry != settings.Symmetry {
			remedy.Changes = append(remedy.Changes, advice.Change{Flag: "symmetry", Value: p.Symmetry})
		}
		others = append(others, remedy)
	}
	switch first := kept[0]; {
	case len(kept) > 1:
		text := fmt.Sprintf("%d phases are mixed: each is a space of its own, and together they can show torsion that none has", len(kept))
		notes = append(notes, advice.Note{Text: text, Remedies: others})
	case s.Reading.Settings != nil:
		text := fmt.Sprintf("%s has %s of the orientations, taken in the symmetry %s", phaseName(first), diagram.Count(first.Points), cmp.Or(settings.Symmetry, "1"))
		if len(s.Reading.Phases) == 1 {
			text = fmt.Sprintf("the orientations are of %s, in the symmetry %s", phaseName(first), cmp.Or(settings.Symmetry, "1"))
		}
		notes = append(notes, advice.Note{Text: text, Remedies: others})
	}
	return notes
}

func phaseName(p input.Phase) string {
	if p.Name == "" {
		return fmt.Sprintf("phase %d", p.Number)
	}
	return fmt.Sprintf("phase %d (%s)", p.Number, p.Name)
}

// unitNotes doubts degrees that stay within a turn of radians, and radians that go far beyond one.
func unitNotes(p *dataset.Points, unit string) []advice.Note {
	const notIndexed = 4 * math.Pi // what instruments write where they found no orientation
	largest := 0.0
	for _, angle := range p.Coords {
		if math.Abs(angle-notIndexed) > 0.01 {
			largest = max(largest, math.Abs(angle))
		}
	}
	text, other := "", ""
	switch {
	case unit == "degrees" && largest > 0 && largest < 2*math.Pi+0.01:
		text, other = "the angles are taken as degrees, but all are under 2π, as radians are", "radians"
	case unit == "radians" && largest > 3*math.Pi:
		text, other = fmt.Sprintf("the angles are taken as radians, but reach %.4g, as degrees do", largest), "degrees"
	default:
		return nil
	}
	return []advice.Note{{Text: text, Remedies: []advice.Remedy{advice.Use("read them as "+other, "angles", other)}}}
}
