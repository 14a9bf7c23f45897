package plotting

import (
	"cmp"
	"image/color"
	"math"
	"slices"

	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"torsionscope/compute/diagram"
	"torsionscope/plotting/internal/label"
	"torsionscope/plotting/internal/surface"
)

const (
	mostLabels  = 40
	mostLeaders = 3
	leaderWidth = 0.6
)

// labels writes each group inside its region, as large as fits. A few thin regions, those with torsion first,
// get a leader line, and the rest are left to hovering.
func (p *page) labels(pl *plane, s *Sheet, board *label.Board, cornerIsFree bool) {
	squares := board.Squares(len(s.regions))
	order := make([]int, len(s.regions))
	for i := range order {
		order[i] = i
	}
	slices.SortStableFunc(order, func(i, j int) int { return len(squares[j]) - len(squares[i]) })
	var thin []leader
	for n, i := range order {
		region := s.regions[i]
		if n < mostLabels && p.labelInside(board, i, squares[i], region.Group) {
			continue
		}
		if l := pl.leaderTo(region, s.band); l.length > 30 || l.length > 0 && l.torsion > 0 {
			thin = append(thin, l)
		}
	}
	p.labelBand(pl, s, board, cornerIsFree)
	slices.SortStableFunc(thin, func(a, b leader) int { return cmp.Or(b.torsion-a.torsion, cmp.Compare(b.length, a.length)) })
	var written []diagram.Group
	for _, l := range thin[:min(len(thin), 12)] {
		// Among many thin regions, a few labels would seem to say more than they do.
		if len(written) == mostLeaders || len(thin) > 24 && l.torsion == 0 {
			break
		}
		if !slices.ContainsFunc(written, l.group.Equal) && p.lead(board, l) {
			written = append(written, l.group)
		}
	}
	if !s.diagram.FieldUnstated {
		p.labelZero(board, s, squares[len(s.regions)])
	}
}

// labelZero asks for a wide berth, so that no other label seems to go with it.
func (p *page) labelZero(board *label.Board, s *Sheet, squares []vg.Point) {
	line, style := "0", surface.Type(15, p.faint)
	style.XAlign = text.XCenter
	if len(s.bars) == 0 {
		line, style.Font.Size = "0: no bars in this degree", 13
	}
	for berth := vg.Length(120); berth > 10; berth /= 2 {
		if at, ok := board.Inside(label.Open, squares, vg.Point{X: style.Width(line) + berth, Y: 12 + berth/4}); ok {
			p.writeClear(board, p.background, style, at, line)
			return
		}
	}
}

func (p *page) labelInside(board *label.Board, owner int, squares []vg.Point, g diagram.Group) bool {
	line, style := g.Symbol(), surface.Type(24, p.inkOn(g))
	style.XAlign = text.XCenter
	for ; style.Font.Size > surface.SmallestType && len(squares) > 0; style.Font.Size *= 0.8 {
		size := vg.Point{X: style.Width(line) + style.Font.Size/2, Y: 1.3*style.Font.Size - 3}
		if style.Font.Size > 13 && 5*size.X*size.Y > board.Area(squares) {
			continue // large type needs room around it
		}
		if at, ok := board.Inside(owner, squares, size); ok {
			p.writeClear(board, p.shade(g), style, at, line)
			return true
		}
	}
	return false
}

// textBox returns the room that a level line of text takes.
func textBox(style text.Style, at vg.Point, line string) vg.Rectangle {
	width := style.Width(line)
	return label.Around(at.Add(vg.Point{X: width * vg.Length(style.XAlign+0.5)}), vg.Point{X: width + 3, Y: 1.05 * style.Font.Size})
}

// writeOn writes on a patch of the colour that is behind the words, which hides any line that passes there.
func (p *page) writeOn(behind color.RGBA, style text.Style, at vg.Point, line string) {
	p.Box(textBox(style, at, line), behind)
	p.Write(style, at, line)
}

// writeClear is writeOn with no patch unless a line of the board passes. So a label stays still as the scale moves.
func (p *page) writeClear(board *label.Board, behind color.RGBA, style text.Style, at vg.Point, line string) {
	if board.Ruled(textBox(style, at, line)) {
		p.writeOn(behind, style, at, line)
	} else {
		p.Write(style, at, line)
	}
}

// leader is a thin region, with some points along its longest piece in sight, the best first.
type leader struct {
	group   diagram.Group
	anchors []vg.Point
	length  vg.Length
	torsion int // 0 without torsion, and more for a larger order
}

func (pl *plane) leaderTo(region diagram.Region, band float64) leader {
	l := leader{group: region.Group}
	for _, factor := range region.Group.Torsion {
		l.torsion += factor.BitLen()
	}
	for _, r := range region.Rectangles {
		polygon := pl.above(r, band)
		if polygon == nil {
			continue
		}
		size := polygon[3].Sub(polygon[0])
		if length := max(size.X, size.Y); length > l.length && (min(size.X, size.Y) > 0.5 || l.torsion > 0) {
			l.anchors, l.length = nil, length
			for _, part := range []vg.Length{0.45, 0.3, 0.15} { // from the top left corner, so short of the diagonal
				l.anchors = append(l.anchors, polygon[4].Add(vg.Point{X: part * size.X, Y: -part * size.Y}))
			}
		}
	}
	return l
}

func (p *page) lead(board *label.Board, l leader) bool {
	style := surface.Type(12, p.ink)
	style.XAlign = text.XCenter
	line := l.group.Symbol()
	at, found := board.Beside(l.anchors, vg.Point{X: style.Width(line) + 2, Y: 14})
	if found {
		p.line(vg.Rectangle{Max: p.Size}, draw.LineStyle{Color: p.ink, Width: leaderWidth}, at.Anchor, at.End)
		p.Stamp(surface.Circle, 1.3).At(at.Anchor, p.ink)
		p.Write(style, at.Centre, line)
		board.Block(label.Around(at.Centre, vg.Point{X: style.Width(line) + 32, Y: 24})) // two groups side by side would read as one
	}
	return found
}

// labelBand gives the width of the noise band, in as many words as there is room for.
func (p *page) labelBand(pl *plane, s *Sheet, board *label.Board, cornerIsFree bool) {
	if s.band == 0 {
		return
	}
	long, short, bound := "noise band: persistence", "noise", " < "+diagram.Scale(s.band)
	if s.band > s.noise {
		long, short = "too many cells to shade: persistence", "unshaded"
	}
	style := surface.Type(10, p.faint)
	if p.alongBand(pl, s, board, style, long+bound) || p.alongBand(pl, s, board, style, short+bound) {
		return
	}
	// On small axes it goes in the corner under the diagonal, if that is in sight.
	style = surface.Type(surface.SmallestType, p.faint)
	size := vg.Point{X: style.Width(short + bound), Y: 10}
	centre := pl.area.Min.Add(vg.Point{X: pl.area.Size().X - size.X/2 + 4, Y: 7})
	if b, d := pl.value(centre); cornerIsFree && d < b && size.X < pl.area.Size().X {
		board.Reserve(centre, size)
		p.Write(style, centre.Sub(vg.Point{X: size.X / 2}), short+bound)
	}
}

// alongBand writes along the noise band, or under the diagonal if the band is narrow or full, and reports whether there was room.
func (p *page) alongBand(pl *plane, s *Sheet, board *label.Board, style text.Style, line string) bool {
	style.XAlign = text.XCenter
	width := style.Width(line)
	for _, gap := range []float64{s.band / 2, 0} {
		from, to, inSight := pl.diagonal(gap)
		along := to.Sub(from)
		length := vg.Length(math.Sqrt(float64(along.Dot(along))))
		along = along.Scale(1 / length)
		across := vg.Point{X: along.Y, Y: -along.X}
		if !inSight || gap > 0 && pl.place(0, 0).Sub(pl.place(0, s.band)).Dot(across) < 14 {
			continue
		}
		if gap == 0 {
			from = from.Add(across.Scale(11))
		}
		style.Rotation = math.Atan2(float64(along.Y), float64(along.X))
		for end := length - 16; end > width; end -= 12 {
			if centre := from.Add(along.Scale(end - width/2)); board.ClaimLine(centre, along.Scale(width), 10) {
				// The backing hides any dashed line that passes behind the words.
				backing, u, v := p.background, along.Scale(width/2), across.Scale(6)
				if gap > 0 {
					backing = p.bandColour()
				}
				p.Polygons(backing, []vg.Point{centre.Add(u).Add(v), centre.Add(u).Sub(v), centre.Sub(u).Sub(v), centre.Sub(u).Add(v)})
				p.Write(style, centre, line)
				return true
			}
		}
	}
	return false
}
