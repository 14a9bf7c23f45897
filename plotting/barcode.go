package plotting

import (
	"cmp"
	"math"
	"slices"
	"sort"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"torsionscope/plotting/internal/surface"
)

// Barcode draws a line for each bar. Those that depend on the field come first, and the noise is packed last.
type Barcode Scene

// row is a bar's place in the barcode, which runs from 1 at the top to 0.
type row struct {
	mark        *mark
	top, height float64
	heading     string // of the block that it starts
}

// layRows gives the few bars that matter more height than the many that do not.
func (s *Sheet) layRows() []row {
	const heading = 0.055
	var blocks [3][]*mark
	for i := range s.marks {
		m := &s.marks[i]
		block := &blocks[2-min(m.prominence(), 2)]
		*block = append(*block, slices.Repeat([]*mark{m}, int(m.count))...)
	}
	var shares [3]float64
	total, height := 0.0, 1.0
	for i, block := range blocks {
		shares[i] = min(0.05*float64(len(block)), 0.5)
		if len(block) > 0 {
			total, height = total+shares[i], height-heading
		}
	}
	var rows []row
	top := 1.0
	for i, block := range blocks {
		slices.SortStableFunc(block, func(a, b *mark) int { return cmp.Or(cmp.Compare(a.birth, b.birth), cmp.Compare(b.death, a.death)) })
		for j, m := range block {
			r := row{mark: m, height: shares[i] * min(height/total, 1.6) / float64(len(block))}
			if j == 0 {
				r.heading, top = [...]string{"depends on the field", s.commonName(), s.commonName() + ", in the noise band"}[i], top-heading
			}
			r.top, top = top, top-r.height
			rows = append(rows, r)
		}
	}
	return rows
}

func (b Barcode) draw(p *page, area vg.Rectangle) Frame {
	s, scene, rows := b.Sheet, Scene(b), b.Sheet.rows()
	facts := s.facts()
	if s.extent.cutOff != nil {
		facts += separator + "▷ cut off"
	}
	if s.extent.forever != nil {
		facts += separator + "▶ never dies"
	}
	area = p.keyRow(p.caption(area, scene.title(), facts), slices.DeleteFunc(s.keys(p), func(k key) bool { return k.shape == surface.Circle }))
	home := s.extent.home()
	home.YMin, home.YMax = -0.01, 1
	a := axes{view: b.Viewport.or(home), xLabel: "scale" + s.unit(), yTicks: plot.ConstantTicks{}, gutter: 12}
	f := p.plot(area, a, func(f Frame) {
		for i := range rows {
			p.bar(&f, scene, &rows[i])
		}
		p.scaleLine(f, b.Scale)
	})
	f.hit = func(at vg.Point) (Hit, vg.Point) {
		_, y := f.value(at)
		i := sort.Search(len(rows), func(i int) bool { return rows[i].top-rows[i].height <= y })
		if !within(f.area, at) || i == len(rows) || y > rows[i].top {
			return Hit{}, at
		}
		m, middle := rows[i].mark, rows[i].top-rows[i].height/2
		from, to := f.clamped(m.birth, middle), f.clamped(m.death, middle)
		if at.X < from.X-reach || at.X > to.X+reach {
			return Hit{}, at
		}
		return scene.hitMark(*m), vg.Point{X: min(max(at.X, from.X), to.X), Y: from.Y}
	}
	return f
}

func (p *page) bar(f *Frame, s Scene, r *row) {
	m := r.mark
	if r.heading != "" {
		if at := (vg.Point{X: f.area.Min.X + 6, Y: f.place(0, r.top).Y + 9}); within(f.area, at) {
			p.Write(surface.Type(10.5, p.faint), at, r.heading)
		}
	}
	middle := r.top - r.height/2
	end := m.death
	if m.cutOff {
		end = s.Sheet.diagram.Threshold
	}
	if middle < f.view.YMin || middle > f.view.YMax || m.birth > f.view.XMax || end < f.view.XMin {
		return
	}
	from, to := f.clamped(m.birth, middle), f.clamped(end, middle)
	half := min(0.35*(f.place(0, r.top).Y-f.place(0, r.top-r.height).Y), 3)
	colour := p.fields[m.kind]
	if m.noise {
		colour = p.noiseColour()
	}
	if s.Selection.lightsMark(m) {
		rim := vg.Point{X: 3, Y: half + min(half, 3) + 0.5}
		p.Box(vg.Rectangle{Min: from.Sub(rim), Max: to.Add(rim)}, p.tint(p.highlight, 0.6))
	}
	p.Box(vg.Rectangle{Min: from.Sub(vg.Point{Y: max(half, 0.1)}), Max: to.Add(vg.Point{Y: max(half, 0.1)})}, colour)
	if half < 1 {
		return
	}
	if m.kind > 0 {
		p.Stamp(fieldShapes[m.kind], half+2).At(from, colour)
	}
	if math.IsInf(m.death, 1) {
		head := []vg.Point{to.Add(vg.Point{X: 1, Y: half + 2}), to.Add(vg.Point{X: 3*half + 2}), to.Add(vg.Point{X: 1, Y: -half - 2})}
		if m.cutOff {
			p.line(vg.Rectangle{Max: p.Size}, draw.LineStyle{Color: colour, Width: 1}, append(head, head[0])...)
		} else {
			p.Polygons(colour, head)
		}
	}
}

// scaleLine marks the scale in a figure that has it across.
func (p *page) scaleLine(f Frame, scale *float64) {
	if scale != nil && *scale >= f.view.XMin && *scale <= f.view.XMax {
		p.line(f.area, draw.LineStyle{Color: p.faint, Width: 1, Dashes: dashes}, f.clamped(*scale, f.view.YMin), f.clamped(*scale, f.view.YMax))
	}
}
