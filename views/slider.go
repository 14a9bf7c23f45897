package views

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"
)

// newSlider returns a slider from 0 to 1 that gives up the keyboard after a drag, so that the arrow keys keep their meaning.
func newSlider(changed func(float64)) *widget.Slider {
	s := widget.NewSlider(0, 1)
	s.Step, s.OnChanged = 0.001, changed
	s.OnChangeEnded = func(float64) {
		if c := fyne.CurrentApp().Driver().CanvasForObject(s); c != nil && c.Focused() == s {
			c.Unfocus()
		}
	}
	return s
}

// setQuietly moves a slider without reporting it.
func setQuietly(s *widget.Slider, value float64) {
	s.Value = min(max(value, 0), 1)
	s.Refresh()
}
