package explain

import (
	"fmt"
	"slices"
	"strconv"

	"torsionscope/compute/diagram"
	"torsionscope/compute/field"
	"torsionscope/plotting"
)

// mostClasses bounds the rows of Betti numbers.
const mostClasses = 3

// Homology tabulates the integral homology at a scale, over the Betti numbers of the classes.
// Of many classes it keeps the first, and those that differ from it at this scale.
func Homology(d *diagram.Diagram, classes []diagram.Class, t float64) ([][]string, error) {
	if d.FieldUnstated {
		return bettiNumbers(d, t), nil
	}
	rows := [][]string{{"over"}, {"ℤ"}}
	if d.Inferred {
		rows[1][0] = "ℤ, inferred"
	}
	for k := range d.Degrees {
		g, err := d.Group(k, t, t)
		if err != nil {
			return nil, err
		}
		rows[0], rows[1] = append(rows[0], diagram.Homology(k)), append(rows[1], g.Symbol())
	}
	var differing, agreeing [][]string
	for _, class := range classes {
		row := []string{plotting.AmongChosen(d.Primes, class.Name())}
		if len(classes) > mostClasses && !class.Fields.Finite() {
			row[0] = class.Representative.String()
		}
		for k := range d.Degrees {
			row = append(row, strconv.Itoa(d.Betti(k, class.Representative, t, t)))
		}
		if len(classes) > mostClasses && len(differing) > 0 && slices.Equal(row[1:], differing[0][1:]) {
			agreeing = append(agreeing, row)
		} else {
			differing = append(differing, row)
		}
	}
	return slices.Concat(rows, differing, agreeing)[:2+min(len(classes), mostClasses)], nil
}

// Brief says why the group at a scale in degree k is not the one that lasts, or nothing if it is, or if nothing lasts.
func Brief(d *diagram.Diagram, k int, t, noise float64) string {
	whole, err := d.Group(k, t, t)
	cell, _ := d.BeyondNoise(k, t, noise)
	if err != nil || k == 0 || cell.Group.Equal(whole) {
		return ""
	}
	return fmt.Sprintf("The table's %s counts every class at this scale, even those in the noise band. What lasts, from %s to %s, is %s.",
		whole.Symbol(), diagram.Scale(cell.Birth), diagram.Scale(cell.Death), cell.Group.Symbol())
}

// bettiNumbers is the table of a diagram over one unstated field, which gives no group.
func bettiNumbers(d *diagram.Diagram, t float64) [][]string {
	rows := [][]string{{"over"}, {"the file's field"}}
	for k := range d.Degrees {
		rows[0], rows[1] = append(rows[0], diagram.Homology(k)), append(rows[1], strconv.Itoa(d.Betti(k, field.Field{}, t, t)))
	}
	return rows
}
