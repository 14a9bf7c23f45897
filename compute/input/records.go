package input

import (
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
		if mark, err = text.DecimalMark(content, separator); err != nil {
			return nil, err
		}
	}
	if mark == ',' {
		s.note("decimal commas")
	}
	return &records{text.NewScanner(content, separator), content, separator, mark, extent}, nil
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
		return 0, fmt.Errorf("line %d, column %d: %s", r.Line, j+1, r.complaint(r.Fields[j]))
	}
	return value, nil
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
