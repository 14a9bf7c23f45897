package window

import (
	"strings"
	"testing"

	"torsionscope/compute"
	"torsionscope/compute/field"
	"torsionscope/compute/shape"
	"torsionscope/plotting"
)

func (u *user) points() int { return count(u.s.result.doc.Analysis, u.s.result.doc.Analysis.Sample) }

func TestRefinementKeepsTheZoomAndStopsAndGoesOn(t *testing.T) {
	if testing.Short() {
		t.Skip("the race detector makes it slow")
	}
	u := newUser(t, compute.Settings{})
	u.openPath(u.generated("cloud.csv", "gaussian", shape.Parameters{Points: 30_000, Dimension: 6, Seed: 1}))
	u.until(func() bool { return u.s.result != nil })
	zoom, first := plotting.Viewport{XMax: 2, YMax: 2}, u.points()
	u.panels.figure.plot.OnViewport(zoom)
	u.panels.filter.filter.OnNoise(0.25)
	u.click("Stop")
	if !strings.HasPrefix(u.resting, "Stopped at") || u.s.refiner.Busy() {
		t.Fatalf("after Stop the status is %q", u.resting)
	}
	first = max(first, u.points())
	u.click("Go on")
	u.until(func() bool { return u.points() > first })
	if v := u.s.view; v.Viewport != zoom || v.Noise[v.Degree] != 0.25 || !strings.HasPrefix(u.resting, "Refining") || u.s.previous != nil {
		t.Errorf("the next round has the view %+v and the status %q", v, u.resting)
	}
	u.click("Stop")
	reached := u.points()
	u.s.settingAction("", func(s *compute.Settings) { s.Primes, _ = field.ParseChoice("2") }).Do()
	u.wait()
	if u.points() < reached || u.s.diagram().Primes.All() {
		t.Errorf("other primes fall back from %d points to %d", reached, u.points())
	}
}

func TestRaisingTheDegreeKeepsAFindingInSight(t *testing.T) {
	u := newUser(t, compute.Settings{})
	u.openPath(u.generated("klein.csv", "klein", shape.Parameters{Points: 600, Seed: 1}))
	u.expect("klein.csv", "Torsion: ℤ/2")
	before := u.s.result
	u.s.settingAction("", func(s *compute.Settings) { s.Degree = 8 }).Do()
	u.until(func() bool { return u.s.result != before })
	if got := u.panels.headline.lost.Text; u.points() == 600 || !strings.Contains(got, before.headline) {
		t.Fatalf("%d points give %q, and under it %q", u.points(), u.s.result.headline, got)
	}
	u.click("Back to degree 1")
	if u.s.result.headline != before.headline || u.panels.headline.lost.Visible() || u.s.refiner.Busy() {
		t.Errorf("going back gives %q", u.s.result.headline)
	}
}

func TestAJobThatIsTooLargeIsOneClickFromAResult(t *testing.T) {
	u := newUser(t, compute.Settings{Memory: 400 << 20})
	large := example("cube")
	large.Parameters.Points, large.Degree, large.Threshold, large.Steps = 20_000, 2, 9, map[string]string{"subsample": "20000"}
	u.s.openExample(large)
	u.wait()
	u.press("more memory", "Use the threshold")
	if a := u.s.result.doc.Analysis; a.Sample != nil || a.Settings.Threshold > 1 {
		t.Errorf("the settings are %+v", a.Settings)
	}
}

func TestTheFigureMakesRoomForALongerHeadline(t *testing.T) {
	u := newUser(t, compute.Settings{})
	u.openPath(u.file("square.csv", "0,0\n1,0\n1,1\n0,1\n"))
	u.wait()
	u.s.update(func() { u.s.result.headline = strings.Repeat("A long headline. ", 20) })
	top := u.app.Driver().AbsolutePositionForObject
	headline, tabs, figure := u.panels.headline.content(), u.panels.tabs.content(), u.panels.figure.content()
	if top(tabs).Y < top(headline).Y+headline.MinSize().Height || top(figure).Y < top(tabs).Y+tabs.Size().Height {
		t.Errorf("the tabs are at %v, and the figure at %v", top(tabs), top(figure))
	}
}
