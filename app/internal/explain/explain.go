// Package explain says in a sentence or two what a cell, a bar or a cycle means.
package explain

import (
	"fmt"
	"math"
	"strings"

	"torsionscope/compute"
	"torsionscope/compute/diagram"
	"torsionscope/compute/field"
	"torsionscope/plotting"
)

// Lasting states the group of the cell (b, death) in degree k.
func Lasting(d *diagram.Diagram, k int, b, death float64) string {
	g, err := d.Group(k, b, death)
	if err != nil {
		return err.Error()
	}
	return fmt.Sprintf("From %s to %s, what lasts of %s is %s.", diagram.Scale(b), diagram.Scale(death), diagram.Homology(k), g.Symbol())
}

// Cell explains the group of the cell (b, death) in degree k.
func Cell(d *diagram.Diagram, k int, b, death float64) string {
	g, err := d.Group(k, b, death)
	if err != nil {
		return err.Error()
	}
	text := Lasting(d, k, b, death) + " "
	switch g.Rank {
	case 0:
		text += "No bar over ℚ is born by then and lives that long."
	case 1:
		text += "One bar over ℚ is born by then and lives that long, which gives the ℤ."
	default:
		text += fmt.Sprintf("%d bars over ℚ are born by then and live that long, which gives the rank.", g.Rank)
	}
	switch {
	case g.Inferred:
		text += " This is inferred from the bars alone: a star marks an unknown exponent, and off the diagonal the torsion can be wrong."
	case len(g.Torsion) > 0:
		largest := diagram.Group{Torsion: g.Torsion[len(g.Torsion)-1:]}.Symbol()
		text += fmt.Sprintf(" The %s is a cycle that does not bound, although %s times it does.", largest, strings.TrimPrefix(largest, "ℤ/"))
	case countsDependent(d, k, b, death):
		text += " Some fields count other bars here, yet this group has no torsion."
	}
	return text
}

func countsDependent(d *diagram.Diagram, k int, b, death float64) bool {
	for _, bar := range d.Degrees[k].Bars {
		if members := bar.Fields.Members(); len(members) > 0 && bar.Counts(b, death) {
			if d.Betti(k, field.Of(members[0]), b, death) != d.Betti(k, field.Field{}, b, death) {
				return true
			}
		}
	}
	return false
}

// Bar explains a bar of degree k.
func Bar(d *diagram.Diagram, k int, bar diagram.Bar) string {
	end := "dies at " + diagram.Scale(bar.Death)
	if bar.CutOff {
		end = "is still alive at the threshold, " + diagram.Scale(d.Threshold)
	} else if math.IsInf(bar.Death, 1) {
		end = "never dies"
	}
	text := fmt.Sprintf("This class of %s is born at %s and %s.", diagram.Homology(k), diagram.Scale(bar.Birth), end)
	if d.FieldUnstated {
		return text
	}
	return fmt.Sprintf("%s It exists over %s.", text, plotting.AmongChosen(d.Primes, bar.Fields.String()))
}

// Cycle says what a cycle is made of.
func Cycle(c compute.Cycle) string {
	if len(c.Terms) == 1 {
		return "Its cycle is one point."
	}
	parts := "simplices"
	if size := len(c.Terms[0].Vertices); size <= 4 {
		parts = []string{"points", "edges", "triangles", "tetrahedra"}[size-1]
	}
	return fmt.Sprintf("Its cycle over %v has %d %s.", c.Field, len(c.Terms), parts)
}
