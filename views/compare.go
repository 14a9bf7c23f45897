package views

import (
	"math"

	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"
)

// DistanceForm chooses between the bottleneck distance and a Wasserstein distance.
type DistanceForm struct {
	panel
	OnChanged func()

	metric *widget.RadioGroup
	order  *widget.Entry
}

// NewDistanceForm starts at the bottleneck distance.
func NewDistanceForm() *DistanceForm {
	f := &DistanceForm{}
	f.order = newEntry("", func() { f.OnChanged() })
	f.order.Text = "1"
	f.order.Disable()
	f.metric = &widget.RadioGroup{Options: []string{"Bottleneck", "Wasserstein"}, Selected: "Bottleneck", Horizontal: true, Required: true}
	f.metric.OnChanged = func(name string) {
		enable(f.order, name == "Wasserstein")
		f.OnChanged()
	}
	f.content = container.NewHBox(f.metric, widget.NewLabel("Order"), AtLeast(50, 0, f.order))
	f.ExtendBaseWidget(f)
	return f
}

// Order returns that of the distance, which is +Inf for the bottleneck distance.
func (f *DistanceForm) Order() (float64, error) {
	if f.order.Disabled() {
		return math.Inf(1), nil
	}
	return realNumber("order", f.order.Text)
}
