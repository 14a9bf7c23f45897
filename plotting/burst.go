package plotting

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"torsionscope/compute/burst"
	"torsionscope/compute/diagram"
	"torsionscope/compute/field"
	"torsionscope/plotting/internal/surface"
)

// BurstRanges is the paper's box plot of the range of m in which H₁(Y(n, m); ℤ) has torsion.
type BurstRanges struct {
	Title string
	Runs  []burst.Run
}

func (b BurstRanges) draw(p *page, area vg.Rectangle) Frame {
	summaries, primes := burst.Summarise(b.Runs), field.Choice{}
	if len(b.Runs) > 0 {
		primes = b.Runs[0].Primes
	}
	area = p.caption(area, cmp.Or(b.Title, "Where H₁(Y(n, m); ℤ) has torsion"), strings.Join([]string{
		seenBy(primes), "box: mean first and last m", "whiskers: extremes", "thin lines: single runs",
	}, separator))
	view := Viewport{-0.1, 0.1, -0.6, float64(len(summaries)) - 0.3}
	var ticks plot.ConstantTicks
	for i, s := range summaries {
		view.XMin, view.XMax = min(view.XMin, 1.15*s.Least), max(view.XMax, 1.15*s.Greatest)
		ticks = append(ticks, plot.Tick{Value: float64(i), Label: fmt.Sprint(s.Vertices)})
	}
	view.YMax = max(view.YMax, 0.7)
	a := axes{view: view, xLabel: "triangles on an edge, from the critical number: n·m / C(n, 3) − c₂*", yLabel: "vertices, n", yTicks: ticks, gutter: 52}
	f := p.plot(area, a, func(f Frame) {
		zero := 0.0
		p.scaleLine(f, &zero)
		for i, s := range summaries {
			p.box(f, float64(i), s, b.Runs)
		}
	})
	f.hit = func(at vg.Point) (Hit, vg.Point) {
		if _, y := f.value(at); within(f.area, at) && y > -0.5 && int(y+0.5) < len(summaries) {
			return Hit{Text: strings.ReplaceAll(summaries[int(y+0.5)].String(), "; ", "\n")}, at
		}
		return Hit{}, at
	}
	return Frame{hit: f.hit}
}

func seenBy(primes field.Choice) string {
	if primes.All() {
		return "every prime"
	}
	return "as seen by " + primes.Describe()
}

func (p *page) box(f Frame, level float64, s burst.Summary, runs []burst.Run) {
	half := vg.Point{Y: min((f.place(0, 1).Y-f.place(0, 0).Y)/6, 14)}
	at := func(x float64) vg.Point { return f.place(x, level) }
	note := fmt.Sprintf("%d runs, %d without torsion", s.Runs, s.WithoutTorsion)
	style, start := surface.Type(10, p.faint), vg.Point{X: f.area.Min.X + 8, Y: at(0).Y}
	if s.Runs == s.WithoutTorsion {
		p.writeOn(p.background, style, start, note)
		return
	}
	p.writeOn(p.background, style, start.Add(vg.Point{Y: half.Y + 9}), note)
	stroke := draw.LineStyle{Color: p.ink, Width: 1}
	p.line(f.area, stroke, at(s.Least), at(s.Greatest))
	for _, x := range []float64{s.Least, s.Greatest} {
		p.line(f.area, stroke, at(x).Sub(half.Scale(0.5)), at(x).Add(half.Scale(0.5)))
	}
	left, right := at(s.MeanFirst), at(s.MeanLast)
	outline := []vg.Point{left.Sub(half), right.Sub(half), right.Add(half), left.Add(half), left.Sub(half)}
	p.Polygons(p.torsion, outline)
	p.line(f.area, stroke, outline...)
	top, step := at(0).Y-half.Y-4, min(1.6*half.Y/vg.Length(s.Runs-s.WithoutTorsion), 2)
	for _, r := range runs {
		if first, last, torsion := r.Range(); torsion && r.Vertices == s.Vertices {
			from, to := at(burst.Offset(r.Vertices, first)).X, at(burst.Offset(r.Vertices, last)).X
			p.Box(vg.Rectangle{Min: vg.Point{X: from - 1, Y: top - 1}, Max: vg.Point{X: to + 1, Y: top}}, p.fields[1])
			top -= step
		}
	}
}

// BurstOrders plots, for one run, the logarithm of the order of the torsion against m, and names the groups.
type BurstOrders struct {
	Title    string
	Run      burst.Run
	Viewport Viewport
}

func (b BurstOrders) draw(p *page, area vg.Rectangle) Frame {
	r := b.Run
	area = p.caption(area, cmp.Or(b.Title, fmt.Sprintf("The torsion of H₁(Y(%d, m); ℤ)", r.Vertices)), strings.Join([]string{"exact groups", seenBy(r.Primes), fmt.Sprint("seed ", r.Seed)}, separator))
	area = p.listGroups(area, r)
	first, last, torsion := r.Range()
	if !torsion {
		first = burst.Critical * float64((r.Vertices-1)*(r.Vertices-2)) / 6
		last = first
	}
	highest := 1.0
	for _, s := range r.Spells {
		highest = max(highest, burst.LogOrder(s.Torsion))
	}
	room := 2 + (last-first)/10
	view := b.Viewport.or(Viewport{first - room, last + room, 0, 1.15 * highest})
	a := axes{view: view, xLabel: "triangles, m", yLabel: "log₁₀ of the order", gutter: 52,
		xTicks: roundTicks{length: area.Size().X - 60, across: true, integers: true}}
	f := p.plot(area, a, func(f Frame) {
		if !torsion {
			style := surface.Type(14, p.faint)
			style.XAlign = text.XCenter
			p.Write(style, f.area.Min.Add(f.area.Size().Scale(0.5)), "no torsion in this run")
		}
		for _, s := range r.Spells {
			box := vg.Rectangle{Min: f.clamped(s.From-0.42, 0), Max: f.clamped(s.To-0.58, burst.LogOrder(s.Torsion))}
			if box.Size().X > 0 && box.Size().Y > 0 {
				p.Box(box, p.tint(p.torsion, 0.6))
				p.nameGroup(f.area, box, s.Torsion)
			}
		}
	})
	f.hit = func(at vg.Point) (Hit, vg.Point) {
		m, _ := f.value(at)
		g, err := r.Diagram.Group(1, math.Round(m), math.Round(m))
		if !within(f.area, at) || err != nil {
			return Hit{}, at
		}
		return Hit{Text: fmt.Sprintf("%s\nat m = %.0f", g.Symbol(), m)}, at
	}
	return f
}

// listGroups writes the largest groups of a run at the top of an area, in the order in which they come, and returns what is left.
func (p *page) listGroups(area vg.Rectangle, r burst.Run) vg.Rectangle {
	size := min(max(area.Size().X/40, 9), 17)
	height, spells := 1.9*size, slices.Clone(r.Spells)
	slices.SortStableFunc(spells, func(s, t diagram.Spell) int { return cmp.Compare(burst.LogOrder(t.Torsion), burst.LogOrder(s.Torsion)) })
	spells = spells[:min(len(spells), int(0.42*area.Size().Y/height))]
	slices.SortFunc(spells, func(s, t diagram.Spell) int { return cmp.Compare(s.From, t.From) })
	whenStyle, whens := surface.Type(0.8*size, p.faint), make([]string, len(spells))
	var gutter vg.Length
	for i, s := range spells {
		whens[i] = fmt.Sprintf("m = %.0f", s.From)
		if s.To > s.From+1 {
			whens[i] += fmt.Sprintf(" to %.0f", s.To-1)
		}
		gutter = max(gutter, whenStyle.Width(whens[i])+1.5*size)
	}
	for i, s := range spells {
		at, style := vg.Point{X: area.Min.X + margin, Y: area.Max.Y - height/2}, surface.Type(size, p.inkOn(s.Torsion))
		p.Write(whenStyle, at, whens[i])
		at.X += gutter
		name := surface.Fit(style, s.Torsion.Symbol(), area.Max.X-margin-at.X-size/2)
		pad := vg.Point{X: size / 2, Y: height/2 - 2}
		p.Box(vg.Rectangle{Min: at.Sub(pad), Max: at.Add(pad).Add(vg.Point{X: style.Width(name)})}, p.shade(s.Torsion))
		p.Write(style, at, name)
		area.Max.Y -= height
	}
	area.Max.Y -= 8
	return area
}

// nameGroup writes a group above its column if it fits across, and otherwise upright, in or above it.
// It is written whole or not at all, as a part would be another group.
func (p *page) nameGroup(area, box vg.Rectangle, g diagram.Group) {
	style, line, middle := surface.Type(11, p.ink), g.Symbol(), (box.Min.X+box.Max.X)/2
	switch width, above := style.Width(line), area.Max.Y-box.Max.Y; {
	case width < box.Size().X && above > 16:
		style.XAlign = text.XCenter
		p.Write(style, vg.Point{X: middle, Y: box.Max.Y + 9}, line)
	case box.Size().X > 11 && width < above-8:
		style.Rotation = math.Pi / 2
		p.Write(style, vg.Point{X: middle, Y: box.Max.Y + 5}, line)
	case box.Size().X > 11 && width < box.Size().Y-8:
		style.Rotation = math.Pi / 2
		p.Write(style, vg.Point{X: middle, Y: box.Min.Y + 5}, line)
	}
}
