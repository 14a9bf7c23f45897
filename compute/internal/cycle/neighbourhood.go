package cycle

import (
	"math"

	"torsionscope/compute/dataset"
)

// FlagNeighbourhood is the Neighbourhood of a flag filtration. Triangles count up to the scale Last, inclusive.
type FlagNeighbourhood struct {
	// Within lists the vertices within a distance of one.
	Within      func(v int32, distance float64) []int32
	Distance    func(u, v int) float64
	Birth, Last float64
	// Triangle says that Distance obeys the triangle inequality.
	Triangle bool
}

// Star returns c and the vertices within Last of it.
func (n FlagNeighbourhood) Star(c int32) []int32 { return n.Within(c, n.Last) }

// Adjacent returns v and the vertices within Birth of it.
func (n FlagNeighbourhood) Adjacent(v int32) []int32 { return n.Within(v, n.Birth) }

// AtLeast goes straight, in as few edges as could span the distance.
func (n FlagNeighbourhood) AtLeast(u, v int32) float64 {
	if !n.Triangle || n.Birth == 0 {
		return 0
	}
	d := n.Distance(int(u), int(v)) * (1 - 1e-9)
	return d + math.Ceil(d/n.Birth)*n.Birth/64
}

// Length adds a little to each edge, so that of two equally long paths the one with fewer edges wins.
func (n FlagNeighbourhood) Length(c, u, v int32) float64 {
	d := n.Distance(int(u), int(v))
	if d > n.Birth || n.Distance(int(c), int(u)) > n.Last || n.Distance(int(c), int(v)) > n.Last {
		return math.Inf(1)
	}
	return d + n.Birth/64
}

// Flag is true.
func (FlagNeighbourhood) Flag() bool { return true }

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

// Adjacent returns the neighbours of v.
func (n ListedNeighbourhood) Adjacent(v int32) []int32 { return n.stars[v] }

// AtLeast knows no bound.
func (n ListedNeighbourhood) AtLeast(_, _ int32) float64 { return 0 }

// Length is 1 or +Inf.
func (n ListedNeighbourhood) Length(c, u, v int32) float64 {
	least, most := min(c, u, v), max(c, u, v)
	if n.edges[[2]int32{min(u, v), max(u, v)}] && (c == u || c == v || n.triangles[[3]int32{least, c ^ u ^ v ^ least ^ most, most}]) {
		return 1
	}
	return math.Inf(1)
}

// Flag is false, as a triangle may not be listed.
func (ListedNeighbourhood) Flag() bool { return false }
