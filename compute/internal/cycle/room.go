package cycle

import (
	"math"

	"torsionscope/compute/dataset"
)

// FlagRoom is the Room of a Rips filtration. Triangles count up to the scale Last, inclusive.
type FlagRoom struct {
	Vertices    int
	Distance    func(u, v int) float64
	Birth, Last float64
}

// Star returns c and the vertices within Last of it.
func (r FlagRoom) Star(c int32) []int32 {
	var star []int32
	for v := range r.Vertices {
		if r.Distance(int(c), v) <= r.Last {
			star = append(star, int32(v))
		}
	}
	return star
}

// Length adds a little to each edge, so that of two equally long paths the one with fewer edges wins.
func (r FlagRoom) Length(c, u, v int32) float64 {
	d := r.Distance(int(u), int(v))
	if d > r.Birth || r.Distance(int(c), int(u)) > r.Last || r.Distance(int(c), int(v)) > r.Last {
		return math.Inf(1)
	}
	return d + r.Birth/64
}

// ComplexRoom is the Room of a listed complex, in which every edge has length 1.
type ComplexRoom struct {
	stars     map[int32][]int32
	edges     map[[2]int32]bool
	triangles map[[3]int32]bool
}

// NewComplexRoom takes the edges of c up to birth, and its triangles up to last.
func NewComplexRoom(c *dataset.Complex, birth, last float64) ComplexRoom {
	r := ComplexRoom{map[int32][]int32{}, map[[2]int32]bool{}, map[[3]int32]bool{}}
	for _, s := range c.Simplices {
		switch v := s.Vertices; {
		case s.Value > last:
		case len(v) == 2:
			r.stars[v[0]], r.stars[v[1]] = append(r.stars[v[0]], v[1]), append(r.stars[v[1]], v[0])
			r.edges[[2]int32(v)] = s.Value <= birth
		case len(v) == 3:
			r.triangles[[3]int32(v)] = true
		}
	}
	return r
}

// Star returns c and its neighbours.
func (r ComplexRoom) Star(c int32) []int32 { return append([]int32{c}, r.stars[c]...) }

// Length is 1 or +Inf.
func (r ComplexRoom) Length(c, u, v int32) float64 {
	least, most := min(c, u, v), max(c, u, v)
	if r.edges[[2]int32{min(u, v), max(u, v)}] && (c == u || c == v || r.triangles[[3]int32{least, c ^ u ^ v ^ least ^ most, most}]) {
		return 1
	}
	return math.Inf(1)
}
