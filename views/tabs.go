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
	// Flexible lets the tabs stand at the right of their area, and become a list where that is narrow.
	Flexible bool

	row     *fyne.Container
	list    *widget.Select
	buttons []*widget.Button
	names   []string
	chosen  int
}

const mostTabs = 7

// NewTabs returns an empty row.
func NewTabs() *Tabs {
	t := &Tabs{row: container.New(layout.NewCustomPaddedHBoxLayout(2))}
	t.list = widget.NewSelect(nil, func(string) { t.OnChosen(t.list.SelectedIndex()) })
	t.content = container.New(tabsLayout{t}, t.row, t.list)
	t.ExtendBaseWidget(t)
	return t
}

// Set shows the names, with one chosen.
func (t *Tabs) Set(names []string, chosen int) {
	if slices.Equal(names, t.names) && chosen == t.chosen {
		return
	}
	if !slices.Equal(names, t.names) { // otherwise the buttons stay, as one may have the keyboard
		t.buttons, t.row.Objects = nil, nil
		for i, name := range names {
			t.buttons = append(t.buttons, widget.NewButton(name, func() { t.OnChosen(i) }))
			t.row.Add(t.buttons[i])
		}
	}
	t.names, t.chosen = names, chosen
	t.list.Options, t.list.PlaceHolder = names, " "
	for i, name := range names {
		t.buttons[i].Importance = widget.LowImportance
		if i == chosen {
			t.buttons[i].Importance, t.list.Selected = widget.HighImportance, name
		}
		if len(name) > len(t.list.PlaceHolder) {
			t.list.PlaceHolder = name // which sets the width
		}
	}
	t.Refresh()
}

// tabsLayout shows the row or the list.
type tabsLayout struct{ *Tabs }

func (l tabsLayout) MinSize([]fyne.CanvasObject) fyne.Size {
	size := l.row.MinSize()
	if l.Flexible || len(l.names) > mostTabs {
		size.Width = min(size.Width, l.list.MinSize().Width)
	}
	return size
}

func (l tabsLayout) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	fits := l.row.MinSize().Width <= size.Width+0.5
	SetVisible(l.row, fits)
	SetVisible(l.list, !fits)
	for _, object := range objects {
		object.Resize(fyne.NewSize(min(object.MinSize().Width, size.Width), size.Height))
		if l.Flexible {
			object.Move(fyne.NewPos(size.Width-object.Size().Width, 0))
		}
	}
}
