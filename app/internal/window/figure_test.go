package window

import (
	"os"
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"
	"fyne.io/fyne/v2/widget"

	"torsionscope/app/internal/display"
	"torsionscope/app/internal/explain"
	"torsionscope/app/internal/window/tools"
	"torsionscope/compute"
	"torsionscope/compute/advice"
	"torsionscope/plotting"
	"torsionscope/views"
)

// key presses a key as the desktop's driver does.
func (u *user) key(names ...fyne.KeyName) {
	for _, name := range names {
		switch e := (&fyne.KeyEvent{Name: name}); {
		case name == fyne.KeyTab:
			u.Canvas().FocusNext()
		case u.takeKey(name):
		case u.Canvas().Focused() != nil:
			u.Canvas().Focused().TypedKey(e)
		default:
			u.Canvas().OnTypedKey()(e)
		}
		u.wait()
	}
}

// find returns the first widget of a type on top that passes a test.
func find[W fyne.CanvasObject](u *user, wanted func(W) bool) W {
	u.t.Helper()
	root := u.Canvas().Overlays().Top()
	if root == nil {
		root = u.Content()
	}
	for _, o := range test.LaidOutObjects(root) {
		if w, ok := o.(W); ok && wanted(w) {
			return w
		}
	}
	u.t.Fatalf("there is no such %T", *new(W))
	return *new(W)
}

func withSevenPoints(t *testing.T) *user {
	u := newUser(t, compute.DefaultSettings())
	u.s.Opener.OpenExample(example("seven-points"))
	u.wait()
	return u
}

func TestAllDegreesAnswerClicksAndAreSaved(t *testing.T) {
	u := newUser(t, compute.DefaultSettings())
	u.s.Opener.OpenExample(example("rp2"))
	u.wait()
	u.panels.Tabs.Degrees.OnChosen(3)
	u.wait()
	u.panels.Figure.Plot.OnSelect(plotting.Selection{IsBar: true, Degree: 2})
	u.wait()
	if u.s.Cycle.Found == nil || len(u.s.Cycle.Found.Terms[0].Vertices) != 3 || u.panels.Figure.Scene.Sheets == nil {
		t.Fatalf("a click in the panel of H₂ finds the cycle %v", u.s.Cycle)
	}
	u.s.Exporter.SaveDocument("json")
	u.saveAs("all")
	u.key(fyne.KeyDown)
	u.openPath("all.json")
	u.wait()
	if !slices.Equal(u.s.View.Degrees, []int{0, 1, 2}) || u.s.View.Degree != 2 {
		t.Errorf("it opens again on %d among %v", u.s.View.Degree, u.s.View.Degrees)
	}
}

func TestExportNamesItsFilesAndRemembersThePage(t *testing.T) {
	u := withSevenPoints(t)
	u.Export()
	find(u, func(g *widget.RadioGroup) bool { return true }).SetSelected("SVG")
	find(u, func(c *widget.Check) bool { return c.Text == "Editable text" && c.Visible() }).SetChecked(true)
	find(u, func(s *widget.Select) bool { return s.PlaceHolder == "Other" }).SetSelected("One column, 85mm")
	find(u, func(g *widget.CheckGroup) bool { return true }).SetSelected([]string{"H₂", "H₁"})
	u.key(fyne.KeyReturn)
	u.Export()
	find(u, func(s *widget.Select) bool { return s.Selected == "Diagram" }).SetSelected("Betti curves")
	u.key(fyne.KeyReturn)
	for _, name := range []string{"Seven-points-diagram-H1-H2.svg", "Seven-points-betti-curves-H1.svg"} {
		if svg, err := os.ReadFile(name); !strings.Contains(string(svg), `width="240.94pt"`) || !strings.Contains(string(svg), "</text>") {
			t.Errorf("%s is not 85 mm wide with editable text: %v", name, err)
		}
	}
	u.Export()
	u.Canvas().Focus(find(u, func(s *widget.Select) bool { return true }))
	u.key(fyne.KeyEscape)
	if u.Canvas().Overlays().Top() != nil {
		t.Error("Esc does not close the dialog from its list")
	}
}

func TestTheAxesReachAChangeOfTorsionThatNoBarMarks(t *testing.T) {
	u := newUser(t, compute.Settings{})
	u.openPath(u.file("halved.cells", "0 0\n1 0\n2 1 1 4\n2 5 1 2\n")) // 4a bounds from 1 on, and 2a from 5 on
	u.wait()
	u.choose("1")
	_, most := u.s.Sheet.Range()
	if u.s.SetScale(most); u.s.Group(1).Symbol() != "ℤ/2" {
		t.Errorf("the axes end at %v, where H₁ is %s", most, u.s.Group(1).Symbol())
	}
}

func TestExportShowsTheDegreesGreyedForAViewWithNoChoiceOfThem(t *testing.T) {
	u := withSevenPoints(t)
	u.showView(display.SpaceView)
	u.wait()
	u.Export()
	if g := find(u, func(*widget.CheckGroup) bool { return true }); len(g.Options) != 3 || !g.Disabled() {
		t.Errorf("the degrees are %v, and greyed: %v", g.Options, g.Disabled())
	}
}

func TestChosenPrimesAreNotCalledEveryField(t *testing.T) {
	u := withSevenPoints(t)
	for primes, want := range map[string]string{"3": "𝔽₃", "3,5": "every chosen field", "2,3,5": "every chosen field but 𝔽₂"} {
		u.s.Adjuster.Mend(advice.Use("", "primes", primes))
		u.wait()
		d := u.s.Diagram()
		rows, err := explain.Homology(d, d.Classes(), 3)
		if err != nil || rows[2][0] != want {
			t.Errorf("the primes %s give the table %v and the error %v", primes, rows, err)
		}
		words := explain.Bar(d, 0, d.Bars(0)[0])
		for _, v := range display.Views() {
			words += wordsOf(t, v.Figure(u.s.Scene(v)))
		}
		if strings.Contains(words, "every field") {
			t.Errorf("the primes %s give the words %s", primes, words)
		}
	}
}

func TestKeysPassABoxThatHasNoUseForThem(t *testing.T) {
	u := withSevenPoints(t)
	box := find(u, func(c *widget.Check) bool { return c.Text == "𝔽₂" })
	u.Canvas().Focus(box)
	u.key(fyne.KeyUp)
	if u.s.View.Degree != 2 || u.takeRune(' ') {
		t.Error("the arrow keys are dead, or Space does not reach the box")
	}
	u.afterClick()
	if u.Canvas().Focused() != nil {
		t.Error("the box keeps the keyboard after a click")
	}
}

func TestTheGalleryOpensFromTheKeyboard(t *testing.T) {
	u := newUser(t, compute.DefaultSettings())
	for range 20 {
		if _, reached := u.Canvas().Focused().(*views.Card); !reached {
			u.key(fyne.KeyTab)
		}
	}
	u.key(fyne.KeyRight, fyne.KeyReturn)
	u.expect("Projective plane", "ℤ/2")
}

func TestTheFileDialogFromTheKeyboard(t *testing.T) {
	u := newUser(t, compute.DefaultSettings())
	os.Mkdir("data", 0o700)
	for _, name := range []string{"data/a_1.csv", "data/a_2.csv", "data/a_3.off", "data/.hidden.csv"} {
		u.file(name, "0,0\n1,0\n0,1\n")
	}
	listed := func(count int) {
		list := find(u, func(*widget.List) bool { return true })
		u.until(func() bool { return list.Length() == count })
	}
	u.s.Opener.ChooseInput()
	test.Type(u.Canvas().Focused(), "dat")
	listed(1)
	u.key(fyne.KeyReturn)
	listed(3)
	find(u, func(*widget.Select) bool { return true }).SetSelected("Tables and text")
	listed(2)
	u.key(fyne.KeyDown, fyne.KeyDown, fyne.KeyReturn)
	u.expect("a_2.csv", "")

	u.s.Opener.ChooseInput()
	test.Type(u.Canvas().Focused(), "../nowhere")
	u.key(fyne.KeyReturn)
	u.press("There is no “nowhere” here", "Cancel")
}

func TestASavedSketchReopensAsASketch(t *testing.T) {
	u := newUser(t, compute.DefaultSettings())
	u.s.Sketcher.OpenSketch()
	for _, point := range []string{"0,0", "2 0", "2, 2", "0,2"} {
		u.key(fyne.KeyReturn)
		test.Type(u.Canvas().Focused(), point)
		u.key(fyne.KeyReturn)
	}
	u.s.Exporter.SaveDocument("json")
	u.saveAs("square")
	u.openPath("square.json")
	u.wait()
	if u.s.Sketch() == nil || u.s.Sketch().Unsaved() || len(u.s.Diagram().Bars(1)) != 1 {
		t.Fatal("the square does not come back on the pad")
	}
	u.panels.Sketch.Pad.OnAdd(1, 1)
	u.wait()
	if len(u.s.Diagram().Bars(0)) != 5 || !u.s.Sketch().Unsaved() {
		t.Errorf("a fifth point gives the bars %v", u.s.Diagram().Bars(0))
	}
	u.s.Exporter.SaveDocument("json")
	u.saveAs("square")
	u.press("Replace", "Replace")
}

func TestAComparisonNamesWhatDiffers(t *testing.T) {
	u := newUser(t, compute.DefaultSettings())
	e := example("rp2")
	u.s.Opener.OpenExample(e)
	u.wait()
	e.Parameters.Seed = 2
	u.s.Opener.OpenExample(e)
	u.wait()
	titled := func(title string) {
		t.Helper()
		tools.CompareWithPrevious(u.s)
		u.wait()
		find(u, func(l *widget.Label) bool { return l.Text == title })
		u.back()
	}
	titled("Projective plane (seed 2) against Projective plane (seed 1)")
	settings := *u.s.Input.Settings
	settings.Threshold = 0.7
	u.s.Update(func() { u.s.Analyser.Analyse(settings) })
	u.wait()
	titled("Projective plane (threshold 0.7) against Projective plane (no threshold)")
}
