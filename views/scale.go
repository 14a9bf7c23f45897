package views

import (
	"math"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"torsionscope/compute/diagram"
)

// Play takes playTime over the whole range. Up to a chosen scale it takes no less than briefPlay.
const playTime, briefPlay = 12 * time.Second, 5 * time.Second

// ScaleSlider chooses the scale, by hand or by playing through the range.
type ScaleSlider struct {
	panel
	OnChanged func(scale float64)

	scale, least, most float64
	// left is where a drag or a pause left the scale. Play goes on from there, and from anywhere else starts again.
	left    float64
	label   func(scale float64) string
	slider  *widget.Slider
	play    *widget.Button
	value   *widget.Label
	playing *fyne.Animation
}

// NewScaleSlider returns a slider with no range.
func NewScaleSlider() *ScaleSlider {
	s := &ScaleSlider{value: widget.NewLabel(""), left: math.NaN(), label: func(t float64) string { return "t = " + diagram.Scale(t) }}
	s.slider = newSlider(func(part float64) {
		s.Stop()
		s.report(min(s.least+part*(s.most-s.least), s.most))
	})
	s.play = widget.NewButtonWithIcon("", theme.MediaPlayIcon(), s.TogglePlay)
	s.content = container.NewBorder(nil, nil, s.play, AtLeast(104, 0, s.value), s.slider)
	s.ExtendBaseWidget(s)
	return s
}

// NewSweepSlider returns a slider for the sweep of a filling.
func NewSweepSlider() *ScaleSlider {
	s := NewScaleSlider()
	s.label = func(float64) string { return "sweep" }
	return s
}

func (s *ScaleSlider) report(scale float64) {
	s.left = scale
	s.OnChanged(scale)
}

// Set shows a scale within a range.
func (s *ScaleSlider) Set(scale, least, most float64) {
	if scale == s.scale && least == s.least && most == s.most && s.value.Text != "" {
		return
	}
	s.scale, s.least, s.most = scale, least, most
	setQuietly(s.slider, (scale-least)/(most-least))
	s.value.SetText(s.label(scale))
}

// TogglePlay lets the scale grow, or stops it. It starts from the least scale, so that no event is missed,
// unless a drag or a pause left the scale where it is.
func (s *ScaleSlider) TogglePlay() {
	switch {
	case s.playing != nil:
		s.Stop()
	case s.scale == s.left && s.slider.Value <= 0.99:
		s.run(s.scale, s.most, 0)
	default:
		s.run(s.least, s.most, 0)
	}
}

// PlayUpTo lets the scale grow from the least up to one.
func (s *ScaleSlider) PlayUpTo(scale float64) {
	s.Stop()
	s.run(min(s.least, scale), scale, briefPlay)
}

func (s *ScaleSlider) run(from, to float64, atLeast time.Duration) {
	if !(s.most > s.least) {
		return
	}
	part := min((to-from)/(s.most-s.least), 1)
	s.playing = fyne.NewAnimation(max(time.Duration(part*float64(playTime)), atLeast), func(done float32) {
		if done < 1 {
			s.report(min(from+float64(done)*(to-from), to))
			return
		}
		s.Stop()
		s.report(to)
	})
	s.playing.Curve = fyne.AnimationLinear
	s.play.SetIcon(theme.MediaPauseIcon())
	s.report(from)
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
