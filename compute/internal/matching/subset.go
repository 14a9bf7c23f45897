package matching

// subset is a set of the points of a tree, from which points are taken by proximity.
type subset struct {
	*kdTree
	member []bool
	count  []int // members under each node
}

func newSubset(t *kdTree) *subset {
	return &subset{t, make([]bool, len(t.points)), make([]int, len(t.boxes))}
}

// set puts the point at position j in or out.
func (s *subset) set(j int, member bool) {
	if s.member[j] == member {
		return
	}
	s.member[j] = member
	change := -1
	if member {
		change = 1
	}
	for node := s.leaf(j); node > 0; node /= 2 {
		s.count[node] += change
	}
}

// take removes and returns a member within radius of p, if there is one.
func (s *subset) take(p Point, radius float64) (j int, ok bool) {
	if j, ok = s.find(1, p, radius); ok {
		s.set(j, false)
	}
	return j, ok
}

func (s *subset) find(node int, p Point, radius float64) (j int, ok bool) {
	if s.count[node] == 0 || s.boxes[node].distance(p) > radius {
		return 0, false
	}
	if node < s.firstLeaf {
		if j, ok = s.find(2*node, p, radius); ok {
			return j, true
		}
		return s.find(2*node+1, p, radius)
	}
	for j, to := s.span(node); j < to; j++ {
		if s.member[j] && distance(p, s.points[j]) <= radius {
			return j, true
		}
	}
	return 0, false
}
