package surface

import (
	"image/color"
	"strings"
	"sync"
	"unicode"

	xfont "golang.org/x/image/font"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"
	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"

	"torsionscope/assets"
)

const typeface = "DejaVu Sans"

var handler = sync.OnceValue(func() text.Plain {
	var faces font.Collection
	for _, weight := range []xfont.Weight{xfont.WeightNormal, xfont.WeightBold} {
		// The fonts are embedded, and a test shows that they parse.
		face, _ := sfnt.Parse(assets.Font(weight == xfont.WeightBold))
		faces = append(faces, font.Face{Font: font.Font{Typeface: typeface, Weight: weight}, Face: face})
	}
	return text.Plain{Fonts: font.NewCache(faces)}
})

// middle is the alignment that centres digits, which stand above the middle of their line.
const middle text.YAlignment = -0.34

// Type returns the style of text that starts at a point and is centred on it vertically.
func Type(size vg.Length, c color.RGBA) text.Style {
	return text.Style{Color: c, Font: font.Font{Typeface: typeface, Size: size}, Handler: handler(), YAlign: middle}
}

// Bold returns the style in bold.
func Bold(style text.Style) text.Style {
	style.Font.Weight = xfont.WeightBold
	return style
}

// Fit returns one line without control characters, shortened with an ellipsis to fit a width.
func Fit(style text.Style, line string, width vg.Length) string {
	runes := []rune(strings.Map(func(r rune) rune {
		if unicode.IsControl(r) {
			return ' '
		}
		return r
	}, line))
	for line = string(runes); len(runes) > 0; line = string(runes) + "…" {
		full := style.Width(line)
		if full <= width {
			break
		}
		runes = runes[:max(min(len(runes)-1, int(vg.Length(len(runes))*width/full)+1), 0)]
	}
	return line
}

// Write draws text at a point.
func (s *Surface) Write(style text.Style, at vg.Point, line string) {
	style.Handler.Draw(s, line, style, at)
}

// FillString draws a line of text as cubic outlines.
func (s *Surface) FillString(face font.Face, pen vg.Point, line string) {
	s.Texts = append(s.Texts, line)
	em := fixed.Int26_6(face.Face.UnitsPerEm())
	unit := face.Font.Size / vg.Length(em)
	point := func(p fixed.Point26_6) vg.Point {
		return pen.Add(vg.Point{X: vg.Length(p.X), Y: -vg.Length(p.Y)}.Scale(unit))
	}
	var buffer sfnt.Buffer
	var path vg.Path
	var previous sfnt.GlyphIndex
	for _, r := range line {
		// A glyph that fails to load is left out, and a missing one is the font's box.
		glyph, _ := face.Face.GlyphIndex(&buffer, r)
		kern, _ := face.Face.Kern(&buffer, previous, glyph, em, xfont.HintingNone)
		advance, _ := face.Face.GlyphAdvance(&buffer, glyph, em, xfont.HintingNone)
		segments, _ := face.Face.LoadGlyph(&buffer, glyph, em, nil)
		pen.X += vg.Length(kern) * unit
		var at vg.Point
		for _, segment := range segments {
			a, b, c := point(segment.Args[0]), point(segment.Args[1]), point(segment.Args[2])
			switch segment.Op {
			case sfnt.SegmentOpMoveTo:
				path.Move(a)
				at = a
			case sfnt.SegmentOpLineTo:
				path.Line(a)
				at = a
			case sfnt.SegmentOpQuadTo:
				path.CubeTo(at.Add(a.Sub(at).Scale(2.0/3)), b.Add(a.Sub(b).Scale(2.0/3)), b)
				at = b
			case sfnt.SegmentOpCubeTo:
				path.CubeTo(a, b, c)
				at = c
			}
		}
		pen.X, previous = pen.X+vg.Length(advance)*unit, glyph
	}
	if len(path) > 0 {
		s.Fill(path)
	}
}
