package diagram

import (
	"fmt"
	"math"
	"slices"

	"torsionscope/compute/field"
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
	var spells []Spell
	var current Group
	for _, t := range d.torsionScales(k) {
		g := d.torsion(k, t, t)
		if g.Equal(current) {
			continue
		}
		if !current.Trivial() {
			spells[len(spells)-1].To = t
		}
		if current = g; !g.Trivial() {
			spells = append(spells, Spell{t, math.Inf(1), g})
		}
	}
	return spells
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

// Headline says in one line whether the field matters, naming the torsion that lasts longest.
func (d *Diagram) Headline() string {
	var longest Spell
	degree, count := 0, 0
	length := func(s Spell) float64 { return min(s.To, d.Threshold) - s.From }
	for k := range d.Degrees {
		for _, s := range d.Spells(k) {
			if count++; count == 1 || length(s) > length(longest) {
				longest, degree = s, k
			}
		}
	}
	exceptional := d.Exceptional()
	switch {
	case count > 0:
		return d.describe(longest, degree, count-1)
	case len(exceptional) > 0:
		return "No torsion at any scale, yet the diagram is different over " + field.Only(exceptional...).Names()
	case d.Inferred && len(d.Primes.Primes()) == 1:
		return "The diagram is known over " + d.Primes.Describe() + " alone"
	case d.Inferred && !d.Primes.All():
		return "The diagram is the same over " + d.Primes.Describe()
	}
	return "The diagram is the same over every field"
}

func (d *Diagram) describe(s Spell, k, others int) string {
	kind, end := "Torsion", " to "+Scale(s.To)
	if d.Inferred {
		kind = "Inferred torsion"
	}
	if math.IsInf(s.To, 1) {
		end = " on"
		if !math.IsInf(d.Threshold, 1) {
			end = " to the threshold, " + Scale(d.Threshold)
		}
	}
	line := fmt.Sprintf("%s: %s in %s from %s%s", kind, s.Torsion.Symbol(), Homology(k), Scale(s.From), end)
	switch {
	case others == 1:
		line += ", and in 1 other range"
	case others > 1:
		line += fmt.Sprintf(", and in %d other ranges", others)
	}
	return line
}
