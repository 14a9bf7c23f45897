package neighbour

import (
	"context"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"torsionscope/compute/dataset"
	"torsionscope/compute/internal/work"
)

func space(t *testing.T, dim int, coords []float64, metric dataset.Metric) *Space {
	s, err := NewSpace(&dataset.Data{Points: &dataset.Points{Dim: dim, Coords: coords}}, metric)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func TestMetricsKeepTheirPrecisionAtAnySize(t *testing.T) {
	for _, unit := range []float64{1, 0x1p-1000, 0x1p900} {
		for metric, want := range map[dataset.Metric]float64{
			dataset.Euclidean: 5 * unit, dataset.Manhattan: 7 * unit, dataset.Chebyshev: 4 * unit, dataset.Angular: math.Pi / 2,
		} {
			if got := space(t, 2, []float64{3 * unit, 0, 0, 4 * unit}, metric).Distance(0, 1); got != want {
				t.Errorf("the %v distance at size %v is %v, want %v", metric, unit, got, want)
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
	for trial := range 40 {
		dim, n := 1+random.IntN(5), 1+random.IntN(300)
		coords := make([]float64, dim*n)
		for i := range coords {
			coords[i] = 0.1 * float64(1+random.IntN(12))
		}
		s := space(t, dim, coords, dataset.Metrics()[trial%4])
		scale, radius, want := s.Distance(0, random.IntN(n)), math.Inf(1), 0
		for v := range n {
			farthest := 0.0
			for u := range n {
				if farthest = max(farthest, s.Distance(u, v)); u < v && s.Distance(u, v) <= scale {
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
