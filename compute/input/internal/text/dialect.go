package text

import "strings"

const (
	separators   = "\t;|, " // in order of precedence
	sampleLines  = 300      // with digits, and not comments
	searchLines  = 100_000
	sampleLength = 400 // bytes of each line
	decisiveLead = 200 // votes
)

// Separator returns the separator that an Excel "sep=" line declares, or else the one that splits most of the
// first lines into numbers, or else one that most of them hold. If mark is ',', a comma separates only on lines with quotes.
func Separator(text string, mark byte) byte {
	first, _, _ := strings.Cut(text, "\n")
	declared, ok := strings.CutPrefix(strings.TrimPrefix(first, `"`), "sep=")
	if ok && declared != "" && strings.Contains(separators, declared[:1]) {
		return declared[0]
	}
	var fitting, holding [len(separators)]int
	lines, sampled := 0, 0
	for line := range strings.Lines(text) {
		for i, separator := range []byte(separators) {
			if separator == ',' && mark == ',' && !strings.Contains(line, `"`) {
				continue
			}
			s := NewScanner(line[:min(len(line), sampleLength)], separator)
			if !s.Scan() || len(s.Fields) < 2 {
				continue
			}
			if len(line) > sampleLength {
				s.Fields = s.Fields[:len(s.Fields)-1]
			}
			if StartsLikeNumber(s.Fields[0]) {
				holding[i]++
			}
			if fits(s.Fields) {
				fitting[i]++
			}
		}
		if strings.ContainsAny(line, "0123456789") && line[0] != '#' {
			sampled += 1 + 3*min(len(line)/sampleLength, 1) // a long line is no title, and tells more
		}
		lines++
		if sampled >= sampleLines || lines == searchLines {
			break
		}
	}
	for _, counts := range [][len(separators)]int{fitting, holding} {
		if i := firstStrong(counts[:]); i >= 0 {
			return separators[i]
		}
	}
	return commonSeparator(text, mark)
}

// commonSeparator returns the first separator that splits most of the first records, for a text with only names.
func commonSeparator(text string, mark byte) byte {
	for _, separator := range []byte(separators) {
		lead, s := 0, NewScanner(text[:min(len(text), sampleLines*sampleLength)], separator)
		for i := 0; i < sampleLines && s.Scan(); i++ {
			if len(s.Fields) > 1 {
				lead++
			} else {
				lead--
			}
		}
		if lead > 0 && separator != mark {
			return separator
		}
	}
	return Blanks
}

// firstStrong returns the index of the first count above half of the largest, or -1.
func firstStrong(counts []int) int {
	largest := 0
	for _, count := range counts {
		largest = max(largest, count)
	}
	for i, count := range counts {
		if 2*count > largest {
			return i
		}
	}
	return -1
}

// fits reports whether some field is a number and none is several numbers left unsplit.
func fits(fields []string) bool {
	numbers := false
	for _, field := range fields {
		switch {
		case isNumber(field, '.') || isNumber(field, ','):
			numbers = true
		case strings.ContainsAny(field, separators) && StartsLikeNumber(field) &&
			strings.Trim(field, "0123456789.+-−eE"+separators) == "":
			return false
		}
	}
	return numbers
}

// A Field is a text and its place.
type Field struct {
	Line, Column int
	Text         string
}

// DecimalMark returns the mark, '.' or ',', under which more fields are numbers.
// If nothing decides what a field such as 1,234 means, it returns that field too.
func DecimalMark(text string, separator byte) (byte, *Field) {
	if !strings.Contains(text, ",") || separator == ',' && !strings.Contains(text, `"`) {
		return '.', nil
	}
	lead := 0 // of the point over the comma
	var doubt *Field
	for s := NewScanner(text, separator); max(lead, -lead) < decisiveLead && s.Scan(); {
		for i, field := range s.Fields {
			point, comma := isNumber(field, '.'), isNumber(field, ',')
			switch {
			case point && !comma:
				lead++
			case comma && !point:
				lead--
			case point && doubt == nil && strings.Contains(field, ","):
				doubt = &Field{s.Line, i + 1, field}
			}
		}
	}
	switch {
	case lead < 0:
		return ',', nil
	case lead > 0:
		return '.', nil
	}
	return '.', doubt
}
