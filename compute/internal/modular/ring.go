package modular

import (
	"math/big"

	"torsionscope/compute/internal/bigint"
)

// ring is ℤ/Qℤ. A set S of its primes is given as Q_S, the largest divisor of Q made of them.
type ring struct{ q *big.Int }

// partialIdentity returns L_S, which is 1 in the fields of S and 0 in the others. S is not empty.
func (r ring) partialIdentity(qS *big.Int) *big.Int {
	rest := new(big.Int).Quo(r.q, qS)
	return bigint.Mul(rest, bigint.Inverse(rest, qS))
}

// partialInverse returns the element that inverts x in the fields of S where x is not zero, and is 0 in all others.
func (r ring) partialInverse(x, qS *big.Int) *big.Int {
	qT := bigint.CoprimePart(qS, x)
	if bigint.IsUnit(qT) {
		return new(big.Int)
	}
	return r.mul(bigint.Inverse(x, qT), r.partialIdentity(qT))
}

func (r ring) mul(x, y *big.Int) *big.Int {
	z := bigint.Mul(x, y)
	return z.Mod(z, r.q)
}
