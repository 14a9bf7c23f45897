package diagram

import (
	"cmp"
	"math"
	"math/big"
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

// findings returns the torsion of every degree, each up to the scale at which it shrinks, and that which lasts longest first.
func (d *Diagram) findings() (findings []Finding) {
	for k, degree := range d.Degrees {
		if degree.Lasting == nil {
			for _, s := range d.Spells(k) {
				findings = append(findings, Finding{k, s})
			}
		}
		for i, stage := range degree.Lasting {
			next := Stage{Scale: math.Inf(1)}
			if i+1 < len(degree.Lasting) {
				next = degree.Lasting[i+1]
			}
			for _, layer := range stage.Layers {
				if g := (Group{Torsion: layer.Factors}); !g.Equal(Group{Torsion: next.factors(layer.Birth)}) {
					findings = append(findings, Finding{k, Spell{layer.Birth, next.Scale, g}})
				}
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

// start returns the first birth, which for a simplicial complex is the scale of its first vertex.
func (d *Diagram) start() float64 {
	first := math.Inf(1)
	for _, degree := range d.Degrees {
		if len(degree.Bars) > 0 {
			first = min(first, degree.Bars[0].Birth)
		}
	}
	if math.IsInf(first, 1) {
		return 0
	}
	return first
}

// leading returns the first of the findings, or a larger group around it that lasts nearly as long: the summands of
// ℤ/2 ⊕ ℤ/2 never come and go at quite one scale. If the first outlasts the margin, so does the result.
func (d *Diagram) leading(findings []Finding, margin float64) Finding {
	first, best := findings[0], findings[0]
	for _, f := range findings[1:] {
		if f.overlaps(first) && d.lasts(f) >= 2*d.lasts(first)/3 && (d.lasts(f) > margin) == (d.lasts(first) > margin) &&
			bigint.Product(f.Torsion.Torsion).Cmp(bigint.Product(best.Torsion.Torsion)) > 0 {
			best = f
		}
	}
	return best
}

func (f Finding) overlaps(g Finding) bool {
	return f.Degree == g.Degree && f.From < g.To && g.From < f.To
}

// accountsFor reports whether g is only a part of f: a subgroup of it, at some of its scales.
func (f Finding) accountsFor(g Finding) bool {
	whole, part := f.Torsion.Torsion, g.Torsion.Torsion
	if !f.overlaps(g) || len(part) > len(whole) {
		return false
	}
	return slices.EqualFunc(whole[len(whole)-len(part):], part, func(m, n *big.Int) bool { return new(big.Int).Rem(m, n).Sign() == 0 })
}
