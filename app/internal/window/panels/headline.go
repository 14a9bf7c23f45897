package panels

import (
	"image/color"
	"slices"
	"unicode/utf8"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"torsionscope/app/internal/display"
	"torsionscope/app/internal/window/state"
	"torsionscope/app/internal/window/workspace"
	"torsionscope/compute/advice"
	"torsionscope/views"
)

// headlinePanel states the main finding in full, and under it the name of the space and what both must be read with.
type headlinePanel struct {
	box
	Label, Caution *widget.Label
	Name           *widget.Hyperlink
	nameHeight     *canvas.Rectangle // holds the height of the last name while the next is looked for
	remedies       *fyne.Container
	row            *container.Scroll
	buttons        func([]advice.Remedy) []views.Action
	offered        []advice.Remedy
}

// longHeadline is the number of letters beyond which a headline is set in smaller type.
const longHeadline = 70

func newHeadlinePanel(s *workspace.Workspace) *headlinePanel {
	p := &headlinePanel{Label: views.Heading(""), Caution: views.Paragraph(""), remedies: container.NewHBox()}
	p.buttons = func(remedies []advice.Remedy) []views.Action { return s.Shell.Buttons(remedies, s.Adjuster.Mend) }
	p.Label.Truncation, p.Label.Wrapping = fyne.TextTruncateOff, fyne.TextWrapWord
	p.Caution.Importance = widget.HighImportance
	p.Name = &widget.Hyperlink{Wrapping: fyne.TextWrapWord, OnTapped: func() { s.Update(func() { s.SetView(display.SpaceView) }) }}
	p.nameHeight = canvas.NewRectangle(color.Transparent)
	p.row = container.NewHScroll(p.remedies) // so that long labels do not widen the panel
	p.object = container.NewVBox(container.New(layout.NewCustomPaddedVBoxLayout(-theme.InnerPadding()), p.Label, container.NewStack(p.nameHeight, p.Name), p.Caution), p.row)
	return p
}

func (p *headlinePanel) draw(s *state.State) {
	text := ""
	if s.Result != nil {
		text = s.Result.Headline
	}
	if s.Lecturing() && s.Lesson.Step().Title != "" && (s.Lesson.Waiting || s.Shown == s.Lesson.Input) {
		text = s.Lesson.Step().Title
	}
	p.Label.SizeName = theme.SizeNameSubHeadingText
	if utf8.RuneCountInString(text) > longHeadline {
		p.Label.SizeName = theme.SizeNameText
	}
	setText(p.Label, text)
	p.drawName(s)
	caution := s.Caution()
	setText(p.Caution, caution.Text)
	views.SetVisible(p.Caution, caution.Text != "")
	views.SetVisible(p.row, len(caution.Remedies) > 0 && !s.Presenting)
	if !slices.EqualFunc(caution.Remedies, p.offered, func(a, b advice.Remedy) bool { return a.String() == b.String() }) {
		p.offered, p.remedies.Objects = caution.Remedies, nil
		for _, action := range p.buttons(caution.Remedies) {
			p.remedies.Add(widget.NewButton(action.Text, action.Do))
		}
		p.row.Refresh()
	}
}

func (p *headlinePanel) drawName(s *state.State) {
	line := s.NameLine()
	views.SetVisible(p.Name, line != "")
	if line == p.Name.Text {
		return
	}
	var held fyne.Size
	if line != "" && p.Name.Text != "" && s.Naming == (state.Naming{}) {
		held.Height = p.Name.Size().Height
	}
	p.nameHeight.SetMinSize(held)
	p.Name.SetText(line)
}

// setText spares a label the work of laying out the text that it has.
func setText(label *widget.Label, text string) {
	if label.Text != text {
		label.SetText(text)
	}
}
