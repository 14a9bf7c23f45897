package surface

import (
	"slices"

	xfont "golang.org/x/image/font"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"
	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/vg"
)

// lettering follows a pen along a line of text.
type lettering struct {
	face    font.Face
	pen     vg.Point
	drawing bool // or only measuring
	outline vg.Path
	missing []rune

	buffer   sfnt.Buffer
	previous sfnt.GlyphIndex
}

// write takes each character from the embedded font, or else from the system's, or else draws the embedded font's box.
func (l *lettering) write(line string) {
	for rest := []rune(line); len(rest) > 0; {
		lacking := slices.IndexFunc(rest, func(r rune) bool { return l.glyph(r) != 0 })
		if lacking < 0 {
			lacking = len(rest)
		}
		if lacking > 0 {
			if piece, length := borrow(rest[:lacking], l.face.Font.Weight == xfont.WeightBold); length > 0 {
				l.writeBorrowed(piece)
				rest = rest[length:]
				continue
			}
			l.missing = append(l.missing, rest[0])
		}
		l.writeGlyph(l.glyph(rest[0]))
		rest = rest[1:]
	}
}

// glyph is 0 if the embedded font lacks the character.
func (l *lettering) glyph(r rune) sfnt.GlyphIndex {
	glyph, _ := l.face.Face.GlyphIndex(&l.buffer, r)
	return glyph
}

// writeGlyph leaves out a glyph that fails to load.
func (l *lettering) writeGlyph(glyph sfnt.GlyphIndex) {
	f, em := l.face.Face, fixed.Int26_6(l.face.Face.UnitsPerEm())
	unit := l.face.Font.Size / vg.Length(em)
	kern, _ := f.Kern(&l.buffer, l.previous, glyph, em, xfont.HintingNone)
	advance, _ := f.GlyphAdvance(&l.buffer, glyph, em, xfont.HintingNone)
	l.pen.X += vg.Length(kern) * unit
	if l.drawing {
		segments, _ := f.LoadGlyph(&l.buffer, glyph, em, nil)
		for _, segment := range segments {
			points := make([]vg.Point, max(segment.Op, 1)) // an operation is numbered by its points, but for a move
			for i := range points {
				points[i] = l.pen.Add(vg.Point{X: vg.Length(segment.Args[i].X), Y: -vg.Length(segment.Args[i].Y)}.Scale(unit))
			}
			extend(&l.outline, segment.Op == sfnt.SegmentOpMoveTo, points)
		}
	}
	l.pen.X, l.previous = l.pen.X+vg.Length(advance)*unit, glyph
}

func (l *lettering) writeBorrowed(piece borrowed) {
	size := l.face.Font.Size
	for _, part := range piece.outline {
		part.Pos = l.pen.Add(part.Pos.Scale(size))
		for i, control := range part.Control {
			part.Control[i] = l.pen.Add(control.Scale(size))
		}
		l.outline = append(l.outline, part)
	}
	l.pen.X, l.previous = l.pen.X+piece.advance*size, 0
}

// extend adds to a path a move, or the Bézier curve through one, two or three more points. A quadratic one becomes cubic.
func extend(path *vg.Path, move bool, p []vg.Point) {
	switch {
	case move:
		path.Move(p[0])
	case len(p) == 1:
		path.Line(p[0])
	case len(p) == 2:
		from := (*path)[len(*path)-1].Pos
		path.CubeTo(from.Add(p[0].Sub(from).Scale(2.0/3)), p[1].Add(p[0].Sub(p[1]).Scale(2.0/3)), p[1])
	default:
		path.CubeTo(p[0], p[1], p[2])
	}
}
