// Package atlas is a table of known spaces, and finds the wedges of them whose invariants are those of a given space.
//
// The free factors of π₁ suggest the wedges. The groups, the ranks of the products and the forms decide among them.
package atlas

import (
	"cmp"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"torsionscope/compute/diagram"
	"torsionscope/compute/internal/bigint"
	"torsionscope/compute/internal/lattice"
	"torsionscope/compute/internal/notation"
	"torsionscope/compute/internal/words"
	"torsionscope/compute/internal/work"
	"torsionscope/compute/space"
)

// Invariants are those of a connected space.
type Invariants struct {
	// Homology goes up to the last degree that was looked at. Complete says that there is none above.
	Homology []diagram.Group
	Complete bool
	// Factors are the free factors of the fundamental group.
	Factors []words.Factor
	Rings   []space.Ring
	// Form and Linking may be nil.
	Form    *space.IntersectionForm
	Linking *space.LinkingForm
}

// wedge is a one-point union, with spheres apart by their dimension.
type wedge struct {
	parts   []known
	spheres []int
}

// mostWedges bounds the search. With more to try, nothing is named.
const mostWedges = 4096

// Where the degrees were cut off, the spaces of lowDimensions are candidates all the same: ℝP³ is like ℝP² up to degree 2.
const lowDimensions = 3

const point = "point"

// Names lists the wedges that agree with all the invariants. If there is one, it also says what rules out the plainest
// space with the same groups, and any other lens space.
func (c *Invariants) Names(job *work.Job) (names, ruledOut []string, err error) {
	products, err := c.ranks(job)
	if err != nil {
		return nil, nil, err
	}
	var unlinked []string
	for _, parts := range c.candidates() {
		w, fits := c.withSpheres(parts)
		switch {
		case !fits || c.disagreeing(w, products) != nil:
		case c.Linking != nil && slices.ContainsFunc(parts, func(s known) bool {
			return s.linking != nil && s.linking.Order == c.Linking.Order && s.linking.Q != c.Linking.Q
		}):
			unlinked = append(unlinked, w.name())
		case !slices.Contains(names, w.name()):
			names = append(names, w.name())
		}
	}
	if names == nil {
		return nil, nil, nil
	}
	for n := len(c.Homology); n <= lowDimensions && !c.Complete && names[0] == point; n++ {
		names = append(names, sphere(n).name)
	}
	if w, exists := c.plainest(); exists && !slices.Contains(names, w.name()) {
		if r := c.disagreeing(w, products); r != nil {
			ruledOut = append(ruledOut, "the products over "+r.Coefficients()+" rule out "+w.symbol())
		} else {
			ruledOut = append(ruledOut, "π₁ rules out "+w.symbol())
		}
	}
	if 0 < len(unlinked) && len(unlinked) <= 3 {
		ruledOut = []string{"that rules out " + strings.Join(unlinked, " and ")}
	}
	return names, ruledOut, nil
}

// candidates lists the ways to take a space for each factor, and at most one more that is simply connected and no sphere.
func (c *Invariants) candidates() [][]known {
	dimension := len(c.Homology) - 1
	if !c.Complete {
		dimension = max(dimension, lowDimensions)
	}
	lists := [][]known{nil}
	for _, row := range simplyConnected {
		for _, s := range row(c) {
			lists = append(lists, []known{s})
		}
	}
	for _, factor := range c.Factors {
		var choices []known
		for _, f := range families {
			if f.group == factor.Family {
				choices = append(choices, f.spaces(factor.N, dimension)...)
			}
		}
		if len(lists)*len(choices) > mostWedges {
			return nil
		}
		var longer [][]known
		for _, parts := range lists {
			for _, s := range choices {
				if len(choices) > 1 {
					parts = slices.Clip(parts)
				}
				longer = append(longer, append(parts, s))
			}
		}
		lists = longer
	}
	return lists
}

// withSpheres adds the spheres that give some parts the right homology, if any do.
func (c *Invariants) withSpheres(parts []known) (w wedge, fits bool) {
	w.spheres = make([]int, len(c.Homology))
	for _, s := range parts {
		if c.Complete && slices.ContainsFunc(s.homology[min(len(c.Homology), len(s.homology)):], func(orders []int) bool { return len(orders) > 0 }) {
			return w, false
		}
		if len(s.homology) == 2 {
			w.spheres[1]++
		} else {
			w.parts = append(w.parts, s)
		}
	}
	for k := 1; k < len(c.Homology); k++ {
		var torsion []*big.Int
		left := c.Homology[k].Rank
		for _, s := range w.parts {
			for i := 0; k < len(s.homology) && i < len(s.homology[k]); i++ {
				if order := s.homology[k][i]; order > 0 {
					torsion = append(torsion, big.NewInt(int64(order)))
				} else {
					left--
				}
			}
		}
		if left < 0 || k == 1 && left != w.spheres[1] || !slices.EqualFunc(lattice.InvariantFactors(torsion), c.Homology[k].Torsion, bigint.Equal) {
			return w, false
		}
		w.spheres[k] = left
	}
	return w, true
}

// plainest returns the wedge of spheres and Moore spaces that has the homology, if all torsion is small and in degree 1.
func (c *Invariants) plainest() (wedge, bool) {
	parts := slices.Repeat([]known{sphere(1)}, c.Homology[1].Rank)
	for _, order := range c.Homology[1].Torsion {
		if order.BitLen() > 30 {
			return wedge{}, false
		}
		parts = append(parts, moore(int(order.Int64())))
	}
	return c.withSpheres(parts)
}

// ranks returns those of each product of each ring.
func (c *Invariants) ranks(job *work.Job) (all [][]ranks, err error) {
	all = make([][]ranks, len(c.Rings))
	for i, ring := range c.Rings {
		all[i] = make([]ranks, len(ring.Products))
		for j := 0; j < len(ring.Products) && err == nil; j++ {
			all[i][j], err = ranksOf(job, ring.Products[j], ring.Field.Characteristic())
		}
	}
	return all, err
}

// disagreeing returns the first ring whose products are not those of a wedge, or nil.
func (c *Invariants) disagreeing(w wedge, found [][]ranks) *space.Ring {
	for n, ring := range c.Rings {
		p := int(ring.Field.Characteristic().Int64())
		for m, product := range ring.Products {
			var want ranks
			i, j := product.Degrees[0], product.Degrees[1]
			for _, s := range w.parts {
				if s.products != nil && i+j < len(s.homology) {
					r := s.products(p, i, j)
					want = ranks{want.image + r.image, want.pairing + r.pairing, want.squares + r.squares}
				}
			}
			if p != 2 || i != j {
				want.squares = 0
			}
			if found[n][m] != want {
				return &c.Rings[n]
			}
		}
	}
	return nil
}

// summands lists the parts in a fixed order, and then the spheres, each with how often it is there.
func (w wedge) summands() (spaces []known, counts []int) {
	add := func(s known, count int) {
		if n := len(spaces); n > 0 && spaces[n-1].symbol == s.symbol {
			counts[n-1] += count
		} else if count > 0 {
			spaces, counts = append(spaces, s), append(counts, count)
		}
	}
	for _, s := range slices.SortedFunc(slices.Values(w.parts), func(s, t known) int { return cmp.Compare(s.symbol, t.symbol) }) {
		add(s, 1)
	}
	for k := 1; k < len(w.spheres); k++ {
		add(sphere(k), w.spheres[k])
	}
	return spaces, counts
}

func (w wedge) symbol() string {
	var symbols []string
	spaces, counts := w.summands()
	for i, s := range spaces {
		if counts[i] > 3 {
			symbols = append(symbols, "⋁"+notation.Subscript(strconv.Itoa(counts[i]))+" "+s.symbol)
		} else {
			symbols = append(symbols, slices.Repeat([]string{s.symbol}, counts[i])...)
		}
	}
	return cmp.Or(strings.Join(symbols, " ∨ "), point)
}

func (w wedge) name() string {
	if spaces, counts := w.summands(); len(spaces) == 1 && counts[0] == 1 {
		return spaces[0].name
	}
	return w.symbol()
}
