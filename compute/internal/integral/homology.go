package integral

import (
	"math/big"
	"slices"

	"torsionscope/compute/diagram"
	"torsionscope/compute/internal/bigint"
	"torsionscope/compute/internal/filtration"
	"torsionscope/compute/internal/lattice"
)

// Homology is that of a presentation as it stands, split into cyclic summands: the free ones, and then the others by
// ascending order, each a multiple of the one before. It is valid until the presentation gets another relation.
type Homology struct {
	// Orders is 0 for a free summand.
	Orders []*big.Int
	// Classes holds the annotation of a generator of each summand.
	Classes []lattice.Vector

	duals         []lattice.Vector // the functionals, on the generators, that give the coefficient of each of the Classes
	smith         *smith
	solver, below *solver
}

// Homology decomposes the group of the cycles.
func (p *Presentation) Homology() (*Homology, error) {
	s, err := newSmith(p.job, p.relations())
	if err != nil {
		return nil, err
	}
	h := &Homology{smith: s, solver: p.newSolver(), Classes: slices.Clone(s.basis[s.rank:]), duals: slices.Clone(s.dual[s.rank:])}
	for g := range p.generators {
		if _, related := slices.BinarySearch(s.columns, g); !related && p.generators[g].pivot < 0 {
			h.Classes, h.duals = append(h.Classes, lattice.Unit(g)), append(h.duals, lattice.Unit(g))
		}
	}
	if p.below != nil {
		h.below = p.below.newSolver()
		if h.Classes, h.duals, err = p.cyclesAmong(h.Classes, h.duals); err != nil {
			return nil, err
		}
	}
	h.Orders = slices.Repeat([]*big.Int{new(big.Int)}, len(h.Classes))
	for i := range s.rank {
		if !bigint.IsUnit(s.diagonal(i)) {
			h.Orders, h.Classes, h.duals = append(h.Orders, s.diagonal(i)), append(h.Classes, s.basis[i]), append(h.duals, s.dual[i])
		}
	}
	return h, p.job.Err()
}

// cyclesAmong returns a basis of the combinations of some classes that hold a cycle, with its duals. Only the residual
// relations of the degree below can keep a class from holding one.
func (p *Presentation) cyclesAmong(classes, duals []lattice.Vector) (cycles, cycleDuals []lattice.Vector, err error) {
	if len(p.below.residual) == 0 {
		return classes, duals, nil
	}
	var others, otherDuals, boundaries []lattice.Vector
	for i, class := range classes {
		var boundary lattice.Vector
		for _, t := range class {
			boundary = lattice.AddMul(boundary, t.Coefficient, p.below.classOf(p.complex.Facets(p.degree, p.generators[t.Generator].cell)))
		}
		if len(boundary) == 0 {
			cycles, cycleDuals = append(cycles, class), append(cycleDuals, duals[i])
		} else {
			others, otherDuals, boundaries = append(others, class), append(otherDuals, duals[i]), append(boundaries, boundary)
		}
	}
	s, err := newSmith(p.job, boundaries)
	if err != nil {
		return nil, nil, err
	}
	for i := s.rank; i < len(s.rows); i++ {
		cycles, cycleDuals = append(cycles, lattice.Combine(s.rows[i], others)), append(cycleDuals, lattice.Combine(s.dualRows[i], otherDuals))
	}
	return cycles, cycleDuals, nil
}

// Coordinates returns the cochain that gives a cycle its coefficients in the Classes, each up to its order.
func (h *Homology) Coordinates() filtration.Cochain {
	byGenerator := make([]lattice.Vector, len(h.solver.generators))
	for i, dual := range h.duals {
		for _, t := range dual {
			byGenerator[t.Generator] = append(byGenerator[t.Generator], lattice.Term{Generator: i, Coefficient: t.Coefficient})
		}
	}
	return func(cell filtration.Cell) lattice.Vector {
		return lattice.Combine(h.solver.Annotation(cell), byGenerator)
	}
}

// Group returns the sum of the cyclic groups.
func (h *Homology) Group() (g diagram.Group) {
	for _, order := range h.Orders {
		if order.Sign() == 0 {
			g.Rank++
		} else {
			g.Torsion = append(g.Torsion, order)
		}
	}
	return g
}

// Cycle returns a cycle in a combination of the Classes.
func (h *Homology) Cycle(class lattice.Vector) chain {
	p, cycle := h.solver, chain{}
	for _, t := range class {
		cycle.Add(p.generators[t.Generator].cell, 1, t.Coefficient)
	}
	if h.below != nil {
		for cell, x := range h.below.fill(p.addBoundary(chain{}, 1, p.degree, cycle)) {
			cycle.Add(cell, -1, x)
		}
	}
	return cycle
}

// Filling returns a chain whose boundary is a multiple of a cycle, if the multiple is zero in homology.
func (h *Homology) Filling(multiple *big.Int, cycle chain) chain {
	p, s := h.solver, h.smith
	cycle = cycle.Times(multiple)
	var class, residual lattice.Vector
	for cell, x := range cycle {
		class = lattice.AddMul(class, x, p.Annotation(cell))
	}
	for i := range s.rank {
		x := dot(class, s.dual[i])
		residual = lattice.AddMul(residual, x.Quo(x, s.diagonal(i)), s.rows[i])
	}
	filling := chain{}
	for _, t := range residual {
		filling.Add(p.residual[t.Generator].cell, 1, t.Coefficient)
	}
	for cell, x := range p.fill(p.addBoundary(cycle, -1, p.degree+1, filling)) {
		filling.Add(cell, 1, x)
	}
	return filling
}
