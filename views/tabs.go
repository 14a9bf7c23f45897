package views

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/widget"
)

// Tabs is a row of buttons of which one is chosen. Many become a drop-down list.
type Tabs struct {
	panel
	OnChosen func(int)

	row    *fyne.Container
	names  []string
	chosen int
}

// NewTabs returns an empty row.
func NewTabs() *Tabs {
	t := &Tabs{row: container.New(layout.NewCustomPaddedHBoxLayout(2))}
	t.content = t.row
	t.ExtendBaseWidget(t)
	return t
}

// Set shows the names, with one chosen.
func (t *Tabs) Set(names []string, chosen int) {
	if slices.Equal(names, t.names) && chosen == t.chosen {
		return
	}
	t.names, t.chosen, t.row.Objects = names, chosen, nil
	if len(names) > 6 {
		list := widget.NewSelect(names, nil)
		list.PlaceHolder, list.Selected = names[len(names)-1], names[chosen]
		list.OnChanged = func(string) { t.OnChosen(list.SelectedIndex()) }
		t.row.Add(list)
		names = nil
	}
	for i, name := range names {
		button := widget.NewButton(name, func() { t.OnChosen(i) })
		if button.Importance = widget.LowImportance; i == chosen {
			button.Importance = widget.HighImportance
		}
		t.row.Add(button)
	}
	t.Refresh()
}
