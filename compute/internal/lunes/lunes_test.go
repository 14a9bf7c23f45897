package lunes

import (
	"context"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"torsionscope/compute/dataset"
	"torsionscope/compute/internal/graph"
	"torsionscope/compute/internal/metric"
	"torsionscope/compute/internal/neighbour"
	"torsionscope/compute/internal/spanning"
	"torsionscope/compute/internal/work"
)

func arranged(t *testing.T, points *dataset.Points, kind dataset.Metric) (*work.Job, *neighbour.Tree) {
	job := work.Start(context.Background(), 2, 0, nil)
	t.Cleanup(job.Stop)
	space, err := neighbour.NewSpace(&dataset.Data{Points: points}, kind, metric.Parameters{Period: []float64{20}})
	if err != nil {
		t.Fatal(err)
	}
	tree, err := space.Tree(job)
	if err != nil {
		t.Fatal(err)
	}
	return job, tree
}

func TestEmptyLunesAgreeWithTheDefinition(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for _, kind := range []dataset.Metric{dataset.Euclidean, dataset.Chebyshev, dataset.Periodic} {
		for _, unit := range []float64{1, 0x1p-400} {
			points := &dataset.Points{Dim: 2}
			for range 2 * 600 {
				points.Coords = append(points.Coords, unit*math.Round(40*random.NormFloat64())/2)
			}
			job, tree := arranged(t, points, kind)
			edge := func(u, v int32) dataset.Edge { return graph.Join(u, v, tree.Distance(int(u), int(v))) }
			var want []dataset.Edge
			for v := range tree.Root().To {
				for u := range v {
					e, w := edge(u, v), tree.Root().To-1
					for w >= 0 && (w == u || w == v || graph.Before(e, edge(u, w)) || graph.Before(e, edge(v, w))) {
						w--
					}
					if w < 0 {
						want = append(want, e)
					}
				}
			}
			want, _ = graph.Sort(job, [][]dataset.Edge{want})
			if got, err := emptyLunes(job, tree, math.MaxFloat64); err != nil || !slices.Equal(got, want) {
				t.Errorf("%v at size %v: got %d edges, want %d, or they differ: %v", kind, unit, len(got), len(want), err)
			}
		}
	}
}

// The loop of a circle dies at the least diameter of a triangle around its centre.
func TestTheCircleDiesOnTimeHoweverTheBandsAreCut(t *testing.T) {
	random, points := rand.New(rand.NewPCG(2, 2)), &dataset.Points{Dim: 2}
	angles := make([]float64, 300)
	for i := range angles {
		angles[i] = 2 * math.Pi * random.Float64()
	}
	slices.Sort(angles)
	arc := math.Pi
	for i, a := range angles {
		points.Coords = append(points.Coords, math.Cos(a), math.Sin(a))
		for j, b := range angles[:i] {
			for _, c := range angles[:j] {
				arc = min(arc, max(a-b, b-c, 2*math.Pi-a+c))
			}
		}
	}
	job, tree := arranged(t, points, dataset.Euclidean)
	edges, _ := emptyLunes(job, tree, math.MaxFloat64)
	for _, mostLate := range []int{4, 100, mostPairs} {
		s := newSweep(job, tree, spanning.NewGraph(tree.Len(), edges), math.MaxFloat64)
		s.mostLate = mostLate
		if err := s.run(); err != nil || s.relations.Len() != 1 || math.Abs(s.relations.Values[0]-2*math.Sin(arc/2)) > 1e-12 {
			t.Errorf("with %d late pairs the deaths are %v, want %v: %v", mostLate, s.relations.Values, 2*math.Sin(arc/2), err)
		}
	}
}
