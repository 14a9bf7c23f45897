package window

import (
	"cmp"
	"context"
	"slices"

	"torsionscope/app/internal/explain"
	"torsionscope/compute"
	"torsionscope/compute/diagram"
	"torsionscope/compute/progress"
	"torsionscope/plotting"
)

// summand is one of the homology at the present scale, whose generator is to be shown. The zero value is none.
type summand struct {
	chosen bool
	degree int
	index  int // among the generators, or longestLived
	// paired says that choosing it brought the next degree into the figure.
	paired bool
}

// longestLived stands for the summand whose generator lasts longest, until the generators are known.
const longestLived = -1

type generatorKey struct {
	summand
	scale float64
}

// foundGenerator is the outcome of a search for the generator of a summand. It is zero during the search.
type foundGenerator struct {
	found *compute.Generator
	story string // why it has its order
	lit   *plotting.Lit
	err   error
}

// generators is all of one degree and scale, kept so that choosing another of them is quick.
type generators struct {
	degree int
	scale  float64
	all    []compute.Generator
}

func (s *state) group(k int) diagram.Group {
	g, _ := s.diagram().Group(k, s.view.Scale, s.view.Scale) // zero for a degree that was not computed
	return g
}

// chooseTerm chooses a summand by its term in the written group of degree k. A power stands for several, which
// come in turn. After the last, none is chosen.
func (s *state) chooseTerm(k, term int) {
	if s.result == nil {
		return
	}
	names := explain.Summands(s.group(k))
	terms, was := slices.Compact(slices.Clone(names)), s.summand
	if term >= len(terms) {
		return
	}
	index := slices.Index(names, terms[term])
	if was.chosen && was.degree == k && was.index >= 0 && names[was.index] == terms[term] {
		index = was.index + 1
	}
	s.setSelection(plotting.Selection{})
	if index == len(names) || names[index] != terms[term] {
		return
	}
	s.summand = summand{chosen: true, degree: k, index: index}
	s.presentData()
	if s.view.Together() && slices.Contains(s.view.Degrees, k) {
		return
	}
	s.setDegree(k)
	if index >= s.group(k).Rank && k+1 < len(s.diagram().Degrees) && s.view.View.SeveralDegrees {
		s.view.SetDegrees([]int{k, k + 1})
		s.summand.paired = true
	}
}

// chosenTerm returns the degree of the chosen summand and its term in the written group, or −1 for both.
func (s *state) chosenTerm() (k, term int) {
	if !s.summand.chosen || s.summand.index < 0 {
		return -1, -1
	}
	return s.summand.degree, len(slices.Compact(explain.Summands(s.group(s.summand.degree))[:s.summand.index+1])) - 1
}

// chooseInCell moves the scale into the selected cell, if it can to where the homology is the cell's group,
// and chooses the torsion there or else the longest-lived summand.
func (s *state) chooseInCell() {
	const tries = 16
	d, k, b := s.diagram(), s.view.Degree, s.view.Selection.Birth
	cell, err := d.Group(k, b, s.view.Selection.Death)
	if err != nil || cell.Trivial() || s.result.doc.Analysis.Data == nil {
		return
	}
	_, most := s.scales()
	death := max(min(s.view.Selection.Death, most), b)
	scales := []float64{min(max(s.view.Scale, b), death)}
	for i := range tries {
		scales = append(scales, b+(death-b)*float64(i)/tries)
	}
	for _, t := range append(scales, death) {
		s.setScale(t)
		if s.group(k).Equal(cell) {
			break
		}
	}
	here := s.group(k)
	s.summand = summand{chosen: !here.Trivial(), degree: k, index: longestLived}
	if len(cell.Torsion) > 0 && len(here.Torsion) > 0 {
		s.summand.index = here.Rank + len(here.Torsion) - 1
	}
}

// presentData brings the data before the audience, since the words about a generator point to it.
func (s *state) presentData() {
	if s.presenting && s.summand.chosen && s.onStage == figureAlone {
		s.onStage = figureAndData
	}
}

func (s *state) dropSummand() {
	if s.summand.paired && slices.Equal(s.view.Degrees, []int{s.summand.degree, s.summand.degree + 1}) {
		s.setDegree(s.view.Degree)
	}
	s.summand, s.sweep = summand{}, 0
}

// sweeps reports whether there is a filling for Play to sweep.
func (s *state) sweeps() bool { return s.generator.found != nil && s.generator.found.Filling != nil }

func (d *deriver) followGenerator(s *state) {
	key := generatorKey{s.summand, s.view.Scale}
	if !key.chosen {
		d.generator.Drop()
		s.generator = foundGenerator{}
		return
	}
	if !d.generator.Changed(key) {
		return
	}
	s.generator, s.sweep = foundGenerator{}, 0
	finder, dg, known := s.result.cycles, s.diagram(), s.generators
	d.generator.Start(func(ctx context.Context, report progress.Func) (func(), error) {
		var err error
		if known.all == nil || known.degree != key.degree || known.scale != key.scale {
			known = generators{degree: key.degree, scale: key.scale}
			known.all, err = finder.Generators(ctx, key.degree, key.scale, report)
		}
		switch {
		case ctx.Err() != nil:
			return s.dropSummand, ctx.Err()
		case err != nil:
			return func() { s.generator.err = err }, nil
		case key.index == longestLived:
			longest := slices.MaxFunc(known.all, func(g, h compute.Generator) int { return cmp.Compare(g.LastsUntil, h.LastsUntil) })
			index := slices.IndexFunc(known.all, func(g compute.Generator) bool { return g.LastsUntil == longest.LastsUntil })
			return func() { s.generators, s.summand.index = known, index }, nil
		}
		g := &known.all[key.index]
		story, bars := explain.Generator(dg, key.degree, key.scale, *g)
		return func() {
			s.generators, s.generator = known, foundGenerator{found: g, story: story, lit: &plotting.Lit{Bars: bars}}
		}, nil
	})
}
