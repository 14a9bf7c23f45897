package window

import (
	"context"
	"io"
	"log"
	"os"
	"slices"
	"strings"
	"testing"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"
	"fyne.io/fyne/v2/widget"

	"torsionscope/app/internal/display"
	"torsionscope/app/internal/gallery"
	"torsionscope/app/internal/job"
	"torsionscope/app/internal/window/panels"
	"torsionscope/app/internal/window/tools"
	"torsionscope/app/internal/window/workspace"
	"torsionscope/compute"
	"torsionscope/compute/progress"
	"torsionscope/plotting"
)

// user drives a window, and plays its UI thread.
type user struct {
	*Window
	t     *testing.T
	queue chan func()
	s     *workspace.Workspace
}

func newUser(t *testing.T, resources compute.Settings) *user {
	t.Chdir(t.TempDir())
	u := &user{t: t, queue: make(chan func(), 1000)}
	u.Window = New(test.NewTempApp(t), func(f func()) { u.queue <- f }, resources)
	u.s = u.workspace
	u.pictures.Drop()
	t.Cleanup(func() {
		u.s.Deriver.Naming.Drop()
		if u.LastFault != "" {
			t.Errorf("the window caught a panic: %s", u.LastFault)
		}
	})
	return u
}

// restart opens another window on the same preferences.
func (u *user) restart() {
	u.s.Deriver.Naming.Drop()
	u.Window = New(u.App, func(f func()) { u.queue <- f }, compute.Settings{})
	u.s = u.workspace
	u.pictures.Drop()
}

func (u *user) until(done func() bool) {
	u.t.Helper()
	for !done() {
		select {
		case f := <-u.queue:
			f()
		case <-time.After(time.Minute): // no working machine needs it
			words, _ := u.dialog()
			u.t.Fatalf("nothing happens; the status is %q, and the dialog %q", u.Resting, words)
		}
	}
}

// wait waits for every job, but for the name of the space only while its view is open.
func (u *user) wait() {
	runners := append(u.s.Deriver.Runners(), &u.Task, &u.Writer)
	u.until(func() bool {
		return !slices.ContainsFunc(runners, func(r *job.Runner) bool { return r.Busy() && (r != &u.s.Deriver.Naming.Runner || u.s.ShowsSpace()) })
	})
}

func (u *user) openPath(path string) { u.s.Opener.OpenPath(path) }

func (u *user) file(name, text string) string {
	if err := os.WriteFile(name, []byte(text), 0o600); err != nil {
		u.t.Fatal(err)
	}
	return name
}

// dialog returns the words of the dialog on top, and its buttons.
func (u *user) dialog() (words string, buttons []*widget.Button) {
	if top := u.Canvas().Overlays().Top(); top != nil {
		for _, o := range test.LaidOutObjects(top) {
			switch o := o.(type) {
			case *widget.Label:
				words += o.Text + "\n"
			case *widget.Button:
				buttons = append(buttons, o)
			}
		}
	}
	return words, buttons
}

// press waits for a dialog that says something, and presses the button that starts with a text.
func (u *user) press(says, button string) {
	u.t.Helper()
	words, buttons := u.dialog()
	i := slices.IndexFunc(buttons, func(b *widget.Button) bool { return strings.HasPrefix(b.Text, button) })
	if !strings.Contains(words, says) || i < 0 {
		u.t.Fatalf("no dialog says %q with the button %q: %s", says, button, words)
	}
	test.Tap(buttons[i])
	u.wait()
}

func (u *user) saveAs(name string) {
	u.t.Helper()
	test.Type(u.Canvas().Focused(), name)
	u.press("", "Save")
}

func (u *user) expect(name, headline string) {
	u.t.Helper()
	u.wait()
	if u.s.Result == nil || u.s.Result.Doc.Name != name || !strings.Contains(u.panels.Headline.Label.Text, headline) {
		u.t.Fatalf("the window shows %q and %q, want %q and %q", u.Title(), u.panels.Headline.Label.Text, name, headline)
	}
}

func example(shape string) gallery.Example {
	examples := gallery.Examples()
	return examples[slices.IndexFunc(examples, func(e gallery.Example) bool { return e.Shape == shape })]
}

const square = "x,y\n0,0\n1,0\n1,1\n0,1\n"

func TestTheViewsShareOneSelectionAndOneScale(t *testing.T) {
	u := newUser(t, compute.Settings{})
	u.s.Opener.OpenExample(example("klein"))
	u.expect("Klein bottle", "Torsion: ℤ/2 in H₁")
	s, p := u.s, u.panels
	p.Figure.Plot.OnSelect(plotting.Selection{IsCell: true, Birth: 0.7, Death: 1.5})
	if !strings.Contains(p.Notes.Text.Text, "is ℤ ⊕ ℤ/2") {
		t.Errorf("the cell is explained as %q", p.Notes.Text.Text)
	}
	p.Scale.Slider.OnChanged(0.1)
	p.Figure.Table.OnSelect(plotting.Selection{IsBar: true, Bar: s.Sheet.Sorted(plotting.Order{})[1]})
	u.wait()
	cloud, _ := s.Cloud()
	if c := cloud.Cycle; c == nil || c.Field.String() != "𝔽₂" || cloud.Skeleton.Scale != c.Bar.Birth {
		t.Fatalf("the data view has the cycle %v at %v", c, cloud.Skeleton.Scale)
	}
	p.Scale.Slider.OnChanged(1.2)
	u.typedKey(&fyne.KeyEvent{Name: fyne.KeyRight})
	u.wait()
	if s.View.Scale != cloud.Cycle.Bar.Death {
		t.Errorf("the next change is at %v, not at the death of the torsion", s.View.Scale)
	}
	p.Scale.Slider.OnChanged(1.2)
	u.wait()
	rows := p.Scale.Rows
	if got := strings.Join(slices.Concat(rows[1:]...), "|"); got != "ℤ|ℤ|ℤ ⊕ ℤ/2|0|every field but 𝔽₂|1|1|0|𝔽₂|1|2|1" {
		t.Errorf("the readout is %s", got)
	}
	onScreen := func(part panels.Panel) bool { return slices.Contains(test.LaidOutObjects(u.Content()), part.Content()) }
	u.typedKey(&fyne.KeyEvent{Name: fyne.KeyF5})
	u.typedKey(&fyne.KeyEvent{Name: fyne.KeyUp})
	u.wait()
	if !u.FullScreen() || s.Sheet.Degree() != 2 || s.Cycle.Found != nil || onScreen(p.Cloud) {
		t.Errorf("presenting shows degree %d, or keeps the cycle or the panels", s.Sheet.Degree())
	}
	u.typedKey(&fyne.KeyEvent{Name: fyne.KeyEscape})
	if u.FullScreen() || !onScreen(p.Cloud) {
		t.Error("Esc does not bring the panels back")
	}
}

func TestASavedAnalysisComesBackWithItsView(t *testing.T) {
	u := newUser(t, compute.Settings{})
	u.s.Opener.OpenExample(example("rp2"))
	u.expect("Projective plane", "ℤ/2")
	u.panels.Tabs.Views.SetSelectedIndex(1)
	u.panels.Filter.Filter.OnNoise(0.125)
	u.panels.Scale.Slider.OnChanged(0.6)
	u.panels.Filter.Filter.OnField(1, false)
	u.wait()
	u.s.Exporter.SaveDocument("json")
	u.saveAs("plane")
	u.openPath(u.file("square.csv", square))
	u.expect("square.csv", "the same")
	u.openPath("plane.json")
	u.expect("Projective plane", "ℤ/2")
	if o := u.s.View; o.View != display.Named("barcode") || o.Noise[1] != 0.125 || len(o.Hidden) != 1 || o.Scale != 0.6 || len(u.Preferences.Recent()) != 2 {
		t.Errorf("the view is %+v, and the recent files %v", o, u.Preferences.Recent())
	}
	tools.CompareWithPrevious(u.s)
	u.wait()
	if u.Page == u.s.Page || u.Canvas().Overlays().Top() != nil {
		t.Error("the comparison is not shown")
	}
}

func TestFailuresAndCancelsLeaveTheLastResult(t *testing.T) {
	u := newUser(t, compute.Settings{})
	u.openPath(u.file("square.csv", square))
	u.expect("square.csv", "the same")
	u.openPath("missing.csv")
	u.wait()
	u.press("no such file", "OK")
	u.openPath(u.file("typo.csv", "0,0\n1,1\n1,o\n2,2\n"))
	u.until(func() bool { words, _ := u.dialog(); return strings.Contains(words, "line 3") })
	u.press("Reading typo.csv", "Cancel")
	slow := example("sphere")
	slow.Parameters.Points = 550
	u.s.Opener.OpenExample(slow)
	u.until(func() bool { return u.s.Input.Example != nil })
	u.Status.OnCancel()
	u.expect("square.csv", "the same")
	u.s.Opener.OpenExample(slow)
	u.until(func() bool { return u.s.Input.Example != nil })
	u.App.Clipboard().SetContent("1\t2\n3\t5\n")
	u.s.Opener.Paste()
	u.expect("Pasted data", "the same")
}

func TestFilesAreNotLost(t *testing.T) {
	u := newUser(t, compute.Settings{})
	u.openPath(u.file("square.csv", square))
	u.expect("square.csv", "the same")
	u.s.Exporter.SaveDocument("csv")
	u.saveAs("square")
	u.press("input file", "OK")
	u.press("Export the bars", "Cancel")
	u.file("figure.svg", "old")
	for _, answer := range []string{"Cancel", "Replace"} {
		u.Export()
		u.saveAs("figure.svg")
		u.press("there already", answer)
		if text, _ := os.ReadFile("figure.svg"); (string(text) == "old") != (answer == "Cancel") {
			t.Errorf("after %s the file holds %.40q", answer, text)
		}
	}
	if text, _ := os.ReadFile("square.csv"); string(text) != square {
		t.Errorf("the input holds %q", text)
	}
}

func TestSketching(t *testing.T) {
	u := newUser(t, compute.Settings{})
	u.s.Sketcher.OpenSketch()
	pad := u.panels.Sketch.Pad
	loops := func() int {
		u.wait()
		return len(u.s.Result.Doc.Analysis.Diagram.Bars(1))
	}
	for _, p := range [][2]float64{{0, 0}, {2, 0}, {2, 2}, {0, 2}} {
		pad.OnAdd(p[0], p[1])
	}
	counts := []int{loops()}
	for _, edit := range []func(){
		func() { pad.OnMove(3, 0.5, 1, true); pad.OnMove(3, 1, 0.5, false) }, u.s.Adjuster.Undo, func() { pad.OnDelete(0) }, u.s.Adjuster.Undo, u.s.Adjuster.Redo,
	} {
		edit()
		counts = append(counts, loops())
	}
	if !slices.Equal(counts, []int{1, 0, 1, 0, 1, 0}) {
		t.Errorf("the numbers of loops are %v", counts)
	}
	u.s.Opener.OpenExample(example("circle"))
	u.press("Discard the sketch?", "Save")
	u.saveAs("ring")
	u.expect("Sketch", "the same")
	u.s.Opener.OpenExample(example("circle"))
	u.expect("Circle", "the same")
}

func TestAPanicLosesNeitherTheWindowNorTheSketch(t *testing.T) {
	log.SetOutput(io.Discard)
	defer log.SetOutput(os.Stderr)
	u := newUser(t, compute.Settings{})
	u.s.Sketcher.OpenSketch()
	u.panels.Sketch.Pad.OnAdd(1, 2)
	u.wait()
	for _, fault := range []func(){
		func() { u.s.Update(func() { panic("in a change") }) },
		func() { test.Tap(u.Tool("", nil, func() { panic("in a button") })) },
		u.item("", "", 0, func() { panic("in a menu") }).Action,
		func() {
			u.Task.Start(func(context.Context, progress.Func) (func(), error) { return func() { panic("in a finish") }, nil })
		},
		func() { u.Task.Start(func(context.Context, progress.Func) (func(), error) { panic("in a job") }) },
	} {
		fault()
		u.wait()
		u.press("internal error", "OK")
	}
	u.LastFault = ""
	u.panels.Sketch.Pad.OnAdd(3, 4)
	u.expect("Sketch", "")

	// A process that is killed leaves its preferences to the next.
	u.restart()
	u.s.Sketcher.OpenSketch()
	u.wait()
	if got := u.s.Result.Doc.Analysis.Data.Points.Coords; !slices.Equal(got, []float64{1, 2, 3, 4}) {
		t.Errorf("the sketch comes back as %v", got)
	}
}
