package views

import (
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
)

// Speech is a paragraph for an audience. Its type is as large as its room allows, and it is never clipped.
type Speech struct {
	widget.BaseWidget
	text  string
	lines int
}

// NewSpeech returns a blank paragraph that asks for the height of so many lines.
func NewSpeech(lines int) *Speech {
	s := &Speech{lines: lines}
	s.ExtendBaseWidget(s)
	return s
}

// SetText replaces the words.
func (s *Speech) SetText(text string) {
	if text != s.text {
		s.text = text
		s.Refresh()
	}
}

// CreateRenderer implements fyne.Widget.
func (s *Speech) CreateRenderer() fyne.WidgetRenderer { return &speechRenderer{speech: s} }

type speechRenderer struct {
	speech *Speech
	lines  []fyne.CanvasObject
}

const speechLeading, speechMargin = 1.3, 12

func (r *speechRenderer) MinSize() fyne.Size {
	return fyne.NewSize(0, 1.15*speechLeading*theme.TextSize()*float32(r.speech.lines)+speechMargin)
}

func (r *speechRenderer) Layout(room fyne.Size) {
	const smallest = 8
	width, height := room.Width-2*speechMargin, room.Height-speechMargin
	size := float32(int(min(max(width/12.5, theme.TextSize()), 1.9*theme.TextSize())))
	lines := wrap(r.speech.text, size, width)
	for size > smallest && speechLeading*size*float32(len(lines)) > height {
		size--
		lines = wrap(r.speech.text, size, width)
	}
	r.lines = nil
	for i, words := range lines {
		line := &canvas.Text{Text: words, TextSize: size, Color: theme.Color(theme.ColorNameForeground)}
		line.Move(fyne.NewPos(speechMargin, speechMargin/2+speechLeading*size*float32(i)))
		line.Resize(fyne.NewSize(width, speechLeading*size))
		r.lines = append(r.lines, line)
	}
}

// wrap breaks a text between words into lines of a width.
func wrap(text string, size, width float32) (lines []string) {
	for word := range strings.FieldsSeq(text) {
		if last := len(lines) - 1; last >= 0 && fyne.MeasureText(lines[last]+" "+word, size, fyne.TextStyle{}).Width <= width {
			lines[last] += " " + word
		} else {
			lines = append(lines, word)
		}
	}
	return lines
}

func (r *speechRenderer) Refresh() {
	r.Layout(r.speech.Size())
	canvas.Refresh(r.speech)
}

func (r *speechRenderer) Objects() []fyne.CanvasObject { return r.lines }

func (r *speechRenderer) Destroy() {}
