package plotting

import (
	"fmt"
	"image/color"
	"strings"

	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"

	"torsionscope/compute/space"
	"torsionscope/plotting/internal/surface"
)

// Invariants shows why a space has its name: the sentence with its evidence, the presentation of the fundamental group,
// a table of products, and the loops on the data.
type Invariants struct {
	Title string
	// Space may be nil, and then Absent says why.
	Space  *space.Space
	Absent string
	// Cloud is the data that the loops are drawn on. Without an Embedding they are left out.
	Cloud Cloud
	// Component and Ring are indexes of those that are shown.
	Component, Ring int
	// Selection is a relator, or an entry of the table of products, to draw in place of the generators.
	Selection Selection
}

// target is a part of a figure that answers the pointer.
type target struct {
	box vg.Rectangle
	Hit
}

// column is an area that is filled with lines from the top.
type column struct {
	*page
	left    vg.Rectangle // what is not yet filled
	size    vg.Length    // of the type
	targets []target
}

// line takes the room for a line of some height, if there is that much.
func (c *column) line(height vg.Length) (box vg.Rectangle, fits bool) {
	if c.left.Size().Y < height {
		return box, false
	}
	box = vg.Rectangle{Min: vg.Point{X: c.left.Min.X, Y: c.left.Max.Y - height}, Max: c.left.Max}
	c.left.Max.Y -= height
	return box, true
}

// paragraph writes wrapped text, and ends it with an ellipsis where the room runs out.
func (c *column) paragraph(style text.Style, words string) {
	height, width := 1.36*style.Font.Size, c.left.Size().X
	lines := surface.Wrap(style, words, width)
	room := max(int(c.left.Size().Y/height+1e-9), 0)
	if room > 0 && room < len(lines) {
		lines[room-1] = surface.Fit(style, strings.Join(lines[room-1:], " "), width)
	}
	lines = lines[:min(len(lines), room)]
	c.WriteLines(style, vg.Point{X: c.left.Min.X, Y: c.left.Max.Y - height/2}, height, lines)
	c.left.Max.Y -= height * vg.Length(len(lines))
}

func (c *column) section(name string) {
	c.line(c.size * 0.7)
	c.paragraph(surface.Bold(surface.Type(c.size, c.ink)), name)
}

func (c *column) remark(words string) { c.paragraph(c.factType(), words) }

// letterColour is that of a generator, from 1, or of one of two curves.
func (p *page) letterColour(generator int) color.RGBA {
	return p.seamColour(max(generator, -generator) - 1)
}

func (f Invariants) title() string {
	if f.Title == "" {
		return "The space"
	}
	return f.Title + ": the space"
}

func (f Invariants) facts() string {
	if f.Cloud.Embedding == nil {
		return ""
	}
	f.Cloud.Skeleton = nil // the sentence has the scale
	return f.Cloud.facts()
}

// sentence leaves out the lines of the components that are not shown.
func (f Invariants) sentence() string {
	lines := strings.Split(f.Space.Sentence(), "\n")
	if len(lines) > 1 && f.Component < len(f.Space.Components) {
		return lines[0] + " " + lines[1+f.Component]
	}
	return lines[0]
}

// unbroken keeps the end of a line from falling inside a short formula.
var unbroken = strings.NewReplacer(" = ", "\u00a0=\u00a0", " ⊕ ", "\u00a0⊕ ", " ∨ ", "\u00a0∨\u00a0", "degree ", "degree\u00a0")

// sideBySide is the least width, in points, at which the loops stand beside the words.
const sideBySide = 400

func (f Invariants) draw(p *page, area vg.Rectangle) Frame {
	f.Cloud.CutOpen, f.Cloud.Cycle, f.Cloud.Generator, f.Cloud.Colouring = nil, nil, nil, nil
	area = p.caption(area, f.title(), f.facts())
	area.Min.X, area.Max.X, area.Min.Y = area.Min.X+margin, area.Max.X-margin, area.Min.Y+4
	words := &column{page: p, left: area, size: 11.5}
	if f.Space == nil {
		words.paragraph(surface.Type(words.size, p.faint), f.Absent)
		return Frame{}
	}
	words.paragraph(surface.Type(words.size, p.ink), unbroken.Replace(f.sentence()))
	if f.Component >= len(f.Space.Components) {
		return Frame{}
	}
	c, stage := &f.Space.Components[f.Component], words.left
	drawn, wide := f.Cloud.Embedding != nil, area.Size().X >= sideBySide
	if drawn && wide {
		words.left.Max.X = area.Min.X + max(0.42*area.Size().X, area.Size().X-1.25*stage.Size().Y)
		stage.Min.X = words.left.Max.X + panelGap
	}
	words.presentation(c.Group, f.Selection)
	words.products(c, f.Ring, f.Selection)
	if !wide {
		stage = words.left
	}
	var frame Frame
	if drawn && stage.Size().Y > 70 {
		frame = f.drawLoops(p, c, stage)
	}
	frame.hit = func(at vg.Point) (Hit, vg.Point) {
		for _, t := range words.targets {
			if within(t.box, at) {
				return t.Hit, at
			}
		}
		return Hit{}, at
	}
	return frame
}

// presentation writes the generators and the relators, with each letter in the colour of its loop.
func (c *column) presentation(g space.Group, chosen Selection) {
	const mostLines = 4
	c.section("Fundamental group")
	style := surface.Type(c.size+2.5, c.ink)
	pieces := presentationPieces(g)
	var places []vg.Point // as the distance from the left, and the line
	var at vg.Point
	fits := g.Generators <= 26
	for _, piece := range pieces {
		width := style.Width(piece.word + piece.after)
		if at.X+width > c.left.Size().X {
			at = vg.Point{Y: at.Y + 1}
		}
		places, fits = append(places, at), fits && width <= c.left.Size().X && at.Y < mostLines
		at.X += width + style.Width(enSpace)
	}
	height := 1.6 * style.Font.Size
	switch {
	case g.Generators == 0:
		c.remark("It is trivial: every loop shrinks to a point.")
		return
	case !fits || c.left.Size().Y < height*(at.Y+1):
		c.remark(fmt.Sprintf("Its presentation is too long to show. Generators: %d. Relators: %d.", g.Generators, len(g.Relators)))
		return
	}
	block, _ := c.line(height * (at.Y + 1))
	lines := make([]surface.Line, int(at.Y)+1)
	for i, piece := range pieces {
		pen := vg.Point{X: block.Min.X + places[i].X, Y: block.Max.Y - height*(places[i].Y+0.5)}
		if piece.selection.IsRelator && g.Loops != nil {
			box := vg.Rectangle{Min: pen.Sub(vg.Point{X: 3, Y: height/2 - 1}), Max: pen.Add(vg.Point{X: style.Width(piece.word) + 3, Y: height/2 - 1})}
			c.offer(box, Hit{Text: "The loop " + piece.word + " shrinks to a point.\nA click draws it.", Selection: piece.selection}, chosen)
		}
		line := &lines[int(places[i].Y)]
		*line = append(*line, c.lettered(piece.word+piece.after+enSpace)...)
	}
	c.WriteColoured(style, vg.Point{X: block.Min.X, Y: block.Max.Y - height/2}, height, lines)
}

// enSpace parts the pieces of a presentation.
const enSpace = "\u2002"

// piece is a part of a presentation that stays on one line: a word, and the signs after it.
type piece struct {
	word, after string
	selection   Selection
}

func presentationPieces(g space.Group) (pieces []piece) {
	for k := range g.Generators {
		pieces = append(pieces, piece{word: g.Letter(k + 1), after: ","})
	}
	if pieces == nil {
		return nil
	}
	pieces[0].word, pieces[len(pieces)-1].after = "⟨"+pieces[0].word, " |"
	for i, relator := range g.Relators {
		pieces = append(pieces, piece{g.Word(relator), ",", Selection{IsRelator: true, Row: i}})
	}
	last := &pieces[len(pieces)-1]
	last.after = " ⟩"
	if len(g.Relators) == 0 {
		last.after = "⟩"
	}
	return pieces
}

// offer shades something that can be clicked, and more deeply once it is chosen.
func (c *column) offer(box vg.Rectangle, hit Hit, chosen Selection) {
	shade := c.bandColour()
	if hit.Selection == chosen {
		shade = c.tint(c.highlight, 0.2)
	}
	c.Box(box, shade)
	c.targets = append(c.targets, target{box, hit})
}

// lettered gives each letter of a word, with its exponent, the colour of that generator.
func (p *page) lettered(word string) (line surface.Line) {
	colour := p.ink
	for _, r := range word {
		if r >= 'a' && r <= 'z' {
			colour = p.letterColour(int(r-'a') + 1)
		} else if !strings.ContainsRune("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", r) {
			colour = p.ink
		}
		if len(line) == 0 || line[len(line)-1].Colour != colour {
			line = append(line, surface.Run{Colour: colour})
		}
		line[len(line)-1].Text += string(r)
	}
	return line
}
