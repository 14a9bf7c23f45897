package text

import (
	"strings"
	"unicode"
)

// Blanks is the separator that stands for any run of spaces and tabs.
const Blanks = ' '

// A Scanner splits decoded text into records, passing over comments and empty rows.
// A record is a line, or several if a quoted field holds line ends.
type Scanner struct {
	// Fields are trimmed and without their outer quotes. The next Scan overwrites them.
	Fields []string
	// Line and Offset locate the start of the record. Lines count from 1.
	Line, Offset int
	// IsRow, if set, is asked about the fields of each line that starts with # or %, and makes it a record.
	IsRow func(fields []string) bool
	Oddities

	text      string
	separator byte
	next      int // offset of the first unread byte
	lines     int // lines begun before next
}

// Oddities tell of what was not one record on one line.
type Oddities struct {
	// Comments counts the comment lines.
	Comments int
	// Folded is the line of the first record that ran over several lines, and Marked the first that IsRow made a record.
	Folded, Marked int
}

// NewScanner returns a Scanner at the start of text.
func NewScanner(text string, separator byte) *Scanner {
	return &Scanner{text: text, separator: separator}
}

// Seek makes the next Scan return the record that had this Offset and Line.
func (s *Scanner) Seek(offset, line int) { s.next, s.lines = offset, line-1 }

// Scan moves to the next record and reports whether there is one.
func (s *Scanner) Scan() bool {
	for s.next < len(s.text) {
		s.lines++
		s.Line, s.Offset = s.lines, s.next
		end := s.lineEnd(s.next)
		if s.isComment(s.text[s.next:end]) {
			isRow := s.isMarkedRow(s.text[s.next:end])
			s.next = end + 1
			if isRow {
				return true
			}
			s.Comments++
			continue
		}
		s.split(end)
		if Width(s.Fields) > 0 {
			return true
		}
	}
	return false
}

// Width returns the number of fields up to the last that is not empty.
func Width(fields []string) int {
	n := len(fields)
	for n > 0 && fields[n-1] == "" {
		n--
	}
	return n
}

func (s *Scanner) lineEnd(from int) int {
	if i := strings.IndexByte(s.text[from:], '\n'); i >= 0 {
		return from + i
	}
	return len(s.text)
}

// isComment spares a first field that is a spreadsheet's error value, or a column named "#" or "%".
func (s *Scanner) isComment(line string) bool {
	line = trim(line)
	if line == "" {
		return false
	}
	if line[0] == '#' || line[0] == '%' {
		named := len(line) > 1 && line[1] == s.separator && s.separator != Blanks && s.separator != '\t'
		return !named && !isErrorValue(line)
	}
	return strings.HasPrefix(line, "//") || strings.HasPrefix(line, "```")
}

// isMarkedRow splits a line that looks like a comment, and asks IsRow.
func (s *Scanner) isMarkedRow(line string) bool {
	line = strings.TrimLeft(line, " ")
	if s.IsRow == nil || line[0] != '#' && line[0] != '%' {
		return false
	}
	alone := Scanner{text: line, separator: s.separator, Fields: s.Fields}
	alone.split(len(line))
	s.Fields = alone.Fields
	if len(s.Fields) == 0 || !s.IsRow(s.Fields) {
		return false
	}
	if s.Marked == 0 {
		s.Marked = s.Line
	}
	return true
}

// isErrorValue reports whether s starts with such as #N/A, #DIV/0! or #WERT!.
func isErrorValue(s string) bool {
	if !strings.HasPrefix(s, "#") {
		return false
	}
	word := s[1:]
	if i := strings.IndexAny(word, " \t,;|"); i >= 0 {
		word = word[:i]
	}
	shouted := len(word) > 1 && word == strings.ToUpper(word) && strings.ContainsAny(word[len(word)-1:], "!?")
	return shouted || word == "N/A" || word == "NV" || word == "N/D"
}

// split reads the record that starts at s.next, on a line that stops at end.
func (s *Scanner) split(end int) {
	s.Fields = s.Fields[:0]
	for at := s.next; at <= end; {
		at = s.skipBlanks(at, end)
		if s.separator == Blanks && (at == end || s.text[at] == '#' && len(s.Fields) > 0 && !isErrorValue(s.text[at:end])) {
			break
		}
		field, stop, quoted := s.quotedField(at)
		if !quoted {
			stop = s.fieldEnd(at, end)
			field = s.text[at:stop]
		} else if stop > end {
			s.lines += strings.Count(field, "\n")
			end = s.lineEnd(stop)
			if s.Folded == 0 {
				s.Folded = s.Line
			}
		}
		s.Fields = append(s.Fields, trim(field))
		at = stop + 1
	}
	s.next = end + 1
}

func (s *Scanner) skipBlanks(at, end int) int {
	for at < end && (s.text[at] == ' ' || s.text[at] == '\t' && s.separator != '\t') {
		at++
	}
	return at
}

func (s *Scanner) fieldEnd(at, end int) int {
	if s.separator != Blanks {
		if i := strings.IndexByte(s.text[at:end], s.separator); i >= 0 {
			return at + i
		}
		return end
	}
	for at < end && s.text[at] != ' ' && s.text[at] != '\t' {
		at++
	}
	return at
}

// quotedField returns what stands between the quote at offset at and its partner, and where the field stops.
// A quote without a partner at the end of a field is an ordinary character.
func (s *Scanner) quotedField(at int) (field string, stop int, ok bool) {
	if at == len(s.text) || s.text[at] != '"' {
		return "", 0, false
	}
	for stop = at + 1; ; stop++ {
		i := strings.IndexByte(s.text[stop:], '"')
		if i < 0 {
			return "", 0, false
		}
		stop += i + 1
		if stop == len(s.text) || s.text[stop] != '"' {
			break
		}
	}
	field = s.text[at+1 : stop-1]
	if s.separator != Blanks {
		stop = s.skipBlanks(stop, len(s.text))
	}
	ok = stop == len(s.text) || s.text[stop] == '\n' || s.text[stop] == '\t' || s.text[stop] == s.separator
	return field, stop, ok
}

func trim(field string) string {
	if field == "" || isVisibleASCII(field[0]) && isVisibleASCII(field[len(field)-1]) {
		return field
	}
	return strings.TrimFunc(field, func(r rune) bool {
		return unicode.IsSpace(r) || r == 0 || r == '\uFEFF' || r == '\u200B'
	})
}

func isVisibleASCII(c byte) bool { return c > ' ' && c < 0x7f }

// Extent bounds the size of a text from above.
type Extent struct {
	Lines, Fields int
	Widest        int // the most fields on one line
}

// Measure returns the Extent of text without allocating.
func Measure(text string, separator byte) Extent {
	var e Extent
	mark := string(rune(separator))
	for line := range strings.Lines(text) {
		var fields int
		if separator == Blanks {
			fields = countWords(line)
		} else {
			fields = strings.Count(line, mark) + 1
		}
		e.Lines++
		e.Fields += fields
		e.Widest = max(e.Widest, fields)
	}
	return e
}

var inWord = func() (is [256]uint8) {
	for c := range is {
		if c != ' ' && c != '\t' && c != '\n' {
			is[c] = 1
		}
	}
	return is
}()

func countWords(line string) int {
	words, before := 0, uint8(0)
	for i := range len(line) {
		now := inWord[line[i]]
		words += int(now &^ before)
		before = now
	}
	return words
}
