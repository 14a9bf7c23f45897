package window

import (
	"unicode/utf8"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"torsionscope/views"
)

// headlinePanel states the main finding in full, and under it one that a higher degree has lost.
type headlinePanel struct {
	box
	label, lost *widget.Label
}

// longHeadline is the number of letters beyond which a headline is set in smaller type.
const longHeadline = 70

func newHeadlinePanel() headlinePanel {
	p := headlinePanel{label: views.Heading(""), lost: views.Paragraph("")}
	p.label.Truncation, p.label.Wrapping = fyne.TextTruncateOff, fyne.TextWrapWord
	p.lost.Importance = widget.HighImportance
	p.object = container.New(layout.NewCustomPaddedVBoxLayout(-theme.InnerPadding()), p.label, p.lost)
	return p
}

func (p headlinePanel) draw(s *state) {
	text := ""
	if s.result != nil {
		text = s.result.headline
	}
	if s.lecturing() && s.lesson.step().Title != "" && (s.lesson.waiting || s.shown == s.lesson.input) {
		text = s.lesson.step().Title
	}
	p.label.SizeName = theme.SizeNameSubHeadingText
	if utf8.RuneCountInString(text) > longHeadline {
		p.label.SizeName = theme.SizeNameText
	}
	setText(p.label, text)
	setText(p.lost, s.lostFinding())
	views.SetVisible(p.lost, p.lost.Text != "")
}

// setText spares a label the work of laying out the text that it has.
func setText(label *widget.Label, text string) {
	if label.Text != text {
		label.SetText(text)
	}
}
