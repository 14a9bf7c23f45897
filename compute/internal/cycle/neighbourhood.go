package cycle

import (
	"math"

	"torsionscope/compute/dataset"
)

// FlagNeighbourhood is the Neighbourhood of a flag filtration. Triangles count up to the scale Last, inclusive.
type FlagNeighbourhood struct {
	Vertices    int
	Distance    func(u, v int) float64
	Birth, Last float64
}

// Star returns c and the vertices within Last of it.
func (n FlagNeighbourhood) Star(c int32) []int32 {
	var star []int32
	for v := range n.Vertices {
		if n.Distance(int(c), v) <= n.Last {
			star = append(star, int32(v))
		}
	}
	return star
}

// Length adds a little to each edge, so that of two equally long paths the one with fewer edges wins.
func (n FlagNeighbourhood) Length(c, u, v int32) float64 {
	d := n.Distance(int(u), int(v))
	if d > n.Birth || n.Distance(int(c), int(u)) > n.Last || n.Distance(int(c), int(v)) > n.Last {
		return math.Inf(1)
	}
	return d + n.Birth/64
}

// ListedNeighbourhood is the Neighbourhood of a listed complex, in which every edge has length 1.
type ListedNeighbourhood struct {
	stars     map[int32][]int32
	edges     map[[2]int32]bool
	triangles map[[3]int32]bool
}

// NewListedNeighbourhood takes the edges of c up to birth, and its triangles up to last.
func NewListedNeighbourhood(c *dataset.Complex, birth, last float64) ListedNeighbourhood {
	n := ListedNeighbourhood{map[int32][]int32{}, map[[2]int32]bool{}, map[[3]int32]bool{}}
	for _, s := range c.Simplices {
		switch v := s.Vertices; {
		case s.Value > last:
		case len(v) == 2:
			n.stars[v[0]], n.stars[v[1]] = append(n.stars[v[0]], v[1]), append(n.stars[v[1]], v[0])
			n.edges[[2]int32(v)] = s.Value <= birth
		case len(v) == 3:
			n.triangles[[3]int32(v)] = true
		}
	}
	return n
}

// Star returns c and its neighbours.
func (n ListedNeighbourhood) Star(c int32) []int32 { return append([]int32{c}, n.stars[c]...) }

// Length is 1 or +Inf.
func (n ListedNeighbourhood) Length(c, u, v int32) float64 {
	least, most := min(c, u, v), max(c, u, v)
	if n.edges[[2]int32{min(u, v), max(u, v)}] && (c == u || c == v || n.triangles[[3]int32{least, c ^ u ^ v ^ least ^ most, most}]) {
		return 1
	}
	return math.Inf(1)
}
