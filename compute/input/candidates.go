package input

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"torsionscope/compute/advice"
	"torsionscope/compute/dataset"
	"torsionscope/compute/input/internal/doubt"
	"torsionscope/compute/input/internal/file"
	"torsionscope/compute/input/internal/text"
)

// mostCandidates is how many readings a user is asked to choose among.
const mostCandidates = 3

// settle tries what else the file could be. The usual reading stays, with a note for each other that works, unless it
// is no fair one or another is preferred.
func (a *attempt) settle() (*Reading, error) {
	s := a.source
	if s.Seen == nil || s.Format != file.Detect || s.WantsPoints() {
		return a.reading(nil, nil)
	}
	guesses := doubt.Guesses(s.Seen)
	for _, g := range guesses {
		preferred := a.options.Prefer != Detect && slices.Contains(g.Changes, advice.Change{Flag: "format", Value: string(a.options.Prefer)})
		if !preferred && (g.Weight < doubt.Certain || s.PreferPoints) {
			continue
		}
		back := file.ReadAs("points", file.PointCloud)
		if g.Changes == nil {
			a.err = s.Offer(errors.New(g.Evidence), back)
			return a.reading(nil, nil)
		}
		if other := a.try(g.Changes, true); other.err == nil {
			other.source.Note(g.Label+", since "+g.Evidence, back)
			return other.reading(nil, nil)
		} else if a.err == nil && !preferred {
			s.Note(fmt.Sprintf("%s, but it cannot be %s (%v)", g.Evidence, g.Label, other.err))
		}
	}
	return a.reading(a.weigh(guesses))
}

// weigh returns a note for each guess that works, and the candidates if any of these puts the file in doubt.
func (a *attempt) weigh(guesses []doubt.Guess) (notes []advice.Note, candidates []Candidate) {
	likelier := 0 // than the usual reading
	for _, g := range guesses {
		if g.Weight == doubt.Allowed || g.Changes == nil {
			continue
		}
		other := a.try(g.Changes, false)
		// Orientations are no news to one who asked for them, unless other columns must go.
		if other.err != nil || g.Ask != nil && a.options.Prefer == Scan && a.source.Seen.Width == 3 {
			continue
		}
		said := g.Evidence
		for _, setting := range g.Ask {
			said += ", but the " + setting + " must be given"
		}
		if last := len(notes) - 1; last >= 0 && notes[last].Text == said {
			notes[last].Remedies = append(notes[last].Remedies, g.Remedy)
		} else {
			notes = append(notes, advice.Note{Text: said, Remedies: []advice.Remedy{g.Remedy}})
		}
		if g.Weight > doubt.Faint && len(candidates) < mostCandidates-1 {
			candidates = append(candidates, other.candidate(g))
			if g.Weight >= doubt.Likely {
				likelier++
			}
		}
	}
	if a.err != nil || candidates == nil {
		return notes, candidates
	}
	usual := doubt.Guess{Remedy: file.ReadAs("it is", a.result.Format), Evidence: "all the numbers are coordinates", Unexplained: "why " + candidates[0].Evidence}
	if !a.result.Data.Has(dataset.Coordinates) {
		usual.Evidence = "each entry is a distance"
	}
	return notes, slices.Insert(candidates, likelier, a.candidate(usual))
}

// candidate describes the result of a guess.
func (a *attempt) candidate(g doubt.Guess) Candidate {
	data, title := a.result.Data, a.result.Title
	c := Candidate{Evidence: g.Evidence, Unexplained: g.Unexplained, Changes: g.Changes, Ask: g.Ask, Data: data}
	switch {
	case data == nil:
		c.Bars = a.bars()
	case data.Has(dataset.ListedEdges):
		title = text.Plural(len(data.Graph.Edges), "edge", "edges") + " on " + text.Plural(data.Len(), "vertex", "vertices")
	case a.format == Correlation:
		title = "correlations between " + text.Plural(data.Len(), "variable", "variables")
	}
	c.Title = cmp.Or(g.Title, title, data.Caption())
	return c
}
