package surface

import (
	"image/color"
	"math"
	"strings"

	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"
)

// Run is a part of a line that has one colour.
type Run struct {
	Text   string
	Colour color.Color
}

// Line is the runs of a line of text, from left to right.
type Line []Run

func (l Line) String() string {
	var all strings.Builder
	for _, run := range l {
		all.WriteString(run.Text)
	}
	return all.String()
}

// Write draws text at a point.
func (s *Surface) Write(style text.Style, at vg.Point, line string) {
	s.WriteLines(style, at, 0, []string{line})
}

// WriteLines draws one label of several lines. The first is at a point, and each other is lower by the leading.
func (s *Surface) WriteLines(style text.Style, at vg.Point, leading vg.Length, lines []string) {
	coloured := make([]Line, len(lines))
	for i, line := range lines {
		coloured[i] = Line{{line, style.Color}}
	}
	s.WriteColoured(style, at, leading, coloured)
}

// WriteColoured is WriteLines for a label of several colours.
func (s *Surface) WriteColoured(style text.Style, at vg.Point, leading vg.Length, lines []Line) {
	blank := true
	for _, line := range lines {
		if words := line.String(); strings.TrimSpace(words) != "" {
			s.Texts, blank = append(s.Texts, words), false
		}
	}
	if blank {
		return
	}
	face := handler().Fonts.Lookup(style.Font, style.Font.Size)
	extents := face.Extents()
	// The baseline is where gonum/plot would put it, since that lays out the axes.
	rise := (extents.Ascent+extents.Descent)*vg.Length(style.YAlign) - extents.Ascent + style.Font.Size
	sin, cos := math.Sincos(style.Rotation)
	place := func(p vg.Point) vg.Point {
		return at.Add(vg.Point{X: p.X*vg.Length(cos) - p.Y*vg.Length(sin), Y: p.X*vg.Length(sin) + p.Y*vg.Length(cos)})
	}
	if s.editable {
		s.Canvas.FillString(face, at, "") // it keeps the label's place in the order of drawing
		s.elements = append(s.elements, textElement(style, place(vg.Point{Y: rise}), leading, lines))
		return
	}
	for i, line := range lines {
		l := lettering{face: face, pen: vg.Point{Y: rise - leading*vg.Length(i)}, drawing: true}
		if style.XAlign != text.XLeft {
			l.pen.X = vg.Length(style.XAlign) * style.Width(line.String())
		}
		for _, run := range line {
			l.outline = nil
			l.write(run.Text)
			s.fillMoved(l.outline, place, run.Colour)
		}
		s.Missing = append(s.Missing, l.missing...)
	}
}

// fillMoved moves each point of a path, and fills it.
func (s *Surface) fillMoved(path vg.Path, move func(vg.Point) vg.Point, c color.Color) {
	for i := range path {
		path[i].Pos = move(path[i].Pos)
		for j, control := range path[i].Control {
			path[i].Control[j] = move(control)
		}
	}
	if len(path) > 0 {
		s.SetColor(c)
		s.Fill(path)
	}
}
