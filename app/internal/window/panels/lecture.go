package panels

import (
	"fmt"

	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"torsionscope/app/internal/window/state"
	"torsionscope/app/internal/window/workspace"
	"torsionscope/views"
)

// lecturePanel moves through the steps of a lecture.
type lecturePanel struct {
	box
	Back, next *widget.Button
	place      *widget.Label
}

func newLecturePanel(s *workspace.Workspace) *lecturePanel {
	move := func(by int) func() { return func() { s.Update(func() { s.Lecturer.GoToStep(s.Lesson.Index + by) }) } }
	p := &lecturePanel{
		Back: s.Shell.Tool("Back", theme.NavigateBackIcon(), move(-1)), next: s.Shell.Tool("Next", theme.NavigateNextIcon(), move(1)),
		place: &widget.Label{Importance: widget.LowImportance},
	}
	p.next.IconPlacement = widget.ButtonIconTrailingText
	p.object = container.NewHBox(p.Back, p.place, p.next)
	return p
}

func (p *lecturePanel) draw(s *state.State) {
	views.SetVisible(p.object, s.Lecturing())
	if l := s.Lesson; l != nil {
		setText(p.place, fmt.Sprintf("%d/%d", l.Index+1, len(l.Steps)))
		setEnabled(p.Back, l.Index > 0)
		setEnabled(p.next, l.Index+1 < len(l.Steps))
	}
}

func setEnabled(b *widget.Button, enabled bool) {
	if enabled && b.Disabled() {
		b.Enable()
	} else if !enabled && !b.Disabled() {
		b.Disable()
	}
}
