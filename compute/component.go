package compute

import (
	"errors"
	"fmt"
	"math/big"
	"slices"

	"torsionscope/compute/diagram"
	"torsionscope/compute/field"
	"torsionscope/compute/internal/atlas"
	"torsionscope/compute/internal/bigint"
	"torsionscope/compute/internal/construction"
	"torsionscope/compute/internal/cup"
	"torsionscope/compute/internal/cycle"
	"torsionscope/compute/internal/factor"
	"torsionscope/compute/internal/filtration"
	"torsionscope/compute/internal/lattice"
	"torsionscope/compute/internal/loops"
	"torsionscope/compute/internal/words"
	"torsionscope/compute/internal/work"
	"torsionscope/compute/space"
)

// component is a connected part of a complex while it is described.
type component struct {
	space.Component
	analysis     *Analysis
	job          *work.Job
	space        *space.Space
	vertices     []int // in the Sample
	construction construction.Construction
	skeleton     *loops.Skeleton
	invariants   atlas.Invariants
}

func (c *component) describe() error {
	h, groups, err := c.analysis.homologyAt(c.job, c.construction, c.space.Scale, c.space.Degree)
	if err != nil {
		return err
	}
	c.Vertices, c.Homology = len(c.vertices), groups
	c.invariants = atlas.Invariants{Homology: groups, Complete: c.space.Complete}
	if err := c.findGroup(); err != nil {
		return err
	}
	switch err := c.findProducts(h); {
	case errors.Is(err, cup.ErrLarge):
		c.Rings = nil
	case err != nil:
		return err
	default:
		if c.Names, c.RuledOut, err = c.invariants.Names(c.job); err != nil {
			return err
		}
	}
	if listed := c.construction.Listed(); listed != nil && c.space.Complete {
		switch atlas.ClosedManifold(listed, c.space.Scale) {
		case 1:
			c.Proved = true
		case 2:
			c.Names, c.Proved, c.RuledOut = []string{atlas.Surface(groups[1])}, true, nil
		}
	}
	return nil
}

// onData returns the vertex of the Data that one of the component is.
func (c *component) onData(v int32) int {
	vertex := []int32{int32(c.vertices[v])}
	c.analysis.renumber(vertex)
	return int(vertex[0])
}

// findGroup finds the fundamental group, and checks it against H₁.
func (c *component) findGroup() error {
	const mostLoops = 26
	f, err := c.skeleton.Fundamental(c.job)
	if err != nil {
		return err
	}
	if c.invariants.Factors, err = f.Factors(); err != nil {
		return err
	}
	var abelianised diagram.Group
	for _, factor := range c.invariants.Factors {
		abelianised.Rank += factor.Abelianised.Rank
		abelianised.Torsion = append(abelianised.Torsion, factor.Abelianised.Torsion...)
	}
	if abelianised.Torsion = lattice.InvariantFactors(abelianised.Torsion); !abelianised.Equal(c.Homology[1]) {
		return fmt.Errorf("internal error: π₁ made abelian is %v, and H₁ is %v", abelianised, c.Homology[1])
	}
	g := &c.Group
	if g.Name, g.Order, g.Infinite = words.Describe(c.invariants.Factors); g.Order == 1 {
		return nil
	}
	g.Generators = f.Generators
	for _, w := range f.Relators {
		g.Relators = append(g.Relators, converted(w, func(letter int32) int { return int(letter) }))
	}
	if g.Generators <= mostLoops {
		for _, path := range f.Paths(c.job) {
			g.Loops = append(g.Loops, converted(path, c.onData))
		}
	}
	return c.job.Err()
}

func converted(values []int32, convert func(int32) int) []int {
	result := make([]int, len(values))
	for i, v := range values {
		result[i] = convert(v)
	}
	return result
}

// findProducts finds the rings and the forms.
func (c *component) findProducts(h *cup.Homology) error {
	const mostEntries, mostCurves = 1 << 18, 16
	groups := c.Homology
	surface := len(groups) > 2 && len(h.Degrees[1].Orders) <= mostCurves && groups[2].Rank+len(groups[1].Torsion) == 1
	if surface {
		if err := c.useShortLoops(h); err != nil {
			return err
		}
	}
	for _, p := range c.primes() {
		ring, err := h.Ring(field.Of(p), mostEntries)
		if err == nil && surface {
			err = c.findCurves(h, &ring)
		}
		if err != nil {
			return err
		}
		c.Rings = append(c.Rings, ring)
	}
	c.invariants.Rings = c.Rings
	integers, top := diagram.Group{Rank: 1}, len(groups)-1
	for groups[top].Trivial() {
		top--
	}
	if len(groups) > 4 && groups[4].Rank == 1 {
		products := c.Rings[0].Products
		c.invariants.Form = cup.Intersection(products[slices.IndexFunc(products, func(p space.Product) bool { return p.Degrees == [2]int{2, 2} })].Table)
		if top == 4 && groups[4].Equal(integers) {
			c.Intersection = c.invariants.Form
		}
	}
	if torsion := groups[1].Torsion; len(groups) > 3 && groups[3].Rank == 1 && len(torsion) == 1 && torsion[0].BitLen() <= 24 {
		var err error
		if c.invariants.Linking, err = h.Linking(groups[1].Rank); err != nil {
			return err
		}
		if top == 3 && groups[3].Equal(integers) && groups[1].Rank == 0 {
			c.Linking = c.invariants.Linking
		}
	}
	return nil
}

// primes lists 0, 2, and the other primes that divide the torsion and are small enough for a named space.
func (c *component) primes() []*big.Int {
	primes := []*big.Int{new(big.Int), big.NewInt(2)}
	for _, g := range c.Homology {
		if len(g.Torsion) > 0 {
			small, _ := factor.Small(c.job, g.Torsion[len(g.Torsion)-1], 1<<14)
			primes = append(primes, small...)
		}
	}
	return bigint.Distinct(primes)
}

// useShortLoops takes the shortest loops for the basis of degree 1, so that the curves are plain to see.
func (c *component) useShortLoops(h *cup.Homology) (err error) {
	first := &h.Degrees[1]
	cycles := make([][]cycle.Term, len(first.Orders))
	for i := range cycles {
		if cycles[i], err = first.Cycle(i); err != nil {
			return err
		}
	}
	basis, err := c.skeleton.Basis(c.job, first.Orders, cycles)
	if err != nil {
		return err
	}
	first.Coordinates = basis.ClassOf
	first.Cycle = func(i int) ([]filtration.Summand, error) { return basis.Loop(i), nil }
	first.Filling = func(i int) ([]filtration.Summand, error) {
		fillings, err := basis.Fillings(c.job)
		if err != nil {
			return nil, err
		}
		return fillings[i], nil
	}
	return nil
}

// findCurves gives a ring its curves, if its products are those of a surface.
func (c *component) findCurves(h *cup.Homology, ring *space.Ring) error {
	if ring.Betti[2] != 1 || slices.Max(append([]int{0}, ring.Betti[3:]...)) > 0 {
		return nil
	}
	curves, err := h.AsCrossings(ring)
	for _, curve := range curves {
		var edges [][2]int
		for _, e := range curve {
			edges = append(edges, [2]int(converted(e.Vertices, c.onData)))
		}
		ring.Curves = append(ring.Curves, edges)
	}
	return err
}
