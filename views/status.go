package views

import (
	"strings"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"torsionscope/compute/progress"
)

// Status is the line at the foot of the window: a message with its actions, or progress with a Cancel button.
type Status struct {
	panel
	OnCancel func()

	text    *widget.Label
	actions *actionRow
	bar     *widget.ProgressBar
	busy    *fyne.Container
	clock   progress.Clock
}

// NewStatus returns an empty line.
func NewStatus() *Status {
	s := &Status{text: Paragraph(""), actions: newActionRow(), bar: widget.NewProgressBar()}
	s.bar.TextFormatter = func() string { return "" } // no colour can be read on both its halves
	cancel := widget.NewButtonWithIcon("Cancel", theme.CancelIcon(), func() { s.OnCancel() })
	s.busy = container.NewHBox(AtLeast(220, 0, s.bar), cancel)
	s.busy.Hide()
	right := container.NewCenter(container.NewHBox(s.actions.Container, s.busy))
	// The line keeps its height, so that nothing above it moves when a job starts.
	s.content = AtLeast(0, cancel.MinSize().Height, container.NewBorder(nil, nil, nil, right, s.text))
	s.ExtendBaseWidget(s)
	return s
}

// SetMessage shows a message in place of any progress.
func (s *Status) SetMessage(text string) {
	s.clock = progress.Clock{}
	s.set(text, false)
}

// SetActions puts buttons beside the message.
func (s *Status) SetActions(actions []Action) {
	if s.actions.set(actions) {
		s.Refresh()
	}
}

// SetProgress shows a phase, the part of it that is done and, once that is clear, the time that is left.
func (s *Status) SetProgress(phase string, done float64) {
	s.bar.SetValue(done)
	s.set(strings.TrimSpace(phase+"… "+s.clock.Left(time.Now(), phase, done)), true)
}

func (s *Status) set(text string, busy bool) {
	s.text.SetText(text)
	if busy != s.busy.Visible() {
		SetVisible(s.busy, busy)
		SetVisible(s.actions.Container, !busy)
		s.Refresh()
	}
}
