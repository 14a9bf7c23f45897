package input

import (
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"torsionscope/compute/shape"
)

// candidates returns those of a reading or of its refusal.
func candidates(r *Reading, err error) []Candidate {
	if e, ok := errors.AsType[*Error](err); ok {
		return e.Candidates
	}
	return r.Candidates
}

// tabled writes so many lines.
func tabled(rows int, line func(i int) string) (content string) {
	for i := range rows {
		content += line(i) + "\n"
	}
	return content
}

const bareFacets = "1 2 3\n1 3 4\n1 4 5\n1 5 6\n1 2 6\n2 3 5\n3 4 6\n2 4 5\n3 5 6\n2 4 6\n"

func TestCandidatesAreRankedAndEndTheDoubt(t *testing.T) {
	ring := func(header string, last func(i int) float64) string {
		return header + tabled(12, func(i int) string {
			return fmt.Sprintf("%.3f,%.3f,%.2f", math.Cos(float64(i)), math.Sin(float64(i)), last(i))
		})
	}
	for content, want := range map[string]string{
		bareFacets:                                                        "10 triangles on 6 vertices | 10 points in ℝ³",
		"6 10\n" + bareFacets:                                             "10 triangles on 6 vertices",
		"1 2 3\n3 4\n1 4\n2 4\n":                                          "4 facets on 4 vertices",
		"a b c\na c d\nb c d\n":                                           "3 triangles on 4 vertices",
		"5 3\n1 2\n2 3\n3 1\n":                                            "3 edges on 5 vertices | 4 points in ℝ²",
		"4 3\n0 1 .5\n1 2 1\n2 0 2\n":                                     "3 edges on 4 vertices",
		"0 1 0.5\n1 2 1\n0 2 2\n":                                         "3 edges on 3 vertices | 3 points in ℝ³",
		"3 1\n0 0 0\n1 0 0\n0 1 0\n3 0 1 2\n":                             "a mesh of 1 triangle on 3 vertices",
		"1,.5,-.2\n.5,1,0.1\n-.2,0.1,1\n":                                 "correlations between 3 variables | 3 points in ℝ³",
		"0,1,0\n1,0,1\n0,1,0\n":                                           "2 edges on 3 vertices | a distance matrix on 3 points",
		"0,0.5,0\n0,inf,0\n0.2,0.9,1\n":                                   "a diagram of 3 bars",
		"0,0.5,0\n0,0.7,0\n0.2,0.9,1\n":                                   "a diagram of 3 bars | 3 points in ℝ³",
		"Phase,phi1 (deg),PHI,phi2\n2,10,20,30\n0,0,0,0\n0,0,0,0\n":       "1 orientation of phase 2 | 3 points in ℝ⁴",
		ring("", func(i int) float64 { return float64(i % 3) }):           "12 points in ℝ², without column 3 | 12 points in ℝ³",
		ring("", func(i int) float64 { return float64(i) / 3 }):           "12 points in ℝ², without column 3 | 12 points in ℝ³",
		ring("a,b,time\n", func(i int) float64 { return float64(i * i) }): "12 points in ℝ², without column 'time' | 12 points in ℝ³",
		// Other spellings.
		"1 2 3\n3 4\n5\n":                                                          "a distance matrix on 4 points | 3 facets on 5 vertices",
		"5\n1 2 .5\n2 3 1\n3 1 2\n":                                                "3 edges on 5 vertices",
		"b,d,k\n0,0.5,0\n0,inf,0\n0.2,0.9,1\n":                                     "a diagram of 3 bars",
		"# phi1 Phi phi2\n10 20 30.5\n40 50 60\n":                                  "2 crystal orientations | 2 points in ℝ³",
		"Phase ID,Euler1,Euler2,Euler3\n2,10,20,30.5\n1,9,8,7\n2,3,4,5\n":          "2 orientations of phase 2 | 3 points in ℝ⁴",
		"phi1,Phi,phi2,phase\n10,20,30.5,Ni\n0,0,0,notIndexed\n0,0,0,notIndexed\n": "1 orientation of phase Ni | 3 points in ℝ³",
		ring("", func(i int) float64 { return float64(i * i) }):                    "12 points in ℝ², without column 3 | 12 points in ℝ³",
		ring("a,b,time_ms\n", func(i int) float64 { return float64(i%7) / 3 }):     "12 points in ℝ², without column 'time_ms' | 12 points in ℝ³",
		// These are what they seem.
		ring("x,y,z\n", func(i int) float64 { return float64(i) / 3 }): "",
		"0\n1 0\n2 3 0\n":                        "",
		ring("", func(int) float64 { return 0 }): "",
		tabled(20, func(i int) string { return fmt.Sprintf("%d,%d", i*i*37%641, i*i*i*11%487+1) }):                       "",
		tabled(20, func(i int) string { return fmt.Sprintf("%.2f,%.2f", math.Cos(float64(i)), 5+math.Sin(float64(i))) }): "",
		"a,b,0.5\nb,c,2\n": "",
	} {
		var titles []string
		for _, c := range candidates(read(content, Options{})) {
			titles = append(titles, c.Title)
			var o Options
			for _, change := range c.Changes {
				o.Apply(change)
			}
			r, err := read(content, o)
			if table, ok := errors.AsType[*DiagramError](err); ok && slices.Equal(table.Bars, c.Bars) {
				continue
			}
			if err != nil || r.Candidates != nil || summary(r.Data) != summary(c.Data) {
				t.Errorf("%q as %s: got %v, %v", content, c.Title, r, err)
			}
		}
		if got := strings.Join(titles, " | "); got != want {
			t.Errorf("%q:\ngot  %s\nwant %s", content, got, want)
		}
	}
}

func TestPreferenceSettlesADoubt(t *testing.T) {
	facets := Options{Prefer: Facets}
	run(t, []example{
		{name: "facets", content: "1 2 3\n3 4\n", options: facets, want: kite},
		{name: "a triangle of rows", content: "1 2 3\n3 4\n4\n", options: facets, want: kite},
		{name: "one simplex", content: "7 8\n", options: facets, want: "facets 2 3 [[0 1]]", note: "--format point-cloud"},
		{name: "distances stay", content: "0 1 2\n1 0 3\n2 3 0\n", options: facets, want: "matrix 3 [1 2 3]"},
		{name: "points stay", content: "1.5,2\n-3,4.25\n", options: facets, want: twoPoints},
		{name: "listed points", content: "[[1,2],[2,3]]", options: Options{Prefer: PointCloud}, want: "points 2 [1 2 2 3]"},
	})
}

func TestOnlyAdviceThatWorksIsOffered(t *testing.T) {
	for content, unsaid := range map[string]string{
		"\x00\x00\x80\x3f\x00\x00\x00\x40": "--format", // two distances fill no triangle
		"1,NA\nNA,2\n":                     "skip-incomplete",
		"0,1,2\n5,0,1\n-2,1,0\n":           "lower-distance",
		"0 1 0.5\n1 0 2\n1 2 1\n":          "sparse",
	} {
		r, err := read(content, Options{})
		if said := fmt.Sprint(r, err); strings.Contains(said, unsaid) {
			t.Errorf("%q: %s", content, said)
		}
	}
	run(t, []example{
		{name: "a grid", content: "2\n2\n-2\n1\n5\n2\n1.5\n", refusal: "Perseus"},
		{name: "a grid in rows", content: "2\n2 3\n1 5 2\n4 3 1\n", refusal: "Perseus"},
		{name: "a pickle", content: "\x80\x04\x95\x01\x00\x00\x00.", refusal: "pickle"},
		{name: "Flagser", content: "dim 0\n0 0\ndim 1\n0 1 0.5\n", refusal: "Flagser"},
	})
}

func TestGeneratedShapesNeverAsk(t *testing.T) {
	for _, name := range shape.Names() {
		name = strings.NewReplacer("orientations:G", "orientations:432", "MxN", "3x4", ",Q", ",2", ":P", ":3", ":N", ":6", ":G", ":2").Replace(name)
		for seed := range uint64(3) {
			d, err := shape.Generate(t.Context(), name, shape.Parameters{Seed: seed, Points: []int{0, 12, 40}[seed], Independent: true}, nil)
			if err != nil {
				t.Fatal(err)
			}
			r, err := read(written(t, d), Options{})
			// A table of Euler angles does not state its symmetry.
			if err != nil || (r.Candidates != nil) != strings.HasPrefix(name, "orientations") {
				t.Errorf("%s with the seed %d: %v, %v", name, seed, r, err)
			}
		}
	}
}

// Small tables of few tokens reach the corners of the rules far sooner than random bytes do.
func TestAnySmallTableIsReadOrRefused(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 11))
	tokens := []string{"0", "1", "2", "3", "4", "0.5", "-1", "inf", "NA", "", "a", "b", "c", "from", "to", "phi1", "phi", "phi2", "phase", "time"}
	for range 3000 {
		few, width := tokens[:2+random.IntN(len(tokens)-1)], 1+random.IntN(5)
		content := tabled(1+random.IntN(8), func(i int) string {
			row := make([]string, width+random.IntN(10)/9)
			for j := range row {
				if row[j] = few[random.IntN(len(few))]; i > 0 && len(few) > 13 {
					row[j] = few[random.IntN(7)]
				}
			}
			return strings.Join(row, ",")
		})
		r, err := read(content, Options{Prefer: []Format{Detect, Facets, PointCloud}[random.IntN(3)], SkipIncomplete: random.IntN(4) == 0})
		if err != nil && strings.HasPrefix(err.Error(), "internal error") || err == nil && len(r.Candidates) == 1 {
			t.Fatalf("%q: %v, %v", content, r, err)
		}
		if err == nil {
			checkInvariants(t, r)
		}
	}
}
