package plotting

import (
	"image/color"
	"math"
	"slices"

	"gonum.org/v1/plot/vg"

	"torsionscope/plotting/internal/surface"
)

// role is how far a vertex got through the steps of an analysis.
type role uint8

const (
	dropped role = iota
	unsampled
	sampled
)

func (c Cloud) roles() []role {
	n, a := len(c.Embedding.Positions), c.Analysis
	if a == nil || a.Sample == nil {
		return slices.Repeat([]role{sampled}, n)
	}
	roles := make([]role, n)
	if a.Kept == nil {
		roles = slices.Repeat([]role{unsampled}, n)
	}
	for _, v := range a.Kept {
		roles[v] = unsampled
	}
	for _, v := range a.Sample {
		roles[v] = sampled
	}
	return roles
}

// vertexColours returns the colour of each vertex, which without a Colouring is a plain one.
func (c Cloud) vertexColours(p *page, plain color.RGBA) func(v int) color.RGBA {
	if c.Colouring == nil {
		return func(int) color.RGBA { return plain }
	}
	colours := c.Colouring.colours(p)
	return func(v int) color.RGBA { return colours[c.Colouring.levels[v]] }
}

// pointRadius suits so many points.
func pointRadius(area vg.Rectangle, count int) vg.Length {
	return min(max(min(area.Size().X, area.Size().Y)/9/vg.Length(math.Sqrt(float64(count+1))), 0.8), 4)
}

// drawLeftOut draws what is not analysed, to go behind the complex: dropped points in grey, and the rest pale.
func (c Cloud) drawLeftOut(p *page, area vg.Rectangle, points []projected, roles []role) {
	radius, colours := pointRadius(area, len(points)), c.vertexColours(p, p.fields[2])
	large, small, grey := p.Stamp(surface.Circle, max(radius, 1.1)), p.Stamp(surface.Circle, radius), p.droppedColour()
	for v, at := range points {
		if roles[v] == dropped && within(area, at.Point) {
			large.At(at.Point, grey)
		}
	}
	for v, at := range points {
		if roles[v] == unsampled && within(area, at.Point) {
			small.At(at.Point, p.tint(colours(v), 0.5))
		}
	}
}

// drawPoints draws the analysed points, which fade with their distance.
func (c Cloud) drawPoints(p *page, area vg.Rectangle, points []projected, roles []role) {
	type dot struct {
		at     vg.Point
		colour color.RGBA
	}
	// The layers hold copies, since to fetch many points in the order of depth would miss the cache.
	var layers [shades][]dot
	count, colours, faded := 0, c.vertexColours(p, p.ink), p.fading(p.ink, 0.25, 1)
	if c.dimmed {
		faded = p.fading(p.ink, 0.15, 0.5)
	}
	for v, at := range points {
		if roles[v] != sampled {
			continue
		}
		count++
		colour := faded[at.near]
		if c.Colouring != nil {
			colour = p.tint(colours(v), 0.7+0.3*float64(at.near)/(shades-1))
		}
		if within(area, at.Point) {
			layers[at.near] = append(layers[at.near], dot{at.Point, colour})
		}
	}
	radius := pointRadius(area, count)
	if c.Colouring != nil {
		radius *= 1.35
	}
	stamp := p.Stamp(surface.Circle, radius)
	for _, layer := range layers {
		for _, d := range layer {
			stamp.At(d.at, d.colour)
		}
	}
}
