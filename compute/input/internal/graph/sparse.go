package graph

import (
	"fmt"
	"strconv"
	"strings"

	"torsionscope/compute/dataset"
	"torsionscope/compute/input/internal/file"
	"torsionscope/compute/input/internal/grid"
	"torsionscope/compute/input/internal/table"
	"torsionscope/compute/input/internal/text"
)

// SparseSignature ends the first line that a graph is written with. Ripser ignores what follows a distance.
const SparseSignature = "# sparse distance matrix"

// IsSparse goes by the SparseSignature.
func IsSparse(raw string) bool {
	first, _, _ := strings.Cut(file.Head(raw), "\n")
	return strings.HasSuffix(first, " 0 "+SparseSignature)
}

// ReadSparse reads lines "i j d", with vertices from 0.
func ReadSparse(s *file.Source) (*file.Result, error) {
	t, err := table.Read(s)
	if err != nil {
		return nil, err
	}
	if width, err := t.Width(); err == nil && width == 3 {
		t.Names, t.Indexed, t.Misfit = nil, false, nil // a column named "row" or "id" holds vertices here
	}
	g, err := t.Grid(s, nil)
	if err != nil {
		return nil, err
	}
	if g.Width() != 3 {
		return nil, file.LineErrorf(t.LineOf(0), "has %s, but a sparse matrix has three: i j distance", file.Counted(g.Width(), "number"))
	}
	list, err := grid.NewEdgeList(s, g.Rows)
	if err != nil {
		return nil, err
	}
	n, least := 0, grid.MaxSparseVertices
	for i := range g.Rows {
		for j, id := range g.Row(i)[:2] {
			switch {
			case !text.IsWhole(id):
				return nil, g.Place(i, j).Errorf("a vertex is a whole number from 0, not %v", id)
			case id >= grid.MaxSparseVertices:
				return nil, g.Place(i, j).Errorf("vertex %.0f passes the limit of %d vertices; number them from 0 without gaps",
					id, grid.MaxSparseVertices)
			}
			n, least = max(n, int(id)+1), min(least, int(id))
		}
		list.Add(int(g.At(i, 0)), int(g.At(i, 1)), g.At(i, 2), g.Place(i, 2))
	}
	if err := s.Reserve(n, 8); err != nil {
		return nil, fmt.Errorf("the vertices run from 0 to %d: %w", n-1, err)
	}
	graph, err := list.Graph(s, n, func(v int32) string { return strconv.Itoa(int(v)) })
	if err != nil {
		return nil, err
	}
	if least > 0 {
		s.Note("vertex 0 is on no line, but exists: vertices count from 0")
	}
	if g.Labels != nil {
		s.Note("the labels of edges are ignored")
	}
	return &file.Result{Data: &dataset.Data{Graph: graph, Rows: file.UpTo(n)}}, nil
}
