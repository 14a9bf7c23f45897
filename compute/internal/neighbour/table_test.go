package neighbour

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"gonum.org/v1/gonum/floats"

	"torsionscope/compute/dataset"
	"torsionscope/compute/internal/graph"
	"torsionscope/compute/internal/work"
)

func TestLanesHaveTheBitsOfTheMetric(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for _, dim := range []int{1, 5, 200} {
		coords := make([]float64, lanes*dim)
		for i := range coords {
			coords[i] = random.NormFloat64()
		}
		s := space(t, dim, coords, dataset.Euclidean)
		var vector, portable [lanes]float64
		group := transpose(s.points, graph.NewSets(lanes)).group(0)
		measureChords(&vector, s.points.At(3), group)
		chordsPortable(&portable, s.points.At(3), group)
		for v := range lanes {
			if want := s.Distance(3, v); vector[v] != want || portable[v] != want {
				t.Errorf("in dimension %d got %v and %v, want %v", dim, vector[v], portable[v], want)
			}
		}
	}
}

func TestATableBoundsAndSearchesAsTheLengthsDo(t *testing.T) {
	job := work.Start(t.Context(), 2, 0, nil)
	for trial := range 24 {
		random, dim := rand.New(rand.NewPCG(uint64(trial), 1)), 2+trial%7
		coords := make([]float64, (1+random.IntN(150))*dim)
		for i := range coords {
			coords[i] = []float64{random.NormFloat64(), float64(1 + random.IntN(3)), math.Exp(8 * random.NormFloat64())}[trial%3]
		}
		tree, _ := space(t, dim, coords, []dataset.Metric{dataset.Euclidean, dataset.Angular, dataset.Manhattan, dataset.Correlation}[trial%3+trial%6/5]).Tree(job)
		tree, err := tree.Tabulated(job)
		if err != nil {
			t.Fatal(err)
		}
		table, n := tree.Table(), int32(tree.Len())
		for range 300 {
			as, bs := tree.Cut(1<<random.IntN(7)), tree.Cut(1<<random.IntN(7))
			a, b := as[random.IntN(len(as))], bs[random.IntN(len(bs))]
			e := table.edge(a.From+random.Int32N(a.To-a.From), b.From+random.Int32N(b.To-b.From))
			if bound := tree.AtLeast(a, b); bound > e.Length {
				t.Fatalf("trial %d: %v is below the bound %v", trial, e, bound)
			}
			var lune []int32
			for w := range n {
				if w != e.U && w != e.V && graph.Before(table.edge(w, e.U), e) && graph.Before(table.edge(w, e.V), e) {
					lune = append(lune, w)
				}
			}
			empty := slices.Contains(table.AppendEmptyLunes(nil, e.V, math.MaxFloat64, make([]uint64, n)), e)
			if got := slices.Sorted(table.Lune(e)); e.U != e.V && (!slices.Equal(got, lune) || empty != (lune == nil)) {
				t.Fatalf("trial %d: the lune of %v is %v, want %v; listed as empty: %v", trial, e, got, lune, empty)
			}
		}
	}
}

func TestNoPlaceInTheHullIsBeyondTheLargestHole(t *testing.T) {
	job := work.Start(t.Context(), 2, 0, nil)
	for trial := range 12 {
		random, dim := rand.New(rand.NewPCG(uint64(trial), 1)), 1+trial%3
		coords := make([]float64, 150*dim)
		for i := range coords {
			coords[i] = random.NormFloat64()
		}
		s := space(t, dim, coords, dataset.Euclidean)
		tree, _ := s.Tree(job)
		bound, largest := tree.LargestHole(job, math.Inf(1)), 0.0
		for range 4000 {
			place, nearest := slices.Clone(s.points.At(random.IntN(150))), math.Inf(1)
			for range 2 {
				share := math.Pow(random.Float64(), 3)
				floats.Scale(1-share, place)
				floats.AddScaled(place, share, s.points.At(random.IntN(150)))
			}
			for v := range 150 {
				nearest = min(nearest, floats.Distance(place, s.points.At(v), 2))
			}
			largest = max(largest, nearest)
		}
		if bound < largest || bound > 3*largest {
			t.Errorf("trial %d: the bound is %v, and a place is %v from the points", trial, bound, largest)
		}
	}
}
