// Package cutopen cuts a complex along a cocycle for each summand of H₁, and lays the rest out.
package cutopen

import (
	"errors"
	"fmt"
	"math"
	"math/big"
	"math/rand/v2"
	"slices"

	"torsionscope/compute/domain"
	"torsionscope/compute/internal/loops"
	"torsionscope/compute/internal/work"
)

// A picture shows no more than this.
const (
	mostSummands = 6
	mostOrder    = 24
	mostLines    = 4000
)

// Drawable returns an error unless a space whose H₁ has summands of these orders can be drawn cut open.
func Drawable(orders []*big.Int) error {
	switch {
	case len(orders) == 0:
		return errors.New("there is no seam to cut along")
	case len(orders) > mostSummands:
		return fmt.Errorf("its %d seams are too many to draw; the limit is %d", len(orders), mostSummands)
	case orders[len(orders)-1].Cmp(big.NewInt(mostOrder)) > 0:
		return fmt.Errorf("an order above %d is too large to draw", mostOrder)
	}
	return nil
}

// Of returns the domain of the largest component that has a loop, on the vertices of the basis, which is Drawable.
func Of(job *work.Job, b *loops.Basis) (*domain.Domain, error) {
	g := newGraph(b)
	l := &layout{graph: g, positions: make([]domain.Point, len(g.arcs))}
	if len(g.orders) > 2 && l.asSurface(job) { // smooth seams make a polygon of at most four sides
		return l.domain(), job.Err()
	}
	for j := range g.orders {
		g.straighten(job, j)
	}
	g.connect()
	l.findSeams()
	if err := l.scale(job); err != nil {
		return nil, err
	}
	l.shape(job)
	return l.domain(), job.Err()
}

func (l *layout) domain() *domain.Domain {
	d := &domain.Domain{Planar: l.planar, Trace: l.trace}
	for _, v := range l.number {
		if v < 0 {
			d.Positions = append(d.Positions, domain.Point{math.NaN(), math.NaN(), math.NaN()})
		} else {
			d.Positions = append(d.Positions, l.positions[v])
		}
	}
	for _, s := range l.seams {
		seam := domain.Seam{Sides: s.sides}
		for _, c := range s.crossings {
			seam.Crossings = append(seam.Crossings, domain.Crossing{At: c.at, Vertices: [2]int{l.nearest[c.ends[0]], l.nearest[c.ends[1]]}})
		}
		d.Seams = append(d.Seams, seam)
	}
	// The shortest edges show the mesh best. Equal ones are taken at random.
	edges := slices.Clone(l.given)
	if len(edges) > mostLines && edges[0].Length == edges[mostLines].Length {
		rand.New(rand.NewPCG(1, 1)).Shuffle(len(edges), func(i, j int) { edges[i], edges[j] = edges[j], edges[i] })
	}
	shown := min(len(edges), mostLines)
	if shown > 0 && edges[0].Length != edges[shown-1].Length {
		shown = min(shown, 3*len(l.positions))
	}
	for _, e := range edges[:shown] {
		d.Lines = append(d.Lines, l.trace(int(e.U), int(e.V))...)
	}
	return d
}

func (l *layout) trace(u, v int) [][2]domain.Point {
	if min(u, v) < 0 || max(u, v) >= len(l.number) || min(l.number[u], l.number[v]) < 0 {
		return nil
	}
	return l.pieces(l.number[u], l.number[v])
}

func (l *layout) pieces(u, v int32) [][2]domain.Point {
	if middle, halved := l.middles[[2]int32{min(u, v), max(u, v)}]; halved {
		return append(l.pieces(u, middle), l.pieces(middle, v)...)
	}
	e, sign := loops.Between(l.arcs, u, v)
	if sign == 0 {
		return nil
	}
	if l.classes[e] == (class{}) {
		return [][2]domain.Point{{l.positions[u], l.positions[v]}}
	}
	return [][2]domain.Point{{l.positions[u], l.exit(e, u)}, {l.exit(e, v), l.positions[v]}}
}

// exit returns where an edge whose class is not zero leaves the domain from its end v.
// One that passes a corner, and so is in no seam, leaves at the nearest crossing.
func (l *layout) exit(edge, v int32) (at domain.Point) {
	if c := l.crossing[edge]; c != nil {
		return c.at[slices.Index(c.ends[:], v)]
	}
	least := math.Inf(1)
	for _, s := range l.seams {
		for _, c := range s.crossings {
			for _, p := range c.at {
				if d := norm(minus(p, l.positions[v])); d < least {
					least, at = d, p
				}
			}
		}
	}
	return at
}
