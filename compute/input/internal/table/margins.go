package table

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"torsionscope/compute/input/internal/file"
	"torsionscope/compute/input/internal/text"
)

// dropCount removes a first row that counts the rows below it, as scanners and simulations write one.
// It may give their width too.
func (t *Table) dropCount(s *file.Source) {
	last := len(t.rows) - 1
	if last < 2 || t.Names != nil {
		return
	}
	top, width := t.filled(0), len(t.filled(1))
	if top[0] != float64(last) || len(top) >= width || len(t.filled(last)) != width || len(top) > 2 ||
		len(top) == 2 && top[1] != float64(width) && top[1] != float64(width-1) {
		return
	}
	s.Note(fmt.Sprintf("line %d skipped as the count of the rows", t.LineOf(0)))
	t.drop(func(i int, _ []float64) bool { return i == 0 })
}

// These label a row that sums up a table, in lower case.
var (
	sumLabels  = []string{"total", "totals", "grand total", "sum", "sums", "all", "σ", "summe", "gesamt", "somme", "suma", "totale", "totaal"}
	meanLabels = []string{"mean", "average", "avg"}
	// statisticLabels are believed beside a total or a mean that is right.
	statisticLabels = []string{"std", "sd", "stdev", "std dev", "standard deviation", "sem", "var", "variance", "min", "max", "median", "count"}
)

// summaryKind returns the label of row i and what it says that the row is: a "total", a "mean", a "statistic", or "" for data.
func (t *Table) summaryKind(i int) (name, kind string) {
	j := slices.IndexFunc(t.Row(i), func(cell float64) bool { return text.KindOf(cell) == text.Word })
	if j < 0 {
		return "", ""
	}
	name = t.fields(i)[j]
	switch plain := strings.ToLower(strings.Trim(name, "*_:. ")); {
	case slices.Contains(sumLabels, plain):
		kind = "total"
	case slices.Contains(meanLabels, plain):
		kind = "mean"
	case slices.Contains(statisticLabels, plain):
		kind = "statistic"
	}
	return name, kind
}

// isSummary reports whether row i is labelled as the total or the mean of so many rows, and is that.
func (t *Table) isSummary(i, rows int) bool {
	_, kind := t.summaryKind(i)
	return (kind == "total" || kind == "mean") && t.sumsUp(i, rows, kind == "mean")
}

// body returns the number of rows above those that are labelled as summaries, and whether one of these bears that out.
func (t *Table) body() (rows int, believed bool) {
	const most = 8
	least := len(t.rows)
	for least > 2 && len(t.rows)-least < most {
		if _, kind := t.summaryKind(least - 1); kind == "" {
			break
		}
		least--
	}
	for rows = least; rows < len(t.rows); rows++ { // the last row of data may be a Max
		for i := rows; i < len(t.rows); i++ {
			if t.isSummary(i, rows) {
				return rows, true
			}
		}
	}
	return least, false
}

// dropSummaries removes the last rows if they are labelled as totals or means, and are so, with any statistics beside them.
func (t *Table) dropSummaries(s *file.Source) {
	body, believed := t.body()
	for last := len(t.rows) - 1; last >= body; last-- {
		switch name, kind := t.summaryKind(last); {
		case kind == "statistic" && believed:
			s.Note(fmt.Sprintf("line %d skipped as the '%.40s' of the rows", t.LineOf(last), name))
		case t.isSummary(last, body):
			s.Note(fmt.Sprintf("line %d skipped as the %s of the rows", t.LineOf(last), kind))
		case kind == "statistic":
			s.Note(fmt.Sprintf("line %d is kept as a point, although it is labelled '%.40s'", t.LineOf(last), name))
			return
		default:
			if last == body && !strings.EqualFold(name, "all") {
				s.Note(fmt.Sprintf("line %d is kept: it is labelled '%.40s', but is not that of the rows above", t.LineOf(last), name))
			}
			return
		}
		t.rows = t.rows[:last]
	}
}

// sumsUp reports whether each number of row i is the sum or the mean of its column in the first rows,
// up to the rounding of the numbers as they are written.
func (t *Table) sumsUp(i, rows int, mean bool) bool {
	fields, numbers := t.fields(i), 0
	for j, stated := range t.Row(i) {
		if math.IsNaN(stated) || j == 0 && (t.Indexed || len(t.Names) > 0 && IsIndexName(t.Names[0])) {
			continue
		}
		sum, size, count, whole := 0.0, 0.0, 0.0, true
		for k := range rows {
			if cells := t.Row(k); j < len(cells) && !math.IsNaN(cells[j]) {
				sum, size, count, whole = sum+cells[j], size+math.Abs(cells[j]), count+1, whole && cells[j] == math.Trunc(cells[j])
			}
		}
		if mean {
			sum, size = sum/count, size/count
		}
		_, decimals, _ := strings.Cut(fields[j], string(rune(t.Mark)))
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

// KeepMarkedRows makes r take a line that starts with # or % for a row, if the table is labelled and the line has
// its columns and their numbers.
func KeepMarkedRows(r *file.Records) {
	sample := Sample(r)
	model, ok := ModelRow(sample)
	if !ok && len(sample) > 0 { // under a header, every label may have a mark
		model = sample[len(sample)-1]
		model.Kinds = make([]text.Kind, len(model.Fields))
		model.Kinds[0] = text.Word
	}
	if len(sample) == 0 || model.Kinds[0] != text.Word {
		return
	}
	r.IsRow = func(fields []string) bool {
		if len(fields) < model.Width() || text.Width(fields) > len(model.Fields) || r.Separator == text.Blanks && len(fields[0]) == 1 {
			return false
		}
		numbers := 0
		for j := 1; j < model.Width(); j++ {
			kind := r.Kind(fields[j])
			if model.IsNumber(j) && kind == text.Word {
				return false
			}
			if model.IsNumber(j) && kind == text.Number {
				numbers++
			}
		}
		return numbers > 0
	}
}
