package neighbour

import (
	"math"
	"slices"

	"torsionscope/compute/dataset"
	"torsionscope/compute/internal/graph"
)

// This file is the common case, unrolled: unweighted Euclidean points in up to four dimensions, of ordinary size.

// point is padded with zeros, which change no sum.
type point [4]float64

// makePlain prepares ordinary Euclidean points: it sets plain, and corners in place of boxes, or in more dimensions transposed.
func (t *Tree) makePlain() {
	if !t.euclidean() {
		return
	}
	if t.points.Dim > len(point{}) {
		t.transposed = transpose(t.points, graph.NewSets(t.Len()))
		return
	}
	t.plain, t.corners = make([]point, t.Len()), make([][2]point, t.Len())
	dim := t.points.Dim
	for v := range t.plain {
		copy(t.plain[v][:], t.points.At(v))
		copy(t.corners[v][0][:], t.boxes[2*dim*v:][:dim])
		copy(t.corners[v][1][:], t.boxes[2*dim*v+dim:][:dim])
	}
	t.boxes = nil
}

// Plain reports whether the space is of this kind.
func (s *Space) Plain() bool { return s.euclidean() && s.points.Dim <= len(point{}) }

func (s *Space) euclidean() bool {
	return s.metric.Name == "euclidean" && s.weights == nil && ordinary(s.points.Coords)
}

// squareTo has the bits of the metric's own sum.
func (p *point) squareTo(q *point) float64 {
	a, b, c, d := p[0]-q[0], p[1]-q[1], p[2]-q[2], p[3]-q[3]
	return float64(a*a) + float64(b*b) + float64(c*c) + float64(d*d)
}

func (t *Tree) plainWithin(edges []dataset.Edge, earlier Node, v int32, low, high float64) []dataset.Edge {
	n, p := len(edges), &t.plain[v]
	edges = slices.Grow(edges, max(earlier.Len(), 0))
	edges = edges[:cap(edges)]
	for u := earlier.From; u < earlier.To; u++ {
		d := math.Sqrt(t.plain[u].squareTo(p))
		edges[n] = dataset.Edge{U: u, V: v, Length: d}
		n += one(low < d) & one(d <= high)
	}
	return edges[:n]
}

// one compiles to no branch.
func one(b bool) int {
	if b {
		return 1
	}
	return 0
}

func (t *Tree) plainBox(a Node) (least, most *point) {
	if a.Len() == 1 {
		return &t.plain[a.From], &t.plain[a.From]
	}
	box := &t.corners[a.Middle()]
	return &box[0], &box[1]
}

// apart returns twice the larger of x and y if one is positive, and otherwise 0. Not both are positive.
func apart(x, y float64) float64 { return (x + math.Abs(x)) + (y + math.Abs(y)) }

func (t *Tree) plainAtLeast(a, b Node) float64 {
	aLeast, aMost := t.plainBox(a)
	bLeast, bMost := t.plainBox(b)
	x, y := apart(bLeast[0]-aMost[0], aLeast[0]-bMost[0]), apart(bLeast[1]-aMost[1], aLeast[1]-bMost[1])
	z, w := apart(bLeast[2]-aMost[2], aLeast[2]-bMost[2]), apart(bLeast[3]-aMost[3], aLeast[3]-bMost[3])
	return math.Sqrt(x*x+y*y+(z*z+w*w)) * (slack / 2)
}

// plainNearer takes the corner of b that leans most towards v.
func (t *Tree) plainNearer(w, v int32, b Node) bool {
	least, most := t.plainBox(b)
	var lead, size float64
	for j := range t.points.Dim {
		origin := t.plain[v][j&3]
		x, low, high := t.plain[w][j&3]-origin, least[j&3]-origin, most[j&3]-origin
		lead += x*(low+high-x) - math.Abs(x)*(high-low)
		size += low*low + high*high
	}
	return lead > size*1e-12
}
