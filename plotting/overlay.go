package plotting

import (
	"cmp"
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
		fmt.Sprintf("matching over %s, of cost %s", AmongChosen(c.Primes, m.Class.Name()), diagram.Scale(m.Distance)),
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
	small := min(max(30/vg.Length(math.Sqrt(float64(len(bars)+1))), 2.5), markRadius)
	// The marks are unlike those that stand for sets of fields.
	keys := []key{{o.Names[0], surface.Ring, markRadius, p.margin}, {o.Names[1], surface.Plus, markRadius, p.ink}}
	e := extentOf(bars, c.Threshold)
	planes := e.planes(1, axes{view: p.style.planeView(o.Viewport), xLabel: "birth", yLabel: "death", gutter: 52})
	area, corner := p.placeLegend(area, planes, keys)
	pl := p.drawPlane(p.panels(area, planes)[0], e, func(pl *plane) {
		p.diagonal(pl)
		for _, pair := range m.Pairs {
			p.link(pl, pair, math.IsInf(c.Order, 1) && m.Distance > 0 && cost(pair) >= m.Distance*(1-1e-12))
		}
		for i, bar := range bars {
			k := keys[sides[i]]
			if bar.Death-bar.Birth < (e.most-e.least)/6 { // short bars come in crowds
				k.radius = small
			}
			if at, inSight := pl.locate(bar.Birth, bar.Death, bar.CutOff); inSight {
				p.Stamp(k.shape, k.radius).At(at, k.colour)
			}
		}
		p.legend(p.legendBox(pl.area, corner), corner)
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

// ends returns a bar of the pair, and its partner or the nearest point of the diagonal.
func ends(pair distance.Pair) (a, b *diagram.Bar) {
	if pair.A != nil && pair.B != nil {
		return pair.A, pair.B
	}
	a = cmp.Or(pair.A, pair.B)
	return a, &diagram.Bar{Birth: a.Birth/2 + a.Death/2, Death: a.Birth/2 + a.Death/2}
}

func cost(pair distance.Pair) float64 {
	a, b := ends(pair)
	if a.Death == b.Death {
		return math.Abs(a.Birth - b.Birth)
	}
	return max(math.Abs(a.Birth-b.Birth), math.Abs(a.Death-b.Death))
}

// link joins the ends of a pair. One that is the bottleneck stands out.
func (p *page) link(pl *plane, pair distance.Pair, bottleneck bool) {
	a, b := ends(pair)
	style := draw.LineStyle{Color: p.ink, Width: 0.9}
	if bottleneck {
		style = draw.LineStyle{Color: p.highlight, Width: 1.8}
	} else if pair.A == nil || pair.B == nil {
		style = draw.LineStyle{Color: p.tint(p.faint, 0.6), Width: 0.7}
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
