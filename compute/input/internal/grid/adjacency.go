package grid

import (
	"cmp"
	"math"

	"torsionscope/compute/advice"
	"torsionscope/compute/dataset"
	"torsionscope/compute/input/internal/file"
)

// undirect gives each pair of a square grid the edge that either direction has, or the shorter of the two.
func (g *Grid) undirect(s *file.Source) {
	n, directed := g.Rows, false
	for i := range n {
		for j := range i {
			below, above := &g.Values[i*n+j], &g.Values[j*n+i]
			if length := min(*below, *above); length >= 0 && *below != *above {
				length = cmp.Or(length, max(*below, *above))
				*below, *above, directed = length, length, true
			}
		}
	}
	if directed {
		s.Note(directionsIgnored)
	}
}

// TakeShorter is the remedy for a graph whose two directions disagree.
var TakeShorter = advice.Use("take the smaller of two lengths", "format", file.Adjacency)

const directionsIgnored = "the directions of edges are ignored, and a pair with two lengths gets the smaller"

// AdjacencyGraph replaces the matrix of d by the graph of its entries that are not 0.
func AdjacencyGraph(s *file.Source, d *dataset.Data) error {
	isEdge := func(length float64) bool { return length > 0 && !math.IsInf(length, 0) }
	count := 0
	for _, length := range d.Matrix.Lower {
		if isEdge(length) {
			count++
		}
	}
	if err := s.Reserve(count, 16); err != nil {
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
	s.Note("0 read as no edge, and any other entry as the length of one")
	return nil
}
