package input

import (
	"math"
	"slices"

	"torsionscope/compute/dataset"
)

// dropIncomplete removes the rows that hold a NaN, if that was asked for. The others keep their numbers.
func (g *grid) dropIncomplete(s *source) error {
	first := slices.IndexFunc(g.values, math.IsNaN)
	if first < 0 || !s.skipIncomplete {
		return nil
	}
	if err := s.reserve(g.rows, 16); err != nil {
		return err
	}
	width, kept := g.width(), make([]int, 0, g.rows)
	for i := range g.rows {
		if !slices.ContainsFunc(g.row(i), math.IsNaN) {
			kept = append(kept, i)
		}
	}
	if len(kept) == 0 {
		return s.refer(g.place(first/width, first%width).errorf("a value is missing, as in every row, so choose other columns"), "columns")
	}
	s.noteSkipped(g.rows - len(kept))
	g.keep(kept)
	if s.seen != nil {
		s.seen = g.view()
	}
	return nil
}

// keep leaves the rows at some ascending indexes, with their numbers.
func (g *grid) keep(kept []int) {
	width := g.width()
	for k, i := range kept {
		copy(g.row(k), g.row(i))
	}
	if g.lines == nil {
		g.lines = upTo(g.rows + 1)[1:]
	}
	g.rows, g.values, g.lines = len(kept), g.values[:len(kept)*width], pick(g.lines, kept)
	g.labels = pick(slices.Clone(g.labels), kept) // a column shares them
	for k, c := range g.others {
		g.others[k].Numbers, g.others[k].Texts = pick(c.Numbers, kept), pick(c.Texts, kept)
	}
	before := g.place
	g.place = func(i, j int) place { return before(kept[i], j) }
}

// pick keeps the items at ascending indexes, in place. Nil stays nil.
func pick[T any](items []T, indexes []int) []T {
	if items == nil {
		return nil
	}
	for k, i := range indexes {
		items[k] = items[i]
	}
	return items[:len(indexes)]
}

// points reads each row as a point.
func (g *grid) points(s *source) (*result, error) {
	if err := g.dropIncomplete(s); err != nil {
		return nil, err
	}
	for k, value := range g.values {
		if !math.IsNaN(value) && !math.IsInf(value, 0) {
			continue
		}
		err := g.place(k/g.width(), k%g.width()).errorf("a coordinate must be finite, not %v", value)
		if math.IsNaN(value) {
			err = s.orSkip(err)
		}
		return nil, err
	}
	data := &dataset.Data{
		Points: &dataset.Points{Dim: g.width(), Coords: g.values},
		Rows:   g.lines, Labels: g.labels, Axes: g.axes(), Columns: g.others,
	}
	return &result{Data: data, Format: fPointCloud, Columns: g.names, Used: g.used}, nil
}
