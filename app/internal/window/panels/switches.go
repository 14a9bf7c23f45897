package panels

import (
	"cmp"
	"fmt"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/widget"

	"torsionscope/app/internal/display"
	"torsionscope/app/internal/window/shell"
	"torsionscope/app/internal/window/state"
	"torsionscope/app/internal/window/workspace"
	"torsionscope/views"
)

// switchesPanel lies in a corner of the data view. It cuts the space open, and draws balls about planar points.
type switchesPanel struct {
	box
	Cut, balls *widget.Button
	// Why says what could not be drawn.
	Why   *widget.Label
	frame *fyne.Container // holds the view and Why
}

func newSwitchesPanel(s *workspace.Workspace) *switchesPanel {
	p := &switchesPanel{Cut: newSwitch(s, "Cut open", s.ToggleCut), balls: newSwitch(s, "Balls", s.ToggleBalls), Why: views.Paragraph("")}
	p.Why.Importance, p.frame = widget.HighImportance, container.NewStack()
	p.object = container.NewBorder(nil, container.NewHBox(layout.NewSpacer(), p.balls, p.Cut), nil, nil)
	return p
}

// over returns a view of the data with the switches on it.
func (p *switchesPanel) over(data Panel) fyne.CanvasObject {
	p.frame = container.NewBorder(nil, p.Why, nil, nil, container.NewStack(data.Content(), p.object))
	return p.frame
}

func (p *switchesPanel) draw(s *state.State) {
	views.SetVisible(p.object, !s.Lecturing())
	showSwitch(p.Cut, s.Cuttable() || s.CutOpen, s.CutOpen)
	showSwitch(p.balls, s.HasBalls(), s.Balls)
	err := cmp.Or(s.Picture.NoCut, s.Picture.NoAngle)
	if s.Result != nil && !s.HasSimplices() {
		err = fmt.Errorf("the data view %w", display.NoVertices(s.Result.Doc.Analysis.Data))
	}
	if err != nil {
		setText(p.Why, views.Sentence(shell.NoteOf(err).Text))
	}
	if p.Why.Visible() != (err != nil) {
		views.SetVisible(p.Why, err != nil)
		p.frame.Refresh() // the view gives up or takes back its line
	}
}

// newSwitch returns a button that is lit while it is on.
func newSwitch(s *workspace.Workspace, text string, toggle func()) *widget.Button {
	return s.Shell.Tool(text, nil, func() { s.Update(toggle) })
}

func showSwitch(b *widget.Button, offered, on bool) {
	importance := widget.LowImportance
	if on {
		importance = widget.HighImportance
	}
	if importance != b.Importance {
		b.Importance = importance
		b.Refresh()
	}
	views.SetVisible(b, offered)
}
