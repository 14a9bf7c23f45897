package plotting

import (
	"cmp"
	"image/color"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"torsionscope/compute/domain"
)

// facet is a triangle of the surface of a solid, anticlockwise from outside, on one side of a seam.
type facet struct {
	corners    [3]domain.Point
	seam, side int
	// border says, of the edge from each corner to the next, whether another face lies beyond it.
	border [3]bool
}

func vector(p domain.Point) r3.Vec { return r3.Vec{X: p[0], Y: p[1], Z: p[2]} }

func apart(p, q domain.Point) float64 { return r3.Norm(r3.Sub(vector(p), vector(q))) }

// seamEnd is a place where an edge leaves a solid, as seen from its middle.
type seamEnd struct {
	towards r3.Vec
	radius  float64
	face    int // twice the seam, plus the side
}

// shellOf smooths the ends of the seams into a surface about the middle of a solid. It returns nil unless they surround it.
func shellOf(d *domain.Domain) (shell []facet) {
	const mostEnds = 1500
	var ends []seamEnd
	total := 0
	for _, seam := range d.Seams {
		total += 2 * len(seam.Crossings)
	}
	for i, seam := range d.Seams {
		for j := 0; j < len(seam.Crossings); j += total/mostEnds + 1 {
			for side, at := range seam.Crossings[j].At {
				if radius := r3.Norm(vector(at)); radius > 0 {
					ends = append(ends, seamEnd{r3.Unit(vector(at)), radius, 2*i + side})
				}
			}
		}
	}
	triangles, bare := sphere(), 0
	for _, t := range triangles {
		_, face, gap := lookAlong(ends, r3.Unit(r3.Add(t[0], r3.Add(t[1], t[2]))), 2*len(d.Seams))
		f := facet{seam: face / 2, side: face % 2}
		if gap > 0.33 {
			bare++
		}
		for i, towards := range t {
			radius, _, _ := lookAlong(ends, towards, 2*len(d.Seams))
			f.corners[i] = domain.Point{radius * towards.X, radius * towards.Y, radius * towards.Z}
		}
		shell = append(shell, f)
	}
	if 6*bare > len(triangles) {
		return nil
	}
	markBorders(shell)
	for range 4 {
		smoothBorders(shell)
	}
	return shell
}

func markBorders(shell []facet) {
	faces := map[[2]domain.Point][2]int{}
	for _, f := range shell {
		for i, from := range f.corners {
			faces[[2]domain.Point{from, f.corners[(i+1)%3]}] = [2]int{f.seam, f.side}
		}
	}
	for j, f := range shell {
		for i, from := range f.corners {
			shell[j].border[i] = faces[[2]domain.Point{f.corners[(i+1)%3], from}] != [2]int{f.seam, f.side}
		}
	}
}

// smoothBorders moves each corner that lies along a border towards its two neighbours there.
func smoothBorders(shell []facet) {
	neighbours := map[domain.Point][]r3.Vec{}
	for _, f := range shell {
		for i, from := range f.corners {
			if f.border[i] {
				neighbours[from] = append(neighbours[from], vector(f.corners[(i+1)%3]))
			}
		}
	}
	for j, f := range shell {
		for i, at := range f.corners {
			if pair := neighbours[at]; len(pair) == 2 {
				to := r3.Scale(r3.Norm(vector(at)), r3.Unit(r3.Add(r3.Scale(2, vector(at)), r3.Add(pair[0], pair[1]))))
				shell[j].corners[i] = domain.Point{to.X, to.Y, to.Z}
			}
		}
	}
}

// lookAlong returns the mean radius and the commonest face of the ends near a direction, and the angle to the nearest.
func lookAlong(ends []seamEnd, towards r3.Vec, faces int) (radius float64, face int, gap float64) {
	votes, total, nearest := make([]float64, faces), math.SmallestNonzeroFloat64, -1.0
	for _, e := range ends {
		cos := r3.Dot(e.towards, towards)
		nearest = max(nearest, cos)
		if cos > 0 {
			weight := math.Exp(22 * (cos - 1))
			votes[e.face] += weight
			weight *= e.radius * e.radius // the outer ends are nearer to the true face
			radius, total = radius+weight*e.radius, total+weight
		}
	}
	return 1.06 * radius / total, slices.Index(votes, slices.Max(votes)), math.Acos(min(nearest, 1))
}

// sphere returns a subdivided octahedron on the unit sphere.
func sphere() (triangles [][3]r3.Vec) {
	for octant := range 8 {
		x, y, z := float64(1-octant&1*2), float64(1-octant&2), float64(1-octant&4/2)
		t := [3]r3.Vec{{X: x}, {Y: y}, {Z: z}}
		if x*y*z < 0 {
			slices.Reverse(t[:])
		}
		triangles = append(triangles, t)
	}
	for range 3 {
		var finer [][3]r3.Vec
		for _, t := range triangles {
			a, b, c := r3.Unit(r3.Add(t[1], t[2])), r3.Unit(r3.Add(t[2], t[0])), r3.Unit(r3.Add(t[0], t[1]))
			finer = append(finer, [3]r3.Vec{t[0], c, b}, [3]r3.Vec{t[1], a, c}, [3]r3.Vec{t[2], b, a}, [3]r3.Vec{a, b, c})
		}
		triangles = finer
	}
	return triangles
}

// faceColour is that of the seam on its first side, and a much deeper shade of it on the second.
func (p *page) faceColour(seam, side int) color.RGBA {
	c := p.seamColour(seam)
	if side == 0 {
		return c
	}
	mix := func(a, b uint8) uint8 { return uint8((2*int(a) + 3*int(b)) / 5) }
	return color.RGBA{mix(c.R, p.ink.R), mix(c.G, p.ink.G), mix(c.B, p.ink.B), 255}
}

// drawShell draws the facets that face the eye, with a line where two faces meet. What is inside is drawn over it.
func (p *page) drawShell(area vg.Rectangle, shell []facet, project func(domain.Point) projected) {
	var seen, hidden [][2]vg.Point
	for _, f := range shell {
		a, b, c := project(f.corners[0]), project(f.corners[1]), project(f.corners[2])
		colour, strength := p.faceColour(f.seam, f.side), 0.42+0.2*float64(f.side)-0.24*facing(a, b, c)
		facesEye := leftOf(b.Sub(a.Point)).Dot(c.Sub(a.Point)) > 0
		if facesEye {
			p.Triangle([3]vg.Point{a.Point, b.Point, c.Point}, p.tint(colour, strength))
		}
		for i, edge := range [][2]vg.Point{{a.Point, b.Point}, {b.Point, c.Point}, {c.Point, a.Point}} {
			switch {
			case f.border[i] && facesEye:
				seen = append(seen, edge)
			case f.border[i]:
				hidden = append(hidden, edge)
			case facesEye:
				p.Hairline(edge[0], edge[1], p.tint(colour, strength+0.12), 1)
			}
		}
	}
	for _, edge := range hidden {
		p.line(area, draw.LineStyle{Color: p.tint(p.ink, 0.45), Width: 0.9}, edge[:]...)
	}
	for _, edge := range seen {
		p.line(area, draw.LineStyle{Color: p.ink, Width: 1.8}, edge[:]...)
	}
}

// spreadPairs returns up to n crossings of a seam that are far from each other. One alone is from the middle of the seam.
func spreadPairs(seam domain.Seam, n int) (pairs [][2]domain.Point) {
	var middle domain.Point
	for _, c := range seam.Crossings {
		for j := range middle {
			middle[j] += c.At[0][j] / float64(len(seam.Crossings))
		}
	}
	// Those at the edge of a face are left out, as it is hard to see which face they are on.
	inner := slices.SortedFunc(slices.Values(seam.Crossings), func(c, d domain.Crossing) int {
		return cmp.Compare(apart(c.At[0], middle), apart(d.At[0], middle))
	})
	inner = inner[:(2*len(inner)+2)/3]
	if n == 1 {
		inner = inner[:min(len(inner), 1)]
	}
	room := func(c domain.Crossing) float64 {
		least := 1 + apart(c.At[0], middle)
		for _, pair := range pairs {
			least = min(least, apart(pair[0], c.At[0]), apart(pair[1], c.At[1]))
		}
		return least
	}
	for len(pairs) < n && len(inner) > 0 {
		next := slices.MaxFunc(inner, func(c, d domain.Crossing) int { return cmp.Compare(room(c), room(d)) })
		if room(next) < 0.12 {
			break
		}
		pairs = append(pairs, next.At)
	}
	return pairs
}
