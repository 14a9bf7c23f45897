package window

import (
	"cmp"
	"slices"

	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"torsionscope/app/internal/explain"
	"torsionscope/assets"
	"torsionscope/plotting"
	"torsionscope/views"
)

// notesPanel explains what is selected, or else the input.
type notesPanel struct {
	box
	text  *widget.Label
	drawn notesKey
}

type notesKey struct {
	shown     *inputState
	sheet     *plotting.Sheet
	selection plotting.Selection
	cycle     foundCycle
}

func newNotesPanel() *notesPanel {
	text := views.Paragraph("")
	return &notesPanel{box: box{container.NewVScroll(text)}, text: text}
}

func (p *notesPanel) draw(s *state) {
	if key := (notesKey{s.shown, s.sheet, s.selection(), s.cycle}); key != p.drawn {
		p.drawn = key
		setText(p.text, notes(s))
	}
}

func notes(s *state) string {
	selection := s.selection()
	switch {
	case s.shown == nil:
		return ""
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
