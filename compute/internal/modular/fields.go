// Package modular is Boissonnat and Maria's modular reconstruction: one reduction over ℤ/Qℤ that serves
// the field of every prime that divides Q.
//
// No modulus is ever factored. One may therefore hold a prime more than once, and an entry counts as zero
// in the field of p when p divides it.
//
// The paper's pseudo-code removes T ∩ T′ from T before it takes the partial inverse. This package follows the paper's
// prose, and takes the inverse with regard to T ∩ T′.
package modular

import (
	"math/big"

	"torsionscope/compute/internal/bigint"
)

// Fields is a set of fields: those of the primes that divide a modulus, or all others and ℚ.
// The zero value holds every field.
type Fields struct {
	modulus *big.Int // nil for 1
	finite  bool
}

var one = big.NewInt(1)

// Only returns the fields of the primes that divide q > 0.
func Only(q *big.Int) Fields { return AllBut(q).Complement() }

// AllBut returns ℚ and the fields of the primes that do not divide q > 0.
func AllBut(q *big.Int) Fields {
	if bigint.IsUnit(q) {
		return Fields{}
	}
	return Fields{modulus: q}
}

// Modulus returns the number whose primes are in the set if it is Finite, and missing from it otherwise.
func (s Fields) Modulus() *big.Int {
	if s.modulus == nil {
		return one
	}
	return s.modulus
}

// Finite reports whether the set is finite, which is to say that it lacks ℚ.
func (s Fields) Finite() bool { return s.finite }

// Empty reports whether the set holds no field.
func (s Fields) Empty() bool { return s.finite && s.modulus == nil }

// Complement returns the fields that are not in s.
func (s Fields) Complement() Fields { return Fields{s.modulus, !s.finite} }

// Intersect returns the fields that are in both s and t.
func (s Fields) Intersect(t Fields) Fields {
	switch {
	case s == Fields{}:
		return t
	case t == Fields{}:
		return s
	case s.finite && t.finite:
		return Only(bigint.GCD(s.Modulus(), t.Modulus()))
	case s.finite:
		return Only(bigint.CoprimePart(s.Modulus(), t.modulus))
	case t.finite:
		return t.Intersect(s)
	}
	return AllBut(bigint.Mul(s.modulus, bigint.CoprimePart(t.modulus, s.modulus)))
}

// Minus returns the fields that are in s and not in t.
func (s Fields) Minus(t Fields) Fields { return s.Intersect(t.Complement()) }

// Union returns the fields that are in s or in t.
func (s Fields) Union(t Fields) Fields { return s.Complement().Minus(t).Complement() }

// Contains reports whether the set holds the field of characteristic p, which is 0 or a prime.
func (s Fields) Contains(p *big.Int) bool {
	return s.finite == (s.modulus != nil && p.Sign() != 0 && new(big.Int).Rem(s.modulus, p).Sign() == 0)
}
