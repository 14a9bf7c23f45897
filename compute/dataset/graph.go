package dataset

import (
	"fmt"
)

// Edge joins the vertices U < V at a finite Length ≥ 0.
type Edge struct {
	U, V   int32
	Length float64
}

// Graph is a sparse distance matrix on N vertices. No pair is listed twice, and an unlisted pair has no edge.
type Graph struct {
	N     int
	Edges []Edge
}

func (g *Graph) size() int       { return g.N }
func (*Graph) dimension() int    { return 0 }
func (*Graph) features() Feature { return Vertices | ListedEdges }

func (g *Graph) describe(count counter) string {
	return count(len(g.Edges), "distance", "distances") + " between " + count(g.N, "point", "points")
}

func (g *Graph) validate() error {
	// The edges at each vertex are chained, so that a repeat shows without a hash table.
	head, next := make([]int32, g.N), make([]int32, len(g.Edges)+1)
	for i, e := range g.Edges {
		if e.U < 0 || e.U >= e.V || int(e.V) >= g.N || e.Length < 0 || !finite(e.Length) {
			return fmt.Errorf("edge %d, from %d to %d of length %v, is not valid", i+1, e.U, e.V, e.Length)
		}
		next[i+1], head[e.V] = head[e.V], int32(i+1)
	}
	seen := make([]int32, g.N)
	for v := range int32(g.N) {
		for i := head[v]; i != 0; i = next[i] {
			u := g.Edges[i-1].U
			if seen[u] == v {
				return fmt.Errorf("the edge from %d to %d is listed twice", u, v)
			}
			seen[u] = v
		}
	}
	return nil
}
