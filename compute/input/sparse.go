package input

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"torsionscope/compute/dataset"
)

const (
	maxSparseVertices = 50_000_000
	// sparseSignature ends the first line that Write gives a graph. Ripser ignores what follows a distance.
	sparseSignature = "# sparse distance matrix"
)

func isSparse(raw string) bool {
	first, _, _ := strings.Cut(head(raw), "\n")
	return strings.HasSuffix(first, " 0 "+sparseSignature)
}

// hasSparseShape reports whether the rows could be edges.
func (g *grid) hasSparseShape() bool {
	if g.width() != 3 || g.rows < 2 {
		return false
	}
	for i := range g.rows {
		u, v, length := g.at(i, 0), g.at(i, 1), g.at(i, 2)
		if !isWhole(u) || !isWhole(v) || !isDistance(length) || u == v && length != 0 {
			return false
		}
	}
	return true
}

func readSparse(s *source) (*Reading, error) {
	t, err := readTable(s)
	if err != nil {
		return nil, err
	}
	if width, err := t.width(); err == nil && width == 3 {
		t.header = header{} // a column named "row" or "id" holds vertices here
	}
	g, err := t.grid(s)
	if err != nil {
		return nil, err
	}
	if g.width() != 3 {
		return nil, lineErrorf(t.line(0), "has %s, but a sparse matrix has three: i j distance", counted(g.width(), "number"))
	}
	n, longest, err := g.checkEdges(s)
	if err != nil {
		return nil, err
	}
	if err := s.reserve(n, 8); err != nil {
		return nil, fmt.Errorf("the vertices run from 0 to %d: %w", n-1, err)
	}
	edges, err := g.edges(s, rounding*longest)
	if err != nil {
		return nil, err
	}
	if g.labels != nil {
		s.note("the labels of edges are ignored")
	}
	return &Reading{Data: &dataset.Data{Graph: &dataset.Graph{N: n, Edges: edges}, Rows: upTo(n)}}, nil
}

// checkEdges returns the number of vertices and the longest finite distance.
func (g *grid) checkEdges(s *source) (n int, longest float64, err error) {
	least, loop := maxSparseVertices, -1
	for i := range g.rows {
		for j := range 2 {
			switch id := g.at(i, j); {
			case !isWhole(id):
				return 0, 0, g.place(i, j).errorf("a vertex is a whole number from 0, not %v", id)
			case id >= maxSparseVertices:
				return 0, 0, g.place(i, j).errorf("vertex %.0f passes the limit of %d vertices; number them from 0 without gaps", id, maxSparseVertices)
			default:
				n, least = max(n, int(id)+1), min(least, int(id))
			}
		}
		switch length := g.at(i, 2); {
		case !isDistance(length):
			return 0, 0, notDistance(g.place(i, 2), length)
		case g.at(i, 0) == g.at(i, 1):
			if length != 0 && loop < 0 {
				loop = i
			}
		case !math.IsInf(length, 0):
			longest = max(longest, length)
		}
	}
	if loop >= 0 {
		s.note(fmt.Sprintf("the diagonal is not zero (%s is %v) and is ignored", g.place(loop, 2), g.at(loop, 2)))
	}
	if least > 0 {
		s.note("vertex 0 is on no line, but exists: vertices count from 0")
	}
	return n, longest, nil
}

// edges lists each pair once. As in a square matrix, "j i" and "i j" may differ by the tolerance, and i > j wins.
func (g *grid) edges(s *source, tolerance float64) ([]dataset.Edge, error) {
	const bytesPerEdge = 16 + 40 // in the list and in the map
	if err := s.reserve(g.rows, bytesPerEdge); err != nil {
		return nil, err
	}
	type mention struct{ row, edge int32 }
	edges, seen := make([]dataset.Edge, 0, g.rows), make(map[[2]int32]mention, g.rows)
	widest := 0.0
	for i := range g.rows {
		if err := s.tick(4); err != nil {
			return nil, err
		}
		a, b, length := int32(g.at(i, 0)), int32(g.at(i, 1)), math.Abs(g.at(i, 2))
		if a == b {
			continue
		}
		pair := [2]int32{min(a, b), max(a, b)}
		first, repeated := seen[pair]
		if !repeated {
			seen[pair] = mention{int32(i), int32(len(edges))}
			edges = append(edges, dataset.Edge{U: pair[0], V: pair[1], Length: length})
			continue
		}
		earlier, mirrored := g.at(int(first.row), 2), int32(g.at(int(first.row), 0)) != a
		if gap(earlier, length) > tolerance || earlier != length && !mirrored {
			return nil, lineErrorf(g.lines[i], "gives the distance %v between %d and %d, but line %d gives %v", length, a, b, g.lines[first.row], earlier)
		}
		if widest = max(widest, gap(earlier, length)); a > b {
			edges[first.edge].Length = length
		}
	}
	if widest > 0 {
		s.note(fmt.Sprintf("the two triangles differ by up to %.2g, and the lower one is used", widest))
	}
	return slices.DeleteFunc(edges, func(e dataset.Edge) bool { return math.IsInf(e.Length, 0) }), nil
}
