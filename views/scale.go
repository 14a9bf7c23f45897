package views

import (
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"torsionscope/compute/diagram"
)

// sweepTime is how long Play takes over the whole range.
const sweepTime = 12 * time.Second

// ScaleSlider chooses the scale, by hand or by playing through the range.
type ScaleSlider struct {
	panel
	OnChanged func(scale float64)

	least, most float64
	slider      *widget.Slider
	play        *widget.Button
	value       *widget.Label
	playing     *fyne.Animation
}

// NewScaleSlider returns a slider with no range.
func NewScaleSlider() *ScaleSlider {
	s := &ScaleSlider{value: widget.NewLabel("")}
	s.slider = newSlider(func(part float64) {
		s.Stop()
		s.report(part)
	})
	s.play = widget.NewButtonWithIcon("", theme.MediaPlayIcon(), s.TogglePlay)
	s.content = container.NewBorder(nil, nil, s.play, AtLeast(104, 0, s.value), s.slider)
	s.ExtendBaseWidget(s)
	return s
}

func (s *ScaleSlider) report(part float64) { s.OnChanged(min(s.least+part*(s.most-s.least), s.most)) }

// Set shows a scale within a range.
func (s *ScaleSlider) Set(scale, least, most float64) {
	s.least, s.most = least, most
	setQuietly(s.slider, (scale-least)/(most-least))
	s.value.SetText("t = " + diagram.Scale(scale))
}

// TogglePlay starts the scale growing, from the start if it is at the end, or stops it.
func (s *ScaleSlider) TogglePlay() {
	if s.playing != nil {
		s.Stop()
		return
	}
	from := s.slider.Value
	if from > 0.99 {
		from = 0
	}
	s.playing = fyne.NewAnimation(time.Duration((1-from)*float64(sweepTime)), func(done float32) {
		s.report(from + float64(done)*(1-from))
		if done == 1 {
			s.Stop()
		}
	})
	s.playing.Curve = fyne.AnimationLinear
	s.play.SetIcon(theme.MediaPauseIcon())
	s.playing.Start()
}

// Stop ends playing.
func (s *ScaleSlider) Stop() {
	if s.playing != nil {
		s.playing.Stop()
		s.playing = nil
		s.play.SetIcon(theme.MediaPlayIcon())
	}
}
