package input

import (
	"math"

	"torsionscope/compute/dataset"
)

// undirect gives each pair of a square grid the edge that either direction has.
func (g *grid) undirect(s *source) {
	n, directed := g.rows, false
	for i := range n {
		for j := range i {
			below, above := &g.values[i*n+j], &g.values[j*n+i]
			if *below == 0 && *above > 0 || *above == 0 && *below > 0 {
				*below += *above
				*above, directed = *below, true
			}
		}
	}
	if directed {
		s.note("the directions of edges are ignored")
	}
}

// adjacencyGraph replaces the matrix of d by the graph of its entries that are not 0.
func adjacencyGraph(s *source, d *dataset.Data) error {
	isEdge := func(length float64) bool { return length > 0 && !math.IsInf(length, 0) }
	count := 0
	for _, length := range d.Matrix.Lower {
		if isEdge(length) {
			count++
		}
	}
	if err := s.reserve(count, 16); err != nil {
		return err
	}
	graph := &dataset.Graph{N: d.Matrix.N, Edges: make([]dataset.Edge, 0, count)}
	for v := range graph.N {
		for u := range v {
			if length := d.Matrix.At(u, v); isEdge(length) {
				graph.Edges = append(graph.Edges, dataset.Edge{U: int32(u), V: int32(v), Length: length})
			}
		}
	}
	d.Matrix, d.Graph = nil, graph
	s.note("0 read as no edge, and any other entry as the length of one")
	return nil
}

// hasAdjacencyShape reports whether the zeros of a square matrix may mean no edge: its entries are 0 and 1,
// or its zeros cannot be distances, since they join vertices whose other distances differ.
func hasAdjacencyShape(n int, at func(i, j int) float64) bool {
	zeros, ones, others, tested := 0, 0, 0, 0
	for i := range n {
		for j := range i {
			switch at(i, j) {
			case 0:
				zeros++
				if tested < n && differ(n, at, i, j) {
					return true
				}
				tested++
			case 1:
				ones++
			default:
				others++
			}
		}
	}
	return zeros > 0 && ones > 0 && others == 0
}

// differ reports whether only one of two vertices is at 0 from a third.
func differ(n int, at func(i, j int) float64, i, j int) bool {
	for k := range n {
		if k != i && k != j && (at(i, k) == 0) != (at(j, k) == 0) {
			return true
		}
	}
	return false
}

// suggestAdjacency returns the way to read a matrix as that of a graph.
func (s *source) suggestAdjacency() string {
	s.offerFormat("Read as an adjacency matrix", Adjacency)
	return "if 0 means no edge, use --format adjacency"
}

// settleZeros takes the zeros of a matrix for no edge if that was asked for, and otherwise says if they look so.
func settleZeros(s *source, d *dataset.Data) error {
	switch {
	case d.Matrix == nil:
	case s.format == Adjacency:
		return adjacencyGraph(s, d)
	case s.format == Detect && hasAdjacencyShape(d.Matrix.N, d.Matrix.At):
		s.note("0 read as a distance; " + s.suggestAdjacency())
	}
	return nil
}
