package cutopen

import (
	"cmp"
	"slices"

	"torsionscope/compute/internal/loops"
	"torsionscope/compute/internal/work"
)

// A surface is a triangulation in which every edge has two triangles.
type surface struct {
	sides     [][3]int32 // the edges of each triangle
	triangles [][]int32  // of each edge
}

// An arc is a stretch of the rim of a domain, between two triangles at which the cut branches.
type arc struct {
	from, to int32
	// edges lists those that it crosses, and inner their ends in the domain.
	edges, inner []int32
}

// name is the same for the two arcs that are glued, and for no others.
func (a arc) name() int32 { return slices.Min(a.edges) }

// asSurface makes a polygon of a closed surface of any genus. Its gluing is that of the triangles, and so is exact.
func (l *layout) asSurface(job *work.Job) bool {
	const roots = 12
	s, closed := l.surface()
	var best []arc
	var bestSeams map[int32]bool
	for i := 0; closed && i < roots && job.Err() == nil; i++ {
		rim := l.rim(s, l.cutAround(s, int32(i*len(l.arcs)/roots)))
		if seams := longArcs(rim); evenness(rim, seams) > evenness(best, bestSeams) {
			best, bestSeams = rim, seams
		}
	}
	if best == nil || len(bestSeams) > mostSummands {
		return false
	}
	l.planar = true
	l.pin(job, l.sidesOf(best, bestSeams))
	return true
}

func (g *graph) surface() (s surface, closed bool) {
	s.triangles = make([][]int32, len(g.edges))
	for t, corners := range g.triangles {
		var sides [3]int32
		for i, u := range corners {
			sides[i], _ = loops.Between(g.arcs, u, corners[(i+1)%3])
			s.triangles[sides[i]] = append(s.triangles[sides[i]], int32(t))
		}
		s.sides = append(s.sides, sides)
	}
	return s, !slices.ContainsFunc(s.triangles, func(pair []int32) bool { return len(pair) != 2 })
}

// beyond returns the triangle on the other side of an edge.
func (s surface) beyond(edge, triangle int32) int32 {
	return s.triangles[edge][0] + s.triangles[edge][1] - triangle
}

// crossed returns the edges of a triangle that are cut.
func (s surface) crossed(triangle int32, cut []bool) []int32 {
	sides := s.sides[triangle]
	return slices.DeleteFunc(sides[:], func(e int32) bool { return !cut[e] })
}

// cutAround says of each edge whether the cut locus of a vertex crosses it. That starts as all but a tree of
// shortest paths, and loses every branch that ends in a triangle.
func (g *graph) cutAround(s surface, root int32) []bool {
	cut, tree := slices.Repeat([]bool{true}, len(g.edges)), loops.ShortestPaths(g.edges, g.arcs, root)
	for v := range int32(len(g.arcs)) {
		if v != root {
			cut[tree.Parent(v).Edge] = false
		}
	}
	for start := range int32(len(s.sides)) {
		for t, ends := start, s.crossed(start, cut); len(ends) == 1; ends = s.crossed(t, cut) {
			cut[ends[0]], t = false, s.beyond(ends[0], t)
		}
	}
	return cut
}

// rim walks once round the domain that a cut leaves. It returns nil if the cut has no branch, or the domain is no disc.
func (g *graph) rim(s surface, cut []bool) (rim []arc) {
	var start int32
	for len(s.crossed(start, cut)) != 3 {
		if start++; int(start) == len(s.sides) {
			return nil
		}
	}
	first := s.sides[start][0]
	holds := func(e, v int32) bool { return g.edges[e].U == v || g.edges[e].V == v }
	t, e, v, steps := start, first, g.edges[first].U, 0
	for next := (arc{from: t}); steps == 0 || t != start || e != first || v != g.edges[first].U; steps++ {
		next.edges, next.inner, t = append(next.edges, e), append(next.inner, v), s.beyond(e, t)
		ways := slices.DeleteFunc(s.crossed(t, cut), func(f int32) bool { return f == e })
		if len(ways) == 2 {
			next.to = t
			rim, next = append(rim, next), arc{from: t}
			ways = slices.DeleteFunc(ways, func(f int32) bool { return !holds(f, v) })
		}
		if f := g.edges[ways[0]]; !holds(ways[0], v) { // the rim passes to the third vertex
			v = f.U
			if holds(e, v) {
				v = f.V
			}
		}
		e = ways[0]
	}
	if uncut := len(slices.DeleteFunc(slices.Clone(cut), func(is bool) bool { return is })); steps != 2*(len(cut)-uncut) {
		return nil
	}
	return rim
}

// longArcs names the arcs that become sides. The others are a spanning tree of the cut, of short arcs, and shrink to the corners.
func longArcs(rim []arc) map[int32]bool {
	joined, seen, long := map[int32]int32{}, map[int32]bool{}, map[int32]bool{}
	root := func(t int32) int32 {
		for next, found := joined[t]; found; next, found = joined[t] {
			t = next
		}
		return t
	}
	for _, a := range slices.SortedStableFunc(slices.Values(rim), func(a, b arc) int { return cmp.Compare(len(a.edges), len(b.edges)) }) {
		switch from, to := root(a.from), root(a.to); {
		case seen[a.name()]:
		case from == to:
			long[a.name()] = true
		default:
			joined[from] = to
		}
		seen[a.name()] = true
	}
	return long
}

// evenness is the part of the rim that its shortest side takes up, or 0 for no rim.
func evenness(rim []arc, long map[int32]bool) float64 {
	var sides []int
	total := 0
	for _, a := range rim {
		total += len(a.edges)
		if long[a.name()] {
			sides = append(sides, len(a.edges))
		}
	}
	if sides == nil {
		return 0
	}
	return float64(slices.Min(sides)) / float64(total)
}

// sidesOf replaces the seams by those of a rim, and returns their sides in order.
func (l *layout) sidesOf(rim []arc, long map[int32]bool) (sides []side) {
	clear(l.classes)
	l.seams, l.crossing = nil, map[int32]*crossing{}
	start := slices.IndexFunc(rim, func(a arc) bool { return long[a.name()] })
	rim = slices.Concat(rim[start:], rim[:start])
	seams := map[int32]*seam{}
	for i, a := range rim {
		var ends []end
		for j, e := range a.edges {
			if l.crossing[e] == nil {
				l.crossing[e], l.classes[e][0] = &crossing{ends: [2]int32{a.inner[j], l.edges[e].U + l.edges[e].V - a.inner[j]}}, 1
			}
			ends = append(ends, end{l.crossing[e], slices.Index(l.crossing[e].ends[:], a.inner[j])})
		}
		switch twin := slices.IndexFunc(rim, func(b arc) bool { return b.name() == a.name() }); {
		case !long[a.name()]:
			last := &sides[len(sides)-1]
			last.corner = append(last.corner, ends...)
		case twin == i:
			s := &seam{}
			for _, e := range ends {
				s.crossings = append(s.crossings, e.crossing)
			}
			seams[a.name()], l.seams, sides = s, append(l.seams, s), append(sides, side{seam: s, forward: true})
		default:
			sides = append(sides, side{seam: seams[a.name()], index: 1, forward: a.from == rim[twin].from && a.edges[0] == rim[twin].edges[0]})
		}
	}
	return sides
}
