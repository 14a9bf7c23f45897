package input

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"torsionscope/compute/dataset"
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

func isIndexName(name string) bool { return slices.Contains(indexNames, strings.ToLower(name)) }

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
	return j < len(t.names) && (isIndexName(t.names[j]) || t.isUnnamedLevel(j)) && t.isWholeColumn(j)
}

func (t *table) isWholeColumn(j int) bool {
	for i := range t.rows {
		if !isWhole(t.row(i)[j]) {
			return false
		}
	}
	return true
}

// isUnnamedLevel reports whether column j is among several that the header starts by leaving blank, as for pandas's MultiIndex.
func (t *table) isUnnamedLevel(j int) bool {
	levels := slices.IndexFunc(t.names, func(name string) bool { return name != "" })
	return levels > max(j, 1)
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
	width, err := t.evenWidth(s)
	if err != nil {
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
	if g.used, err = s.chooseColumns(g.names, t.position(s, g.names, withRole(roles, numeric))); err != nil {
		return nil, err
	}
	if len(g.used) == 0 {
		return nil, errors.New("no column holds only coordinates or distances; choose with --columns")
	}
	g.place = func(i, j int) place { return t.place(i, g.used[j]) }
	others := slices.DeleteFunc(without(width, g.used), func(j int) bool { return roles[j] == blank })
	if g.others, err = t.otherColumns(s, g.names, others); err != nil {
		return nil, err
	}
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
	if named := text.Width(t.names); named > width {
		s.note("empty " + describeColumns(columnNames(t.names, named), upTo(named)[width:]...) + " skipped")
	}
	if texts := withRole(roles, textual); texts != nil {
		s.note(describeColumns(g.names, texts[0]) + " used as labels")
		if len(texts) > 1 {
			s.note("text in " + describeColumns(g.names, texts[1:]...) + " not used")
		}
		g.labels = g.others[slices.Index(others, texts[0])].Texts
	}
	return g, nil
}

// evenWidth is width, but it leaves out short rows if asked to, and knows a triangle that breaks off.
func (t *table) evenWidth(s *source) (int, error) {
	width, err := t.width()
	if err == nil {
		return width, nil
	}
	if fitting := t.fitting(lower); fitting > 2 && fitting < t.filledRows() {
		return 0, lower.broken(t)
	}
	if s.format == Detect && !s.given.SkipIncomplete && hasFacetShape(len(t.rows), t.filled) {
		err = fmt.Errorf("%w; %s", err, s.suggestFacets())
	}
	short, width := t.shortRows()
	switch {
	case short == 0 || !s.maySkip() || width == len(t.rows) && t.row(0)[0] == 0:
		return 0, err
	case !s.given.SkipIncomplete && short == 1 && t.isBrokenList():
		return 0, fmt.Errorf("%w; %s", s.orSkip(err), s.suggestTriangles())
	case !s.given.SkipIncomplete:
		return 0, s.orSkip(err)
	}
	t.dropShortRows(s)
	return t.width()
}

// isBrokenList reports whether the last row is short and the cells could be a triangle of distances, as R's write breaks one.
func (t *table) isBrokenList() bool {
	_, triangular := verticesOfTriangle(len(t.cells))
	return triangular && t.names == nil && len(t.row(len(t.rows)-1)) < len(t.row(0)) && isDistance(slices.Min(t.cells))
}

// otherColumns returns the given columns, as text where any cell is a word.
func (t *table) otherColumns(s *source, names []string, columns []int) ([]dataset.Column, error) {
	if err := s.reserve(len(columns), bytesPerOtherColumn); err != nil || len(columns) == 0 {
		return nil, err
	}
	others := make([]dataset.Column, len(columns))
	var worded []int
	for k, j := range columns {
		others[k].Name = names[j]
		if t.hasWords(j) {
			worded = append(worded, j)
			continue
		}
		if err := s.reserve(len(t.rows), 8); err != nil {
			return nil, err
		}
		others[k].Numbers = make([]float64, len(t.rows))
		for i := range t.rows {
			others[k].Numbers[i] = t.row(i)[j]
		}
	}
	texts, err := t.texts(s, worded)
	if err != nil {
		return nil, err
	}
	for k := range others {
		if others[k].Numbers == nil {
			others[k].Texts, texts = texts[0], texts[1:]
		}
	}
	return others, nil
}

func (t *table) hasWords(j int) bool {
	for i := range t.rows {
		if kindOf(t.row(i)[j]) == text.Word {
			return true
		}
	}
	return false
}

// gather packs the given columns into the front of t.cells.
func (t *table) gather(s *source, columns []int) ([]float64, error) {
	for i := range t.rows {
		cells := t.row(i)
		for _, j := range columns {
			switch {
			case s.accepts(cells[j]):
			case !s.maySkip() || t.hasZeroDiagonal(columns) && !s.wantsPoints():
				return nil, t.notNumber(i, j)
			default:
				return nil, t.notCoordinate(s, i, j)
			}
		}
	}
	packed, picked := t.cells[:0], make([]float64, len(columns))
	for i := range t.rows {
		cells := t.row(i)
		for k, j := range columns {
			picked[k] = cells[j]
		}
		packed = append(packed, picked...)
		if err := s.tick(len(columns)); err != nil {
			return nil, err
		}
	}
	return slices.Clip(packed), nil
}

func (t *table) hasZeroDiagonal(columns []int) bool {
	n := len(t.rows)
	return len(columns) == n && n > 2 && diagonalZeros(n, func(i, j int) float64 { return t.row(i)[columns[j]] }, 0) == n
}

// notCoordinate is notNumber with the ways out.
func (t *table) notCoordinate(s *source, i, j int) error {
	err := t.notNumber(i, j)
	if !s.given.Transpose {
		err = fmt.Errorf("%w; mend it, or leave the column out with --columns", err)
	}
	if kindOf(t.row(i)[j]) == text.Word {
		return err
	}
	return s.orSkip(err)
}
