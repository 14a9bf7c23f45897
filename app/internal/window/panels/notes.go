package panels

import (
	"cmp"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"torsionscope/app/internal/display"
	"torsionscope/app/internal/explain"
	"torsionscope/app/internal/window/state"
	"torsionscope/app/internal/window/workspace"
	"torsionscope/assets"
	"torsionscope/plotting"
	"torsionscope/views"
)

// notesPanel explains what is selected, or else the input. In a lecture it has the words of the step.
type notesPanel struct {
	box
	Text *widget.Label
	// While presenting, the same words stand beside the figure or under it.
	beside, under fyne.CanvasObject
	speeches      [2]*views.Speech
	drawn         notesKey
}

type notesKey struct {
	shown     *state.Input
	sheet     *plotting.Sheet
	selection plotting.Selection
	cycle     state.FoundCycle
	summand   state.Summand
	generator state.FoundGenerator
	words     string
	brief     string
	ofSpace   bool
}

func newNotesPanel() *notesPanel {
	p := &notesPanel{Text: views.Paragraph(""), speeches: [2]*views.Speech{views.NewSpeech(0), views.NewSpeech(3)}}
	p.object, p.beside, p.under = container.NewVScroll(p.Text), p.speeches[0], p.speeches[1]
	return p
}

func (p *notesPanel) draw(s *state.State) {
	key := notesKey{s.Shown, s.Sheet, s.Selection(), s.Cycle, s.Summand, s.Generator, s.Words(), s.Brief, s.ShowsSpace()}
	if key == p.drawn {
		return
	}
	p.drawn = key
	setText(p.Text, cmp.Or(key.words, strings.TrimSpace(s.Brief+" "+notes(s))))
	for _, speech := range p.speeches {
		speech.SetText(p.Text.Text)
	}
}

// summandNotes explains the generator of the chosen summand, after the cell that it was chosen by.
func summandNotes(s *state.State) (text string) {
	if cell := s.Selection(); cell.IsCell {
		text = explain.Lasting(s.Diagram(), s.View.Degree, cell.Birth, cell.Death) + " "
	}
	if s.Generator.Err != nil {
		return text + views.Sentence(s.Generator.Err.Error())
	}
	return text + cmp.Or(s.Generator.Story, "Finding a generator…")
}

func notes(s *state.State) string {
	selection := s.Selection()
	switch {
	case s.Shown == nil:
		return ""
	case s.Summand.Chosen:
		return summandNotes(s)
	case s.ShowsSpace() && s.HasSimplices():
		return assets.Text("space")
	case selection.IsCell:
		return explain.Cell(s.Diagram(), s.View.Degree, selection.Birth, selection.Death)
	case !selection.IsBar && s.Result != nil && !s.HasSimplices() && s.Result.Unfiltered:
		return "Every cell is there from the start, so there is one group in each degree. A Betti number in orange differs from that over ℚ."
	case !selection.IsBar && s.Result != nil && !s.HasSimplices():
		return "Click a mark or a cell of the diagram to have it explained. The wheel zooms, a drag pans, and a right click resets."
	case !selection.IsBar && s.Result != nil && s.Result.Unfiltered:
		return cmp.Or(s.Shown.Hint, assets.Text("groups"))
	case !selection.IsBar:
		return cmp.Or(s.Shown.Hint, assets.Text("hint"))
	}
	text := explain.Bar(s.Diagram(), s.View.Degree, s.Sheet.Bar(selection.Bar))
	switch {
	case s.Cycle.Err != nil:
		return text + " " + views.Sentence(s.Cycle.Err.Error())
	case s.Cycle.Found != nil:
		return text + " " + explain.Cycle(*s.Cycle.Found)
	case s.HasSimplices():
		return text + " Finding a cycle…"
	}
	return text + " " + views.Sentence("a cycle "+display.NoVertices(s.Result.Doc.Analysis.Data).Error())
}

// cyclePanel chooses the field of the selected bar's cycle, and exports it.
type cyclePanel struct {
	box
	list *widget.Select
}

func newCyclePanel(s *workspace.Workspace) *cyclePanel {
	p := &cyclePanel{}
	p.list = widget.NewSelect(nil, func(string) { s.Update(func() { s.CycleField = &s.CycleFields()[p.list.SelectedIndex()] }) })
	save := widget.NewButtonWithIcon("Export cycle…", theme.DownloadIcon(), s.Shell.Guarded(s.Exporter.SaveCycle))
	p.object = container.NewBorder(nil, nil, widget.NewLabel("Cycle over"), save, p.list)
	return p
}

func (p *cyclePanel) draw(s *state.State) {
	var names []string
	for _, f := range s.CycleFields() {
		names = append(names, f.String())
	}
	views.SetVisible(p.object, names != nil)
	if names == nil {
		return
	}
	chosen := names[0]
	if s.CycleField != nil {
		chosen = s.CycleField.String()
	}
	if chosen != p.list.Selected || !slices.Equal(names, p.list.Options) {
		p.list.Options, p.list.Selected = names, chosen
		p.list.Refresh()
	}
}
