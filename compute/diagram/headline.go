package diagram

import (
	"fmt"
	"math"
	"slices"
	"strconv"

	"torsionscope/compute/field"
	"torsionscope/compute/internal/notation"
)

// Subsample says that a diagram is of Size points out of All.
type Subsample struct {
	Size, All int
	// Margin is twice the covering radius, or +Inf if the conditions fail under which that proves anything.
	Margin float64
}

func (s Subsample) String() string {
	return fmt.Sprintf("a subsample of %s of the %s points", notation.Grouped(s.Size), notation.Grouped(s.All))
}

// Headline says in one line whether the field matters, naming the torsion that lasts longest.
// It speaks of the points and the degrees that the diagram is of.
func (d *Diagram) Headline() string {
	findings := d.findings()
	lasting := slices.DeleteFunc(slices.Clone(findings), d.brief)
	exceptional := d.Exceptional()
	switch {
	case d.FieldUnstated:
		return "A diagram over one field that the file does not name, so no integral group is known"
	case len(lasting) > 0 && d.Inferred:
		main := d.leading(lasting, 0)
		return "Inferred torsion: " + d.describe(main) + d.others(findings, main, "")
	case len(lasting) > 0:
		main := d.leading(lasting, 0)
		return "Torsion: " + d.describe(main) + d.others(findings, main, "")
	case slices.ContainsFunc(findings, Finding.open):
		return d.undecided(findings, "")
	case len(findings) > 0:
		return d.none("lasting torsion") + d.onlyBrief(findings)
	case len(exceptional) > 0:
		return d.none("torsion") + ", yet the diagram is different over " + field.Only(exceptional...).Names()
	case d.Inferred && len(d.Primes.Primes()) == 1:
		return "The diagram is known over " + d.Primes.Describe() + " alone"
	case d.Inferred && !d.Primes.All():
		return "The diagram is the same over " + d.Primes.Describe() + d.toThreshold()
	case len(d.Degrees) <= 1:
		return d.none("torsion in H₀") + onlyDegreeZero
	}
	return d.none("torsion") + ": the diagram is the same over every field"
}

const onlyDegreeZero = ", and no higher degree was computed"

// none denies a kind of torsion, at the scales and for the primes that the diagram covers.
func (d *Diagram) none(kind string) string {
	if d.Inferred && !d.Primes.All() {
		kind += " shows over " + d.Primes.Describe()
	}
	return "No " + kind + d.toThreshold()
}

// toThreshold is empty for a filtration that is whole.
func (d *Diagram) toThreshold() string {
	if math.IsInf(d.Threshold, 1) {
		return ""
	}
	return " up to the threshold " + d.scale(d.Threshold)
}

// undecided is the headline where some torsion has had no time to last.
func (d *Diagram) undecided(findings []Finding, where string) string {
	f := findings[slices.IndexFunc(findings, Finding.open)]
	return fmt.Sprintf("Undecided: %s appears in %s at %s%s, just before the threshold. Raise that to see whether it lasts",
		f.Torsion.Symbol(), Homology(f.Degree), d.scale(f.From), where)
}

// HeadlineOf is the headline of the diagram of a subsample. It says what is proved for all the points, what holds
// for the subsample only, and what that could have missed.
func (d *Diagram) HeadlineOf(s Subsample) string {
	findings := d.findings()
	lasting := slices.DeleteFunc(slices.Clone(findings), d.brief)
	switch {
	case len(lasting) == 0 && s.Margin == 0: // the other points are copies, so nothing is missed
		return d.Headline()
	case len(d.Degrees) <= 1:
		return d.none("torsion in H₀") + onlyDegreeZero + "; this is " + s.String()
	case len(lasting) == 0 && slices.ContainsFunc(findings, Finding.open):
		return d.undecided(findings, " in "+s.String())
	case len(lasting) == 0:
		return d.negative(s, findings)
	}
	main := d.leading(lasting, s.Margin)
	others := d.others(findings, main, "in the subsample ")
	switch {
	case math.IsInf(s.Margin, 1) || d.Degrees[main.Degree].Lasting == nil:
		return fmt.Sprintf("Unproved torsion: %s, in %v only%s", d.describe(main), s, others)
	case d.lasts(main) <= s.Margin:
		return fmt.Sprintf("Unproved torsion: %s, in %v only, where a proof needs it to last over %s%s", d.describe(main), s, d.scale(s.Margin), others)
	case math.IsInf(d.lasts(main), 1) || s.Margin == 0:
		return fmt.Sprintf("Torsion: %s, proved for all %s points by a subsample of %s%s",
			d.describe(main), notation.Grouped(s.All), notation.Grouped(s.Size), others)
	}
	_, proved := d.ends(main.From, min(main.To, d.Threshold)-s.Margin)
	return fmt.Sprintf("Torsion: %s, proved for all %s points up to %s (beyond that, for a subsample of %s)%s",
		d.describe(main), notation.Grouped(s.All), proved, notation.Grouped(s.Size), others)
}

// negative is the headline of a subsample whose findings, if any, are brief. Torsion of all the points that lasts the
// margin longer than those would show, unless it came too near to the threshold.
func (d *Diagram) negative(s Subsample, findings []Finding) string {
	kind, missed := "torsion", s.Margin
	if len(findings) > 0 {
		kind, missed = "lasting torsion", s.Margin+d.lasts(findings[0])
	}
	kind += " up to " + Homology(len(d.Degrees)-1)
	line := fmt.Sprintf("No %s in %v, which ", kind, s)
	switch latest := d.Threshold - missed; {
	case math.IsInf(s.Margin, 1) || len(findings) > 0 && d.Degrees[findings[0].Degree].Lasting == nil:
		line += "proves nothing about all of them"
	case missed >= d.span():
		line = fmt.Sprintf("Undecided: %v is too coarse to rule out torsion. It shows no %s, but can miss any that lasts under %s, which is more than its bars span",
			s, kind, d.scale(missed))
	case math.IsInf(latest, 1):
		line += "can miss torsion that lasts under " + d.scale(missed)
	default:
		line += "can miss torsion that lasts under " + d.scale(missed) + " or is born after " + d.scale(latest)
	}
	return line + d.onlyBrief(findings)
}

// span returns the length of the range of scales that the diagram draws: from the first birth to the last finite
// end of a bar. A diagram with no such end spans all up to the threshold.
func (d *Diagram) span() float64 {
	last := d.start()
	for _, degree := range d.Degrees {
		for _, bar := range degree.Bars {
			if end := bar.Birth + d.Persistence(bar); !math.IsInf(end, 1) {
				last = max(last, end)
			}
		}
	}
	if last == d.start() {
		last = d.Threshold
	}
	return last - d.start()
}

// onlyBrief mentions the longest of some brief findings.
func (d *Diagram) onlyBrief(findings []Finding) string {
	if len(findings) == 0 {
		return ""
	}
	return "; only brief torsion, such as " + d.describe(findings[0])
}

// open reports whether the end of the torsion was not seen.
func (f Finding) open() bool { return math.IsInf(f.To, 1) }

// others mentions the findings that are not part of the main one.
func (d *Diagram) others(findings []Finding, main Finding, where string) string {
	apart := slices.DeleteFunc(slices.Clone(findings), main.accountsFor)
	lasting := slices.DeleteFunc(slices.Clone(apart), d.brief)
	switch {
	case len(lasting) > 0:
		return "; " + where + "also " + d.describe(d.leading(lasting, 0))
	case slices.ContainsFunc(apart, Finding.open):
		return "; more appears just before the threshold"
	case len(apart) > 0:
		return "; also brief torsion"
	}
	return ""
}

func (d *Diagram) describe(f Finding) string {
	if f.From == d.start() && f.open() && math.IsInf(d.Threshold, 1) {
		return f.Torsion.Symbol() + " in " + Homology(f.Degree) // at every scale
	}
	from, to := d.ends(f.From, min(f.To, d.Threshold))
	switch {
	case !f.open():
		to = "to " + to
	case math.IsInf(d.Threshold, 1):
		to = "on"
	default:
		to = "to the threshold, " + to
	}
	return fmt.Sprintf("%s in %s from %s %s", f.Torsion.Symbol(), Homology(f.Degree), from, to)
}

// scale writes a scale with the sign of degrees, if that is the unit.
func (d *Diagram) scale(x float64) string {
	if d.Unit == "°" {
		return strconv.FormatFloat(x, 'g', 3, 64) + d.Unit
	}
	return Scale(x)
}

// ends writes two scales with enough digits to tell them apart.
func (d *Diagram) ends(x, y float64) (from, to string) {
	from, to = d.scale(x), d.scale(y)
	for digits := 4; from == to && digits < 18 && x != y; digits++ {
		from, to = strconv.FormatFloat(x, 'g', digits, 64), strconv.FormatFloat(y, 'g', digits, 64)
		if d.Unit == "°" {
			from, to = from+d.Unit, to+d.Unit
		}
	}
	return from, to
}
