// Package cycle finds representative cycles of persistence pairs over one field, and tightens those of degree 1.
//
// A bar's cycle needs only the few boundary columns that its own column meets. A loop is then shortened across triangles
// that exist before its death.
package cycle

import (
	"math/big"

	"torsionscope/compute/internal/filtration"
)

// scalars is the arithmetic of ℚ, without denominators, if p is 0. Otherwise it is that of 𝔽ₚ on the integers nearest to 0.
type scalars struct{ p *big.Int }

// normal brings x to its standard form, in place.
func (f scalars) normal(x *big.Int) *big.Int {
	if f.p.Sign() != 0 && new(big.Int).Lsh(x.Mod(x, f.p), 1).Cmp(f.p) > 0 {
		x.Sub(x, f.p)
	}
	return x
}

// cancelling returns the least a > 0, and the b, for which a·x + b·y is zero.
func (f scalars) cancelling(x, y *big.Int) (a, b *big.Int) {
	ratio := new(big.Rat).SetFrac(new(big.Int).Neg(x), y)
	if f.p.Sign() == 0 {
		return ratio.Denom(), ratio.Num()
	}
	b = new(big.Int).ModInverse(ratio.Denom(), f.p)
	return big.NewInt(1), f.normal(b.Mul(b, ratio.Num()))
}

type chain = filtration.Chain[filtration.Cell]

// accumulate adds x to a coefficient, and leaves that in its standard form.
func accumulate[K comparable](f scalars, sum filtration.Chain[K], key K, x *big.Int) {
	if sum.Add(key, 1, x); sum[key] != nil && f.normal(sum[key]).Sign() == 0 {
		delete(sum, key)
	}
}

// divideByContent divides chains by the greatest common divisor of all their coefficients.
func divideByContent(chains ...chain) {
	content := new(big.Int)
	for _, c := range chains {
		for _, x := range c {
			content.GCD(nil, nil, content, x)
		}
	}
	for _, c := range chains {
		for _, x := range c {
			x.Quo(x, content)
		}
	}
}
