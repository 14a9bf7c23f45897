package input

// An array is a rectangle of scalars that fills body.
type array struct {
	body          string
	scalar        scalar
	rows, columns int
	columnMajor   bool
}

func (a array) grid(s *source) (*grid, error) {
	const bytesPerColumn = 48 // for its name and index
	if err := s.reserve(a.columns, bytesPerColumn); err != nil {
		return nil, err
	}
	g, err := newGrid(s, a.rows, columnNames(nil, a.columns), upTo(a.columns))
	if err != nil {
		return nil, err
	}
	down, across := a.columns*a.scalar.size, a.scalar.size
	if a.columnMajor {
		down, across = a.scalar.size, a.rows*a.scalar.size
	}
	for i := range a.rows {
		for _, j := range g.used {
			g.values = append(g.values, a.scalar.value(a.body[i*down+j*across:]))
		}
		if err := s.advance(g.width(), i, a.rows); err != nil {
			return nil, err
		}
	}
	return g, nil
}
