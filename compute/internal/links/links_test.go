package links

import (
	"math"
	"math/bits"
	"math/rand/v2"
	"slices"
	"testing"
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
