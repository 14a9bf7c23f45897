package links

// growth builds the flag complex on a set from the star of an apex, by adding the other vertices one by one.
//
// That gives a Morse matching. The star is a cone, in which a simplex is matched with the one that differs by the apex.
// A later vertex brings the cone over its attachment, which is its neighbours so far, and that is matched in the same
// way. Only the empty set cannot be matched, and so a simplex is critical if its vertices, from the last, lead to an
// empty attachment. A vertex that would bring a critical simplex waits while any other can be added.
//
// A growth of some depth minds the simplices up to that dimension. It depends only on the order of the positions.
type growth struct {
	*link
	depth int
	// attachment is that of the last vertex that was forced.
	attachment set

	grown, waiting, untried set // grown lacks the apex, which no vertex that waits is joined to
	last                    int
	apexes                  [3]int // of the last attachments that were cones, or -1
	searches                int    // for those
	blocked                 bool   // some vertex has had to wait
}

// grow starts the growth of s from an apex.
func (k *link) grow(s set, depth, apex int) growth {
	g := growth{link: k, depth: depth, apexes: [...]int{-1, -1, -1}, grown: k.room(), waiting: k.room(), untried: k.room(), attachment: k.room()}
	g.grown.intersect(s, k.neighbours(apex))
	g.waiting.subtract(s, g.grown, apex)
	copy(g.untried, g.waiting)
	return g
}

// finishes reports whether all the vertices can be added without a critical simplex.
func (g *growth) finishes() bool {
	for g.next() >= 0 {
	}
	return g.waiting.least() < 0
}

// suffices reports whether the growth of the whole link from a suggested apex, which may be -1, leaves no critical simplex.
// One that misses many vertices is not tried, as the search for a better costs less.
func (k *link) suffices(apex, depth int) bool {
	if apex < 0 || !k.vertices.has(apex) {
		return false
	}
	if depth <= 0 {
		return k.perfect(k.vertices, depth, apex)
	}
	used := k.used
	g := k.grow(k.vertices, depth, apex)
	finished := 16*g.waiting.common(g.waiting) <= g.grown.common(g.grown) && g.finishes()
	k.used = used
	return finished
}

// next adds a vertex that brings no critical simplex, and returns it, or -1 if there is none.
func (g *growth) next() int {
	for {
		p := g.untried.from(g.last)
		if p < 0 {
			if p = g.untried.least(); p < 0 {
				return -1
			}
		}
		g.last = p
		g.untried.remove(p)
		if g.bringsNothing(p) {
			g.add(p)
			return p
		}
		g.blocked = true
	}
}

// bringsNothing reports whether the attachment of a position has no critical simplex. In a large link it is mostly a cone,
// with the apex of one shortly before.
func (g *growth) bringsNothing(p int) bool {
	row := g.neighbours(p)
	for _, apex := range g.apexes {
		if apex >= 0 && row.has(apex) {
			g.grown.remove(apex)
			cone := covers(g.neighbours(apex), g.grown, row)
			if g.grown.add(apex); cone {
				return true
			}
		}
	}
	g.attachment.intersect(g.grown, row)
	if g.depth < 1 || g.depth == 1 && (len(row) < 4 || g.searches > 4) || g.attachment.least() < 0 {
		return g.perfect(g.attachment, g.depth-1, -1)
	}
	apex, cone := g.centre(g.attachment, -1)
	if g.searches++; cone {
		g.apexes = [...]int{apex, g.apexes[0], g.apexes[1]}
		return true
	}
	if g.depth == 1 {
		return g.connected(g.attachment, apex)
	}
	return g.finishesFrom(g.attachment, g.depth-1, apex)
}

// force adds the waiting vertex with the largest attachment, and returns it, or -1 if none waits.
func (g *growth) force() int {
	best, largest := -1, -1
	for p := g.waiting.least(); p >= 0; p = g.waiting.from(p + 1) {
		if size := g.grown.common(g.neighbours(p)); size > largest {
			best, largest = p, size
		}
	}
	if best >= 0 {
		g.attachment.intersect(g.grown, g.neighbours(best))
		g.add(best)
	}
	return best
}

func (g *growth) add(p int) {
	g.waiting.remove(p)
	g.grown.add(p)
	if g.blocked {
		for i, word := range g.neighbours(p)[:len(g.untried)] {
			g.untried[i] |= g.waiting[i] & word
		}
	}
}

// perfect reports whether the growth of s leaves no critical simplex up to a depth.
func (k *link) perfect(s set, depth, start int) bool {
	switch {
	case depth == 0:
		return k.connected(s, start)
	case s.least() < 0:
		return false
	case depth < 0:
		return true
	}
	apex, cone := k.centre(s, start)
	return cone || k.finishesFrom(s, depth, apex)
}

func (k *link) finishesFrom(s set, depth, apex int) bool {
	used := k.used
	g := k.grow(s, depth, apex)
	finished := g.finishes()
	k.used = used
	return finished
}

// eachCritical visits the critical simplices of s up to a depth, each after the given positions.
func (k *link) eachCritical(s set, depth, start int, positions []int, visit func(positions []int)) {
	if s.least() < 0 {
		visit(positions)
		return
	}
	if depth < 0 || depth == 0 && k.connected(s, start) {
		return
	}
	apex, cone := k.centre(s, start)
	if cone {
		return
	}
	used := k.used
	for g := k.grow(s, depth, apex); !g.finishes(); {
		p := g.force()
		k.eachCritical(g.attachment, depth-1, -1, append(positions, p), visit)
	}
	k.used = used
}
