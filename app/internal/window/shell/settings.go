package shell

import (
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"torsionscope/compute"
	"torsionscope/compute/field"
	"torsionscope/views"
)

// Settings is what the Edit menu does to those of a page.
type Settings struct {
	Bar                     *SettingsBar
	Undo, Redo, UseDefaults func()
}

// SettingsBar edits the degree, the threshold and the primes in a toolbar. The primes are out of sight while they are all.
type SettingsBar struct {
	*fyne.Container
	// OnDegree reports one that is chosen although it is in force already. It may be nil.
	OnDegree func(k int)

	degree            *widget.Select
	threshold, primes *widget.Entry
	primesPart        *fyne.Container
	inForce           int
}

// NewSettingsBar returns one that calls submit when a degree is chosen or a box is submitted.
func NewSettingsBar(submit func()) *SettingsBar {
	entry := func(placeholder string) *widget.Entry {
		e := widget.NewEntry()
		e.PlaceHolder, e.OnSubmitted = placeholder, func(string) { submit() }
		return e
	}
	b := &SettingsBar{threshold: entry("none"), primes: entry("all, or 2,3,5")}
	b.degree = &widget.Select{Options: strings.Fields("0 1 2 3 4 5 6 7 8"), Selected: "1", PlaceHolder: "00", OnChanged: func(string) {
		if k := b.degree.SelectedIndex(); k == b.inForce && b.OnDegree != nil {
			b.OnDegree(k)
		} else {
			submit()
		}
	}}
	b.primesPart = container.NewHBox(widget.NewLabel("Primes"), views.AtLeast(120, 0, b.primes))
	b.primesPart.Hide()
	b.Container = container.NewHBox(widget.NewLabel("Degree"), b.degree, widget.NewLabel("Threshold"), views.AtLeast(72, 0, b.threshold), b.primesPart)
	return b
}

// Set shows settings. The threshold is disabled unless there is data to compute from.
func (b *SettingsBar) Set(s compute.Settings, analysable bool) {
	b.inForce, b.degree.Selected = s.Degree, strconv.Itoa(s.Degree)
	b.degree.Refresh()
	var threshold, primes string
	if !math.IsInf(s.Threshold, 1) {
		threshold = fmt.Sprint(s.Threshold)
	}
	if !s.Primes.All() {
		primes = s.Primes.String()
	}
	b.threshold.SetText(threshold)
	b.primes.SetText(primes)
	views.SetVisible(b.primesPart, primes != "")
	if analysable {
		b.threshold.Enable()
	} else {
		b.threshold.Disable()
	}
}

// AskForPrimes brings their box into sight, and gives it the keyboard.
func (b *SettingsBar) AskForPrimes(w fyne.Window) {
	views.SetVisible(b.primesPart, true)
	w.Content().Refresh()
	w.Canvas().Focus(b.primes)
}

// Read returns s with what the bar says.
func (b *SettingsBar) Read(s compute.Settings) (compute.Settings, error) {
	var errs [3]error
	s.Degree, errs[0] = strconv.Atoi(b.degree.Selected)
	s.Threshold, errs[1] = compute.ParseThreshold(b.threshold.Text)
	s.Primes = field.Choice{}
	if strings.TrimSpace(b.primes.Text) != "" {
		s.Primes, errs[2] = field.ParseChoice(b.primes.Text)
	}
	return s, errors.Join(errs[:]...)
}
