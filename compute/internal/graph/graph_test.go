package graph

import (
	"cmp"
	"context"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"torsionscope/compute/dataset"
	"torsionscope/compute/internal/work"
)

func TestScanAgreesWithItsPortableTwin(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	const stride = 4 * block
	edge := func() uint32 { return []uint32{0, 1 << 31, Absent - 40}[random.IntN(3)] + random.Uint32N(41) }
	ranks := make([]uint32, 5*stride)
	for range 3000 {
		for i := range ranks {
			ranks[i] = edge()
		}
		rows, a, b := []int{3 * stride, 0, 4 * stride, stride}[:1+random.IntN(4)], edge(), edge()
		start, end := block*random.IntN(5), random.IntN(stride+1)
		column, hits := scan(ranks, rows, start, end, min(a, b), max(a, b))
		if wantColumn, wantHits := scanPortable(ranks, rows, start, end, min(a, b), max(a, b)); column != wantColumn || hits != wantHits {
			t.Fatalf("got %d %b, want %d %b", column, hits, wantColumn, wantHits)
		}
	}
}

func TestSortIsStableOnAnyLengths(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	job := work.Start(context.Background(), 3, 0, nil)
	defer job.Stop()
	for name, length := range map[string]func() float64{
		"uniform":   random.Float64,
		"tied":      func() float64 { return float64(random.IntN(4)) },
		"equal":     func() float64 { return 1 },
		"wide":      func() float64 { return math.Ldexp(1, random.IntN(2000)-1000) },
		"subnormal": func() float64 { return math.Float64frombits(random.Uint64N(50)) },
	} {
		edges := make([]dataset.Edge, 20_000)
		for i := range edges {
			edges[i] = dataset.Edge{V: int32(i), Length: length()}
		}
		got, err := Sort(job, [][]dataset.Edge{edges[:77], nil, edges[77:]})
		slices.SortStableFunc(edges, func(a, b dataset.Edge) int { return cmp.Compare(a.Length, b.Length) })
		if err != nil || !slices.Equal(got, edges) {
			t.Errorf("%s lengths are sorted wrongly: %v", name, err)
		}
	}
}

func TestMiddleIsTheFirstCommonNeighbour(t *testing.T) {
	const n = 70
	random, job := rand.New(rand.NewPCG(1, 2)), work.Start(t.Context(), 1, 0, nil)
	defer job.Stop()
	var edges []dataset.Edge
	for _, i := range random.Perm(n * n)[:n*n/2] {
		if u, v := int32(i/n), int32(i%n); u < v {
			edges = append(edges, dataset.Edge{U: u, V: v})
		}
	}
	g, _ := New(job, n, edges, Dense)
	lists, _ := New(job, n, edges, Sparse)
	for v := range int32(n) {
		for u := range v {
			want := int32(-1)
			if common := lists.Common([]int32{u, v}, 0, g.Rank(u, v)); len(common) > 0 {
				want = slices.MinFunc(common, func(a, b Neighbour) int { return cmp.Compare(a.Rank, b.Rank) }).Vertex
			}
			if got := Middle(g, u, v); got != want {
				t.Fatalf("between %d and %d: got %d, want %d", u, v, got, want)
			}
		}
	}
}
