package window

import (
	"context"
	"slices"
	"strconv"

	"torsionscope/compute/diagram"
	"torsionscope/compute/progress"
)

// mostReadoutClasses bounds the rows of Betti numbers.
const mostReadoutClasses = 3

func (d *desk) setScale(t float64) {
	if d.doc == nil {
		// An empty sketch has its table already, so that the pad does not move under the first click.
		if d.readout.Set(nil); d.subject.sketch != nil {
			d.readout.Set([][]string{{"over", "H₀", "H₁"}, {"ℤ", "0", "0"}, {"every field", "0", "0"}})
		}
		return
	}
	d.outlook.Scale = min(t, d.doc.Analysis.Diagram.Threshold)
	least, most := d.scales()
	d.slider.Set(d.outlook.Scale, least, most)
	d.drawBars()
	d.buildSkeleton()
	d.readOut()
}

// step moves to the next or the previous scale at which homology changes outside the noise.
func (d *desk) step(forward bool) {
	if d.doc == nil {
		return
	}
	d.slider.Stop()
	dg, noise := d.doc.Analysis.Diagram, slices.Clone(d.outlook.Noise)
	move := func() {
		i, found := slices.BinarySearch(d.changes.scales, d.outlook.Scale)
		if !forward {
			i--
		} else if found {
			i++
		}
		if i >= 0 && i < len(d.changes.scales) {
			d.setScale(d.changes.scales[i])
		}
	}
	if slices.Equal(noise, d.changes.noise) {
		move()
		return
	}
	d.stepper.Start(func(context.Context, progress.Func) (func(), error) {
		found := changes{noise, dg.Changes(noise)}
		return func() {
			d.changes = found
			move()
		}, nil
	})
}

// changes holds the scales to step through under some noise bands.
type changes struct{ noise, scales []float64 }

func (d *desk) readOut() {
	dg, t := d.doc.Analysis.Diagram, d.outlook.Scale
	classes := slices.DeleteFunc(slices.Clone(d.classes), func(c diagram.Class) bool { return slices.ContainsFunc(d.outlook.Hidden, c.Fields.Contains) })
	d.readings.Queue(func(context.Context, progress.Func) (func(), error) {
		rows, err := readout(dg, classes, t)
		return func() { d.showReadout(rows) }, err
	})
}

func (d *desk) showReadout(rows [][]string) {
	height := d.readout.MinSize().Height
	if d.readout.Set(rows); d.readout.MinSize().Height != height {
		d.content.Refresh()
	}
}

// readout tabulates the integral homology at a scale, over the Betti numbers of the classes.
// Of many classes it keeps the first, and those that differ from it at this scale.
func readout(d *diagram.Diagram, classes []diagram.Class, t float64) ([][]string, error) {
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
		row := []string{class.Name()}
		if len(classes) > mostReadoutClasses && !class.Fields.Finite() {
			row[0] = class.Representative.String()
		}
		for k := range d.Degrees {
			row = append(row, strconv.Itoa(d.Betti(k, class.Representative, t, t)))
		}
		if len(classes) > mostReadoutClasses && len(differing) > 0 && slices.Equal(row[1:], differing[0][1:]) {
			agreeing = append(agreeing, row)
		} else {
			differing = append(differing, row)
		}
	}
	return slices.Concat(rows, differing, agreeing)[:2+min(len(classes), mostReadoutClasses)], nil
}
