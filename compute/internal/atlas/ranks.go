package atlas

import (
	"cmp"
	"math/big"
	"slices"

	"torsionscope/compute/internal/lattice"
	"torsionscope/compute/internal/modular"
	"torsionscope/compute/internal/work"
	"torsionscope/compute/space"
)

// ranks are what does not depend on the basis in a product Hⁱ ⊗ Hʲ → Hⁱ⁺ʲ. They add up over a wedge.
type ranks struct {
	image   int
	pairing int // of Hⁱ → Hom(Hʲ, Hⁱ⁺ʲ)
	squares int // of x ↦ x², for i = j over 𝔽₂, where that is linear
}

// ranksOf returns those of a product modulo p. Over ℤ, for 0, a rank is -1 unless all the elementary divisors are 1,
// as they are in every known space.
func ranksOf(job *work.Job, product space.Product, p *big.Int) (r ranks, err error) {
	var pairing, squares [][]*big.Int
	for a, row := range product.Table {
		if pairing = append(pairing, slices.Concat(row...)); product.Degrees[0] == product.Degrees[1] && p.Cmp(big.NewInt(2)) == 0 {
			squares = append(squares, row[a])
		}
	}
	var errs [3]error
	r.image, errs[0] = rank(job, slices.Concat(product.Table...), p)
	r.pairing, errs[1] = rank(job, pairing, p)
	r.squares, errs[2] = rank(job, squares, p)
	return r, cmp.Or(errs[:]...)
}

func rank(job *work.Job, rows [][]*big.Int, p *big.Int) (n int, _ error) {
	if len(rows) == 0 {
		return 0, nil
	}
	integral, modulo := lattice.NewHermite(len(rows[0])), modular.NewMatrix(cmp.Or(map[int]*big.Int{1: p}[p.Sign()], big.NewInt(1)))
	for _, row := range rows {
		var v lattice.Vector
		for g, x := range row {
			if x.Sign() != 0 {
				v = append(v, lattice.Term{Generator: g, Coefficient: new(big.Int).Set(x)})
			}
		}
		if p.Sign() != 0 {
			n += len(modulo.Reduce(v))
		} else if lead, err := integral.Insert(job, integral.Remainder(v)); err != nil {
			return 0, err
		} else if lead.Coefficient != nil {
			n++
		}
	}
	if torsion, err := lattice.Torsion(job, integral.NonUnitRows()); len(torsion) > 0 || err != nil {
		return -1, err
	}
	return n, job.Err()
}
