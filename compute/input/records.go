package input

import (
	"cmp"
	"fmt"
	"math"
	"strings"

	"torsionscope/compute/input/internal/text"
)

// records is a text file whose separator and decimal mark are settled.
type records struct {
	*text.Scanner
	content   string
	separator byte
	mark      byte
	extent    text.Extent
}

// openRecords starts at the top of the file. A separator of 0 is detected.
func openRecords(s *source, separator byte) (*records, error) {
	content, err := s.text()
	if err != nil {
		return nil, err
	}
	separator = cmp.Or(separator, s.separator)
	if separator == 0 {
		separator = text.Separator(content, s.mark)
	}
	extent := text.Measure(content, separator)
	const bytesPerField = 96 // in the scanner, in the sample that finds the header, and in the columns
	if err := s.reserve(extent.Widest, bytesPerField); err != nil {
		return nil, err
	}
	mark := s.mark
	if mark == 0 {
		var doubt *text.Field
		if mark, doubt = text.DecimalMark(content, separator); doubt != nil {
			return nil, s.ambiguousComma(*doubt)
		}
	}
	if mark == ',' {
		s.note("decimal commas")
	}
	return &records{text.NewScanner(content, separator), content, separator, mark, extent}, nil
}

// ambiguousComma is the error for a comma that may or may not be a decimal mark.
func (s *source) ambiguousComma(f text.Field) error {
	s.offer("Read the comma as a decimal mark", func(o *Options) { o.Decimal = "comma" })
	s.offer("Read the comma as a separator", func(o *Options) { o.Decimal = "point" })
	return place{line: f.Line, column: f.Column}.errorf("the comma in %.40q may or may not be a decimal mark; "+
		"choose --decimal comma or --decimal point", f.Text)
}

// noteOddLines tells of what was not one row on one line, once all has been scanned.
func (r *records) noteOddLines(s *source) {
	if r.Comments > 0 {
		s.note(counted(r.Comments, "comment line") + " skipped")
	}
	if r.Folded > 0 {
		s.note(fmt.Sprintf("a quoted text on line %d runs over several lines", r.Folded))
	}
	if r.Marked > 0 {
		s.note(fmt.Sprintf("line %d starts as a comment does, but is read as a row, since it has all the columns", r.Marked))
	}
}

// otherMark is the one of '.' and ',' that may group thousands.
func (r *records) otherMark() byte { return '.' + ',' - r.mark }

func (r *records) kind(field string) text.Kind {
	_, kind := text.Parse(field, r.mark)
	return kind
}

// finite returns field j of the current record.
func (r *records) finite(j int) (float64, error) {
	value, kind := text.Parse(r.Fields[j], r.mark)
	if kind != text.Number || math.IsInf(value, 0) {
		return 0, place{line: r.Line, column: j + 1}.errorf("%s", r.complaint(r.Fields[j]))
	}
	return value, nil
}

// addTo adds the fields from the one at first to g, by way of row. Only those that g uses must be numbers.
func (r *records) addTo(g *grid, row []float64, fields []string, first int) error {
	for j := range row {
		row[j] = cell(text.Parse(fields[first+j], r.mark))
	}
	for _, j := range g.used {
		if math.IsNaN(row[j]) || math.IsInf(row[j], 0) {
			return place{line: r.Line, column: first + j + 1}.errorf("%s", r.complaint(fields[first+j]))
		}
	}
	g.add(row)
	return nil
}

// complaint says why field is not a finite number.
func (r *records) complaint(field string) string {
	switch r.kind(field) {
	case text.Number:
		return fmt.Sprintf("%.40q is not finite", field)
	case text.Empty:
		return "a value is missing"
	case text.Missing:
		return fmt.Sprintf("a value is missing (%.40q)", field)
	}
	if _, kind := text.Parse(field, r.otherMark()); kind == text.Number {
		return fmt.Sprintf("%.40q is not a number with the decimal mark %q; see --decimal", field, r.mark)
	}
	return fmt.Sprintf("%.40q is not a number", field)
}

// label returns a field as one line of text that does not keep the file in memory.
func label(field string) string {
	return strings.Clone(strings.ReplaceAll(strings.ReplaceAll(field, `""`, `"`), "\n", " "))
}
