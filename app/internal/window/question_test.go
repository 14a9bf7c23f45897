package window

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2"

	"torsionscope/app/internal/window/state"
	"torsionscope/compute"
	"torsionscope/compute/advice"
	"torsionscope/compute/dataset"
	"torsionscope/compute/shape"
	"torsionscope/views"
)

// The six-vertex projective plane, as bare lines.
const bareFacets = "1 2 3\n1 3 4\n1 4 5\n1 5 6\n1 2 6\n2 3 5\n3 4 6\n2 4 5\n3 5 6\n2 4 6\n"

func (u *user) cards() []*views.Card {
	if u.Canvas().Overlays().Top() == nil {
		return nil
	}
	return widgets[*views.Card](u)
}

// scan returns a .ctf file with so many points of each phase. The first is cubic, and the second hexagonal.
func scan(t *testing.T, sizes ...int) string {
	text := "Channel Text File\nPhases\t2\n3;3;3\t90;90;90\tIron\t11\t229\n3;3;5\t90;90;120\tZinc\t9\t194\nPhase\tX\tY\tBands\tError\tEuler1\tEuler2\tEuler3\tMAD\tBC\tBS\n"
	for phase, size := range sizes {
		for i, angles := range eulerAngles(t, size) {
			text += fmt.Sprintf("%d\t%d\t%d\t8\t0\t%v\t%v\t%v\t0.5\t100\t100\n", phase+1, i, phase, angles[0], angles[1], angles[2])
		}
	}
	return text + "0\t0\t9\t0\t3\t0\t0\t0\t0\t0\t0\n"
}

func eulerAngles(t *testing.T, count int) (angles [][]float64) {
	grains, err := shape.Generate(t.Context(), "orientations:432", shape.Parameters{Points: count, Seed: 1}, nil)
	if err != nil {
		t.Fatal(err)
	}
	for v := range count {
		angles = append(angles, grains.Points.At(v))
	}
	return angles
}

func TestAFileInDoubtIsAskedAboutOnce(t *testing.T) {
	u := newUser(t, compute.Settings{})
	u.openPath(u.file("plane.txt", bareFacets))
	u.wait()
	if len(u.cards()) < 2 || u.s.Result != nil {
		t.Fatalf("there are %d cards, or a headline comes before them", len(u.cards()))
	}
	u.key(fyne.KeyReturn)
	u.expect("plane.txt", "Torsion: ℤ/2 in H₁")

	u.openPath(u.file("square.csv", square))
	u.expect("square.csv", "No torsion") // a clean file never asks
	u.openPath("plane.txt")
	u.expect("plane.txt", "Torsion: ℤ/2 in H₁")

	u.click("Data")
	u.click("Read the file as")
	u.key(fyne.KeyRight, fyne.KeyReturn)
	u.expect("plane.txt", "No torsion")
	u.openPath("plane.txt")
	u.wait()
	if u.cards() != nil || !u.s.Input.Data.Has(dataset.Coordinates) {
		t.Errorf("after the second answer it opens as %v", u.s.Input.Data)
	}

	u.openPath(u.file("plane.txt", "0.5 0.1\n0.2 0.7\n0.9 0.4\n"))
	u.wait()
	if u.cards() != nil || u.s.Input.InDoubt() != nil || u.s.Input.Data.Len() != 3 {
		t.Errorf("another file of that name opens as %v", u.s.Input.Data)
	}
}

func TestAQuestionThatIsCancelledChangesNothing(t *testing.T) {
	u := newUser(t, compute.Settings{})
	u.openPath(u.file("square.csv", square))
	u.wait()
	u.App.Clipboard().SetContent(bareFacets)
	u.s.Opener.Paste()
	u.wait()
	asked := u.cards() != nil
	u.key(fyne.KeyEscape)
	u.expect("square.csv", "No torsion")
	u.s.Opener.Paste()
	u.wait()
	u.key(fyne.KeyReturn)
	u.expect("Pasted data", "ℤ/2")
	if !asked {
		t.Error("a paste is not asked about")
	}
}

func TestAScanOpensOnItsLargestPhase(t *testing.T) {
	u := newUser(t, compute.Settings{})
	u.openPath(u.file("two.ctf", scan(t, 400, 50)))
	u.expect("two.ctf", "Torsion: ℤ/2 in H₁")
	analysed := func() string {
		a := u.s.Result.Doc.Analysis
		return fmt.Sprint(state.Count(a, a.Kept), " ", a.Settings.Metric, " ", a.Settings.Symmetry)
	}
	if got := analysed(); got != "400 orientation 432" {
		t.Errorf("it opens on %s", got)
	}
	u.click("Take phase 2")
	if got := analysed(); got != "50 orientation 622" {
		t.Errorf("the other phase is %s", got)
	}
	u.s.Adjuster.Mend(advice.Use("", "rows", ""))
	u.wait()
	if got := u.panels.Headline.Caution; !got.Visible() || !strings.Contains(got.Text, "phases are mixed") {
		t.Errorf("with both phases it says %q", got.Text)
	}
}

func TestATableOfEulerAnglesIsAskedForItsSymmetry(t *testing.T) {
	u := newUser(t, compute.Settings{})
	table := "X,Phase,Euler1,Euler2,Euler3,Fit\n"
	for i, angles := range slices.Repeat(eulerAngles(t, 400), 3)[:900] { // each grain twice, and then another phase
		table += fmt.Sprintf("%v,%d,%v,%v,%v,%v\n", 0.5*float64(i%30), 1+i/800, angles[0], angles[1], angles[2], float64(i%37)/37)
	}
	u.openPath(u.file("scan.csv", table))
	u.wait()
	u.key(fyne.KeyReturn)
	u.press("Which symmetry?", "432")
	u.click("Data")
	u.suggestion("automatic", "400")
	u.expect("scan.csv", "ℤ/2 in H₁")
	if got := u.s.Result.Headline; !strings.Contains(got, "proved for all 800 points") || u.s.Input.Settings.Angles != "degrees" {
		t.Errorf("the headline is %q, under %+v", got, u.s.Input.Settings)
	}
	if got := u.s.Counts(); got["rows"] != 800 || got["densest"] != 800 || got["subsample"] != 400 {
		t.Errorf("the counts are %v", got)
	}
	u.choose("euclidean")
	if s := u.s.Result.Doc.Analysis.Settings; s.Metric != dataset.Euclidean || s.Symmetry != "" || u.s.Problem.Text != "" {
		t.Errorf("going back leaves %+v and says %q", s, u.s.Problem)
	}
	u.openPath("scan.csv")
	u.wait()
	if u.cards() != nil || u.s.Input.Settings.Metric != dataset.Euclidean {
		t.Errorf("it opens again under %+v", u.s.Input.Settings)
	}
	u.click("Default settings")
	if u.cards() != nil || u.s.Input.Settings.Symmetry != "432" {
		t.Errorf("its defaults are %+v", u.s.Input.Settings)
	}
}
