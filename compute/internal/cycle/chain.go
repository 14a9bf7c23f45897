// Package cycle finds representative cycles of persistence pairs over one field, and tightens those of degree 1.
package cycle

import (
	"container/heap"
	"math/big"

	"torsionscope/compute/internal/filtration"
)

// scalars is the arithmetic of ℚ if p is 0, and otherwise of 𝔽ₚ on the integers nearest to 0.
type scalars struct{ p *big.Int }

// normal brings x, whose denominator is prime to p, to its standard form.
func (f scalars) normal(x *big.Rat) *big.Rat {
	if f.p.Sign() == 0 {
		return x
	}
	n := new(big.Int).Set(x.Num())
	if !x.IsInt() {
		n.Mul(n, new(big.Int).ModInverse(x.Denom(), f.p))
	}
	n.Mod(n, f.p)
	if new(big.Int).Lsh(n, 1).Cmp(f.p) > 0 {
		n.Sub(n, f.p)
	}
	return x.SetInt(n)
}

// chain maps simplices to coefficients that are not zero.
type chain map[filtration.Simplex]*big.Rat

// accumulate adds x to the coefficient of key, and drops the key if that makes it zero.
func accumulate[K comparable](f scalars, sum map[K]*big.Rat, key K, x *big.Rat) {
	total := new(big.Rat).Set(x)
	if old := sum[key]; old != nil {
		total.Add(total, old)
	}
	sum[key] = f.normal(total)
	if total.Sign() == 0 {
		delete(sum, key)
	}
}

// youngestFirst is a heap of the simplices of a chain, and of some that have left it.
type youngestFirst struct {
	heap.Interface
	simplices []filtration.Simplex
}

func (h *youngestFirst) Len() int           { return len(h.simplices) }
func (h *youngestFirst) Less(i, j int) bool { return h.simplices[j].Before(h.simplices[i]) }
func (h *youngestFirst) Swap(i, j int) {
	h.simplices[i], h.simplices[j] = h.simplices[j], h.simplices[i]
}

func (h *youngestFirst) push(s filtration.Simplex) {
	h.simplices = append(h.simplices, s)
	heap.Fix(h, len(h.simplices)-1)
}

// youngest returns the youngest simplex of c, which is not empty.
func (h *youngestFirst) youngest(c chain) filtration.Simplex {
	for c[h.simplices[0]] == nil {
		last := len(h.simplices) - 1
		h.simplices[0], h.simplices = h.simplices[last], h.simplices[:last]
		heap.Fix(h, 0)
	}
	return h.simplices[0]
}
