package views

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"
)

// Action is something that is offered as a button.
type Action struct {
	Text string
	Do   func()
}

// actionRow holds a button for each of some actions.
type actionRow struct {
	*fyne.Container
	actions []Action
}

func newActionRow() *actionRow { return &actionRow{Container: container.NewHBox()} }

// set reports whether the buttons have changed. If not they are kept, so that a click under way is not lost.
func (r *actionRow) set(actions []Action) (changed bool) {
	changed = !slices.EqualFunc(actions, r.actions, func(a, b Action) bool { return a.Text == b.Text })
	r.actions = actions
	if changed {
		r.Objects = nil
		for i, action := range actions {
			r.Add(widget.NewButton(action.Text, func() { r.actions[i].Do() }))
		}
	}
	return changed
}
