package grid

import (
	"math"
	"slices"

	"torsionscope/compute/dataset"
	"torsionscope/compute/input/internal/file"
)

// dropIncomplete removes the rows that hold a NaN, if that was asked for. The others keep their numbers.
func (g *Grid) dropIncomplete(s *file.Source) error {
	first := slices.IndexFunc(g.Values, math.IsNaN)
	if first < 0 || !s.SkipIncomplete {
		return nil
	}
	if err := s.Reserve(g.Rows, 16); err != nil {
		return err
	}
	width, kept := g.Width(), make([]int, 0, g.Rows)
	for i := range g.Rows {
		if !slices.ContainsFunc(g.Row(i), math.IsNaN) {
			kept = append(kept, i)
		}
	}
	if len(kept) == 0 {
		return s.Refer(g.Place(first/width, first%width).Errorf("a value is missing, as in every row, so choose other columns"), "columns")
	}
	s.NoteSkipped(g.Rows - len(kept))
	g.Keep(kept)
	if s.Seen != nil {
		s.Seen = g.View()
	}
	return nil
}

// Keep leaves the rows at some ascending indexes, with their numbers.
func (g *Grid) Keep(kept []int) {
	width := g.Width()
	for k, i := range kept {
		copy(g.Row(k), g.Row(i))
	}
	if g.Lines == nil {
		g.Lines = file.UpTo(g.Rows + 1)[1:]
	}
	g.Rows, g.Values, g.Lines = len(kept), g.Values[:len(kept)*width], pick(g.Lines, kept)
	g.Labels = pick(slices.Clone(g.Labels), kept) // a column shares them
	for k, c := range g.Others {
		g.Others[k].Numbers, g.Others[k].Texts = pick(c.Numbers, kept), pick(c.Texts, kept)
	}
	before := g.Place
	g.Place = func(i, j int) file.Place { return before(kept[i], j) }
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

// Points reads each row as a point.
func (g *Grid) Points(s *file.Source) (*file.Result, error) {
	if err := g.dropIncomplete(s); err != nil {
		return nil, err
	}
	for k, value := range g.Values {
		if !math.IsNaN(value) && !math.IsInf(value, 0) {
			continue
		}
		err := g.Place(k/g.Width(), k%g.Width()).Errorf("a coordinate must be finite, not %v", value)
		if math.IsNaN(value) {
			err = s.OrSkip(err)
		}
		return nil, err
	}
	data := &dataset.Data{
		Points: &dataset.Points{Dim: g.Width(), Coords: g.Values},
		Rows:   g.Lines, Labels: g.Labels, Axes: g.axes(), Columns: g.Others,
	}
	return &file.Result{Data: data, Format: file.PointCloud, Columns: g.Names, Used: g.Used}, nil
}
