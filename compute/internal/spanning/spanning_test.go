package spanning

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"torsionscope/compute/dataset"
	"torsionscope/compute/internal/graph"
	"torsionscope/compute/internal/metric"
	"torsionscope/compute/internal/neighbour"
	"torsionscope/compute/internal/work"
)

func TestEverySearchFindsAsLightAForestAsKruskal(t *testing.T) {
	job := work.Start(t.Context(), 2, 0, nil)
	for trial := range 8 {
		random, points := rand.New(rand.NewPCG(uint64(trial), 1)), &dataset.Points{Dim: 2 + 3*trial}
		for range 150 * points.Dim {
			points.Coords = append(points.Coords, float64(random.IntN(30)))
		}
		space, _ := neighbour.NewSpace(&dataset.Data{Points: points}, dataset.Euclidean, metric.Parameters{})
		tree, _ := space.Tree(job)
		table, _ := tree.Tabulated(job)
		parts, _ := tree.Edges(job, -1, math.MaxFloat64)
		all, _ := graph.Sort(job, parts)
		lengths := func(edges []dataset.Edge, _ error) (sorted []float64) {
			for i, closes := range NewGraph(150, edges).Closes {
				if !closes {
					sorted = append(sorted, edges[i].Length)
				}
			}
			return slices.Sorted(slices.Values(sorted))
		}
		for i, got := range [][]float64{lengths(boruvka(job, tree, 1e9)), lengths(prim(job, tree, 1e9)), lengths(Minimum(job, table, 1e9))} {
			if !slices.Equal(got, lengths(all, nil)) {
				t.Errorf("trial %d: search %d gives other lengths", trial, i)
			}
		}
	}
}
