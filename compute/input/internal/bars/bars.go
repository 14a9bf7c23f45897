// Package bars reads persistence diagrams, as tables and as GUDHI and Ripser print them.
package bars

import (
	"errors"
	"math"
	"slices"
	"strconv"
	"strings"

	"torsionscope/compute/input/internal/file"
	"torsionscope/compute/input/internal/table"
	"torsionscope/compute/input/internal/text"
)

// These name the columns of a diagram, in lower case.
var (
	degreeNames  = []string{"degree", "dimension", "dim", "homology_dimension", "homology_dim", "hom_dim", "homology", "h", "q"}
	settingNames = []string{"cut_off", "fields", "primes", "threshold"}
	lengthNames  = []string{"persistence", "lifetime", "lifespan", "length"}
)

// HasShape reports whether a text is printed bars, or a table headed birth and death with little else.
func HasShape(content string) bool {
	h, ok := table.FindHeading(content, "birth", "death")
	return hasPrintedBars(content) || ok && h.Unknown(func(name string) bool {
		return strings.HasPrefix(name, "birth") || strings.HasPrefix(name, "death") ||
			slices.Contains(slices.Concat(degreeNames, settingNames, lengthNames), name)
	}) == 0
}

const bytesPerBar = 96 + 160 // here and in the diagram

// Read returns the bars, and no data.
func Read(s *file.Source) (*file.Result, error) {
	if s.WantsPoints() {
		return nil, errors.New("only points can have their columns chosen or transposed, and this is a diagram")
	}
	content, err := s.Text()
	if err != nil {
		return nil, err
	}
	read := readTable
	if hasPrintedBars(content) {
		read = readPrinted
	}
	bars, err := read(s, content)
	if err != nil && s.Format == file.Detect {
		return s.OrPoints(nil, err)
	}
	return &file.Result{Bars: bars, Title: "a diagram of " + text.Plural(len(bars), "bar", "bars")}, err
}

func readTable(s *file.Source, content string) ([]file.Bar, error) {
	r, err := file.OpenRecords(s, 0)
	if err != nil {
		return nil, err
	}
	if err := s.Reserve(r.Extent.Lines, bytesPerBar); err != nil {
		return nil, err
	}
	if h, ok := table.FindHeading(content, "birth", "death"); ok {
		return readRows(s, r, h)
	}
	return readBare(s, r)
}

// readBare takes two columns as birth and death, and three as GUDHI does, with the degree first.
// If that fails and only then, the degree may be last, as giotto-tda has it.
func readBare(s *file.Source, r *file.Records) ([]file.Bar, error) {
	if _, err := table.SkipHeader(s, r); err != nil {
		return nil, err
	}
	r.Scan()
	above, width := r.Line-1, text.Width(r.Fields)
	if width != 2 && width != 3 {
		return nil, file.LineErrorf(r.Line, "has %s, but a bar without a header has its birth and death, after any degree", file.Counted(width, "value"))
	}
	bars, err := readRows(s, r, table.Heading{Line: above, Names: []string{"degree", "birth", "death"}[3-width:]})
	if err != nil && width == 3 {
		if bars, err := readRows(s, r, table.Heading{Line: above, Names: []string{"birth", "death", "degree"}}); err == nil {
			return bars, nil
		}
	}
	return bars, err
}

func readRows(s *file.Source, r *file.Records, h table.Heading) ([]file.Bar, error) {
	bars := make([]file.Bar, 0, r.Extent.Lines)
	source, first := h.Column("file"), ""
	for fields, err := range h.Rows(s, r) {
		if err != nil {
			return nil, err
		}
		if source >= 0 && len(bars) == 0 {
			first = fields[source]
		} else if source >= 0 && fields[source] != first {
			return nil, r.PlaceOf(fields, source).Errorf("the bars of %.40q follow those of %.40q, and a diagram is of one file", fields[source], first)
		}
		b, err := readBar(r, h, fields)
		if err != nil {
			return nil, err
		}
		bars = append(bars, b)
	}
	return bars, nil
}

func readBar(r *file.Records, h table.Heading, fields []string) (b file.Bar, err error) {
	birth, death := h.Column("birth"), h.Column("death")
	b = file.Bar{Line: r.Line, Degree: -1}
	if b.Birth, err = r.Number(fields, birth); err != nil {
		return b, err
	}
	if b.Death, err = r.Number(fields, death); err != nil {
		return b, err
	}
	switch {
	case math.IsInf(b.Birth, 0):
		return b, r.PlaceOf(fields, birth).Errorf("a birth must be finite")
	case b.Death < b.Birth:
		return b, r.PlaceOf(fields, death).Errorf("the death %v comes before the birth %v", b.Death, b.Birth)
	}
	if j := h.Column(degreeNames...); j >= 0 {
		degree, kind := text.Parse(strings.TrimLeft(fields[j], "Hh_"), r.Mark)
		if kind != text.Number || !text.IsWhole(degree) || degree > math.MaxInt32 {
			return b, r.PlaceOf(fields, j).Errorf("%.40q is not a degree", fields[j])
		}
		b.Degree = int(degree)
	}
	for k, into := range []*string{&b.CutOff, &b.Fields, &b.Primes, &b.Threshold} {
		if j := h.Column(settingNames[k]); j >= 0 {
			*into = fields[j]
		}
	}
	if value, kind := text.Parse(b.Threshold, r.Mark); kind == text.Number && r.Mark == ',' {
		b.Threshold = strconv.FormatFloat(value, 'g', -1, 64)
	}
	return b, nil
}
