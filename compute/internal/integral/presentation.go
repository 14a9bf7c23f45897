// Package integral finds homology over ℤ with its witnesses: a cycle for each summand, and for one of finite order
// a chain that a multiple of it bounds.
//
// Each cell gets an annotation: its class, as a vector over a few generators (Busaryev et al.). Relations arrive one
// by one. One with a coefficient ±1 eliminates a generator, and the few others are left for a Smith form.
package integral

import (
	"math/big"
	"slices"

	"torsionscope/compute/internal/bigint"
	"torsionscope/compute/internal/filtration"
	"torsionscope/compute/internal/lattice"
	"torsionscope/compute/internal/work"
)

// Complex is a chain complex with some pairs of cells matched, as filtration.Complex describes them.
type Complex interface {
	Facets(k int, s filtration.Cell) []filtration.Term
	ApparentFacet(k int, s filtration.Cell) (filtration.Term, bool)
	ApparentCofacet(k int, s filtration.Cell) (filtration.Cell, bool)
}

// Presentation presents the chains of one degree modulo the boundaries so far, and modulo the cells that are matched
// with a facet or that eliminated a generator below. Those cells carry no cycle, so the homology is a subgroup.
type Presentation struct {
	job     *work.Job
	complex Complex
	degree  int
	below   *Presentation // nil in degree 0

	generators  []generator
	annotations map[filtration.Cell]lattice.Vector
	eliminating map[filtration.Cell]bool // the cells of the pivots
	// pivots holds the relations that eliminated a generator, in order, each as it was then.
	pivots []relation
	// residual holds the relations that had no coefficient ±1.
	residual []relation
}

type generator struct {
	cell filtration.Cell
	// pivot is the position of the relation that eliminated it, or -1. Value is then its annotation.
	pivot int
	value lattice.Vector
}

// relation is the annotation of the boundary of a cell.
type relation struct {
	cell   filtration.Cell
	vector lattice.Vector
}

// New starts the presentation of degree 0 if below is nil, and otherwise of the degree above.
// Below must have every relation up to the scale that this one is asked about.
func New(job *work.Job, c Complex, below *Presentation) *Presentation {
	p := &Presentation{
		job: job, complex: c, below: below,
		annotations: map[filtration.Cell]lattice.Vector{}, eliminating: map[filtration.Cell]bool{},
	}
	if below != nil {
		p.degree = below.degree + 1
	}
	return p
}

// Add takes in a cell that is matched with no other.
func (p *Presentation) Add(cell filtration.Cell) { p.Annotation(cell) }

// Relate takes in the boundary of a cell of the next degree, and reports whether that may have changed the group.
func (p *Presentation) Relate(cell filtration.Cell) bool {
	v := p.classOf(p.complex.Facets(p.degree+1, cell))
	if len(v) == 0 {
		return false
	}
	// The youngest generator goes, as in the elder rule.
	at := -1
	for i, t := range v {
		if bigint.IsUnit(t.Coefficient) && (at < 0 || p.generators[v[at].Generator].cell.Before(p.generators[t.Generator].cell)) {
			at = i
		}
	}
	if at < 0 {
		if p.spans(v) {
			return false
		}
		p.residual = append(p.residual, relation{cell, v})
		return true
	}
	g := &p.generators[v[at].Generator]
	g.pivot, g.value = len(p.pivots), lattice.Unit(v[at].Generator).SubMul(v[at].Coefficient, v)
	p.pivots, p.eliminating[cell] = append(p.pivots, relation{cell, v}), true
	return true
}

// spans reports whether v is a multiple of one residual relation, which is the usual way for it to be nothing new.
func (p *Presentation) spans(v lattice.Vector) bool {
	return slices.ContainsFunc(p.relations(), func(r lattice.Vector) bool {
		return len(r) == len(v) && len(v.Clone().SubMul(new(big.Int).Quo(v[0].Coefficient, r[0].Coefficient), r)) == 0
	})
}

// relations returns the residual ones over the generators that are left.
func (p *Presentation) relations() []lattice.Vector {
	vectors := make([]lattice.Vector, len(p.residual))
	for i := range p.residual {
		p.residual[i].vector = p.current(p.residual[i].vector)
		vectors[i] = p.residual[i].vector
	}
	return vectors
}

func (p *Presentation) classOf(terms []filtration.Term) (v lattice.Vector) {
	for _, t := range terms {
		if a := p.Annotation(t.Cell()); len(a) > 0 {
			v = v.SubMul(big.NewInt(-int64(t.Coefficient)), a)
		}
	}
	return v
}

// Annotation returns that of a cell over the generators that are left. The caller must not change it.
func (p *Presentation) Annotation(cell filtration.Cell) lattice.Vector {
	v, known := p.annotations[cell]
	switch {
	case known && len(v) == 0, p.job.Err() != nil:
		return nil
	case known:
		v = p.current(v)
	case p.below != nil && p.below.eliminating[cell]:
	default:
		v = p.derive(cell)
	}
	p.annotations[cell] = v
	return v
}

func (p *Presentation) derive(cell filtration.Cell) lattice.Vector {
	if _, sign, others, matched := p.partner(cell); matched {
		return lattice.AddMul(nil, big.NewInt(-sign), p.classOf(others))
	}
	if p.degree >= 2 {
		if _, matched := p.complex.ApparentFacet(p.degree, cell); matched {
			return nil
		}
	}
	p.generators = append(p.generators, generator{cell: cell, pivot: -1})
	return lattice.Unit(len(p.generators) - 1)
}

// partner returns the cofacet that a cell is matched with, their incidence, and the rest of the cofacet's boundary.
func (p *Presentation) partner(cell filtration.Cell) (cofacet filtration.Cell, sign int64, others []filtration.Term, matched bool) {
	if p.degree > 0 {
		cofacet, matched = p.complex.ApparentCofacet(p.degree, cell)
	}
	if !matched {
		return cofacet, 0, nil, false
	}
	others = p.complex.Facets(p.degree+1, cofacet)
	i := slices.IndexFunc(others, func(t filtration.Term) bool { return t.Cell() == cell })
	sign = int64(others[i].Coefficient)
	return cofacet, sign, slices.Delete(others, i, i+1), true
}

// current returns v with its eliminated generators substituted, and leaves v as it is.
func (p *Presentation) current(v lattice.Vector) lattice.Vector {
	eliminated := func(t lattice.Term) bool { return p.generators[t.Generator].pivot >= 0 }
	if !slices.ContainsFunc(v, eliminated) {
		return v
	}
	w := slices.DeleteFunc(v.Clone(), eliminated)
	for _, t := range v {
		if eliminated(t) {
			g := &p.generators[t.Generator]
			g.value = p.current(g.value)
			w = lattice.AddMul(w, t.Coefficient, g.value)
		}
	}
	return w
}

// Free returns the number of generators that are left, less that of the residual relations.
// It is never more than the rank of the group.
func (p *Presentation) Free() int { return len(p.generators) - len(p.pivots) - len(p.residual) }

// Below returns the presentation of the degree below, or nil.
func (p *Presentation) Below() *Presentation { return p.below }
