package input

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"torsionscope/compute/input/internal/doubt"
	"torsionscope/compute/input/internal/text"
)

const (
	sampleRows   = 200
	sampleFields = 1 << 13 // the sample ends here once it has sampleLeast rows with numbers
	sampleLeast  = 4
)

// A header is what the lines above a table say about its columns.
type header struct {
	names []string // nil if there is no header; may be shorter or longer than the rows
	// headings holds every line of the header from the top, each laid out as names is.
	headings [][]string
	// indexed says that the first column holds the names of the rows, as R and pandas write them.
	indexed bool
	// misfit, if set, says that the header has too few names to tell which columns are coordinates.
	misfit error
}

// A sampleRow is one of the first records of a file.
type sampleRow struct {
	line, offset int
	fields       []string
	kinds        []text.Kind
	numbers      int
	quotes       int // quotation marks on the line
}

func (r sampleRow) width() int { return text.Width(r.fields) }

func (r sampleRow) isNumber(j int) bool { return j < len(r.kinds) && r.kinds[j] == text.Number }

// startsWithName reports whether the first field is a word that is not a damaged number.
func (r sampleRow) startsWithName() bool {
	return r.kinds[0] == text.Word && !text.StartsLikeNumber(r.fields[0])
}

func (r sampleRow) isQuotedIntegers() bool {
	return len(r.fields) > 1 && r.quotes == 2*len(r.fields) && text.IsDigits(strings.Join(r.fields, ""))
}

// sampleOf returns the first records, and moves nothing.
func sampleOf(records *records) []sampleRow {
	r, scout := *records, *records.Scanner
	scout.Fields, r.Scanner = nil, &scout
	r.Seek(0, 1)
	var sample []sampleRow
	for fields, numeric := 0, 0; len(sample) < sampleRows && (fields < sampleFields || numeric < sampleLeast) && r.Scan(); {
		line, _, _ := strings.Cut(r.content[r.Offset:], "\n")
		row := sampleRow{r.Line, r.Offset, slices.Clone(r.Fields), make([]text.Kind, len(r.Fields)), 0, strings.Count(line, `"`)}
		for j, field := range row.fields {
			row.kinds[j] = r.kind(field)
			if row.kinds[j] == text.Number {
				row.numbers++
			}
		}
		sample = append(sample, row)
		fields += len(row.fields)
		numeric += min(row.numbers, 1)
	}
	return sample
}

// skipHeader leaves r before the first row of data, which exists.
func skipHeader(s *source, r *records) (header, error) {
	sample := sampleOf(r)
	if len(sample) == 0 {
		return header{}, errors.New("the file is empty but for comments and separators")
	}
	model, ok := modelRow(sample)
	if !ok {
		last := sample[len(sample)-1]
		s.seen = &doubt.Table{}
		for _, row := range sample {
			s.seen.Words = append(s.seen.Words, row.fields[:row.width()])
		}
		return header{}, fmt.Errorf("no row of numbers found; %w", place{line: last.line, column: 1}.errorf("%s", r.complaint(last.fields[0])))
	}
	start := bodyStart(sample, model)
	h, used := findNames(r, sample[:start], sample[start:], model)
	top := sample[start]
	switch {
	case used > 1:
		s.note(fmt.Sprintf("header of %d lines skipped", used))
	case used == 1:
		s.note("header skipped")
	case labelsMatrix(sample[start:]):
		h, start, used = header{names: top.fields, indexed: true}, start+1, 1
		s.note("header skipped")
	case s.format != fSparse && isNumericHeader(r, sample[start:], model):
		h = header{names: top.fields, indexed: top.fields[0] == "" && model.fields[0] != ""}
		start, used = start+1, 1
		if top.isNumber(0) {
			s.note(fmt.Sprintf("line %d skipped as column numbers (if it is a point, write it with decimals)", top.line))
		} else {
			s.note("header skipped")
		}
	}
	if h.names == nil {
		h.names = declaredNames(r.content[:top.offset], model.width())
	}
	if start > used {
		s.note(counted(start-used, "line") + " above the table skipped")
	}
	h.indexed = h.indexed || hasQuotedIndex(r, sample[start:])
	for range start {
		r.Scan()
	}
	return h, nil
}

// declaredNames returns the names of so many columns from a comment such as PLUMED's "#! FIELDS time x y", or nil.
func declaredNames(above string, width int) []string {
	for line := range strings.Lines(above) {
		words := strings.Fields(strings.TrimLeft(line, "#! \t"))
		if len(words) == 1+width && strings.EqualFold(strings.TrimSuffix(words[0], ":"), "fields") {
			return words[1:]
		}
	}
	return nil
}

// modelRow returns a typical row of data: the median by count of numbers in the later half of the rows with any.
func modelRow(sample []sampleRow) (sampleRow, bool) {
	numeric := slices.DeleteFunc(slices.Clone(sample), func(r sampleRow) bool { return r.numbers == 0 })
	if len(numeric) == 0 {
		return sampleRow{}, false
	}
	numeric = numeric[len(numeric)/2:]
	slices.SortStableFunc(numeric, func(a, b sampleRow) int { return a.numbers - b.numbers })
	return numeric[len(numeric)/2], true
}

// bodyStart returns the index of the first row of data. A row such as "Points,300" is passed over only
// if it cannot be data, or if a header follows.
func bodyStart(sample []sampleRow, model sampleRow) int {
	start := 0
	for i, row := range sample {
		switch {
		case row.line == model.line:
			return start
		case isHeading(row, model) && (i == start || row.width() >= model.width()-1),
			i == start && i > 0 && isRule(row.fields),                 // a rule, or no units
			i == start && row.isQuotedIntegers() && model.quotes <= 2: // R's names for unnamed columns
			start = i + 1
		case !row.startsWithName() || row.numbers >= model.numbers && row.width() == model.width():
			return start
		case i == start && model.isNumber(0) && row.width() != model.width():
			start = i + 1
		}
	}
	return start
}

func isRule(fields []string) bool { return strings.Trim(strings.Join(fields, ""), "-:=") == "" }

// isHeading reports whether row is a title or a header, and not a row of data with faults.
func isHeading(row, model sampleRow) bool {
	if row.numbers == 0 && slices.Contains(row.kinds, text.Word) && row.width() != model.width() {
		return true
	}
	names := 0
	for j, kind := range row.kinds {
		if kind == text.Word && model.isNumber(j) && !text.StartsLikeNumber(row.fields[j]) {
			names++
		}
	}
	return names > row.numbers
}

// findNames picks the header among the lines above the body, and counts the lines that it takes up.
// Of several adjacent lines, such as groups, names and units, the most varied one has the names.
func findNames(r *records, above, body []sampleRow, model sampleRow) (h header, lines int) {
	variety := 0
	for i, row := range slices.Backward(above) {
		if lines > 0 && row.line+1 != above[i+1].line {
			break
		}
		var candidate header
		short := len(row.fields) == len(model.fields)-1
		switch {
		case row.width() == model.width(),
			row.width() > 1 && !short && len(row.fields) >= model.width() && r.separator != text.Blanks:
			candidate.names = row.fields
			candidate.indexed = row.fields[0] == "" && row.fields[1] != "" && model.fields[0] != ""
		case short && hasRowNames(r, row, body, model):
			candidate = header{names: append([]string{""}, row.fields...), indexed: true}
		case short && lines == 0 && row.width() > 1 && r.separator != text.Blanks:
			return header{misfit: lineErrorf(row.line, "names %d columns, but line %d has %d, so choose among them", row.width(), model.line, model.width())}, 0
		default:
			continue
		}
		headings := slices.Insert(h.headings, 0, candidate.names)
		if v := distinctNames(candidate.names); v >= variety {
			h, variety = candidate, v
		}
		h.headings = headings
		lines++
	}
	return h, lines
}

func distinctNames(names []string) int {
	distinct := slices.Compact(slices.Sorted(slices.Values(names)))
	return len(slices.DeleteFunc(distinct, func(name string) bool { return name == "" }))
}

// hasRowNames reports whether the column that a short header leaves out is the first, as in R's write.table.
func hasRowNames(r *records, heading sampleRow, body []sampleRow, model sampleRow) bool {
	if heading.width() < 2 && r.content[heading.offset] != '"' {
		return false
	}
	return model.kinds[0] == text.Word || hasQuotedIndex(r, body) || countsUp(firstFields(body))
}

// hasQuotedIndex reports whether the rows start with a whole number in quotes and go on without them.
func hasQuotedIndex(r *records, body []sampleRow) bool {
	for _, row := range body {
		rest, quoted := strings.CutPrefix(r.content[row.offset:], `"`+row.fields[0]+`"`+string(rune(r.separator)))
		if !quoted || !text.IsDigits(row.fields[0]) || !row.isNumber(1) || strings.HasPrefix(strings.TrimLeft(rest, " "), `"`) {
			return false
		}
	}
	return true
}

func firstFields(rows []sampleRow) []string {
	fields := make([]string, len(rows))
	for i, row := range rows {
		fields[i] = row.fields[0]
	}
	return fields
}

// countsUp reports whether fields are two or more consecutive whole numbers from 0, from 1 or from a year.
func countsUp(fields []string) bool {
	if len(fields) < 2 {
		return false
	}
	first, _ := strconv.Atoi(fields[0])
	for i, field := range fields {
		if field != strconv.Itoa(first+i) {
			return false
		}
	}
	return first == 0 || first == 1 || first >= 1800 && first < 2200
}

// labelsMatrix reports whether the first row and the first column hold the same codes, beside a corner that is
// no number. The codes are distinct whole numbers or ascend, or else this is a matrix whose first cell is damaged.
func labelsMatrix(body []sampleRow) bool {
	top, firsts := body[0], firstFields(body[1:])
	codes := top.fields[1:max(top.width(), 1)]
	return (top.kinds[0] == text.Empty || top.startsWithName() && !strings.ContainsAny(top.fields[0], "0123456789")) &&
		len(firsts) > 1 && len(firsts) <= len(codes) && slices.Equal(firsts, codes[:len(firsts)]) &&
		(text.IsDigits(strings.Join(codes, "")) || ascend(codes)) && distinctNames(codes) == len(codes)
}

// ascend reports whether there are more numbers in ascending order than chance explains.
func ascend(fields []string) bool {
	var values []float64
	for _, field := range fields {
		values = append(values, text.Cell(text.Parse(field, '.')))
	}
	return len(values) > 5 && !math.IsNaN(values[0]) && slices.IsSorted(values)
}

// isNumericHeader reports whether the first row of body numbers the columns, as pandas's 0,1,2 does.
func isNumericHeader(r *records, body []sampleRow, model sampleRow) bool {
	top, rest := body[0], body[1:]
	if len(rest) == 0 || top.width() < 2 || top.kinds[0] == text.Missing {
		return false
	}
	names := top.fields[:top.width()]
	corner := !top.isNumber(0)
	if corner {
		names = names[1:]
	}
	firsts := firstFields(rest)
	if top.width() != model.width() {
		return false
	}
	if corner && countsUp(firsts) && (countsUp(names) || top.fields[0] == "" && firsts[0] == "0" && text.IsDigits(names[0])) {
		return true // an index column under the corner
	}
	if top.fields[0] == "" && model.kinds[0] == text.Word {
		return countsUp(names)
	}
	return countsUp(names) && allHaveDecimals(r, rest)
}

func allHaveDecimals(r *records, rows []sampleRow) bool {
	marks := string(rune(r.mark)) + "eE"
	for _, row := range rows {
		for j, field := range row.fields {
			if row.isNumber(j) && !strings.ContainsAny(field, marks) {
				return false
			}
		}
	}
	return true
}
