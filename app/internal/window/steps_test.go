package window

import (
	"context"
	"fmt"
	"io"
	"math"
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/test"
	"fyne.io/fyne/v2/widget"

	"torsionscope/app/internal/display"
	"torsionscope/compute"
	"torsionscope/compute/advice"
	"torsionscope/compute/input"
	"torsionscope/compute/shape"
	"torsionscope/plotting"
)

// generated writes a shape to a file.
func (u *user) generated(file, name string, p shape.Parameters) string {
	var text strings.Builder
	data, err := shape.Generate(context.Background(), name, p, nil)
	if err == nil {
		err = input.Write(&text, data)
	}
	if err != nil {
		u.t.Fatal(err)
	}
	return u.file(file, text.String())
}

// widgets returns what is in sight of a type, in the dialog or the menu on top if there is one.
func widgets[T fyne.CanvasObject](u *user) (found []T) {
	root := u.Canvas().Overlays().Top()
	if root == nil {
		root = u.Content()
	}
	var visit func(fyne.CanvasObject)
	visit = func(o fyne.CanvasObject) {
		if !o.Visible() {
			return
		}
		if match, ok := o.(T); ok {
			found = append(found, match)
		}
		var children []fyne.CanvasObject
		switch o := o.(type) {
		case *fyne.Container:
			children = o.Objects
		case fyne.Widget:
			children = test.WidgetRenderer(o).Objects()
		}
		for _, child := range children {
			visit(child)
		}
	}
	visit(root)
	return found
}

func (u *user) button(text string) *widget.Button {
	for _, b := range widgets[*widget.Button](u) {
		if strings.HasPrefix(b.Text, text) {
			return b
		}
	}
	return nil
}

func (u *user) click(text string) {
	u.t.Helper()
	b := u.button(text)
	if b == nil {
		u.t.Fatalf("there is no button %q; the status is %q", text, u.Resting)
	}
	test.Tap(b)
	u.wait()
}

// choose picks an option, which may have a gloss, in the last list that has it.
func (u *user) choose(option string) {
	u.t.Helper()
	for _, list := range slices.Backward(widgets[*widget.Select](u)) {
		if i := slices.IndexFunc(list.Options, func(o string) bool { return o == option || strings.HasPrefix(o, option+"  ") }); i >= 0 {
			list.SetSelectedIndex(i)
			u.wait()
			return
		}
	}
	u.t.Fatalf("no list has %q", option)
}

// suggestion picks from the menu of the entry with a placeholder.
func (u *user) suggestion(placeholder, value string) {
	u.t.Helper()
	entries := widgets[*widget.Entry](u)
	test.Tap(entries[slices.IndexFunc(entries, func(e *widget.Entry) bool { return e.PlaceHolder == placeholder })].ActionItem.(*widget.Button))
	menu := widgets[*widget.PopUpMenu](u)[0]
	for _, item := range menu.Items {
		if slices.ContainsFunc(test.LaidOutObjects(item), func(o fyne.CanvasObject) bool { text, ok := o.(*canvas.Text); return ok && text.Text == value }) {
			test.Tap(item.(fyne.Tappable))
			u.wait()
			return
		}
	}
	u.t.Fatalf("%q is not offered", value)
}

func TestANoteHasAButtonInPlaceOfItsFlag(t *testing.T) {
	u := newUser(t, compute.Settings{})
	for _, c := range []struct{ name, text, button string }{
		{"list.json", "[[1,2,3],[1,2,4],[1,3,4],[2,3,4]]", "Read as points"},
		{"square.off", "OFF\n4 2 0\n0 0 0\n1 0 0\n0 1 0\n1 1 0\n3 0 1 2\n3 1 2 3\n", "Use the surface"},
	} {
		u.openPath(u.file(c.name, c.text))
		u.wait()
		if said := u.Resting; said == "" || strings.Contains(said, "--") {
			t.Errorf("%s says %q", c.name, said)
		}
		before := u.s.Result
		u.click(c.button)
		if u.s.Result == before || u.button(c.button) != nil {
			t.Errorf("in %s, %q does nothing or is offered again", c.name, c.button)
		}
	}
}

func TestARefusalHasAButtonThatMendsIt(t *testing.T) {
	u := newUser(t, compute.Settings{})
	u.openPath(u.file("square.csv", square))
	u.wait()
	u.s.Adjuster.Mend(advice.Use("", "delay", "3,9"))
	u.wait()
	if words, _ := u.dialog(); strings.Contains(words, "--") {
		t.Errorf("the dialog names a flag: %s", words)
	}
	u.press("spans 19 rows", "Leave it out")
	u.click("Data")
	u.choose("dtm")
	if u.Canvas().Overlays().Top() != nil || !strings.Contains(u.s.Problem.Text, "15 neighbours") {
		t.Fatalf("the panel says %q, or a dialog interrupts", u.s.Problem.Text)
	}
	u.click("Take them all")
	if s := u.s.Result.Doc.Analysis.Settings; s.Delay != 0 || s.Neighbours != 4 || s.Filtration != "dtm" || u.s.Problem.Text != "" {
		t.Errorf("it ends on %+v, and says %q", s, u.s.Problem.Text)
	}
}

func TestAChainComplexHasGroupsAndSaysWhatItLacks(t *testing.T) {
	u := newUser(t, compute.Settings{})
	u.openPath(u.file("space.cells", "0 0\n1 0\n2 0 1 2\n3 0\n4 0 3 2\n"))
	u.expect("space.cells", "Torsion: ℤ/2 in H₁")
	if got := fmt.Sprint(u.s.Readout[1]); got != "[ℤ ℤ ℤ/2 0 ℤ/2 0]" || u.s.View.View.Name != "groups" {
		t.Errorf("it opens on %s with %s", u.s.View.View.Name, got)
	}
	u.openPath(u.file("zero.cells", "0 0\n0 0\n1 1 0 2 1 -2\n1 3 0 1 1 -1\n"))
	u.expect("zero.cells", "Torsion: ℤ/2 in H₀ from 1 to 3")
	for _, v := range display.Views() {
		u.s.Update(func() { u.s.SetView(v) })
		u.wait()
		if err := plotting.Export(io.Discard, v.Figure(u.s.Scene(v)), plotting.DefaultPage()); err != nil {
			t.Errorf("%s: %v", v.Name, err)
		}
	}
	u.panels.Tabs.Views.SetSelectedIndex(0)
	for _, choose := range []func(){
		func() { u.panels.Figure.Plot.OnSelect(plotting.Selection{IsBar: true}) },
		func() { u.panels.Scale.Readout.OnSummand(0, 1) },
	} {
		choose()
		u.wait()
		if !strings.Contains(u.panels.Notes.Text.Text, "needs simplices") || !strings.Contains(u.panels.Switches.Why.Text, "needs simplices") {
			t.Errorf("the notes say %q, and the data view %q", u.panels.Notes.Text.Text, u.panels.Switches.Why.Text)
		}
	}
	u.s.Exporter.SaveDocument("json")
	u.saveAs("saved")
	u.openPath("saved.json")
	u.expect("zero.cells", "Torsion: ℤ/2 in H₀ from 1 to 3")
}

func TestColumnsThatAreNoOrientationAreAskedFor(t *testing.T) {
	u := newUser(t, compute.Settings{})
	u.openPath(u.file("wide.csv", "a,b,c,d,e\n9,1,2,3,4\n5,2,1,0,2\n7,0,1,1,3\n"))
	u.wait()
	u.click("Data")
	u.choose("orientation")
	if u.s.Problem.Text == "" || u.Canvas().Overlays().Top() != nil {
		t.Fatalf("the panel says %q, or a dialog interrupts", u.s.Problem)
	}
	u.click("Untick all")
	for _, name := range []string{"b", "c", "d"} {
		boxes := widgets[*widget.Check](u)
		test.Tap(boxes[slices.IndexFunc(boxes, func(c *widget.Check) bool { return c.Text == name })])
		u.wait()
	}
	if a := u.s.Result.Doc.Analysis; u.s.Problem.Text != "" || a.Settings.Angles != "radians" || !slices.Equal(a.Data.Axes, []string{"b", "c", "d"}) {
		t.Errorf("the panel says %q of %v under %+v", u.s.Problem, a.Data.Axes, a.Settings)
	}
}

func TestTheDensityIsPreviewedAndOutliersGoInOneClick(t *testing.T) {
	u := newUser(t, compute.Settings{})
	ring := ""
	for i := range 200 {
		ring += fmt.Sprintf("%v,%v\n", math.Cos(float64(i)), math.Sin(float64(i)))
	}
	u.openPath(u.file("ring.csv", ring+"0,0\n5,5\n-4,3\n2,-6\n"))
	u.wait()
	u.click("Drop the outliers")
	if kept := u.s.Result.Doc.Analysis.Kept; len(kept) < 190 || kept[len(kept)-1] >= 200 || u.button("Drop") != nil {
		t.Fatalf("it keeps %v, or offers to go on", kept)
	}
	u.click("Data")
	u.choose("density")
	sliders := widgets[*widget.Slider](u)
	before, slider := u.s.Result, sliders[slices.IndexFunc(sliders, func(s *widget.Slider) bool { return s.Step == 0.01 })]
	slider.OnChanged(0.5)
	u.wait()
	if cloud, _ := u.s.Cloud(); len(cloud.Analysis.Kept) != 102 || cloud.Skeleton != nil || cloud.Colouring == nil || u.s.Result != before {
		t.Errorf("the preview keeps %d points, or has a complex, or lacks colours, or was analysed", len(cloud.Analysis.Kept))
	}
	slider.OnChangeEnded(0.5)
	u.wait()
	if cloud, _ := u.s.Cloud(); len(u.s.Result.Doc.Analysis.Kept) != 102 || cloud.Skeleton == nil {
		t.Errorf("letting go gives %+v", u.s.Result.Doc.Analysis.Settings)
	}
}

func TestOtherReadingsAreButtons(t *testing.T) {
	u := newUser(t, compute.Settings{})
	u.openPath(u.file("gaps.csv", "x,y\n0,0\n1,\n1,1\n0,1\n"))
	u.until(func() bool { return u.Canvas().Overlays().Top() != nil && u.button("Leave out the incomplete") != nil })
	u.click("Leave out the incomplete")
	u.click("Open")
	u.expect("gaps.csv", "")
	if u.s.Input.Data.Len() != 3 {
		t.Errorf("it reads %v", u.s.Input.Data)
	}

	u.openPath(u.file("tetrahedron.off", "OFF\n4 4 6\n0 0 0\n1 0 0\n0 1 0\n0 0 1\n3 0 1 2\n3 0 1 3\n3 0 2 3\n3 1 2 3\n"))
	u.wait()
	u.click("Use the surface")
	if got := fmt.Sprint(u.s.Readout[1]); got != "[ℤ ℤ 0 ℤ]" || u.s.View.View.Name != "groups" {
		t.Errorf("the surface opens on %s with %s", u.s.View.View.Name, got)
	}

	u.openPath(u.file("long.txt", "0 1 2 3 4 5 6 7 9\n5 3 8 1 0 2 2 4 7\n"))
	u.wait()
	u.key(fyne.KeyReturn) // the likeliest card
	if d := u.s.Input.Data; d.Len() != 9 || u.button("Read the columns") != nil {
		t.Errorf("two long rows are read as %v", d)
	}
}

func TestPastedFacetsOpenOnTheirGroups(t *testing.T) {
	u := newUser(t, compute.Settings{})
	u.App.Clipboard().SetContent("[[1,2,3],[1,3,4],[1,4,5],[1,5,6],[1,2,6],[2,3,5],[3,4,6],[2,4,5],[3,5,6],[2,4,6]]")
	u.s.Opener.Paste()
	u.expect("Pasted data", "ℤ/2")
	if got := fmt.Sprint(u.s.Readout[1]); got != "[ℤ ℤ ℤ/2 0]" || u.s.View.View.Name != "groups" {
		t.Errorf("the complex opens on %s with %s", u.s.View.View.Name, got)
	}
}

func TestTheExampleOfOrientationsFollowsItsSymmetry(t *testing.T) {
	u := newUser(t, compute.Settings{})
	u.s.Opener.OpenExample(example("orientations:"))
	u.expect("Crystal orientations", "Torsion: ℤ/2 in H₁")
	u.click("Data")
	for symmetry, group := range map[string]string{"23": "ℤ/3", "2": "ℤ/4", "3": "ℤ/6"} {
		u.choose(symmetry)
		u.expect("Crystal orientations", "Torsion: "+group+" in H₁")
	}
}

func TestResetAppearsOnlyWhenThereIsSomethingToReset(t *testing.T) {
	u := newUser(t, compute.Settings{})
	u.openPath(u.file("square.csv", "0,0\n0,1\n1,1\n1,0\n"))
	u.expect("square.csv", "")
	reset := u.panels.Tabs.Reset
	before := reset.Visible()
	u.s.Update(func() { u.s.Camera.Turn = 1 })
	turned := reset.Visible()
	u.click("Reset")
	if before || !turned || reset.Visible() {
		t.Errorf("Reset shows at first: %v, after a turn: %v, and after a click: %v", before, turned, reset.Visible())
	}
}
