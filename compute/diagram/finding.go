package diagram

import (
	"cmp"
	"math"
	"slices"

	"torsionscope/compute/internal/bigint"
)

// Finding is torsion that lasts: up to the scale To, the image of the torsion of H_k(K_From) holds the group Torsion,
// for k the Degree. Where Degree.Lasting is not known, it is only a Spell.
type Finding struct {
	Degree int
	Spell
}

// briefPart is the part of its scale for which torsion must last not to be brief.
const briefPart = 0.05

// Finding returns the torsion that leads the headline, unless all of it is brief.
func (d *Diagram) Finding() (Finding, bool) {
	findings := slices.DeleteFunc(d.findings(), d.brief)
	if len(findings) == 0 {
		return Finding{}, false
	}
	return d.leading(findings, 0), true
}

// findings returns the torsion of every degree, that which lasts longest first.
func (d *Diagram) findings() (findings []Finding) {
	for k, degree := range d.Degrees {
		if degree.Lasting == nil {
			for _, s := range d.Spells(k) {
				findings = append(findings, Finding{k, s})
			}
		}
		for i, stage := range degree.Lasting {
			end := math.Inf(1)
			if i+1 < len(degree.Lasting) {
				end = degree.Lasting[i+1].Scale
			}
			for _, layer := range stage.Layers {
				findings = append(findings, Finding{k, Spell{layer.Birth, end, Group{Torsion: layer.Factors}}})
			}
		}
	}
	slices.SortStableFunc(findings, func(f, g Finding) int { return cmp.Compare(d.lasts(g), d.lasts(f)) })
	return findings
}

func (d *Diagram) lasts(f Finding) float64 { return min(f.To, d.Threshold) - f.From }

func (d *Diagram) brief(f Finding) bool {
	return d.lasts(f) < briefPart*(min(f.To, d.Threshold)-d.start())
}

// start returns the scale of the first vertex.
func (d *Diagram) start() float64 {
	if bars := d.Degrees[0].Bars; len(bars) > 0 {
		return bars[0].Birth
	}
	return 0
}

// leading returns the first of the findings, or a larger group around it that lasts nearly as long: the summands of
// ℤ/2 ⊕ ℤ/2 never come and go at quite one scale. If the first outlasts the margin, so does the result.
func (d *Diagram) leading(findings []Finding, margin float64) Finding {
	first, best := findings[0], findings[0]
	for _, f := range findings[1:] {
		if f.overlaps(first) && d.lasts(f) >= d.lasts(first)/2 && (d.lasts(f) > margin) == (d.lasts(first) > margin) &&
			bigint.Product(f.Torsion.Torsion).Cmp(bigint.Product(best.Torsion.Torsion)) > 0 {
			best = f
		}
	}
	return best
}

func (f Finding) overlaps(g Finding) bool {
	return f.Degree == g.Degree && f.From < g.To && g.From < f.To
}
