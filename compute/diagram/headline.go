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
// It speaks of the points that the diagram is of.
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
	case len(findings) > 0:
		return "No lasting torsion" + d.onlyBrief(findings)
	case len(exceptional) > 0:
		return "No torsion at any scale, yet the diagram is different over " + field.Only(exceptional...).Names()
	case d.Inferred && len(d.Primes.Primes()) == 1:
		return "The diagram is known over " + d.Primes.Describe() + " alone"
	case d.Inferred && !d.Primes.All():
		return "The diagram is the same over " + d.Primes.Describe()
	}
	return "The diagram is the same over every field"
}

// HeadlineOf is the headline of the diagram of a subsample. It says what is proved for all the points, what holds
// for the subsample only, and what that could have missed.
func (d *Diagram) HeadlineOf(s Subsample) string {
	findings := d.findings()
	lasting := slices.DeleteFunc(slices.Clone(findings), d.brief)
	if len(lasting) == 0 {
		return d.negative(s, findings)
	}
	main := d.leading(lasting, s.Margin)
	others := d.others(findings, main, "in the subsample ")
	switch {
	case math.IsInf(s.Margin, 1) || d.Degrees[main.Degree].Lasting == nil:
		return fmt.Sprintf("Unproved torsion: %s, in %v only%s", d.describe(main), s, others)
	case d.lasts(main) <= s.Margin:
		return fmt.Sprintf("Unproved torsion: %s, in %v only, where a proof needs it to last over %s%s", d.describe(main), s, d.scale(s.Margin), others)
	case math.IsInf(d.lasts(main), 1):
		return fmt.Sprintf("Torsion: %s, proved for all %s points by a subsample of %s%s",
			d.describe(main), notation.Grouped(s.All), notation.Grouped(s.Size), others)
	}
	_, proved := d.ends(main.From, min(main.To, d.Threshold)-s.Margin)
	return fmt.Sprintf("Torsion: %s, proved for all %s points up to %s (beyond that, for a subsample of %s)%s",
		d.describe(main), notation.Grouped(s.All), proved, notation.Grouped(s.Size), others)
}

// negative is the headline of a subsample whose findings, if any, are brief. Torsion of all the points lasts at most
// the margin longer than the longest of them.
func (d *Diagram) negative(s Subsample, findings []Finding) string {
	line, longest := "No torsion in "+s.String(), 0.0
	if len(findings) > 0 {
		line, longest = "No lasting torsion in "+s.String(), d.lasts(findings[0])
	}
	if math.IsInf(s.Margin, 1) || len(findings) > 0 && d.Degrees[findings[0].Degree].Lasting == nil {
		line += ", which can miss any that all of them have"
	} else {
		line += ", which can miss torsion that lasts under " + d.scale(s.Margin+longest)
	}
	return line + d.onlyBrief(findings)
}

// onlyBrief mentions the longest of some brief findings.
func (d *Diagram) onlyBrief(findings []Finding) string {
	switch {
	case len(findings) == 0:
		return ""
	case slices.ContainsFunc(findings, Finding.open):
		f := findings[slices.IndexFunc(findings, Finding.open)]
		return fmt.Sprintf("; %s appears in %s just before the threshold, at %s", f.Torsion.Symbol(), Homology(f.Degree), d.scale(f.From))
	}
	return "; only brief torsion, such as " + d.describe(findings[0])
}

// open reports whether the end of the torsion was not seen.
func (f Finding) open() bool { return math.IsInf(f.To, 1) }

// others mentions the findings that are apart from the main one.
func (d *Diagram) others(findings []Finding, main Finding, where string) string {
	apart := slices.DeleteFunc(slices.Clone(findings), main.overlaps)
	lasting := slices.DeleteFunc(slices.Clone(apart), d.brief)
	switch {
	case len(lasting) > 0:
		return "; " + where + "also " + d.describe(d.leading(lasting, 0))
	case len(apart) > 0:
		return "; brief torsion elsewhere"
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
