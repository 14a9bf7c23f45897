package cutopen

import (
	"cmp"
	"math"
	"math/cmplx"
	"slices"

	"gonum.org/v1/gonum/cmplxs"
	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/stat"

	"torsionscope/compute/domain"
	"torsionscope/compute/internal/loops"
	"torsionscope/compute/internal/work"
)

func point(z complex128) domain.Point { return domain.Point{real(z), imag(z)} }

func flat(p domain.Point) complex128 { return complex(p[0], p[1]) }

// asSquare makes a square of a domain whose two seams glue it as one.
func (l *layout) asSquare(job *work.Job) bool {
	if len(l.seams) != 2 {
		return false
	}
	sides, straight := l.sides(l.square(job))
	if l.planar = straight && consistent(sides, l.orders); l.planar {
		l.pin(job, sides)
	}
	return l.planar
}

// asDisc flattens a domain whose seams lie on the rim of its shadow, and makes it a polygon if it has no other rim.
func (l *layout) asDisc(job *work.Job) bool {
	if l.planar = l.seamsOnRim(l.shadow()); !l.planar {
		return false
	}
	for v := range l.positions {
		l.positions[v][2] = 0
	}
	l.relax(job)
	sides, straight := l.sides(l.shadow())
	polygon := straight && encloses(sides) && consistent(sides, l.orders)
	if polygon {
		l.pin(job, sides)
	}
	return polygon
}

// shadow returns the first two coordinates, stretched to be about as wide as high.
func (l *layout) shadow() []complex128 {
	var width, height float64
	for _, p := range l.positions {
		width, height = math.Hypot(width, p[0]), math.Hypot(height, p[1])
	}
	shadow := make([]complex128, len(l.positions))
	for v, p := range l.positions {
		shadow[v] = complex(p[0]/width, p[1]/max(height, width/5))
	}
	return shadow
}

// square returns a shadow of a domain with two seams that no curvature folds: each coordinate is harmonic, from −1 on
// one side of a seam to 1 on the other.
func (l *layout) square(job *work.Job) []complex128 {
	shadow := make([]complex128, len(l.arcs))
	for i, axis := range []complex128{1, 1i} {
		laplacian, pull := loops.NewLaplacian(len(l.arcs), l.inside()), make([]complex128, len(l.arcs))
		for _, c := range l.seams[i].crossings {
			weight := 2 * laplacian.Weight(c.ends[0], c.ends[1])
			for side, v := range c.ends {
				laplacian.Diagonal[v] += weight
				pull[v] += complex(weight*float64(2*side-1), 0) * axis
			}
		}
		cmplxs.Add(shadow, laplacian.Solve(job, pull, 1e-6))
	}
	return shadow
}

// seamsOnRim reports whether few edges leave the domain from the middle of its shadow, as those of a solid do.
func (l *layout) seamsOnRim(shadow []complex128) bool {
	const sectors = 16
	sector := func(z complex128) int { return int((cmplx.Phase(z)/(2*math.Pi)+1)*sectors+0.5) % sectors }
	var reach [sectors]float64
	for _, z := range shadow {
		reach[sector(z)] = max(reach[sector(z)], cmplx.Abs(z))
	}
	inner := 0
	for _, c := range l.crossing {
		for _, v := range c.ends {
			if cmplx.Abs(shadow[v]) < reach[sector(shadow[v])]/2 {
				inner++
			}
		}
	}
	return 25*inner <= 2*len(l.crossing)
}

// side is one of the two of a seam, as it lies around the middle of the shadow.
type side struct {
	*seam
	index int
	// middle is its direction, and span the angle that it takes up.
	middle, span float64
	// forward says that the crossings of the seam run anticlockwise along it.
	forward bool
	// corner holds the ends of the edges that leave the domain between this side and the next.
	corner []end
}

// sides sorts the crossings of each seam along it, and returns the sides anticlockwise, from the first of the first seam.
// It reports whether each runs the same way, or the opposite way, as the one that it is glued to.
func (l *layout) sides(shadow []complex128) (sides []side, straight bool) {
	for _, s := range l.seams {
		var pair [2]side
		var angles [2][]float64
		for i := range pair {
			var sum complex128
			for _, c := range s.crossings {
				sum += cmplx.Rect(1, cmplx.Phase(shadow[c.ends[i]]))
			}
			for _, c := range s.crossings {
				angles[i] = append(angles[i], cmplx.Phase(shadow[c.ends[i]]/sum))
			}
			pair[i] = side{seam: s, index: i, middle: cmplx.Phase(sum), span: slices.Max(angles[i]) - slices.Min(angles[i]), forward: true}
		}
		correlation := stat.Correlation(angles[0], angles[1], nil)
		if !(math.Abs(correlation) > 0.4) || min(pair[0].span, pair[1].span) < 0.2 {
			return nil, false
		}
		pair[1].forward = correlation > 0
		floats.AddScaled(angles[0], math.Copysign(1, correlation), angles[1])
		order, unsorted := make([]int, len(s.crossings)), slices.Clone(s.crossings)
		floats.ArgsortStable(angles[0], order)
		for i, from := range order {
			s.crossings[i] = unsorted[from]
		}
		sides = append(sides, pair[:]...)
	}
	first := sides[0].middle
	turn := func(s side) float64 { return math.Mod(s.middle-first+2*math.Pi, 2*math.Pi) }
	slices.SortStableFunc(sides, func(s, t side) int { return cmp.Compare(turn(s), turn(t)) })
	// The first side of each seam runs forward, so that two spaces differ only where their gluing does.
	for i, s := range sides {
		j := slices.IndexFunc(sides, func(t side) bool { return t.seam == s.seam && t.index != s.index })
		if i < j && !s.forward {
			slices.Reverse(s.crossings)
			sides[i].forward, sides[j].forward = true, !sides[j].forward
		}
	}
	return sides, true
}

// encloses reports whether the sides go about once round the domain, which then has no other rim.
func encloses(sides []side) bool {
	total := 0.0
	for _, s := range sides {
		total += s.span
	}
	return total > 1.6*math.Pi && total < 3.6*math.Pi
}

// consistent reports whether the sides glue to a closed surface with the given H₁: one that is orientable if that is
// free, and otherwise has the torsion ℤ/2. No arrow is drawn that fails this.
func consistent(sides []side, orders []int) bool {
	twisted := slices.ContainsFunc(sides, func(s side) bool {
		return slices.ContainsFunc(sides, func(t side) bool { return t.seam == s.seam && t.index != s.index && t.forward == s.forward })
	})
	torsion := slices.DeleteFunc(slices.Clone(orders), func(order int) bool { return order == 0 })
	return twisted && slices.Equal(torsion, []int{2}) || !twisted && len(torsion) == 0
}

// place draws a side as a curve from t = 0 to 1, anticlockwise, and spreads its crossings evenly along it.
func (s side) place(curve func(t float64) complex128) {
	const steps = 48
	at := func(t float64) domain.Point {
		if !s.forward {
			t = 1 - t
		}
		return point(curve(t))
	}
	for i := range steps + 1 {
		s.sides[s.index] = append(s.sides[s.index], at(float64(i)/steps))
	}
	for i, c := range s.crossings {
		c.at[s.index] = at((float64(i) + 0.5) / float64(len(s.crossings)))
	}
}

// pin puts the sides on a regular polygon, or two on a circle, and each vertex at the mean of its neighbours (Tutte).
func (l *layout) pin(job *work.Job, sides []side) {
	// The first side is the left one, and the picture is mirrored so that it runs upwards.
	onCircle := func(t float64) complex128 { return cmplx.Rect(1, math.Pi-2*math.Pi*(t-0.5)/float64(len(sides))) }
	laplacian := loops.NewLaplacian(len(l.arcs), l.inside())
	pull := make([]complex128, len(l.arcs))
	tie := func(e end) {
		// Only half of the edge is on this side, so it pulls twice as hard.
		v, weight := e.ends[e.index], 2*laplacian.Weight(e.ends[0], e.ends[1])
		laplacian.Diagonal[v] += weight
		pull[v] += complex(weight, 0) * flat(e.at[e.index])
	}
	for i, s := range sides {
		s.place(func(t float64) complex128 {
			if len(sides) == 2 {
				return onCircle(float64(i) + t)
			}
			return complex(1-t, 0)*onCircle(float64(i)) + complex(t, 0)*onCircle(float64(i+1))
		})
		for _, c := range s.crossings {
			tie(end{c, s.index})
		}
		for _, e := range s.corner {
			e.at[e.index] = point(onCircle(float64(i + 1)))
			tie(e)
		}
	}
	for v, z := range laplacian.Solve(job, pull, 1e-6) {
		l.positions[v] = point(z)
	}
	if len(sides) == 4 {
		l.spread()
	} else if len(sides) > 4 {
		l.drawIn(len(sides))
	}
}

// drawIn moves the vertices of a polygon, whose handles crowd at its rim, inwards along their rays. The rim stays.
func (l *layout) drawIn(sides int) {
	step := 2 * math.Pi / float64(sides)
	parts := make([]float64, len(l.positions)) // of the way to the rim
	for v, p := range l.positions {
		radius, angle := cmplx.Polar(-flat(p))
		parts[v] = min(radius*math.Cos(math.Remainder(angle, step))/math.Cos(step/2), 1)
	}
	median := min(slices.Sorted(slices.Values(parts))[len(parts)/2], 0.98)
	power := max(-0.5/math.Log(median)-1.5, 0)
	for v, p := range l.positions {
		l.positions[v] = plus(domain.Point{}, 0.3+0.7*math.Pow(parts[v], power), p)
	}
}

// spread draws the vertices of a square in from its sides, to which long edges pull them, until half are in the
// middle half of each axis. It keeps their order along both.
func (l *layout) spread() {
	const half = math.Sqrt2 / 2
	for axis := range 2 {
		var offsets []float64
		for _, p := range l.positions {
			offsets = append(offsets, math.Abs(p[axis])/half)
		}
		slices.Sort(offsets)
		median := min(offsets[len(offsets)/2], 0.95)
		if median <= 0.5 {
			continue
		}
		bend := min((median-0.5)/(median-math.Pow(median, 5)), 0.5)
		for v, p := range l.positions {
			l.positions[v][axis] = p[axis] * (1 - bend + bend*math.Pow(p[axis]/half, 4))
		}
	}
}
