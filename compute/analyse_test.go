package compute

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/big"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"torsionscope/compute/dataset"
	"torsionscope/compute/diagram"
	"torsionscope/compute/field"
	"torsionscope/compute/internal/graph"
	"torsionscope/compute/internal/reduction"
	"torsionscope/compute/internal/rips"
	"torsionscope/compute/shape"
)

func barsOver(d *diagram.Diagram, k int, p *big.Int) (bars [][2]float64) {
	for _, bar := range d.Bars(k) {
		if bar.Fields.Contains(field.Of(p)) {
			bars = append(bars, [2]float64{bar.Birth, bar.Death})
		}
	}
	return sortedBars(bars)
}

func TestEveryFieldAgreesWithThePlainReduction(t *testing.T) {
	eachSample(t, 25, func(t *testing.T, s sample, _ *rand.Rand) {
		d := mustAnalyse(t, s, tuning{}).Diagram
		c := list(s.data, s.settings.Degree+1, s.settings.Threshold)
		rational := c.reduce(new(big.Int))
		// The engine's own primes are tried too, so that one that it invents is caught.
		for _, p := range slices.Concat(c.possiblePrimes(), d.Exceptional(), []*big.Int{big.NewInt(0), big.NewInt(1<<61 - 1)}) {
			r, differs := c.reduce(p), false
			for k := range d.Degrees {
				if got, want := barsOver(d, k, p), r.bars(k); !slices.Equal(got, want) {
					t.Errorf("degree %d, characteristic %v: got %v, want %v", k, p, got, want)
				}
				differs = differs || !slices.Equal(r.bars(k), rational.bars(k))
			}
			if reported := field.Only(d.Exceptional()...).Contains(field.Of(p)); reported != differs {
				t.Errorf("%v is reported as exceptional: %v, but differs from ℚ: %v", p, reported, differs)
			}
		}
	})
}

func TestGroupsAgreeWithTheDefinition(t *testing.T) {
	eachSample(t, 20, func(t *testing.T, s sample, random *rand.Rand) {
		d := mustAnalyse(t, s, tuning{}).Diagram
		c := list(s.data, s.settings.Degree+1, s.settings.Threshold)
		for k, degree := range d.Degrees {
			for _, cell := range cellsToCheck(c.scales(), degree.Torsion, random) {
				var want diagram.Group
				want.Rank, want.Torsion = c.group(k, cell[0], cell[1])
				if got, err := d.Group(k, cell[0], cell[1]); err != nil || !got.Equal(want) {
					t.Errorf("degree %d at %v: got %v, %v, want %v", k, cell, got, err, want)
				}
			}
		}
	})
}

// cellsToCheck returns every cell if the scales are few. Otherwise it draws some, most of them where the torsion changes.
func cellsToCheck(scales []float64, torsion []diagram.Stage, random *rand.Rand) (cells [][2]float64) {
	if len(scales) <= 12 {
		for i, death := range scales {
			for _, birth := range scales[:i+1] {
				cells = append(cells, [2]float64{birth, death})
			}
		}
		return cells
	}
	for i := range 4 + 2*min(len(torsion), 6) {
		birth, death := scales[random.IntN(len(scales))], scales[random.IntN(len(scales))]
		if i >= 4 {
			death = torsion[random.IntN(len(torsion))].Scale
			birth = []float64{birth, -float64(random.IntN(6)), float64(random.IntN(4))}[i%3]
		}
		cells = append(cells, [2]float64{min(birth, death), death})
	}
	return cells
}

// The paper's recurrence is right on the diagonal, up to exponents.
func TestInferenceAgreesOnTheDiagonal(t *testing.T) {
	eachSample(t, 25, func(t *testing.T, s sample, _ *rand.Rand) {
		d := mustAnalyse(t, s, tuning{}).Diagram
		inferred := *d
		inferred.Inferred = true
		for _, scale := range d.Changes(nil) {
			for k := range d.Degrees {
				exact, _ := d.Group(k, scale, scale)
				want := diagram.Group{Rank: exact.Rank, Inferred: true}
				for _, p := range d.Exceptional() {
					for _, order := range exact.Torsion {
						if new(big.Int).Rem(order, p).Sign() == 0 {
							want.Torsion = append(want.Torsion, p)
						}
					}
				}
				if got, _ := inferred.Group(k, scale, scale); !got.Equal(want) {
					t.Errorf("degree %d at %v: inferred %v beside %v", k, scale, got, exact)
				}
			}
		}
	})
}

func TestRegionsHoldTheGroupsOfTheirCells(t *testing.T) {
	eachSample(t, 25, func(t *testing.T, s sample, random *rand.Rand) {
		d := *mustAnalyse(t, s, tuning{}).Diagram
		d.Inferred = random.IntN(3) == 0
		scales := d.Changes(nil)
		pick := func() float64 { return scales[random.IntN(len(scales))] + 0.3*float64(random.IntN(3)-1) }
		for k := range d.Degrees {
			regions, band := d.Regions(k, float64(random.IntN(3))/2)
			for range 100 {
				b, death := pick(), pick()
				want, err := d.Group(k, b, death)
				if err != nil || death-b < band+1e-9 || death == d.Threshold {
					continue
				}
				got := diagram.Group{Inferred: d.Inferred}
				for _, region := range regions {
					if slices.ContainsFunc(region.Rectangles, func(r diagram.Rectangle) bool {
						return r.BirthFrom <= b && b < r.BirthTo && r.DeathFrom <= death && death < r.DeathTo
					}) {
						got = region.Group
					}
				}
				if !got.Equal(want) {
					t.Errorf("degree %d at (%v, %v): the region has %v, the cell %v", k, b, death, got, want)
				}
			}
		}
	})
}

func checkOptimisations(t *testing.T, s sample) {
	s.settings.Collapse, s.settings.Threads = CollapseOff, 1
	plain := tuning{engine: plainest(s), layout: graph.Sparse, reduction: reduction.Options{Batch: 1}}
	want := fmt.Sprint(mustAnalyse(t, s, plain).Diagram.Degrees)
	for name, change := range map[string]func(*Settings, *tuning){
		"defaults": func(s *Settings, t *tuning) { s.Collapse, s.Threads, *t = CollapseAuto, 0, tuning{} },
		"threads":  func(s *Settings, t *tuning) { s.Threads, t.reduction.Batch = 5, 70 },
		"dense":    func(_ *Settings, t *tuning) { t.layout, t.rips.Prune = graph.Dense, rips.Never },
		"pruned":   func(_ *Settings, t *tuning) { t.layout, t.rips.Prune = graph.Dense, rips.Always },
		"pruned threads": func(s *Settings, t *tuning) {
			s.Threads, t.reduction.Batch, t.layout, t.rips.Prune = 5, 70, graph.Dense, rips.Always
		},
		"lens numbering": func(_ *Settings, t *tuning) { t.layout, t.rips.NumberByLens = graph.Dense, true },
		"overflow":       func(_ *Settings, t *tuning) { t.reduction = reduction.Options{Limit: 1} },
		"dense overflow": func(_ *Settings, t *tuning) { t.layout, t.reduction.Limit = graph.Dense, 1 },
	} {
		variant, tune := s, plain
		change(&variant.settings, &tune)
		if got := fmt.Sprint(mustAnalyse(t, variant, tune).Diagram.Degrees); got != want {
			t.Errorf("%s changes the diagram:\n%.600s\n%.600s", name, got, want)
		}
	}
	for _, engine := range engines(s) {
		for threads, tune := range []tuning{{layout: graph.Sparse}, {layout: graph.Dense}, {reduction: reduction.Options{Limit: 1}}} {
			s.settings.Threads, tune.engine = 1+2*threads, engine
			if got := fmt.Sprint(mustAnalyse(t, s, tune).Diagram.Degrees); got != want {
				t.Errorf("%+v changes the diagram:\n%.600s\n%.600s", tune, got, want)
			}
		}
	}
}

func TestOptimisationsChangeNothing(t *testing.T) {
	eachSample(t, 25, func(t *testing.T, s sample, _ *rand.Rand) { checkOptimisations(t, s) })
	for _, s := range []sample{
		{generated("rp2", shape.Parameters{Points: 90, Noise: 0.02, Independent: true}), upTo(2, math.Inf(1))},
		{generated("klein", shape.Parameters{Points: 400, Independent: true}), upTo(2, 1.3)},
		{generated("lens:6", shape.Parameters{Points: 200}), upTo(3, 0.42)},
		{generated("gaussian", shape.Parameters{Points: 90, Dimension: 9}), upTo(3, math.Inf(1))},
		{generated("gaussian", shape.Parameters{Points: 60, Dimension: 2}), upTo(1, math.Inf(1))},
		{generated("flag", shape.Parameters{Points: 70, Simplices: 900}), upTo(3, math.Inf(1))},
		{generated("linial-meshulam", shape.Parameters{Points: 45}), upTo(2, math.Inf(1))},
	} {
		checkOptimisations(t, s)
	}
}

// doubling is the presentation x₁ = 2x₀, x₂ = 2x₁, …, x₀ = 2xₙ₋₁ of the cyclic group of order 2ⁿ − 1, complete at scale n.
func doubling(n int) *builder {
	exponents := make([][]int, n)
	times := make([]float64, n)
	for r := range exponents {
		exponents[r], times[r] = make([]int, n), float64(r+1)
		exponents[r][r], exponents[r][(r+1)%n] = 2, -1
	}
	return presented(make([]float64, n), times, exponents)
}

func TestHugeTorsion(t *testing.T) {
	const n = 70
	d := mustAnalyse(t, sample{doubling(n).data(), upTo(1, math.Inf(1))}, tuning{}).Diagram
	if g, _ := d.Group(1, n, n); g.String() != "Z/1180591620717411303423" {
		t.Errorf("got %v, want the cyclic group of order 2^70 − 1", g)
	}
	if got := fmt.Sprint(d.Exceptional()); got != "[3 11 31 43 71 127 281 86171 122921]" {
		t.Errorf("the exceptional primes are %s", got)
	}
}

func TestHighDegreeOnManyVertices(t *testing.T) {
	// The boundary of the 9-dimensional cross-polytope, an 8-sphere, at the end of 100,000 vertices.
	g := &dataset.Graph{N: 100_000}
	for v := int32(g.N - 18); int(v) < g.N; v++ {
		for u := int32(g.N - 18); u < v&^1; u++ {
			g.Edges = append(g.Edges, dataset.Edge{U: u, V: v, Length: 1})
		}
	}
	d := mustAnalyse(t, sample{&dataset.Data{Graph: g}, upTo(9, math.Inf(1))}, tuning{}).Diagram
	for k, want := range []int{g.N - 17, 0, 0, 0, 0, 0, 0, 0, 1, 0} {
		if got, _ := d.Group(k, 1, 1); got.Rank != want {
			t.Errorf("degree %d has rank %d, want %d", k, got.Rank, want)
		}
	}
}

func TestCutOffIsToldFromNeverDying(t *testing.T) {
	square := &dataset.Data{Points: &dataset.Points{Dim: 2, Coords: []float64{0, 0, 1, 0, 1, 1, 0, 1}}}
	ring := &dataset.Data{Graph: &dataset.Graph{N: 4, Edges: []dataset.Edge{
		{U: 0, V: 1, Length: 1}, {U: 1, V: 2, Length: 1}, {U: 2, V: 3, Length: 1}, {U: 0, V: 3, Length: 1},
	}}}
	for _, c := range []struct {
		sample
		want string
	}{
		{sample{square, upTo(1, 1.2)}, "1.2 [{0 +Inf false every field}] [{1 +Inf true every field}]"},
		{sample{square, upTo(1, 2)}, "+Inf [{0 +Inf false every field}] [{1 1.4142135623730951 false every field}]"},
		{sample{ring, upTo(1, 1.2)}, "+Inf [{0 +Inf false every field}] [{1 +Inf false every field}]"},
	} {
		d := mustAnalyse(t, c.sample, tuning{}).Diagram
		if got := fmt.Sprint(d.Threshold, d.Bars(0)[:1], d.Bars(1)); got != c.want {
			t.Errorf("got %s, want %s", got, c.want)
		}
	}
}

func TestEveryPhaseStopsOnCancel(t *testing.T) {
	rips := sample{generated("klein", shape.Parameters{Points: 500}), Settings{Degree: 2, Threshold: 1.2, Subsample: 400, Collapse: CollapseOn}}
	listed := sample{generated("linial-meshulam", shape.Parameters{Points: 40}), upTo(2, math.Inf(1))}
	cloud := generated("torus", shape.Parameters{Points: 600, Independent: true})
	tied := sample{generated("matching:9", shape.Parameters{}), upTo(3, math.Inf(1))}
	for _, s := range []sample{rips, listed, tied, {cloud, upTo(0, math.Inf(1))}, {cloud, upTo(1, math.Inf(1))}, {cloud, upTo(2, 1.5)}} {
		phases := map[string]bool{}
		if _, err := Analyse(context.Background(), s.data, s.settings, func(phase string, _ float64) { phases[phase] = true }); err != nil || len(phases) < 3 {
			t.Fatalf("the phases are %v, and the error %v", phases, err)
		}
		for last := range phases {
			ctx, cancel := context.WithCancel(context.Background())
			_, err := Analyse(ctx, s.data, s.settings, func(phase string, _ float64) {
				if phase == last {
					cancel()
				}
			})
			cancel()
			if !errors.Is(err, context.Canceled) {
				t.Errorf("a cancel during %q gives %v", last, err)
			}
		}
	}
}

func TestBadInputIsRefused(t *testing.T) {
	line := &dataset.Data{Points: &dataset.Points{Dim: 1, Coords: []float64{0, 1}}}
	edge := dataset.Edge{U: 0, V: 1, Length: 1}
	late := &dataset.Complex{N: 2, Simplices: []dataset.Simplex{{Vertices: []int32{0}}, {Vertices: []int32{1}, Value: 2}, {Vertices: []int32{0, 1}, Value: 1}}}
	for want, s := range map[string]sample{
		"no data":      {nil, DefaultSettings()},
		"exactly one":  {&dataset.Data{}, DefaultSettings()},
		"degree":       {line, upTo(-1, 1)},
		"threshold":    {line, upTo(1, math.NaN())},
		"origin":       {line, Settings{Metric: dataset.Angular}},
		"is NaN":       {&dataset.Data{Points: &dataset.Points{Dim: 1, Coords: []float64{math.NaN()}}}, DefaultSettings()},
		"overflow":     {&dataset.Data{Points: &dataset.Points{Dim: 1, Coords: []float64{-1e308, 1e308}}}, DefaultSettings()},
		"listed twice": {&dataset.Data{Graph: &dataset.Graph{N: 2, Edges: []dataset.Edge{edge, edge}}}, DefaultSettings()},
		"its faces":    {&dataset.Data{Complex: late}, DefaultSettings()},
	} {
		if _, err := Analyse(context.Background(), s.data, s.settings, nil); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want an error with %q", err, want)
		}
	}
}
