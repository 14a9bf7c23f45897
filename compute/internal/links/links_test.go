package links

import (
	"math"
	"math/bits"
	"math/rand/v2"
	"reflect"
	"slices"
	"testing"

	"gonum.org/v1/gonum/floats"

	"torsionscope/compute/dataset"
	"torsionscope/compute/internal/abelian"
	"torsionscope/compute/internal/graph"
	"torsionscope/compute/internal/work"
)

func randomSet(random *rand.Rand, words, thinnings int) set {
	s := make(set, words)
	for i := range s {
		s[i] = math.MaxUint64
		for range thinnings {
			s[i] &= random.Uint64()
		}
	}
	return s
}

func TestVectorCodeAgreesWithItsPortableTwin(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for trial := range 3000 {
		n := 1 + trial%23
		a, b, c := randomSet(random, n, trial%12), randomSet(random, n, trial%5), randomSet(random, n, trial%3)
		got, want := slices.Clone(a), make(set, n)
		got.intersect(got, b)
		intersectPortable(want, a, b)
		same := slices.Equal(got, want) && covers(c, a, b) == coversPortable(c, a, b)
		if copy(got, a); !same || got.difference(got, b) != differencePortable(want, a, b) || !slices.Equal(got, want) {
			t.Fatalf("they differ on %x, %x and %x", a, b, c)
		}
	}
}

// A matching leaves the Euler characteristic.
func TestCriticalSimplicesCountAsAllDo(t *testing.T) {
	const n = 14
	for seed := range uint64(300) {
		random, rows := rand.New(rand.NewPCG(seed, 1)), make(set, n)
		for v := range n {
			for u := range v {
				if random.Float64() < 0.2+float64(seed%7)/10 {
					rows[u], rows[v] = rows[u]|1<<v, rows[v]|1<<u
				}
			}
		}
		var euler func(candidates uint64) int
		euler = func(candidates uint64) int {
			sum := 1
			for ; candidates != 0; candidates &= candidates - 1 {
				sum -= euler(candidates & rows[bits.TrailingZeros64(candidates)])
			}
			return sum
		}
		k, got := link{find: func(p int, row set) { row[0] = rows[p] }}, 0
		k.reset(1)[0] = 1<<n - 1
		k.eachCritical(k.vertices, n, -1, nil, func(positions []int) { got += 1 - 2*(len(positions)%2) })
		if want := euler(1<<n - 1); got != want {
			t.Errorf("seed %d: got %d, want %d", seed, got, want)
		}
	}
}

func TestTheBoundariesOfFarKillersAreOtherCycles(t *testing.T) {
	const n = 150
	random, job := rand.New(rand.NewPCG(1, 1)), work.Start(t.Context(), 2, 0, nil)
	var points [][]float64
	var edges []dataset.Edge
	for v := range int32(n) {
		p := []float64{random.NormFloat64(), random.NormFloat64(), random.NormFloat64()}
		floats.Scale(1/floats.Norm(p, 2), p)
		for u, q := range points {
			edges = append(edges, dataset.Edge{U: int32(u), V: v, Length: -math.Abs(floats.Dot(p, q))})
		}
		points = append(points, p)
	}
	edges, _ = graph.Sort(job, [][]dataset.Edge{edges})
	g, _ := graph.New(job, n, edges, graph.Auto)
	exact, _, errExact := Complex(job, g, edges, 2, true, math.MaxInt)
	quick, _, errQuick := Complex(job, g, edges, 2, false, math.MaxInt)
	if errExact != nil || errQuick != nil || !slices.Equal(exact.Cells[3].Values, quick.Cells[3].Values) || reflect.DeepEqual(exact.Cells[3], quick.Cells[3]) {
		t.Fatalf("the killers enter at other scales, or none was far: %v, %v", errExact, errQuick)
	}
	for cell := range int32(quick.Cells[3].Len()) {
		var sums abelian.Group
		var boundary abelian.Element
		for _, t := range quick.Cells[3].Boundary(cell) {
			boundary = sums.Add(boundary, t.Coefficient, quick.Cells[2].Boundary(t.Cell))
		}
		if len(boundary) > 0 {
			t.Errorf("the boundary of the boundary of cell %d is %v", cell, boundary)
		}
	}
}
