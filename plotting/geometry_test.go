package plotting

import (
	"bytes"
	"fmt"
	"image"
	"image/color"
	"image/png"
	"math/big"
	"math/rand/v2"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/plot/vg"

	"torsionscope/compute/diagram"
	"torsionscope/compute/field"
)

var journalWidths = []float64{85, 180}

// randomScene has some bars, of which a few depend on the field, have twins, or never die.
func randomScene(random *rand.Rand, count int) Scene {
	var bars []diagram.Bar
	for birth := 0.0; len(bars) < count; birth += random.Float64() * random.Float64() * random.Float64() {
		bar := diagram.Bar{Birth: birth, Death: birth + 0.1 + 4*random.Float64()}
		if random.IntN(3) == 0 {
			bar.Fields = field.Only(big.NewInt([]int64{2, 3, 5, 7}[random.IntN(4)]))
		}
		if random.IntN(8) == 0 {
			bar.Death = inf
		}
		bars = append(bars, slices.Repeat([]diagram.Bar{bar}, 1+random.IntN(4)/3)...)
	}
	return Scene{Sheet: NewSheet(sceneOfBars(inf, bars...).Sheet.analysis, 0, random.Float64(), nil)}
}

func fillOf(c color.RGBA) string { return fmt.Sprintf("fill:#%02X%02X%02X", c.R, c.G, c.B) }

// checkWords tests that the words of a figure are on its page, apart, and crossed by no leader. It counts the leaders.
func checkWords(t *testing.T, f Figure, mm float64) (leaders int) {
	t.Helper()
	page := journalPage(f, mm)
	d := drawingOf(t, f, page)
	if warnings := page.Warnings(f); warnings != nil {
		t.Errorf("%T at %v mm: %v", f, mm, warnings)
	}
	for i, line := range d.lines {
		if slices.ContainsFunc(line.corners, func(p vg.Point) bool { return !within(vg.Rectangle{Max: page.size()}, p) }) {
			t.Errorf("%T at %v mm: %q leaves the page", f, mm, line.words)
		}
		for _, other := range d.lines[:i] {
			if meet(line.corners, other.corners, 0.5) {
				t.Errorf("%T at %v mm: %q runs into %q", f, mm, line.words, other.words)
			}
		}
	}
	for _, path := range d.paths {
		if !strings.Contains(path.Style, fmt.Sprint("stroke:#1C2330;stroke-width:", leaderWidth)) {
			continue
		}
		leaders++
		for _, line := range d.lines {
			if meet(line.corners, path.points(), 0.5) {
				t.Errorf("%T at %v mm: a leader crosses %q", f, mm, line.words)
			}
		}
	}
	return leaders
}

func TestEveryFigureFitsAJournal(t *testing.T) {
	both := kleinTogether(t)
	heat := HeatMap{Title: "Distances", Names: []string{"a", strings.Repeat("long name ", 9), "c"}, Distances: [][]float64{{0, 1, 2e-7}, {1, 0, inf}, {2e-7, inf, 0}}}
	for _, f := range slices.Concat(everyFigure(t), panels(both), []Figure{Groups{Sheet: both.Sheet, Scale: 1}, heat, cutCloud(t, "klein", 400, 1)}) {
		for _, mm := range journalWidths {
			checkWords(t, f, mm)
		}
	}
}

func TestAStripKeepsItsNameOffACount(t *testing.T) {
	f := Diagram(sceneOfBars(inf, slices.Repeat([]diagram.Bar{{Death: inf}}, 1234)...))
	for mm := 55.0; mm < 90; mm += 5 {
		checkWords(t, f, mm)
	}
}

func TestLabelsAndLeadersKeepApart(t *testing.T) {
	random, leaders := rand.New(rand.NewPCG(1, 2)), 0
	for trial := range 60 {
		leaders += checkWords(t, Diagram(randomScene(random, 2+trial/4)), journalWidths[trial%2])
	}
	if leaders < 60 {
		t.Errorf("only %d leaders were drawn", leaders)
	}
}

func TestAGroupIsTrueWhereverItIsWritten(t *testing.T) {
	random, two, checked := rand.New(rand.NewPCG(7, 8)), big.NewInt(2), 0
	for trial := range 40 {
		s := randomScene(random, 2+trial/4)
		if death := 5 + 4*random.Float64(); trial%2 == 0 { // a sliver of ℤ/2 beside 0
			bars := []diagram.Bar{{Death: death, Fields: field.AllBut(two)}, {Death: death + 0.03, Fields: field.Only(two)}, {Birth: 9, Death: 10}}
			s = Scene{Sheet: NewSheet(sceneOfBars(inf, bars...).Sheet.analysis, 0, 0, nil)}
		}
		page := journalPage(Diagram(s), journalWidths[trial/2%2])
		frame := page.trial().paint(Diagram(s))
		for _, line := range drawingOf(t, Diagram(s), page).lines {
			if line.size == 12 || !within(frame.area, line.corners[0]) || line.words != "0" && !strings.HasPrefix(line.words, "ℤ") {
				continue // it has a leader, or is no group
			}
			checked++
			for part := vg.Length(0); part <= 1; part += 0.02 {
				for corner := range 2 {
					b, d := frame.value(line.corners[corner].Add(line.corners[corner+2].Sub(line.corners[corner]).Scale(part)))
					if g, _ := s.Sheet.diagram.Group(0, b, d); g.Symbol() != line.words {
						t.Fatalf("trial %d: %q stands on (%v, %v), where the group is %s", trial, line.words, b, d, g.Symbol())
					}
				}
			}
		}
	}
	if checked < 40 {
		t.Errorf("only %d groups were written", checked)
	}
}

func TestAHeadingStandsOverItsOwnBars(t *testing.T) {
	random, colours := rand.New(rand.NewPCG(3, 4)), newPalette(false)
	headingOf := map[string]string{fillOf(colours.ink): "every field", fillOf(colours.noiseColour()): "every field, in the noise band"}
	for _, c := range colours.fields[1:] {
		headingOf[fillOf(c)] = "depends on the field"
	}
	for trial := range 30 {
		s := randomScene(random, 2+trial*trial/3)
		f := Styled{Barcode(s), Style{NoLegend: true}}
		page := journalPage(f, journalWidths[trial%2])
		if trial%3 == 0 {
			page.Height = 2
		}
		d, bars := drawingOf(t, f, page), 0
		for _, path := range d.paths {
			want, isBar := headingOf[path.Style]
			if !isBar {
				continue
			}
			bars++
			over := "" // the headings are written from the top down
			for _, line := range d.lines {
				if meet(line.corners, path.points(), 0.5) {
					t.Fatalf("trial %d: %q lies on a bar", trial, line.words)
				}
				if strings.Contains(line.words, "field") && !strings.Contains(line.words, "·") && line.corners[0].Y > path.points()[0].Y {
					over = line.words
				}
			}
			if over != want {
				t.Fatalf("trial %d: a bar that is %q stands under %q", trial, want, over)
			}
		}
		if bars < s.Sheet.Len() {
			t.Fatalf("trial %d: %d of %d bars were found", trial, bars, s.Sheet.Len())
		}
	}
}

// rendered returns the pixels of a figure, through another program if it is not a PNG.
func rendered(t *testing.T, f Figure, p Page) image.Image {
	file, dpi := exported(t, f, p), fmt.Sprint(p.DPI)
	if command := map[string][]string{"pdf": {"pdftoppm", "-png", "-r", dpi}, "svg": {"rsvg-convert", "-d", dpi, "-p", dpi}}[p.Format]; command != nil {
		if _, err := exec.LookPath(command[0]); err != nil {
			t.Skip(err)
		}
		cmd := exec.Command(command[0], command[1:]...)
		cmd.Stdin = bytes.NewReader(file)
		file, _ = cmd.Output()
	}
	pixels, err := png.Decode(bytes.NewReader(file))
	if err != nil {
		t.Fatal(err)
	}
	return pixels
}

func TestNoFieldHidesAnother(t *testing.T) {
	for _, format := range Formats() {
		t.Run(format, func(t *testing.T) {
			random := rand.New(rand.NewPCG(5, 6))
			for trial := range 9 {
				// The marks lie at one place, or nearly. In every third trial a crowd lies elsewhere.
				var bars []diagram.Bar
				for i := range (many + 1) * (trial % 3 / 2) {
					bars = append(bars, diagram.Bar{Birth: float64(i) / 1000, Death: 1})
				}
				spread := 0.03 * float64(trial/3)
				for _, prime := range []int64{2, 3, 5, 7, 11, 13}[:2+trial*3%5] {
					bars = append(bars, diagram.Bar{Birth: 1 + spread*random.Float64(), Death: 3 + spread*random.Float64(), Fields: field.Only(big.NewInt(prime))})
				}
				slices.SortStableFunc(bars, func(a, b diagram.Bar) int { return int(1e6 * (a.Birth - b.Birth)) })
				s := sceneOfBars(inf, bars...)
				f := Styled{Diagram(s), Style{NoLegend: true}}
				page := Page{Format: format, Width: 85 / 25.4, Height: 3, DPI: 216}
				pixels, area := rendered(t, f, page), map[color.RGBA]float64{}
				for i := range pixels.Bounds().Dx() * pixels.Bounds().Dy() {
					c := pixels.(image.RGBA64Image).RGBA64At(i%pixels.Bounds().Dx(), i/pixels.Bounds().Dx())
					if c.B != 0xffff { // the background
						area[color.RGBA{uint8(c.R), uint8(c.G), uint8(c.B), 255}] += 1.0 / 9
					}
				}
				for _, m := range s.Sheet.marks {
					if shown := area[newPalette(false).fields[m.kind]]; shown < 8 {
						t.Errorf("trial %d: %.1f square points show of the mark of %s", trial, shown, s.Sheet.kinds[m.kind])
					}
				}
			}
		})
	}
}

func TestATableIsGivenTheHeightThatItFills(t *testing.T) {
	s := sceneOf(analysed(t, "seven-points", inf), 1)
	for _, f := range []Figure{Table{Scene: s}, Groups{Sheet: s.Sheet, Scale: 1}} {
		page, tall := journalPage(f, 180), Page{Width: 180 / 25.4, Height: 7}
		if page.Height > 3.5 || !slices.Equal(wordsOn(f, page), wordsOn(f, tall)) {
			t.Errorf("%T reads %q on a page %v inches high", f, wordsOn(f, page), page.Height)
		}
	}
}
