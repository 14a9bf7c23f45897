package input

import (
	"errors"
	"fmt"

	"torsionscope/compute/dataset"
)

// transposed returns a grid with a row for each numeric column of the table, numbered as that column is.
// The header gives its labels, further header lines give other columns, and the first text column names the coordinates.
func (t *table) transposed(s *source) (*grid, error) {
	width, err := t.width()
	if err != nil {
		return nil, err
	}
	roles, err := t.roles(s, width)
	if err != nil {
		return nil, err
	}
	if t.misfit != nil {
		return nil, t.misfit
	}
	points, headings := withRole(roles, numeric), columnNames(t.names, width)
	if points == nil {
		return nil, errors.New("no column holds only coordinates")
	}
	s.noteTransposed()
	var names []string
	if texts := withRole(roles, textual); texts != nil {
		s.note(describeColumns(headings, texts[0]) + " names the coordinates")
		if names, err = t.labels(s, texts[0]); err != nil {
			return nil, err
		}
	}
	if indexes := withRole(roles, index); indexes != nil {
		s.note(describeColumns(headings, indexes...) + " skipped as an index")
	}
	const bytesPerName = 48
	if err := s.reserve(len(t.rows), bytesPerName); err != nil {
		return nil, err
	}
	g, err := newGrid(s, len(points), columnNames(names, len(t.rows)), upTo(len(t.rows)))
	if err != nil {
		return nil, err
	}
	g.place = func(i, j int) place { return t.place(g.used[j], points[i]) }
	column := make([]float64, len(t.rows))
	for _, j := range points {
		for i := range column {
			column[i] = t.row(i)[j]
		}
		for _, i := range g.used {
			if !s.accepts(column[i]) {
				return nil, t.notCoordinate(s, i, j)
			}
		}
		g.add(column)
		g.lines = append(g.lines, j+1)
		if t.names != nil {
			g.labels = append(g.labels, headings[j])
		}
		if err := s.tick(len(column)); err != nil {
			return nil, err
		}
	}
	for k, fields := range t.headings {
		g.others = append(g.others, headingColumn(k, fields, points))
	}
	return g, nil
}

// headingColumn turns line k of the header into a text for each of the given columns. Its corner cell is its name.
func headingColumn(k int, fields []string, columns []int) dataset.Column {
	c := dataset.Column{Name: fmt.Sprintf("header %d", k+1), Texts: make([]string, len(columns))}
	if columns[0] > 0 && fields[0] != "" {
		c.Name = label(fields[0])
	}
	for i, j := range columns {
		if j < len(fields) {
			c.Texts[i] = label(fields[j])
		}
	}
	return c
}
