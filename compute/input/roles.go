package input

import (
	"errors"
	"fmt"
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
	for i := 0; i < len(t.rows) && t.gaps; i++ {
		for j, cell := range t.row(i)[:width] {
			kinds[j][text.KindOf(cell)]++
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
	for i := 0; i < min(len(t.rows), sampleRows) && t.gaps; i++ {
		var fields []string
		for j, cell := range t.row(i)[:width] {
			if text.KindOf(cell) != text.Word {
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
		if !text.IsWhole(t.row(i)[j]) {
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
// Among the numeric ones, choose picks the usual, unless it is nil. It overwrites t.cells.
func (t *table) grid(s *source, choose func(names []string, numeric []int) []int) (*grid, error) {
	width, err := t.evenWidth(s)
	if err != nil {
		return nil, err
	}
	if t.misfit != nil && s.columns == "" {
		return nil, s.refer(t.misfit, "columns")
	}
	roles, err := t.roles(s, width)
	if err != nil {
		return nil, err
	}
	g := &grid{rows: len(t.rows), names: columnNames(t.names, width), lines: t.lines()}
	usual := withRole(roles, numeric)
	if choose != nil && s.columns == "" {
		usual = choose(g.names, usual)
	}
	if g.used, err = s.chooseColumns(g.names, usual); err != nil {
		return nil, err
	}
	if len(g.used) == 0 {
		return nil, s.refer(errors.New("no column holds only coordinates or distances"), "columns")
	}
	g.place = func(i, j int) place { return t.place(i, g.used[j]) }
	others := slices.DeleteFunc(without(width, g.used), func(j int) bool { return roles[j] == blank })
	if g.others, err = t.otherColumns(s, g.names, others); err != nil {
		return nil, err
	}
	if g.values, err = t.gather(s, g.used); err != nil {
		return nil, err
	}
	s.seen = g.view()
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
		return 0, t.broken(lower)
	}
	short, width := t.shortRows()
	switch {
	case short == 0 || !s.maySkip() || width == len(t.rows) && t.row(0)[0] == 0:
		return 0, err
	case !s.skipIncomplete:
		return 0, s.orSkip(err)
	}
	t.dropShortRows(s)
	s.seen = nil
	return t.width()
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
		if text.KindOf(t.row(i)[j]) == text.Word {
			return true
		}
	}
	return false
}

// gather packs the given columns into the front of t.cells.
func (t *table) gather(s *source, columns []int) ([]float64, error) {
	if !t.gaps && len(t.cells) == len(t.rows)*len(columns) && slices.IsSorted(columns) {
		return slices.Clip(t.cells), nil
	}
	for i := range t.rows {
		cells := t.row(i)
		for k, j := range columns {
			switch {
			case s.accepts(cells[j]), k == i && s.format == fCorrelation:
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
	if !s.transpose {
		err = s.refer(fmt.Errorf("%w; mend it, or leave the column out", err), "columns")
	}
	if text.KindOf(t.row(i)[j]) == text.Word {
		return err
	}
	return s.orSkip(err)
}
