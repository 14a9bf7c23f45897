package space

import (
	"cmp"
	"fmt"
	"math/big"
	"slices"
	"strconv"
	"strings"
	"text/tabwriter"

	"torsionscope/compute/field"
	"torsionscope/compute/internal/bigint"
	"torsionscope/compute/internal/notation"
)

// Ring is a cohomology ring, in some basis of each degree.
type Ring struct {
	// Field is 𝔽ₚ. With ℚ, the ring is that over ℤ modulo torsion.
	Field field.Field
	// Betti holds the rank in each degree, from 0.
	Betti []int
	// Products has an entry for each 1 ≤ i ≤ j whose sum is a degree of the ring.
	Products []Product
	// Curves is set by Identify where the products are those of a closed surface. It holds the edges of the curve that is
	// dual to each class of degree 1, on the vertices of the analysis's Data. A product counts the crossings of two curves.
	Curves [][][2]int
}

// Product holds in Table[a][b] the coordinates of the product of class a of the first degree and class b of the second.
type Product struct {
	Degrees [2]int
	Table   [][][]*big.Int
}

// Coefficients returns "ℤ" or such as "𝔽₂".
func (r *Ring) Coefficients() string {
	if r.Field.Characteristic().Sign() == 0 {
		return "ℤ"
	}
	return r.Field.String()
}

// Class returns the name of a class, from 0, in a degree from 1: x, y, z, w, … by degree, with an index if there are several.
func (r *Ring) Class(degree, class int) string {
	const letters = "xyzwvutsrqpnmlkjihgfedcba"
	name := string(letters[(degree-1)%len(letters)]) + strings.Repeat("′", (degree-1)/len(letters))
	if r.Betti[degree] > 1 {
		name += notation.Subscript(strconv.Itoa(class + 1))
	}
	return name
}

// Sum writes the element of a degree that has some coordinates, such as "y₁ − 2y₃".
func (r *Ring) Sum(degree int, coordinates []*big.Int) string {
	var text strings.Builder
	for class, x := range coordinates {
		switch {
		case x.Sign() == 0:
			continue
		case text.Len() > 0:
			text.WriteString(map[int]string{1: " + ", -1: " − "}[x.Sign()])
		case x.Sign() < 0:
			text.WriteString("−")
		}
		if !bigint.IsUnit(x) {
			text.WriteString(new(big.Int).Abs(x).String())
		}
		text.WriteString(r.Class(degree, class))
	}
	return cmp.Or(text.String(), "0")
}

// String writes the classes, and then the table of each product that is not zero throughout.
func (r *Ring) String() string {
	var text strings.Builder
	text.WriteString("Cohomology over " + r.Coefficients())
	if r.Field.Characteristic().Sign() == 0 {
		text.WriteString(", modulo torsion")
	}
	for degree, rank := range r.Betti {
		fmt.Fprintf(&text, "\nH%s has rank %d", notation.Superscript(degree), rank)
		if degree > 0 && rank > 0 {
			text.WriteString(": " + r.Class(degree, 0))
		}
		if degree > 0 && rank > 1 {
			text.WriteString(map[bool]string{false: ", ", true: ", …, "}[rank > 2] + r.Class(degree, rank-1))
		}
	}
	text.WriteString("\n")
	before := text.Len()
	for _, p := range r.Products {
		if !slices.ContainsFunc(slices.Concat(slices.Concat(p.Table...)...), func(x *big.Int) bool { return x.Sign() != 0 }) {
			continue
		}
		table := tabwriter.NewWriter(&text, 0, 0, 2, ' ', tabwriter.AlignRight)
		fmt.Fprint(table, "\n∪\t")
		for b := range r.Betti[p.Degrees[1]] {
			fmt.Fprint(table, r.Class(p.Degrees[1], b), "\t")
		}
		for a, row := range p.Table {
			fmt.Fprint(table, "\n", r.Class(p.Degrees[0], a), "\t")
			for _, coordinates := range row {
				fmt.Fprint(table, r.Sum(p.Degrees[0]+p.Degrees[1], coordinates), "\t")
			}
		}
		fmt.Fprintln(table)
		table.Flush()
	}
	if text.Len() == before {
		fmt.Fprintf(&text, "Every product of classes of positive degree is zero, up to degree %d\n", len(r.Betti)-1)
	}
	return text.String()
}
