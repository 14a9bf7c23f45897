package input

import (
	"fmt"
	"strconv"
	"strings"

	"torsionscope/compute/dataset"
	"torsionscope/compute/input/internal/text"
)

// sparseSignature ends the first line that a graph is written with. Ripser ignores what follows a distance.
const sparseSignature = "# sparse distance matrix"

func isSparse(raw string) bool {
	first, _, _ := strings.Cut(head(raw), "\n")
	return strings.HasSuffix(first, " 0 "+sparseSignature)
}

func readSparse(s *source) (*result, error) {
	t, err := readTable(s)
	if err != nil {
		return nil, err
	}
	if width, err := t.width(); err == nil && width == 3 {
		t.names, t.indexed, t.misfit = nil, false, nil // a column named "row" or "id" holds vertices here
	}
	g, err := t.grid(s, nil)
	if err != nil {
		return nil, err
	}
	if g.width() != 3 {
		return nil, lineErrorf(t.line(0), "has %s, but a sparse matrix has three: i j distance", counted(g.width(), "number"))
	}
	list, err := newEdgeList(s, g.rows)
	if err != nil {
		return nil, err
	}
	n, least := 0, maxSparseVertices
	for i := range g.rows {
		for j, id := range g.row(i)[:2] {
			switch {
			case !text.IsWhole(id):
				return nil, g.place(i, j).errorf("a vertex is a whole number from 0, not %v", id)
			case id >= maxSparseVertices:
				return nil, g.place(i, j).errorf("vertex %.0f passes the limit of %d vertices; number them from 0 without gaps",
					id, maxSparseVertices)
			}
			n, least = max(n, int(id)+1), min(least, int(id))
		}
		list.add(int(g.at(i, 0)), int(g.at(i, 1)), g.at(i, 2), g.place(i, 2))
	}
	if err := s.reserve(n, 8); err != nil {
		return nil, fmt.Errorf("the vertices run from 0 to %d: %w", n-1, err)
	}
	graph, err := list.graph(s, n, func(v int32) string { return strconv.Itoa(int(v)) })
	if err != nil {
		return nil, err
	}
	if least > 0 {
		s.note("vertex 0 is on no line, but exists: vertices count from 0")
	}
	if g.labels != nil {
		s.note("the labels of edges are ignored")
	}
	return &result{Data: &dataset.Data{Graph: graph, Rows: upTo(n)}}, nil
}
