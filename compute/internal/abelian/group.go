// Package abelian follows a group whose generators are cells, in machine integers, as its relations arrive.
// It tells which relations are new, so that the others need not be kept.
package abelian

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"math/big"
	"slices"

	"torsionscope/compute/internal/cellular"
)

// ErrLarge says that a coefficient outgrew a machine integer. The results since then mean nothing.
var ErrLarge = fmt.Errorf("a coefficient is too large: %w", errors.ErrUnsupported)

// Element is a sum of generators, from the oldest. It is never changed.
type Element []cellular.Term

// Group keeps its relations in echelon form: each row has a youngest generator of its own, where it is positive.
// The zero value has no relations.
type Group struct {
	rowAt  []int32 // by generator, from 1
	rows   []Element
	units  int      // rows whose pivot is 1
	pivots *big.Int // their product, or nil for 1
	// Work counts the terms that have been added.
	Work int
	// Err is nil or ErrLarge.
	Err error
}

// Rank returns that of the relations.
func (g *Group) Rank() int { return len(g.rows) }

// Eliminated returns the number of generators that are sums of older ones.
func (g *Group) Eliminated() int { return g.units }

var one = big.NewInt(1)

// Pivots returns their product. It is never changed, and is the same pointer while the pivots are.
func (g *Group) Pivots() *big.Int { return cmp.Or(g.pivots, one) }

// Add returns x + factor·y.
func (g *Group) Add(x Element, factor int32, y Element) Element {
	if len(y) == 0 || factor == 0 {
		return x
	}
	if len(x) == 0 && factor == 1 {
		return y
	}
	g.Work += len(x) + len(y)
	sum := make(Element, 0, len(x)+len(y))
	for _, t := range y {
		for len(x) > 0 && x[0].Cell < t.Cell {
			sum, x = append(sum, x[0]), x[1:]
		}
		c := int64(factor) * int64(t.Coefficient)
		if len(x) > 0 && x[0].Cell == t.Cell {
			c, x = c+int64(x[0].Coefficient), x[1:]
		}
		if max(c, -c) > math.MaxInt32/2 {
			g.Err = ErrLarge
			return nil
		}
		if c != 0 {
			sum = append(sum, cellular.Term{Cell: t.Cell, Coefficient: int32(c)})
		}
	}
	return append(sum, x...)
}

func (g *Group) row(generator int32) *Element {
	if int(generator) >= len(g.rowAt) || g.rowAt[generator] == 0 {
		return nil
	}
	return &g.rows[g.rowAt[generator]-1]
}

func pivot(row Element) int32 { return row[len(row)-1].Coefficient }

// Normal returns the one form of x, modulo the relations, in which each coefficient at a pivot is from 0 up to that pivot.
func (g *Group) Normal(x Element) Element { return g.reduce(x, 0) }

// reduce leaves so many of the youngest terms as they are.
func (g *Group) reduce(x Element, kept int) Element {
	for kept < len(x) && g.Err == nil {
		t := x[len(x)-1-kept]
		row := g.row(t.Cell)
		if row == nil || 0 < t.Coefficient && t.Coefficient < pivot(*row) {
			kept++
			continue
		}
		*row = g.reduce(*row, 1) // so that no chain of rows is followed twice
		if g.Err != nil {
			break
		}
		quotient := t.Coefficient / pivot(*row)
		if t.Coefficient%pivot(*row) < 0 {
			quotient--
		}
		x = g.Add(x, -quotient, *row)
	}
	return x
}

// Relate makes x zero. It returns the generators whose pivots change, and only elements that hold one lose their normal form.
func (g *Group) Relate(x Element) (changed []int32) {
	for x = g.Normal(x); len(x) > 0 && g.Err == nil; x = g.Normal(x) {
		generator := x[len(x)-1].Cell
		changed = append(changed, generator)
		if pivot(x) < 0 {
			x = g.Add(nil, -1, x)
		}
		if pivot(x) == 1 {
			g.units++
		}
		row := g.row(generator)
		if pivot(x) != 1 {
			g.pivots = new(big.Int).Mul(g.Pivots(), big.NewInt(int64(pivot(x))))
		}
		if row == nil {
			g.rowAt = append(g.rowAt, make([]int32, max(int(generator)+1-len(g.rowAt), 0))...)
			g.rows = append(g.rows, x)
			g.rowAt[generator] = int32(len(g.rows))
			break
		}
		g.pivots = new(big.Int).Quo(g.Pivots(), big.NewInt(int64(pivot(*row))))
		*row, x = x, *row // a step of Euclid's algorithm
	}
	return changed
}

// Sum collects multiples of generators in any order. The zero value is empty.
type Sum struct{ terms [][2]int64 }

// Add adds a multiple of a generator.
func (s *Sum) Add(generator int32, x int64) { s.terms = append(s.terms, [2]int64{int64(generator), x}) }

// Element returns the sum, or ErrLarge.
func (s *Sum) Element() (x Element, _ error) {
	slices.SortFunc(s.terms, func(a, b [2]int64) int { return int(a[0] - b[0]) })
	var c int64
	for i, t := range s.terms {
		if c += t[1]; c == 0 || i+1 < len(s.terms) && s.terms[i+1][0] == t[0] {
			continue
		}
		if max(c, -c) > math.MaxInt32/2 {
			return nil, ErrLarge
		}
		x, c = append(x, cellular.Term{Cell: int32(t[0]), Coefficient: int32(c)}), 0
	}
	return x, nil
}
