package display

import (
	"math"
	"slices"

	"torsionscope/compute/diagram"
)

// feature returns the scales of what is most worth seeing in degree k: its longest torsion, or else its longest bar.
func feature(d *diagram.Diagram, k int) (from, to float64) {
	consider := func(birth, death float64) {
		death = min(death, d.Threshold)
		if death-birth > to-from {
			from, to = birth, death
		}
	}
	ranges := d.Spells(k)
	for _, s := range ranges {
		consider(s.From, s.To)
	}
	if len(ranges) == 0 {
		for _, bar := range d.Bars(k) {
			consider(bar.Birth, bar.Death)
		}
	}
	return from, to
}

// featured returns the lowest degree with torsion or, failing that, the positive degree with the longest bar.
func featured(d *diagram.Diagram) int {
	best, longest := 0, 0.0
	for k := 1; k < len(d.Degrees); k++ {
		if len(d.Spells(k)) > 0 {
			return k
		}
		if from, to := feature(d, k); to-from > longest {
			best, longest = k, to-from
		}
	}
	return best
}

// quietScale returns a scale early in the longest stretch of the feature of degree k in which no homology changes.
func quietScale(d *diagram.Diagram, k int) float64 {
	from, to := feature(d, k)
	changes := slices.DeleteFunc(d.Changes(nil), func(t float64) bool { return t <= from || t >= to })
	changes = append([]float64{from}, changes...)
	if !math.IsInf(to, 1) {
		changes = append(changes, to)
	}
	scale, longest := from, 0.0
	for i := 1; i < len(changes); i++ {
		if gap := changes[i] - changes[i-1]; gap > longest {
			scale, longest = changes[i-1]+gap/20, gap
		}
	}
	return scale
}
