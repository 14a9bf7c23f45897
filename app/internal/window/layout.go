package window

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"torsionscope/views"
)

// panel is a part of the workspace. It turns gestures into calls of workspace.update, and draws itself from the state.
type panel interface {
	// draw is called after every change, so it does little unless its part of the state has changed.
	draw(*state)
	// content returns its widgets.
	content() fyne.CanvasObject
}

// box gives a panel its content.
type box struct{ object fyne.CanvasObject }

func (b box) content() fyne.CanvasObject { return b.object }

// panels are those that every input has.
type panels struct {
	toolbar  *toolbarPanel
	steps    *stepsPanel
	headline headlinePanel
	tabs     *tabsPanel
	figure   *figurePanel
	filter   *filterPanel
	cloud    *cloudPanel
	scale    *scalePanel
	notes    *notesPanel
	cycle    *cyclePanel
	shape    *shapePanel
	summand  *summandPanel
	switches *switchesPanel
	lecture  *lecturePanel

	root     *fyne.Container
	arranged arrangement
}

// arrangement is the part of the state that decides where the panels go.
type arrangement struct {
	data                             panel // the data view, or an editor
	stepsOpen, presenting, lecturing bool
	stage                            stage
}

// stage is what is presented, in the order of lecture.Layouts.
type stage int

const (
	figureAndData stage = iota
	figureAlone
	dataAlone
)

// next is what the key D turns to.
func (s stage) next() stage {
	return [...]stage{figureAlone: figureAndData, figureAndData: dataAlone, dataAlone: figureAlone}[s]
}

func newPanels(s *workspace) *panels {
	p := &panels{
		toolbar: newToolbarPanel(s), steps: newStepsPanel(s),
		headline: newHeadlinePanel(), tabs: newTabsPanel(s), figure: newFigurePanel(s), filter: newFilterPanel(s),
		cloud: newCloudPanel(s), scale: newScalePanel(s), notes: newNotesPanel(), cycle: newCyclePanel(s), shape: newShapePanel(s),
		summand: newSummandPanel(s), switches: newSwitchesPanel(s), lecture: newLecturePanel(s),
		root: container.NewStack(),
	}
	p.figure.plot.OnSummand = p.scale.readout.OnSummand
	return p
}

func (p *panels) draw(s *state) {
	a := arrangement{data: p.cloud, stepsOpen: s.stepsOpen && s.input != nil && s.input.Data != nil, presenting: s.presenting, lecturing: s.lecturing(), stage: s.onStage}
	if s.shown != nil && s.shown.editor != nil {
		a.data = s.shown.editor
	}
	heights := p.heights()
	for _, part := range []panel{p.toolbar, p.steps, p.headline, p.tabs, p.figure, p.filter, a.data, p.scale, p.notes, p.cycle, p.shape, p.summand, p.switches, p.lecture} {
		part.draw(s)
	}
	if a == p.arranged {
		if p.heights() != heights {
			p.root.Refresh() // Fyne does not always move the neighbours of a panel that gains or loses a line
		}
		return
	}
	p.arranged = a
	if a.presenting {
		p.root.Objects = []fyne.CanvasObject{p.forAudience(a)}
	} else {
		p.root.Objects = []fyne.CanvasObject{p.forWork(a)}
	}
	p.root.Refresh()
	p.root.Refresh() // again, now that wrapped text knows its width
}

// heights returns those of the panels whose number of lines changes.
func (p *panels) heights() (heights [3]float32) {
	for i, part := range []panel{p.headline, p.scale, p.filter} {
		heights[i] = part.content().MinSize().Height
	}
	return heights
}

// forWork gives most of the room to the figure, and a column beside it to the data. An editor gets half.
func (p *panels) forWork(a arrangement) fyne.CanvasObject {
	offset, notesHeight := 0.6, float32(118)
	if a.data != p.cloud {
		offset, notesHeight = 0.5, 52
	}
	top := container.New(layout.NewCustomPaddedVBoxLayout(0), p.headline.content(), p.tabs.content())
	figure := container.NewBorder(top, p.filter.content(), nil, nil, p.figure.content())
	notes := container.NewBorder(nil, container.NewVBox(p.cycle.content(), p.summand.content(), p.shape.content()), nil, nil, p.notes.content())
	side := container.NewBorder(nil, container.NewVBox(p.scale.content(), views.AtLeast(0, notesHeight, notes)), nil, nil, p.switches.over(a.data))
	split := container.NewHSplit(container.NewPadded(figure), container.NewPadded(side))
	split.Offset = offset
	var steps fyne.CanvasObject
	if a.stepsOpen {
		steps, split.Offset = container.NewHBox(p.steps.content(), widget.NewSeparator()), min(offset, 0.56)
	}
	return container.NewBorder(p.toolbar.content(), nil, steps, nil, split)
}

// forAudience gives the room to the figure or the data. The words stand beside one of them, and under both.
func (p *panels) forAudience(a arrangement) fyne.CanvasObject {
	var keys, words fyne.CanvasObject
	if !a.lecturing {
		keys = widget.NewRichText(&widget.TextSegment{
			Text:  "←→ scale   ↑↓ degree   Space play   D data   Ctrl+1…6 views   Ctrl+G examples   Esc leave",
			Style: widget.RichTextStyle{SizeName: theme.SizeNameCaptionText, ColorName: theme.ColorNamePlaceHolder, Alignment: fyne.TextAlignCenter},
		})
	}
	main, side, filter := p.figure.content(), p.notes.beside, p.filter.content()
	switch a.stage {
	case figureAndData:
		side, words = p.switches.over(a.data), p.notes.under
		if !a.lecturing { // the keys take a line, which the data cannot spare
			main, words = container.NewBorder(nil, words, nil, nil, main), nil
		}
	case dataAlone:
		main, filter = p.switches.over(a.data), layout.NewSpacer()
	}
	split := container.NewHSplit(main, container.NewPadded(container.NewBorder(nil, p.scale.content(), nil, nil, side)))
	split.Offset = 0.66
	controls := container.NewBorder(nil, keys, nil, p.lecture.content(), filter)
	return container.NewBorder(p.headline.content(), container.NewBorder(words, controls, nil, nil), nil, nil, split)
}
