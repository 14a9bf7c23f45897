package input

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"torsionscope/compute/input/internal/text"
)

// A role is what a column of a table is good for.
type role uint8

const (
	numeric role = iota // meant to hold numbers, though some cell may not
	textual
	index
	blank
)

// indexNames are the headings, in lower case, under which whole numbers are not coordinates.
var indexNames = []string{"#", "id", "idx", "index", "row", "rowid", "no", "no.", "nr", "nr.", "unnamed: 0", "...1"}

func (t *table) roles(s *source, width int) ([]role, error) {
	kinds := make([][text.Word + 1]int32, width)
	for i := range t.rows {
		for j, cell := range t.row(i)[:width] {
			kinds[j][kindOf(cell)]++
		}
		if err := s.tick(width); err != nil {
			return nil, err
		}
	}
	dressed := t.dressedNumbers(width)
	roles := make([]role, width)
	for j, count := range kinds {
		switch {
		case int(count[text.Empty]) == len(t.rows):
			roles[j] = blank
		case count[text.Word] > count[text.Number] && dressed[j] <= 0:
			roles[j] = textual
		case j == 0 && t.indexed, t.isNamedIndex(j):
			roles[j] = index
		}
	}
	return roles, nil
}

// dressedNumbers returns, for each column, by how many its first words resemble numbers rather than names.
func (t *table) dressedNumbers(width int) []int {
	lead := make([]int, width)
	for i := range min(len(t.rows), sampleRows) {
		var fields []string
		for j, cell := range t.row(i)[:width] {
			if kindOf(cell) != text.Word {
				continue
			}
			if fields == nil {
				fields = t.fields(i)
			}
			if text.ResemblesNumber(fields[j]) {
				lead[j]++
			} else {
				lead[j]--
			}
		}
	}
	return lead
}

func (t *table) isNamedIndex(j int) bool {
	if j >= len(t.names) || !slices.Contains(indexNames, strings.ToLower(t.names[j])) {
		return false
	}
	for i := range t.rows {
		if !isWhole(t.row(i)[j]) {
			return false
		}
	}
	return true
}

func isWhole(x float64) bool { return x >= 0 && x == math.Trunc(x) && !math.IsInf(x, 0) }

func withRole(roles []role, wanted role) []int {
	var columns []int
	for j, r := range roles {
		if r == wanted {
			columns = append(columns, j)
		}
	}
	return columns
}

// grid returns the chosen or else the numeric columns of a table whose rows are equally long.
// It overwrites t.cells.
func (t *table) grid(s *source) (*grid, error) {
	width, err := t.width()
	if err != nil {
		if fitting := t.fitting(lower); fitting > 2 && fitting < t.filledRows() {
			return nil, lower.broken(t)
		}
		return nil, err
	}
	if t.misfit != nil && s.columns == "" {
		return nil, t.misfit
	}
	roles, err := t.roles(s, width)
	if err != nil {
		return nil, err
	}
	g := &grid{rows: len(t.rows), names: columnNames(t.names, width), lines: t.lines()}
	if g.used, err = s.chooseColumns(g.names, withRole(roles, numeric)); err != nil {
		return nil, err
	}
	if len(g.used) == 0 {
		return nil, errors.New("no column holds only coordinates or distances; choose with --columns")
	}
	g.place = func(i, j int) string { return t.place(i, g.used[j]) }
	if g.values, err = t.gather(s, g.used); err != nil {
		return nil, err
	}
	for _, j := range g.used {
		roles[j] = numeric
	}
	if indexes := withRole(roles, index); indexes != nil {
		s.note(describeColumns(g.names, indexes...) + " skipped as an index")
	}
	if blanks := withRole(roles, blank); blanks != nil {
		s.note("empty " + describeColumns(g.names, blanks...) + " skipped")
	}
	if texts := withRole(roles, textual); texts != nil {
		s.note(describeColumns(g.names, texts[0]) + " used as labels")
		if len(texts) > 1 {
			s.note("text in " + describeColumns(g.names, texts[1:]...) + " ignored")
		}
		g.labels, err = t.labels(s, texts[0])
	}
	return g, err
}

// gather packs the given columns into the front of t.cells.
func (t *table) gather(s *source, columns []int) ([]float64, error) {
	packed, picked := t.cells[:0], make([]float64, len(columns))
	for i := range t.rows {
		cells := t.row(i)
		for k, j := range columns {
			if picked[k] = cells[j]; !math.IsNaN(cells[j]) {
				continue
			}
			if s.format == Detect || s.format == PointCloud {
				return nil, fmt.Errorf("%w; mend it, or leave the column out with --columns", t.notNumber(i, j))
			}
			return nil, t.notNumber(i, j)
		}
		packed = append(packed, picked...)
		if err := s.tick(len(columns)); err != nil {
			return nil, err
		}
	}
	return slices.Clip(packed), nil
}
