package cutopen

import (
	"errors"
	"math"
	"math/cmplx"
	"slices"

	"gonum.org/v1/gonum/floats"

	"torsionscope/compute/domain"
	"torsionscope/compute/internal/loops"
	"torsionscope/compute/internal/scaling"
	"torsionscope/compute/internal/work"
)

// layout is a graph with a position for each vertex, and the places at which its edges cross the seams.
type layout struct {
	*graph
	positions []domain.Point
	distances [][]float64 // from each landmark, inside the domain
	planar    bool
	seams     []*seam
	crossing  map[int32]*crossing // by edge
}

// seam is a set of sides of the domain that are glued together. The edges that cross it have one class, up to sign,
// unless it has more than two sides.
type seam struct {
	class     class
	crossings []*crossing
	sides     [][]domain.Point // nil unless they are known as lines
}

// crossing is an edge that is cut in two by a seam. The half from the vertex ends[i] meets the rim at at[i].
type crossing struct {
	ends [2]int32
	at   [2]domain.Point
}

func newLayout(s *space) *layout {
	g := newGraph(s)
	return &layout{graph: g, positions: make([]domain.Point, len(g.arcs)), crossing: map[int32]*crossing{}}
}

// alongSeams cuts along a smooth cocycle for each summand, and places what is left by the distances within it.
// A band becomes a rectangle. Anything else is flat if its seams lie on the rim of its first two coordinates, and otherwise a solid.
func (l *layout) alongSeams(job *work.Job) error {
	for j := range l.orders {
		l.straighten(job, j)
	}
	l.connect()
	l.findSeams()
	if err := l.scale(job); err != nil {
		return err
	}
	for _, s := range l.seams {
		l.orient(s)
	}
	if l.asStrip(job) {
		return nil
	}
	if l.planar = l.seamsOnRim(); l.planar {
		for v := range l.positions {
			l.positions[v][2] = 0
		}
		l.relax(job)
	}
	l.fit()
	return nil
}

// findSeams takes the class of each summand, and any other that is nearly as common. The rest only pass corners.
func (l *layout) findSeams() {
	var all []*seam
	edges := map[*crossing]int32{}
	for j := range l.orders {
		all = append(all, &seam{})
		all[j].class[j] = 1
	}
	most := 0
	for i, e := range l.edges {
		c := l.classes[i]
		if c == (class{}) {
			continue
		}
		opposite := l.sum(class{}, -1, c)
		at := slices.IndexFunc(all, func(s *seam) bool { return s.class == c || s.class == opposite })
		if at < 0 {
			at, all = len(all), append(all, &seam{class: c})
		}
		x := &crossing{ends: [2]int32{e.U, e.V}}
		if all[at].class != c {
			slices.Reverse(x.ends[:])
		}
		all[at].crossings, edges[x] = append(all[at].crossings, x), int32(i)
		most = max(most, len(all[at].crossings))
	}
	for i, s := range all {
		if len(s.crossings) > 0 && (i < len(l.orders) || 5*len(s.crossings) >= 2*most) {
			l.seams = append(l.seams, s)
			for _, c := range s.crossings {
				l.crossing[edges[c]] = c
			}
		}
	}
}

// scale places the vertices by classical scaling of their distances inside the domain.
func (l *layout) scale(job *work.Job) error {
	n, edges := len(l.arcs), l.inside()
	arcs := loops.Arcs(n, edges)
	rows := make([][]float64, min(n, 100))
	err := job.Each("Laying the domain out", len(rows), 1, func(_, i, _ int) error {
		rows[i] = loops.ShortestPaths(edges, arcs, int32(i*n/len(rows))).Distances
		return nil
	})
	if err != nil {
		return err
	}
	unit := slices.Max(rows[0])
	if !(unit > 0) {
		return errors.New("the space is too small to lay out")
	}
	for _, row := range rows {
		floats.Scale(1/unit, row)
	}
	l.distances, l.positions = rows, scaling.Landmarks(rows)
	l.relax(job)
	return nil
}

// relax lowers the stress of the distances to the landmarks, the short ones most, which opens the folds that classical
// scaling leaves in a curved domain. It keeps a planar layout planar, and moves the mean to the origin.
func (l *layout) relax(job *work.Job) {
	n := len(l.positions)
	for step := 0; step < 40 && job.Err() == nil; step++ {
		for v, p := range l.positions {
			var sum domain.Point
			total := 0.0
			for i, row := range l.distances {
				landmark := l.positions[i*n/len(l.distances)]
				if away := minus(p, landmark); row[v] > 0 && away != (domain.Point{}) {
					weight := 1 / (row[v] * row[v])
					sum, total = plus(sum, weight, plus(landmark, row[v]/norm(away), away)), total+weight
				}
			}
			if total > 0 {
				l.positions[v] = plus(domain.Point{}, 1/total, sum)
			}
		}
	}
	var mean domain.Point
	for _, p := range l.positions {
		mean = plus(mean, 1/float64(n), p)
	}
	for v, p := range l.positions {
		l.positions[v] = minus(p, mean)
	}
}

// seamsOnRim reports whether few edges leave the domain from the middle of its first two coordinates, as those of a solid do.
func (l *layout) seamsOnRim() bool {
	const sectors = 16
	var width, height float64
	for _, p := range l.positions {
		width, height = math.Hypot(width, p[0]), math.Hypot(height, p[1])
	}
	polar := func(p domain.Point) (radius float64, sector int) {
		radius, angle := cmplx.Polar(complex(p[0]/width, p[1]/max(height, width/5)))
		return radius, int((angle/(2*math.Pi)+1)*sectors+0.5) % sectors
	}
	var reach [sectors]float64
	for _, p := range l.positions {
		radius, sector := polar(p)
		reach[sector] = max(reach[sector], radius)
	}
	inner := 0
	for _, c := range l.crossing {
		for _, v := range c.ends {
			if radius, sector := polar(l.positions[v]); radius < reach[sector]/2 {
				inner++
			}
		}
	}
	return 25*inner <= 2*len(l.crossing)
}

// orient decides which end of each crossing is on which side, for a seam whose class is its own inverse and so does not
// say. The sides are taken to lie apart along the principal axis of the crossing edges.
func (l *layout) orient(s *seam) {
	if l.sum(s.class, 1, s.class) != (class{}) {
		return
	}
	across := func(c *crossing) domain.Point { return minus(l.positions[c.ends[0]], l.positions[c.ends[1]]) }
	axis := across(s.crossings[0])
	for range 30 {
		var next domain.Point
		for _, c := range s.crossings {
			next = plus(next, dot(across(c), axis), across(c))
		}
		axis = plus(domain.Point{}, 1/norm(next), next)
	}
	for _, c := range s.crossings {
		if dot(across(c), axis) < 0 {
			slices.Reverse(c.ends[:])
		}
	}
	if len(l.seams) > 1 {
		l.followSides(s)
	}
}

// followSides corrects orient where other seams cut this one into pieces, so that no one axis parts its sides.
// Ends that are joined inside the domain are on one side.
func (l *layout) followSides(s *seam) {
	arcs, at := loops.Arcs(len(l.arcs), l.inside()), map[int32][]*crossing{}
	for _, c := range s.crossings {
		at[c.ends[0]], at[c.ends[1]] = append(at[c.ends[0]], c), append(at[c.ends[1]], c)
	}
	seen := map[*crossing]bool{}
	for _, start := range s.crossings {
		if seen[start] {
			continue
		}
		seen[start] = true
		for queue := []*crossing{start}; len(queue) > 0; queue = queue[1:] {
			for side, v := range queue[0].ends {
				for _, a := range arcs[v] {
					for _, c := range at[a.Head] {
						if !seen[c] && c.ends[side] != a.Head {
							slices.Reverse(c.ends[:])
						}
						if !seen[c] {
							seen[c], queue = true, append(queue, c)
						}
					}
				}
			}
		}
	}
}

// fit lets each edge of a seam leave a little outside its end, and scales all into the unit ball.
func (l *layout) fit() {
	const outside = 1.04
	radius := 0.0
	for _, p := range l.positions {
		radius = max(radius, outside*norm(p))
	}
	for v, p := range l.positions {
		l.positions[v] = plus(domain.Point{}, 1/radius, p)
	}
	for _, c := range l.crossing {
		for side, v := range c.ends {
			c.at[side] = plus(domain.Point{}, outside, l.positions[v])
		}
	}
}

// domain returns the layout on the vertices of the complex, without its Lines.
func (l *layout) domain() *domain.Domain {
	d := &domain.Domain{Planar: l.planar, Trace: l.trace, Positions: nowhere(len(l.number))}
	for v, number := range l.number {
		if number >= 0 {
			d.Positions[v] = l.positions[number]
		}
	}
	for _, s := range l.seams {
		var seam domain.Seam
		if s.sides != nil {
			seam.Sides, seam.Further = [2][]domain.Point(s.sides), s.sides[2:]
		}
		for _, c := range s.crossings {
			seam.Crossings = append(seam.Crossings, domain.Crossing{At: c.at, Vertices: [2]int{l.nearest[c.ends[0]], l.nearest[c.ends[1]]}})
		}
		d.Seams = append(d.Seams, seam)
	}
	return d
}

func (l *layout) trace(u, v int) [][2]domain.Point {
	if min(u, v) < 0 || max(u, v) >= len(l.number) || min(l.number[u], l.number[v]) < 0 {
		return nil
	}
	return l.pieces(l.number[u], l.number[v])
}

func (l *layout) pieces(u, v int32) [][2]domain.Point {
	if middle, halved := l.middles[[2]int32{min(u, v), max(u, v)}]; halved {
		return append(l.pieces(u, middle), l.pieces(middle, v)...)
	}
	e, sign := loops.Between(l.arcs, u, v)
	if sign == 0 {
		return nil
	}
	if l.classes[e] == (class{}) {
		return [][2]domain.Point{{l.positions[u], l.positions[v]}}
	}
	return [][2]domain.Point{{l.positions[u], l.exit(e, u)}, {l.exit(e, v), l.positions[v]}}
}

// exit returns where an edge whose class is not zero leaves the domain from its end v.
// One that passes a corner, and so is in no seam, leaves at the nearest crossing.
func (l *layout) exit(edge, v int32) (at domain.Point) {
	if c := l.crossing[edge]; c != nil {
		return c.at[slices.Index(c.ends[:], v)]
	}
	least := math.Inf(1)
	for _, s := range l.seams {
		for _, c := range s.crossings {
			for _, p := range c.at {
				if d := norm(minus(p, l.positions[v])); d < least {
					least, at = d, p
				}
			}
		}
	}
	return at
}
