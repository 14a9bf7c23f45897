package window

import (
	"cmp"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"torsionscope/app/internal/explain"
	"torsionscope/assets"
	"torsionscope/plotting"
	"torsionscope/views"
)

// notesPanel explains what is selected, or else the input. In a lecture it has the words of the step.
type notesPanel struct {
	box
	text *widget.Label
	// While presenting, the same words stand beside the figure or under it.
	beside, under fyne.CanvasObject
	speeches      [2]*views.Speech
	drawn         notesKey
}

type notesKey struct {
	shown     *inputState
	sheet     *plotting.Sheet
	selection plotting.Selection
	cycle     foundCycle
	summand   summand
	generator foundGenerator
	words     string
}

func newNotesPanel() *notesPanel {
	p := &notesPanel{text: views.Paragraph(""), speeches: [2]*views.Speech{views.NewSpeech(0), views.NewSpeech(3)}}
	p.object, p.beside, p.under = container.NewVScroll(p.text), p.speeches[0], p.speeches[1]
	return p
}

func (p *notesPanel) draw(s *state) {
	key := notesKey{s.shown, s.sheet, s.selection(), s.cycle, s.summand, s.generator, s.words()}
	if key == p.drawn {
		return
	}
	p.drawn = key
	setText(p.text, cmp.Or(key.words, notes(s)))
	for _, speech := range p.speeches {
		speech.SetText(p.text.Text)
	}
}

// summandNotes explains the generator of the chosen summand, after the cell that it was chosen by.
func summandNotes(s *state) (text string) {
	if cell := s.selection(); cell.IsCell {
		text = explain.Lasting(s.diagram(), s.view.Degree, cell.Birth, cell.Death) + " "
	}
	if s.generator.err != nil {
		return text + views.Sentence(s.generator.err.Error())
	}
	return text + cmp.Or(s.generator.story, "Finding a generator…")
}

func notes(s *state) string {
	selection := s.selection()
	switch {
	case s.shown == nil:
		return ""
	case s.summand.chosen:
		return summandNotes(s)
	case selection.IsCell:
		return explain.Cell(s.diagram(), s.view.Degree, selection.Birth, selection.Death)
	case !selection.IsBar && s.result != nil && s.result.unfiltered:
		return cmp.Or(s.shown.hint, assets.Text("groups"))
	case !selection.IsBar:
		return cmp.Or(s.shown.hint, assets.Text("hint"))
	}
	text := explain.Bar(s.diagram(), s.view.Degree, s.sheet.Bar(selection.Bar))
	switch {
	case s.cycle.err != nil:
		return text + " " + views.Sentence(s.cycle.err.Error())
	case s.cycle.found != nil:
		return text + " " + explain.Cycle(*s.cycle.found)
	case s.result.doc.Analysis.Data != nil:
		return text + " Finding a cycle…"
	}
	return text
}

// cyclePanel chooses the field of the selected bar's cycle, and exports it.
type cyclePanel struct {
	box
	list *widget.Select
}

func newCyclePanel(s *workspace) *cyclePanel {
	p := &cyclePanel{}
	p.list = widget.NewSelect(nil, func(string) { s.update(func() { s.cycleField = &s.cycleFields()[p.list.SelectedIndex()] }) })
	save := widget.NewButtonWithIcon("Export cycle…", theme.DownloadIcon(), s.w.guarded(s.saveCycle))
	p.object = container.NewBorder(nil, nil, widget.NewLabel("Cycle over"), save, p.list)
	return p
}

func (p *cyclePanel) draw(s *state) {
	var names []string
	for _, f := range s.cycleFields() {
		names = append(names, f.String())
	}
	views.SetVisible(p.object, names != nil)
	if names == nil {
		return
	}
	chosen := names[0]
	if s.cycleField != nil {
		chosen = s.cycleField.String()
	}
	if chosen != p.list.Selected || !slices.Equal(names, p.list.Options) {
		p.list.Options, p.list.Selected = names, chosen
		p.list.Refresh()
	}
}
