package neighbour

import (
	"math"

	"torsionscope/compute/dataset"
)

func (t *Tree) box(a Node) (least, most []float64) {
	dim := t.points.Dim
	if t.plain != nil {
		low, high := t.plainBox(a)
		return low[:dim], high[:dim]
	}
	if a.Len() == 1 {
		p := t.points.Coords[int(a.From)*dim:][:dim]
		return p, p
	}
	box := t.boxes[2*dim*int(a.Middle()):][:2*dim]
	return box[:dim], box[dim:]
}

func (t *Tree) ball(a Node) ball {
	if a.Len() == 1 {
		return ball{centre: a.From}
	}
	return t.balls[a.Middle()]
}

// extreme picks the weight of a node from lightest or heaviest.
func (t *Tree) extreme(weights []float64, a Node) float64 {
	if a.Len() == 1 {
		return t.weights[a.From]
	}
	return weights[a.Middle()]
}

// between is the distance of two points without their weights.
func (t *Tree) between(u, v int32) float64 {
	return t.metric.Between(t.points.At(int(u)), t.points.At(int(v)))
}

// Length returns that of the edge uv.
func (t *Tree) Length(u, v int32) float64 {
	if t.plain != nil {
		return math.Sqrt(t.plain[u].squareTo(&t.plain[v]))
	}
	if t.table != nil {
		return t.table.Length(u, v)
	}
	return t.Distance(int(u), int(v))
}

// AppendWithin appends the edges from some earlier vertices to v whose length is above low and at most high.
func (t *Tree) AppendWithin(edges []dataset.Edge, earlier Node, v int32, low, high float64) []dataset.Edge {
	switch {
	case t.plain != nil:
		return t.plainWithin(edges, earlier, v, low, high)
	case t.table != nil:
		return t.table.AppendExcept(edges, earlier, v, low, high, nil)
	case t.transposed != nil && earlier.Len() > 2:
		var chords [lanes]float64
		for u := earlier.From; u < earlier.To; u++ {
			if u == earlier.From || u%lanes == 0 {
				measureChords(&chords, t.points.At(int(v)), t.transposed.group(int(u/lanes)))
			}
			if d := chords[u%lanes]; low < d && d <= high {
				edges = append(edges, dataset.Edge{U: u, V: v, Length: d})
			}
		}
		return edges
	}
	for u := earlier.From; u < earlier.To; u++ {
		var d float64
		if t.points != nil && t.weights == nil {
			d = t.metric.Between(t.points.At(int(u)), t.points.At(int(v)))
		} else {
			d = t.Distance(int(u), int(v))
		}
		if low < d && d <= high {
			edges = append(edges, dataset.Edge{U: u, V: v, Length: d})
		}
	}
	return edges
}

// AtLeast bounds from below the lengths of the edges between two nodes. Between two leaves it is exact.
func (t *Tree) AtLeast(a, b Node) float64 {
	var d float64
	switch {
	case a.Len() == 1 && b.Len() == 1:
		return t.Length(a.From, b.From)
	case t.plain != nil:
		return t.plainAtLeast(a, b)
	case t.table != nil:
		return t.table.between(a, b)
	case t.points == nil:
		return 0
	case t.balls != nil:
		p, q := t.ball(a), t.ball(b)
		d = max(t.between(p.centre, q.centre)*slack-p.radius-q.radius-t.rounding, 0)
	}
	if t.metric.AtLeast != nil {
		d = max(d, t.boxGap(a, b)*slack)
	}
	if t.weights != nil {
		d = weighed(d, t.extreme(t.lightest, a), t.extreme(t.lightest, b))
	}
	return d
}

func (t *Tree) boxGap(a, b Node) float64 {
	aLeast, aMost := t.box(a)
	bLeast, bMost := t.box(b)
	gap, apart := t.gap[:len(aLeast)], false
	for j := range gap {
		gap[j] = larger(larger(bLeast[j]-aMost[j], aLeast[j]-bMost[j]), 0)
		apart = apart || gap[j] > 0
	}
	if !apart {
		return 0
	}
	return t.metric.AtLeast(gap, t.origin)
}

// larger is max without a branch or a thought for NaN, for numbers that are not both negative.
// If they are, so is the result.
func larger(x, y float64) float64 {
	return math.Float64frombits(uint64(max(int64(math.Float64bits(x)), int64(math.Float64bits(y)))))
}

// AtMost bounds from above the lengths of the edges between two nodes. Between two leaves it is exact.
func (t *Tree) AtMost(a, b Node) float64 {
	switch {
	case a.Len() == 1 && b.Len() == 1:
		return t.Length(a.From, b.From)
	case t.points == nil || t.table != nil:
		return math.Inf(1)
	}
	var d float64
	if t.balls != nil {
		p, q := t.ball(a), t.ball(b)
		d = t.between(p.centre, q.centre)/slack + p.radius + q.radius + t.rounding
	} else {
		aLeast, aMost := t.box(a)
		bLeast, bMost := t.box(b)
		for j := range t.gap {
			t.gap[j] = larger(bMost[j]-aLeast[j], aMost[j]-bLeast[j])
		}
		d = t.metric.AtMost(t.gap, t.origin) / slack
	}
	if t.weights != nil {
		d = weighed(d, t.extreme(t.heaviest, a), t.extreme(t.heaviest, b))
	}
	return d
}

// Width is about the length of the longest edge within a node of two or more vertices.
func (t *Tree) Width(a Node) float64 {
	if t.table != nil {
		return t.table.width(a)
	}
	return t.AtMost(a, a)
}

// Small reports whether the width of a node is within a fraction of how far its vertices reach at a scale.
func (t *Tree) Small(a Node, fraction, scale float64) bool {
	if t.table != nil {
		// Noise in many coordinates adds about as much to every square, and so does not count.
		first, second := a.Halves()
		width, noise := t.Width(a), t.AtLeast(first, second)
		return width < scale && (width-noise)*(width+noise) <= fraction*fraction*(scale-noise)*(scale+noise)
	}
	var offset float64
	if t.weights != nil && t.points != nil {
		offset = 2 * t.extreme(t.lightest, a)
	}
	return t.Width(a)-offset <= fraction*(scale-offset)
}

// HalfSpaces reports whether Nearer holds on about half of the space around a vertex.
func (t *Tree) HalfSpaces() bool { return t.metric.OfChord != nil && t.weights == nil }

// Nearer reports whether the vertex w is surely nearer to each vertex of b than any vertex of a is.
// The distance from a to b is at least gap.
func (t *Tree) Nearer(w int32, a, b Node, gap float64) bool {
	if t.plain != nil && a.Len() == 1 {
		return t.plainNearer(w, a.From, b)
	}
	if !t.HalfSpaces() {
		return t.AtMost(Leaf(w), b) < gap
	}
	// Along each axis, the excess of w's square over the least of a's is convex, and so is largest at an end of b.
	aLeast, aMost := t.box(a)
	bLeast, bMost := t.box(b)
	var fromW, fromA float64
	for j, x := range t.points.At(int(w)) {
		wLow, aLow := x-bLeast[j], larger(larger(aLeast[j]-bLeast[j], bLeast[j]-aMost[j]), 0)
		wHigh, aHigh := x-bMost[j], larger(larger(aLeast[j]-bMost[j], bMost[j]-aMost[j]), 0)
		wLow, aLow, wHigh, aHigh = wLow*wLow, aLow*aLow*slack, wHigh*wHigh, aHigh*aHigh*slack
		if wLow-aLow > wHigh-aHigh {
			wHigh, aHigh = wLow, aLow
		}
		fromW, fromA = fromW+wHigh, fromA+aHigh
	}
	if fromA < 0x1p-900 || fromA > 0x1p900 || fromW > 0x1p900 {
		return t.AtMost(Leaf(w), b) < gap
	}
	return fromW < fromA
}

// NearerFirst returns the halves of b, the one that may be nearer to a first, with AtLeast for each.
func (t *Tree) NearerFirst(a, b Node) (first, second Node, toFirst, toSecond float64) {
	first, second = b.Halves()
	toFirst, toSecond = t.AtLeast(a, first), t.AtLeast(a, second)
	if toSecond < toFirst {
		return second, first, toSecond, toFirst
	}
	return first, second, toFirst, toSecond
}

// Prunes reports whether a search for a nearest neighbour skips most of the vertices.
func (t *Tree) Prunes() bool { return t.points != nil && t.table == nil && t.visits() < t.Len()/24+96 }

// visits returns about the number of nodes that a search for a nearest neighbour among points looks at. It tries a few.
func (t *Tree) visits() int {
	const probes = 16
	n, visits := t.Len(), 0
	for i := 0; i < probes; i++ {
		from, nearest := Leaf(int32((2*i+1)*n/(2*probes))), math.Inf(1)
		var visit func(a Node, gap float64)
		visit = func(a Node, gap float64) {
			visits++
			switch {
			case gap >= nearest || a == from || visits > probes*(n/8+96):
			case a.Len() == 1:
				nearest = gap
			default:
				first, second, toFirst, toSecond := t.NearerFirst(from, a)
				visit(first, toFirst)
				visit(second, toSecond)
			}
		}
		visit(t.Root(), 0)
	}
	return visits / probes
}
