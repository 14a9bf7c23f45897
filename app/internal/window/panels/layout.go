// Package panels holds the parts of the screen, one to a file. Each draws itself from the state, and turns gestures
// into calls of the workspace.
package panels

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"torsionscope/app/internal/identity"
	"torsionscope/app/internal/window/shell"
	"torsionscope/app/internal/window/state"
	"torsionscope/app/internal/window/workspace"
	"torsionscope/views"
)

// Panel is a part of the workspace. It turns gestures into calls of Update, and draws itself from the state.
type Panel interface {
	// draw is called after every change, so it does little unless its part of the state has changed.
	draw(*state.State)
	// Content returns its widgets.
	Content() fyne.CanvasObject
}

// box gives a panel its content.
type box struct{ object fyne.CanvasObject }

func (b box) Content() fyne.CanvasObject { return b.object }

// Panels are those that every input has.
type Panels struct {
	Toolbar  *toolbarPanel
	steps    *stepsPanel
	Headline *headlinePanel
	Tabs     *tabsPanel
	Figure   *figurePanel
	Filter   *filterPanel
	Space    *spacePanel
	Cloud    *cloudPanel
	Scale    *scalePanel
	Notes    *notesPanel
	cycle    *cyclePanel
	Summand  *summandPanel
	Switches *switchesPanel
	Lecture  *lecturePanel
	Sketch   *sketchPanel
	status   *statusPanel

	w     *shell.Shell
	shown *state.Input // when it was last drawn

	Root     *fyne.Container
	arranged arrangement
}

// arrangement is the part of the state that decides where the panels go.
type arrangement struct {
	data                             Panel // the data view, or the pad
	stepsOpen, presenting, lecturing bool
	stage                            state.Stage
}

// Commands are those of the window that the panels offer. The last two concern the list of several files.
type Commands struct{ Home, Present, AllFiles, ApplyToAll func() }

// New returns the screen of a workspace.
func New(s *workspace.Workspace, c Commands) *Panels {
	var p *Panels
	submit := func() { s.Update(func() { s.Adjuster.Submit(p.readControls(&s.State)) }) }
	p = &Panels{
		w: s.Shell, Sketch: newSketchPanel(s), status: &statusPanel{s: s, applyToAll: c.ApplyToAll},
		Toolbar: newToolbarPanel(s, c, submit), steps: newStepsPanel(s, submit),
		Headline: newHeadlinePanel(s), Tabs: newTabsPanel(s), Figure: newFigurePanel(s), Filter: newFilterPanel(s),
		Cloud: newCloudPanel(s), Scale: newScalePanel(s), Notes: newNotesPanel(), cycle: newCyclePanel(s),
		Summand: newSummandPanel(s), Switches: newSwitchesPanel(s), Lecture: newLecturePanel(s), Space: newSpacePanel(s),
		Root: container.NewStack(),
	}
	p.Figure.Plot.OnSummand = p.Scale.Readout.OnSummand
	return p
}

// readControls makes what the controls in sight say the pending settings, unless it cannot be read.
func (p *Panels) readControls(s *state.State) error {
	settings, err := p.Toolbar.Bar.Read(s.Settings())
	if err == nil && s.ShowsSteps() {
		settings, err = p.steps.form.Read(settings)
	}
	if err == nil {
		s.Pending = &settings
	}
	return err
}

// StopPlaying stops the scale and the sweep.
func (p *Panels) StopPlaying() { p.Scale.stop() }

// stopIfReplaced stops playing once another input is shown, or none has a result.
func (p *Panels) stopIfReplaced(s *state.State) {
	if s.Shown != p.shown || s.Result == nil {
		p.shown = s.Shown
		p.StopPlaying()
	}
}

// PlayUpTo implements [workspace.Screen].
func (p *Panels) PlayUpTo(s *state.State, scale *float64) {
	p.stopIfReplaced(s)
	p.Scale.draw(s)
	p.Scale.playUpTo(s, scale)
}

// Draw implements [workspace.Screen].
func (p *Panels) Draw(s *state.State) {
	p.stopIfReplaced(s)
	if s.Result != nil && p.status.inFront() && p.w.Title() != s.Result.Doc.Name+" – "+identity.Name {
		p.w.SetTitle(s.Result.Doc.Name + " – " + identity.Name)
	}
	p.status.draw()
	a := arrangement{data: p.Cloud, stepsOpen: s.ShowsSteps(), presenting: s.Presenting, lecturing: s.Lecturing(), stage: s.OnStage}
	if s.Sketch() != nil {
		a.data = p.Sketch
	}
	heights := p.heights()
	for _, part := range []Panel{p.Toolbar, p.steps, p.Headline, p.Tabs, p.Figure, p.Filter, p.Space, a.data, p.Scale, p.Notes, p.cycle, p.Summand, p.Switches, p.Lecture} {
		part.draw(s)
	}
	if a == p.arranged {
		if p.heights() != heights {
			p.Root.Refresh() // Fyne does not always move the neighbours of a panel that gains or loses a line
		}
		return
	}
	p.arranged = a
	if a.presenting {
		p.Root.Objects = []fyne.CanvasObject{p.forAudience(a)}
	} else {
		p.Root.Objects = []fyne.CanvasObject{p.forWork(a)}
	}
	p.Root.Refresh()
	p.Root.Refresh() // again, now that wrapped text knows its width
}

// heights returns those of the panels whose number of lines changes.
func (p *Panels) heights() (heights [4]float32) {
	for i, part := range []Panel{p.Headline, p.Scale, p.Filter, p.Space} {
		if part.Content().Visible() {
			heights[i] = part.Content().MinSize().Height
		}
	}
	return heights
}

// underFigure returns the controls of the views, of which one set at most is in sight.
func (p *Panels) underFigure() fyne.CanvasObject {
	return container.NewStack(p.Filter.Content(), p.Space.Content())
}

// forWork gives most of the room to the figure, and a column beside it to the data. The pad gets half.
func (p *Panels) forWork(a arrangement) fyne.CanvasObject {
	offset, notesHeight := 0.6, float32(112)
	if a.data != p.Cloud {
		offset, notesHeight = 0.5, 52
	}
	top := container.New(layout.NewCustomPaddedVBoxLayout(0), p.Headline.Content(), p.Tabs.Content())
	figure := container.NewBorder(top, p.underFigure(), nil, nil, p.Figure.Content())
	notes := container.NewBorder(nil, container.NewVBox(p.cycle.Content(), p.Summand.Content()), nil, nil, p.Notes.Content())
	side := container.NewBorder(nil, container.NewVBox(p.Scale.Content(), views.AtLeast(0, notesHeight, notes)), nil, nil, p.Switches.over(a.data))
	split := container.NewHSplit(container.NewPadded(figure), container.NewPadded(side))
	split.Offset = offset
	var steps fyne.CanvasObject
	if a.stepsOpen {
		steps, split.Offset = container.NewHBox(p.steps.Content(), widget.NewSeparator()), min(offset, 0.56)
	}
	return container.NewBorder(p.Toolbar.Content(), nil, steps, nil, split)
}

// forAudience gives the room to the figure or the data. The words stand beside one of them, and under both.
func (p *Panels) forAudience(a arrangement) fyne.CanvasObject {
	var keys, words fyne.CanvasObject
	if !a.lecturing {
		keys = widget.NewRichText(&widget.TextSegment{
			Text:  "←→ scale   ↑↓ degree   Space play   D data   Ctrl+1…7 views   Ctrl+G examples   Esc leave",
			Style: widget.RichTextStyle{SizeName: theme.SizeNameCaptionText, ColorName: theme.ColorNamePlaceHolder, Alignment: fyne.TextAlignCenter},
		})
	}
	main, side, filter := p.Figure.Content(), p.Notes.beside, p.underFigure()
	switch a.stage {
	case state.FigureAndData:
		side, words = p.Switches.over(a.data), p.Notes.under
		if !a.lecturing { // the keys take a line, which the data cannot spare
			main, words = container.NewBorder(nil, words, nil, nil, main), nil
		}
	case state.DataAlone:
		main, filter = p.Switches.over(a.data), layout.NewSpacer()
	}
	split := container.NewHSplit(main, container.NewPadded(container.NewBorder(nil, p.Scale.Content(), nil, nil, side)))
	split.Offset = 0.66
	controls := container.NewBorder(nil, keys, nil, p.Lecture.Content(), filter)
	return container.NewBorder(p.Headline.Content(), container.NewBorder(words, controls, nil, nil), nil, nil, split)
}
