package window

import (
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"

	"torsionscope/compute"
	"torsionscope/compute/shape"
	"torsionscope/plotting"
)

func (u *user) name() string {
	u.wait()
	u.until(func() bool { return !u.s.Deriver.Naming.Busy() })
	return u.panels.Headline.Name.Text
}

// sweepFor returns the first selection that a click somewhere on a figure makes, of those that are wanted.
func sweepFor(f plotting.Figure, wanted func(plotting.Selection) bool) plotting.Selection {
	_, frame := plotting.Render(f, 700, 500, 1, false)
	for i := range 100 * 100 {
		if hit := frame.Hit(plotting.Position{X: float64(i%100) / 100, Y: float64(i/100) / 100}); wanted(hit.Selection) {
			return hit.Selection
		}
	}
	return plotting.Selection{}
}

func wordsOf(t *testing.T, f plotting.Figure) string {
	var svg strings.Builder
	if err := plotting.Export(&svg, f, plotting.Page{Format: "svg", Width: 7, Height: 5}); err != nil {
		t.Fatal(err)
	}
	_, text, _ := strings.Cut(svg.String(), "<desc>")
	return text
}

func TestTheNameFollowsTheSliderAndOpensItsView(t *testing.T) {
	u := newUser(t, compute.Settings{})
	s, p := u.s, u.panels
	s.Opener.OpenExample(example("klein"))
	if line := u.name(); !strings.Contains(line, "matches the Klein bottle") {
		t.Fatalf("the line is %q", line)
	}
	p.Scale.Slider.OnChanged(0.01)
	if line := p.Headline.Name.Text; strings.Contains(line, "Klein") {
		t.Errorf("after a move the line is still %q", line)
	}
	if line := u.name(); !strings.Contains(line, "0.01 this matches 400 points") {
		t.Errorf("at a small scale the line is %q", line)
	}
	p.Scale.Slider.OnChanged(0.98)
	p.Headline.Name.TypedKey(&fyne.KeyEvent{Name: fyne.KeySpace})
	u.wait()
	figure := func() plotting.Figure { return s.View.View.Figure(p.Figure.Scene) }
	for want, wanted := range map[string]func(plotting.Selection) bool{
		"shrinks to a point":  func(x plotting.Selection) bool { return x.IsRelator },
		"these curves cross,": func(x plotting.Selection) bool { return x.IsEntry && x.Row != x.Column },
	} {
		p.Figure.Plot.OnSelect(sweepFor(figure(), wanted))
		if text := wordsOf(t, figure()); !strings.Contains(text, want) || !strings.Contains(text, "Products over 𝔽₂") {
			t.Errorf("the view says %s, without %q", text, want)
		}
	}
	p.Space.Rings.SetSelectedIndex(0)
	if text := wordsOf(t, figure()); !strings.Contains(text, "Products over ℤ") || !strings.Contains(text, "Each generator") {
		t.Errorf("over ℤ the view says %s", text)
	}
	test.Tap(p.Space.Copy)
	if text := u.App.Clipboard().Content(); !strings.Contains(text, "FreeGroup") {
		t.Errorf("the clipboard holds %q", text)
	}
}

func TestComponentsAreChosenAmongAndCellsHaveNoName(t *testing.T) {
	u := newUser(t, compute.Settings{})
	u.openPath(u.file("two.facets.json", "[[1,2,3],[1,2,4],[1,3,4],[2,3,4],[5,6],[6,7],[5,7]]"))
	u.wait()
	if words, _ := u.dialog(); words != "" {
		t.Fatal(words)
	}
	u.panels.Headline.Name.OnTapped()
	u.wait()
	u.panels.Space.Components.SetSelectedIndex(1)
	if c := u.s.Component(); c.Vertices != 3 || c.Group.Generators != 1 {
		t.Errorf("the second component is %+v", c)
	}
	u.openPath(u.file("zero.cells", "0 0\n0 0\n1 1 0 2 1 -2\n1 3 0 1 1 -1\n"))
	if line := u.name(); line != "" || u.panels.Headline.Name.Visible() {
		t.Errorf("a chain complex has the line %q", line)
	}
}

func TestTheSliderReachesAFirstScaleBeyondTheNoise(t *testing.T) {
	u := newUser(t, compute.Settings{})
	u.openPath(u.generated("sphere.csv", "sphere", shape.Parameters{Seed: 1}))
	line := u.name()
	if _, most := u.s.Scales(); !strings.Contains(line, "matches the sphere") || most < u.s.View.Scale {
		t.Errorf("the line is %q, and the slider ends at %v", line, most)
	}
}
