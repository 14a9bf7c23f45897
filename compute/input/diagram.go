package input

import (
	"errors"
	"math"
	"slices"
	"strconv"
	"strings"

	"torsionscope/compute/input/internal/text"
)

// These name the columns of a diagram, in lower case.
var (
	degreeNames  = []string{"degree", "dimension", "dim", "homology_dimension", "homology_dim", "hom_dim", "homology", "h", "q"}
	settingNames = []string{"cut_off", "fields", "primes", "threshold"}
	lengthNames  = []string{"persistence", "lifetime", "lifespan", "length"}
)

func hasDiagramShape(content string) bool {
	h, ok := findHeading(content, "birth", "death")
	return hasPrintedBars(content) || ok && h.unknown(func(name string) bool {
		return strings.HasPrefix(name, "birth") || strings.HasPrefix(name, "death") ||
			slices.Contains(slices.Concat(degreeNames, settingNames, lengthNames), name)
	}) == 0
}

func readDiagram(s *source) (*result, error) {
	if s.wantsPoints() {
		return nil, errors.New("only points can have their columns chosen or transposed, and this is a diagram")
	}
	if content, err := s.text(); err == nil && hasPrintedBars(content) {
		if err := tabulateBars(s, content); err != nil {
			return nil, err
		}
	}
	r, err := openRecords(s, 0)
	if err != nil {
		return nil, err
	}
	h, ok := findHeading(r.content, "birth", "death")
	if !ok {
		if h, err = bareDiagramHeading(s, r); err != nil {
			return nil, err
		}
	}
	const bytesPerBar = 96 + 160 // here and in the diagram
	if err := s.reserve(r.extent.Lines, bytesPerBar); err != nil {
		return nil, err
	}
	bars := make([]bar, 0, r.extent.Lines)
	for fields, err := range h.rows(s, r) {
		var b bar
		if err == nil {
			b, err = readBar(r, h, fields)
		}
		if err != nil && s.format == fDetect {
			return s.orPoints(nil, err)
		}
		if err != nil {
			return nil, err
		}
		bars = append(bars, b)
	}
	return &result{Bars: bars, Title: "a diagram of " + text.Plural(len(bars), "bar", "bars")}, nil
}

// bareDiagramHeading takes two columns as birth and death, and three as GUDHI does, with the degree first.
// If that fails and only then, the degree may be last, as giotto-tda has it.
func bareDiagramHeading(s *source, r *records) (heading, error) {
	if _, err := skipHeader(s, r); err != nil {
		return heading{}, err
	}
	r.Scan()
	width := text.Width(r.Fields)
	if width != 2 && width != 3 {
		return heading{}, lineErrorf(r.Line, "has %s, but a bar without a header has its birth and death, after any degree", counted(width, "value"))
	}
	first := heading{line: r.Line - 1, names: []string{"degree", "birth", "death"}[3-width:]}
	last := heading{line: first.line, names: []string{"birth", "death", "degree"}}
	if width == 3 && !holdsBars(s, r, first) && holdsBars(s, r, last) {
		return last, nil
	}
	return first, nil
}

func holdsBars(s *source, r *records, h heading) bool {
	for fields, err := range h.rows(s, r) {
		if err == nil {
			_, err = readBar(r, h, fields)
		}
		if err != nil {
			return false
		}
	}
	return true
}

func readBar(r *records, h heading, fields []string) (b bar, err error) {
	birth, death := h.column("birth"), h.column("death")
	b = bar{Line: r.Line, Degree: -1}
	if b.Birth, err = r.number(fields, birth); err != nil {
		return b, err
	}
	if b.Death, err = r.number(fields, death); err != nil {
		return b, err
	}
	switch {
	case math.IsInf(b.Birth, 0):
		return b, r.placeOf(fields, birth).errorf("a birth must be finite")
	case b.Death < b.Birth:
		return b, r.placeOf(fields, death).errorf("the death %v comes before the birth %v", b.Death, b.Birth)
	}
	if j := h.column(degreeNames...); j >= 0 {
		degree, kind := text.Parse(strings.TrimLeft(fields[j], "Hh_"), r.mark)
		if kind != text.Number || !text.IsWhole(degree) || degree > math.MaxInt32 {
			return b, r.placeOf(fields, j).errorf("%.40q is not a degree", fields[j])
		}
		b.Degree = int(degree)
	}
	for k, into := range []*string{&b.CutOff, &b.Fields, &b.Primes, &b.Threshold} {
		if j := h.column(settingNames[k]); j >= 0 {
			*into = fields[j]
		}
	}
	if value, kind := text.Parse(b.Threshold, r.mark); kind == text.Number && r.mark == ',' {
		b.Threshold = strconv.FormatFloat(value, 'g', -1, 64)
	}
	return b, nil
}
