package input

import (
	"cmp"
	"math"

	"torsionscope/compute/dataset"
)

// undirect gives each pair of a square grid the edge that either direction has, or the shorter of the two.
func (g *grid) undirect(s *source) {
	n, directed := g.rows, false
	for i := range n {
		for j := range i {
			below, above := &g.values[i*n+j], &g.values[j*n+i]
			if length := min(*below, *above); length >= 0 && *below != *above {
				length = cmp.Or(length, max(*below, *above))
				*below, *above, directed = length, length, true
			}
		}
	}
	if directed {
		s.note(directionsIgnored)
	}
}

const directionsIgnored = "the directions of edges are ignored, and a pair with two lengths gets the smaller"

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
