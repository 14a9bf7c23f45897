package input

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"torsionscope/compute/input/internal/text"
)

// dropCount removes a first row that counts the rows below it, as scanners and simulations write one.
// It may give their width too.
func (t *table) dropCount(s *source) {
	last := len(t.rows) - 1
	if last < 2 || t.names != nil {
		return
	}
	top, width := t.filled(0), len(t.filled(1))
	if top[0] != float64(last) || len(top) >= width || len(t.filled(last)) != width || len(top) > 2 ||
		len(top) == 2 && top[1] != float64(width) && top[1] != float64(width-1) {
		return
	}
	s.note(fmt.Sprintf("line %d skipped as the count of the rows", t.line(0)))
	shift := t.rows[0].end
	t.cells, t.rows = t.cells[shift:], t.rows[1:]
	for i := range t.rows {
		t.rows[i].end -= shift
	}
}

// These label a row that sums up a table, in lower case.
var (
	sumLabels  = []string{"total", "totals", "grand total", "sum", "sums", "all", "σ", "summe", "gesamt", "somme", "suma", "totale", "totaal"}
	meanLabels = []string{"mean", "average", "avg"}
)

// summaryLabel returns the label of row i if it says that the row is a sum, or a mean, of the others.
func (t *table) summaryLabel(i int) (name string, mean, ok bool) {
	j := slices.IndexFunc(t.row(i), func(cell float64) bool { return kindOf(cell) == text.Word })
	if j < 0 {
		return "", false, false
	}
	name = t.fields(i)[j]
	plain := strings.ToLower(strings.Trim(name, "*_: "))
	mean = slices.Contains(meanLabels, plain)
	return name, mean, mean || slices.Contains(sumLabels, plain)
}

// dropSummaries removes the last rows if they are labelled as totals or means, and are so.
func (t *table) dropSummaries(s *source) {
	const most = 3
	body := len(t.rows)
	for body > 2 && len(t.rows)-body < most {
		if _, _, ok := t.summaryLabel(body - 1); !ok {
			break
		}
		body--
	}
	for last := len(t.rows) - 1; last >= body; last-- {
		name, mean, _ := t.summaryLabel(last)
		if !t.sumsUp(last, body, mean) {
			if last == body && !strings.EqualFold(name, "all") {
				s.note(fmt.Sprintf("line %d is kept: it is labelled '%.40s', but is not that of the rows above", t.line(last), name))
			}
			return
		}
		s.note(fmt.Sprintf("line %d skipped as the %s of the rows", t.line(last), map[bool]string{false: "total", true: "mean"}[mean]))
		t.rows = t.rows[:last]
	}
}

// sumsUp reports whether each number of row i is the sum or the mean of its column in the first rows,
// up to the rounding of the numbers as they are written.
func (t *table) sumsUp(i, rows int, mean bool) bool {
	fields, numbers := t.fields(i), 0
	for j, stated := range t.row(i) {
		if math.IsNaN(stated) || j == 0 && (t.indexed || len(t.names) > 0 && isIndexName(t.names[0])) {
			continue
		}
		sum, size, count, whole := 0.0, 0.0, 0.0, true
		for k := range rows {
			if cells := t.row(k); j < len(cells) && !math.IsNaN(cells[j]) {
				sum, size, count, whole = sum+cells[j], size+math.Abs(cells[j]), count+1, whole && cells[j] == math.Trunc(cells[j])
			}
		}
		if mean {
			sum, size = sum/count, size/count
		}
		_, decimals, _ := strings.Cut(fields[j], string(rune(t.mark)))
		slack := 0.5 * math.Pow10(len(strings.TrimLeft(decimals, "0123456789"))-len(decimals))
		if !whole && !mean && decimals != "" {
			slack *= 1 + 2*math.Sqrt(count) // the rows may be rounded too
		}
		if !(math.Abs(stated-sum) <= slack+1e-6*size) {
			return false
		}
		numbers++
	}
	return numbers > 0
}

// keepMarkedRows makes r take a line that starts with # or % for a row, if the table is labelled and the line has
// its columns and their numbers.
func (r *records) keepMarkedRows() {
	if !strings.Contains(r.content, "#") && !strings.Contains(r.content, "%") {
		return
	}
	sample := r.sample()
	model, ok := modelRow(sample)
	if !ok && len(sample) > 0 { // under a header, every label may have a mark
		model = sample[len(sample)-1]
		model.kinds = make([]text.Kind, len(model.fields))
		model.kinds[0] = text.Word
	}
	if len(sample) == 0 || model.kinds[0] != text.Word {
		return
	}
	r.IsRow = func(fields []string) bool {
		if len(fields) < model.width() || text.Width(fields) > len(model.fields) || r.separator == text.Blanks && len(fields[0]) == 1 {
			return false
		}
		numbers := 0
		for j := 1; j < model.width(); j++ {
			kind := r.kind(fields[j])
			if model.isNumber(j) && kind == text.Word {
				return false
			}
			if model.isNumber(j) && kind == text.Number {
				numbers++
			}
		}
		return numbers > 0
	}
}
