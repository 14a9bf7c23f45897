package table

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"torsionscope/compute/input/internal/doubt"
	"torsionscope/compute/input/internal/file"
	"torsionscope/compute/input/internal/text"
)

const (
	sampleRows   = 200
	sampleFields = 1 << 13 // the sample ends here once it has sampleLeast rows with numbers
	sampleLeast  = 4
)

// A Header is what the lines above a table say about its columns.
type Header struct {
	Names []string // nil if there is no header; may be shorter or longer than the rows
	// headings holds every line of the header from the top, each laid out as names is.
	headings [][]string
	// Indexed says that the first column holds the names of the rows, as R and pandas write them.
	Indexed bool
	// Misfit, if set, says that the header has too few names to tell which columns are coordinates.
	Misfit error
}

// A SampleRow is one of the first records of a file.
type SampleRow struct {
	Line, offset int
	Fields       []string
	Kinds        []text.Kind
	Numbers      int
	quotes       int // quotation marks on the line
}

func (r SampleRow) Width() int { return text.Width(r.Fields) }

func (r SampleRow) IsNumber(j int) bool { return j < len(r.Kinds) && r.Kinds[j] == text.Number }

// startsWithName reports whether the first field is a word that is not a damaged number.
func (r SampleRow) startsWithName() bool {
	return r.Kinds[0] == text.Word && !text.StartsLikeNumber(r.Fields[0])
}

func (r SampleRow) isQuotedIntegers() bool {
	return len(r.Fields) > 1 && r.quotes == 2*len(r.Fields) && text.IsDigits(strings.Join(r.Fields, ""))
}

// Sample returns the first records, and moves nothing.
func Sample(records *file.Records) []SampleRow {
	r, scout := *records, *records.Scanner
	scout.Fields, r.Scanner = nil, &scout
	r.Seek(0, 1)
	var sample []SampleRow
	for fields, numeric := 0, 0; len(sample) < sampleRows && (fields < sampleFields || numeric < sampleLeast) && r.Scan(); {
		line, _, _ := strings.Cut(r.Content[r.Offset:], "\n")
		row := SampleRow{r.Line, r.Offset, slices.Clone(r.Fields), make([]text.Kind, len(r.Fields)), 0, strings.Count(line, `"`)}
		for j, field := range row.Fields {
			row.Kinds[j] = r.Kind(field)
			if row.Kinds[j] == text.Number {
				row.Numbers++
			}
		}
		sample = append(sample, row)
		fields += len(row.Fields)
		numeric += min(row.Numbers, 1)
	}
	return sample
}

// SkipHeader leaves r before the first row of data, which exists.
func SkipHeader(s *file.Source, r *file.Records) (Header, error) {
	sample := Sample(r)
	if len(sample) == 0 {
		return Header{}, errors.New("the file is empty but for comments and separators")
	}
	model, ok := ModelRow(sample)
	if !ok {
		last := sample[len(sample)-1]
		s.Seen = &doubt.Table{}
		for _, row := range sample {
			s.Seen.Words = append(s.Seen.Words, row.Fields[:row.Width()])
		}
		return Header{}, fmt.Errorf("no row of numbers found; %w", file.Place{Line: last.Line, Column: 1}.Errorf("%s", r.Complaint(last.Fields[0])))
	}
	start := bodyStart(sample, model)
	h, used := findNames(r, sample[:start], sample[start:], model)
	top := sample[start]
	switch {
	case used > 1:
		s.Note(fmt.Sprintf("header of %d lines skipped", used))
	case used == 1:
		s.Note("header skipped")
	case labelsMatrix(sample[start:]):
		h, start, used = Header{Names: top.Fields, Indexed: true}, start+1, 1
		s.Note("header skipped")
	case s.Format != file.Sparse && isNumericHeader(r, sample[start:], model):
		h = Header{Names: top.Fields, Indexed: top.Fields[0] == "" && model.Fields[0] != ""}
		start, used = start+1, 1
		if top.IsNumber(0) {
			s.Note(fmt.Sprintf("line %d skipped as column numbers (if it is a point, write it with decimals)", top.Line))
		} else {
			s.Note("header skipped")
		}
	}
	if h.Names == nil {
		h.Names = declaredNames(r.Content[:top.offset], model.Width())
	}
	if start > used {
		s.Note(file.Counted(start-used, "line") + " above the table skipped")
	}
	h.Indexed = h.Indexed || hasQuotedIndex(r, sample[start:])
	for range start {
		r.Scan()
	}
	return h, nil
}

// declaredNames returns the names of so many columns from a comment, or nil. It is such as PLUMED's "#! FIELDS time x y",
// or else the last one, as NumPy writes a header, if it names a column that may be no coordinate.
func declaredNames(above string, width int) (names []string) {
	for line := range strings.Lines(above) {
		words := strings.Fields(strings.ReplaceAll(strings.TrimLeft(line, "#%! \t"), ",", " "))
		if len(words) == 1+width && strings.EqualFold(strings.TrimSuffix(words[0], ":"), "fields") {
			return words[1:]
		}
		if names = nil; len(words) == width && slices.ContainsFunc(words, doubt.IsTelling) && !slices.ContainsFunc(words, text.StartsLikeNumber) {
			names = words
		}
	}
	return names
}

// ModelRow returns a typical row of data: the median by count of numbers in the later half of the rows with any.
func ModelRow(sample []SampleRow) (SampleRow, bool) {
	numeric := slices.DeleteFunc(slices.Clone(sample), func(r SampleRow) bool { return r.Numbers == 0 })
	if len(numeric) == 0 {
		return SampleRow{}, false
	}
	numeric = numeric[len(numeric)/2:]
	slices.SortStableFunc(numeric, func(a, b SampleRow) int { return a.Numbers - b.Numbers })
	return numeric[len(numeric)/2], true
}

// bodyStart returns the index of the first row of data. A row such as "Points,300" is passed over only
// if it cannot be data, or if a header follows.
func bodyStart(sample []SampleRow, model SampleRow) int {
	start := 0
	for i, row := range sample {
		switch {
		case row.Line == model.Line:
			return start
		case isHeading(row, model) && (i == start || row.Width() >= model.Width()-1),
			i == start && i > 0 && isRule(row.Fields),                 // a rule, or no units
			i == start && row.isQuotedIntegers() && model.quotes <= 2: // R's names for unnamed columns
			start = i + 1
		case !row.startsWithName() || row.Numbers >= model.Numbers && row.Width() == model.Width():
			return start
		case i == start && model.IsNumber(0) && row.Width() != model.Width():
			start = i + 1
		}
	}
	return start
}

func isRule(fields []string) bool { return strings.Trim(strings.Join(fields, ""), "-:=") == "" }

// isHeading reports whether row is a title or a header, and not a row of data with faults.
func isHeading(row, model SampleRow) bool {
	if row.Numbers == 0 && slices.Contains(row.Kinds, text.Word) && row.Width() != model.Width() {
		return true
	}
	names := 0
	for j, kind := range row.Kinds {
		if kind == text.Word && model.IsNumber(j) && !text.StartsLikeNumber(row.Fields[j]) {
			names++
		}
	}
	return names > row.Numbers
}

// findNames picks the header among the lines above the body, and counts the lines that it takes up.
// Of several adjacent lines, such as groups, names and units, the most varied one has the names.
func findNames(r *file.Records, above, body []SampleRow, model SampleRow) (h Header, lines int) {
	variety := 0
	for i, row := range slices.Backward(above) {
		if lines > 0 && row.Line+1 != above[i+1].Line {
			break
		}
		var candidate Header
		short := len(row.Fields) == len(model.Fields)-1
		switch {
		case row.Width() == model.Width(),
			row.Width() > 1 && !short && len(row.Fields) >= model.Width() && r.Separator != text.Blanks:
			candidate.Names = row.Fields
			candidate.Indexed = row.Fields[0] == "" && row.Fields[1] != "" && model.Fields[0] != ""
		case short && hasRowNames(r, row, body, model):
			candidate = Header{Names: append([]string{""}, row.Fields...), Indexed: true}
		case short && lines == 0 && row.Width() > 1 && r.Separator != text.Blanks:
			return Header{Misfit: file.LineErrorf(row.Line, "names %d columns, but line %d has %d, so choose among them", row.Width(), model.Line, model.Width())}, 0
		default:
			continue
		}
		headings := slices.Insert(h.headings, 0, candidate.Names)
		if v := distinctNames(candidate.Names); v >= variety {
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
func hasRowNames(r *file.Records, heading SampleRow, body []SampleRow, model SampleRow) bool {
	if heading.Width() < 2 && r.Content[heading.offset] != '"' {
		return false
	}
	return model.Kinds[0] == text.Word || hasQuotedIndex(r, body) || CountsUp(firstFields(body))
}

// hasQuotedIndex reports whether the rows start with a whole number in quotes and go on without them.
func hasQuotedIndex(r *file.Records, body []SampleRow) bool {
	for _, row := range body {
		rest, quoted := strings.CutPrefix(r.Content[row.offset:], `"`+row.Fields[0]+`"`+string(rune(r.Separator)))
		if !quoted || !text.IsDigits(row.Fields[0]) || !row.IsNumber(1) || strings.HasPrefix(strings.TrimLeft(rest, " "), `"`) {
			return false
		}
	}
	return true
}

func firstFields(rows []SampleRow) []string {
	fields := make([]string, len(rows))
	for i, row := range rows {
		fields[i] = row.Fields[0]
	}
	return fields
}

// CountsUp reports whether fields are two or more consecutive whole numbers from 0, from 1 or from a year.
func CountsUp(fields []string) bool {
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
func labelsMatrix(body []SampleRow) bool {
	top, firsts := body[0], firstFields(body[1:])
	codes := top.Fields[1:max(top.Width(), 1)]
	return (top.Kinds[0] == text.Empty || top.startsWithName() && !strings.ContainsAny(top.Fields[0], "0123456789")) &&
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
func isNumericHeader(r *file.Records, body []SampleRow, model SampleRow) bool {
	top, rest := body[0], body[1:]
	if len(rest) == 0 || top.Width() < 2 || top.Kinds[0] == text.Missing {
		return false
	}
	names := top.Fields[:top.Width()]
	corner := !top.IsNumber(0)
	if corner {
		names = names[1:]
	}
	firsts := firstFields(rest)
	if top.Width() != model.Width() {
		return false
	}
	if corner && CountsUp(firsts) && (CountsUp(names) || top.Fields[0] == "" && firsts[0] == "0" && text.IsDigits(names[0])) {
		return true // an index column under the corner
	}
	if top.Fields[0] == "" && model.Kinds[0] == text.Word {
		return CountsUp(names)
	}
	return CountsUp(names) && allHaveDecimals(r, rest)
}

func allHaveDecimals(r *file.Records, rows []SampleRow) bool {
	marks := string(rune(r.Mark)) + "eE"
	for _, row := range rows {
		for j, field := range row.Fields {
			if row.IsNumber(j) && !strings.ContainsAny(field, marks) {
				return false
			}
		}
	}
	return true
}
