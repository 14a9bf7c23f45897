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

	"torsionscope/compute/dataset"
	"torsionscope/compute/diagram"
	"torsionscope/compute/internal/cellular"
	"torsionscope/compute/internal/reduction"
	"torsionscope/compute/internal/rips"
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
	"circle": sampled("circle"), "sphere": sampled("sphere"), "torus": sampled("torus"), "klein": sampled("klein"), "rp2": sampled("rp2"),
}

func drawn(n, dim int, coordinate func() float64) *dataset.Points {
	points := &dataset.Points{Dim: dim}
	for range n * dim {
		points.Coords = append(points.Coords, coordinate())
	}
	return points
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

func checkShrinking(t *testing.T, s sample) {
	got, want := mustAnalyse(t, s, tuning{shrink: rips.Always}).Diagram, mustAnalyse(t, s, tuning{shrink: rips.Never}).Diagram
	if fmt.Sprint(got.Threshold, got.Degrees) != fmt.Sprint(want.Threshold, want.Degrees) {
		t.Errorf("got\n%.600s\nwant\n%.600s", fmt.Sprint(got.Degrees[s.settings.Degree]), fmt.Sprint(want.Degrees[s.settings.Degree]))
	}
}

func TestForestsAgreeWithTheSimplices(t *testing.T) { eachCloud(t, 12, 600, 0, checkShrinking) }

func TestLoopsAgreeWithTheSimplices(t *testing.T) {
	eachCloud(t, 20, 500, 1, checkShrinking)
	eachSample(t, 25, func(t *testing.T, s sample, _ *rand.Rand) {
		s.settings.Degree = min(s.settings.Degree, 1)
		checkShrinking(t, s)
	})
	for _, s := range []sample{
		{generated("lens:6", shape.Parameters{Points: 400}), upTo(1, math.Inf(1))},
		{generated("cube", shape.Parameters{Points: 500}), Settings{Degree: 1, Threshold: math.Inf(1), Metric: dataset.Periodic, Period: []float64{1}}},
		{generated("gaussian", shape.Parameters{Points: 300, Dimension: 4}), Settings{Degree: 1, Threshold: math.Inf(1), Metric: dataset.Correlation}},
		{generated("gaussian", shape.Parameters{Points: 150, Dimension: 40}), upTo(1, math.Inf(1))},
	} {
		checkShrinking(t, s)
	}
}

func TestLinksAgreeWithTheSimplices(t *testing.T) {
	eachCloud(t, 15, 110, 2, checkShrinking)
	eachSample(t, 25, func(t *testing.T, s sample, _ *rand.Rand) {
		s.settings.Degree = 2
		checkShrinking(t, s)
	})
	for _, s := range []sample{
		{generated("lens:4", shape.Parameters{Points: 130}), upTo(2, math.Inf(1))},
		{generated("klein", shape.Parameters{Points: 3000, Independent: true}), upTo(2, 0.45)},
		{generated("flag", shape.Parameters{Points: 60, Simplices: 900}), upTo(2, math.Inf(1))},
		{generated("flag", shape.Parameters{Points: 400, Simplices: 7000}), upTo(2, math.Inf(1))},
	} {
		checkShrinking(t, s)
	}
}

func TestCyclesOfTheSmallComplexesAreThoseOfTheirBars(t *testing.T) {
	for degree, n := range []int{40, 40, 24} {
		eachCloud(t, 3, n, degree, func(t *testing.T, s sample) {
			s.settings.Metric, s.settings.Filtration, s.settings.Neighbours = dataset.Euclidean, "", 0
			checkAllCycles(t, s, mustAnalyse(t, s, tuning{}), big.NewInt(3))
		})
	}
}

func TestTheSimplicesTakeOverFromMachineIntegers(t *testing.T) {
	s := subdivided(doubling(33), seeded(1))
	for _, s.settings.Degree = range []int{1, 2} {
		if g, _ := mustAnalyse(t, s, tuning{shrink: rips.Always}).Diagram.Group(1, 40, 40); g.String() != "Z/8589934591" {
			t.Errorf("up to degree %d got %v, want the cyclic group of order 2^33 − 1", s.settings.Degree, g)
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
