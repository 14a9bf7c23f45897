// Package surface is the canvas under every figure. Unless an SVG is to be editable, it draws text as outlines, so that
// no symbol depends on the reader's fonts. On a raster it writes the many small things of a figure straight to the pixels.
// Colours are opaque, since the PDF backend darkens translucent ones.
package surface

import (
	"encoding/binary"
	"image"
	"image/color"
	"math"

	"git.sr.ht/~sbinet/gg"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
	"gonum.org/v1/plot/vg/vgimg"
)

// Surface is a vg.Canvas with its origin at the bottom left.
type Surface struct {
	vg.Canvas
	Size vg.Point
	// Texts lists what has been written, in order.
	Texts []string
	// Missing lists the characters among them that no font has.
	Missing []rune

	editable bool     // text is not drawn, but kept
	elements []string // as SVG, one for each label

	pixels  *image.RGBA // nil unless a raster
	density float64     // pixels to a point
	sprites map[spriteKey]*image.Alpha
}

// Vector returns a surface that draws on c, magnified.
func Vector(c vg.CanvasSizer, magnification float64) *Surface {
	w, h := c.Size()
	c.Scale(magnification, magnification)
	return &Surface{Canvas: c, Size: vg.Point{X: w, Y: h}.Scale(vg.Length(1 / magnification))}
}

// Raster returns a surface of so many pixels, and the image that it draws on.
func Raster(width, height, dpi int) (*Surface, *image.RGBA) {
	density := float64(dpi) / 72
	size := vg.Point{X: vg.Length(float64(width) / density), Y: vg.Length(float64(height) / density)}
	// Left to make its own context, vgimg would allocate the pixels twice.
	pixels := image.NewRGBA(image.Rect(0, 0, width, height))
	context := gg.NewContextForRGBA(pixels)
	context.SetLineCapButt()
	context.InvertY()
	c := vgimg.NewWith(vgimg.UseImageWithContext(pixels, context), vgimg.UseDPI(dpi))
	return &Surface{Canvas: c, Size: size, pixels: pixels, density: density, sprites: map[spriteKey]*image.Alpha{}}, pixels
}

// Area returns a rectangle of the surface in the form that gonum/plot draws on.
func (s *Surface) Area(r vg.Rectangle) draw.Canvas { return draw.Canvas{Canvas: s, Rectangle: r} }

// pixel returns the position of p in the raster.
func (s *Surface) pixel(p vg.Point) (x, y float64) {
	return float64(p.X) * s.density, float64(s.Size.Y-p.Y) * s.density
}

// Box fills a rectangle. On a raster it snaps to pixels, and is at least one wide and high.
func (s *Surface) Box(r vg.Rectangle, c color.RGBA) {
	if s.pixels == nil {
		s.SetColor(c)
		s.Fill(r.Path())
		return
	}
	x0, y1 := s.pixel(r.Min)
	x1, y0 := s.pixel(r.Max)
	left, top := int(math.Round(x0)), int(math.Round(y0))
	box := image.Rect(left, top, max(int(math.Round(x1)), left+1), max(int(math.Round(y1)), top+1)).Intersect(s.pixels.Rect)
	for y := box.Min.Y; y < box.Max.Y; y++ {
		s.span(y, box.Min.X, box.Max.X, c)
	}
}

// Polygons fills the union of polygons that do not overlap, with no seam between them.
func (s *Surface) Polygons(c color.RGBA, polygons ...[]vg.Point) {
	var path vg.Path
	for _, polygon := range polygons {
		if len(polygon) < 3 {
			continue
		}
		path.Move(polygon[0])
		for _, p := range polygon[1:] {
			path.Line(p)
		}
		path.Close()
	}
	if len(path) > 0 {
		s.SetColor(c)
		s.Fill(path)
	}
}

// Triangle fills a triangle. On a raster its sides are not smoothed.
func (s *Surface) Triangle(corners [3]vg.Point, c color.RGBA) {
	if s.pixels == nil {
		s.Polygons(c, corners[:])
		return
	}
	var x, y [3]float64
	for i, p := range corners {
		x[i], y[i] = s.pixel(p)
		for j := i; j > 0 && y[j] < y[j-1]; j-- {
			x[j], y[j], x[j-1], y[j-1] = x[j-1], y[j-1], x[j], y[j]
		}
	}
	size := s.pixels.Rect.Max
	for half := range 2 {
		long, short := (x[2]-x[0])/(y[2]-y[0]), (x[half+1]-x[half])/(y[half+1]-y[half])
		for row := max(int(math.Ceil(y[half]-0.5)), 0); row < size.Y && float64(row)+0.5 < y[half+1]; row++ {
			a, b := int(x[0]+long*(float64(row)+0.5-y[0])+0.5), int(x[half]+short*(float64(row)+0.5-y[half])+0.5)
			s.span(row, max(min(a, b), 0), min(max(a, b), size.X), c)
		}
	}
}

// Hairline draws a thin line with a weight from 0 to 1.
func (s *Surface) Hairline(from, to vg.Point, c color.RGBA, weight float64) {
	if s.pixels == nil {
		area := s.Area(vg.Rectangle{})
		area.StrokeLine2(draw.LineStyle{Color: c, Width: vg.Length(0.5 * weight)}, from.X, from.Y, to.X, to.Y)
		return
	}
	x0, y0 := s.pixel(from)
	x1, y1 := s.pixel(to)
	steep := math.Abs(y1-y0) > math.Abs(x1-x0)
	size, along, across := s.pixels.Rect.Max, 4, s.pixels.Stride
	if steep {
		x0, y0, x1, y1, size.X, size.Y, along, across = y0, x0, y1, x1, size.Y, size.X, across, along
	}
	if x0 > x1 {
		x0, y0, x1, y1 = x1, y1, x0, y0
	}
	// Wu's line: each step shares the cover between two pixels.
	colour, cover := inkOf(c), 255*min(weight*max(s.density/1.5, 1), 1)
	slope := (y1 - y0) / (x1 - x0)
	for x := max(int(x0+0.5), 0); x < min(int(x1+0.5), size.X); x++ {
		y := y0 + slope*(float64(x)+0.5-x0) - 0.5
		if row := int(y); y >= 0 && row+1 < size.Y {
			share, at := uint32(cover*(y-float64(row))), x*along+row*across
			colour.blend(s.pixels.Pix[at:], uint32(cover)-share)
			colour.blend(s.pixels.Pix[at+across:], share)
		}
	}
}

func (s *Surface) span(y, from, to int, c color.RGBA) {
	if from >= to {
		return
	}
	row := s.pixels.Pix[s.pixels.PixOffset(from, y):s.pixels.PixOffset(to, y)]
	*(*[4]byte)(row) = [4]byte{c.R, c.G, c.B, 255}
	for filled := 4; filled < len(row); filled *= 2 {
		copy(row[filled:], row[:filled])
	}
}

// ink is an opaque colour with its channels 16 bits apart, so that one multiplication weighs them all.
type ink uint64

const channels = 0x00ff00ff00ff00ff

// spread takes the four bytes of a pixel, the first being the lowest.
func spread(pixel uint32) ink { return (ink(pixel) | ink(pixel)<<24) & channels }

func inkOf(c color.RGBA) ink {
	return spread(uint32(c.R) | uint32(c.G)<<8 | uint32(c.B)<<16 | 255<<24)
}

// blend covers a pixel by alpha parts in 255.
func (c ink) blend(pixel []byte, alpha uint32) {
	mixed := (c*ink(alpha) + spread(binary.LittleEndian.Uint32(pixel))*ink(255-alpha) + channels) >> 8 & channels
	binary.LittleEndian.PutUint32(pixel, uint32(mixed|mixed>>24))
}
