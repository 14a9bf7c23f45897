package plotting

import (
	"cmp"
	"math"
	"slices"
	"sort"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"torsionscope/compute/diagram"
	"torsionscope/plotting/internal/surface"
)

// Barcode draws a line for each bar. Those that depend on the field come first, and the noise is packed last.
// Several degrees stand one under another.
type Barcode Scene

// row is a bar's place in the barcode, which runs from 1 at the top to 0.
type row struct {
	sheet       *Sheet
	mark        *mark // nil if the row only holds a heading
	top, height float64
	heading     string
}

// block is a run of rows of one height.
type block struct {
	sheet   *Sheet
	marks   []*mark // each as often as it has bars
	heading string
}

// blocks parts the bars of each degree by their prominence. A heading names that, or the degree if there are several.
func (s *Sheets) blocks() (blocks []block) {
	for _, sheet := range s.list {
		parts := []block{{sheet, nil, "depends on the field"}, {sheet, nil, sheet.commonName()}, {sheet, nil, sheet.commonName() + ", in the noise band"}}
		for i := range sheet.marks {
			m := &sheet.marks[i]
			part := &parts[2-min(m.prominence(), 2)]
			part.marks = append(part.marks, slices.Repeat([]*mark{m}, int(m.count))...)
		}
		if s.several() {
			blocks = append(blocks, block{sheet, nil, diagram.Homology(sheet.degree)})
		}
		for _, part := range parts {
			slices.SortStableFunc(part.marks, func(a, b *mark) int { return cmp.Or(cmp.Compare(a.birth, b.birth), cmp.Compare(b.death, a.death)) })
			if s.several() {
				part.heading = ""
			}
			if part.marks != nil {
				blocks = append(blocks, part)
			}
		}
	}
	return blocks
}

// layRows gives the few bars that matter more height than the many that do not.
func (s *Sheets) layRows() (rows []row) {
	blocks, degrees := s.blocks(), float64(len(s.list))
	share := func(b block) float64 { return min(0.05*float64(len(b.marks)), 0.5/math.Sqrt(degrees)) }
	heading := 0.055
	if s.several() {
		heading = min(0.08, 0.5/degrees)
	}
	total, height := 0.0, 1.0
	for _, b := range blocks {
		total += share(b)
		if b.heading != "" {
			height -= heading
		}
	}
	top := 1.0
	for _, b := range blocks {
		if b.heading != "" {
			rows, top = append(rows, row{sheet: b.sheet, top: top, height: heading, heading: b.heading}), top-heading
		}
		each := share(b) * min(height/total, 1.6) / float64(len(b.marks))
		for _, m := range b.marks {
			rows, top = append(rows, row{sheet: b.sheet, mark: m, top: top, height: each}), top-each
		}
	}
	return rows
}

func (b Barcode) draw(p *page, area vg.Rectangle) Frame {
	scene := Scene(b)
	shown := scene.shown()
	s, rows, keys := shown.list[0], shown.rows(), shown.keys(p)
	facts := s.facts()
	if shown.extent.cutOff != nil {
		facts += separator + "▷ cut off"
	}
	if shown.extent.forever != nil {
		facts += separator + "▶ never dies"
	}
	if !shown.several() { // the headings name the rest
		keys = slices.DeleteFunc(keys, func(k key) bool { return k.shape == surface.Circle })
	}
	area = p.keyRow(p.caption(area, scene.title(), facts), keys)
	home := shown.extent.home()
	home.YMin, home.YMax = -0.01, 1
	a := axes{view: p.style.scaleView(b.Viewport, home), xLabel: "scale" + s.unit(), yTicks: plot.ConstantTicks{}, gutter: 12}
	f := p.plot(area, a, func(f Frame) {
		var part Scene
		for i := range rows {
			if r := &rows[i]; r.mark == nil {
				part = scene.of(r.sheet)
				p.rowHeading(&f, r, shown.several())
			} else {
				p.bar(&f, &part, r)
			}
		}
		p.scaleLine(f, b.Scale)
	})
	f.hit = func(at vg.Point) (Hit, vg.Point) {
		_, y := f.value(at)
		i := sort.Search(len(rows), func(i int) bool { return rows[i].top-rows[i].height <= y })
		if !within(f.area, at) || i == len(rows) || y > rows[i].top || rows[i].mark == nil {
			return Hit{}, at
		}
		m, middle := rows[i].mark, rows[i].top-rows[i].height/2
		from, to := f.clamped(m.birth, middle), f.clamped(m.death, middle)
		if at.X < from.X-reach || at.X > to.X+reach {
			return Hit{}, at
		}
		return scene.of(rows[i].sheet).hitMark(*m), vg.Point{X: min(max(at.X, from.X), to.X), Y: from.Y}
	}
	return f
}

// rowHeading writes the heading of a block. That of a degree is bold, and has a rule beside it.
func (p *page) rowHeading(f *Frame, r *row, ofDegree bool) {
	at, style := vg.Point{X: f.area.Min.X + 6, Y: f.place(0, r.top-r.height).Y + 9}, surface.Type(10.5, p.faint)
	if !within(f.area, at) {
		return
	}
	at.Y = min(at.Y, f.area.Max.Y-6) // in a low figure it would reach the legend
	if ofDegree {
		style = surface.Bold(surface.Type(11.5, p.ink))
		rule := draw.LineStyle{Color: p.tint(p.faint, 0.35), Width: 0.6}
		p.line(f.area, rule, at.Add(vg.Point{X: style.Width(r.heading) + 6}), vg.Point{X: f.area.Max.X, Y: at.Y})
	}
	p.Write(style, at, r.heading)
}

func (p *page) bar(f *Frame, s *Scene, r *row) {
	m := r.mark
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
	if s.lights(m) {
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
