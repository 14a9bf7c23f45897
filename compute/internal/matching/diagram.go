// Package matching computes the bottleneck and Wasserstein distances between two persistence
// diagrams, with the L∞ ground metric, in memory linear in the number of points.
//
// Both distances come with a matching in which every point appears exactly once. Infinite bars
// are matched in order of birth. If their numbers differ, the distance is +Inf, the surplus is
// paired with the diagonal, and the finite bars are still matched optimally.
//
// Wasserstein's distance is found by a network simplex, and the bottleneck by a search on the radius.
package matching

import (
	"cmp"
	"fmt"
	"math"
	"slices"
)

// Point is a bar. Birth is finite and at most Death, which may be +Inf.
type Point struct{ Birth, Death float64 }

// Pair holds an index into each of two diagrams; -1 is the diagonal.
type Pair struct{ A, B int }

const diagonal = -1

// distance is the L∞ distance between two finite points.
func distance(p, q Point) float64 {
	// Magnitudes are ordered as their bits, and the maximum of integers is the faster one.
	const sign = 1 << 63
	return math.Float64frombits(max(math.Float64bits(p.Birth-q.Birth)&^sign, math.Float64bits(p.Death-q.Death)&^sign))
}

// toDiagonal is the L∞ distance from p to the diagonal. It is finite if p is.
func (p Point) toDiagonal() float64 {
	if persistence := p.Death - p.Birth; persistence <= math.MaxFloat64 {
		return persistence / 2
	}
	return p.Death/2 - p.Birth/2
}

func (p Point) essential() bool { return math.IsInf(p.Death, 1) }

// length is the distance between the ends of a pair.
func length(a, b []Point, pair Pair) float64 {
	switch {
	case pair.A == diagonal:
		return b[pair.B].toDiagonal()
	case pair.B == diagonal:
		return a[pair.A].toDiagonal()
	case a[pair.A].essential():
		return math.Abs(a[pair.A].Birth - b[pair.B].Birth)
	}
	return distance(a[pair.A], b[pair.B])
}

// lengths returns the lengths of the pairs in increasing order.
func lengths(a, b []Point, pairs []Pair) []float64 {
	all := make([]float64, len(pairs))
	for k, pair := range pairs {
		all[k] = length(a, b, pair)
	}
	slices.Sort(all)
	return all
}

// diagram is a list of points split into its finite and its essential part.
type diagram struct {
	finite    *kdTree
	essential []int // indexes into the list, by increasing birth
}

func newDiagram(points []Point) (diagram, error) {
	var finite, essential []int
	for i, p := range points {
		switch {
		case math.IsInf(p.Birth, 0) || !(p.Birth <= p.Death):
			return diagram{}, fmt.Errorf("[%v, %v) is not a bar: its birth must be finite and at most its death", p.Birth, p.Death)
		case p.essential():
			essential = append(essential, i)
		default:
			finite = append(finite, i)
		}
	}
	slices.SortStableFunc(essential, func(i, j int) int { return cmp.Compare(points[i].Birth, points[j].Birth) })
	return diagram{newKDTree(points, finite), essential}, nil
}

// matchEssential pairs infinite bars in order of birth, which is optimal for every convex cost.
func matchEssential(a, b []int) []Pair {
	pairs := make([]Pair, max(len(a), len(b)))
	for k := range pairs {
		pairs[k] = Pair{diagonal, diagonal}
		if k < len(a) {
			pairs[k].A = a[k]
		}
		if k < len(b) {
			pairs[k].B = b[k]
		}
	}
	return pairs
}
