package input

import (
	"cmp"
	"fmt"
	"math"
	"strings"

	"torsionscope/compute/advice"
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
	return s.offer(place{line: f.Line, column: f.Column}.errorf("the comma in %.40q may or may not be a decimal mark", f.Text),
		advice.Use("read it as a decimal mark", "decimal", "comma"), advice.Use("read it as a separator", "decimal", "point"))
}

// noteOddLines tells of what was not one row on one line, once all has been scanned.
func (s *source) noteOddLines(r text.Oddities) {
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
		return fmt.Sprintf("%.40q is not a number with the decimal mark %q", field, r.mark)
	}
	return fmt.Sprintf("%.40q is not a number", field)
}

// label returns a field as one line of text that does not keep the file in memory.
func label(field string) string {
	return strings.Clone(strings.ReplaceAll(strings.ReplaceAll(field, `""`, `"`), "\n", " "))
}

// number returns field j of a row that is a part of the current record.
func (r *records) number(fields []string, j int) (float64, error) {
	value, kind := text.Parse(fields[j], r.mark)
	if kind != text.Number {
		return 0, r.placeOf(fields, j).errorf("%s", r.complaint(fields[j]))
	}
	return value, nil
}

// placeOf returns the place of field j of fields, which are a part of the current record.
func (r *records) placeOf(fields []string, j int) place {
	return place{line: r.Line, column: cap(r.Fields) - cap(fields) + j + 1}
}

// indent counts the blanks before the current record.
func (r *records) indent() int {
	line := r.content[r.Offset:]
	return len(line) - len(strings.TrimLeft(line, " \t"))
}
