package construction

import (
	"math/rand/v2"
	"slices"
)

// More than these cannot be told apart in a picture.
const (
	MostEdges     = 12_000
	MostTriangles = 8_000
)

// Skeleton holds edges and triangles, each on ascending vertices.
type Skeleton struct {
	Edges     [][2]int32
	Triangles [][3]int32
	// Thinned says that there are too many, and these are a selection.
	Thinned bool
}

// selection keeps a uniform selection of the edges and triangles that it is given.
type selection struct {
	Skeleton
	random           *rand.Rand
	edges, triangles int // given so far
}

func newSelection() *selection { return &selection{random: rand.New(rand.NewPCG(1, 1))} }

func (s *selection) addEdge(u, v int32) {
	s.edges++
	s.Edges = reservoir(s, s.Edges, [2]int32{min(u, v), max(u, v)}, s.edges, MostEdges)
}

func (s *selection) addTriangle(t [3]int32) {
	s.triangles++
	s.Triangles = reservoir(s, s.Triangles, t, s.triangles, MostTriangles)
}

func reservoir[T [2]int32 | [3]int32](s *selection, kept []T, item T, given, size int) []T {
	if given <= size {
		return append(kept, item)
	}
	s.Thinned = true
	if i := s.random.IntN(given); i < size {
		kept[i] = item
	}
	return kept
}

// fillTriangles adds the triangles whose three edges were kept.
func (s *selection) fillTriangles() {
	higher := map[int32][]int32{}
	for _, e := range s.Edges {
		higher[e[0]] = append(higher[e[0]], e[1])
	}
	for _, list := range higher {
		slices.Sort(list)
	}
	for _, e := range s.Edges {
		for _, w := range higher[e[1]] {
			if _, joined := slices.BinarySearch(higher[e[0]], w); joined {
				s.addTriangle([3]int32{e[0], e[1], w})
			}
		}
	}
}
