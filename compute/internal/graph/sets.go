package graph

// Sets is a union-find structure: the parent of each vertex. The root of a set is its least vertex.
type Sets []int32

// NewSets puts each of n vertices in a set of its own.
func NewSets(n int) Sets {
	s := make(Sets, n)
	for v := range s {
		s[v] = int32(v)
	}
	return s
}

// Root returns that of the set of v.
func (s Sets) Root(v int32) int32 {
	for s[v] != v {
		s[v] = s[s[v]]
		v = s[v]
	}
	return v
}

// Join reports whether u and v were in different sets.
func (s Sets) Join(u, v int32) bool {
	u, v = s.Root(u), s.Root(v)
	s[max(u, v)] = min(u, v)
	return u != v
}
