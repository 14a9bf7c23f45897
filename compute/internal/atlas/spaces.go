package atlas

import (
	"fmt"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"gonum.org/v1/gonum/stat/combin"

	"torsionscope/compute/diagram"
	"torsionscope/compute/internal/cup"
	"torsionscope/compute/internal/notation"
	"torsionscope/compute/internal/words"
	"torsionscope/compute/space"
)

// known is a space with its invariants.
type known struct {
	// name is used alone, and symbol in a wedge.
	name, symbol string
	// homology goes from degree 0 to the dimension. Each group is a list of the orders of its summands, with 0 for ℤ.
	homology [][]int
	// products gives the ranks, modulo p or for 0 over ℤ, in degrees 1 ≤ i ≤ j whose sum is at most the dimension. It may be nil.
	products func(p, i, j int) ranks
	// linking is set for a lens space.
	linking *space.LinkingForm
}

// family is a row of the table. It lists its spaces, up to a dimension, whose fundamental group is a given factor.
type family struct {
	group  words.Family
	spaces func(n, dimension int) []known
}

var families = []family{
	{words.FreeAbelian, tori},
	{words.Orientable, func(genus, _ int) []known { return []known{orientable(genus)} }},
	{words.NonOrientable, func(genus, _ int) []known { return []known{nonOrientable(genus)} }},
	{words.Cyclic, realProjectiveSpaces},
	{words.Cyclic, mooreSpaces},
	{words.Cyclic, lensSpaces},
	{words.Dicyclic, prismManifolds},
	{words.Polyhedral, polyhedralSpaces},
}

// simplyConnected has the rows whose spaces are not spheres. Each lists those that a component's products suggest.
var simplyConnected = []func(c *Invariants) []known{fourManifolds, complexProjectiveSpaces}

func free(rank int) []int { return make([]int, rank) }

func sphere(n int) known {
	s := known{name: fmt.Sprintf("%d-sphere", n), symbol: "S" + notation.Superscript(n), homology: make([][]int, n+1)}
	s.homology[0], s.homology[n] = free(1), free(1)
	if n <= 2 {
		s.name = []string{"circle", "sphere"}[n-1]
	}
	return s
}

func tori(n, _ int) []known {
	if n == 1 {
		return []known{sphere(1)}
	}
	t := known{name: strings.TrimPrefix(fmt.Sprintf("%d-torus", n), "2-"), symbol: "T" + notation.Superscript(n)}
	for k := range n + 1 {
		t.homology = append(t.homology, free(combin.Binomial(n, k)))
	}
	t.products = func(_, i, j int) ranks { return ranks{image: combin.Binomial(n, i+j), pairing: combin.Binomial(n, i)} }
	return []known{t}
}

func orientable(genus int) known {
	if genus == 0 {
		return sphere(2)
	}
	if genus == 1 {
		return tori(2, 2)[0]
	}
	return known{
		name: fmt.Sprintf("orientable surface of genus %d", genus), symbol: "Σ" + notation.Subscript(strconv.Itoa(genus)),
		homology: [][]int{free(1), free(2 * genus), free(1)}, products: func(_, _, _ int) ranks { return ranks{image: 1, pairing: 2 * genus} },
	}
}

func nonOrientable(genus int) known {
	if genus == 1 {
		return realProjectiveSpaces(2, 2)[0]
	}
	s := known{
		name: fmt.Sprintf("non-orientable surface of genus %d", genus), symbol: "N" + notation.Subscript(strconv.Itoa(genus)),
		homology: [][]int{free(1), append(free(genus-1), 2), nil}, products: overTwo(ranks{1, genus, 1}),
	}
	if genus == 2 {
		s.name, s.symbol = "Klein bottle", "Klein bottle"
	}
	return s
}

// overTwo gives the same ranks in all degrees over 𝔽₂, and none otherwise.
func overTwo(r ranks) func(p, i, j int) ranks {
	return func(p, _, _ int) ranks {
		if p != 2 {
			return ranks{}
		}
		return r
	}
}

func realProjectiveSpaces(order, dimension int) (spaces []known) {
	for n := 2; n <= dimension && order == 2; n++ {
		name := "ℝP" + notation.Superscript(n)
		s := known{name: name, symbol: name, homology: make([][]int, n+1), products: overTwo(ranks{1, 1, 1})}
		for k := 1; k < n; k += 2 {
			s.homology[k] = []int{2}
		}
		s.homology[0], s.homology[n] = free(1), free(n%2)
		spaces = append(spaces, s)
	}
	return spaces
}

// moore is a disc whose rim runs so many times round a circle.
func moore(order int) known {
	if order == 2 {
		return nonOrientable(1)
	}
	symbol := fmt.Sprintf("M(ℤ/%d,1)", order)
	s := known{name: "Moore space " + symbol, symbol: symbol, homology: [][]int{free(1), {order}, nil}}
	if order%4 == 2 {
		s.products = overTwo(ranks{1, 1, 1})
	}
	return s
}

func mooreSpaces(order, _ int) []known {
	if order == 2 {
		return nil
	}
	return []known{moore(order)}
}

// quotient is S³ modulo a finite group, with the orders of the summands of its H₁. Duality pairs H¹ with H² modulo each
// prime, and modulo 2 the square of a class is its Bockstein.
func quotient(name, symbol string, orders ...int) known {
	products := func(p, _, j int) ranks {
		switch r := len(orders); {
		case r == 0 || p == 0 || orders[0]%p != 0:
		case j == 2:
			return ranks{image: 1, pairing: r}
		case p == 2 && orders[0]%4 == 2:
			return ranks{r, r, r}
		}
		return ranks{}
	}
	return known{name: name, symbol: symbol, homology: [][]int{free(1), orders, nil, free(1)}, products: products}
}

// lensSpaces lists one of each class up to homeomorphism: L(n,q) is L(n,±q) and L(n,±1/q).
func lensSpaces(n, _ int) (spaces []known) {
	for q := 1; 2*q < n && n <= LargestLens; q++ {
		inverse := new(big.Int).ModInverse(big.NewInt(int64(q)), big.NewInt(int64(n)))
		if inverse != nil && q <= min(int(inverse.Int64()), n-int(inverse.Int64())) {
			name := fmt.Sprintf("L(%d,%d)", n, q)
			s := quotient(name, name, n)
			s.linking = &space.LinkingForm{Order: n, Q: cup.LeastLinking(n, q)}
			spaces = append(spaces, s)
		}
	}
	return spaces
}

// LargestLens is the greatest order of a lens space that is named.
const LargestLens = 2000

// prismManifolds are the rotations modulo a dihedral group, which is a crystal's for n = 2, 3, 4 and 6.
func prismManifolds(n, _ int) []known {
	symbol, orders := "SO(3)/D"+notation.Subscript(strconv.Itoa(n)), []int{2, 2}
	if n%2 == 1 {
		orders = []int{4}
	}
	if n == 2 {
		return []known{quotient("quaternionic space "+symbol, symbol, orders...)}
	}
	return []known{quotient("prism manifold "+symbol, symbol, orders...)}
}

func polyhedralSpaces(n, _ int) []known {
	return []known{
		quotient("tetrahedral space SO(3)/T", "SO(3)/T", 3),
		quotient("octahedral space SO(3)/O", "SO(3)/O", 2),
		quotient("Poincaré sphere", "Poincaré sphere"),
	}[n-3 : n-2]
}

// fourManifolds gives the sum of copies of ℂP², in either orientation, or of S² × S², that has the intersection form.
// A definite odd form is a sum of squares only if it is small, as E₈ ⊕ ⟨1⟩ is not.
func fourManifolds(c *Invariants) []known {
	f := c.Form
	if f == nil || f.Rank == 0 || f.Even && f.Signature != 0 || f.Signature == f.Rank && f.Rank > 8 {
		return nil
	}
	times := func(n int, name string) []string {
		if n > 3 {
			return []string{strconv.Itoa(n) + name}
		}
		return slices.Repeat([]string{name}, n)
	}
	summands, r := slices.Concat(times((f.Rank+f.Signature)/2, "ℂP²"), times((f.Rank-f.Signature)/2, "(−ℂP²)")), ranks{1, f.Rank, 1}
	if f.Even {
		summands, r.squares = times(f.Rank/2, "(S² × S²)"), 0
	}
	s := known{name: strings.Join(summands, " # "), homology: [][]int{free(1), nil, free(f.Rank), nil, free(1)}}
	if s.symbol = s.name; len(summands) > 1 {
		s.symbol = "(" + s.name + ")"
	} else if f.Even && f.Rank == 2 {
		s.name = "S² × S²"
	}
	s.products = func(_, i, _ int) ranks { return map[int]ranks{2: r}[i] }
	return []known{s}
}

func complexProjectiveSpaces(c *Invariants) (spaces []known) {
	for n := 3; 2*n < len(c.Homology); n++ {
		name := "ℂP" + notation.Superscript(n)
		s := known{name: name, symbol: name, homology: make([][]int, 2*n+1)}
		for k := range n + 1 {
			s.homology[2*k] = free(1)
		}
		s.products = func(_, i, j int) ranks { return map[int]ranks{0: {1, 1, 1}}[i%2+j%2] }
		spaces = append(spaces, s)
	}
	return spaces
}

// Surface returns the name of the closed surface that has a first homology group.
func Surface(first diagram.Group) string {
	if len(first.Torsion) > 0 {
		return nonOrientable(first.Rank + 1).name
	}
	return orientable(first.Rank / 2).name
}
