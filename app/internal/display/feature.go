package display

import (
	"math"
	"slices"

	"torsionscope/compute"
	"torsionscope/compute/diagram"
)

// feature returns the scales of what is most worth seeing in degree k: the torsion that leads the headline,
// or else its longest bar. Brief torsion is never that.
func feature(d *diagram.Diagram, k int) (from, to float64) {
	if finding, found := d.Finding(); found && finding.Degree == k {
		return finding.From, min(finding.To, d.Threshold)
	}
	for _, bar := range d.Bars(k) {
		if death := min(bar.Death, d.Threshold); death-bar.Birth > to-from {
			from, to = bar.Birth, death
		}
	}
	return from, to
}

// featured returns the degree of the torsion that leads the headline or, failing that, the positive degree with the longest bar.
func featured(d *diagram.Diagram) int {
	if finding, found := d.Finding(); found {
		return finding.Degree
	}
	best, longest := 0, 0.0
	for k := 1; k < len(d.Degrees); k++ {
		if from, to := feature(d, k); to-from > longest {
			best, longest = k, to-from
		}
	}
	return best
}

// BearsOut reports whether an analysis leads with the torsion that an earlier one did, and proves it if that one did.
func BearsOut(a, earlier *compute.Analysis) bool {
	is, found := a.Diagram.Finding()
	was, _ := earlier.Diagram.Finding()
	return found && is.Degree == was.Degree && is.Torsion.Equal(was.Torsion) && (proves(a, is) || !proves(earlier, was))
}

func proves(a *compute.Analysis, f diagram.Finding) bool {
	margin, known := a.Margin()
	return a.CoveringRadius == 0 || known && min(f.To, a.Diagram.Threshold)-f.From > margin
}

// steadyStretch returns the longest stretch of the feature of degree k in which no homology changes.
func steadyStretch(d *diagram.Diagram, k int) (start, length float64) {
	from, to := feature(d, k)
	changes := slices.DeleteFunc(d.Changes(nil), func(t float64) bool { return t <= from || t >= to })
	changes = append([]float64{from}, changes...)
	if !math.IsInf(to, 1) {
		changes = append(changes, to)
	}
	start = from
	for i := 1; i < len(changes); i++ {
		if gap := changes[i] - changes[i-1]; gap > length {
			start, length = changes[i-1], gap
		}
	}
	return start, length
}

// quietScale returns a scale early in the steady stretch of degree k, where the complex is small and its cycles are tight.
func quietScale(d *diagram.Diagram, k int) float64 {
	start, length := steadyStretch(d, k)
	return start + length/20
}

// namingScale returns a scale at which to name the space, while degree k is looked at. Loops are tighter early in the
// steady stretch, but a name also rests on the degrees up to 3, whose noise dies later than that of those computed. So this is
// half way along it if degree 1 is the top one, a quarter for degree 2, and an eighth from then on. If degree k has only noise,
// it is the scale of the featured degree. If all have only noise, it is a quarter beyond the death of the last.
func namingScale(d *diagram.Diagram, k int) float64 {
	finding, found := d.Finding()
	for _, k := range []int{k, featured(d)} {
		if from, to := feature(d, k); to > from && to-from >= d.Noise(k) || found && finding.Degree == k {
			start, length := steadyStretch(d, k)
			return start + math.Ldexp(length, -min(max(len(d.Degrees)-1, 1), 3))
		}
	}
	changes := append([]float64{0}, d.Changes(nil)...)
	last := changes[len(changes)-1]
	return min(last+math.Abs(last)/4, d.Threshold)
}
