package plotting

import (
	"math"
	"strconv"
	"strings"
	"unicode/utf8"

	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"

	"torsionscope/compute/diagram"
	"torsionscope/plotting/internal/surface"
)

// Groups is a table of the homology at one scale. Each degree has a row, with its integral group and
// its Betti number over each class of fields that the sheet shows.
type Groups struct {
	Sheet *Sheet
	Title string
	Scale float64
}

// A class of fields is named by one of them if its name has more letters than this, or a prime more bits.
const longestHeading, longestPrime = 26, 10

// cells returns the text of the table, headings included, and the group of each degree.
func (g Groups) cells() (rows [][]string, groups []diagram.Group) {
	d, classes := g.Sheet.diagram, g.Sheet.classes[:min(len(g.Sheet.classes), mostClasses)]
	t := min(g.Scale, d.Threshold)
	rows = [][]string{{"", "ℤ"}}
	for _, class := range classes {
		name := g.Sheet.className(class)
		primes := class.Fields.Members()
		if len(primes) > 1 && (utf8.RuneCountInString(name) > longestHeading || primes[len(primes)-1].BitLen() > longestPrime) {
			name = class.Representative.String() + ", …"
		}
		rows[0] = append(rows[0], name)
	}
	for k := range d.Degrees {
		group, err := d.Group(k, t, t)
		row := []string{diagram.Homology(k), group.Symbol()}
		if err != nil {
			row[1] = "not known"
		}
		for _, class := range classes {
			row = append(row, strconv.Itoa(d.Betti(k, class.Representative, t, t)))
		}
		rows, groups = append(rows, row), append(groups, group)
	}
	return rows, groups
}

// scaleMatters reports whether the homology changes after it first appears.
func (g Groups) scaleMatters() bool {
	d := g.Sheet.diagram
	for _, degree := range d.Degrees {
		for _, bar := range degree.Bars {
			if bar.Birth != g.Scale || bar.CutOff || !math.IsInf(bar.Death, 1) {
				return true
			}
		}
	}
	return false
}

func (g Groups) title() string {
	title := "Homology"
	if g.Title != "" {
		title = g.Title + ": homology"
	}
	if g.scaleMatters() {
		title += " at " + diagram.Scale(g.Scale)
	}
	return title
}

// height returns how much of an area the table fills.
func (g Groups) height(area vg.Rectangle) vg.Length {
	head := captionHeight(captionLines(area, g.title(), g.Sheet.classFacts()))
	rows, _ := g.cells()
	t := fitGrid(rows, vg.Rectangle{Max: area.Size().Sub(vg.Point{X: 2 * margin, Y: head})})
	return head + t.height*vg.Length(len(rows)+1)
}

func (g Groups) draw(p *page, area vg.Rectangle) Frame {
	area = p.caption(area, g.title(), g.Sheet.classFacts())
	area.Min.X, area.Max.X = area.Min.X+margin, area.Max.X-margin
	rows, groups := g.cells()
	t := fitGrid(rows, area)
	heading := surface.Type(t.headingSize(), p.faint)
	heading.XAlign = text.XCenter
	p.Write(heading, t.centre(0, 1, 2), "group over")
	if len(rows[0]) > 2 {
		p.Write(heading, t.centre(0, 2, len(rows[0])), "Betti number over")
	}
	for i, row := range rows {
		for j, cell := range row {
			box, style := t.cell(i+1, j), surface.Type(t.size, p.ink)
			switch {
			case i == 0:
				style = surface.Type(t.headingSize(), p.ink)
			case j == 1 && !groups[i-1].Trivial():
				p.Box(vg.Rectangle{Min: box.Min.Add(vg.Point{Y: 1}), Max: box.Max.Sub(vg.Point{Y: 1})}, p.shade(groups[i-1]))
				style.Color = p.inkOn(groups[i-1])
			case j > 1 && !g.Sheet.diagram.FieldUnstated && cell != strconv.Itoa(groups[i-1].Rank):
				style = surface.Bold(surface.Type(t.size, p.fields[1]))
			case cell == "0":
				style.Color = p.faint
			}
			style.XAlign = text.XCenter
			p.Write(style, t.centre(i+1, j, j+1), surface.Fit(style, cell, box.Size().X))
		}
		level := t.cell(i+1, 0).Min.Y
		p.Box(vg.Rectangle{Min: vg.Point{X: area.Min.X, Y: level - 0.3}, Max: vg.Point{X: area.Max.X, Y: level + 0.3}}, p.tint(p.faint, 0.35))
	}
	return Frame{area: area, hit: func(at vg.Point) (Hit, vg.Point) {
		for k := range groups {
			if within(t.cell(k+2, 1), at) {
				return Hit{Text: rows[k+1][0] + " = " + rows[k+1][1]}, at
			}
		}
		return Hit{}, at
	}}
}

// SummandAt returns the degree of the group at a position of the table, as it was drawn in a frame, and which of
// the terms of its Symbol is nearest.
func (g Groups) SummandAt(f Frame, p Position) (degree, term int, found bool) {
	rows, groups := g.cells()
	t, at := fitGrid(rows, f.area), f.point(p)
	for k, group := range groups {
		if !within(t.cell(k+2, 1), at) || group.Trivial() {
			continue
		}
		style, terms := surface.Type(t.size, rgb(0)), strings.SplitAfter(rows[k+1][1], "⊕")
		x := t.centre(k+2, 1, 2).X - style.Width(rows[k+1][1])/2
		for term < len(terms)-1 && at.X > x+style.Width(strings.Join(terms[:term+1], ""))-t.size/2 {
			term++
		}
		return k, term, true
	}
	return 0, 0, false
}

// grid is the geometry of a table that has one more line of headings above its rows.
type grid struct {
	size, height, top vg.Length   // of the type, of a line, and the upper edge
	edges             []vg.Length // of the columns
}

// fitGrid chooses the largest type, within reason, at which the rows fit, and shares the width by need.
func fitGrid(rows [][]string, area vg.Rectangle) grid {
	const largest, smallest, leading = 20, 7, 2.1
	t := grid{size: largest, top: area.Max.Y}
	for {
		t.edges = []vg.Length{0}
		for j := range rows[0] {
			width := surface.Type(t.headingSize(), rgb(0)).Width(rows[0][j])
			for _, row := range rows[1:] {
				width = max(width, surface.Bold(surface.Type(t.size, rgb(0))).Width(row[j]))
			}
			t.edges = append(t.edges, t.edges[j]+max(width, vg.Length(min(j, 1))*4*t.size)+t.size)
		}
		t.height = min(leading*max(t.size, 11), area.Size().Y/vg.Length(len(rows)+1))
		if t.size <= smallest || t.edges[len(rows[0])] <= area.Size().X && t.height >= 1.5*t.size {
			break
		}
		t.size--
	}
	stretch := area.Size().X / t.edges[len(rows[0])]
	for j, edge := range t.edges {
		t.edges[j] = area.Min.X + edge*stretch
	}
	return t
}

func (t grid) headingSize() vg.Length { return min(t.size, 12) }

func (t grid) cell(line, column int) vg.Rectangle {
	top := t.top
	if line > 0 {
		top -= t.height * (vg.Length(line) - 0.5) // the first line is half as high
	}
	return vg.Rectangle{Min: vg.Point{X: t.edges[column], Y: top - t.height}, Max: vg.Point{X: t.edges[column+1], Y: top}}
}

// centre returns the middle of a line between two edges.
func (t grid) centre(line, from, to int) vg.Point {
	return vg.Point{X: (t.edges[from] + t.edges[to]) / 2, Y: t.cell(line, from).Min.Y + t.height/2}
}
