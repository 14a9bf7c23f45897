package factor

import (
	"context"
	"fmt"
	"math/big"
	"slices"
	"testing"

	"torsionscope/compute/internal/bigint"
	"torsionscope/compute/internal/work"
)

func TestPrimesAgreeWithTheTest(t *testing.T) {
	for _, r := range [][2]uint64{{0, 1}, {0, 2}, {24, 28}, {0, 140_000}, {1 << 33, 1<<33 + 2000}} {
		var want []uint64
		for n := r[0]; n <= r[1]; n++ {
			if IsPrime(new(big.Int).SetUint64(n)) {
				want = append(want, n)
			}
		}
		if got := slices.Collect(Primes(r[0], r[1])); !slices.Equal(got, want) {
			t.Errorf("from %d to %d there are %d primes, want %d", r[0], r[1], len(got), len(want))
		}
	}
}

func TestAtoms(t *testing.T) {
	job := work.Start(context.Background(), 1, 0, nil)
	defer job.Stop()
	mersenne := func(e uint) *big.Int { return new(big.Int).Sub(new(big.Int).Lsh(big.NewInt(1), e), big.NewInt(1)) }
	times := func(factors ...*big.Int) *big.Int { return bigint.Product(factors) }
	a, b, c, n := mersenne(89), mersenne(107), mersenne(127), big.NewInt
	for _, test := range []struct{ moduli, want []*big.Int }{
		{[]*big.Int{n(6732), n(9)}, []*big.Int{n(2), n(3), n(11), n(17)}},
		{[]*big.Int{times(n(4294967291), n(4294967311))}, []*big.Int{n(4294967291), n(4294967311)}},
		{[]*big.Int{times(n(4099), n(4099), n(4099), n(4111))}, []*big.Int{n(4099), n(4111)}},
		{[]*big.Int{times(a, a)}, []*big.Int{a}},
		{[]*big.Int{times(n(2), a, b)}, []*big.Int{n(2), times(a, b)}}, // too hard, so it stays whole
		{[]*big.Int{times(a, b), times(b, c)}, []*big.Int{a, b, c}},    // split by a gcd
	} {
		if got, err := Atoms(job, test.moduli); err != nil || fmt.Sprint(got) != fmt.Sprint(test.want) {
			t.Errorf("Atoms(%v) = %v, %v, want %v", test.moduli, got, err, test.want)
		}
	}
}
