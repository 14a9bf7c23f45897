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
	u.s.openExample(example("klein"))
	u.expect("Klein bottle", "ℤ/2")
	s, p := u.s, u.panels
	p.scale.readout.OnSummand(1, 1)
	u.wait()
	if got := u.lit(); got != "H₁ 𝔽₂ only true; H₁ every field but 𝔽₂ false; H₂ 𝔽₂ only true" || len(s.view.Degrees) != 2 {
		t.Errorf("in the degrees %v these light up: %s", s.view.Degrees, got)
	}
	u.key(fyne.KeySpace)
	if cloud, _ := s.cloud(); cloud.Sweep != 1 || s.view.Scale != 0.98 {
		t.Errorf("Play leaves the sweep at %v and the scale at %v", cloud.Sweep, s.view.Scale)
	}
	p.scale.readout.OnSummand(1, 0)
	u.wait()
	test.Tap(p.summand.angle)
	u.wait()
	if cloud, _ := s.cloud(); cloud.Generator.Order.Sign() != 0 || cloud.Colouring == nil || s.view.Degrees != nil {
		t.Errorf("the free summand has the order %v, no colours, or the degrees %v", cloud.Generator.Order, s.view.Degrees)
	}
	for name, save := range map[string]func(){"g.json": s.saveGenerators, "a.csv": s.saveAngles} {
		save()
		u.wait()
		u.saveAs(name)
		if text, _ := os.ReadFile(name); !strings.Contains(string(text), `"filling"`) && strings.Count(string(text), "\n") != 401 {
			t.Errorf("%s holds %.80q", name, text)
		}
	}
	p.scale.slider.OnChanged(1.9)
	test.Tap(p.switches.cut)
	u.wait()
	if cloud, _ := s.cloud(); cloud.Generator != nil || cloud.CutOpen != nil || !strings.Contains(p.switches.why.Text, "H₁ is 0") {
		t.Errorf("where H₁ is 0 something is drawn, or the window says %q", p.switches.why.Text)
	}
	p.figure.plot.OnSelect(plotting.Selection{IsCell: true, Birth: 0.7, Death: 1.5})
	u.wait()
	if cloud, _ := s.cloud(); cloud.Generator.Order.Int64() != 2 || cloud.CutOpen == nil || s.view.Scale > 1.5 || p.switches.why.Visible() {
		t.Errorf("the cell leads to the order %v at %v, or to no cut", cloud.Generator.Order, s.view.Scale)
	}
}

func TestTheSearchForAGeneratorOrACutCanBeCancelled(t *testing.T) {
	u := newUser(t, compute.Settings{})
	u.s.openExample(example("torus"))
	u.expect("Torus", "")
	u.panels.scale.readout.OnSummand(1, 0)
	test.Tap(u.panels.switches.cut)
	u.status.OnCancel()
	u.wait()
	if u.s.summand.chosen || u.s.cutOpen || u.Canvas().Overlays().Top() != nil {
		t.Errorf("after a cancel the summand is %+v, and the cut %v", u.s.summand, u.s.cutOpen)
	}
}

func TestPlayStartsBeforeTheLoopIsBorn(t *testing.T) {
	u := newUser(t, compute.Settings{})
	u.s.openExample(example("circle"))
	u.expect("Circle", "")
	slider := u.panels.scale.slider
	var first []float64
	slider.OnChanged = func(t float64) { first = append(first, t) }
	u.key(fyne.KeySpace)
	if len(first) == 0 || first[0] != 0 {
		t.Errorf("Play goes through %v", first)
	}
}
