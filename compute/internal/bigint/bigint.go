// Package bigint does the costly operations on big integers: on GMP where that is built in and faster,
// and on math/big otherwise. Results are new values.
//
// It lends the words of a big.Int to GMP for one call. The Go binding, github.com/ncw/gmp, would instead keep each
// number in C memory behind a finalizer.
package bigint

import (
	"math/big"
	"slices"
)

// IsUnit reports whether x is ±1.
func IsUnit(x *big.Int) bool { return x.BitLen() == 1 }

// Equal reports whether x and y are the same number.
func Equal(x, y *big.Int) bool { return x.Cmp(y) == 0 }

// Distinct sorts the numbers in place, ascending, and drops the repeats.
func Distinct(numbers []*big.Int) []*big.Int {
	slices.SortFunc(numbers, (*big.Int).Cmp)
	return slices.CompactFunc(numbers, Equal)
}

// Product returns the product of the factors, multiplied in a balanced tree.
func Product(factors []*big.Int) *big.Int {
	switch len(factors) {
	case 0:
		return big.NewInt(1)
	case 1:
		return new(big.Int).Set(factors[0])
	}
	half := len(factors) / 2
	return Mul(Product(factors[:half]), Product(factors[half:]))
}

// CoprimePart returns the largest divisor of m > 0 that shares no prime with x. It is 1 if x is 0.
func CoprimePart(m, x *big.Int) *big.Int {
	part := new(big.Int).Set(m)
	for g := GCD(m, x); !IsUnit(g); g = GCD(part, Mul(g, g)) {
		part.Quo(part, g)
	}
	return part
}

func portableMul(x, y *big.Int) *big.Int { return new(big.Int).Mul(x, y) }

func portableGCD(x, y *big.Int) *big.Int { return new(big.Int).GCD(nil, nil, x, y) }

func portableInverse(x, m *big.Int) *big.Int { return new(big.Int).ModInverse(x, m) }
