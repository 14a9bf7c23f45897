package plotting

import (
	"math"

	"gonum.org/v1/plot/vg"
)

// projected is a vertex on the page, with its nearness to the eye from 0 to shades−1.
type projected struct {
	vg.Point
	near  int
	depth vg.Length // towards the eye, in the units of the page
}

const shades = 32

// framing returns the frame in which a viewport keeps its centre and its shorter side, and takes the shape of an area.
func framing(v Viewport, area vg.Rectangle) Frame {
	size := area.Size()
	unit := min(v.XMax-v.XMin, v.YMax-v.YMin) / float64(min(size.X, size.Y)) / 2
	x, y, dx, dy := (v.XMin+v.XMax)/2, (v.YMin+v.YMax)/2, unit*float64(size.X), unit*float64(size.Y)
	return Frame{area: area, view: Viewport{x - dx, x + dx, y - dy, y + dy}}
}

func around(reach float64) Viewport { return Viewport{-reach, reach, -reach, reach} }

// camera returns the map from the unit ball to a frame. It does not rotate what is planar.
func (c Cloud) camera(f Frame, planar bool) func([3]float64) projected {
	unit := f.place(1, 0).X - f.place(0, 0).X
	sinTurn, cosTurn := math.Sincos(c.Turn + 0.5)
	sinTilt, cosTilt := math.Sincos(c.Tilt + 0.95)
	return func(p [3]float64) projected {
		x, y, z := p[0], p[1], 0.6
		if !planar {
			x, y = cosTurn*p[0]-sinTurn*p[1], sinTurn*p[0]+cosTurn*p[1]
			y, z = cosTilt*y+sinTilt*p[2], cosTilt*p[2]-sinTilt*y
		}
		return projected{f.place(x, y), min(max(int((z+1)*shades/2), 0), shades-1), vg.Length(z) * unit}
	}
}

// chart is a complex on the page.
type chart struct {
	area   vg.Rectangle
	points []projected // zero for a vertex that is left out
	// pieces returns those of the edge from u to v, in order. There are several if it crosses a seam.
	pieces func(u, v int) [][2]projected
	// If the chart is a polygon, rim runs once round its middle.
	rim    []projected
	middle vg.Point
}

// whole returns the chart of the data as it is embedded.
func (c Cloud) whole(f Frame, area vg.Rectangle) chart {
	points, project := make([]projected, len(c.Embedding.Positions)), c.camera(f, c.Embedding.Planar)
	for v, p := range c.Embedding.Positions {
		points[v] = project(p)
	}
	return chart{area: area, points: points, pieces: func(u, v int) [][2]projected { return [][2]projected{{points[u], points[v]}} }}
}

func length(p vg.Point) vg.Length { return vg.Length(math.Hypot(float64(p.X), float64(p.Y))) }

// direction returns p at length 1, unless it is zero.
func direction(p vg.Point) vg.Point { return p.Scale(1 / max(length(p), 1e-9)) }

func leftOf(p vg.Point) vg.Point { return vg.Point{X: -p.Y, Y: p.X} }
