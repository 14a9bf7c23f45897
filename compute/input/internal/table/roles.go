package table

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"torsionscope/compute/dataset"
	"torsionscope/compute/input/internal/file"
	"torsionscope/compute/input/internal/grid"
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

// IsIndexName reports whether a heading is such as id or index.
func IsIndexName(name string) bool { return slices.Contains(indexNames, strings.ToLower(name)) }

func (t *Table) roles(s *file.Source, width int) ([]role, error) {
	kinds := make([][text.Word + 1]int32, width)
	for i := 0; i < len(t.rows) && t.gaps; i++ {
		for j, cell := range t.Row(i)[:width] {
			kinds[j][text.KindOf(cell)]++
		}
		if err := s.Tick(width); err != nil {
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
		case j == 0 && t.Indexed, t.isNamedIndex(j):
			roles[j] = index
		}
	}
	return roles, nil
}

// dressedNumbers returns, for each column, by how many its first words resemble numbers rather than names.
func (t *Table) dressedNumbers(width int) []int {
	lead := make([]int, width)
	for i := 0; i < min(len(t.rows), sampleRows) && t.gaps; i++ {
		var fields []string
		for j, cell := range t.Row(i)[:width] {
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

func (t *Table) isNamedIndex(j int) bool {
	return j < len(t.Names) && (IsIndexName(t.Names[j]) || t.isUnnamedLevel(j)) && t.IsWholeColumn(j)
}

func (t *Table) IsWholeColumn(j int) bool {
	for i := range t.rows {
		if !text.IsWhole(t.Row(i)[j]) {
			return false
		}
	}
	return true
}

// isUnnamedLevel reports whether column j is among several that the header starts by leaving blank, as for pandas's MultiIndex.
func (t *Table) isUnnamedLevel(j int) bool {
	levels := slices.IndexFunc(t.Names, func(name string) bool { return name != "" })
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

// Grid returns the chosen or else the numeric columns of a table whose rows are equally long.
// Among the numeric ones, choose picks the usual, unless it is nil. It overwrites t.cells.
func (t *Table) Grid(s *file.Source, choose func(names []string, numeric []int) []int) (*grid.Grid, error) {
	width, err := t.evenWidth(s)
	if err != nil {
		return nil, err
	}
	if t.Misfit != nil && s.Columns == "" {
		return nil, s.Refer(t.Misfit, "columns")
	}
	roles, err := t.roles(s, width)
	if err != nil {
		return nil, err
	}
	g := &grid.Grid{Rows: len(t.rows), Names: file.ColumnNames(t.Names, width), Lines: t.lines()}
	usual := withRole(roles, numeric)
	if choose != nil && s.Columns == "" {
		usual = choose(g.Names, usual)
	}
	if g.Used, err = s.ChooseColumns(g.Names, usual); err != nil {
		return nil, err
	}
	if len(g.Used) == 0 {
		return nil, s.Refer(errors.New("no column holds only coordinates or distances"), "columns")
	}
	g.Place = func(i, j int) file.Place { return t.place(i, g.Used[j]) }
	others := slices.DeleteFunc(file.Without(width, g.Used), func(j int) bool { return roles[j] == blank })
	if g.Others, err = t.otherColumns(s, g.Names, others); err != nil {
		return nil, err
	}
	if g.Values, err = t.gather(s, g.Used); err != nil {
		return nil, err
	}
	s.Seen = g.View()
	for _, j := range g.Used {
		roles[j] = numeric
	}
	if indexes := withRole(roles, index); indexes != nil {
		s.Note(file.DescribeColumns(g.Names, indexes...) + " skipped as an index")
	}
	if blanks := withRole(roles, blank); blanks != nil {
		s.Note("empty " + file.DescribeColumns(g.Names, blanks...) + " skipped")
	}
	if named := text.Width(t.Names); named > width {
		s.Note("empty " + file.DescribeColumns(file.ColumnNames(t.Names, named), file.UpTo(named)[width:]...) + " skipped")
	}
	if texts := withRole(roles, textual); texts != nil {
		s.Note(file.DescribeColumns(g.Names, texts[0]) + " used as labels")
		if len(texts) > 1 {
			s.Note("text in " + file.DescribeColumns(g.Names, texts[1:]...) + " not used")
		}
		g.Labels = g.Others[slices.Index(others, texts[0])].Texts
	}
	return g, nil
}

// evenWidth is width, but it leaves out short rows if asked to, and knows a triangle that breaks off.
func (t *Table) evenWidth(s *file.Source) (int, error) {
	width, err := t.Width()
	if err == nil {
		return width, nil
	}
	if fitting := t.fitting(grid.Lower); fitting > 2 && fitting < t.filledRows() {
		return 0, t.broken(grid.Lower)
	}
	short, width := t.shortRows()
	switch {
	case short == 0 || len(t.Row(0)) < width && !s.SkipIncomplete || // a short first row is more likely a header
		!s.MaySkip() || width == len(t.rows) && t.Row(0)[0] == 0:
		return 0, err
	case !s.SkipIncomplete:
		return 0, s.OrSkip(err)
	}
	// With blanks for separators, a missing value leaves no other trace.
	t.drop(func(_ int, cells []float64) bool { return len(cells) < width })
	s.Note(file.Counted(short, "short row") + " left out")
	s.Seen = nil
	return t.Width()
}

// otherColumns returns the given columns, as text where any cell is a word.
func (t *Table) otherColumns(s *file.Source, names []string, columns []int) ([]dataset.Column, error) {
	if err := s.Reserve(len(columns), grid.BytesPerOtherColumn); err != nil || len(columns) == 0 {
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
		if err := s.Reserve(len(t.rows), 8); err != nil {
			return nil, err
		}
		others[k].Numbers = make([]float64, len(t.rows))
		for i := range t.rows {
			others[k].Numbers[i] = t.Row(i)[j]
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

func (t *Table) hasWords(j int) bool {
	for i := range t.rows {
		if text.KindOf(t.Row(i)[j]) == text.Word {
			return true
		}
	}
	return false
}

// gather packs the given columns into the front of t.cells.
func (t *Table) gather(s *file.Source, columns []int) ([]float64, error) {
	if !t.gaps && len(t.cells) == len(t.rows)*len(columns) && slices.IsSorted(columns) {
		return slices.Clip(t.cells), nil
	}
	for i := range t.rows {
		cells := t.Row(i)
		for k, j := range columns {
			switch {
			case s.Accepts(cells[j]), k == i && s.Format == file.Correlation:
			case !s.MaySkip() || t.hasZeroDiagonal(columns) && !s.WantsPoints():
				return nil, t.notNumber(i, j)
			default:
				return nil, t.notCoordinate(s, i, j)
			}
		}
	}
	packed, picked := t.cells[:0], make([]float64, len(columns))
	for i := range t.rows {
		cells := t.Row(i)
		for k, j := range columns {
			picked[k] = cells[j]
		}
		packed = append(packed, picked...)
		if err := s.Tick(len(columns)); err != nil {
			return nil, err
		}
	}
	return slices.Clip(packed), nil
}

func (t *Table) hasZeroDiagonal(columns []int) bool {
	n := len(t.rows)
	return len(columns) == n && n > 2 && grid.DiagonalZeros(n, func(i, j int) float64 { return t.Row(i)[columns[j]] }, 0) == n
}

// notCoordinate is notNumber with the ways out.
func (t *Table) notCoordinate(s *file.Source, i, j int) error {
	err := t.notNumber(i, j)
	if !s.Transpose {
		err = s.Refer(fmt.Errorf("%w; mend it, or leave the column out", err), "columns")
	}
	if text.KindOf(t.Row(i)[j]) == text.Word {
		return err
	}
	return s.OrSkip(err)
}
