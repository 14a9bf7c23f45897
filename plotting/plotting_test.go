package plotting

import (
	"bytes"
	"context"
	"fmt"
	"image/png"
	"math"
	"math/big"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"golang.org/x/image/font/sfnt"

	"torsionscope/assets"
	"torsionscope/compute"
	"torsionscope/compute/burst"
	"torsionscope/compute/diagram"
	"torsionscope/compute/distance"
	"torsionscope/compute/field"
	"torsionscope/compute/geometry"
	"torsionscope/compute/shape"
	"torsionscope/plotting/internal/surface"
)

var ctx, inf = context.Background(), math.Inf(1)

func analysed(t testing.TB, name string, threshold float64) *compute.Analysis {
	data, _ := shape.Generate(ctx, name, shape.Parameters{Seed: 1}, nil)
	a, err := compute.Analyse(ctx, data, compute.Settings{Degree: 2, Threshold: threshold}, nil)
	if err != nil {
		t.Fatal(err)
	}
	return a
}

func sceneOf(a *compute.Analysis, k int) Scene {
	return Scene{Sheet: NewSheet(a, k, a.Diagram.Noise(k), nil), Title: "Test"}
}

func sceneOfBars(threshold float64, bars ...diagram.Bar) Scene {
	d := &diagram.Diagram{Threshold: threshold, Degrees: []diagram.Degree{{Bars: bars}}}
	return sceneOf(&compute.Analysis{Diagram: d, Settings: compute.Settings{Threshold: threshold}}, 0)
}

func texts(f Figure) []string {
	s, _ := surface.Raster(700, 600, 72)
	paint(f, s, false)
	return s.Texts
}

func panels(s Scene) []Figure {
	return []Figure{Diagram(s), Barcode(s), Betti(s), Multiples(s), Table{Scene: s}}
}

func everyFigure(t *testing.T) []Figure {
	a := analysed(t, "klein", 1.5)
	embedding, _ := geometry.Embed(ctx, a.Data, nil, nil)
	skeleton, _ := geometry.SkeletonAt(ctx, a, 0.7, nil)
	cycle, errCycle := a.Cycles().Of(ctx, 1, 0, field.Field{}, nil)
	c, errDistance := distance.Compare(ctx, a.Diagram, analysed(t, "torus", inf).Diagram, 1, 2, nil)
	runs, errBurst := burst.Experiment(ctx, burst.Plan{Vertices: []int{8, 40}, Runs: 1, Seed: 1}, nil)
	if errCycle != nil || errDistance != nil || errBurst != nil {
		t.Fatal(errCycle, errDistance, errBurst)
	}
	s := sceneOf(a, 1)
	s.Scale, s.Selection = new(1.0), Selection{IsCell: true, Birth: 0.6, Death: 0.7}
	return append(panels(s), Cloud{Data: a.Data, Embedding: embedding, Skeleton: skeleton, Cycle: &cycle},
		Overlay{Comparison: c}, BurstRanges{Runs: runs}, BurstOrders{Run: runs[0]}, BurstOrders{Run: runs[1]})
}

func TestTheKleinBottleIsLabelled(t *testing.T) {
	written := texts(Diagram(sceneOf(analysed(t, "klein", 1.5), 1)))
	for _, want := range []string{"ℤ ⊕ ℤ/2", "0", "Test: H₁", "over ℚ and every 𝔽ₚ  ·  threshold 1.5", "𝔽₂ only", "every field but 𝔽₂", "cut off at the threshold"} {
		if !slices.Contains(written, want) {
			t.Errorf("%q is not among %q", want, written)
		}
	}
}

func TestOddDiagramsSayWhatTheyHold(t *testing.T) {
	forever, cut := diagram.Bar{Death: inf}, diagram.Bar{Death: inf, CutOff: true}
	var primes []diagram.Bar
	for choice, _ := field.ParseChoice("first:200"); len(primes) < 200; {
		primes = append(primes, diagram.Bar{Birth: float64(len(primes)), Death: 300, Fields: field.Only(choice.Primes()[len(primes)])})
	}
	for want, s := range map[string]Scene{
		"0: no bars in this degree": sceneOfBars(inf),
		"never dies":                sceneOfBars(inf, forever),
		"×3":                        sceneOfBars(0, forever, cut, cut, cut),
		"other sets of fields":      sceneOfBars(inf, primes...),
		"2e+300":                    sceneOfBars(inf, diagram.Bar{Birth: 1e300, Death: 9e300}),
		"2e-300":                    sceneOfBars(inf, diagram.Bar{Birth: 1e-300, Death: 9e-300}),
	} {
		if written := texts(Diagram(s)); !slices.Contains(written, want) || len(written) > 45 {
			t.Errorf("%q is not among, or there are too many of, %q", want, written)
		}
		for _, f := range panels(s) {
			if !slices.Contains(texts(f), "Test: H₀") {
				t.Errorf("%T has no title where %q is expected", f, want)
			}
		}
	}
}

func TestEveryFigureExportsWithGlyphsThatExist(t *testing.T) {
	all := "←→↑↓▾▴∗≤∞…–√"
	for _, f := range everyFigure(t) {
		all += strings.Join(texts(f), "")
		files := map[string]*bytes.Buffer{"png": {}, "svg": {}, "pdf": {}}
		for format, file := range files {
			if err := Export(file, f, Page{Format: format, Width: 5, Height: 4, DPI: 100}); err != nil {
				t.Fatalf("%T as %s: %v", f, format, err)
			}
		}
		resolution := bytes.Contains(files["png"].Bytes(), []byte("pHYs\x00\x00\x0f\x61"))
		if picture, err := png.Decode(files["png"]); err != nil || picture.Bounds().Dx() != 500 || picture.Bounds().Dy() != 400 || !resolution {
			t.Errorf("%T gives a PNG of the wrong size or resolution: %v", f, err)
		}
		if svg := files["svg"].String(); strings.Contains(svg, "<text") || strings.Contains(svg, "NaN") || strings.Contains(files["pdf"].String(), "/BaseFont") {
			t.Errorf("%T needs a font, or has a bad coordinate", f)
		}
	}
	for _, bold := range []bool{false, true} {
		face, err := sfnt.Parse(assets.Font(bold))
		if err != nil {
			t.Fatal(err)
		}
		for _, r := range all {
			if glyph, _ := face.GlyphIndex(nil, r); glyph == 0 {
				t.Errorf("the font lacks %c", r)
			}
		}
	}
}

func TestHitsFollowTheViewport(t *testing.T) {
	a := analysed(t, "klein", inf)
	s := sceneOf(a, 1)
	index := s.Sheet.Sorted(Order{})[1]
	bar := s.Sheet.Bar(index)
	for range 3 {
		_, f := Render(Diagram(s), 1600, 1200, 2, false)
		mark := f.Position(bar.Birth, bar.Death)
		if hit := f.Hit(mark); hit.Selection != (Selection{IsBar: true, Bar: index}) || !strings.HasSuffix(hit.Text, "𝔽₂ only") {
			t.Errorf("the mark gives %+v", hit)
		}
		if hit := f.Hit(Position{mark.X + 0.1, mark.Y + 0.1}); !hit.Selection.IsCell || !strings.HasPrefix(hit.Text, "ℤ ⊕ ℤ/2\n") {
			t.Errorf("the cell gives %+v", hit)
		}
		s.Viewport = f.Zoomed(mark, 2)
		if moved := f.With(s.Viewport).Position(bar.Birth, bar.Death); math.Hypot(moved.X-mark.X, moved.Y-mark.Y) > 1e-9 {
			t.Errorf("zooming moves the mark from %v to %v", mark, moved)
		}
	}
}

func TestAHiddenFieldHidesOnlyItsOwnBars(t *testing.T) {
	a := analysed(t, "seven-points", inf)
	s := NewSheet(a, 1, 0, []field.Field{field.Of(big.NewInt(2))})
	if shown := s.Sorted(Order{}); len(shown) != 1 || s.Cell(shown[0], Fields) != "every field but 𝔽₂" {
		t.Errorf("the bars %v are shown", shown)
	}
}

func TestTicksStayDistinctUnderZoom(t *testing.T) {
	for _, r := range [][2]float64{{123.4, 123.43}, {-1, 1}, {1e-9, 3e-9}, {1e12, 1e12 + 50}, {0, 3000}} {
		var labels []string
		for _, tick := range (roundTicks{length: 500, across: true}).Ticks(r[0], r[1]) {
			labels = append(labels, tick.Label)
		}
		if n := len(labels); n < 2 || len(slices.Compact(labels)) != n || slices.Contains(labels, "−0.0") {
			t.Errorf("%v has the ticks %q", r, labels)
		}
	}
}

// BenchmarkFrame draws what a 1920×1080 window gives to the figure, and to the data.
func BenchmarkFrame(b *testing.B) {
	random := rand.New(rand.NewPCG(1, 2))
	bars := []diagram.Bar{{Birth: 0, Death: 1.9}, {Birth: 0, Death: 1.7}}
	for i := range 50_000 {
		birth := float64(i) / 50_000
		bars = append(bars, diagram.Bar{Birth: birth, Death: birth + 0.04*random.ExpFloat64()})
	}
	s := sceneOfBars(inf, bars...)
	bandless := Scene{Sheet: NewSheet(s.Sheet.analysis, 0, 0, nil)}
	data, _ := shape.Generate(ctx, "torus", shape.Parameters{Points: 100_000}, nil)
	embedding, _ := geometry.Embed(ctx, data, nil, nil)
	skeleton, _ := geometry.SkeletonAt(ctx, &compute.Analysis{Data: data}, 0.4, nil)
	for i, f := range []Figure{Diagram(s), Diagram(bandless), Barcode(s), Betti(s), Multiples(s), Cloud{Data: data, Embedding: embedding, Skeleton: skeleton}} {
		name, width := []string{"diagram", "diagram without band", "barcode", "betti", "fields", "data"}[i], []int{1140, 760}[i/5]
		_, frame := Render(f, width, 830, 1.3, false)
		b.Run(fmt.Sprint(name, "/draw"), func(b *testing.B) {
			for b.Loop() {
				Render(f, width, 830, 1.3, false)
			}
		})
		b.Run(fmt.Sprint(name, "/hover"), func(b *testing.B) {
			for b.Loop() {
				frame.Hit(Position{0.55, 0.4})
			}
		})
	}
}
