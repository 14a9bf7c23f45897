//go:build !cgo || nogmp || windows

package bigint

import "math/big"

// Mul returns x·y.
func Mul(x, y *big.Int) *big.Int { return portableMul(x, y) }

// GCD returns the greatest common divisor of x and y, which is not negative.
func GCD(x, y *big.Int) *big.Int { return portableGCD(x, y) }

// Inverse returns the inverse of x modulo m > 1, in [0, m). The two must be coprime.
func Inverse(x, m *big.Int) *big.Int { return portableInverse(x, m) }
