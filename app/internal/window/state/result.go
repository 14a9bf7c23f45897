package state

import (
	"fmt"
	"math"
	"slices"

	"torsionscope/app/internal/display"
	"torsionscope/app/internal/explain"
	"torsionscope/app/internal/source"
	"torsionscope/compute"
	"torsionscope/compute/advice"
	"torsionscope/compute/archive"
	"torsionscope/compute/diagram"
	"torsionscope/plotting"
)

// Result is a document with what is slow to derive from it.
type Result struct {
	Input      *Input
	Version    *Version // of the input
	Doc        *archive.Document
	Refinement *Refinement // that it is a round of, or nil

	Headline   string
	CutOff     bool             // by a threshold that was proposed, as the input is large
	cautions   []advice.Note    // that the headline must be read with
	finding    *diagram.Finding // nil if there is no lasting torsion
	Classes    []diagram.Class
	Unfiltered bool
	Cycles     *compute.Cycles

	// It is first shown in this way.
	view display.State
	bars bars
}

// NewResult does the slow work, so it runs off the UI thread. There it reads src, a copy of the input's source, and not the input.
func NewResult(in *Input, src *source.Source, doc *archive.Document) *Result {
	a := doc.Analysis
	r := &Result{Input: in, Doc: doc, Headline: a.Headline(), Classes: a.Diagram.Classes(), Cycles: a.Cycles()}
	r.cautions = src.Notes(a.Settings)
	if finding, found := a.Diagram.Finding(); found {
		r.finding = &finding
	}
	r.Unfiltered = display.Unfiltered(a.Data, a.Settings)
	r.view = display.Opening(doc)
	r.bars = prepareBars(a, r.view)
	return r
}

// isOf reports whether r, which may be nil, is of an input's present data under some settings, whatever their degree and primes.
func (r *Result) isOf(in *Input, settings compute.Settings) bool {
	if r == nil || r.Input != in || in.Data.Len() == 0 || r.Doc.Analysis.Data != in.Data {
		return false
	}
	was := r.Doc.Analysis.Settings
	if r.Refinement != nil {
		was = r.Refinement.Settings
	}
	was.Degree, was.Primes = settings.Degree, settings.Primes
	return source.SameSettings(was, settings)
}

// topDegree returns the highest degree that has been computed.
func (r *Result) topDegree() int {
	if r.Refinement != nil {
		return r.Refinement.Settings.Degree
	}
	return r.Doc.Analysis.Settings.Degree
}

// Count returns the number of some vertices of an analysis's data, or for nil of all.
func Count(a *compute.Analysis, vertices []int) int {
	if vertices == nil {
		return a.Data.Len()
	}
	return len(vertices)
}

// ResultHolding returns a result that answers some settings for the input without computing, or nil.
func (s *State) ResultHolding(settings compute.Settings) *Result {
	for _, r := range []*Result{s.Lower, s.Result} {
		if r.isOf(s.Input, settings) && settings.Degree <= r.topDegree() {
			return r
		}
	}
	return nil
}

// NextView returns the view with which an analysis of the input under other settings starts.
// Another top degree is the one to show. A degree that neither the user nor an example chose is chosen again.
func (s *State) NextView(settings compute.Settings) archive.View {
	if s.Input != s.Shown || s.Result == nil {
		return s.Input.FirstView
	}
	v := archive.View{Degree: s.Result.Doc.View.Degree, Noise: s.Input.Noise}
	if s.View.Degree != s.Result.view.Degree {
		v.Degree = new(s.View.Degree)
	}
	if s.Input.Home != (plotting.Viewport{}) {
		v.Scale = new(s.View.Scale) // the range of scales stays too
	}
	if display.Unfiltered(s.Input.Data, settings) == s.Result.Unfiltered {
		v.Panel = s.View.View.Name
		if settings.Degree != s.Result.Doc.Analysis.Settings.Degree {
			v.Degree = &settings.Degree
		}
	}
	return v
}

// SetResult shows a result of an input, or the input alone if it is nil.
func (s *State) SetResult(in *Input, r *Result) {
	s.dropSummand()
	allDegrees := in == s.Shown && s.View.Degrees != nil
	if in != s.Shown || r == nil {
		s.Axes, s.Camera, s.Colour, s.derived = nil, Camera{}, in.Colour, derived{prepared: s.prepared}
		s.viewports = map[*display.View]plotting.Viewport{}
		varied := in.Example != nil && s.Shown != nil && s.Shown.Example != nil && in.Example.Title == s.Shown.Example.Title
		s.CutOpen, s.Balls = s.CutOpen && varied, s.Balls && (varied || in == s.Shown)
		if in.Sketch != nil {
			s.OnStage = FigureAndData
		} else if in != s.Shown {
			s.OnStage = figureAlone
		}
	}
	s.generators, s.Generator, s.Naming, s.earlierName.line = generators{}, FoundGenerator{}, Naming{}, ""
	s.Shown, s.Result, s.Stale = in, r, ""
	if r != nil {
		r.view.Order = s.View.Order
		s.View, s.bars, s.Sorted, s.Cycle = r.view, r.bars, sortedBars{}, FoundCycle{}
		if allDegrees {
			s.View.SetDegrees(s.View.Computed())
		}
	}
}

// ShowRefined shows a round in place of the one before, and keeps what the user has made of the view.
func (s *State) ShowRefined(r *Result) {
	old, view, selection, summand, name := s.Result, s.View, s.Selection(), s.Summand, s.NameLine()
	terms := explain.Summands(s.Group(summand.Degree))
	s.SetResult(r.Input, r)
	s.View.View, s.View.Viewport, s.View.Hidden = view.View, view.Viewport, view.Hidden
	if view.Degree != old.view.Degree || view.Viewport != (plotting.Viewport{}) || selection != (plotting.Selection{}) {
		s.View.Degree = view.Degree
	}
	if view.Scale != old.view.Scale {
		s.SetScale(view.Scale)
	}
	s.View.Noise = slices.Clone(s.View.Noise)
	for k, width := range view.Noise {
		if width != old.view.Noise[k] {
			s.View.Noise[k] = width
		}
	}
	s.View.Selection = selection
	if selection.IsBar {
		s.View.Selection = counterpart(old.Doc.Analysis.Diagram.Bars(view.Degree)[selection.Bar], s.Diagram().Bars(view.Degree))
	}
	if summand.Chosen && s.chooseAgain(summand, terms, view.Scale) {
		s.View.Degree, s.View.Degrees = view.Degree, view.Degrees
	}
	s.earlierName.line, s.earlierName.scale = name, view.Scale
}

// counterpart selects the nearest bar over the same fields, if that is nearer than the diagonal.
func counterpart(bar diagram.Bar, bars []diagram.Bar) (nearest plotting.Selection) {
	least := (bar.Death - bar.Birth) / 2
	for i, other := range bars {
		distance := math.Abs(other.Birth - bar.Birth)
		if other.Death != bar.Death {
			distance = max(distance, math.Abs(other.Death-bar.Death))
		}
		if distance < least && other.Fields.Equal(bar.Fields) {
			nearest, least = plotting.Selection{IsBar: true, Bar: i}, distance
		}
	}
	return nearest
}

// RememberFinding keeps a result with torsion before the degree is raised, since fewer points may then fail to show it.
func (s *State) RememberFinding(settings compute.Settings) {
	switch {
	case s.Result.isOf(s.Input, settings) && s.Result.finding != nil && settings.Degree > s.Result.topDegree() && s.lostFinding() == "":
		s.Lower = s.Result
	case !s.Lower.isOf(s.Input, settings):
		s.Lower = nil
	}
}

// lostFinding repeats the headline of a lower degree while the result, which has fewer points, does not bear it out.
func (s *State) lostFinding() string {
	if s.Lower == nil || s.Result == nil || s.Lower.Input != s.Shown {
		return ""
	}
	was, is := s.Lower.Doc.Analysis, s.Result.Doc.Analysis
	if Count(is, is.Sample) >= Count(was, was.Sample) || display.BearsOut(is, was) {
		return ""
	}
	return fmt.Sprintf("Degree %d had time for more points. %s.", was.Settings.Degree, s.Lower.Headline)
}
