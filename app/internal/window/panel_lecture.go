package window

import (
	"fmt"

	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"torsionscope/views"
)

// lecturePanel moves through the steps of a lecture.
type lecturePanel struct {
	box
	back, next *widget.Button
	place      *widget.Label
}

func newLecturePanel(s *workspace) *lecturePanel {
	move := func(by int) func() { return func() { s.update(func() { s.goToStep(s.lesson.index + by) }) } }
	p := &lecturePanel{
		back: s.w.tool("Back", theme.NavigateBackIcon(), move(-1)), next: s.w.tool("Next", theme.NavigateNextIcon(), move(1)),
		place: &widget.Label{Importance: widget.LowImportance},
	}
	p.next.IconPlacement = widget.ButtonIconTrailingText
	p.object = container.NewHBox(p.back, p.place, p.next)
	return p
}

func (p *lecturePanel) draw(s *state) {
	views.SetVisible(p.object, s.lecturing())
	if l := s.lesson; l != nil {
		setText(p.place, fmt.Sprintf("%d/%d", l.index+1, len(l.steps)))
		setEnabled(p.back, l.index > 0)
		setEnabled(p.next, l.index+1 < len(l.steps))
	}
}

func setEnabled(b *widget.Button, enabled bool) {
	if enabled && b.Disabled() {
		b.Enable()
	} else if !enabled && !b.Disabled() {
		b.Disable()
	}
}
