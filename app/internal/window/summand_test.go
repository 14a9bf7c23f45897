package window

import (
	"os"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"

	"torsionscope/compute"
	"torsionscope/plotting"
)

func TestAClickOnASummandShowsWhyItIsThere(t *testing.T) {
	u := newUser(t, compute.Settings{})
	u.s.Opener.OpenExample(example("klein"))
	u.expect("Klein bottle", "ℤ/2")
	s, p := u.s, u.panels
	p.Scale.Slider.OnChanged(0.98)
	p.Scale.Readout.OnSummand(1, 1)
	u.wait()
	if got := u.lit(); got != "H₁ 𝔽₂ only true; H₁ every field but 𝔽₂ false; H₂ 𝔽₂ only true" || len(s.View.Degrees) != 2 {
		t.Errorf("in the degrees %v these light up: %s", s.View.Degrees, got)
	}
	u.key(fyne.KeySpace)
	if cloud, _ := s.Cloud(); cloud.Sweep != 1 || s.View.Scale != 0.98 {
		t.Errorf("Play leaves the sweep at %v and the scale at %v", cloud.Sweep, s.View.Scale)
	}
	p.Scale.Readout.OnSummand(1, 0)
	u.wait()
	test.Tap(p.Summand.Angle)
	u.wait()
	if cloud, _ := s.Cloud(); cloud.Generator.Order.Sign() != 0 || cloud.Colouring == nil || s.View.Degrees != nil {
		t.Errorf("the free summand has the order %v, no colours, or the degrees %v", cloud.Generator.Order, s.View.Degrees)
	}
	for name, button := range map[string]string{"g.json": "Generators", "a.csv": "Circular coordinates"} {
		u.Export()
		u.click("Numbers instead")
		u.click(button)
		u.saveAs(name)
		if text, _ := os.ReadFile(name); !strings.Contains(string(text), `"filling"`) && strings.Count(string(text), "\n") != 401 {
			t.Errorf("%s holds %.80q", name, text)
		}
	}
	p.Scale.Slider.OnChanged(1.9)
	test.Tap(p.Switches.Cut)
	u.wait()
	if cloud, _ := s.Cloud(); cloud.Generator != nil || cloud.CutOpen != nil || !strings.Contains(p.Switches.Why.Text, "H₁ is 0") {
		t.Errorf("where H₁ is 0 something is drawn, or the window says %q", p.Switches.Why.Text)
	}
	p.Figure.Plot.OnSelect(plotting.Selection{IsCell: true, Birth: 0.7, Death: 1.5})
	u.wait()
	if cloud, _ := s.Cloud(); cloud.Generator.Order.Int64() != 2 || cloud.CutOpen == nil || s.View.Scale > 1.5 || p.Switches.Why.Visible() {
		t.Errorf("the cell leads to the order %v at %v, or to no cut", cloud.Generator.Order, s.View.Scale)
	}
}

func TestTheSearchForAGeneratorOrACutCanBeCancelled(t *testing.T) {
	u := newUser(t, compute.Settings{})
	u.s.Opener.OpenExample(example("torus"))
	u.expect("Torus", "")
	u.panels.Scale.Readout.OnSummand(1, 0)
	test.Tap(u.panels.Switches.Cut)
	u.Status.OnCancel()
	u.wait()
	if u.s.Summand.Chosen || u.s.CutOpen || u.Canvas().Overlays().Top() != nil {
		t.Errorf("after a cancel the summand is %+v, and the cut %v", u.s.Summand, u.s.CutOpen)
	}
}

func TestPlayStartsBeforeTheLoopIsBorn(t *testing.T) {
	u := newUser(t, compute.Settings{})
	u.s.Opener.OpenExample(example("circle"))
	u.expect("Circle", "")
	slider := u.panels.Scale.Slider
	var first []float64
	slider.OnChanged = func(t float64) { first = append(first, t) }
	u.key(fyne.KeySpace)
	if len(first) == 0 || first[0] != 0 {
		t.Errorf("Play goes through %v", first)
	}
}
