package cycle

import (
	"errors"
	"math/big"

	"torsionscope/compute/internal/bigint"
	"torsionscope/compute/internal/filtration"
	"torsionscope/compute/internal/heap"
	"torsionscope/compute/internal/reduction"
	"torsionscope/compute/internal/work"
)

// Term is a multiple of the simplex on some vertices, oriented by their order.
type Term = filtration.Summand

// Representative returns a cycle that exists at the birth of a pair of degree k and first bounds at its death.
// The characteristic p is 0 or a prime, and homology includes the pairs of length zero.
//
// With the pairs known from cohomology, only the few boundary columns that this one meets are reduced
// (Čufar and Virk's involuted persistent homology).
func Representative(job *work.Job, f filtration.Complex, maps filtration.Maps, homology []reduction.Homology, k int, pair reduction.Pair, p *big.Int) ([]Term, error) {
	m := boundaries{job: job, filtration: f, scalars: scalars{p}, degree: k, killers: map[filtration.Cell]filtration.Cell{}, reduced: map[filtration.Cell]reducedColumn{}}
	column := pair.Death
	if pair.Essential {
		// The cycle is the chain whose boundary the column of the birth reduces to zero.
		m.degree, m.track, column = k-1, true, pair.Birth
	}
	c := chain{column: big.NewInt(1)}
	if m.degree >= 0 {
		for _, other := range homology[m.degree].Pairs {
			if !other.Essential && other.Fields.Contains(p) {
				m.killers[other.Birth] = other.Death
			}
		}
		r, err := m.reduce(column)
		if err != nil {
			return nil, err
		}
		c = r.boundary
		if m.track {
			c = r.filling
		}
	}
	summands, err := maps.Lift(job, k, c)
	terms := make([]Term, 0, len(summands))
	for _, s := range summands {
		if m.normal(s.Coefficient).Sign() != 0 {
			terms = append(terms, s)
		}
	}
	return terms, err
}

// boundaries is the boundary matrix whose rows have dimension degree, over one field.
type boundaries struct {
	scalars
	job        *work.Job
	filtration filtration.Complex
	degree     int
	track      bool // keep fillings
	killers    map[filtration.Cell]filtration.Cell
	reduced    map[filtration.Cell]reducedColumn
}

type reducedColumn struct{ boundary, filling chain }

func (m *boundaries) unreduced(s filtration.Cell) reducedColumn {
	c := reducedColumn{boundary: chain{}}
	for _, facet := range m.filtration.Facets(m.degree+1, s) {
		accumulate(m.scalars, c.boundary, facet.Cell(), big.NewInt(int64(facet.Coefficient)))
	}
	if m.track {
		c.filling = chain{s: big.NewInt(1)}
	}
	return c
}

// reduce cancels the youngest row of the column of s until that row is the one that s kills, or none is left.
func (m *boundaries) reduce(s filtration.Cell) (reducedColumn, error) {
	if c, ok := m.reduced[s]; ok {
		return c, nil
	}
	c := m.unreduced(s)
	// The heap also holds rows that have left the column.
	rows := heap.Heap[filtration.Cell]{Less: func(a, b filtration.Cell) bool { return b.Before(a) }}
	for row := range c.boundary {
		rows.Push(row)
	}
	for len(c.boundary) > 0 {
		if err := m.job.Report("Finding a cycle", 0, 1); err != nil {
			return c, err
		}
		for c.boundary[rows.Items[0]] == nil {
			rows.Pop()
		}
		low := rows.Items[0]
		killer, critical := m.killers[low]
		if critical && killer == s {
			break
		}
		other, err := m.owner(low)
		if err != nil {
			return c, err
		}
		scale, factor := m.cancelling(c.boundary[low], other.boundary[low])
		scaled := !bigint.IsUnit(scale)
		if scaled {
			c.boundary, c.filling = c.boundary.Times(scale), c.filling.Times(scale)
		}
		var product big.Int
		for row, x := range other.boundary {
			if c.boundary[row] == nil {
				rows.Push(row)
			}
			accumulate(m.scalars, c.boundary, row, product.Mul(factor, x))
		}
		for cell, x := range other.filling {
			accumulate(m.scalars, c.filling, cell, product.Mul(factor, x))
		}
		if scaled {
			divideByContent(c.boundary, c.filling)
		}
	}
	m.reduced[s] = c
	return c, nil
}

// owner returns the reduced column whose youngest row is low. That of an apparent pair needs no reduction.
func (m *boundaries) owner(low filtration.Cell) (reducedColumn, error) {
	if killer, ok := m.killers[low]; ok {
		return m.reduce(killer)
	}
	if m.degree > 0 {
		if killer, ok := m.filtration.ApparentCofacet(m.degree, low); ok {
			return m.unreduced(killer), nil
		}
	}
	return reducedColumn{}, errors.New("the pairs do not belong to this filtration")
}
