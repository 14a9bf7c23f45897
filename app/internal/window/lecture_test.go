package window

import (
	"fmt"
	"math"
	"math/cmplx"
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"

	"torsionscope/app/internal/lecture"
	"torsionscope/compute"
	"torsionscope/compute/diagram"
	"torsionscope/compute/field"
)

// betti writes the Betti numbers at the present scale over the field of that name.
func (u *user) betti(name string) string {
	f, _ := field.Parse(name)
	var numbers []int
	for k := range u.s.Diagram().Degrees {
		numbers = append(numbers, u.s.Diagram().Betti(k, f, u.s.View.Scale, u.s.View.Scale))
	}
	return fmt.Sprint(numbers)
}

// lit describes the bars that the generator lights, and whether each is alive at the present scale.
func (u *user) lit() string {
	var bars []string
	for k := range u.s.Diagram().Degrees {
		for _, i := range u.s.Scene(u.s.View.View).Lit.Bars[k] {
			bar := u.s.Diagram().Bars(k)[i]
			bars = append(bars, fmt.Sprint(diagram.Homology(k), " ", bar.Fields, " ", bar.Counts(u.s.View.Scale, u.s.View.Scale)))
		}
	}
	return strings.Join(bars, "; ")
}

// gluing says of each seam of the cut whether its sides run the same way round, which is a twist, or "solid".
func (u *user) gluing() (seams []string) {
	d, err := u.s.Result.Cycles.CutOpen(u.t.Context(), u.s.View.Scale, nil)
	if cloud, _ := u.s.Cloud(); err != nil || cloud.CutOpen == nil {
		u.t.Fatalf("nothing is cut open: %v", err)
	}
	for _, seam := range d.Seams {
		if !d.Planar {
			seams = append(seams, "solid")
			continue
		}
		turn := func(side int) float64 { p := seam.Sides[side]; return p[0][0]*p[1][1] - p[0][1]*p[1][0] }
		seams = append(seams, map[bool]string{true: "twisted", false: "straight"}[turn(0)*turn(1) > 0])
	}
	return seams
}

func TestEachStepOfTheLectureShowsWhatItSays(t *testing.T) {
	if testing.Short() {
		t.Skip("the race detector makes it slow")
	}
	u := newUser(t, compute.Settings{})
	s := u.s
	facts := func(values ...fmt.Stringer) string { return fmt.Sprint(values) }
	swept := func() string {
		cloud, _ := s.Cloud()
		return fmt.Sprint(u.gluing(), " order ", cloud.Generator.Order, " swept ", cloud.Sweep)
	}
	prominent := func(k int) int {
		return len(slices.DeleteFunc(slices.Clone(s.Diagram().Bars(k)), func(b diagram.Bar) bool { return b.Death-b.Birth < s.View.Noise[k] }))
	}
	at := func(t float64) diagram.Group { g, _ := s.Diagram().Group(1, t, t); return g }
	table := func() string { return s.Group(1).String() + u.betti("2") + u.betti("3") }
	torsion := func() string { return fmt.Sprint(s.View.Scale, s.Group(1).Torsion) }
	named := func() string {
		c := s.Component()
		return fmt.Sprint(c.Name(), " ", c.Homology, " ", c.Group.Order, s.Evidence.Selection.IsEntry)
	}
	claims := map[string]struct {
		shown func() string
		want  string
	}{
		"Points, and balls that grow": {func() string {
			cloud, _ := s.Cloud()
			return fmt.Sprint(cloud.Balls, facts(at(0), s.Group(0), s.Group(1)))
		}, "true[0 Z Z]"},
		"A loop is a mark": {func() string {
			bar := s.Cycle.Found.Bar
			return fmt.Sprint(prominent(1), bar.Death > 3*bar.Birth, facts(at(bar.Death)))
		}, "1 true[0]"},
		"A cell is a group": {func() string {
			cell, _ := s.Diagram().Group(1, s.View.Selection.Birth, s.View.Selection.Death)
			return cell.String()
		}, "Z"},
		"The torus": {func() string {
			return fmt.Sprint(prominent(1), prominent(2), s.View.Chosen(), s.Diagram().Exceptional(), s.Group(1))
		}, "2 1 [1 2] [] Z^2"},
		"The torus, cut open":   {func() string { return fmt.Sprint(u.gluing(), s.Picture.Cloud.Colouring != nil) }, "[straight straight] true"},
		"The field matters":     {func() string { return u.betti("2") + u.betti("Q") + u.betti("3") + s.Group(1).String() }, "[1 1 1][1 0 0][1 0 0]Z/2"},
		"Twice the loop bounds": {swept, "[twisted] order 2 swept 1"},
		"One ℤ/2, three marks":  {u.lit, "H₁ 𝔽₂ only true; H₁ every field but 𝔽₂ false; H₂ 𝔽₂ only true"},
		"The Klein bottle": {func() string {
			cell, _ := s.Diagram().Group(1, s.View.Selection.Birth, s.View.Selection.Death)
			return u.betti("2") + cell.String()
		}, "[1 2 1]Z + Z/2"},
		"One reversed arrow":   {func() string { return fmt.Sprint(u.gluing()) }, "[twisted straight]"},
		"No one field is safe": {func() string { return u.betti("3") + u.betti("2") + u.betti("Q") + s.Group(1).String() }, "[1 1 1 1][1 0 0 1][1 0 0 1]Z/3"},
		"A lens space, cut open": {func() string {
			d, _ := s.Result.Cycles.CutOpen(t.Context(), s.View.Scale, nil)
			var twist complex128 // about the short axis
			for _, c := range d.Seams[0].Crossings {
				twist += complex(c.At[0][0], c.At[0][1]) * complex(c.At[1][0], -c.At[1][1])
			}
			return fmt.Sprintf("%v %v 1/%.0f", u.gluing(), s.Picture.Solid, 2*math.Pi/math.Abs(cmplx.Phase(twist)))
		}, "[solid] true 1/4"},
		"A quarter turn gives ℤ/4":      {table, "Z/4[1 1 1 1][1 0 0 1]"},
		"No field sees an exponent":     {table, "Z/2[1 1 1 1][1 0 0 1]"},
		"Random triangles":              {torsion, "1571 []"},
		"Gone again":                    {torsion, "1575 []"},
		"Is it a torus?":                {named, "S¹ ∨ S¹ ∨ S² [Z Z^2 Z 0] 0 false"},
		"A product counts crossings":    {named, "torus [Z Z^2 Z 0] 0 true"},
		"Same groups, different spaces": {named, "Poincaré sphere [Z 0 0 Z] 120 false"},
		"Other bars, and no torsion": {func() (text string) {
			for _, bar := range s.Diagram().Bars(1) {
				text += fmt.Sprintf("%v to %v, %v; ", bar.Birth, bar.Death, bar.Fields)
			}
			return text + fmt.Sprint(s.View.Scale, len(s.Diagram().Spells(1))+len(s.Diagram().Spells(2)))
		}, "2 to 4, every field but 𝔽₂; 2 to 3, 𝔽₂ only; 3 to 4, 𝔽₂ only; 3 0"},
		"The burst of torsion": {func() string {
			spells := s.Diagram().Spells(1)
			return fmt.Sprint(s.Shown.Data.Len(), len(spells), spells[0].To-spells[0].From, len(s.Group(1).Torsion[0].String()))
		}, "60 1 3 15"},
	}
	u.startBuiltInLecture()
	u.wait()
	for i, step := range s.Lesson.Steps {
		claim, checked := claims[step.Title]
		if words, _ := u.dialog(); !checked || words != "" || s.Lesson.Index != i {
			t.Fatalf("step %d, %q, has no check or was not reached: %s", i+1, step.Title, words)
		}
		if got := claim.shown(); got != claim.want || u.panels.Notes.Text.Text != step.Say {
			t.Errorf("step %d, %q, shows %q, want %q. It says %q", i+1, step.Title, got, claim.want, u.panels.Notes.Text.Text)
		}
		u.key(fyne.KeyPageDown)
	}
	test.Tap(u.panels.Lecture.Back)
	u.wait()
	u.key(fyne.KeyEscape)
	u.key(fyne.KeyF5)
	if s.Result.Doc.Name != "Torus" || !s.Lecturing() {
		t.Errorf("after Back, Esc and F5 the lecture is over, or at %q", s.Result.Doc.Name)
	}
}

func TestALecturerWritesTheirOwn(t *testing.T) {
	u := newUser(t, compute.Settings{})
	u.file("square.csv", square)
	u.startLecture(lecture.Open(u.file("mine.toml", `
[[step]]
file = "square.csv"
degrees = [1]
scale = 1.2
summand = "Z"
say = "A loop."
[[step]]
degrees = [1]
scale = 1.2
summand = "Z/2"
say = "Not there."
[[step]]
example = "torus"
say = "Passed over."
[[step]]
example = "circle"
say = "Last."`)))
	u.wait()
	if u.s.Generator.Found == nil || math.Abs(u.s.Generator.Found.LastsUntil-math.Sqrt2) > 1e-9 || u.s.Words() != "A loop." {
		t.Fatalf("the first step shows %v and says %q", u.s.Generator, u.s.Words())
	}
	u.key(fyne.KeyPageDown)
	u.press("step 2: at the scale 1.2, H₁ is ℤ, which has no summand Z/2", "OK")
	u.typedKey(&fyne.KeyEvent{Name: fyne.KeyPageDown})
	u.key(fyne.KeyPageDown)
	if u.s.Result.Doc.Name != "Circle" || u.s.Words() != "Last." {
		t.Errorf("two quick presses lead to %q and %q", u.s.Result.Doc.Name, u.s.Words())
	}
}
