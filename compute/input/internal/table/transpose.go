package table

import (
	"errors"
	"fmt"

	"torsionscope/compute/dataset"
	"torsionscope/compute/input/internal/file"
	"torsionscope/compute/input/internal/grid"
)

// transposed returns a grid with a row for each numeric column of the table, numbered as that column is.
// The header gives its labels, further header lines give other columns, and the first text column names the coordinates.
func (t *Table) transposed(s *file.Source) (*grid.Grid, error) {
	width, err := t.Width()
	if err != nil {
		return nil, err
	}
	roles, err := t.roles(s, width)
	if err != nil {
		return nil, err
	}
	if t.Misfit != nil {
		return nil, t.Misfit
	}
	points, headings := withRole(roles, numeric), file.ColumnNames(t.Names, width)
	if points == nil {
		return nil, errors.New("no column holds only coordinates")
	}
	s.NoteTransposed()
	var names []string
	if texts := withRole(roles, textual); texts != nil {
		s.Note(file.DescribeColumns(headings, texts[0]) + " names the coordinates")
		if names, err = t.labels(s, texts[0]); err != nil {
			return nil, err
		}
	}
	if indexes := withRole(roles, index); indexes != nil {
		s.Note(file.DescribeColumns(headings, indexes...) + " skipped as an index")
	}
	const bytesPerName = 48
	if err := s.Reserve(len(t.rows), bytesPerName); err != nil {
		return nil, err
	}
	g, err := grid.New(s, len(points), file.ColumnNames(names, len(t.rows)), file.UpTo(len(t.rows)))
	if err != nil {
		return nil, err
	}
	g.Place = func(i, j int) file.Place { return t.place(g.Used[j], points[i]) }
	column := make([]float64, len(t.rows))
	for _, j := range points {
		for i := range column {
			column[i] = t.Row(i)[j]
		}
		for _, i := range g.Used {
			if !s.Accepts(column[i]) {
				return nil, t.notCoordinate(s, i, j)
			}
		}
		g.Add(column)
		g.Lines = append(g.Lines, j+1)
		if t.Names != nil {
			g.Labels = append(g.Labels, headings[j])
		}
		if err := s.Tick(len(column)); err != nil {
			return nil, err
		}
	}
	for k, fields := range t.headings {
		g.Others = append(g.Others, headingColumn(k, fields, points))
	}
	return g, nil
}

// headingColumn turns line k of the header into a text for each of the given columns. Its corner cell is its name.
func headingColumn(k int, fields []string, columns []int) dataset.Column {
	c := dataset.Column{Name: fmt.Sprintf("header %d", k+1), Texts: make([]string, len(columns))}
	if columns[0] > 0 && fields[0] != "" {
		c.Name = file.Label(fields[0])
	}
	for i, j := range columns {
		if j < len(fields) {
			c.Texts[i] = file.Label(fields[j])
		}
	}
	return c
}
