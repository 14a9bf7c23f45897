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

// settle reads a file in doubt as the user last said, if that is still one of its candidates, and otherwise asks.
func (s *Opener) settle(d *state.Doubt) {
	if answer := s.Shell.Preferences.AnswerFor(d.Origin.Path); d.Origin.Path != "" && d.CandidateOf(answer) >= 0 {
		if o, err := d.Answered(answer); err == nil {
			s.read(o)
			return
		}
	}
	s.question(d)
}

// AskAgain repeats the question about the input, which is in doubt.
func (s *Opener) AskAgain() { s.question(s.Input.InDoubt()) }

// question shows a card for each candidate. The first has the keyboard, so Enter takes it.
func (s *Opener) question(d *state.Doubt) {
	const cardWidth, cardHeight = 330, 400
	var asking *dialog.CustomDialog
	var cards []*views.Card
	row, painter := container.NewGridWithRows(1), &job.Runner{Dispatch: s.Shell.Dispatch}
	for _, c := range d.Candidates {
		card := views.NewCard(s.Shell.Dispatch, strings.TrimSuffix(views.Sentence(c.Title), "."), "", s.Shell.Guarded(func() {
			asking.Hide()
			s.answer(d, append([]advice.Change{}, c.Changes...), c.Ask)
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
	asking = s.Shell.Ask("What is in "+d.Origin.Label()+"?", container.NewBorder(nil, reasons, nil, nil, row), fyne.NewSize(max(cardWidth*float32(len(cards)), 420), cardHeight+80),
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

// answer reads a file in doubt under some changes, once the user has added the settings that are still to be asked for.
func (s *Opener) answer(d *state.Doubt, changes []advice.Change, ask []string) {
	if len(ask) == 0 {
		if o, err := d.Answered(changes); err != nil {
			s.Shell.Fail(err)
		} else {
			s.read(o)
		}
		return
	}
	all := compute.AllSettings()
	setting := all[slices.IndexFunc(all, func(t compute.Setting) bool { return t.Flag() == ask[0] })]
	var actions []views.Action
	for _, value := range setting.Choices {
		actions = append(actions, views.Action{Text: strings.TrimSpace(value + "  " + setting.Glosses[value]), Do: func() {
			s.answer(d, append(slices.Clone(changes), advice.Change{Flag: ask[0], Value: value}), ask[1:])
		}})
	}
	s.Shell.Pick("Which "+setting.Name+"?", "The file does not say, and the homology depends on it. It can be changed later, under Data.", actions)
}
