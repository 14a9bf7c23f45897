package plotting

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"
	"sync"

	"torsionscope/compute"
	"torsionscope/compute/diagram"
	"torsionscope/compute/field"
)

// Sheet is one degree of an analysis, prepared so that it can be drawn many times a second. It is immutable.
type Sheet struct {
	analysis *compute.Analysis
	diagram  *diagram.Diagram
	degree   int
	classes  []diagram.Class // those shown
	hidden   int

	bars  []diagram.Bar // all of Diagram.Bars, so that an index means the same to the caller
	marks []mark        // those shown, least prominent first
	kinds []string      // the name of each kind of mark, or "" if none is shown

	regions     []diagram.Region
	noise, band float64

	alone  *Sheets // of this one only
	curves func() []curve
}

// mark stands for bars with one birth, death and set of fields.
type mark struct {
	birth, death float64
	bar, count   int32 // the index of the first bar, and their number
	kind         uint8 // an index of fieldShapes
	cutOff       bool
	noise        bool
}

// NewSheet prepares degree k of a, with a noise band of some width and without the classes of the hidden fields.
func NewSheet(a *compute.Analysis, k int, noise float64, hidden []field.Field) *Sheet {
	d := a.Diagram
	s := &Sheet{analysis: a, diagram: d, degree: k, noise: noise, bars: d.Bars(k)}
	for _, class := range d.Classes() {
		if slices.ContainsFunc(hidden, class.Fields.Contains) {
			s.hidden++
		} else {
			s.classes = append(s.classes, class)
		}
	}
	s.regions, s.band = d.Regions(k, noise)
	s.collect()
	s.alone, s.curves = Together(s), sync.OnceValue(s.traceCurves)
	return s
}

// Degree returns the degree of the sheet.
func (s *Sheet) Degree() int { return s.degree }

// Range returns the scales that the whole diagram spans.
func (s *Sheet) Range() (least, most float64) { return s.alone.Range() }

// collect makes the marks, and gives a kind of its own to each of the sets of fields that have the longest bars.
func (s *Sheet) collect() {
	var dependent []int
	for i, bar := range s.bars {
		if s.hidden > 0 && !slices.ContainsFunc(s.classes, func(c diagram.Class) bool { return bar.Fields.Contains(c.Representative) }) {
			continue
		}
		if i > 0 && len(s.marks) > 0 && bar.Birth == s.bars[i-1].Birth && bar.Death == s.bars[i-1].Death &&
			bar.CutOff == s.bars[i-1].CutOff && bar.Fields.Equal(s.bars[i-1].Fields) {
			s.marks[len(s.marks)-1].count++
			continue
		}
		if !bar.Fields.Every() {
			dependent = append(dependent, len(s.marks))
		}
		s.marks = append(s.marks, mark{
			birth: bar.Birth, death: bar.Death, bar: int32(i), count: 1, cutOff: bar.CutOff,
			noise: bar.Fields.Every() && s.diagram.Persistence(bar) < s.noise,
		})
	}
	s.kinds = make([]string, len(fieldShapes))
	sets, rest := s.mainSets(), len(fieldShapes)-1
	for _, i := range dependent {
		m := &s.marks[i]
		fields := s.bars[m.bar].Fields
		if at := slices.IndexFunc(sets, fields.Equal); at >= 0 {
			m.kind, s.kinds[at+1] = uint8(at+1), s.fieldsName(fields)
		} else {
			m.kind, s.kinds[rest] = uint8(rest), "other sets of fields"
		}
	}
	if slices.ContainsFunc(s.marks, func(m mark) bool { return m.kind == 0 && !m.noise }) {
		s.kinds[0] = s.commonName()
	}
	slices.SortStableFunc(s.marks, func(a, b mark) int { return a.prominence() - b.prominence() })
}

// mainSets returns the sets of fields that get a kind of their own. They are chosen among all degrees and whatever
// is hidden, so that a set keeps its look.
func (s *Sheet) mainSets() []field.Set {
	var dependent []diagram.Bar
	for k := range s.diagram.Degrees {
		for _, bar := range s.diagram.Bars(k) {
			if !bar.Fields.Every() {
				dependent = append(dependent, bar)
			}
		}
	}
	// Sets of few and small primes come first, and "only" before "all but".
	weight := func(set field.Set) int {
		bits := 0
		for _, m := range set.Members() {
			bits += 2 * m.BitLen()
		}
		if set.Finite() {
			return bits
		}
		return bits + 1
	}
	slices.SortStableFunc(dependent, func(a, b diagram.Bar) int {
		return cmp.Or(weight(a.Fields)-weight(b.Fields), a.Fields.Members()[0].Cmp(b.Fields.Members()[0]))
	})
	var sets []field.Set
	for _, bar := range dependent {
		if len(sets) < len(fieldShapes)-2 && !slices.ContainsFunc(sets, bar.Fields.Equal) {
			sets = append(sets, bar.Fields)
		}
	}
	return sets
}

func (m mark) prominence() int {
	switch {
	case m.noise:
		return 0
	case m.kind == 0:
		return 1
	}
	return 1 + len(fieldShapes) - int(m.kind)
}

// facts states what the figure is of: its fields and threshold, and what else changes its meaning.
func (s *Sheet) facts() string {
	rest := *s.analysis
	facts := []string{"over " + s.diagram.Primes.Describe(), thresholdFact(rest.Settings.Threshold)}
	if s.diagram.FieldUnstated {
		facts[0] = "over one field, which is not stated"
	}
	if rest.Data.Len() == 0 && math.IsInf(rest.Settings.Threshold, 1) {
		facts[1] = "no threshold stated"
	}
	// Those two are stated even at their defaults, so the captions must not repeat them.
	rest.Settings.Primes, rest.Settings.Threshold = field.Choice{}, math.Inf(1)
	facts = append(facts, rest.Captions()...)
	if s.hidden > 0 {
		facts = append(facts, "some fields hidden")
	}
	if s.diagram.Inferred && !s.diagram.FieldUnstated {
		facts = append(facts, "groups inferred from the bars, not exact")
	}
	return strings.Join(facts, separator)
}

func thresholdFact(t float64) string {
	if math.IsInf(t, 1) {
		return "no threshold"
	}
	return fmt.Sprintf("threshold %v", t)
}

// unit says what a scale measures, in brackets, or is empty.
func (s *Sheet) unit() string {
	var words []string
	switch a := s.analysis; {
	case a.Settings.Values != "":
		words = append(words, a.Settings.Values)
	case a.Settings.FiltrationOf(a.Data).Diameter:
		words = append(words, "diameter")
	}
	if unit := s.diagram.Unit; unit != "" {
		words = append(words, "in "+cmp.Or(unitNames[unit], unit))
	}
	if words == nil {
		return ""
	}
	return " (" + strings.Join(words, " ") + ")"
}

var unitNames = map[string]string{"°": "degrees", "rad": "radians"}

// AmongChosen rewords the name of a set of fields for a choice of primes, under which "every field" would claim too much.
func AmongChosen(primes field.Choice, name string) string {
	switch {
	case primes.All():
		return name
	case len(primes.Primes()) == 1:
		return strings.Replace(name, "every field", primes.Describe(), 1)
	}
	return strings.Replace(name, "every field", "every chosen field", 1)
}

// commonName names the fields of the bars that do not depend on the field.
func (s *Sheet) commonName() string {
	if s.diagram.FieldUnstated {
		return "one unstated field"
	}
	return AmongChosen(s.diagram.Primes, "every field")
}

// className names a class of fields.
func (s *Sheet) className(c diagram.Class) string {
	if s.diagram.FieldUnstated {
		return s.commonName()
	}
	return AmongChosen(s.diagram.Primes, c.Name())
}

// fieldsName names the fields of a bar.
func (s *Sheet) fieldsName(fields field.Set) string {
	if s.diagram.FieldUnstated {
		return s.commonName()
	}
	return AmongChosen(s.diagram.Primes, fields.String())
}

// describe writes the tooltip of a mark.
func (s *Sheet) describe(m mark) string {
	text := fmt.Sprintf("birth %.6g\n%s\n%v", m.birth, deathText(s.bars[m.bar], s.diagram.Threshold), s.fieldsName(s.bars[m.bar].Fields))
	if m.count > 1 {
		text += fmt.Sprintf("\n%d bars", m.count)
	}
	return text
}

func deathText(bar diagram.Bar, threshold float64) string {
	switch {
	case bar.CutOff:
		return fmt.Sprintf("death > %v (cut off)", threshold)
	case math.IsInf(bar.Death, 1):
		return "never dies"
	}
	return fmt.Sprintf("death %.6g", bar.Death)
}
