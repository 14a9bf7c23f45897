package plotting

import (
	"fmt"
	"math"
	"strings"

	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"torsionscope/compute/diagram"
	"torsionscope/compute/distance"
	"torsionscope/plotting/internal/surface"
)

// Overlay draws two diagrams over one class of fields, with their optimal matching.
type Overlay struct {
	Title      string
	Names      [2]string
	Comparison *distance.Comparison
	// Matching is an index of the comparison's Matchings.
	Matching int
	Viewport Viewport
}

func (o Overlay) draw(p *page, area vg.Rectangle) Frame {
	c, m := o.Comparison, o.Comparison.Matchings[o.Matching]
	title := fmt.Sprintf("%s: %s distance %s", diagram.Homology(c.Degree), c.Name(), diagram.Scale(c.Distance()))
	if o.Title != "" {
		title = o.Title + ", " + title
	}
	area = p.caption(area, title, strings.Join([]string{
		"the largest over " + c.Primes.Describe(), thresholdFact(c.Threshold),
		fmt.Sprintf("drawn over %s: %s", m.Class.Name(), diagram.Scale(m.Distance)),
	}, separator))
	var bars []diagram.Bar
	var sides []int
	for _, pair := range m.Pairs {
		for side, bar := range []*diagram.Bar{pair.A, pair.B} {
			if bar != nil {
				bars, sides = append(bars, *bar), append(sides, side)
			}
		}
	}
	radius := min(max(30/vg.Length(math.Sqrt(float64(len(bars)+1))), 2.5), markRadius)
	keys := []key{{o.Names[0], surface.Circle, radius, p.fields[2]}, {o.Names[1], surface.Triangle, radius, p.fields[1]}}
	a := axes{view: o.Viewport, xLabel: "birth", yLabel: "death", gutter: 52}
	pl := p.drawPlane(area, extentOf(bars, c.Threshold), a, func(pl *plane) {
		p.diagonal(pl)
		for _, pair := range m.Pairs {
			p.link(pl, pair)
		}
		stamps := [2]surface.Stamp{p.Stamp(keys[0].shape, radius), p.Stamp(keys[1].shape, radius*0.8)}
		for i, bar := range bars {
			if at, inSight := pl.locate(bar.Birth, bar.Death, bar.CutOff); inSight {
				stamps[sides[i]].At(at, keys[sides[i]].colour)
			}
		}
		p.legend(p.legendBox(pl.area, keys), keys)
	})
	pl.hit = func(at vg.Point) (hit Hit, centre vg.Point) {
		least := vg.Length(reach * reach)
		for i, bar := range bars {
			if q, inSight := pl.locate(bar.Birth, bar.Death, bar.CutOff); inSight && q.Sub(at).Dot(q.Sub(at)) < least {
				least, centre = q.Sub(at).Dot(q.Sub(at)), q
				hit = Hit{Text: fmt.Sprintf("%s\nbirth %.6g\n%s", o.Names[sides[i]], bar.Birth, deathText(bar, c.Threshold)), Marked: true}
			}
		}
		return hit, centre
	}
	return pl.Frame
}

// link joins a bar to its partner, or to the nearest point of the diagonal.
func (p *page) link(pl *plane, pair distance.Pair) {
	a, b, style := pair.A, pair.B, draw.LineStyle{Color: p.ink, Width: 0.9}
	if a == nil {
		a, b = b, a
	}
	if b == nil {
		middle := a.Birth/2 + a.Death/2
		b, style = &diagram.Bar{Birth: middle, Death: middle}, draw.LineStyle{Color: p.tint(p.faint, 0.6), Width: 0.7}
	}
	from, _ := pl.locate(a.Birth, a.Death, a.CutOff)
	to, _ := pl.locate(b.Birth, b.Death, b.CutOff)
	switch {
	case math.IsInf(b.Birth, 1): // an infinite bar without a partner
	case math.IsInf(a.Death, 1):
		p.line(pl.whole(), style, from, to)
	default:
		p.line(pl.area, style, from, to)
	}
}
