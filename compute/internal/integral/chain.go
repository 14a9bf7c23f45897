package integral

import (
	"math/big"
	"slices"

	"torsionscope/compute/internal/filtration"
	"torsionscope/compute/internal/lattice"
)

type chain = filtration.Chain[filtration.Cell]

// addBoundary adds to c the boundary of a k-chain, or with the sign −1 takes it away.
func (p *Presentation) addBoundary(c chain, sign int64, k int, of chain) chain {
	for cell, x := range of {
		for _, t := range p.complex.Facets(k, cell) {
			c.Add(t.Cell(), sign*int64(t.Coefficient), x)
		}
	}
	return c
}

// flow uses up c. It takes boundaries of matched cofacets from it until none of its cells is matched with one, and
// returns what is left and the chain of those cofacets.
func (p *Presentation) flow(c chain) (left, cofacets chain) {
	type step struct {
		cell, cofacet filtration.Cell
		sign          int64
		others        []filtration.Term
	}
	// The matching has no cycles, so a depth-first search finishes a cell after all that it flows into.
	var steps []step
	seen := map[filtration.Cell]bool{}
	var visit func(filtration.Cell)
	visit = func(cell filtration.Cell) {
		if seen[cell] || p.job.Err() != nil {
			return
		}
		seen[cell] = true
		if cofacet, sign, others, matched := p.partner(cell); matched {
			for _, t := range others {
				visit(t.Cell())
			}
			steps = append(steps, step{cell, cofacet, sign, others})
		}
	}
	for cell := range c {
		visit(cell)
	}
	cofacets = chain{}
	for _, s := range slices.Backward(steps) {
		if x := c[s.cell]; x != nil {
			delete(c, s.cell)
			cofacets.Add(s.cofacet, s.sign, x)
			for _, t := range s.others {
				c.Add(t.Cell(), -s.sign*int64(t.Coefficient), x)
			}
		}
	}
	return c, cofacets
}

// solver factors chains through the pivots of a presentation, which gets no more relations meanwhile.
type solver struct {
	*Presentation
	position map[filtration.Cell]int // of the pivot that eliminated a generator
	rows     []lattice.Vector        // the pivots, by those positions; nil until needed
}

func (p *Presentation) newSolver() *solver {
	s := &solver{p, map[filtration.Cell]int{}, make([]lattice.Vector, len(p.pivots))}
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
func (s *solver) multipliers(c chain) (taken lattice.Vector) {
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
func (s *solver) fill(cycle chain) chain {
	filling := chain{}
	for taken := s.multipliers(cycle.Times(big.NewInt(1))); len(taken) > 0 && s.job.Report("Finding a filling", 0, 1) == nil; {
		last := taken[len(taken)-1]
		cell, x := s.pivots[last.Generator].cell, new(big.Int).Set(last.Coefficient)
		filling[cell] = x
		taken = taken.SubMul(x, s.multipliers(s.addBoundary(chain{}, 1, s.degree+1, chain{cell: big.NewInt(1)})))
	}
	_, cofacets := s.flow(s.addBoundary(cycle, -1, s.degree+1, filling))
	for cell, x := range cofacets {
		filling.Add(cell, 1, x)
	}
	return filling
}
