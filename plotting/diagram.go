package plotting

import (
	"fmt"
	"image/color"
	"math"

	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"torsionscope/compute/diagram"
	"torsionscope/plotting/internal/label"
)

// Diagram is the multi-field persistence diagram, with its cells shaded and labelled by their groups.
type Diagram Scene

func (d Diagram) draw(p *page, area vg.Rectangle) Frame {
	scene := Scene(d)
	shown := scene.shown()
	first, keys := shown.list[0], shown.keys(p)
	if width, subsampled := first.analysis.Margin(); subsampled {
		keys = append(keys, key{text: "margin of the subsample, 2r = " + diagram.Scale(width), colour: p.margin})
	}
	planes := shown.extent.planes(len(shown.list), axes{
		view: p.style.planeView(d.Viewport), xLabel: "birth" + first.unit(), yLabel: "death" + first.unit(), gutter: 52,
	})
	area, keys = p.placeLegend(p.caption(area, scene.title(), p.style.beyondLimits(first.facts(), shown)), planes, keys)
	var frames []Frame
	for i, in := range p.panels(area, planes) {
		frames = append(frames, p.diagramPanel(in, scene.of(shown.list[i]), keys))
	}
	return joined(frames)
}

// diagramPanel draws the Sheet of a scene, with a legend in its corner unless there are no keys.
func (p *page) diagramPanel(in panel, scene Scene, keys []key) Frame {
	s, every := scene.Sheet, func(*mark) bool { return true }
	pl := p.drawPlane(in, scene.shown().extentOf(s), func(pl *plane) {
		if scene.shown().several() {
			p.heading(pl.whole(), diagram.Homology(s.degree))
		}
		box := p.legendBox(pl.area, keys)
		board := p.cells(pl, s)
		if len(keys) > 0 {
			board.Block(box)
		}
		width, subsampled := s.analysis.Margin()
		if from, to, inSight := pl.diagonal(width); subsampled && inSight {
			p.line(pl.area, marginLine(p.margin), from, to)
			board.Rule(from, to)
		}
		p.guides(pl, scene, board)
		p.marks(pl, scene, board, every)
		p.labels(pl, s, board, len(keys) == 0)
		p.legend(box, keys)
	})
	return pl.answering(scene, every)
}

// answering returns the frame of the plane, in which the accepted marks and the cells can be hit.
func (pl *plane) answering(scene Scene, accept func(*mark) bool) Frame {
	f := pl.Frame
	f.hit = func(at vg.Point) (Hit, vg.Point) {
		if m, centre := pl.nearest(scene.Sheet, at, accept); m != nil {
			return scene.hitMark(*m), centre
		}
		return scene.inDegree(pl.hitCell(scene.Sheet, at)), at
	}
	return f
}

// marginLine is the style of the line death = birth + 2r, below which a subsample can miss or invent bars.
func marginLine(colour color.RGBA) draw.LineStyle {
	return draw.LineStyle{Color: colour, Width: 1.2, Dashes: []vg.Length{6, 3}}
}

// cells shades the noise band and the regions, and returns a board on which each region owns its area.
func (p *page) cells(pl *plane, s *Sheet) *label.Board {
	if s.band > 0 {
		p.Polygons(p.bandColour(), pl.above(pl.cells(), 0))
		p.Polygons(p.background, pl.above(pl.cells(), s.band))
	}
	board := label.NewBoard(pl.area, func(at vg.Point) int {
		if b, d := pl.value(at); d-b >= s.band && d <= pl.threshold {
			return label.Open
		}
		return label.Spare
	})
	// A region is rimmed with the background before it is filled, which parts it from its neighbours.
	// Thin ones have no rim and come last, so that no rim hides them.
	var thin []func()
	for i, region := range s.regions {
		var polygons [][]vg.Point
		var thickness vg.Length
		for _, r := range region.Rectangles {
			if polygon := pl.above(r, s.band); polygon != nil {
				box := vg.Rectangle{Min: polygon[0], Max: polygon[3]}
				polygons, thickness = append(polygons, append(polygon, polygon[0])), max(thickness, min(box.Size().X, box.Size().Y))
				board.Assign(box, i)
			}
		}
		fill := func() { p.Polygons(p.shade(region.Group), polygons...) }
		if thickness < 4 || len(polygons) > 20 {
			thin = append(thin, fill)
			continue
		}
		c := p.Area(pl.area)
		c.StrokeLines(draw.LineStyle{Color: p.background, Width: 1.8}, polygons...)
		fill()
	}
	for _, fill := range thin {
		fill()
	}
	p.diagonal(pl)
	if from, to, inSight := pl.diagonal(0); inSight {
		board.Rule(from, to)
	}
	return board
}

// guides marks the scale on the diagonal, and the selected cell.
func (p *page) guides(pl *plane, s Scene, board *label.Board) {
	if s.Scale != nil {
		p.corner(pl, board, *s.Scale, *s.Scale, p.faint)
	}
	if s.Selection.IsCell {
		p.corner(pl, board, s.Selection.Birth, s.Selection.Death, p.highlight)
	}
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
