package cup

import (
	"math/big"
	"slices"

	"torsionscope/compute/internal/bigint"
	"torsionscope/compute/internal/filtration"
	"torsionscope/compute/internal/lattice"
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

// AsCrossings changes the basis in degree 1 of a ring whose only products go from there to one class of degree 2, so that each
// class is dual to one cycle of the homology's basis, and a product counts the crossings of two. It returns those
// cycles, or nothing if the pairing is degenerate, as it is on no surface.
func (h *Homology) AsCrossings(r *space.Ring) (curves [][]filtration.Summand, err error) {
	table := r.Products[0].Table
	inverse := inverted(table, r.Field.Characteristic())
	for _, c := range h.basis(1, r.Field.Characteristic())[:len(inverse)] {
		chain, err := h.chain(c)
		if err != nil {
			return nil, err
		}
		curves = append(curves, chain)
	}
	for a := range inverse {
		for b := range inverse {
			table[a][b][0] = inverse[b][a]
		}
	}
	return curves, nil
}

// inverted returns the inverse, modulo p or over ℤ, of the matrix of the first coordinates of a table, or nil.
// Euclid's algorithm on the rows, beside those of the identity, leaves a unit in each column if there is one.
func inverted(table [][][]*big.Int, p *big.Int) (inverse [][]*big.Int) {
	n := len(table)
	rows := make([]lattice.Vector, n)
	for a, row := range table {
		for b, coordinates := range row {
			rows[a] = lattice.AddMul(rows[a], coordinates[0], lattice.Unit(b))
		}
		rows[a] = append(rows[a], lattice.Unit(n+a)...)
	}
	for b := range n {
		for a := b + 1; a < n; a++ {
			for rows[a].At(b).Sign() != 0 {
				rows[a], rows[b] = rows[b].SubMul(new(big.Int).Quo(rows[b].At(b), rows[a].At(b)), rows[a]), rows[a]
			}
		}
		unit := new(big.Int).Set(rows[b].At(b))
		if !bigint.IsUnit(bigint.GCD(unit, p)) {
			return nil
		}
		if p.Sign() != 0 {
			unit.ModInverse(unit.Mod(unit, p), p)
		}
		rows[b] = lattice.AddMul(nil, unit, rows[b])
		for a := range b {
			rows[a] = rows[a].SubMul(new(big.Int).Set(rows[a].At(b)), rows[b])
		}
	}
	inverse = make([][]*big.Int, n)
	for a, row := range rows {
		if p.Sign() != 0 {
			row = row.Mod(p)
		}
		for b := range n {
			inverse[a] = append(inverse[a], row.At(n+b))
		}
	}
	return inverse
}
