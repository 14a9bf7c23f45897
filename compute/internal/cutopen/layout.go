package cutopen

import (
	"errors"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"torsionscope/compute/domain"
	"torsionscope/compute/internal/loops"
	"torsionscope/compute/internal/scaling"
	"torsionscope/compute/internal/work"
)

// layout is a graph while it is given positions.
type layout struct {
	*graph
	positions []domain.Point
	distances [][]float64 // from each landmark, inside the domain
	planar    bool
	seams     []*seam
	crossing  map[int32]*crossing // by edge
}

// seam holds the edges of one class, up to sign.
type seam struct {
	class     class
	crossings []*crossing
	sides     [2][]domain.Point
}

// crossing is an edge of a seam, with its end on each side and the point at which it leaves the domain there.
type crossing struct {
	ends [2]int32
	at   [2]domain.Point
}

// end is one of the two of a crossing.
type end struct {
	*crossing
	index int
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
	l.crossing = map[int32]*crossing{}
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

// shape makes a polygon of the domain in the first way that works. One that fits none is flat if its seams lie on the
// rim of its shadow, and otherwise stays a solid.
func (l *layout) shape(job *work.Job) {
	for _, s := range l.seams {
		l.orient(s)
	}
	if !l.asSquare(job) && !l.asSurface(job) && !l.asStrip(job) && !l.asDisc(job) {
		l.fit()
	}
}

// orient chooses the sides of a seam whose class is its own inverse: they are apart along the direction in which the
// ends of its edges are apart most.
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

// followSides mends the sides of a seam that others have parted, where the layout misleads: ends that are joined
// inside the domain are on one side.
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

func plus(p domain.Point, factor float64, q domain.Point) domain.Point {
	return domain.Point{p[0] + factor*q[0], p[1] + factor*q[1], p[2] + factor*q[2]}
}

func minus(p, q domain.Point) domain.Point { return plus(p, -1, q) }

func dot(p, q domain.Point) float64 { return p[0]*q[0] + p[1]*q[1] + p[2]*q[2] }

func norm(p domain.Point) float64 { return math.Sqrt(dot(p, p)) }
