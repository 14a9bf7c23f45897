package plotting

import (
	"fmt"
	"math"
	"sort"

	"gonum.org/v1/plot/vg"

	"torsionscope/plotting/internal/label"
	"torsionscope/plotting/internal/surface"
)

// placed is a mark that is in sight.
type placed struct {
	*mark
	at   vg.Point
	bars int32 // that it stands for on the page
	size vg.Length
}

// Beyond these numbers of marks outside the noise, they are drawn smaller, and then as dots.
const (
	many  = 150
	crowd = 3000
)

// marks draws the marks that are accepted, and then the multiplicities for which there is room.
func (p *page) marks(pl *plane, s Scene, board *label.Board, accept func(*mark) bool) {
	inSight := make([]placed, 0, len(s.Sheet.marks))
	noise := 0
	for i := range s.Sheet.marks {
		m := &s.Sheet.marks[i]
		if at, visible := pl.locate(m.birth, m.death, m.cutOff); visible && accept(m) {
			inSight = append(inSight, placed{mark: m, at: at, bars: m.count})
			if m.noise {
				noise++
			}
		}
	}
	prominent, radius := inSight[noise:], vg.Length(markRadius)
	if len(prominent) > crowd {
		radius = noiseRadius
	} else if len(prominent) > many {
		radius = 3
	}
	p.halos(inSight, s, radius)
	dots, grey := [2]surface.Stamp{p.Stamp(surface.Circle, noiseRadius), p.Stamp(surface.Circle, noiseRadius+0.8)}, p.noiseColour()
	for _, m := range inSight[:noise] {
		dots[min(m.count-1, 1)].At(m.at, grey)
		board.Block(label.Around(m.at, vg.Point{X: 6, Y: 6}))
	}
	// A crowd of the bars of every field is only a backdrop to the few that depend on the field.
	few := prominent
	if len(few) > many {
		few = few[sort.Search(len(few), func(i int) bool { return few[i].kind > 0 }):]
	}
	if len(few) > many {
		few = nil
	}
	var stamp surface.Stamp
	for i, m := range prominent[:len(prominent)-len(few)] {
		if i == 0 || m.kind != prominent[i-1].kind {
			stamp = p.Stamp(fieldShapes[m.kind], radius)
		}
		stamp.At(m.at, p.fields[m.kind])
		board.Block(label.Around(m.at, vg.Point{X: 2.6 * radius, Y: 2.6 * radius}))
	}
	uncover(few, max(radius, 3))
	for _, m := range few {
		p.Stamp(fieldShapes[m.kind], m.size+markRim).At(m.at, p.background)
		p.Stamp(fieldShapes[m.kind], m.size).At(m.at, p.fields[m.kind])
		board.Block(label.Around(m.at, vg.Point{X: 2.6 * m.size, Y: 2.6 * m.size}))
	}
	if len(prominent) <= many {
		gather(prominent)
	}
	p.multiplicities(pl, board, inSight)
}

// gather counts with a mark those of its kind that it hides.
func gather(marks []placed) {
	for i := range marks {
		for j := i + 1; j < len(marks); j++ {
			if d := marks[j].at.Sub(marks[i].at); marks[j].kind == marks[i].kind && marks[i].bars > 0 && d.Dot(d) < 5 {
				marks[i].bars, marks[j].bars = marks[i].bars+marks[j].bars, 0
			}
		}
	}
}

func (p *page) halos(marks []placed, s Scene, radius vg.Length) {
	if s.Selection == (Selection{}) && s.Lit == nil {
		return
	}
	wide, narrow, glow := p.Stamp(surface.Circle, 2.2*radius), p.Stamp(surface.Circle, 2*noiseRadius), p.tint(p.highlight, 0.55)
	for _, m := range marks {
		switch {
		case !s.lights(m.mark):
		case m.noise && s.Selection.IsCell:
			narrow.At(m.at, glow)
		default:
			wide.At(m.at, glow)
		}
	}
}

// multiplicities writes the counts of the most prominent marks first. Those of noise appear when few are in sight.
func (p *page) multiplicities(pl *plane, board *label.Board, marks []placed) {
	var multiple []placed
	for _, m := range marks {
		if m.bars > 1 {
			multiple = append(multiple, m)
		}
	}
	style := surface.Type(9.5, p.ink)
	for i := len(multiple) - 1; i >= max(len(multiple)-many, 0) && !(multiple[i].noise && len(multiple) > 12); i-- {
		m, text := multiple[i], fmt.Sprintf("×%d", multiple[i].bars)
		size, grown := vg.Point{X: style.Width(text), Y: 8}, 1.3*max(m.size-markRadius, 0)
		if math.IsInf(m.death, 1) {
			if pl.stripIsClear(m.at.X+3, m.cutOff, size.X+11+grown) {
				p.Write(style, m.at.Add(vg.Point{X: 8 + grown}), text)
			}
			continue
		}
		for _, offset := range []vg.Point{{X: size.X/2 + 10 + grown}, {X: -size.X/2 - 10 - grown}, {Y: 14 + grown}, {Y: -14 - grown}} {
			if board.Claim(m.at.Add(offset), size) {
				p.Write(style, m.at.Add(offset).Sub(vg.Point{X: size.X / 2}), text)
				break
			}
		}
	}
}

// nearest returns the accepted mark that is nearest to a point and within reach. A prominent one wins a tie,
// except on the rim of the marks, where one that lies under others shows.
func (pl *plane) nearest(s *Sheet, at vg.Point, accept func(*mark) bool) (best *mark, centre vg.Point) {
	least := vg.Length(reach * reach)
	for i := range s.marks {
		m := &s.marks[i]
		p, inSight := pl.locate(m.birth, m.death, m.cutOff)
		d := p.Sub(at).Dot(p.Sub(at))
		if m.noise {
			d = 2*d + 9
		}
		if !inSight || d > least+1 || !accept(m) {
			continue
		}
		if best == nil || best.noise || d < least-1 || d < markRadius*markRadius {
			best, centre, least = m, p, d
		}
	}
	return best, centre
}
