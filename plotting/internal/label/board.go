// Package label finds room for labels, so that none covers another or a mark, and no leader crosses one.
package label

import (
	"math"

	"gonum.org/v1/plot/vg"
)

// The owners of a square that belongs to no region. Regions are numbered from 0.
const (
	Open  = -1 // background that may carry a label of its own
	Spare = -2 // background for labels with a leader
	taken = -3
)

// Board is a grid of small squares over an area, each with an owner.
type Board struct {
	origin        vg.Point
	side          vg.Length
	columns, rows int
	owners        []int32
	// A line is thinner than a square, so lines and the labels that they must miss are kept exactly.
	labels []vg.Rectangle
	lines  [][2]vg.Point
}

// NewBoard returns a board whose squares have the owners that initial gives for their centres.
func NewBoard(area vg.Rectangle, initial func(vg.Point) int) *Board {
	size := area.Size()
	side := max(3, max(size.X, size.Y)/220)
	b := &Board{origin: area.Min, side: side, columns: max(int(size.X/side), 0), rows: max(int(size.Y/side), 0)}
	b.owners = make([]int32, b.columns*b.rows)
	for i := range b.owners {
		b.owners[i] = int32(initial(b.centre(i)))
	}
	return b
}

func (b *Board) centre(i int) vg.Point {
	return b.origin.Add(vg.Point{X: vg.Length(i%b.columns) + 0.5, Y: vg.Length(i/b.columns) + 0.5}.Scale(b.side))
}

// each visits the squares whose centres are in r, until visit returns false, and reports whether it never did.
func (b *Board) each(r vg.Rectangle, visit func(owner *int32) bool) bool {
	index := func(x, origin vg.Length, count int) int {
		return min(max(int(math.Round(float64((x-origin)/b.side))), 0), count)
	}
	from, to := index(r.Min.X, b.origin.X, b.columns), index(r.Max.X, b.origin.X, b.columns)
	for row := index(r.Min.Y, b.origin.Y, b.rows); row < index(r.Max.Y, b.origin.Y, b.rows); row++ {
		for column := from; column < to; column++ {
			if !visit(&b.owners[row*b.columns+column]) {
				return false
			}
		}
	}
	return true
}

// Assign gives a region the Open squares of r.
func (b *Board) Assign(r vg.Rectangle, region int) {
	b.each(r, func(owner *int32) bool {
		if *owner == Open {
			*owner = int32(region)
		}
		return true
	})
}

// Around returns the rectangle of a size about a centre.
func Around(centre, size vg.Point) vg.Rectangle {
	return vg.Rectangle{Min: centre.Sub(size.Scale(0.5)), Max: centre.Add(size.Scale(0.5))}
}

// Block keeps labels off r, to within half a square.
func (b *Board) Block(r vg.Rectangle) {
	b.each(r, func(owner *int32) bool { *owner = taken; return true })
}

// padded returns a box with its margin.
func (b *Board) padded(centre, size vg.Point) vg.Rectangle {
	return Around(centre, size.Add(vg.Point{X: b.side, Y: b.side}))
}

// fits reports whether a box is on the board and all its squares are accepted.
func (b *Board) fits(centre, size vg.Point, accept func(owner int32) bool) bool {
	box := b.padded(centre, size)
	end := b.origin.Add(vg.Point{X: vg.Length(b.columns), Y: vg.Length(b.rows)}.Scale(b.side))
	return box.Min.X >= b.origin.X && box.Min.Y >= b.origin.Y && box.Max.X <= end.X && box.Max.Y <= end.Y &&
		b.each(box, func(owner *int32) bool { return accept(*owner) })
}

// claim blocks a box if it fits.
func (b *Board) claim(centre, size vg.Point, accept func(owner int32) bool) bool {
	fits := b.fits(centre, size, accept)
	if fits {
		b.Reserve(centre, size)
	}
	return fits
}

// Reserve takes a box for a label, whatever is there.
func (b *Board) Reserve(centre, size vg.Point) {
	b.Block(b.padded(centre, size))
	b.labels = append(b.labels, b.padded(centre, size))
}

// Claim takes a box of a size about a centre, unless some of it is blocked.
func (b *Board) Claim(centre, size vg.Point) bool {
	return b.claim(centre, size, func(owner int32) bool { return owner != taken })
}

// Squares returns the centres of the squares of each of so many regions, and last those of the Open squares.
func (b *Board) Squares(regions int) [][]vg.Point {
	squares := make([][]vg.Point, regions+1)
	for i, owner := range b.owners {
		if owner == Open {
			owner = int32(regions)
		}
		if owner >= 0 {
			squares[owner] = append(squares[owner], b.centre(i))
		}
	}
	return squares
}

// Area returns that of some squares.
func (b *Board) Area(squares []vg.Point) vg.Length { return vg.Length(len(squares)) * b.side * b.side }

// Inside claims a box that lies wholly on one owner's squares, as near to their middle as it can.
func (b *Board) Inside(owner int, squares []vg.Point, size vg.Point) (vg.Point, bool) {
	if b.Area(squares) < size.X*size.Y {
		return vg.Point{}, false
	}
	var middle, best vg.Point
	for _, p := range squares {
		middle = middle.Add(p.Scale(1 / vg.Length(len(squares))))
	}
	owned := func(o int32) bool { return int(o) == owner }
	nearest := vg.Length(math.Inf(1))
	// A stride that is prime to the count visits the squares in scattered order, so few improve on the best.
	for i := range squares {
		p := squares[i*100_003%len(squares)]
		if offset := p.Sub(middle); offset.Dot(offset) < nearest && b.fits(p, size, owned) {
			best, nearest = p, offset.Dot(offset)
		}
	}
	return best, !math.IsInf(float64(nearest), 1) && b.Claim(best, size)
}

// ClaimLine takes a slanted line of some thickness, which is the vector along about a centre, unless some of it is blocked.
func (b *Board) ClaimLine(centre, along vg.Point, thickness vg.Length) bool {
	const pieces = 32
	size := vg.Point{X: thickness, Y: thickness}
	piece := func(i int) vg.Point { return centre.Add(along.Scale(vg.Length(i)/pieces - 0.5)) }
	for i := range pieces + 1 {
		if !b.fits(piece(i), size, func(owner int32) bool { return owner != taken }) {
			return false
		}
	}
	for i := range pieces + 1 {
		b.Reserve(piece(i), size)
	}
	return true
}
