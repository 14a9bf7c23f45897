package plotting

import (
	"fmt"
	"slices"
	"strings"

	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"

	"torsionscope/compute/diagram"
	"torsionscope/compute/space"
	"torsionscope/plotting/internal/surface"
)

// mostFactors bounds the rows and the columns of a table of products.
const mostFactors = 8

// class is a basis element of a cohomology ring.
type class struct{ degree, index int }

// factors returns the classes that head the rows and the columns: those whose products land in a group that is not zero.
func factors(r *space.Ring) (sides [2][]class) {
	for _, product := range r.Products {
		i, j := product.Degrees[0], product.Degrees[1]
		if r.Betti[i]*r.Betti[j]*r.Betti[i+j] == 0 {
			continue
		}
		for side, degree := range product.Degrees {
			for index := range r.Betti[degree] {
				if !slices.Contains(sides[side], class{degree, index}) {
					sides[side] = append(sides[side], class{degree, index})
				}
			}
		}
	}
	return sides
}

// productOf writes that of two classes. It is empty if the ring lists it in the other order, or ends below its degree.
func productOf(r *space.Ring, a, b class) string {
	for _, product := range r.Products {
		if product.Degrees == [2]int{a.degree, b.degree} {
			return r.Sum(a.degree+b.degree, product.Table[a.index][b.index])
		}
	}
	return ""
}

// basis names the classes of each positive degree.
func basis(r *space.Ring) string {
	var parts []string
	for degree, rank := range r.Betti {
		if degree == 0 || rank == 0 {
			continue
		}
		names := r.Class(degree, 0)
		if rank == 2 {
			names += ", " + r.Class(degree, 1)
		} else if rank > 2 {
			names += ", …, " + r.Class(degree, rank-1)
		}
		parts = append(parts, fmt.Sprintf("%s in degree %d", names, degree))
	}
	return strings.Join(parts, "; ")
}

// products draws the table of one of the rings of a component.
func (c *column) products(of *space.Component, ring int, chosen Selection) {
	if ring >= len(of.Rings) {
		c.section("Products")
		c.remark("The groups are too large for a table.")
		return
	}
	r := &of.Rings[ring]
	c.section("Products over " + r.Coefficients())
	sides, classes := factors(r), unbroken.Replace(basis(r))
	if r.Field.Characteristic().Sign() == 0 && slices.ContainsFunc(of.Homology, func(g diagram.Group) bool { return len(g.Torsion) > 0 }) {
		c.remark("Torsion is left out.")
	}
	switch {
	case classes == "":
		c.remark("There is no class of positive degree.")
	case sides[0] == nil:
		c.remark(classes + ". The degrees allow no product but 0.")
	default:
		c.remark(classes)
		c.productTable(r, sides, chosen)
	}
}

func (c *column) productTable(r *space.Ring, sides [2][]class, chosen Selection) {
	style := surface.Type(c.size+1, c.ink)
	style.XAlign = text.XCenter
	height, width := 1.7*style.Font.Size, 3*style.Font.Size
	rows, columns := sides[0][:min(len(sides[0]), mostFactors)], sides[1][:min(len(sides[1]), mostFactors)]
	for _, a := range rows {
		for _, b := range columns {
			width = max(width, style.Width(productOf(r, a, b))+8)
		}
	}
	c.line(4)
	width = min(max(min(width, c.left.Size().X/vg.Length(len(columns)+1)), width-style.Font.Size), c.left.Size().X/2)
	columns = columns[:min(len(columns), int(c.left.Size().X/width+0.01)-1)]
	if fit := int(c.left.Size().Y/height) - 1; fit < len(rows) {
		rows = rows[:max(fit-1, 0)]
	}
	block, _ := c.line(height * vg.Length(len(rows)+1))
	cell := func(i, j int) vg.Rectangle {
		corner := vg.Point{X: block.Min.X + width*vg.Length(j+1), Y: block.Max.Y - height*vg.Length(i+2)}
		return vg.Rectangle{Min: corner.Add(vg.Point{X: 1, Y: 1}), Max: corner.Add(vg.Point{X: width - 1, Y: height - 1})}
	}
	write := func(i, j int, style text.Style, words string) {
		c.Write(style, cell(i, j).Min.Add(cell(i, j).Size().Scale(0.5)), surface.Fit(style, words, width))
	}
	heading := func(i, j int, x class, lit bool, curve int) {
		style := surface.Bold(style)
		if lit && chosen.IsEntry && r.Curves != nil {
			style.Color = c.curveColour(curve)
		}
		write(i, j, style, r.Class(x.degree, x.index))
	}
	for i, a := range rows {
		heading(i, -1, a, i == chosen.Row, 0)
		for j, b := range columns {
			if i == 0 {
				heading(-1, j, b, j == chosen.Column, min(max(j-chosen.Row, chosen.Row-j), 1))
			}
			product, style := productOf(r, a, b), style
			if r.Curves != nil && a.degree == 1 && b.degree == 1 {
				words := fmt.Sprintf("%s ∪ %s = %s\nA click draws the curves.", r.Class(1, a.index), r.Class(1, b.index), product)
				c.offer(cell(i, j), Hit{Text: words, Selection: Selection{IsEntry: true, Row: a.index, Column: b.index}}, chosen)
			}
			if product == "0" {
				style.Color = c.faint
			}
			write(i, j, style, product)
		}
	}
	if len(rows) > 0 {
		write(-1, -1, style, "∪")
		top, side := cell(-1, len(columns)-1), cell(len(rows)-1, -1)
		c.Box(vg.Rectangle{Min: vg.Point{X: block.Min.X, Y: top.Min.Y - 1.3}, Max: vg.Point{X: top.Max.X, Y: top.Min.Y - 0.7}}, c.faint)
		c.Box(vg.Rectangle{Min: vg.Point{X: side.Max.X + 0.7, Y: side.Min.Y}, Max: vg.Point{X: side.Max.X + 1.3, Y: block.Max.Y}}, c.faint)
	}
	if len(rows) < len(sides[0]) || len(columns) < len(sides[1]) {
		c.remark(fmt.Sprintf("The first %d × %d of %d × %d.", len(rows), len(columns), len(sides[0]), len(sides[1])))
	}
}
