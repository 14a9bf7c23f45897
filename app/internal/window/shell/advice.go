package shell

import (
	"errors"
	"strings"
	"unicode/utf8"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/dialog"
	"fyne.io/fyne/v2/widget"

	"torsionscope/compute/advice"
	"torsionscope/views"
)

// NoteOf returns an error as the window shows it: a refusal with its remedies, and any other with none.
func NoteOf(err error) advice.Note {
	if refusal, found := errors.AsType[*advice.Refusal](err); found {
		return advice.Note{Text: views.ErrorText(err), Remedies: refusal.Remedies}
	}
	return advice.Note{Text: err.Error()}
}

// Fail shows an error that no setting can mend.
func (w *Shell) Fail(err error) { w.Refuse(advice.Note{Text: NoteOf(err).Text}, nil) }

// Refuse interrupts with a note, and a button for each of its remedies.
func (w *Shell) Refuse(note advice.Note, mend func(advice.Remedy)) {
	choices := []Choice{{Text: "OK", Main: true}}
	if len(note.Remedies) > 0 {
		choices = []Choice{{Text: "Cancel"}}
	}
	for _, action := range w.Buttons(note.Remedies, mend) {
		choices = append(choices, Choice{Text: action.Text, Action: action.Do, Main: true})
	}
	w.Ask("That did not work", views.Paragraph(note.Text), fyne.NewSize(560, 0), choices...)
}

// Buttons returns one for each remedy. Of more than fit in a line, the last button lists the rest.
func (w *Shell) Buttons(remedies []advice.Remedy, mend func(advice.Remedy)) []views.Action {
	const most, mostLetters = 3, 60
	var actions []views.Action
	fit, letters := 0, 0
	for i, r := range remedies {
		actions = append(actions, views.Action{Text: strings.TrimSuffix(views.Sentence(r.Label), "."), Do: w.Guarded(func() { mend(r) })})
		if letters += utf8.RuneCountInString(r.Label); i == 0 || i < most && letters <= mostLetters {
			fit++
		}
	}
	if fit == len(actions) {
		return actions
	}
	return append(actions[:fit:fit], views.Action{Text: "More…", Do: func() { w.Pick("More choices", "", actions[fit:]) }})
}

// Pick asks for one of some actions, under a few words that may be empty.
func (w *Shell) Pick(title, words string, actions []views.Action) {
	const across, mostHeight = 2, 400
	var asking *dialog.CustomDialog
	grid := container.NewGridWithColumns(across)
	for _, action := range actions {
		grid.Add(&widget.Button{Text: action.Text, Alignment: widget.ButtonAlignLeading, OnTapped: w.Guarded(func() {
			asking.Hide()
			action.Do()
		})})
	}
	top, list := views.Paragraph(words), container.NewVScroll(container.NewVBox(grid))
	top.Hidden = words == ""
	list.SetMinSize(fyne.NewSize(0, min(grid.MinSize().Height, mostHeight)))
	asking = w.Ask(title, container.NewBorder(top, nil, nil, nil, list), fyne.NewSize(520, 0), Choice{Text: "Cancel"})
}
