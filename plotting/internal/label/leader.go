package label

import (
	"math"
	"slices"

	"gonum.org/v1/plot/vg"
)

// Rule records a straight line that is drawn across the board.
func (b *Board) Rule(from, to vg.Point) { b.lines = append(b.lines, [2]vg.Point{from, to}) }

// Ruled reports whether a line or a leader passes through r.
func (b *Board) Ruled(r vg.Rectangle) bool {
	return slices.ContainsFunc(b.lines, func(line [2]vg.Point) bool { return crosses(line[0], line[1], r) })
}

// crosses reports whether a segment meets a rectangle. It narrows the part of the segment that lies within it, axis by axis.
func crosses(from, to vg.Point, r vg.Rectangle) bool {
	first, last := vg.Length(0), vg.Length(1)
	for _, axis := range [][4]vg.Length{{from.X, to.X, r.Min.X, r.Max.X}, {from.Y, to.Y, r.Min.Y, r.Max.Y}} {
		start, step, low, high := axis[0], axis[1]-axis[0], axis[2], axis[3]
		if step != 0 {
			s, t := (low-start)/step, (high-start)/step
			first, last = max(first, min(s, t)), min(last, max(s, t))
		} else if start < low || start > high {
			return false
		}
	}
	return first <= last
}

// Leader is a line from an anchor to a label.
type Leader struct{ Anchor, End, Centre vg.Point }

// Beside claims a box on the background, off every line, and as near as it can to one of some anchors.
// Its leader crosses no label, and no mark but those at its anchor. Later labels keep off it.
func (b *Board) Beside(anchors []vg.Point, size vg.Point) (Leader, bool) {
	background := func(owner int32) bool { return owner == Open || owner == Spare }
	for reach := vg.Length(16); reach < 110; reach *= 1.5 {
		for _, anchor := range anchors {
			for _, degrees := range []float64{90, 180, 135, 60, 210, 0, 315, 270} {
				sin, cos := math.Sincos(degrees * math.Pi / 180)
				direction := vg.Point{X: vg.Length(cos), Y: vg.Length(sin)}
				l := Leader{Anchor: anchor, End: anchor.Add(direction.Scale(reach))}
				l.Centre = l.End.Add(direction.Scale(2 + min(size.X/2/vg.Length(math.Abs(cos)), size.Y/2/vg.Length(math.Abs(sin)))))
				if b.clear(anchor, direction, reach) && !b.Ruled(Around(l.Centre, size)) && b.claim(l.Centre, size, background) {
					b.along(anchor, direction, 0, reach, func(owner *int32) bool { *owner = taken; return true })
					b.Rule(l.Anchor, l.End)
					return l, true
				}
			}
		}
	}
	return Leader{}, false
}

func (b *Board) clear(anchor, direction vg.Point, reach vg.Length) bool {
	end := anchor.Add(direction.Scale(reach))
	return !slices.ContainsFunc(b.labels, func(r vg.Rectangle) bool { return crosses(anchor, end, r) }) &&
		b.along(anchor, direction, 2*b.side, reach, func(owner *int32) bool { return *owner != taken })
}

// along is each for the squares of a ray, between two distances from its start.
func (b *Board) along(start, direction vg.Point, from, to vg.Length, visit func(owner *int32) bool) bool {
	for t := from; t < to; t += b.side / 4 {
		if !b.each(Around(start.Add(direction.Scale(t)), vg.Point{X: b.side, Y: b.side}), visit) {
			return false
		}
	}
	return true
}
