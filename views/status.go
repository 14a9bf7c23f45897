package views

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
)

// Status is the line at the foot of the window: a message, or progress with a Cancel button.
type Status struct {
	panel
	OnCancel func()

	text *widget.Label
	bar  *widget.ProgressBar
	busy *fyne.Container
}

// NewStatus returns an empty line.
func NewStatus() *Status {
	s := &Status{text: Paragraph(""), bar: widget.NewProgressBar()}
	cancel := widget.NewButtonWithIcon("Cancel", theme.CancelIcon(), func() { s.OnCancel() })
	s.busy = container.NewHBox(AtLeast(220, 0, s.bar), cancel)
	s.busy.Hide()
	// The line keeps its height, so that nothing above it moves when a job starts.
	s.content = AtLeast(0, cancel.MinSize().Height, container.NewBorder(nil, nil, nil, s.busy, s.text))
	s.ExtendBaseWidget(s)
	return s
}

// SetMessage shows a message in place of any progress.
func (s *Status) SetMessage(text string) { s.set(text, false) }

// SetProgress shows a phase and the part of it that is done.
func (s *Status) SetProgress(phase string, done float64) {
	s.bar.SetValue(done)
	s.set(phase+"…", true)
}

func (s *Status) set(text string, busy bool) {
	s.text.SetText(text)
	if busy != s.busy.Visible() {
		SetVisible(s.busy, busy)
		s.Refresh()
	}
}
