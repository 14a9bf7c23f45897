package file

import (
	"cmp"
	"fmt"
	"math"
	"strings"

	"torsionscope/compute/advice"
	"torsionscope/compute/input/internal/text"
)

// Records is a text file whose separator and decimal mark are settled.
type Records struct {
	*text.Scanner
	Content   string
	Separator byte
	Mark      byte
	Extent    text.Extent
}

// OpenRecords starts at the top of the file. A separator of 0 is detected.
func OpenRecords(s *Source, separator byte) (*Records, error) {
	content, err := s.Text()
	if err != nil {
		return nil, err
	}
	separator = cmp.Or(separator, s.Separator)
	if separator == 0 {
		separator = text.Separator(content, s.Mark)
	}
	extent := text.Measure(content, separator)
	const bytesPerField = 96 // in the scanner, in the sample that finds the header, and in the columns
	if err := s.Reserve(extent.Widest, bytesPerField); err != nil {
		return nil, err
	}
	mark := s.Mark
	if mark == 0 {
		var doubt *text.Field
		if mark, doubt = text.DecimalMark(content, separator); doubt != nil {
			return nil, s.AmbiguousComma(*doubt)
		}
	}
	if mark == ',' {
		s.Note("decimal commas")
	}
	return &Records{text.NewScanner(content, separator), content, separator, mark, extent}, nil
}

// WordsOf starts at the top of a text whose fields are between blanks, with decimal points. Its extent is not measured.
func WordsOf(content string) *Records {
	return &Records{Scanner: text.NewScanner(content, text.Blanks), Content: content, Separator: text.Blanks, Mark: '.'}
}

// AmbiguousComma is the error for a comma that may or may not be a decimal mark.
func (s *Source) AmbiguousComma(f text.Field) error {
	return s.Offer(Place{Line: f.Line, Column: f.Column}.Errorf("the comma in %.40q may or may not be a decimal mark", f.Text),
		advice.Use("read it as a decimal mark", "decimal", "comma"), advice.Use("read it as a separator", "decimal", "point"))
}

// NoteOddLines tells of what was not one row on one line, once all has been scanned.
func (s *Source) NoteOddLines(r text.Oddities) {
	if r.Comments > 0 {
		s.Note(Counted(r.Comments, "comment line") + " skipped")
	}
	if r.Folded > 0 {
		s.Note(fmt.Sprintf("a quoted text on line %d runs over several lines", r.Folded))
	}
	if r.Marked > 0 {
		s.Note(fmt.Sprintf("line %d starts as a comment does, but is read as a row, since it has all the columns", r.Marked))
	}
}

// otherMark is the one of '.' and ',' that may group thousands.
func (r *Records) otherMark() byte { return '.' + ',' - r.Mark }

// Kind says what a field holds.
func (r *Records) Kind(field string) text.Kind {
	_, kind := text.Parse(field, r.Mark)
	return kind
}

// Finite returns field j of the current record.
func (r *Records) Finite(j int) (float64, error) {
	value, kind := text.Parse(r.Fields[j], r.Mark)
	if kind != text.Number || math.IsInf(value, 0) {
		return 0, Place{Line: r.Line, Column: j + 1}.Errorf("%s", r.Complaint(r.Fields[j]))
	}
	return value, nil
}

// Complaint says why field is not a finite number.
func (r *Records) Complaint(field string) string {
	switch r.Kind(field) {
	case text.Number:
		return fmt.Sprintf("%.40q is not finite", field)
	case text.Empty:
		return "a value is missing"
	case text.Missing:
		return fmt.Sprintf("a value is missing (%.40q)", field)
	}
	if _, kind := text.Parse(field, r.otherMark()); kind == text.Number {
		return fmt.Sprintf("%.40q is not a number with the decimal mark %q", field, r.Mark)
	}
	return fmt.Sprintf("%.40q is not a number", field)
}

// Label returns a field as one line of text that does not keep the file in memory.
func Label(field string) string {
	return strings.Clone(strings.ReplaceAll(strings.ReplaceAll(field, `""`, `"`), "\n", " "))
}

// Number returns field j of a row that is a part of the current record.
func (r *Records) Number(fields []string, j int) (float64, error) {
	value, kind := text.Parse(fields[j], r.Mark)
	if kind != text.Number {
		return 0, r.PlaceOf(fields, j).Errorf("%s", r.Complaint(fields[j]))
	}
	return value, nil
}

// PlaceOf returns the place of field j of fields, which are a part of the current record.
func (r *Records) PlaceOf(fields []string, j int) Place {
	return Place{Line: r.Line, Column: cap(r.Fields) - cap(fields) + j + 1}
}

// Indent counts the blanks before the current record.
func (r *Records) Indent() int {
	line := r.Content[r.Offset:]
	return len(line) - len(strings.TrimLeft(line, " \t"))
}
