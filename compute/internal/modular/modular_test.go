package modular

import (
	"math/big"
	"math/rand/v2"
	"testing"

	"torsionscope/compute/internal/lattice"
)

var primes = []int64{2, 3, 5, 7, 4294967311}

// someModulus holds some of the primes, some of them twice.
func someModulus(random *rand.Rand) *big.Int {
	q := big.NewInt(1)
	for _, p := range primes {
		for range random.IntN(3) {
			q.Mul(q, big.NewInt(p))
		}
	}
	return q
}

func TestPartialInverse(t *testing.T) {
	r := ring{big.NewInt(2 * 3 * 5 * 7)}
	for x := range int64(210) {
		inverse := r.partialInverse(big.NewInt(x), big.NewInt(2*3*5)).Int64()
		for _, p := range primes[:4] {
			if inverts := p != 7 && x%p != 0; inverts && inverse*x%p != 1 || !inverts && inverse%p != 0 {
				t.Fatalf("the partial inverse of %d is %d, which is wrong modulo %d", x, inverse, p)
			}
		}
	}
}

func TestReduceAgreesWithEachField(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 300 {
		q := someModulus(random)
		m, reduced := NewMatrix(q), map[[2]int64][]*big.Int{}
		for range 7 {
			var column lattice.Vector
			for g := range 6 {
				if c := random.Int64N(13) - 6; c != 0 {
					column = append(column, lattice.Term{Generator: g, Coefficient: big.NewInt(c)})
				}
			}
			lows := m.Reduce(column)
			for _, p := range primes {
				got := -1
				for _, l := range lows {
					if Only(l.Modulus).Contains(big.NewInt(p)) {
						got = l.Generator
					}
				}
				if want := plainLow(reduced, column, p); Only(q).Contains(big.NewInt(p)) && got != want {
					t.Fatalf("modulo %v, the pivot over %d is %d, want %d", q, p, got, want)
				}
			}
		}
	}
}

// plainLow is Gaussian elimination modulo p. It keeps each reduced column under p and its pivot.
func plainLow(reduced map[[2]int64][]*big.Int, v lattice.Vector, p int64) int {
	var column []*big.Int
	for g := range 6 {
		column = append(column, new(big.Int).Mod(v.At(g), big.NewInt(p)))
	}
	for g := range column {
		x, other := column[g], reduced[[2]int64{p, int64(g)}]
		if x.Sign() != 0 && other == nil {
			reduced[[2]int64{p, int64(g)}] = column
			return g
		}
		for i := 0; i < len(column) && x.Sign() != 0; i++ {
			y := new(big.Int).Mul(column[i], other[g])
			column[i] = y.Mod(y.Sub(y, new(big.Int).Mul(x, other[i])), big.NewInt(p))
		}
	}
	return -1
}

func TestFieldsAreABooleanAlgebra(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	some := func() Fields { return []func(*big.Int) Fields{Only, AllBut}[random.IntN(2)](someModulus(random)) }
	for range 500 {
		s, u := some(), some()
		for _, n := range append([]int64{0, 11}, primes...) {
			p := big.NewInt(n)
			a, b := s.Contains(p), u.Contains(p)
			if s.Intersect(u).Contains(p) != (a && b) || s.Union(u).Contains(p) != (a || b) || s.Minus(u).Contains(p) != (a && !b) {
				t.Fatalf("%v and %v combine wrongly at %d", s, u, n)
			}
		}
		if !s.Minus(s).Empty() {
			t.Fatalf("%v less itself is not empty", s)
		}
	}
}
