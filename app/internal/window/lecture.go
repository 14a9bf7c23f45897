package window

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"torsionscope/app/internal/display"
	"torsionscope/app/internal/explain"
	"torsionscope/app/internal/lecture"
	"torsionscope/compute/diagram"
	"torsionscope/plotting"
)

// lesson is a lecture that is being given.
type lesson struct {
	steps []lecture.Step
	index int

	// input is what was opened for the last step that was set up, as asked for by opened.
	input  *inputState
	opened lecture.Input
	// waiting says that the step's input is yet to replace before on screen, and due that the step is yet to play.
	waiting, due bool
	before       *inputState
	// The step's words stand while these are what is selected.
	selection plotting.Selection
	summand   bool
}

func (l *lesson) step() lecture.Step { return l.steps[l.index] }

// startLecture presents the first of some steps, unless there was an error in reading them.
func (w *Window) startLecture(steps []lecture.Step, err error) {
	s := w.workspace
	if err != nil {
		w.fail(err)
		return
	}
	if !s.presenting {
		w.togglePresenting()
	}
	s.update(func() {
		s.lesson = &lesson{steps: steps}
		s.goToStep(0)
	})
}

func (w *Window) startBuiltInLecture() { w.startLecture(lecture.BuiltIn()) }

func (w *Window) chooseLecture() {
	w.chooseFile(func(path string) { w.startLecture(lecture.Open(path)) })
}

func (s *state) lecturing() bool { return s.lesson != nil && s.presenting }

// goToStep opens the input of a step, if there is such a step. followLecture does the rest.
func (s *workspace) goToStep(index int) {
	l := s.lesson
	if index < 0 || index >= len(l.steps) {
		return
	}
	s.stopPlaying()
	l.index, l.waiting, l.due, l.before = index, true, false, nil
	in := l.step().Input
	if in == l.opened && s.result != nil && s.shown == l.input && s.input == l.input && !s.w.task.Busy() {
		return
	}
	l.before = s.shown
	if in.File != "" {
		s.w.openPath(in.File)
		return
	}
	e, _ := in.Card() // it was checked on reading
	s.openExample(e)
}

func (in *inputState) isOf(asked lecture.Input) bool {
	return in.example != nil && strings.EqualFold(in.example.Title, asked.Example) || in.origin != nil && asked.File != "" && in.origin.Path == asked.File
}

// followLecture sets a step up once its result is there, and plays it once there is something to play.
func (s *workspace) followLecture() {
	l := s.lesson
	if l == nil || s.result == nil {
		return
	}
	if l.waiting && s.shown != l.before && s.shown.isOf(l.step().Input) {
		l.waiting, l.input, l.opened = false, s.shown, l.step().Input
		err := s.setUp(l.step())
		l.selection, l.summand, l.due = s.view.Selection, s.summand.chosen, l.step().Play && err == nil
		if err != nil {
			s.w.fail(fmt.Errorf("step %d: %w", l.index+1, err))
		}
	}
	if l.due && (!s.summand.chosen || s.generator.found != nil) {
		l.due = false
		s.panels.scale.draw(&s.state)
		s.panels.scale.playUpTo(&s.state, l.step().Scale)
	}
}

// setUp puts the state as a step says, whatever was done before.
func (s *state) setUp(step lecture.Step) error {
	d, first := s.diagram(), s.result.view
	s.view, s.summand, s.sweep, s.cycleField = first, summand{}, 0, nil
	s.axes, s.camera, s.colour, s.balls, s.cutOpen = nil, camera{}, s.shown.colour, step.Balls, step.CutOpen
	clear(s.viewports)
	s.onStage = stage(max(slices.Index(lecture.Layouts, step.Show), 0))
	if step.Colour != "" {
		s.colour = step.Colour
	}
	if step.View != "" {
		s.view.View = display.Named(step.View)
	}
	if i := slices.IndexFunc(step.Degrees, func(k int) bool { return k < 0 || k >= len(d.Degrees) }); i >= 0 {
		return fmt.Errorf("the degree %d is not among those computed, 0 to %d", step.Degrees[i], len(d.Degrees)-1)
	}
	if len(step.Degrees) > 0 {
		s.view.SetDegree(step.Degrees[0])
		s.view.SetDegrees(step.Degrees)
	}
	if step.Scale != nil && *step.Scale > d.Threshold {
		return fmt.Errorf("the scale %v is beyond the threshold %v", *step.Scale, d.Threshold)
	} else if step.Scale != nil {
		s.setScale(*step.Scale)
	}
	s.bars = prepareBars(s.result.doc.Analysis, s.view)
	return s.selectFor(step)
}

func (s *state) selectFor(step lecture.Step) error {
	k := s.view.Degree
	switch {
	case step.Bar > 0:
		bars := s.sheet.Sorted(plotting.Order{})
		if step.Bar > len(bars) {
			return fmt.Errorf("there is no bar %d: %s has %d", step.Bar, diagram.Homology(k), len(bars))
		}
		s.setSelection(plotting.Selection{IsBar: true, Bar: bars[step.Bar-1]})
	case step.Cell != nil:
		if _, err := s.diagram().Group(k, step.Cell[0], step.Cell[1]); err != nil {
			return err
		}
		s.view.Selection = plotting.Selection{IsCell: true, Birth: step.Cell[0], Death: step.Cell[1]}
		s.chooseInCell()
	case step.Summand != "":
		index := slices.Index(explain.Summands(s.group(k)), strings.ReplaceAll(step.Summand, "Z", "ℤ"))
		if index < 0 {
			return fmt.Errorf("at the scale %s, %s is %s, which has no summand %s", diagram.Scale(s.view.Scale), diagram.Homology(k), s.group(k).Symbol(), step.Summand)
		}
		s.summand = summand{chosen: true, degree: k, index: index}
	}
	return nil
}

// words returns what the lecture says now, which is nothing while the lecturer looks at something else.
func (s *state) words() string {
	if !s.lecturing() {
		return ""
	}
	l := s.lesson
	switch selection := s.view.Selection; {
	case l.waiting:
		return cmp.Or(s.stale, "…")
	case s.shown != l.input, selection != l.selection && selection != plotting.Selection{}, s.summand.chosen && !l.summand:
		return ""
	}
	return l.step().Say
}
