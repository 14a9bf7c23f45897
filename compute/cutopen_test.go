package compute

import (
	"context"
	"fmt"
	"maps"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"unicode"

	"gonum.org/v1/gonum/floats"

	"torsionscope/compute/dataset"
	"torsionscope/compute/domain"
	"torsionscope/compute/input"
	"torsionscope/compute/shape"
)

// word reads the sides of a polygon clockwise, with a capital for one that runs against that.
func word(t *testing.T, a *Analysis, scale float64) string {
	d, err := a.Cycles().CutOpen(context.Background(), scale, nil)
	if err != nil {
		return err.Error()
	}
	if !d.Planar {
		return fmt.Sprint("a solid with seams: ", len(d.Seams))
	}
	letters := map[float64]rune{}
	for i, seam := range d.Seams {
		for _, side := range append(seam.Sides[:], seam.Further...) {
			if side == nil {
				return "no sides"
			}
			p, q, letter := side[len(side)/2], side[len(side)/2+1], 'a'+rune(i)
			if p[0]*q[1] > p[1]*q[0] {
				letter += 'A' - 'a'
			}
			letters[math.Mod(math.Atan2(p[1], -p[0])+2*math.Pi+0.05, 2*math.Pi)] = letter
		}
	}
	for v, p := range d.Positions {
		if inside := math.Hypot(p[0], p[1]) <= 1+1e-9; inside != slices.Contains(orAll(a.Sample, a.Data), v) {
			t.Fatalf("vertex %d is at %v", v, p)
		}
	}
	var word []rune
	for _, angle := range slices.Sorted(maps.Keys(letters)) {
		word = append(word, letters[angle])
	}
	if d.Word != nil && spelt(d.Word) != string(word) {
		t.Errorf("the sides read %s, and the word is %s", string(word), spelt(d.Word))
	}
	return string(word)
}

func TestSurfacesOpenIntoTheirTextbookPolygons(t *testing.T) {
	if testing.Short() {
		t.Skip("the race detector makes it slow")
	}
	for seed := range uint64(2) {
		for _, c := range []struct {
			shape  string
			points int
			scale  float64
			want   string
		}{
			{"rp2", 150, 0.65, "aa"}, {"rp2-6", 0, 0, "aa"}, {"torus", 400, 1.05, "abAB"}, {"klein", 400, 1.05, "abaB"},
			{"moebius", 200, 0.8, "aa"}, {"klein", 400, 1.5, "abaB"}, {"chessboard:3x4", 0, 0, "abAB"}, {"moore:3", 0, 0.6, "aaa"}, {"moore:4", 0, 0.55, "aaaa"}, {"moore:5", 0, 0.55, "aaaaa"}, {"rp2-wedge-circle", 0, 0.7, "no sides"},
			{"sphere-wedge-circles", 0, 0.7, "no sides"}, {"circle", 60, 0.5, "no sides"}, {"lens:3", 300, 0.6, "a solid with seams: 1"},
			{"so3", 250, 1.5, "a solid with seams: 1"}, {"sphere", 150, 0.7, "H₁ is 0: there is no seam"}, {"cube", 500, 0.13, "too many"},
		} {
			a := mustAnalyse(t, sample{generated(c.shape, shape.Parameters{Points: c.points, Seed: seed}), upTo(1, c.scale)}, tuning{})
			if got := word(t, a, c.scale); got != c.want && (len(c.want) <= 4 || !strings.Contains(got, c.want)) {
				t.Errorf("%s with seed %d opens into %q, want %q", c.shape, seed, got, c.want)
			}
		}
	}
	if got := word(t, flatTorus(t, 1500, 600), 0.18); got != "abAB" {
		t.Errorf("a subsample of the flat torus opens into %q", got)
	}
}

// band samples a strip with some half twists, or with the thickness 1 a solid tube.
func band(random *rand.Rand, twists int, width, thickness float64) *dataset.Data {
	points := &dataset.Points{Dim: 3}
	for range 500 {
		t, across, depth := 2*math.Pi*random.Float64(), width*(random.Float64()-0.5), thickness*width*(random.Float64()-0.5)
		sin, cos := math.Sincos(float64(twists) * t / 2)
		radius := 2 + across*cos - depth*sin
		points.Coords = append(points.Coords, radius*math.Cos(t), radius*math.Sin(t), across*sin+depth*cos)
	}
	return &dataset.Data{Points: points}
}

func TestABandShowsItsTwistOrNone(t *testing.T) {
	if testing.Short() {
		t.Skip("the race detector makes it slow")
	}
	random := rand.New(rand.NewPCG(1, 2))
	for trial := range 14 {
		twists, width, thickness := trial%4, []float64{1.4, 0.8, 0.2, 1}[trial/4], []float64{0.05, 1}[trial/12]
		scale := 0.7 + 0.3*random.Float64()
		got, want := word(t, mustAnalyse(t, sample{band(random, twists, width, thickness), upTo(1, scale)}, tuning{}), scale), []string{"aA", "aa"}[twists%2]
		switch drawn := len(got) == 2; {
		case thickness == 1 && drawn, thickness < 1 && drawn && got != want, thickness < 1 && width > 1 && twists < 3 && !drawn:
			t.Errorf("%d half twists of width %v and thickness %v open into %q", twists, width, thickness, got)
		}
	}
}

// connectedSum glues tori of 7 vertices and projective planes of 6 in a row, each to the last along a triangle.
func connectedSum(t *testing.T, random *rand.Rand, tori, planes int) *dataset.Data {
	var torus, facets [][3]int
	for i := range 7 {
		torus = append(torus, [3]int{i, (i + 1) % 7, (i + 3) % 7}, [3]int{i, (i + 2) % 7, (i + 3) % 7})
	}
	plane := [][3]int{{0, 1, 2}, {0, 2, 3}, {0, 3, 4}, {0, 4, 5}, {0, 1, 5}, {1, 2, 4}, {2, 3, 5}, {1, 3, 4}, {2, 4, 5}, {1, 3, 5}}
	names := random.Perm(7 * (tori + planes))
	for i, piece := range slices.Concat(slices.Repeat([][][3]int{torus}, tori), slices.Repeat([][][3]int{plane}, planes)) {
		name := names[7*i:][:7]
		if last := len(facets) - 1; i > 0 {
			for k, v := range piece[0] {
				name[v] = facets[last][k]
			}
			facets, piece = facets[:last], piece[1:]
		}
		for _, f := range piece {
			facets = append(facets, [3]int{name[f[0]], name[f[1]], name[f[2]]})
		}
	}
	r, err := input.Read(t.Context(), strings.NewReader(fmt.Sprint(facets)), "", input.Options{}, nil)
	if err != nil {
		t.Fatal(err)
	}
	return r.Data
}

// glue returns the Euler characteristic of the surface that a word describes, and whether that is orientable.
func glue(word string) (characteristic int, orientable bool) {
	n, vertex := len(word), make([]int, len(word))
	for i := range vertex {
		vertex[i] = i
	}
	ends := func(i int) [2]int {
		if unicode.IsUpper(rune(word[i])) {
			return [2]int{(i + 1) % n, i}
		}
		return [2]int{i, (i + 1) % n}
	}
	orientable = true
	for i := range word {
		j := strings.IndexByte(strings.ToLower(word), strings.ToLower(word)[i])
		orientable = orientable && (i == j || word[i] != word[j])
		for k := range 2 {
			from, to := vertex[ends(i)[k]], vertex[ends(j)[k]]
			for corner := range vertex {
				if vertex[corner] == from {
					vertex[corner] = to
				}
			}
		}
	}
	return len(slices.Compact(slices.Sorted(slices.Values(vertex)))) - n/2 + 1, orientable
}

func TestEveryClosedSurfaceOpensIntoAPolygonThatGluesBackToIt(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for _, tori := range []int{0, 1, 2, 3, 6, 13} {
		for planes := max(1-tori, 0); 2*tori+planes <= max(6, min(2*tori+1, 26)); planes++ {
			got := word(t, mustAnalyse(t, sample{connectedSum(t, random, tori, planes), upTo(1, 0)}, tuning{}), 0)
			if len(got) != 2*(2*tori+planes) {
				t.Fatalf("%d tori and %d planes open into %q", tori, planes, got)
			}
			if characteristic, orientable := glue(got); characteristic != 2-2*tori-planes || orientable != (planes == 0) {
				t.Errorf("%d tori and %d planes open into %q", tori, planes, got)
			}
		}
	}
}

// checkGluing fails unless every edge is drawn from one end to the other, and jumps only between places that the arrows glue.
func checkGluing(t *testing.T, name string, d *domain.Domain) {
	place := func(p domain.Point) (seam int, part, gap float64) {
		gap = math.Inf(1)
		for i, s := range d.Seams {
			for _, side := range append(s.Sides[:], s.Further...) {
				for j, q := range side {
					if apart := floats.Distance(p[:], q[:], 2); apart < gap {
						seam, part, gap = i, float64(j)/float64(len(side)-1), apart
					}
				}
			}
		}
		return seam, part, gap
	}
	jumps, atCorner := 0, func(part float64) bool { return min(part, 1-part) < 0.03 }
	for u := range d.Positions {
		for v := range u {
			pieces := d.Trace(u, v)
			if pieces != nil && (pieces[0][0] != d.Positions[u] || pieces[len(pieces)-1][1] != d.Positions[v]) {
				t.Fatalf("%s: the edge from %d to %d is drawn as %v", name, u, v, pieces)
			}
			for i := 1; i < len(pieces); i++ {
				if from, to := pieces[i-1][1], pieces[i][0]; from != to {
					seam, part, gap := place(from)
					other, otherPart, otherGap := place(to)
					if jumps++; max(gap, otherGap) > 0.04 || !atCorner(part) && (seam != other || math.Abs(part-otherPart) > 0.03) {
						t.Fatalf("%s: an edge leaves side %d at %v, and enters side %d at %v", name, seam, part, other, otherPart)
					}
				}
			}
		}
	}
	if jumps == 0 {
		t.Errorf("%s: no edge crosses a side", name)
	}
}

func TestSamplesAmongOutliersShowTheWordOfWhatLasts(t *testing.T) {
	if testing.Short() {
		t.Skip("the race detector makes it slow")
	}
	for _, c := range []struct {
		shape         string
		scale, last   float64
		want, lasting string
	}{
		{"klein", 0.6, 2.5, "abaB", "Z + Z/2"}, {"torus", 0.6, 2, "abAB", "Z^2"}, {"genus:2", 0.65, 2, "abABcdCD", "Z^4"},
		{"moore:3", 0.42, 1.5, "aaa", "Z/3"}, {"rp2", 0.45, 1.3, "aa", "Z/2"},
	} {
		random, data := rand.New(rand.NewPCG(1, 2)), generated(c.shape, shape.Parameters{Seed: 1})
		for range 3 * data.Len() / 100 {
			for j := range data.Points.Dim { // each coordinate is that of another point
				data.Points.Coords = append(data.Points.Coords, data.Points.At(random.IntN(100))[j])
			}
		}
		a := mustAnalyse(t, sample{data, upTo(1, c.last)}, tuning{})
		d, err := a.Cycles().CutOpen(t.Context(), c.scale, nil)
		if err != nil {
			t.Fatalf("%s: %v", c.shape, err)
		}
		if whole, _ := a.Diagram.Group(1, c.scale, c.scale); whole.Equal(d.Lasting) || d.Lasting.String() != c.lasting || spelt(d.Word) != c.want {
			t.Errorf("%s has %v, of which %v lasts, and reads %q", c.shape, whole, d.Lasting, spelt(d.Word))
		}
		checkGluing(t, c.shape, d)
	}
}

// spelt writes a word with a capital for an inverse.
func spelt(word []int) (text string) {
	for _, letter := range word {
		if letter > 0 {
			text += string(rune('a' + letter - 1))
		} else {
			text += string(rune('A' - letter - 1))
		}
	}
	return text
}

func TestATriangulatedMooreSpaceIsADisc(t *testing.T) {
	for _, n := range []int{3, 5, 8, 12} {
		var facets [][3]int // a cone on a ring, whose outer side runs n times round a triangle
		for i := range 3 * n {
			here, next := 4+i, 4+(i+1)%(3*n)
			facets = append(facets, [3]int{3, here, next}, [3]int{here, next, (i + 1) % 3}, [3]int{here, i % 3, (i + 1) % 3})
		}
		r, err := input.Read(t.Context(), strings.NewReader(fmt.Sprint(facets)), "", input.Options{}, nil)
		if err != nil {
			t.Fatal(err)
		}
		if got := word(t, mustAnalyse(t, sample{r.Data, upTo(1, 0)}, tuning{}), 0); got != strings.Repeat("a", n) {
			t.Errorf("that of order %d opens into %q", n, got)
		}
	}
}

func TestNoiseThatOutlivesASurfaceIsFilledInToo(t *testing.T) {
	data := generated("rp2", shape.Parameters{Points: 300, Seed: 1})
	const scale, radius, beads = 0.9, 0.83, 6 // a necklace, whose loop is born late and dies after the plane's
	for i := 1; i < beads; i++ {
		sin, cos := math.Sincos(2 * math.Pi * float64(i) / beads)
		out, aside := radius*(1-cos)/math.Sqrt(6), radius*sin/math.Sqrt(3)
		data.Points.Coords = append(data.Points.Coords, 0, 0, 0, aside-out, aside-out, 1+aside+2*out)
	}
	a := mustAnalyse(t, sample{data, upTo(1, 1.5)}, tuning{})
	cell, _ := a.Diagram.BeyondNoise(1, scale, 0.65)
	d, err := a.Cycles().cutAlong(t.Context(), scale, cell, false, nil)
	if err != nil || d == nil {
		t.Fatalf("along %v it gives no domain: %v", cell, err)
	}
	if d.Group.String() != "Z + Z/2" || d.Filled != 1 || spelt(d.Word) != "aa" {
		t.Errorf("with %d loops of %v filled in, the rim reads %q", d.Filled, d.Group, spelt(d.Word))
	}
}
