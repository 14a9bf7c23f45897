package views

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
)

// newEntry returns an entry for one line that calls submit on Enter.
func newEntry(placeholder string, submit func()) *widget.Entry {
	e := widget.NewEntry()
	e.PlaceHolder, e.OnSubmitted = placeholder, func(string) { submit() }
	return e
}

// watchedEntry returns an entry for one line that reports every change.
func watchedEntry(text, placeholder string, changed func()) *widget.Entry {
	e := widget.NewEntry()
	e.Text, e.PlaceHolder, e.OnChanged = text, placeholder, func(string) { changed() }
	return e
}

// suggest gives an entry a menu of values. Choosing one submits it, and the placeholder stands for no text.
func suggest(e *widget.Entry, values func() []string) {
	e.ActionItem = &widget.Button{Icon: theme.MenuDropDownIcon(), Importance: widget.LowImportance, OnTapped: func() {
		menu := fyne.NewMenu("")
		for _, value := range values() {
			menu.Items = append(menu.Items, fyne.NewMenuItem(value, func() {
				if value == e.PlaceHolder {
					e.SetText("")
				} else {
					e.SetText(value)
				}
				e.OnSubmitted(e.Text)
			}))
		}
		if menu.Items == nil {
			menu.Items = []*fyne.MenuItem{{Label: "Too many to list: type one", Disabled: true}}
		}
		list := widget.NewPopUpMenu(menu, fyne.CurrentApp().Driver().CanvasForObject(e))
		list.ShowAtRelativePosition(fyne.NewPos(0, e.Size().Height), e)
		list.Resize(list.MinSize().Max(fyne.NewSize(e.Size().Width, 0)))
	}}
}

func enable(w fyne.Disableable, on bool) {
	if on {
		w.Enable()
	} else {
		w.Disable()
	}
}

// wholeNumber reads what was typed for something. No text is 0.
func wholeNumber(name, text string) (int, error) {
	n, err := strconv.Atoi("0" + strings.TrimSpace(text))
	if err != nil {
		return 0, fmt.Errorf("the %s must be a whole number, not %q", name, text)
	}
	return n, nil
}

// realNumber reads what was typed for something, with a decimal point or comma. No text is 0.
func realNumber(name, text string) (float64, error) {
	x, err := strconv.ParseFloat("0"+strings.Replace(strings.TrimSpace(text), ",", ".", 1), 64)
	if err != nil || math.IsInf(x, 0) {
		return 0, fmt.Errorf("the %s must be a number of 0 or more, not %q", name, text)
	}
	return x, nil
}
