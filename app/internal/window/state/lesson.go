package state

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"torsionscope/app/internal/display"
	"torsionscope/app/internal/explain"
	"torsionscope/app/internal/lecture"
	"torsionscope/compute/diagram"
	"torsionscope/plotting"
)

// Lesson is a lecture that is being given.
type Lesson struct {
	Steps []lecture.Step
	Index int

	// The last step that was set up asked for Opened, and got Input.
	Input   *Input
	Opened  lecture.Input
	Waiting bool   // for the result of the step's input
	Before  *Input // what was on screen when the wait began
	Naming  bool   // the step is set up, but for what it chooses once the space is named
	Due     bool   // the step is set up, and has yet to play
	// The step's words stand while these are what is selected.
	Selection plotting.Selection
	Summand   bool
}

// Step returns the one that is being given.
func (l *Lesson) Step() lecture.Step { return l.Steps[l.Index] }

// Lecturing reports whether a lecture is being presented.
func (s *State) Lecturing() bool { return s.Lesson != nil && s.Presenting }

// IsOf reports whether the input is what a step asks for.
func (in *Input) IsOf(asked lecture.Input) bool {
	return in.Example != nil && strings.EqualFold(in.Example.Title, asked.Example) || in.Origin != nil && asked.File != "" && in.Origin.Path == asked.File
}

// SetUp puts the state as a step says, whatever was done before.
func (s *State) SetUp(step lecture.Step) error {
	d, first := s.Diagram(), s.Result.view
	s.View, s.Summand, s.Sweep, s.CycleField = first, Summand{}, 0, nil
	s.Axes, s.Camera, s.Colour, s.Balls, s.CutOpen = nil, Camera{Tilt: step.Tilt * math.Pi / 180}, s.Shown.Colour, step.Balls, step.CutOpen
	s.Evidence.Selection = plotting.Selection{}
	clear(s.viewports)
	s.OnStage = Stage(max(slices.Index(lecture.Layouts, step.Show), 0))
	if step.Colour != "" {
		s.Colour = step.Colour
	}
	if step.View != "" {
		s.View.View = display.Named(step.View)
	}
	if i := slices.IndexFunc(step.Degrees, func(k int) bool { return k < 0 || k >= len(d.Degrees) }); i >= 0 {
		return fmt.Errorf("the degree %d is not among those computed, 0 to %d", step.Degrees[i], len(d.Degrees)-1)
	}
	if len(step.Degrees) > 0 {
		s.View.SetDegree(step.Degrees[0])
		s.View.SetDegrees(step.Degrees)
	}
	if step.Scale != nil && *step.Scale > d.Threshold {
		return fmt.Errorf("the scale %v is beyond the threshold %v", *step.Scale, d.Threshold)
	} else if step.Scale != nil {
		s.SetScale(*step.Scale)
	}
	s.bars = prepareBars(s.Result.Doc.Analysis, s.View)
	return s.selectFor(step)
}

func (s *State) selectFor(step lecture.Step) error {
	k := s.View.Degree
	switch {
	case step.Bar > 0:
		bars := s.Sheet.Sorted(plotting.Order{})
		if step.Bar > len(bars) {
			return fmt.Errorf("there is no bar %d: %s has %d", step.Bar, diagram.Homology(k), len(bars))
		}
		s.SetSelection(plotting.Selection{IsBar: true, Bar: bars[step.Bar-1]})
	case step.Cell != nil:
		if _, err := s.Diagram().Group(k, step.Cell[0], step.Cell[1]); err != nil {
			return err
		}
		s.View.Selection = plotting.Selection{IsCell: true, Birth: step.Cell[0], Death: step.Cell[1]}
		s.chooseInCell()
	case step.Summand != "":
		index := slices.Index(explain.Summands(s.Group(k)), strings.ReplaceAll(step.Summand, "Z", "ℤ"))
		if index < 0 {
			return fmt.Errorf("at the scale %s, %s is %s, which has no summand %s", diagram.Scale(s.View.Scale), diagram.Homology(k), s.Group(k).Symbol(), step.Summand)
		}
		s.Summand = Summand{Chosen: true, Degree: k, Index: index}
	}
	return nil
}

// Words returns what the lecture says now, which is nothing while the lecturer looks at something else.
func (s *State) Words() string {
	if !s.Lecturing() {
		return ""
	}
	l := s.Lesson
	switch selection := s.View.Selection; {
	case l.Waiting:
		return cmp.Or(s.Stale, "…")
	case s.Shown != l.Input, selection != l.Selection && selection != plotting.Selection{}, s.Summand.Chosen && !l.Summand:
		return ""
	}
	return l.Step().Say
}
