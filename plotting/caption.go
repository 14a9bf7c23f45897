package plotting

import (
	"strings"

	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"

	"torsionscope/plotting/internal/surface"
)

// separator stands between the facts of a caption, which wraps there if it can.
const separator = "  ·  "

const (
	titleHeight, factHeight = 19, 14
	mostTitleLines          = 5
)

func (p *palette) titleType() text.Style { return surface.Bold(surface.Type(14, p.ink)) }

func (p *palette) factType() text.Style { return surface.Type(10.5, p.faint) }

// caption writes a title and some facts at the top of an area, unless the style leaves them out, and returns what is left of it.
func (p *page) caption(area vg.Rectangle, title, facts string) vg.Rectangle {
	title, facts = p.style.kept(title, facts)
	at := vg.Point{X: area.Min.X + margin, Y: area.Max.Y - 5}
	titleLines, factLines := captionLines(area, title, facts)
	p.WriteLines(p.titleType(), at.Sub(vg.Point{Y: 10}), titleHeight, titleLines)
	p.WriteLines(p.factType(), at.Sub(vg.Point{Y: 8 + titleHeight*vg.Length(len(titleLines))}), factHeight, factLines)
	area.Max.Y -= captionHeight(titleLines, factLines)
	return area
}

func captionHeight(titleLines, factLines []string) vg.Length {
	return vg.Length(12 + titleHeight*len(titleLines) + factHeight*len(factLines))
}

func captionLines(area vg.Rectangle, title, facts string) (titleLines, factLines []string) {
	var p palette
	width := area.Size().X - 2*margin
	titleLines = surface.Wrap(p.titleType(), title, width)
	last := mostTitleLines - 1
	if len(titleLines) > mostTitleLines {
		titleLines = append(titleLines[:last], surface.Fit(p.titleType(), strings.Join(titleLines[last:], " "), width))
	}
	for rest := strings.Split(facts, separator); len(rest) > 0; {
		n := len(rest)
		for n > 1 && p.factType().Width(strings.Join(rest[:n], separator)) > width {
			n--
		}
		factLines, rest = append(factLines, surface.Wrap(p.factType(), strings.Join(rest[:n], separator), width)...), rest[n:]
	}
	return titleLines, factLines
}
