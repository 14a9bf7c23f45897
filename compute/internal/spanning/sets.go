package spanning

// sets is a union-find structure: the parent of each vertex.
type sets []int32

func newSets(n int) sets {
	s := make(sets, n)
	for v := range s {
		s[v] = int32(v)
	}
	return s
}

func (s sets) root(v int32) int32 {
	for s[v] != v {
		s[v] = s[s[v]]
		v = s[v]
	}
	return v
}

// join reports whether u and v were in different sets.
func (s sets) join(u, v int32) bool {
	u, v = s.root(u), s.root(v)
	s[max(u, v)] = min(u, v)
	return u != v
}
