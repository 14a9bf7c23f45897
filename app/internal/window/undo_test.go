package window

import (
	"fmt"
	"math"
	"os"
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"torsionscope/app/internal/source"
	"torsionscope/compute"
	"torsionscope/compute/advice"
)

// typeIn gives the keyboard to the first box with a placeholder, and replaces its text.
func (u *user) typeIn(placeholder, text string) {
	boxes := widgets[*widget.Entry](u)
	box := boxes[slices.IndexFunc(boxes, func(e *widget.Entry) bool { return e.PlaceHolder == placeholder })]
	u.Canvas().Focus(box)
	u.followTyping()
	box.SetText(text)
}

func (u *user) enter(placeholder, text string) {
	u.typeIn(placeholder, text)
	u.key(fyne.KeyReturn)
}

// ring returns a table of points on a circle of some radius, with a third coordinate and a group.
func ring(radius float64) string {
	text := "x,y,z,group\n"
	for i := range 40 {
		sin, cos := math.Sincos(float64(i))
		text += fmt.Sprintf("%v,%v,%v,%c\n", radius*cos, radius*sin, sin*cos/9, 'a'+i%2)
	}
	return text
}

// standing states the result on screen and how it is looked at.
func (u *user) standing() string {
	a, v := u.s.Result.Doc.Analysis, u.s.View
	return fmt.Sprint(a.Data, a.Settings.Degree, a.Captions(), v.View.Name, v.Chosen(), v.Scale, v.Noise)
}

func TestABoxAppliesWhenItIsLeftAndEscTakesItBack(t *testing.T) {
	u := newUser(t, compute.Settings{})
	u.openPath(u.file("ring.csv", ring(1)))
	u.wait()
	u.typeIn("none", "1.25")
	u.beforeClick(fyne.NewPos(300, 400))
	if u.wait(); u.s.Diagram().Threshold != 1.25 {
		t.Errorf("after a click elsewhere the threshold is %v", u.s.Diagram().Threshold)
	}
	u.typeIn("none", "1.5")
	u.key(fyne.KeyTab)
	u.followTyping()
	u.wait()
	if u.s.Diagram().Threshold != 1.5 || u.Canvas().Focused() == nil {
		t.Errorf("after Tab the threshold is %v, and %v has the keyboard", u.s.Diagram().Threshold, u.Canvas().Focused())
	}
	u.typeIn("none", "0.3")
	u.key(fyne.KeyEscape)
	u.followTyping()
	u.choose("2")
	if u.s.Diagram().Threshold != 1.5 || u.s.Sheet.Degree() != 2 {
		t.Errorf("Esc and the degree 2 give the threshold %v, and show degree %d", u.s.Diagram().Threshold, u.s.Sheet.Degree())
	}
}

func TestSavingAndExportingWaitForWhatTheBoxesShow(t *testing.T) {
	u := newUser(t, compute.Settings{})
	u.openPath(u.file("ring.csv", ring(1)))
	u.wait()
	u.typeIn("none", "1.25")
	u.fromMenu("Save analysis…")
	u.wait()
	u.saveAs("saved.json")
	if saved, _ := os.ReadFile("saved.json"); !strings.Contains(string(saved), `"threshold":1.25`) {
		t.Errorf("the saved analysis lacks the threshold that was typed: %.300s", saved)
	}

	u.typeIn("none", "1.5")
	u.beforeClick(fyne.NewPos(300, 400))
	u.Export()
	if u.Canvas().Overlays().Top() != nil {
		t.Fatal("the figure of the earlier threshold is offered")
	}
	u.wait()
	u.press("Export a figure", "Cancel")

	u.typeIn("none", "1.75")
	u.beforeClick(fyne.NewPos(300, 400))
	u.Export()
	u.goHome()
	u.wait()
	u.back()
	if words, _ := u.dialog(); words != "" {
		t.Errorf("an export that was left behind opens later: %s", words)
	}

	u.typeIn("none", "wide")
	u.fromMenu("Save analysis…")
	if words, _ := u.dialog(); !strings.Contains(words, "wide") {
		t.Errorf("a threshold that is no number gives the dialog %q", words)
	}
}

func TestUndoAndRedoGoThroughEveryKindOfChange(t *testing.T) {
	u := newUser(t, compute.Settings{})
	u.openPath(u.file("ring.csv", ring(1)))
	u.wait()
	var past []string
	for _, change := range []func(){
		func() { u.enter("none", "1.5") },
		func() { u.choose("2") },
		func() { u.s.Update(func() { u.s.Opener.ChooseColumns("1,2", u.s.Settings()) }) },
		func() { u.s.Adjuster.Mend(advice.Use("", "rows", "group=a")) },
		func() { u.s.Adjuster.Mend(advice.Use("", "columns", "x,z")) },
		func() { u.fromMenu("Default settings") },
	} {
		u.panels.Scale.Slider.OnChanged(float64(len(past)+1) / 10)
		past = append(past, u.standing())
		change()
		u.wait()
	}
	last := u.standing()
	for _, want := range slices.Backward(past) {
		if u.fromMenu("Undo"); u.standing() != want {
			t.Fatalf("Undo gives %s, want %s", u.standing(), want)
		}
	}
	u.fromMenu("Undo") // there is nothing more
	for _, want := range append(past[1:], last) {
		if u.fromMenu("Redo"); u.standing() != want {
			t.Fatalf("Redo gives %s, want %s", u.standing(), want)
		}
	}
	u.s.Adjuster.Mend(advice.Use("", "delay", "30,9"))
	u.wait()
	u.press("spans", "Cancel")
	if u.fromMenu("Undo"); u.standing() != last || u.s.Stale != "" {
		t.Errorf("undoing a refused change gives %s, and says %q", u.standing(), u.s.Stale)
	}
}

func TestAChangedExampleIsNotLostToTheNextFile(t *testing.T) {
	u := newUser(t, compute.Settings{})
	u.s.Opener.OpenExample(example("circle"))
	u.wait()
	first := u.standing()
	u.click("Data")
	u.enter("", "30")
	changed := u.standing()
	if u.fromMenu("Undo"); u.standing() != first || !strings.HasPrefix(changed, "30 points") {
		t.Errorf("from %s, Undo leads to %s", changed, u.standing())
	}
	u.fromMenu("Redo")
	u.openPath(u.file("square.csv", square))
	u.wait()
	if u.click("Back to Circle"); u.standing() != changed {
		t.Errorf("the way back leads to %s, want %s", u.standing(), changed)
	}
}

func TestAFileComesBackAsItWasLeft(t *testing.T) {
	u := newUser(t, compute.Settings{})
	u.openPath(u.file("ring.csv", ring(1)))
	u.wait()
	usual := u.standing()
	u.s.Adjuster.Mend(advice.Use("", "columns", "x,y"))
	u.wait()
	u.enter("none", "1.9")
	u.choose("2")
	u.choose("Barcode")
	u.key(fyne.KeyDown, fyne.KeyDown)
	u.panels.Scale.Slider.OnChanged(0.25)
	u.panels.Filter.Filter.OnNoise(0.125)
	left := u.standing()
	reopen := func(after, want string) {
		t.Helper()
		u.openPath("ring.csv")
		if u.wait(); u.standing() != want {
			t.Fatalf("after %s it opens as %s, want %s", after, u.standing(), want)
		}
	}
	u.openPath(u.file("square.csv", square))
	u.wait()
	reopen("another file", left)
	u.s.Adjuster.Mend(advice.Use("", "delay", "30,9"))
	u.wait()
	u.press("spans", "Cancel")
	u.quit()
	u.restart()
	reopen("a refused change and a restart", left)
	if u.click("Default settings"); u.standing() != usual || u.button("Default settings") != nil {
		t.Errorf("the defaults are %s, want %s", u.standing(), usual)
	}
	reopen("the defaults", usual)
	u.fromMenu("Undo")

	u.file("ring.csv", ring(100)) // under the old threshold it would have no loop
	u.openPath("ring.csv")
	u.wait()
	if u.s.Group(1).Rank != 1 || !strings.Contains(u.Resting, "The file has changed") {
		t.Errorf("the changed file opens as %s, and says %q", u.standing(), u.Resting)
	}
	if u.click("Use the earlier settings"); u.s.Diagram().Threshold != 1.9 || u.s.Input.Data.Points.Dim != 2 {
		t.Errorf("the earlier settings give %s", u.standing())
	}

	asked, _ := source.Request{Path: "ring.csv", Settings: u.Defaults}.With(advice.Change{Flag: "dim", Value: "0"})
	u.OpenArguments(asked, []string{"ring.csv"})
	if u.wait(); len(u.s.Diagram().Degrees) != 1 || !math.IsInf(u.s.Diagram().Threshold, 1) {
		t.Errorf("with a flag it opens as %s", u.standing())
	}
	for _, record := range []string{`"nonsense"`, `{"Fingerprint":"` + u.s.Input.Origin.Fingerprint + `","Settings":{"metric":"unknown"}}`} {
		u.s.Rememberer.Write()
		u.Preferences.SetLeft("ring.csv", record)
		u.openPath("ring.csv")
		if u.wait(); u.s.Group(1).Rank != 1 || u.Canvas().Overlays().Top() != nil {
			t.Errorf("with the record %s it opens as %s", record, u.standing())
		}
	}
}

func TestAScanComesBackOnThePhaseThatItWasLeftOn(t *testing.T) {
	u := newUser(t, compute.Settings{})
	u.openPath(u.file("two.ctf", scan(t, 60, 50)))
	u.wait()
	u.click("Take phase 2")
	left := u.standing()
	u.quit()
	u.restart()
	u.openPath("two.ctf")
	if u.wait(); u.standing() != left || !strings.Contains(left, "622") {
		t.Errorf("it opens as %s, want %s", u.standing(), left)
	}
}

func TestASavedAnalysisKeepsTheNotesOfItsReading(t *testing.T) {
	u := newUser(t, compute.Settings{})
	u.openPath(u.file("square.csv", square))
	u.wait()
	u.s.Exporter.SaveDocument("json")
	u.saveAs("saved")
	u.openPath("saved.json")
	if u.wait(); !strings.HasPrefix(u.Resting, "4 points in ℝ², from a saved analysis; header skipped") {
		t.Errorf("it says %q", u.Resting)
	}
}

func TestUndoCoversTheSettingsOfSeveralFiles(t *testing.T) {
	u := newUser(t, compute.Settings{})
	u.s.Opener.OpenPaths([]string{u.file("a.csv", ring(1)), u.file("b.csv", ring(2))})
	u.wait()
	u.enter("none", "0.5")
	cut := u.exported("cut.svg")
	u.fromMenu("Undo")
	if whole := u.exported("whole.svg"); !strings.Contains(cut, "threshold 0.5") || strings.Contains(whole, "threshold") {
		t.Errorf("from %s, Undo leads to %s", cut, whole)
	}
}
