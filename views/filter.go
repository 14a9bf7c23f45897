package views

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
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
	f.content = container.New(&besideOrBelow{}, noise, container.NewHScroll(f.checks))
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

// besideOrBelow lays out an object and a scroller: side by side if all that scrolls then shows, and else one under the other.
type besideOrBelow struct{ below bool }

func (l *besideOrBelow) MinSize(objects []fyne.CanvasObject) fyne.Size {
	size := objects[0].MinSize()
	if l.below {
		size.Height += objects[1].MinSize().Height
	}
	return size
}

func (l *besideOrBelow) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	first, scroller := objects[0].MinSize(), objects[1].(*container.Scroll)
	objects[0].Resize(first)
	at := fyne.NewPos(first.Width+theme.Padding(), 0)
	if l.below = at.X+scroller.Content.MinSize().Width > size.Width; l.below {
		at = fyne.NewPos(0, first.Height)
	}
	scroller.Move(at)
	scroller.Resize(fyne.NewSize(size.Width-at.X, max(first.Height, scroller.MinSize().Height)))
}
