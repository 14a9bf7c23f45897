package state

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"torsionscope/app/internal/display"
	"torsionscope/app/internal/explain"
	"torsionscope/compute"
	"torsionscope/compute/diagram"
	"torsionscope/compute/progress"
	"torsionscope/plotting"
)

// Summand is one of the homology at the present scale, whose generator is to be shown. The zero value is none.
type Summand struct {
	Chosen bool
	Degree int
	Index  int // among the generators, or longestLived
	// paired says that choosing it brought the next degree into the figure.
	paired bool
}

// longestLived stands for the summand whose generator lasts longest, until the generators are known.
const longestLived = -1

// GeneratorKey is all that the search for a generator depends on.
type GeneratorKey struct {
	Summand
	scale float64
}

// FoundGenerator is the outcome of a search for the generator of a summand. It is zero during the search.
type FoundGenerator struct {
	Found *compute.Generator
	Story string // why it has its order
	lit   *plotting.Lit
	Err   error
}

// generators is all of one degree and scale, kept so that choosing another of them is quick.
type generators struct {
	degree int
	scale  float64
	all    []compute.Generator
}

// Group returns the homology of degree k at the present scale.
func (s *State) Group(k int) diagram.Group {
	g, _ := s.Diagram().Group(k, s.View.Scale, s.View.Scale) // zero for a degree that was not computed
	return g
}

// ChooseTerm chooses a summand by its term in the written group of degree k. A power stands for several, which
// come in turn. After the last, none is chosen.
func (s *State) ChooseTerm(k, term int) {
	if s.Result == nil {
		return
	}
	names := explain.Summands(s.Group(k))
	terms, was := slices.Compact(slices.Clone(names)), s.Summand
	if term >= len(terms) {
		return
	}
	index := slices.Index(names, terms[term])
	if was.Chosen && was.Degree == k && was.Index >= 0 && names[was.Index] == terms[term] {
		index = was.Index + 1
	}
	s.SetSelection(plotting.Selection{})
	if index == len(names) || names[index] != terms[term] {
		return
	}
	s.Summand = Summand{Chosen: true, Degree: k, Index: index}
	s.presentData()
	if s.View.Together() && slices.Contains(s.View.Degrees, k) {
		return
	}
	s.SetDegree(k)
	if index >= s.Group(k).Rank && k+1 < len(s.Diagram().Degrees) && s.View.View.SeveralDegrees {
		s.View.SetDegrees([]int{k, k + 1})
		s.Summand.paired = true
	}
}

// ChosenTerm returns the degree of the chosen summand and its term in the written group, or −1 for both.
func (s *State) ChosenTerm() (k, term int) {
	if !s.Summand.Chosen || s.Summand.Index < 0 {
		return -1, -1
	}
	return s.Summand.Degree, len(slices.Compact(explain.Summands(s.Group(s.Summand.Degree))[:s.Summand.Index+1])) - 1
}

// chooseInCell moves the scale into the selected cell, if it can to where the homology is the cell's group,
// and chooses the torsion there or else the longest-lived summand.
func (s *State) chooseInCell() {
	const tries = 16
	d, k, b := s.Diagram(), s.View.Degree, s.View.Selection.Birth
	cell, err := d.Group(k, b, s.View.Selection.Death)
	if err != nil || cell.Trivial() || !s.HasSimplices() {
		return
	}
	_, most := s.Scales()
	death := max(min(s.View.Selection.Death, most), b)
	scales := []float64{min(max(s.View.Scale, b), death)}
	for i := range tries {
		scales = append(scales, b+(death-b)*float64(i)/tries)
	}
	for _, t := range append(scales, death) {
		s.SetScale(t)
		if s.Group(k).Equal(cell) {
			break
		}
	}
	here := s.Group(k)
	s.Summand = Summand{Chosen: !here.Trivial(), Degree: k, Index: longestLived}
	if len(cell.Torsion) > 0 && len(here.Torsion) > 0 {
		s.Summand.Index = here.Rank + len(here.Torsion) - 1
	}
}

// chooseAgain chooses the like of a summand of another result, whose group had some terms at a scale. It looks at that
// scale and then at the one that this result opens on, and reports whether either has such a summand.
func (s *State) chooseAgain(was Summand, terms []string, scale float64) bool {
	for _, t := range []float64{scale, s.Result.view.Scale} {
		g, _ := s.Diagram().Group(was.Degree, t, t)
		names, like := explain.Summands(g), was
		if was.Index != longestLived && (was.Index >= len(names) || names[was.Index] != terms[was.Index]) {
			if like.Index = slices.Index(names, terms[was.Index]); like.Index < 0 {
				continue
			}
		}
		if !g.Trivial() {
			s.View.Scale, s.Summand = t, like
			return true
		}
	}
	return false
}

// presentData brings the data before the audience, since the words about a generator point to it.
func (s *State) presentData() {
	if s.Presenting && s.Summand.Chosen && s.OnStage == figureAlone {
		s.OnStage = FigureAndData
	}
}

func (s *State) dropSummand() {
	if s.Summand.paired && slices.Equal(s.View.Degrees, []int{s.Summand.Degree, s.Summand.Degree + 1}) {
		s.SetDegree(s.View.Degree)
	}
	s.Summand, s.Sweep = Summand{}, 0
}

// Sweeps reports whether there is a filling for Play to sweep.
func (s *State) Sweeps() bool { return s.Generator.Found != nil && s.Generator.Found.Filling != nil }

func (d *Deriver) followGenerator(s *State) {
	key := s.SoughtGenerator()
	if !key.Chosen {
		d.Generator.Drop()
		s.Generator = FoundGenerator{}
		return
	}
	if !d.Generator.Changed(key) {
		return
	}
	s.Generator, s.Sweep = FoundGenerator{}, 0
	if err := display.NoVertices(s.Result.Doc.Analysis.Data); err != nil {
		d.Generator.Runner.Drop()
		s.Generator.Err = fmt.Errorf("a generator %w", err)
		return
	}
	finder, dg, known := s.Result.Cycles, s.Diagram(), s.generators
	d.Generator.Start(func(ctx context.Context, report progress.Func) (func(), error) {
		var err error
		if known.all == nil || known.degree != key.Degree || known.scale != key.scale {
			known = generators{degree: key.Degree, scale: key.scale}
			known.all, err = finder.Generators(ctx, key.Degree, key.scale, report)
		}
		switch {
		case ctx.Err() != nil:
			return s.dropSummand, ctx.Err()
		case err != nil:
			return func() { s.Generator.Err = err }, nil
		case key.Index == longestLived:
			longest := slices.MaxFunc(known.all, func(g, h compute.Generator) int { return cmp.Compare(g.LastsUntil, h.LastsUntil) })
			index := slices.IndexFunc(known.all, func(g compute.Generator) bool { return g.LastsUntil == longest.LastsUntil })
			return func() { s.generators, s.Summand.Index = known, index }, nil
		}
		g := &known.all[key.Index]
		story, bars := explain.Generator(dg, key.Degree, key.scale, *g)
		return func() {
			s.generators, s.Generator = known, FoundGenerator{Found: g, Story: story, lit: &plotting.Lit{Bars: bars}}
		}, nil
	})
}

// HasAngle reports whether the chosen summand is a free one of H₁.
func (s *State) HasAngle() bool {
	return s.Summand.Degree == 1 && s.Generator.Found != nil && s.Summand.Index < s.Group(1).Rank
}

// SoughtGenerator returns the chosen summand with its scale.
func (s *State) SoughtGenerator() GeneratorKey { return GeneratorKey{s.Summand, s.View.Scale} }
