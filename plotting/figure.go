// Package plotting draws diagrams and their companion views with gonum/plot. One drawing serves the screen and
// the exports, and tells what lies under a point.
package plotting

import (
	"image"
	"math"

	"gonum.org/v1/plot/vg"

	"torsionscope/plotting/internal/surface"
)

// Figure is something to draw. The types of this package that implement it are immutable values,
// so they can be drawn on any goroutine.
type Figure interface {
	draw(p *page, area vg.Rectangle) Frame
}

// page is a surface with its colours.
type page struct {
	*surface.Surface
	palette
	style Style
	// cramped says that some axes are too short to read.
	cramped bool
}

// paint draws f on the whole of s.
func paint(f Figure, s *surface.Surface, dark bool) Frame {
	return (&page{Surface: s, palette: newPalette(dark)}).paint(f)
}

func (p *page) paint(f Figure) Frame {
	s, whole := p.Surface, vg.Rectangle{Max: p.Size}
	p.Box(whole, p.background)
	if s.Size.X < 120 || s.Size.Y < 90 {
		return Frame{}
	}
	frame := f.draw(p, whole)
	frame.size = s.Size
	return frame
}

// Render draws f on so many pixels. A point, the unit of type and marks, is density pixels.
func Render(f Figure, width, height int, density float64, dark bool) (*image.RGBA, Frame) {
	s, pixels := surface.Raster(max(width, 1), max(height, 1), max(int(math.Round(72*density)), 1))
	return pixels, paint(f, s, dark)
}

// Position is a place in a figure, as fractions of its width and height from the top left.
type Position struct{ X, Y float64 }

// Hit is what lies at a position.
type Hit struct {
	// Text describes it in a few lines, and is empty if there is nothing.
	Text string
	// Selection is what a click there selects.
	Selection Selection
	// Marked says that it is a mark, whose centre is At.
	Marked bool
	At     Position
}

// Frame is the geometry of a figure as it was drawn. In the zero value there is nothing to hit or to move.
type Frame struct {
	size   vg.Point
	area   vg.Rectangle
	panels []vg.Rectangle // every area, if several share the view
	view   Viewport
	hit    func(vg.Point) (hit Hit, mark vg.Point)
}

func (f Frame) point(p Position) vg.Point {
	return vg.Point{X: vg.Length(p.X) * f.size.X, Y: vg.Length(1-p.Y) * f.size.Y}
}

func (f Frame) position(p vg.Point) Position {
	return Position{float64(p.X / f.size.X), 1 - float64(p.Y/f.size.Y)}
}

// Hit returns what lies at a position.
func (f Frame) Hit(p Position) Hit {
	if f.hit == nil {
		return Hit{}
	}
	hit, mark := f.hit(f.point(p))
	hit.At = f.position(mark)
	return hit
}

// Viewport returns what was in sight, which is zero if the figure cannot be moved.
func (f Frame) Viewport() Viewport { return f.view }

// With returns the frame as it will be when the figure is drawn again with another viewport.
func (f Frame) With(v Viewport) Frame {
	f.view = v
	return f
}

// Value returns the coordinates that a position stands for.
func (f Frame) Value(p Position) (x, y float64) { return f.near(p).value(f.point(p)) }

// Position returns where the coordinates x and y are, in the first panel if there are several.
func (f Frame) Position(x, y float64) Position { return f.position(f.place(x, y)) }

func (f Frame) value(p vg.Point) (x, y float64) {
	size, v := f.area.Size(), f.view
	return v.XMin + float64((p.X-f.area.Min.X)/size.X)*(v.XMax-v.XMin), v.YMin + float64((p.Y-f.area.Min.Y)/size.Y)*(v.YMax-v.YMin)
}

func (f *Frame) place(x, y float64) vg.Point {
	size, v := f.area.Size(), &f.view
	return vg.Point{
		X: f.area.Min.X + size.X*vg.Length((x-v.XMin)/(v.XMax-v.XMin)),
		Y: f.area.Min.Y + size.Y*vg.Length((y-v.YMin)/(v.YMax-v.YMin)),
	}
}

// clamped is place, brought back to the area.
func (f *Frame) clamped(x, y float64) vg.Point {
	p := f.place(x, y)
	return vg.Point{X: min(max(p.X, f.area.Min.X), f.area.Max.X), Y: min(max(p.Y, f.area.Min.Y), f.area.Max.Y)}
}

func within(r vg.Rectangle, p vg.Point) bool {
	return p.X >= r.Min.X && p.X <= r.Max.X && p.Y >= r.Min.Y && p.Y <= r.Max.Y
}

// reach is how near a mark the pointer must be.
const reach = 8
