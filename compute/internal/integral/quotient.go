package integral

import (
	"math/big"

	"torsionscope/compute/internal/bigint"
	"torsionscope/compute/internal/lattice"
)

// Quotient is the group of a presentation as it stands, in which classes are compared.
type Quotient struct {
	p       *Presentation
	number  map[int]int // of each generator in the Hermite form
	hermite *lattice.Hermite
	rank    int
}

// Quotient returns the group as it stands.
func (p *Presentation) Quotient() (*Quotient, error) {
	q, relations := &Quotient{p: p, number: map[int]int{}}, p.relations()
	for _, v := range relations {
		for _, t := range v {
			if _, known := q.number[t.Generator]; !known {
				q.number[t.Generator] = len(q.number)
			}
		}
	}
	q.hermite = lattice.NewHermite(len(q.number))
	for _, v := range relations {
		v, _ = q.renumbered(v)
		lead, err := q.hermite.Insert(p.job, q.hermite.Remainder(v))
		if err != nil {
			return nil, err
		}
		if lead.Coefficient != nil {
			q.rank++
		}
	}
	return q, p.job.Err()
}

// renumbered returns a copy of v for the Hermite form, unless it holds a generator that no relation does.
func (q *Quotient) renumbered(v lattice.Vector) (lattice.Vector, bool) {
	v = v.Clone()
	for i, t := range v {
		var related bool
		if v[i].Generator, related = q.number[t.Generator]; !related {
			return nil, false
		}
	}
	return sorted(v), true
}

// Rank returns that of the group.
func (q *Quotient) Rank() int { return len(q.p.generators) - len(q.p.pivots) - q.rank }

// TorsionOrder returns that of the torsion subgroup.
func (q *Quotient) TorsionOrder() (*big.Int, error) {
	factors, err := lattice.Torsion(q.p.job, q.hermite.NonUnitRows())
	return bigint.Product(factors), err
}

// Zero reports whether a class of this or any earlier time is zero. It rewrites the class over the generators that are left.
func (q *Quotient) Zero(class *lattice.Vector) bool {
	*class = q.p.current(*class)
	v, related := q.renumbered(*class)
	return related && len(q.hermite.Remainder(v)) == 0
}

// Express returns the function that writes any class as a combination of some classes that generate the group.
func (p *Presentation) Express(classes []lattice.Vector) (func(class lattice.Vector) lattice.Vector, error) {
	// Each class gets a generator of its own, after all the others, so that the Hermite form eliminates those.
	first := len(p.generators)
	h, relations := lattice.NewHermite(first+len(classes)), p.relations()
	for i, class := range classes {
		relations = append(relations, class.Clone().SubMul(big.NewInt(1), lattice.Unit(first+i)))
	}
	for _, v := range relations {
		if _, err := h.Insert(p.job, h.Remainder(v.Clone())); err != nil {
			return nil, err
		}
	}
	return func(class lattice.Vector) lattice.Vector {
		v := h.Remainder(class.Clone())
		for i := range v {
			v[i].Generator -= first
		}
		return v
	}, nil
}
