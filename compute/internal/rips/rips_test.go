package rips

import (
	"math/rand/v2"
	"slices"
	"testing"

	"torsionscope/compute/dataset"
	"torsionscope/compute/internal/filtration"
	"torsionscope/compute/internal/graph"
	"torsionscope/compute/internal/work"
)

func TestCofacetsAreTheTransposeOfFacetsAndEverySimplexIsPairedOrCritical(t *testing.T) {
	const n, top = 9, 3
	job := work.Start(t.Context(), 2, 0, nil)
	for trial := range 12 {
		random := rand.New(rand.NewPCG(uint64(trial), 1))
		var edges []dataset.Edge
		for _, pair := range random.Perm(n * n)[:n*n*5/6] {
			if pair/n < pair%n {
				edges = append(edges, dataset.Edge{U: int32(pair / n), V: int32(pair % n), Length: float64(len(edges))})
			}
		}
		g, _ := graph.New(job, n, edges, []graph.Layout{graph.Dense, graph.Sparse}[trial%2])
		f, _ := New(job, g, edges, top, Options{NumberByLens: trial%3 == 0})
		cells := map[filtration.Cell]bool{}
		for rank := range edges {
			cells[filtration.Cell{Rank: uint32(rank)}] = true
		}
		for k := 1; k < top; k++ {
			critical, _ := f.Critical(job, k)
			above := map[filtration.Cell]bool{}
			for s := range cells {
				for _, c := range f.Cofacets(nil, k, s.Times(1), 0, filtration.End) {
					if above[c.Cell()] = true; f.Incidence(k, s, c.Cell()).Int64() != int64(c.Coefficient) {
						t.Fatalf("trial %d: %v and %v disagree", trial, s, c)
					}
				}
				_, paired := f.ApparentCofacet(k, s)
				if k > 1 && !paired {
					_, paired = f.ApparentFacet(k, s)
				}
				if paired == slices.Contains(critical, s) {
					t.Fatalf("trial %d: %v, of dimension %d, is both paired and critical, or neither", trial, s, k)
				}
			}
			cells = above
		}
	}
}
