package workspace

import (
	"context"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/dialog"

	"torsionscope/app/internal/job"
	"torsionscope/app/internal/window/shell"
	"torsionscope/app/internal/window/state"
	"torsionscope/compute"
	"torsionscope/compute/advice"
	"torsionscope/compute/progress"
	"torsionscope/views"
)

// AskAgain repeats the question about the input, which is in doubt.
func (s *Opener) AskAgain() { s.question(s.Input.InDoubt()) }

// question asks about one file, and reads it as the answer says.
func (s *Opener) question(d *state.Doubt) {
	s.Ask(d, d.Origin.Label(), func(answer []advice.Change) {
		if o, err := d.Answered(answer); err != nil {
			s.Shell.Fail(err)
		} else {
			if o.Path != "" { // it is not asked again, even if the analysis is cancelled
				s.rememberer.note(o.Path, state.Memory{Answer: answer})
				s.rememberer.Write()
			}
			s.read(o, state.Memory{})
		}
	})
}

// Ask shows a card for each candidate of the files of some name. The first has the keyboard, so Enter takes it.
func (s *Opener) Ask(d *state.Doubt, name string, answered func([]advice.Change)) {
	const cardWidth, cardHeight = 330, 400
	var asking *dialog.CustomDialog
	var cards []*views.Card
	row, painter := container.NewGridWithRows(1), &job.Runner{Dispatch: s.Shell.Dispatch}
	for _, c := range d.Candidates {
		card := views.NewCard(s.Shell.Dispatch, strings.TrimSuffix(views.Sentence(c.Title), "."), "", s.Shell.Guarded(func() {
			asking.Hide()
			s.complete(append([]advice.Change{}, c.Changes...), c.Ask, answered)
		}))
		cards = append(cards, card)
		row.Add(card)
	}
	reasons := container.NewGridWithRows(1)
	for _, c := range d.Candidates {
		text := views.Sentence(c.Evidence)
		if c.Unexplained != "" {
			text += " It does not explain " + c.Unexplained + "."
		}
		reason := views.Paragraph(strings.TrimSpace(text))
		reason.Alignment = fyne.TextAlignCenter
		reasons.Add(reason)
	}
	asking = s.Shell.Ask("What is in "+name+"?", container.NewBorder(nil, reasons, nil, nil, row), fyne.NewSize(max(cardWidth*float32(len(cards)), 420), cardHeight+80),
		shell.Choice{Text: "Cancel"}, shell.Choice{Text: "Something else…", Action: func() {
			o := d.Origin
			o.Doubt = d
			s.preview(o)
		}})
	asking.SetOnClosed(painter.Drop)
	s.Shell.Canvas().Focus(cards[0])
	painter.Start(func(ctx context.Context, _ progress.Func) (func(), error) {
		for i, c := range d.Candidates {
			// A card is clear without its picture, so one that cannot be drawn is left blank.
			if figure, err := thumbnail(ctx, c, d.Origin.Request); err == nil {
				s.Shell.Dispatch(func() { cards[i].Picture.SetFigure(figure) })
			}
		}
		return nil, nil
	})
}

// complete has the user add to some changes the settings that are still to be asked for.
func (s *Opener) complete(changes []advice.Change, ask []string, answered func([]advice.Change)) {
	if len(ask) == 0 {
		answered(changes)
		return
	}
	all := compute.AllSettings()
	setting := all[slices.IndexFunc(all, func(t compute.Setting) bool { return t.Flag() == ask[0] })]
	var actions []views.Action
	for _, value := range setting.Choices {
		actions = append(actions, views.Action{Text: strings.TrimSpace(value + "  " + setting.Glosses[value]), Do: func() {
			s.complete(append(slices.Clone(changes), advice.Change{Flag: ask[0], Value: value}), ask[1:], answered)
		}})
	}
	s.Shell.Pick("Which "+setting.Name+"?", "The file does not say, and the homology depends on it. It can be changed later, under Data.", actions)
}
