package window

import (
	"regexp"
	"strings"
	"testing"

	"torsionscope/app/internal/window/state"
	"torsionscope/compute"
	"torsionscope/compute/advice"
	"torsionscope/compute/diagram"
	"torsionscope/compute/shape"
	"torsionscope/plotting"
)

func (u *user) points() int {
	return state.Count(u.s.Result.Doc.Analysis, u.s.Result.Doc.Analysis.Sample)
}

func TestRefinementKeepsTheZoomAndStopsAndGoesOn(t *testing.T) {
	if testing.Short() {
		t.Skip("the race detector makes it slow")
	}
	u := newUser(t, compute.Settings{})
	u.openPath(u.generated("cloud.csv", "gaussian", shape.Parameters{Points: 30_000, Dimension: 6, Seed: 1}))
	u.until(func() bool { return u.s.Result != nil })
	zoom, first := plotting.Viewport{XMax: 2, YMax: 2}, u.points()
	u.panels.Figure.Plot.OnViewport(zoom)
	u.panels.Filter.Filter.OnNoise(0.25)
	u.click("Stop")
	if !strings.HasPrefix(u.Resting, "Stopped") || u.s.Refiner.Runner.Busy() {
		t.Fatalf("after Stop the status is %q", u.Resting)
	}
	first = max(first, u.points())
	u.click("Go on")
	u.until(func() bool { return u.points() > first })
	if v := u.s.View; v.Viewport != zoom || v.Noise[v.Degree] != 0.25 || !strings.HasPrefix(u.Resting, "Refining") || u.s.Previous != nil {
		t.Errorf("the next round has the view %+v and the status %q", v, u.Resting)
	}
	u.click("Stop")
	reached := u.points()
	u.s.Adjuster.Mend(advice.Use("", "primes", "2"))
	u.wait()
	if u.points() < reached || u.s.Diagram().Primes.All() {
		t.Errorf("other primes fall back from %d points to %d", reached, u.points())
	}
}

func TestRefinementKeepsTheGeneratorAndTheName(t *testing.T) {
	if testing.Short() {
		t.Skip("the race detector makes it slow")
	}
	u := newUser(t, compute.Settings{})
	u.openPath(u.generated("klein.csv", "klein", shape.Parameters{Points: 40_000, Seed: 1}))
	u.until(func() bool { return u.s.Result != nil && u.s.Group(1).Symbol() == "ℤ ⊕ ℤ/2" })
	u.click("Stop")
	u.panels.Scale.Readout.OnSummand(1, 1)
	name, first, scale := u.name(), u.points(), u.s.View.Scale

	said := u.Resting + u.panels.Headline.Label.Text + name + wordsOf(t, u.s.View.View.Figure(u.panels.Figure.Scene))
	if strings.Contains(name, "40,000") || len(regexp.MustCompile(` `+diagram.Count(first)+`\b`).FindAllString(said, -1)) != 1 {
		t.Errorf("the screen does not say once that there are %d points: %s", first, said)
	}
	if words := u.exported("sample.svg"); !strings.Contains(words, diagram.Count(first)+" of 40,000 points") {
		t.Errorf("the exported figure does not state its subsample: %s", words)
	}

	u.s.Update(u.s.GoOnRefining)
	u.until(func() bool { return u.points() > first })
	if line := u.panels.Headline.Name.Text; line != name {
		t.Errorf("the next round replaces %q by %q", name, line)
	}
	u.s.Update(u.s.Refiner.StopRefining)
	u.wait()
	if cloud, _ := u.s.Cloud(); cloud.Generator == nil || cloud.Generator.Order.Int64() != 2 || u.s.View.Scale != scale {
		t.Errorf("the next round has the summand %+v at the scale %v", u.s.Summand, u.s.View.Scale)
	}
}

func TestARoundAtAnotherScaleDropsTheName(t *testing.T) {
	u := newUser(t, compute.Settings{})
	u.openPath(u.file("large.csv", ring(2)))
	u.wait()
	next := u.s.Result
	u.openPath(u.file("small.csv", ring(1)))
	u.wait()
	name, scale := u.name(), u.s.View.Scale
	u.s.ShowRefined(next)
	if u.s.View.Scale == scale || u.s.NameLine() == name {
		t.Errorf("the scale goes from %v to %v, and the line is %q", scale, u.s.View.Scale, u.s.NameLine())
	}
}

func TestRaisingTheDegreeKeepsAFindingInSight(t *testing.T) {
	u := newUser(t, compute.Settings{})
	u.openPath(u.generated("klein.csv", "klein", shape.Parameters{Points: 600, Seed: 1}))
	u.expect("klein.csv", "Torsion: ℤ/2")
	before := u.s.Result
	u.s.Adjuster.Mend(advice.Use("", "dim", "30"))
	u.until(func() bool { return u.s.Result != before })
	if got := u.panels.Headline.Caution.Text; u.points() == 600 || !strings.Contains(got, before.Headline) {
		t.Fatalf("%d points give %q, and under it %q", u.points(), u.s.Result.Headline, got)
	}
	u.click("Go back to degree 1")
	if u.s.Result.Headline != before.Headline || u.panels.Headline.Caution.Visible() || u.s.Refiner.Runner.Busy() {
		t.Errorf("going back gives %q", u.s.Result.Headline)
	}
}

func TestAJobThatIsTooLargeIsOneClickFromAResult(t *testing.T) {
	u := newUser(t, compute.Settings{Memory: 400 << 20})
	large := example("cube")
	large.Parameters.Points, large.Degree, large.Threshold, large.Steps = 20_000, 4, 9, map[string]string{"subsample": "20000"}
	u.s.Opener.OpenExample(large)
	u.wait()
	u.press("more memory", "Stop at the scale")
	if a := u.s.Result.Doc.Analysis; a.Sample != nil || a.Settings.Threshold > 1 {
		t.Errorf("the settings are %+v", a.Settings)
	}
}

func TestTheFigureMakesRoomForALongerHeadline(t *testing.T) {
	u := newUser(t, compute.Settings{})
	u.openPath(u.file("square.csv", "0,0\n1,0\n1,1\n0,1\n"))
	u.wait()
	u.s.Update(func() { u.s.Result.Headline = strings.Repeat("A long headline. ", 20) })
	top := u.App.Driver().AbsolutePositionForObject
	headline, tabs, figure := u.panels.Headline.Content(), u.panels.Tabs.Content(), u.panels.Figure.Content()
	if top(tabs).Y < top(headline).Y+headline.MinSize().Height || top(figure).Y < top(tabs).Y+tabs.Size().Height {
		t.Errorf("the tabs are at %v, and the figure at %v", top(tabs), top(figure))
	}
}
