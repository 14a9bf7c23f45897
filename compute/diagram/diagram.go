// Package diagram is the multi-field persistence diagram: bars with their fields, and the integral group of each cell.
package diagram

import (
	"math"
	"math/big"
	"strconv"

	"torsionscope/compute/field"
	"torsionscope/compute/internal/bigint"
	"torsionscope/compute/internal/notation"
)

// Diagram is the persistent homology of a filtration over every field, seen through a choice of primes.
// It is immutable: a copy with other Primes shows other fields.
type Diagram struct {
	// Degrees starts at degree 0. Its bars cover every field, whatever Primes is.
	Degrees []Degree
	// Threshold is the scale at which the filtration was cut off, or +Inf if it is whole.
	Threshold float64
	// Primes is the fields to show.
	Primes field.Choice
	// Inferred says that only bars are known, so that groups come from the universal coefficient theorem.
	Inferred bool
	// FieldUnstated says that the bars are those of one field, and not which. No group is then known.
	FieldUnstated bool
	// Unit is that of the scales if they are angles: "°" or "rad".
	Unit string
}

// Degree is the homology in one degree.
type Degree struct {
	// Bars go by ascending birth, then descending death. Bars with equal ends have nested sets of fields.
	Bars []Bar
	// Torsion goes by ascending scale. Before the first stage there is none.
	Torsion []Stage
	// Lasting gives, in the same form, the image of the torsion of H(K_b) in H(K_d). That can be less than the torsion
	// of the cell, where a class may have gained its order after b. It is nil if there is no torsion, or it is not known.
	Lasting []Stage
}

// Bar is a class that lives on [Birth, Death) in some Fields.
// Death is +Inf both if it never dies and if it is CutOff: still alive at the threshold.
type Bar struct {
	Birth, Death float64
	CutOff       bool
	Fields       field.Set
}

// Stage gives the torsion of the cells (b, d) with d from Scale up to the next stage.
// Layers go by ascending Birth; the last with Birth ≤ b applies, and with none there is no torsion.
type Stage struct {
	Scale  float64
	Layers []Layer
}

// Layer holds invariant factors above 1, ascending.
type Layer struct {
	Birth   float64
	Factors []*big.Int
}

// Counts reports whether the bar is counted in the cell (b, d): it is born by b and outlives d.
func (bar Bar) Counts(b, d float64) bool {
	return bar.Birth <= b && (bar.Death > d || math.IsInf(bar.Death, 1))
}

// Persistence returns the length of the bar, which for one that is cut off ends at the threshold.
func (d *Diagram) Persistence(bar Bar) float64 {
	if bar.CutOff {
		return d.Threshold - bar.Birth
	}
	return bar.Death - bar.Birth
}

// Bars returns the bars of degree k that exist in some chosen field, with their fields restricted to the choice.
// The caller must not change them.
func (d *Diagram) Bars(k int) []Bar {
	if k < 0 || k >= len(d.Degrees) {
		return nil
	}
	if d.Primes.All() {
		return d.Degrees[k].Bars
	}
	bars := make([]Bar, 0, len(d.Degrees[k].Bars))
	for _, bar := range d.Degrees[k].Bars {
		if bar.Fields = d.Primes.Restrict(bar.Fields); !bar.Fields.Empty() {
			bars = append(bars, bar)
		}
	}
	return bars
}

// Betti returns the number of bars of degree k over f that the cell (b, death) counts.
func (d *Diagram) Betti(k int, f field.Field, b, death float64) int {
	if k < 0 || k >= len(d.Degrees) {
		return 0
	}
	count := 0
	for i := range d.Degrees[k].Bars {
		bar := &d.Degrees[k].Bars[i]
		if bar.Birth > b {
			break
		}
		if bar.Counts(b, death) && (bar.Fields.Every() || bar.Fields.Contains(f)) {
			count++
		}
	}
	return count
}

// Exceptional returns, ascending, every prime whose diagram differs from that over ℚ, chosen or not.
// A product of such primes that was too hard to factor appears as one composite number.
func (d *Diagram) Exceptional() []*big.Int {
	var primes []*big.Int
	for _, degree := range d.Degrees {
		for i := range degree.Bars {
			primes = append(primes, degree.Bars[i].Fields.Members()...)
		}
	}
	return bigint.Distinct(primes)
}

// Homology returns the symbol of the homology in degree k ≥ 0, such as H₁.
func Homology(k int) string { return "H" + notation.Subscript(strconv.Itoa(max(k, 0))) }

// Count writes a number of things for reading, such as 48,184.
func Count(n int) string { return notation.Grouped(n) }

// Scale writes a scale for reading: about four digits, and +Inf as ∞.
func Scale(x float64) string {
	switch size := math.Abs(x); {
	case math.IsInf(x, 1):
		return "∞"
	case size >= 1e4 && size < 1e9:
		return strconv.FormatFloat(x, 'f', 0, 64)
	case size < 1:
		return strconv.FormatFloat(x, 'g', 3, 64)
	}
	return strconv.FormatFloat(x, 'g', 4, 64)
}
