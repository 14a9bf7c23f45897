package plotting

import (
	"fmt"
	"math"

	"gonum.org/v1/plot/vg"

	"torsionscope/compute/diagram"
	"torsionscope/plotting/internal/label"
	"torsionscope/plotting/internal/surface"
)

// Diagram is the multi-field persistence diagram, with its cells shaded and labelled by their groups.
type Diagram Scene

func (d Diagram) draw(p *page, area vg.Rectangle) Frame {
	s, scene := d.Sheet, Scene(d)
	area = p.caption(area, scene.title(), s.facts())
	a := axes{view: d.Viewport, xLabel: "birth" + s.unit(), yLabel: "death" + s.unit(), gutter: 52}
	pl := p.drawPlane(area, s.extent, a, func(pl *plane) {
		keys := s.keys(p)
		box := p.legendBox(pl.area, keys)
		board := p.cells(pl, s)
		if len(keys) > 0 {
			board.Block(box)
		}
		p.guides(pl, scene)
		p.marks(pl, scene, board, func(*mark) bool { return true })
		p.labels(pl, s, board)
		p.legend(box, keys)
	})
	pl.hit = func(at vg.Point) (Hit, vg.Point) {
		if m, centre := pl.nearest(s, at, func(*mark) bool { return true }); m != nil {
			return scene.hitMark(*m), centre
		}
		return pl.hitCell(s, at), at
	}
	return pl.Frame
}

// cells shades the noise band and the regions, and returns a board on which each region owns its area.
func (p *page) cells(pl *plane, s *Sheet) *label.Board {
	if s.band > 0 {
		p.Polygons(p.tint(p.faint, 0.11), pl.above(pl.cells(), 0))
		p.Polygons(p.background, pl.above(pl.cells(), s.band))
	}
	board := label.NewBoard(pl.area, func(at vg.Point) int {
		if b, d := pl.value(at); d-b >= s.band && d <= pl.threshold {
			return label.Open
		}
		return label.Spare
	})
	for i, region := range s.regions {
		var polygons [][]vg.Point
		for _, r := range region.Rectangles {
			if polygon := pl.above(r, s.band); polygon != nil {
				polygons = append(polygons, polygon)
				board.Assign(vg.Rectangle{Min: polygon[0], Max: polygon[3]}, i)
			}
		}
		p.Polygons(p.shade(region.Group), polygons...)
	}
	p.diagonal(pl)
	return board
}

// guides marks the scale on the diagonal, and the selected cell.
func (p *page) guides(pl *plane, s Scene) {
	if s.Scale != nil {
		p.corner(pl, *s.Scale, *s.Scale, p.faint)
	}
	if s.Selection.IsCell {
		p.corner(pl, s.Selection.Birth, s.Selection.Death, p.highlight)
	}
}

// marks draws the marks that are accepted, and then the multiplicities for which there is room.
func (p *page) marks(pl *plane, s Scene, board *label.Board, accept func(*mark) bool) {
	marks := s.Sheet.marks
	prominent := 0
	for i := range marks {
		if !marks[i].noise {
			prominent++
		}
	}
	radius := vg.Length(markRadius)
	if prominent > 150 {
		radius = 3
	}
	crowded := prominent > 3000
	if crowded {
		radius = noiseRadius
	}
	dot, heap, halo := p.Stamp(surface.Circle, noiseRadius), p.Stamp(surface.Circle, noiseRadius+1), p.Stamp(surface.Circle, radius+4.5)
	var stamps, rims [len(fieldShapes)]surface.Stamp
	for kind, shape := range fieldShapes {
		stamps[kind], rims[kind] = p.Stamp(shape, radius), p.Stamp(shape, radius+1)
	}
	each := func(visit func(m *mark, at vg.Point)) {
		for i := range marks {
			if at, inSight := pl.locate(marks[i].birth, marks[i].death, marks[i].cutOff); inSight && accept(&marks[i]) {
				visit(&marks[i], at)
			}
		}
	}
	if s.Selection != (Selection{}) {
		glow := p.tint(p.highlight, 0.6)
		each(func(m *mark, at vg.Point) {
			if s.Selection.lightsMark(m) {
				halo.At(at, glow)
			}
		})
	}
	grey := p.noiseColour()
	var multiple []*mark
	each(func(m *mark, at vg.Point) {
		size := vg.Length(4)
		switch {
		case m.noise && m.count > 1:
			heap.At(at, grey)
		case m.noise:
			dot.At(at, grey)
		default:
			if !crowded {
				rims[m.kind].At(at, p.background)
			}
			stamps[m.kind].At(at, p.fields[m.kind])
			size = 2.6 * radius
		}
		board.Block(label.Around(at, vg.Point{X: size, Y: size}))
		if m.count > 1 {
			multiple = append(multiple, m)
		}
	})
	p.multiplicities(pl, board, multiple)
}

// multiplicities writes the counts of the most prominent marks first. Those of noise appear when few are in sight.
func (p *page) multiplicities(pl *plane, board *label.Board, marks []*mark) {
	style := surface.Type(9.5, p.ink)
	for i := len(marks) - 1; i >= max(len(marks)-200, 0) && !(marks[i].noise && len(marks) > 12); i-- {
		m, text := marks[i], fmt.Sprintf("×%d", marks[i].count)
		at, _ := pl.locate(m.birth, m.death, m.cutOff)
		size := vg.Point{X: style.Width(text), Y: 8}
		if math.IsInf(m.death, 1) {
			if pl.stripIsClear(m.birth, m.cutOff, size.X+14) {
				p.Write(style, at.Add(vg.Point{X: 8}), text)
			}
			continue
		}
		for _, offset := range []vg.Point{{X: size.X/2 + 10}, {X: -size.X/2 - 10}, {Y: 14}, {Y: -14}} {
			if board.Claim(at.Add(offset), size) {
				p.Write(style, at.Add(offset).Sub(vg.Point{X: size.X / 2}), text)
				break
			}
		}
	}
}

// nearest returns the accepted mark that is nearest to a point and within reach. A prominent one wins a tie.
func (pl *plane) nearest(s *Sheet, at vg.Point, accept func(*mark) bool) (best *mark, centre vg.Point) {
	least := vg.Length(reach * reach)
	for i := range s.marks {
		m := &s.marks[i]
		p, inSight := pl.locate(m.birth, m.death, m.cutOff)
		d := p.Sub(at).Dot(p.Sub(at))
		if m.noise {
			d = 2*d + 9
		}
		if inSight && d <= least && accept(m) {
			best, centre, least = m, p, d
		}
	}
	return best, centre
}

// hitCell gives the group at a point, in the noise band too.
func (pl *plane) hitCell(s *Sheet, at vg.Point) Hit {
	b, d := pl.value(at)
	g, err := s.diagram.Group(s.degree, b, d)
	if !within(pl.area, at) || err != nil {
		return Hit{}
	}
	text := g.Symbol()
	if g.Inferred {
		text += " (inferred)"
	}
	digits := 3 + int(math.Log10(max(math.Abs(pl.view.XMax)/(pl.view.XMax-pl.view.XMin), 1))+0.5)
	text += fmt.Sprintf("\nin %s from %.*g to %.*g", diagram.Homology(s.degree), digits+1, b, digits+1, d)
	return Hit{Text: text, Selection: Selection{IsCell: true, Birth: b, Death: d}}
}
