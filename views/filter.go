package views

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"
)

// Filter sets the width of the noise band, and shows or hides classes of fields.
type Filter struct {
	panel
	OnNoise func(width float64)
	OnField func(class int, shown bool)

	widest float64
	label  *widget.Label
	slider *widget.Slider
	names  []string
	checks *fyne.Container
}

// NewFilter returns a filter with no classes.
func NewFilter() *Filter {
	f := &Filter{checks: container.NewHBox(), label: widget.NewLabel("Noise band")}
	f.slider = newSlider(func(part float64) { f.OnNoise(part * f.widest) })
	noise := container.NewHBox(f.label, AtLeast(170, 0, f.slider))
	f.content = container.NewBorder(nil, nil, noise, nil, container.NewHScroll(f.checks))
	f.ExtendBaseWidget(f)
	return f
}

// SetNoise shows a width, out of the widest.
func (f *Filter) SetNoise(width, widest float64) {
	f.widest = widest
	setQuietly(f.slider, width/widest)
}

// SetDegree names the degree whose band the slider sets, or none.
func (f *Filter) SetDegree(name string) { f.label.SetText(strings.TrimSpace("Noise band " + name)) }

// SetFields shows a box for each class, unless there is only one.
func (f *Filter) SetFields(names []string, shown []bool) {
	if len(names) < 2 {
		names = nil
	}
	if !slices.Equal(names, f.names) {
		f.names, f.checks.Objects = names, nil
		for i, name := range names {
			f.checks.Objects = append(f.checks.Objects, widget.NewCheck(name, func(on bool) { f.OnField(i, on) }))
		}
	}
	for i, check := range f.checks.Objects {
		check.(*widget.Check).Checked = shown[i]
	}
	f.Refresh()
}
