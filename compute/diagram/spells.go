package diagram

import (
	"math"
	"slices"
)

// Spell is a longest range of scales [From, To) on which the torsion of H_k(K_t; ℤ) is one non-zero group.
// To is +Inf if the torsion lasts to the end or to the threshold.
type Spell struct {
	From, To float64
	Torsion  Group
}

// Spells returns the torsion on the diagonal in degree k, by ascending scale.
func (d *Diagram) Spells(k int) []Spell {
	if k < 0 || k >= len(d.Degrees) {
		return nil
	}
	var ranges []Spell
	var current Group
	for _, t := range d.torsionScales(k) {
		g := d.torsion(k, t, t)
		if g.Equal(current) {
			continue
		}
		if !current.Trivial() {
			ranges[len(ranges)-1].To = t
		}
		current = g
		if !g.Trivial() {
			ranges = append(ranges, Spell{t, math.Inf(1), g})
		}
	}
	return ranges
}

// torsionScales returns, ascending, the scales at which the torsion in degree k may change.
func (d *Diagram) torsionScales(k int) []float64 {
	var scales []float64
	for _, stage := range d.Degrees[k].Torsion {
		scales = append(scales, stage.Scale)
	}
	if d.Inferred {
		for _, degree := range d.Degrees[:k+1] {
			for _, bar := range degree.Bars {
				if !bar.Fields.Every() {
					scales = append(scales, bar.Birth, bar.Death)
				}
			}
		}
	}
	return finiteSorted(scales)
}

// Changes returns, ascending, the scales at which a bar longer than the noise of its degree starts or ends, or
// torsion changes. A degree beyond the end of noise has none.
func (d *Diagram) Changes(noise []float64) []float64 {
	var scales []float64
	for k, degree := range d.Degrees {
		scales = append(scales, d.torsionScales(k)...)
		for _, bar := range degree.Bars {
			if k >= len(noise) || d.Persistence(bar) >= noise[k] {
				scales = append(scales, bar.Birth, bar.Death)
			}
		}
	}
	return finiteSorted(scales)
}

func finiteSorted(scales []float64) []float64 {
	scales = slices.DeleteFunc(scales, func(t float64) bool { return math.IsInf(t, 0) })
	slices.Sort(scales)
	return slices.Compact(scales)
}
