package plotting

import (
	"bytes"
	"math"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/plot/vg"

	"torsionscope/compute"
	"torsionscope/compute/dataset"
	"torsionscope/compute/geometry"
	"torsionscope/compute/input"
	"torsionscope/compute/shape"
)

// cutCloud returns a shape, cut open at a scale, with the generator of its last summand.
func cutCloud(t *testing.T, name string, points int, scale float64) Cloud {
	data, err := shape.Generate(t.Context(), name, shape.Parameters{Points: points, Seed: 1}, nil)
	if err != nil {
		t.Fatal(err)
	}
	return cutData(t, data, scale)
}

func cutData(t *testing.T, data *dataset.Data, scale float64) Cloud {
	check := func(err error) {
		if err != nil {
			t.Fatal(err)
		}
	}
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

func TestTheFillingOfASmallProjectivePlaneCoversItsDisc(t *testing.T) {
	const facets = "[[1,2,3],[1,3,4],[1,4,5],[1,5,6],[1,2,6],[2,3,5],[3,4,6],[2,4,5],[3,5,6],[2,4,6]]"
	reading, err := input.Read(t.Context(), strings.NewReader(facets), "rp2.json", input.Options{}, nil)
	if err != nil {
		t.Fatal(err)
	}
	c, page := cutData(t, reading.Data, 1), vg.Rectangle{Max: vg.Point{X: 500, Y: 500}}
	on := c.CutOpen.chart(page, c.camera(framing(around(1), page), true))
	area := func(polygon []projected) (sum float64) {
		for i, p := range polygon {
			q := polygon[(i+1)%len(polygon)]
			sum += float64(p.X*q.Y-p.Y*q.X) / 2
		}
		return math.Abs(sum)
	}
	shaded := 0.0
	for _, term := range c.Generator.Filling {
		for _, part := range on.parts([3]int(term.Vertices)) {
			shaded += area(on.closed(part))
		}
	}
	if share := shaded / area(on.rim); !(math.Abs(share-1) < 0.005) {
		t.Errorf("%.3f of the disc is shaded", share)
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
