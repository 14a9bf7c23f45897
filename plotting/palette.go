package plotting

import (
	"image/color"
	"math"

	"torsionscope/compute/diagram"
	"torsionscope/plotting/internal/surface"
)

// palette holds the colours of a theme. Those of fields are Okabe and Ito's, which colour-blind readers tell apart.
type palette struct {
	background, ink, faint, highlight, margin color.RGBA
	free, torsion                             color.RGBA // the tints of cells
	dark                                      bool
	fields                                    [len(fieldShapes)]color.RGBA
}

// fieldShapes holds the shape of the bars of every field, then those of the other kinds of bar. The last is for the rest.
var fieldShapes = [...]surface.Shape{
	surface.Circle, surface.Triangle, surface.Square, surface.Diamond, surface.Wedge, surface.Star, surface.Cross,
}

func rgb(hex uint32) color.RGBA {
	return color.RGBA{uint8(hex >> 16), uint8(hex >> 8), uint8(hex), 255}
}

func newPalette(dark bool) palette {
	p := palette{
		background: rgb(0xffffff), ink: rgb(0x1c2330), faint: rgb(0x636c7a), highlight: rgb(0xc2188b), margin: rgb(0x6a4fc2),
		free: rgb(0x3f9be0), torsion: rgb(0xf5a31a), dark: dark,
	}
	p.fields = [...]color.RGBA{p.ink, rgb(0xd55e00), rgb(0x0072b2), rgb(0x009e73), rgb(0xcc79a7), rgb(0xe69f00), rgb(0x56b4e9)}
	if dark {
		p.margin = rgb(0xb7a4f5)
		p.background, p.ink, p.faint, p.highlight = rgb(0x171b22), rgb(0xe9edf3), rgb(0x9aa4b2), rgb(0xff6ec7)
		p.fields = [...]color.RGBA{p.ink, rgb(0xff8433), rgb(0x56b4e9), rgb(0x1fc79a), rgb(0xcc79a7), rgb(0xf0e442), rgb(0x3a8fd0)}
	}
	return p
}

// tint returns c at a strength from 0, which is the background, to 1.
func (p *palette) tint(c color.RGBA, strength float64) color.RGBA {
	mix := func(from, to uint8) uint8 { return uint8(float64(from) + strength*(float64(to)-float64(from)) + 0.5) }
	return color.RGBA{mix(p.background.R, c.R), mix(p.background.G, c.G), mix(p.background.B, c.B), 255}
}

// shade is amber for a group with torsion and blue for a free one, and deepens with the number of summands.
// Odd ranks are a little deeper, so that neighbours differ however large they are.
func (p *palette) shade(g diagram.Group) color.RGBA {
	depth := 1 - math.Pow(0.78, float64(g.Rank+len(g.Torsion)))
	if g.Rank > 4 {
		depth -= 0.12 * float64(g.Rank%2)
	}
	switch torsion := len(g.Torsion) > 0 || g.Inconsistent; {
	case torsion && p.dark:
		return p.tint(rgb(0xffc463), 0.66+0.34*depth) // a dim amber would be brown
	case torsion:
		return p.tint(p.torsion, 0.24+0.42*depth)
	case p.dark:
		return p.tint(p.free, 0.2+0.45*depth)
	}
	return p.tint(p.free, 0.12+0.5*depth)
}

// inkOn returns the colour of a label on the shade of a group.
func (p *palette) inkOn(g diagram.Group) color.RGBA {
	if p.dark && (len(g.Torsion) > 0 || g.Inconsistent) {
		return p.background
	}
	return p.ink
}

func (p *palette) noiseColour() color.RGBA { return p.tint(p.faint, 0.7) }

func (p *palette) bandColour() color.RGBA { return p.tint(p.faint, 0.11) }

func (p *palette) droppedColour() color.RGBA { return p.tint(p.faint, 0.42) }
