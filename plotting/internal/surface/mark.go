package surface

import (
	"image"
	"image/color"
	"math"
	"slices"

	"golang.org/x/image/vector"
	"gonum.org/v1/plot/vg"
)

// Shape is the outline of a mark.
type Shape int

// The shapes have about one area at one radius.
const (
	Circle Shape = iota
	Triangle
	Square
	Diamond
	Wedge
	Star
	Cross
	Ring
	Plus
)

// outline returns the corners of the shape about a centre.
func (shape Shape) outline(centre vg.Point, radius vg.Length) []vg.Point {
	corners, turn, radii := 24, 0.0, []vg.Length{1}
	switch shape {
	case Ring: // round the outside, and back round the inside
		outer, inner := Circle.outline(centre, 1.3*radius), Circle.outline(centre, 0.9*radius)
		outer, inner = append(outer, outer[0]), append(inner, inner[0])
		slices.Reverse(inner)
		return append(outer, inner...)
	case Plus:
		var points []vg.Point
		for _, arm := range []vg.Point{{Y: radius}, {X: radius}, {Y: -radius}, {X: -radius}} {
			tip, side := centre.Add(arm.Scale(1.1)), vg.Point{X: arm.Y, Y: -arm.X}.Scale(0.22)
			points = append(points, tip.Sub(side), tip.Add(side), centre.Add(side).Add(arm.Scale(0.22)))
		}
		return points
	case Triangle:
		corners, radii = 3, []vg.Length{1.45}
	case Square:
		corners, turn, radii = 4, 0.5, []vg.Length{1.25}
	case Diamond:
		corners, radii = 4, []vg.Length{1.3}
	case Wedge:
		corners, turn, radii = 3, 0.5, []vg.Length{1.45}
	case Star:
		corners, radii = 10, []vg.Length{1.5, 0.7}
	case Cross:
		corners, turn, radii = 8, 1, []vg.Length{1.45, 0.55}
	}
	points := make([]vg.Point, corners)
	for i := range points {
		sin, cos := math.Sincos(2 * math.Pi * (float64(i) + turn) / float64(corners))
		points[i] = centre.Add(vg.Point{X: vg.Length(sin), Y: vg.Length(cos)}.Scale(radius * radii[i%len(radii)]))
	}
	return points
}

// unitOutlines holds the outline of each shape about the origin, at a radius of 1.
var unitOutlines = func() (all [Plus + 1][]vg.Point) {
	for shape := range all {
		all[shape] = Shape(shape).outline(vg.Point{}, 1)
	}
	return all
}()

// Border returns some points, evenly spread along the outline of the shape.
func (shape Shape) Border(centre vg.Point, radius vg.Length) (points []vg.Point) {
	corners := unitOutlines[shape]
	steps := max(24/len(corners), 1)
	for i, from := range corners {
		side := corners[(i+1)%len(corners)].Sub(from)
		for step := range steps {
			points = append(points, centre.Add(from.Add(side.Scale(vg.Length(step)/vg.Length(steps))).Scale(radius)))
		}
	}
	return points
}

// Holds reports whether a point lies in the shape about the origin: a ray from it then crosses an odd number of sides.
func (shape Shape) Holds(radius vg.Length, p vg.Point) (inside bool) {
	corners := unitOutlines[shape]
	p, a := p.Scale(1/radius), corners[len(corners)-1]
	for _, b := range corners {
		if (a.Y > p.Y) != (b.Y > p.Y) && p.X < a.X+(p.Y-a.Y)*(b.X-a.X)/(b.Y-a.Y) {
			inside = !inside
		}
		a = b
	}
	return inside
}

type spriteKey struct {
	shape  Shape
	radius vg.Length
}

// Stamp draws marks of one shape and size.
type Stamp struct {
	surface *Surface
	spriteKey
	sprite *image.Alpha
}

// Stamp prepares a mark.
func (s *Surface) Stamp(shape Shape, radius vg.Length) Stamp {
	key := spriteKey{shape, radius}
	if s.pixels != nil && s.sprites[key] == nil {
		r := radius * vg.Length(s.density)
		reach := r
		if shape != Circle {
			reach *= 1.5
		}
		side := 2*int(reach+0.5) + 1
		pen := vector.NewRasterizer(side, side)
		corners := shape.outline(vg.Point{X: vg.Length(side) / 2, Y: -vg.Length(side) / 2}, r)
		pen.MoveTo(float32(corners[0].X), -float32(corners[0].Y))
		for _, p := range corners[1:] {
			pen.LineTo(float32(p.X), -float32(p.Y))
		}
		pen.ClosePath()
		s.sprites[key] = image.NewAlpha(pen.Bounds())
		pen.Draw(s.sprites[key], pen.Bounds(), image.Opaque, image.Point{})
	}
	return Stamp{s, key, s.sprites[key]}
}

// At draws the mark at a point.
func (m Stamp) At(p vg.Point, c color.RGBA) {
	s := m.surface
	switch {
	case m.sprite != nil:
		x, y := s.pixel(p)
		side, colour := m.sprite.Stride, inkOf(c)
		left, top := int(x)-side/2, int(y)-side/2
		from, to := max(-left, 0), min(side, s.pixels.Rect.Max.X-left)
		for row := max(-top, 0); from < to && row < min(side, s.pixels.Rect.Max.Y-top); row++ {
			pixels := s.pixels.Pix[(top+row)*s.pixels.Stride+4*(left+from):]
			for i, alpha := range m.sprite.Pix[row*side+from : row*side+to] {
				if alpha != 0 {
					colour.blend(pixels[4*i:], uint32(alpha))
				}
			}
		}
	case m.shape == Circle:
		var path vg.Path
		path.Move(p.Add(vg.Point{X: m.radius}))
		// Four cubic arcs, which every backend draws alike.
		u, v := vg.Point{X: m.radius}, vg.Point{Y: m.radius}
		for range 4 {
			path.CubeTo(p.Add(u).Add(v.Scale(0.5523)), p.Add(v).Add(u.Scale(0.5523)), p.Add(v))
			u, v = v, u.Scale(-1)
		}
		path.Close()
		s.SetColor(c)
		s.Fill(path)
	default:
		s.Polygons(c, m.shape.outline(p, m.radius))
	}
}
