package compute

import (
	"context"
	"fmt"
	"maps"
	"math"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"gonum.org/v1/gonum/floats"

	"torsionscope/compute/dataset"
	"torsionscope/compute/diagram"
	"torsionscope/compute/internal/cellular"
	"torsionscope/compute/internal/construction"
	"torsionscope/compute/internal/reduction"
	"torsionscope/compute/internal/work"
	"torsionscope/compute/shape"
)

// clouds are the kinds of points on which the small complexes are compared with the simplices.
var clouds = map[string]func(random *rand.Rand, n int) *dataset.Points{
	"uniform":  func(r *rand.Rand, n int) *dataset.Points { return drawn(n, 1+r.IntN(5), r.Float64) },
	"gaussian": func(r *rand.Rand, n int) *dataset.Points { return drawn(n, 2+r.IntN(2), r.NormFloat64) },
	"grid with holes and copies": func(r *rand.Rand, n int) *dataset.Points {
		dim := 2 + r.IntN(2)
		side := int(math.Pow(float64(n)*(0.3+2*r.Float64()), 1/float64(dim))) + 1
		return drawn(n, dim, func() float64 { return float64(1 + r.IntN(side)) })
	},
	"outliers": func(r *rand.Rand, n int) *dataset.Points {
		points := drawn(n, 2+r.IntN(2), r.Float64)
		far := math.Pow(10, 3*r.Float64())
		for i := range points.Coords[:points.Dim*min(n, 12)] {
			points.Coords[i] = far * r.NormFloat64()
		}
		return points
	},
	"clusters": func(r *rand.Rand, n int) *dataset.Points {
		centres, points := drawn(4+r.IntN(12), 2, r.Float64), drawn(n, 2, r.NormFloat64)
		size := math.Pow(10, -1-2*r.Float64())
		for i := range points.Coords {
			points.Coords[i] = size*points.Coords[i] + centres.Coords[i%len(centres.Coords)]
		}
		return points
	},
	"turned": func(r *rand.Rand, n int) *dataset.Points {
		return turned(r, sampled([]string{"circle", "klein"}[r.IntN(2)])(r, n), 5+r.IntN(40), 0.01*float64(r.IntN(3)))
	},
	"bits": func(r *rand.Rand, n int) *dataset.Points {
		return drawn(n, 5+r.IntN(8), func() float64 { return float64(1 + r.IntN(2)) })
	},
	"circle": sampled("circle"), "sphere": sampled("sphere"), "torus": sampled("torus"), "klein": sampled("klein"), "rp2": sampled("rp2"),
}

func drawn(n, dim int, coordinate func() float64) *dataset.Points {
	points := &dataset.Points{Dim: dim}
	for range n * dim {
		points.Coords = append(points.Coords, coordinate())
	}
	return points
}

// turned takes points through a random linear map into more coordinates, and adds noise.
func turned(r *rand.Rand, points *dataset.Points, dim int, noise float64) *dataset.Points {
	rows, result := drawn(dim, points.Dim, r.NormFloat64), drawn(points.Len(), dim, func() float64 { return noise * r.NormFloat64() })
	for i := range result.Coords {
		result.Coords[i] += floats.Dot(rows.At(i%dim), points.At(i/dim))
	}
	return result
}

// sampled draws from a shape, sometimes with noise, and sometimes rounded so that lengths tie.
func sampled(name string) func(*rand.Rand, int) *dataset.Points {
	return func(r *rand.Rand, n int) *dataset.Points {
		points := generated(name, shape.Parameters{Points: n, Seed: r.Uint64(), Independent: r.IntN(2) == 0, Noise: 0.03 * float64(r.IntN(3))}).Points
		if r.IntN(3) == 0 {
			for i, x := range points.Coords {
				points.Coords[i] = math.Round(8*x) + 0.5
			}
		}
		return points
	}
}

// eachCloud runs check on clouds of up to n points, under several metrics, filtrations and thresholds.
func eachCloud(t *testing.T, seeds, n, degree int, check func(t *testing.T, s sample)) {
	if testing.Short() {
		seeds = 1
	}
	for name, cloud := range clouds {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			for seed := 0; seed < seeds && !t.Failed(); seed++ {
				random := seeded(seed)
				s := sample{&dataset.Data{Points: cloud(random, n/4+random.IntN(3*n/4))}, upTo(degree, math.Inf(1))}
				vary(&s, random)
				check(t, s)
				if t.Failed() {
					t.Logf("at seed %d, with %+v", seed, s.settings)
				}
			}
		})
	}
}

func vary(s *sample, random *rand.Rand) {
	n := s.data.Len()
	s.settings.Threads = 1 + random.IntN(3)
	switch random.IntN(12) {
	case 0:
		s.settings.Metric = dataset.Manhattan
	case 1:
		s.settings.Metric = dataset.Chebyshev
	case 2:
		s.settings.Metric = dataset.Angular
	case 3:
		s.settings.Metric = dataset.Projective
	case 4:
		s.settings.Filtration, s.settings.Neighbours = "dtm", 2+random.IntN(5)
	case 5, 6:
		s.settings.Threshold = plainDistance(s.data, 0, random.IntN(n)) / float64(1+random.IntN(3))
	case 7:
		m := &dataset.Matrix{N: n}
		for v := range n {
			for u := range v {
				m.Lower = append(m.Lower, plainDistance(s.data, u, v)*float64(4+random.IntN(2)))
			}
		}
		s.data = &dataset.Data{Matrix: m}
	}
}

// engines lists those that apply to a sample, with the plainest last.
func engines(s sample) (names []string) {
	if s.settings.FiltrationOf(s.data).Listed {
		return []string{construction.Ties, construction.Cells}
	}
	dense := s.data.Has(dataset.AllDistances)
	switch degree := s.settings.Degree; {
	case degree == 0 && dense:
		names = []string{construction.Spanning}
	case degree == 1 && dense:
		names = []string{construction.Marked, construction.Lunes, construction.Links}
	case degree >= 1:
		names = []string{construction.Links}
	}
	return append(names, construction.Simplices)
}

func plainest(s sample) string { return engines(s)[len(engines(s))-1] }

// mustRun returns the analysis of an engine, which must not give up.
func mustRun(t *testing.T, s sample, engine string) *Analysis {
	t.Helper()
	a := mustAnalyse(t, s, tuning{engine: engine})
	if a.Engine != engine {
		t.Errorf("%s ran in place of %s: %v", a.Engine, engine, a.GaveUp)
	}
	return a
}

func checkSame(t *testing.T, got, want *Analysis) {
	t.Helper()
	if g, w := got.Diagram, want.Diagram; fmt.Sprint(g.Threshold, g.Degrees) != fmt.Sprint(w.Threshold, w.Degrees) {
		t.Errorf("%s gives\n%.600s\nwant\n%.600s", got.Engine, fmt.Sprint(g.Degrees[got.Settings.Degree]), fmt.Sprint(w.Degrees[got.Settings.Degree]))
	}
}

func checkEngines(t *testing.T, s sample) {
	names := engines(s)
	want := mustRun(t, s, plainest(s))
	for _, engine := range names[:len(names)-1] {
		checkSame(t, mustRun(t, s, engine), want)
	}
}

func TestForestsAgreeWithTheSimplices(t *testing.T) { eachCloud(t, 12, 600, 0, checkEngines) }

func TestLoopsAgreeWithTheSimplices(t *testing.T) {
	eachCloud(t, 12, 500, 1, checkEngines)
	eachSample(t, 25, func(t *testing.T, s sample, _ *rand.Rand) {
		s.settings.Degree = min(s.settings.Degree, 1)
		checkEngines(t, s)
	})
	for _, s := range []sample{
		{generated("lens:6", shape.Parameters{Points: 400}), upTo(1, math.Inf(1))},
		{generated("cube", shape.Parameters{Points: 500}), Settings{Degree: 1, Threshold: math.Inf(1), Metric: dataset.Periodic, Period: []float64{1}}},
		{generated("gaussian", shape.Parameters{Points: 300, Dimension: 4}), Settings{Degree: 1, Threshold: math.Inf(1), Metric: dataset.Correlation}},
		{generated("gaussian", shape.Parameters{Points: 150, Dimension: 40}), upTo(1, math.Inf(1))},
	} {
		checkEngines(t, s)
	}
}

func TestLinksAgreeWithTheSimplices(t *testing.T) {
	eachCloud(t, 12, 110, 2, checkEngines)
	eachCloud(t, 6, 50, 3, checkEngines)
	eachCloud(t, 3, 26, 5, checkEngines)
	eachSample(t, 25, func(t *testing.T, s sample, _ *rand.Rand) {
		s.settings.Degree = 2
		checkEngines(t, s)
	})
	for _, s := range []sample{
		{generated("lens:3", shape.Parameters{Points: 520}), upTo(2, 0.45)},
		{generated("lens:4", shape.Parameters{Points: 130}), upTo(2, math.Inf(1))},
		{generated("klein", shape.Parameters{Points: 3000, Independent: true}), upTo(2, 0.45)},
		{generated("flag", shape.Parameters{Points: 60, Simplices: 900}), upTo(2, math.Inf(1))},
		{generated("flag", shape.Parameters{Points: 400, Simplices: 5000}), upTo(2, math.Inf(1))},
	} {
		checkEngines(t, s)
	}
}

func TestASolidNeedsOnlyItsShortEdges(t *testing.T) {
	for seed := range 12 {
		random, degree := seeded(seed), 2+seed%2
		points := drawn(600/degree, 2+seed%3/2, random.Float64)
		for v := range points.Len() {
			switch p := points.At(v); seed % 4 {
			case 1: // a grid with holes and copies
				p[0], p[1] = math.Round(15*p[0])/15, math.Round(15*p[1])/15
			case 2: // a wedge
				p[0], p[1] = max(p[0], p[1]), min(p[0], p[1])
			case 3: // an outlier
				p[0] += 0.3 * float64(max(1-v, 0))
			}
		}
		s := sample{&dataset.Data{Points: points}, upTo(degree, math.Inf(1))}
		checkSame(t, mustRun(t, s, construction.Solid), mustRun(t, s, construction.Links))
	}
}

func TestTheEngineSuitsTheDataAndNotItsColumns(t *testing.T) {
	klein, inf := generated("klein", shape.Parameters{Points: 1500}), math.Inf(1)
	for want, samples := range map[string][]sample{
		construction.Spanning:  {{klein, upTo(0, inf)}},
		construction.Lunes:     {{klein, upTo(1, inf)}, {&dataset.Data{Points: turned(seeded(1), klein.Points, 100, 0.01)}, upTo(1, inf)}},
		construction.Marked:    {{generated("gaussian", shape.Parameters{Points: 500, Dimension: 12}), upTo(1, inf)}},
		construction.Solid:     {{generated("cube", shape.Parameters{Points: 1500, Dimension: 2}), upTo(2, inf)}},
		construction.Links:     {{klein, upTo(2, 0.8)}, {generated("so3", shape.Parameters{Points: 80}), upTo(3, inf)}},
		construction.Simplices: {{klein, upTo(1, 0.2)}},
		construction.Ties:      {{generated("matching:9", shape.Parameters{}), upTo(3, inf)}},
		construction.Cells:     {{generated("linial-meshulam", shape.Parameters{Points: 20}), upTo(2, inf)}},
	} {
		for _, s := range samples {
			if a := mustAnalyse(t, s, tuning{}); a.Engine != want || a.GaveUp != nil {
				t.Errorf("%v up to degree %d: %s ran after %q, want %s", s.data, s.settings.Degree, a.Engine, a.GaveUp, want)
			}
		}
	}
}

func TestCyclesOfTheSmallComplexesAreThoseOfTheirBars(t *testing.T) {
	for degree, n := range []int{40, 40, 24, 16} {
		eachCloud(t, 3, n, degree, func(t *testing.T, s sample) {
			s.settings.Metric, s.settings.Filtration, s.settings.Neighbours = dataset.Euclidean, "", 0
			checkAllCycles(t, s, mustAnalyse(t, s, tuning{}), big.NewInt(3))
		})
	}
}

func TestTheSimplicesTakeOverFromMachineIntegers(t *testing.T) {
	s := subdivided(doubling(33), seeded(1))
	for _, s.settings.Degree = range []int{1, 2} {
		a := mustAnalyse(t, s, tuning{engine: engines(s)[0]})
		if g, _ := a.Diagram.Group(1, 40, 40); g.String() != "Z/8589934591" {
			t.Errorf("up to degree %d got %v, want the cyclic group of order 2^33 − 1", s.settings.Degree, g)
		}
		if want := engines(s)[0] + ": a coefficient is too large"; a.Engine != construction.Simplices || !slices.Equal(a.GaveUp, []string{want}) {
			t.Errorf("%s ran after %q", a.Engine, a.GaveUp)
		}
	}
}

func TestTheSimplicesTakeOverInHighDegreesOnAnyThreads(t *testing.T) {
	s := sample{generated("so3", shape.Parameters{Points: 46}), upTo(5, math.Inf(1))}
	want := mustRun(t, s, construction.Simplices)
	for _, s.settings.Threads = range []int{1, 3} {
		a := mustAnalyse(t, s, tuning{})
		if checkSame(t, a, want); !slices.Equal(a.GaveUp, []string{"links: the boundaries are too long"}) {
			t.Errorf("on %d threads %s ran after %q", s.settings.Threads, a.Engine, a.GaveUp)
		}
	}
}

func TestLargeIncidencesAreExact(t *testing.T) {
	job := work.Start(context.Background(), 2, 0, nil)
	defer job.Stop()
	for seed := range 200 {
		random, cells := seeded(seed), make([]cellular.Cells, 3)
		var relations []column
		for range 8 {
			cells[1].Add(0)
		}
		for range 8 {
			var boundary []cellular.Term
			relation := column{}
			for _, g := range random.Perm(8)[:1+random.IntN(3)] {
				x := []int32{1, -1, 1, 2, 30_000, -1 << 29}[random.IntN(6)]
				boundary, relation[g] = append(boundary, cellular.Term{Cell: int32(g), Coefficient: x}), big.NewInt(int64(x))
			}
			cells[2].Add(1, boundary...)
			relations = append(relations, relation)
		}
		f, _ := cellular.Complex{Cells: cells}.Filtration(job)
		homology, err := reduction.Reduce(job, f, 1, reduction.Options{})
		if err != nil {
			t.Fatal(err)
		}
		d := diagram.Diagram{Degrees: []diagram.Degree{{Torsion: homology[1].Torsion}}, Threshold: math.Inf(1)}
		want := diagram.Group{Torsion: smith(slices.Collect(maps.Values(echelon(relations))))}
		if got, _ := d.Group(0, 1, 1); !got.Equal(want) {
			t.Fatalf("seed %d: got %v, want %v", seed, got, want)
		}
	}
}

// All pairs would take gigabytes.
func TestManyPointsNeedNoThreshold(t *testing.T) {
	if testing.Short() {
		t.Skip("the clouds are large")
	}
	for _, name := range []string{"gaussian", "outliers", "clusters"} {
		s := sample{&dataset.Data{Points: clouds[name](seeded(3), 20_000)}, upTo(1, math.Inf(1))}
		s.settings.Memory = 512 << 20
		a, err := Analyse(context.Background(), s.data, s.settings, nil)
		if err != nil {
			t.Fatalf("%s: %v", name, err)
		}
		if bars := a.Diagram.Bars(1); len(bars) < 2000 || slices.ContainsFunc(bars, func(b diagram.Bar) bool { return math.IsInf(b.Death, 1) }) {
			t.Errorf("%s has %d loops, or one that never dies", name, len(bars))
		}
	}
}
