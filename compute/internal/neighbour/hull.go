package neighbour

import (
	"math"

	"torsionscope/compute/internal/heap"
	"torsionscope/compute/internal/work"
)

// LargestHole bounds from above, to within a tenth, how far a place in the convex hull of plain points can be from them
// all. It returns +Inf as soon as that is seen to be more than enough, or if the search grows long.
//
// It halves the bounding box again and again, and drops the parts that are outside the hull or near enough to a point.
func (t *Tree) LargestHole(job *work.Job, enough float64) float64 {
	const tolerance = 1.1
	type part struct {
		least, most point
		bound       float64
	}
	parts := heap.Heap[part]{Less: func(a, b part) bool { return a.bound > b.bound }}
	least, most := t.plainBox(t.Root())
	hole := 0.0 // about as large as one that has been seen
	add := func(least, most point) {
		var centre point
		for j := range centre {
			centre[j] = (least[j] + most[j]) / 2
		}
		nearest, square := int32(0), math.Inf(1)
		t.nearestTo(&centre, t.Root(), &nearest, &square)
		radius, distance := math.Sqrt(least.squareTo(&most))/2, math.Sqrt(square)
		bound := (distance + radius) / slack
		if bound > tolerance*hole {
			outside := t.outside(centre, t.plain[nearest], radius)
			if outside*slack > radius {
				return
			}
			if radius < distance/32 || outside < 0 {
				hole = max(hole, distance)
			}
		}
		parts.Push(part{least, most, bound})
	}
	add(*least, *most)
	for steps := 0; parts.Len() > 0 && steps < 64*t.Len() && hole <= enough && job.Err() == nil; steps++ {
		p, axis := parts.Pop(), 0
		if p.bound <= tolerance*hole {
			return p.bound
		}
		for j := range p.least {
			if p.most[j]-p.least[j] > p.most[axis]-p.least[axis] {
				axis = j
			}
		}
		lower, upper := p.most, p.least
		lower[axis] = (p.least[axis] + p.most[axis]) / 2
		upper[axis] = lower[axis]
		add(p.least, lower)
		add(upper, p.most)
	}
	return math.Inf(1)
}

func (p point) minus(q point) point { return point{p[0] - q[0], p[1] - q[1], p[2] - q[2], p[3] - q[3]} }
func (p point) dot(q point) float64 { return p[0]*q[0] + p[1]*q[1] + p[2]*q[2] + p[3]*q[3] }

// nearestTo lowers a squared distance from p to that of the nearest vertex of a node.
func (t *Tree) nearestTo(p *point, a Node, nearest *int32, square *float64) {
	if a.Len() <= coarse {
		for v := a.From; v < a.To; v++ {
			if s := p.squareTo(&t.plain[v]); s < *square {
				*nearest, *square = v, s
			}
		}
		return
	}
	gap := func(b Node) (sum float64) {
		least, most := t.plainBox(b)
		for j, x := range p {
			d := apart(least[j]-x, x-most[j]) / 2
			sum += d * d
		}
		return sum * slack
	}
	first, second := a.Halves()
	toFirst, toSecond := gap(first), gap(second)
	if toSecond < toFirst {
		first, second, toFirst, toSecond = second, first, toSecond, toFirst
	}
	if toFirst < *square {
		t.nearestTo(p, first, nearest, square)
	}
	if toSecond < *square {
		t.nearestTo(p, second, nearest, square)
	}
}

// outside bounds from below the distance from p to the hull, until that is beyond a radius. It is negative if p is nearly in
// the hull. From a place q in the hull, it moves towards the point that reaches farthest in the direction of p (Gilbert).
func (t *Tree) outside(p, q point, radius float64) (atLeast float64) {
	near := p.squareTo(&q) / (32 * 32)
	for range 24 {
		direction := p.minus(q)
		square := direction.dot(direction)
		if square <= near {
			return -1
		}
		if square < radius*radius && atLeast > 0 {
			break
		}
		farthest, reach := int32(0), math.Inf(-1)
		t.support(p, direction, t.Root(), &farthest, &reach)
		if atLeast = max(atLeast, -reach/math.Sqrt(square)); atLeast*slack > radius {
			break
		}
		step := t.plain[farthest].minus(q)
		share := min(step.dot(direction)/step.dot(step), 1)
		if !(share > 0) {
			break
		}
		for j := range q {
			q[j] += share * step[j]
		}
	}
	return atLeast
}

// support raises the reach from p along a direction to that of the farthest vertex of a node.
func (t *Tree) support(p, direction point, a Node, farthest *int32, reach *float64) {
	if a.Len() <= coarse {
		for v := a.From; v < a.To; v++ {
			if x := t.plain[v].minus(p).dot(direction); x > *reach {
				*farthest, *reach = v, x
			}
		}
		return
	}
	corner := func(b Node) (sum float64) {
		least, most := t.plainBox(b)
		for j, x := range direction {
			sum += max(x*(least[j]-p[j]), x*(most[j]-p[j]))
		}
		return sum
	}
	first, second := a.Halves()
	ofFirst, ofSecond := corner(first), corner(second)
	if ofSecond > ofFirst {
		first, second, ofFirst, ofSecond = second, first, ofSecond, ofFirst
	}
	if ofFirst > *reach {
		t.support(p, direction, first, farthest, reach)
	}
	if ofSecond > *reach {
		t.support(p, direction, second, farthest, reach)
	}
}
