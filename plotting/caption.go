package plotting

import (
	"strings"

	"gonum.org/v1/plot/vg"

	"torsionscope/plotting/internal/surface"
)

// separator stands between the facts of a caption, which may wrap there.
const separator = "  ·  "

const titleHeight, factHeight = 21, 14

// caption writes a title and some facts at the top of an area, and returns what is left of it.
func (p *page) caption(area vg.Rectangle, title, facts string) vg.Rectangle {
	at, width := vg.Point{X: area.Min.X + margin, Y: area.Max.Y - 4}, area.Size().X-2*margin
	if title != "" {
		style := surface.Bold(surface.Type(14, p.ink))
		p.Write(style, at.Sub(vg.Point{Y: 11}), surface.Fit(style, title, width))
		at.Y -= titleHeight
	}
	for _, line := range factLines(area, facts) {
		p.Write(surface.Type(10.5, p.faint), at.Sub(vg.Point{Y: 7}), line)
		at.Y -= factHeight
	}
	area.Max.Y -= captionHeight(area, title, facts)
	return area
}

func captionHeight(area vg.Rectangle, title, facts string) vg.Length {
	return vg.Length(10 + titleHeight*min(len(title), 1) + factHeight*len(factLines(area, facts)))
}

func factLines(area vg.Rectangle, facts string) (lines []string) {
	style, width := surface.Type(10.5, rgb(0)), area.Size().X-2*margin
	for rest := strings.Split(facts, separator); facts != "" && len(rest) > 0; {
		n := len(rest)
		for n > 1 && style.Width(strings.Join(rest[:n], separator)) > width {
			n--
		}
		lines, rest = append(lines, surface.Fit(style, strings.Join(rest[:n], separator), width)), rest[n:]
	}
	return lines
}
