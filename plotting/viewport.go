package plotting

import "math"

// Viewport is the rectangle of coordinates in sight. The zero value asks for the whole figure.
type Viewport struct{ XMin, XMax, YMin, YMax float64 }

// usable reports whether the viewport is finite and wide enough for float64 to tell its positions apart.
func (v Viewport) usable() bool {
	wide := func(least, most float64) bool {
		span := most - least
		return span > 1e-11*max(math.Abs(least), math.Abs(most)) && span > 1e-305 && span < math.MaxFloat64
	}
	return wide(v.XMin, v.XMax) && wide(v.YMin, v.YMax)
}

func (v Viewport) or(home Viewport) Viewport {
	if v.usable() {
		return v
	}
	return home
}

// Zoomed returns the viewport magnified by a factor, with what is at p staying there.
func (f Frame) Zoomed(p Position, factor float64) Viewport {
	x, y := f.Value(p)
	v := f.view
	return Viewport{x + (v.XMin-x)/factor, x + (v.XMax-x)/factor, y + (v.YMin-y)/factor, y + (v.YMax-y)/factor}.or(v)
}

// Panned returns the viewport in which what is at from has moved to to.
func (f Frame) Panned(from, to Position) Viewport {
	f = f.near(from)
	x0, y0 := f.value(f.point(from))
	x1, y1 := f.value(f.point(to))
	v := f.view
	return Viewport{v.XMin + x0 - x1, v.XMax + x0 - x1, v.YMin + y0 - y1, v.YMax + y0 - y1}.or(v)
}
