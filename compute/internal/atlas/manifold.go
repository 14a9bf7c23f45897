package atlas

import "torsionscope/compute/dataset"

// ClosedManifold returns 1 or 2 if a connected complex is, at a scale, a circle or a closed surface, and otherwise 0.
// In a surface the link of every vertex is one circle.
func ClosedManifold(c *dataset.Complex, scale float64) (dimension int) {
	degrees, links := make([]int, c.N), make([][][2]int32, c.N)
	for _, s := range c.Simplices {
		switch v := s.Vertices; {
		case s.Value > scale:
			continue
		case len(v) == 2:
			degrees[v[0]]++
			degrees[v[1]]++
		case len(v) == 3:
			for i := range v {
				links[v[i]] = append(links[v[i]], [2]int32{v[(i+1)%3], v[(i+2)%3]})
			}
		}
		dimension = max(dimension, len(s.Vertices)-1)
	}
	for v, degree := range degrees {
		if dimension == 1 && degree != 2 || dimension == 2 && !isCircle(links[v], degree) || dimension > 2 {
			return 0
		}
	}
	return dimension
}

// isCircle reports whether some edges make one circle through so many vertices.
func isCircle(edges [][2]int32, vertices int) bool {
	around := map[int32][]int32{}
	for _, e := range edges {
		around[e[0]], around[e[1]] = append(around[e[0]], e[1]), append(around[e[1]], e[0])
	}
	if len(edges) != vertices || len(around) != vertices || vertices == 0 {
		return false
	}
	u, v := edges[0][0], edges[0][1]
	for steps := 1; len(around[v]) == 2; steps++ {
		if v == edges[0][0] {
			return steps == vertices
		}
		u, v = v, around[v][0]^around[v][1]^u
	}
	return false
}
