package window

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"
	"fyne.io/fyne/v2/widget"

	"torsionscope/compute"
	"torsionscope/compute/advice"
	"torsionscope/plotting"
)

// onScreen returns the words of every label of the page.
func (u *user) onScreen() (words string) {
	u.wait()
	for _, o := range test.LaidOutObjects(u.Page.Content) {
		if label, found := o.(*widget.Label); found {
			words += label.Text + "\n"
		}
	}
	return words
}

// tap presses the button of the window that has a text.
func (u *user) tap(text string) {
	u.t.Helper()
	for _, o := range test.LaidOutObjects(u.Content()) {
		if button, found := o.(*widget.Button); found && button.Text == text && button.Visible() {
			test.Tap(button)
			u.wait()
			return
		}
	}
	u.t.Fatalf("there is no button %q", text)
}

// exported returns the words of the figure that the page exports.
func (u *user) exported(name string) string {
	u.Export()
	name = filepath.Join(u.t.TempDir(), name)
	u.saveAs(name)
	svg, err := os.ReadFile(name)
	if words, _ := u.dialog(); err != nil {
		u.t.Fatal(err, words)
	}
	_, words, _ := strings.Cut(string(svg), "<desc>")
	return words
}

func TestAFolderIsListedWithItsDistances(t *testing.T) {
	u := newUser(t, compute.Settings{})
	os.Mkdir("runs", 0o700)
	u.file("runs/t2.csv", square)
	u.file("runs/t10.csv", "x,y\n0,0\n4,0\n4,4\n0,4\n")
	u.file("runs/typo.csv", "0,0\n1,1\n1,o\n2,2\n")
	u.s.Opener.OpenPaths([]string{"runs"})
	if words := u.onScreen(); strings.Count(words, "the same") != 2 || !strings.Contains(words, "ine 3") {
		t.Fatalf("the list says %s", words)
	}
	// The bars [1, √2) and [4, 4√2) each go to the diagonal, at the cost of half the longer: 2(√2 − 1).
	if words := u.exported("first.svg"); !strings.Contains(words, "0.83") || !strings.Contains(words, "t10.csv  2") || strings.Contains(words, "typo") {
		t.Errorf("the heat map says %s", words)
	}
	u.Export()
	u.click("Numbers instead")
	table := filepath.Join(t.TempDir(), "d.csv")
	u.saveAs(table)
	if text, _ := os.ReadFile(table); !strings.Contains(string(text), "t10.csv,0.828") {
		t.Errorf("the saved matrix is %s", text)
	}
	u.files.Plot.OnSelect(plotting.Selection{IsEntry: true, Row: 1, Column: 0})
	if words := u.onScreen(); !strings.Contains(words, "t10.csv against t2.csv") || !strings.Contains(words, "0.828") {
		t.Errorf("the comparison says %s", words)
	}
	u.tap("Back")
	u.files.List.Select(1)
	u.expect("t10.csv", "the same")
	u.tap("All files")
	if u.Page != u.files.Page || !strings.HasPrefix(u.Title(), "3 files") {
		t.Fatalf("the way back leads to %q", u.Title())
	}

	u.files.List.Select(0)
	u.wait()
	u.s.Adjuster.Mend(advice.Use("", "metric", "manhattan"))
	u.wait()
	u.tap("Apply to all files")
	if words := u.exported("second.svg"); !strings.Contains(words, "metric manhattan") || !strings.Contains(words, "; 2;") || strings.Contains(words, "0.83") {
		t.Errorf("with the bars [1, 2) and [4, 8) the heat map says %s", words)
	}
	u.s.Opener.OpenPaths([]string{"runs/t2.csv"})
	u.wait()
	if u.Page != u.s.Page || u.s.Input.FromList() {
		t.Error("one file does not open by itself")
	}
}

func TestFilesOfOneShapeAreAskedAboutOnce(t *testing.T) {
	const plane = "1 2 3\n1 3 4\n1 4 5\n1 5 6\n1 2 6\n2 3 5\n2 4 5\n2 4 6\n3 4 6\n3 5 6\n"
	u := newUser(t, compute.Settings{})
	u.s.Opener.OpenPaths([]string{u.file("a.txt", plane), u.file("square.csv", square), u.file("b.txt", plane)})
	u.wait()
	u.press("a.txt and 1 more like it", "Cancel")
	if words := u.onScreen(); strings.Count(words, "several ways") != 2 || !strings.Contains(words, "the same") {
		t.Fatalf("without an answer the list says %s", words)
	}
	u.files.List.Select(2)
	u.Canvas().Focused().TypedKey(&fyne.KeyEvent{Name: fyne.KeySpace})
	if words := u.onScreen(); strings.Count(words, "ℤ/2") != 2 || u.Canvas().Overlays().Top() != nil {
		t.Errorf("after one answer the list says %s", words)
	}
	u.files.List.Select(2)
	u.expect("b.txt", "ℤ/2")
	if u.s.Input.DiffersFromList() {
		t.Error("a file opens with other settings than it has in the list")
	}
}
