package neighbour

import (
	"context"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"gonum.org/v1/gonum/floats"

	"torsionscope/compute/internal/metric"

	"torsionscope/compute/dataset"
	"torsionscope/compute/internal/work"
)

func space(t *testing.T, dim int, coords []float64, kind dataset.Metric) *Space {
	s, err := NewSpace(&dataset.Data{Points: &dataset.Points{Dim: dim, Coords: coords}}, kind, metric.Parameters{Period: []float64{0.7}, Symmetry: "23", Angles: "radians"})
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func TestMetricsKeepTheirPrecisionAtAnySize(t *testing.T) {
	for _, unit := range []float64{1, 0x1p-1000, 0x1p900} {
		for kind, want := range map[dataset.Metric]float64{
			dataset.Euclidean: 5 * unit, dataset.Manhattan: 7 * unit, dataset.Chebyshev: 4 * unit, dataset.Angular: math.Pi / 2,
		} {
			if got := space(t, 2, []float64{3 * unit, 0, 0, 4 * unit}, kind).Distance(0, 1); got != want {
				t.Errorf("the %v distance at size %v is %v, want %v", kind, unit, got, want)
			}
		}
	}
	if got := space(t, 2, []float64{1, 0, 5, 5e-12}, dataset.Angular).Distance(0, 1); math.Abs(got/1e-12-1) > 1e-14 {
		t.Errorf("an angle of 1e-12 is %v", got)
	}
}

func TestEdgesAndReachAgreeWithAllPairs(t *testing.T) {
	job := work.Start(context.Background(), 3, 0, nil)
	defer job.Stop()
	random := rand.New(rand.NewPCG(1, 2))
	for trial := range 80 {
		s := tiedSpace(t, trial, random)
		n := s.Len()
		if trial%3 == 0 {
			f, _ := s.DistanceToMeasure(job, min(n, 3))
			s = s.Weighted(f)
		}
		scale, radius, want := s.Distance(0, random.IntN(n)), math.Inf(1), 0
		for v := range n {
			farthest := 0.0
			for u := range n {
				farthest = max(farthest, s.Distance(u, v))
				if u < v && s.Distance(u, v) <= scale {
					want++
				}
			}
			radius = min(radius, farthest)
		}
		parts, order, err := s.Edges(job, scale)
		edges := slices.Concat(parts...)
		if err != nil || len(edges) != want || slices.ContainsFunc(edges, func(e dataset.Edge) bool {
			return e.U >= e.V || e.Length != s.Distance(int(order[e.U]), int(order[e.V]))
		}) {
			t.Fatalf("trial %d has %d edges, want %d, or one is wrong: %v", trial, len(edges), want, err)
		}
		if got, whole, _ := s.Reach(job, scale); got != min(radius, scale) || whole != (radius <= scale) || s.ReachAtLeast() > radius*(1+1e-9) {
			t.Fatalf("trial %d reaches %v, %v, with the radius %v and the threshold %v", trial, got, whole, radius, scale)
		}
	}
}

// tiedSpace has points on a grid, many of them twice, under each metric in turn.
func tiedSpace(t *testing.T, trial int, random *rand.Rand) *Space {
	kind, dim := dataset.Metrics()[trial%len(dataset.Metrics())], 1+random.IntN(5)
	if kind == dataset.Correlation || kind == dataset.Orientation {
		dim = 3
	}
	coords := make([]float64, dim*(1+random.IntN(300)))
	for i := range coords {
		coords[i] = 0.1*float64(1+random.IntN(12)) + 0.01*float64(i%dim)
	}
	return space(t, dim, coords, kind)
}

func TestDensityAndCoversAgreeWithAllPairs(t *testing.T) {
	job := work.Start(context.Background(), 3, 0, nil)
	defer job.Stop()
	random := rand.New(rand.NewPCG(1, 3))
	for trial := range 48 {
		s := tiedSpace(t, trial, random)
		n := s.Len()
		k, size := 1+random.IntN(min(n, 40)), 1+random.IntN(n)
		f, _ := s.DistanceToMeasure(job, k)
		for v := range n {
			var distances []float64
			for w := range n {
				distances = append(distances, s.Distance(v, w))
			}
			slices.Sort(distances)
			if want := floats.Norm(distances[:k], 2) / math.Sqrt(float64(k)); math.Abs(f[v]-want) > 1e-12*want {
				t.Fatalf("trial %d: vertex %d has the distance to measure %v, want %v", trial, v, f[v], want)
			}
		}
		given := random.Perm(n)[:1+random.IntN(size)*(trial%2)]
		picked, nearest := slices.Clone(given), slices.Repeat([]float64{math.Inf(1)}, n)
		for i := range size {
			if i == len(picked) {
				picked = append(picked, floats.MaxIdx(nearest))
			}
			for v := range nearest {
				nearest[v] = min(nearest[v], s.Distance(v, picked[i]))
			}
			nearest[picked[i]] = -1
		}
		slices.Sort(picked)
		if c, err := s.Cover(job, size, given); err != nil || !slices.Equal(c.Picked(), picked) || c.Radius() != max(slices.Max(nearest), 0) {
			t.Fatalf("trial %d picks %v with the radius %v, want %v: %v", trial, c.Picked(), c.Radius(), picked, err)
		}
	}
}
