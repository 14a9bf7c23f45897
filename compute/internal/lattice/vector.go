// Package lattice keeps the relations of a finitely presented abelian group in Hermite form, and finds its torsion.
package lattice

import (
	"math/big"
	"slices"
)

// Term is a non-zero multiple of a generator. Generators are numbered from the youngest.
type Term struct {
	Generator   int
	Coefficient *big.Int
}

// Vector is a sparse integer vector, by ascending generator. It owns its coefficients.
type Vector []Term

// At returns the coefficient of a generator, which the caller must not change.
func (v Vector) At(generator int) *big.Int {
	i, found := slices.BinarySearchFunc(v, generator, func(t Term, g int) int { return t.Generator - g })
	if !found {
		return new(big.Int)
	}
	return v[i].Coefficient
}

// Mod returns a new vector with the coefficients of v reduced to [0, q).
func (v Vector) Mod(q *big.Int) Vector {
	return v.mapped(func(c *big.Int) *big.Int { return new(big.Int).Mod(c, q) })
}

func (v Vector) times(factor *big.Int) Vector {
	return v.mapped(func(c *big.Int) *big.Int { return new(big.Int).Mul(c, factor) })
}

// Clone returns a copy that shares nothing with v.
func (v Vector) Clone() Vector {
	return v.mapped(func(c *big.Int) *big.Int { return new(big.Int).Set(c) })
}

func (v Vector) mapped(f func(*big.Int) *big.Int) Vector {
	w := make(Vector, 0, len(v))
	for _, t := range v {
		if c := f(t.Coefficient); c.Sign() != 0 {
			w = append(w, Term{t.Generator, c})
		}
	}
	return w
}

// SubMul returns v − factor·w, and uses up v. The factor is not a coefficient of v.
func (v Vector) SubMul(factor *big.Int, w Vector) Vector {
	if factor.Sign() == 0 {
		return v
	}
	v = v.widened(w)
	var product big.Int
	kept := 0
	for _, t := range v {
		if len(w) > 0 && w[0].Generator == t.Generator {
			t.Coefficient.Sub(t.Coefficient, product.Mul(factor, w[0].Coefficient))
			w = w[1:]
		}
		if t.Coefficient.Sign() != 0 {
			v[kept] = t
			kept++
		}
	}
	clear(v[kept:])
	return v[:kept]
}

// widened gives v a zero term for each generator that only w has.
func (v Vector) widened(w Vector) Vector {
	missing, i := 0, 0
	for _, t := range w {
		for i < len(v) && v[i].Generator < t.Generator {
			i++
		}
		if i == len(v) || v[i].Generator != t.Generator {
			missing++
		}
	}
	i = len(v) - 1
	v = slices.Grow(v, missing)[:len(v)+missing]
	for j, to := len(w)-1, len(v)-1; to > i; to-- {
		if i >= 0 && v[i].Generator >= w[j].Generator {
			if v[i].Generator == w[j].Generator {
				j--
			}
			v[to] = v[i]
			i--
		} else {
			v[to] = Term{w[j].Generator, new(big.Int)}
			j--
		}
	}
	return v
}

// Unit returns the vector of one generator.
func Unit(g int) Vector { return Vector{{g, big.NewInt(1)}} }

// AddMul returns v + factor·w, and uses up v.
func AddMul(v Vector, factor *big.Int, w Vector) Vector {
	if len(w) == 0 {
		return v
	}
	return v.SubMul(new(big.Int).Neg(factor), w)
}

// Combine returns the combination of some vectors that has the coefficients of v.
func Combine(v Vector, vectors []Vector) (sum Vector) {
	for _, t := range v {
		sum = AddMul(sum, t.Coefficient, vectors[t.Generator])
	}
	return sum
}
