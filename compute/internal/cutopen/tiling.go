package cutopen

import (
	"math"
	"math/cmplx"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"torsionscope/compute/domain"
	"torsionscope/compute/internal/words"
)

// A tiling is the universal cover of a closed surface, as copies of one regular polygon. For a square that is the plane z = 1,
// and for more sides the hyperbolic plane z² = 1 + x² + y². In both, the fundamental group acts by linear maps, and a
// geodesic lies in a plane through the origin.
type tiling struct {
	sides []side // clockwise from the left
	// across takes the polygon to its neighbour across the side of a letter.
	across map[int32]*r3.Mat
	// inradius is the distance from the middle to a side, along which x/z is slope.
	inradius, slope float64
}

// side is one of a polygon. It is glued to that of the inverse letter.
type side struct {
	// letter is the generator, or its inverse, whose loop leaves the polygon here.
	letter int32
	// label is its seam, counted from 1, and is negative if its arrow runs anticlockwise.
	label int
}

// sidesOf returns the polygon whose copies around a corner follow one another by the letters of a surface's relator.
// Of the ways to read its rim, it takes the first by compareRims.
//
// Sides have two ends. Letter k of the relator leaves a copy by the end 2k, and enters the next by the end 2k+1, which is glued
// to that. There the end 2k+2 makes a corner with it.
func sidesOf(relator words.Word) (best []side) {
	ends := 2 * len(relator)
	letter := func(end int) int32 { return relator[end/2] * int32(1-end%2*2) }
	for start := range ends {
		var sides []side
		first := map[int32]int{} // the end at which each side begins, clockwise
		for end, seams := start, 0; len(sides) < len(relator); {
			s := side{letter: letter(end)}
			if twin := slices.IndexFunc(sides, func(t side) bool { return t.letter == -s.letter }); twin < 0 {
				seams++
				s.label = seams
			} else if s.label = sides[twin].label; first[-s.letter]/2 != end/2 {
				s.label = -s.label
			}
			sides, first[s.letter] = append(sides, s), end
			last := 0
			for last == end || letter(last) != s.letter {
				last++
			}
			end = (last + last%2*2 - 1 + ends) % ends
		}
		if best == nil || compareRims(sides, best) < 0 {
			best = sides
		}
	}
	return best
}

// compareRims orders them by their letters, as a, a⁻¹, b, …. The textbook's aabbcc and aba⁻¹b⁻¹cdc⁻¹d⁻¹ come first.
func compareRims(p, q []side) int {
	rank := func(s side) int { return max(2*s.label, 1-2*s.label) }
	return slices.CompareFunc(p, q, func(s, t side) int { return rank(s) - rank(t) })
}

func newTiling(sides []side) *tiling {
	t := &tiling{sides: sides, across: map[int32]*r3.Mat{}, inradius: math.Sqrt2 / 2, slope: math.Sqrt2 / 2}
	shift := r3.NewMat([]float64{1, 0, 2 * t.inradius, 0, 1, 0, 0, 0, 1})
	if !t.flat() {
		t.inradius = math.Acosh(1 / math.Tan(t.halfAngle())) // so that the corners' angles add up to one turn
		t.slope = math.Tanh(t.inradius)
		cosh, sinh := math.Cosh(2*t.inradius), math.Sinh(2*t.inradius)
		shift = r3.NewMat([]float64{cosh, 0, sinh, 0, 1, 0, sinh, 0, cosh})
	}
	turn := func(z complex128) *r3.Mat {
		return r3.NewMat([]float64{real(z), -imag(z), 0, imag(z), real(z), 0, 0, 0, 1})
	}
	for i, s := range sides {
		twin := t.twin(i)
		m := turn(-cmplx.Conj(t.normal(twin)))
		if sides[twin].label == s.label {
			m = product(r3.NewMat([]float64{1, 0, 0, 0, -1, 0, 0, 0, 1}), m)
		}
		t.across[s.letter] = product(turn(t.normal(i)), product(shift, m))
	}
	return t
}

func product(a, b *r3.Mat) *r3.Mat {
	m := r3.NewMat(nil)
	m.Mul(a, b)
	return m
}

func (t *tiling) flat() bool { return len(t.sides) == 4 }

// halfAngle is half of that which a side takes up, seen from the middle.
func (t *tiling) halfAngle() float64 { return math.Pi / float64(len(t.sides)) }

// normal returns the direction of the middle of a side.
func (t *tiling) normal(side int) complex128 { return onCircle(float64(side)+0.5, len(t.sides)) }

// twin returns the side that one is glued to.
func (t *tiling) twin(i int) int {
	return slices.IndexFunc(t.sides, func(s side) bool { return s.letter == -t.sides[i].letter })
}

// moved returns the image of p under an element of the group.
func (t *tiling) moved(w words.Word, p r3.Vec) r3.Vec {
	for i := len(w) - 1; i >= 0; i-- {
		p = t.across[w[i]].MulVec(p)
	}
	return p
}

// mean returns the point in the direction of a sum of points, whose weights add up to total.
func (t *tiling) mean(sum r3.Vec, total float64) r3.Vec {
	if t.flat() {
		return r3.Scale(1/sum.Z, sum)
	}
	size := math.Sqrt(max(sum.Z*sum.Z-sum.X*sum.X-sum.Y*sum.Y, total*total)) // it is less only by rounding
	return t.over(sum.X/size, sum.Y/size)
}

// over returns the point with two given coordinates.
func (t *tiling) over(x, y float64) r3.Vec {
	if t.flat() {
		return r3.Vec{X: x, Y: y, Z: 1}
	}
	return r3.Vec{X: x, Y: y, Z: math.Sqrt(1 + x*x + y*y)}
}

// distance is that along the geodesic.
func (t *tiling) distance(p, q r3.Vec) float64 {
	if t.flat() {
		return r3.Norm(r3.Sub(p, q))
	}
	return math.Acosh(max(p.Z*q.Z-p.X*q.X-p.Y*q.Y, 1))
}

// beyond is linear in p, and positive just if that is beyond the line of a side.
func (t *tiling) beyond(side int, p r3.Vec) float64 {
	normal := t.normal(side)
	return real(normal)*p.X + imag(normal)*p.Y - t.slope*p.Z
}

// facing returns the side that lies in the direction of p from the middle.
func (t *tiling) facing(p r3.Vec) int {
	return int(math.Round((math.Pi-math.Atan2(p.Y, p.X))/(2*t.halfAngle()))) % len(t.sides)
}

// mostCopies bounds the copies of the polygon that a path is followed through.
const mostCopies = 200

// home returns the element of the group that takes p into the polygon.
func (t *tiling) home(p r3.Vec) (w words.Word) {
	for i, steps := t.facing(p), 0; t.beyond(i, p) > 0 && steps < mostCopies; i, steps = t.facing(p), steps+1 {
		back := words.Word{-t.sides[i].letter}
		w, p = words.Product(back, w), t.moved(back, p)
	}
	return w
}

// A stretch is the part of a geodesic in one copy of the polygon, taken home. It leaves by the side exit, or that is -1.
type stretch struct {
	from, to r3.Vec
	exit     int
}

// stretches cuts up the geodesic from p, which is in the polygon, to q.
func (t *tiling) stretches(p, q r3.Vec) (all []stretch) {
	for len(all) < mostCopies && t.beyond(t.facing(q), q) > 0 {
		exit, least := 0, math.Inf(1)
		for i := range t.sides {
			if here, there := min(t.beyond(i, p), 0), t.beyond(i, q); there > 0 && here/(here-there) < least {
				exit, least = i, here/(here-there)
			}
		}
		at, back := t.between(p, q, least), words.Word{-t.sides[exit].letter}
		all, p, q = append(all, stretch{p, at, exit}), t.moved(back, at), t.moved(back, q)
	}
	return append(all, stretch{p, q, -1})
}

// between returns a point of the geodesic, from p at 0 to q at 1.
func (t *tiling) between(p, q r3.Vec, part float64) r3.Vec {
	return t.mean(r3.Add(r3.Scale(1-part, p), r3.Scale(part, q)), 1)
}

// drawn maps the polygon onto the straight one in the unit circle. Rays from the middle stay rays, and areas keep their ratios.
func (t *tiling) drawn(p r3.Vec) domain.Point {
	if t.flat() {
		return domain.Point{p.X, p.Y}
	}
	normal, half := t.normal(t.facing(p)), t.halfAngle()
	angle := math.Remainder(math.Atan2(p.Y, p.X)-cmplx.Phase(normal), 2*math.Pi)
	// A right triangle with this angle at the middle, and its opposite leg on the side, has the area of its angle defect.
	area := func(angle float64) float64 { return math.Asin(math.Cosh(t.inradius)*math.Sin(angle)) - angle }
	rim := math.Cosh(math.Atanh(t.slope / math.Cos(angle)))
	out := math.Sqrt(min(max(p.Z-1, 0)/(rim-1), 1))
	return point(normal * complex(out*math.Cos(half), out*math.Sin(half)*area(angle)/area(half)))
}
