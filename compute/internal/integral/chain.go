package integral

import (
	"math/big"
	"slices"

	"torsionscope/compute/internal/filtration"
	"torsionscope/compute/internal/lattice"
)

// Chain maps cells of one dimension to coefficients that are not zero, and owns those.
type Chain map[filtration.Simplex]*big.Int

// Add adds factor·x to the coefficient of a cell.
func (c Chain) Add(cell filtration.Simplex, factor int64, x *big.Int) {
	sum := new(big.Int).Mul(big.NewInt(factor), x)
	if old := c[cell]; old != nil {
		sum.Add(sum, old)
	}
	c[cell] = sum
	if sum.Sign() == 0 {
		delete(c, cell)
	}
}

func (c Chain) times(factor *big.Int) Chain {
	product := make(Chain, len(c))
	for cell, x := range c {
		product[cell] = new(big.Int).Mul(factor, x)
	}
	return product
}

// addBoundary adds to c the boundary of a k-chain, or with the sign −1 takes it away.
func (p *Presentation) addBoundary(c Chain, sign int64, k int, of Chain) Chain {
	for cell, x := range of {
		for _, t := range p.complex.Facets(k, cell) {
			c.Add(t.Simplex(), sign*int64(t.Coefficient), x)
		}
	}
	return c
}

// flow uses up c. It takes boundaries of matched cofacets from it until none of its cells is matched with one, and
// returns what is left and the chain of those cofacets.
func (p *Presentation) flow(c Chain) (left, cofacets Chain) {
	type step struct {
		cell, cofacet filtration.Simplex
		sign          int64
		others        []filtration.Term
	}
	// The matching has no cycles, so a depth-first search finishes a cell after all that it flows into.
	var steps []step
	seen := map[filtration.Simplex]bool{}
	var visit func(filtration.Simplex)
	visit = func(cell filtration.Simplex) {
		if seen[cell] || p.job.Err() != nil {
			return
		}
		seen[cell] = true
		if cofacet, sign, others, matched := p.partner(cell); matched {
			for _, t := range others {
				visit(t.Simplex())
			}
			steps = append(steps, step{cell, cofacet, sign, others})
		}
	}
	for cell := range c {
		visit(cell)
	}
	cofacets = Chain{}
	for _, s := range slices.Backward(steps) {
		if x := c[s.cell]; x != nil {
			delete(c, s.cell)
			cofacets.Add(s.cofacet, s.sign, x)
			for _, t := range s.others {
				c.Add(t.Simplex(), -s.sign*int64(t.Coefficient), x)
			}
		}
	}
	return c, cofacets
}

// solver factors chains through the pivots of a presentation, which gets no more relations meanwhile.
type solver struct {
	*Presentation
	position map[filtration.Simplex]int // of the pivot that eliminated a generator
	rows     []lattice.Vector           // the pivots, by those positions; nil until needed
}

func (p *Presentation) newSolver() *solver {
	s := &solver{p, map[filtration.Simplex]int{}, make([]lattice.Vector, len(p.pivots))}
	for _, g := range p.generators {
		if g.pivot >= 0 {
			s.position[g.cell] = g.pivot
		}
	}
	return s
}

func sorted(v lattice.Vector) lattice.Vector {
	slices.SortFunc(v, func(s, t lattice.Term) int { return s.Generator - t.Generator })
	return v
}

// multipliers uses up c, and returns how often each pivot is taken from it in turn.
func (s *solver) multipliers(c Chain) (taken lattice.Vector) {
	var v lattice.Vector
	left, _ := s.flow(c)
	for cell, x := range left {
		if at, eliminated := s.position[cell]; eliminated {
			v = append(v, lattice.Term{Generator: at, Coefficient: x})
		}
	}
	for v = sorted(v); len(v) > 0; {
		row := s.row(v[0].Generator)
		m := lattice.Term{Generator: v[0].Generator, Coefficient: new(big.Int).Mul(v[0].Coefficient, row[0].Coefficient)}
		taken, v = append(taken, m), v.SubMul(m.Coefficient, row)
	}
	return taken
}

func (s *solver) row(at int) lattice.Vector {
	if s.rows[at] == nil {
		for _, t := range s.pivots[at].vector {
			if g := s.generators[t.Generator]; g.pivot >= 0 {
				s.rows[at] = append(s.rows[at], lattice.Term{Generator: g.pivot, Coefficient: t.Coefficient})
			}
		}
		sorted(s.rows[at])
	}
	return s.rows[at]
}

// fill uses up a cycle whose annotation is zero, and returns a chain that it bounds.
// This is back substitution: of the cells of the pivots, only the last that the cycle takes can supply that pivot.
func (s *solver) fill(cycle Chain) Chain {
	filling := Chain{}
	for taken := s.multipliers(cycle.times(big.NewInt(1))); len(taken) > 0 && s.job.Report("Finding a filling", 0, 1) == nil; {
		last := taken[len(taken)-1]
		cell, x := s.pivots[last.Generator].cell, new(big.Int).Set(last.Coefficient)
		filling[cell] = x
		taken = taken.SubMul(x, s.multipliers(s.addBoundary(Chain{}, 1, s.degree+1, Chain{cell: big.NewInt(1)})))
	}
	_, cofacets := s.flow(s.addBoundary(cycle, -1, s.degree+1, filling))
	for cell, x := range cofacets {
		filling.Add(cell, 1, x)
	}
	return filling
}
