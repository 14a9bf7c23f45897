package window

import (
	"cmp"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/widget"

	"torsionscope/app/internal/display"
	"torsionscope/views"
)

// switchesPanel lies in a corner of the data view. It cuts the space open, and draws balls about planar points.
type switchesPanel struct {
	box
	cut, balls *widget.Button
	// why says what could not be drawn.
	why *widget.Label
}

func newSwitchesPanel(s *workspace) *switchesPanel {
	p := &switchesPanel{cut: newSwitch(s, "Cut open", s.toggleCut), balls: newSwitch(s, "Balls", s.toggleBalls), why: views.Paragraph("")}
	p.why.Importance = widget.HighImportance
	p.object = container.NewBorder(nil, container.NewHBox(layout.NewSpacer(), p.balls, p.cut), nil, nil)
	return p
}

func (s *state) toggleCut() { s.cutOpen, s.camera = !s.cutOpen && s.cuttable(), camera{} }

func (s *state) toggleBalls() { s.balls = !s.balls }

func (s *state) cuttable() bool {
	return s.result != nil && s.shown.editor == nil && s.result.doc.Analysis.Data != nil && len(s.diagram().Degrees) > 1
}

// hasBalls reports whether balls would be true to the complex that is drawn.
func (s *state) hasBalls() bool {
	return s.picture.Analysis != nil && s.picture.Cloud.CutOpen == nil && display.HasBalls(s.picture.Analysis)
}

// over returns a view of the data with the switches on it.
func (p *switchesPanel) over(data panel) fyne.CanvasObject {
	return container.NewBorder(nil, p.why, nil, nil, container.NewStack(data.content(), p.object))
}

func (p *switchesPanel) draw(s *state) {
	views.SetVisible(p.object, !s.lecturing())
	showSwitch(p.cut, s.cuttable() || s.cutOpen, s.cutOpen)
	showSwitch(p.balls, s.hasBalls(), s.balls)
	err := cmp.Or(s.picture.NoCut, s.picture.NoAngle)
	if err != nil {
		setText(p.why, views.Sentence(views.ErrorText(err)))
	}
	views.SetVisible(p.why, err != nil)
}

// newSwitch returns a button that is lit while it is on.
func newSwitch(s *workspace, text string, toggle func()) *widget.Button {
	return s.w.tool(text, nil, func() { s.update(toggle) })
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
