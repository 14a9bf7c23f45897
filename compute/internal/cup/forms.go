package cup

import (
	"maps"
	"math/big"
	"slices"

	"torsionscope/compute/internal/bigint"
	"torsionscope/compute/internal/filtration"
	"torsionscope/compute/space"
)

// Linking returns the form of a summand of H₁ whose order fits an int, on the first summand of H₃.
func (h *Homology) Linking(summand int) (*space.LinkingForm, error) {
	order, value := h.Degrees[1].Orders[summand], new(big.Int)
	x, bockstein := h.cocycles(1, []class{{1, summand, false}}), h.cocycles(2, []class{{1, summand, true}})
	err := h.evaluate(class{degree: 3}, 1, x, bockstein, func(_, _ int, term *big.Int) { value.Add(value, term) })
	n := int(order.Int64())
	return &space.LinkingForm{Order: n, Q: LeastLinking(n, int(value.Mod(value, order).Int64()))}, err
}

// LeastLinking returns the least of ±u²·q modulo n, over the units u.
func LeastLinking(n, q int) int {
	least := q
	for u := 1; u < n; u++ {
		if value := u * u % n * q % n; value < least || n-value < least {
			if bigint.IsUnit(bigint.GCD(big.NewInt(int64(u)), big.NewInt(int64(n)))) {
				least = min(value, n-value)
			}
		}
	}
	return least
}

// Intersection returns the form that the first coordinate of a symmetric table of integers gives.
// It makes that diagonal over ℚ, by the same steps on rows and on columns.
func Intersection(table [][][]*big.Int) *space.IntersectionForm {
	form, m := &space.IntersectionForm{Even: true}, make([][]*big.Rat, len(table))
	for a, row := range table {
		for _, coordinates := range row {
			m[a] = append(m[a], new(big.Rat).SetInt(coordinates[0]))
		}
		form.Even = form.Even && row[a][0].Bit(0) == 0
	}
	add := func(to int, factor *big.Rat, from int) {
		for c := range m {
			m[to][c].Add(m[to][c], new(big.Rat).Mul(factor, m[from][c]))
		}
		for _, row := range m {
			row[to].Add(row[to], new(big.Rat).Mul(factor, row[from]))
		}
	}
	for a := range m {
		b := slices.IndexFunc(m[a], func(x *big.Rat) bool { return x.Sign() != 0 })
		if b < 0 {
			continue
		}
		for m[a][a].Sign() == 0 { // twice at most
			add(a, big.NewRat(1, 1), b)
		}
		for b := a + 1; b < len(m); b++ {
			if factor := new(big.Rat).Quo(m[a][b], m[a][a]); factor.Sign() != 0 {
				add(b, factor.Neg(factor), a)
			}
		}
		form.Rank, form.Signature = form.Rank+1, form.Signature+m[a][a].Sign()
	}
	form.Signature = max(form.Signature, -form.Signature)
	return form
}

// Curves returns the 1-cycle that is dual to each class of degree 1 of a ring with one class of degree 2: the cap product
// of the surface with the class, written in the basis of cycles.
func (h *Homology) Curves(r space.Ring) ([]filtration.Chain[filtration.Simplex], error) {
	p, table := r.Field.Characteristic(), r.Products[0].Table
	curves := make([]filtration.Chain[filtration.Simplex], len(table))
	for a, row := range table {
		curves[a] = filtration.Chain[filtration.Simplex]{}
		for b, c := range h.basis(1, p) {
			chain, err := h.chain(c)
			if err != nil {
				return nil, err
			}
			for _, s := range chain {
				edge, _ := filtration.SimplexOn(s.Vertices...)
				curves[a].Add(edge, s.Coefficient.Int64(), row[b][0])
			}
		}
		maps.DeleteFunc(curves[a], func(_ filtration.Simplex, x *big.Int) bool { return p.Sign() != 0 && x.Mod(x, p).Sign() == 0 })
	}
	return curves, nil
}
