package plotting

import (
	"bytes"
	"math"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/plot/vg"

	"torsionscope/compute"
	"torsionscope/compute/geometry"
	"torsionscope/compute/shape"
)

// cutCloud returns a shape, cut open at a scale, with the generator of its last summand.
func cutCloud(t *testing.T, name string, points int, scale float64) Cloud {
	check := func(err error) {
		if err != nil {
			t.Fatal(err)
		}
	}
	data, err := shape.Generate(t.Context(), name, shape.Parameters{Points: points, Seed: 1}, nil)
	check(err)
	settings := compute.DefaultSettings()
	settings.Degree, settings.Threshold = 1, scale
	a, err := compute.Analyse(t.Context(), data, settings, nil)
	check(err)
	embedding, err := geometry.Embed(t.Context(), data, nil, nil)
	check(err)
	generators, err := a.Cycles().Generators(t.Context(), 1, scale, nil)
	check(err)
	d, err := a.Cycles().CutOpen(t.Context(), scale, nil)
	check(err)
	return Cloud{Data: data, Embedding: embedding, Generator: &generators[len(generators)-1], CutOpen: NewCutOpen(d)}
}

func TestTheRimOfTheFillingIsDrawnAsPassesThatLieApart(t *testing.T) {
	c := cutCloud(t, "lens:3", 300, 0.58)
	loop, rim := walks(c.Generator.Cycle), walks(boundary(c.Generator.Filling))
	if len(loop) != 1 || len(rim) != 1 || !slices.Equal(rim[0], slices.Concat(loop[0], loop[0][1:], loop[0][1:])) {
		t.Fatalf("the loop is %v, and the rim %v", loop, rim)
	}
	area := vg.Rectangle{Max: vg.Point{X: 2000, Y: 2000}}
	strokes, steps := c.whole(framing(around(1), area), area).strokes(rim[0], 5), len(loop[0])-1
	for i := range 2 * steps {
		if gap := length(strokes[i].from.Sub(strokes[i+steps].from)); gap < 1 {
			t.Errorf("at step %d two passes are %v apart", i, gap)
		}
	}
	for sweep, numbered := range map[float64]bool{0: false, 0.3: false, 1: true} {
		var svg bytes.Buffer
		c.Sweep = sweep
		if err := Export(&svg, c, Page{Format: "svg", Width: 7, Height: 5}); err != nil || strings.Contains(svg.String(), "1; 2; 3;") != numbered {
			t.Errorf("at %v of the sweep the passes are numbered wrongly: %v", sweep, err)
		}
	}
	if c.CutOpen.shell == nil {
		t.Error("the lens has no faces")
	}
}

func TestHoveringOnTheProjectivePlaneLightsTheOppositePoint(t *testing.T) {
	c := cutCloud(t, "rp2", 150, 0.6)
	_, f := Render(c, 900, 600, 1, false)
	for turn := 0.1; turn < 6; turn++ {
		y, x := math.Sincos(turn)
		places := c.Glued(f, f.Position(x, y))
		if len(places) != 3 || !strings.Contains(f.Hit(f.Position(x, y)).Text, "joined across it") {
			t.Fatalf("at the angle %v these light up: %v", turn, places)
		}
		if u, v := f.Value(places[0]); math.Hypot(u+x, v+y) > 0.05 || within(f.area, f.point(places[1])) {
			t.Errorf("(%.2f, %.2f) is glued to (%.2f, %.2f), or its point is not in the inset", x, y, u, v)
		}
	}
	if places := c.Glued(f, f.Position(0, 0)); places != nil {
		t.Errorf("the middle is glued to %v", places)
	}
}
