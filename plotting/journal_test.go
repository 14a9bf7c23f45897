package plotting

import (
	"math"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/plot/font"

	"torsionscope/plotting/internal/surface"
)

// kleinTogether is H₁ and H₂ of the Klein bottle.
func kleinTogether(t *testing.T) Scene {
	a := analysed(t, "klein", inf)
	s := sceneOf(a, 1)
	s.Sheets = Together(s.Sheet, sceneOf(a, 2).Sheet)
	return s
}

// wordsOn returns the lines of a figure as it is exported.
func wordsOn(f Figure, p Page) []string {
	trial := p.trial()
	trial.paint(f)
	return trial.Texts
}

func TestDegreesShareALegendAndAnswerEachForItself(t *testing.T) {
	s := kleinTogether(t)
	for _, f := range []Figure{Diagram(s), Barcode(s), Multiples(s)} {
		if legends := strings.Count(strings.Join(texts(f), "\n"), "𝔽₂ only"); legends != 1 {
			t.Errorf("%T has %d legends", f, legends)
		}
		_, frame := Render(f, 900, 600, 1, false)
		found := map[int]bool{}
		for i := range 150 * 100 {
			hit := frame.Hit(Position{float64(i%150) / 150, float64(i/150) / 100})
			if chosen := hit.Selection; chosen.IsBar {
				bar := s.Sheets.list[chosen.Degree-1].Bar(chosen.Bar)
				if !strings.Contains(hit.Text, deathText(bar, inf)) {
					t.Fatalf("%T says %q of the bar %v", f, hit.Text, bar)
				}
				found[chosen.Degree] = found[chosen.Degree] || bar.Fields.Finite()
			}
		}
		if !found[1] || !found[2] {
			t.Errorf("in %T the bars over 𝔽₂ alone can be hit in the degrees %v", f, found)
		}
	}
}

func TestZoomKeepsThePointInEveryPanel(t *testing.T) {
	_, frame := Render(Diagram(kleinTogether(t)), 1000, 500, 1, false)
	for _, at := range []Position{{0.25, 0.4}, {0.8, 0.4}} {
		x, y := frame.Value(at)
		x2, y2 := frame.With(frame.Zoomed(at, 3)).Value(at)
		if x < 0 || x > frame.view.XMax || math.Hypot(x-x2, y-y2) > 1e-9 {
			t.Errorf("at %v, (%v, %v) became (%v, %v)", at, x, y, x2, y2)
		}
	}
}

func TestLitBarsGlowAsSelectedOnesDo(t *testing.T) {
	plain := kleinTogether(t)
	lit, selected, longest := plain, plain, plain.Sheets.list[1].Sorted(Order{})[0]
	lit.Lit, selected.Selection = &Lit{map[int][]int{2: {longest}}}, Selection{IsBar: true, Bar: longest, Degree: 2}
	for i := range 2 {
		pixels := func(s Scene) string {
			image, _ := Render(panels(s)[i], 600, 400, 1, false)
			return string(image.Pix)
		}
		if pixels(lit) != pixels(selected) || pixels(lit) == pixels(plain) {
			t.Errorf("%T does not light the bar", panels(lit)[i])
		}
	}
}

func TestANarrowPageLosesNoWords(t *testing.T) {
	s := kleinTogether(t)
	s.Title = "Persistent homology of the Klein bottle, sampled at four hundred points"
	alone := s
	alone.Sheets = nil
	for _, c := range []struct {
		scene         Scene
		width, height float64
		bands         int
	}{{alone, 3.3, 3.3, 1}, {alone, 2.5, 3.3, 1}, {s, 3.3, HeightFor(Diagram(s), 3.3), 2}, {s, 3.3, 3.3, 2}} {
		words := strings.Join(wordsOn(Diagram(c.scene), Page{Width: c.width, Height: c.height}), " ")
		if !strings.Contains(words, s.Title) || strings.Count(words, " < ") != c.bands {
			t.Errorf("%v by %v inches reads %q", c.width, c.height, words)
		}
	}
}

func TestTypeIsAtLeastSevenPoints(t *testing.T) {
	for side := 2.0; side < 12; side += 0.25 {
		if size := surface.Type(1, rgb(0)).Font.Size * font.Length(Page{Width: side, Height: 7}.magnification()); size < 7 {
			t.Errorf("a page of %v inches has type of %v pt", side, size)
		}
	}
}

func TestStyle(t *testing.T) {
	s := kleinTogether(t)
	for words, style := range map[string]Style{"Test": {NoTitle: true}, "no threshold": {NoSubtitle: true}, "but 𝔽₂": {NoLegend: true}} {
		for _, f := range panels(s)[:3] {
			if !strings.Contains(strings.Join(texts(f), " "), words) || strings.Contains(strings.Join(texts(Styled{f, style}), " "), words) {
				t.Errorf("%+v does not take %q from %T", style, words, f)
			}
		}
	}
	limited := Style{Limits: [2]float64{0.25, 1.5}}
	for _, f := range panels(s)[:3] {
		if _, frame := Render(Styled{f, limited}, 600, 600, 1, false); frame.view.XMin != 0.25 || frame.view.XMax != 1.5 {
			t.Errorf("%T shows %v", f, frame.view)
		}
	}
	// Two bars of H₁ die near 1.75, and both of H₂ that depend on the field.
	if words := strings.Join(texts(Styled{Diagram(s), limited}), " "); !strings.Contains(words, "4 bars lie beyond the limits") {
		t.Errorf("the limits hide bars without a word: %s", words)
	}
}

func TestLengthsAndLimitsAreRead(t *testing.T) {
	for text, want := range map[string]float64{"3.3": 3.3, "127mm": 5, " 12,7 CM": 5, "144pt": 2, "4in": 4, "1e1": 10} {
		if got, err := ParseLength(text); err != nil || math.Abs(got-want) > 1e-12 {
			t.Errorf("%q is %v inches, %v", text, got, err)
		}
	}
	for _, text := range []string{"", "mm", "3 furlongs", "nan", "1,2,3"} {
		if _, err := ParseLength(text); err == nil {
			t.Errorf("%q passes for a length", text)
		}
	}
	if got, err := ParseLimits("-1, 2.5"); err != nil || got != [2]float64{-1, 2.5} {
		t.Errorf("the limits are %v, %v", got, err)
	}
	for _, text := range []string{"1", "2,1", "0,0", "0,inf", "a,b", "0,1,2"} {
		if _, err := ParseLimits(text); err == nil {
			t.Errorf("%q passes for limits", text)
		}
	}
}

func TestWarnings(t *testing.T) {
	t.Setenv("XDG_CACHE_HOME", t.TempDir())
	s := kleinTogether(t)
	warns := func(p Page, words string) bool {
		return slices.ContainsFunc(p.Warnings(Diagram(s)), func(w string) bool { return strings.Contains(w, words) })
	}
	if warns(DefaultPage(), "") || !warns(Page{Width: 2, Height: 2}, "too small") {
		t.Error("a page is warned of only if it is too small")
	}
	s.Title = "no character: \U000E0FFF"
	if !warns(DefaultPage(), "no installed font") {
		t.Error("a box is drawn without a warning")
	}
	s.Title = "克莱因瓶"
	if warns(DefaultPage(), "no installed font") {
		t.Skip("this machine has no Chinese font")
	}
	if width := surface.Type(10, rgb(0)).Width(s.Title); math.Abs(float64(width)-40) > 1 {
		t.Errorf("four square characters of 10 pt are %v wide", width)
	}
}
