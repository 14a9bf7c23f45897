package plotting

import (
	"math"

	"gonum.org/v1/plot/vg"
)

// These are in inches.
const (
	// wordsHeight is the room for a caption, a legend and an axis, and usualHead the part of it for the first two.
	wordsHeight, usualHead = 1.25, 0.75
	// narrowPage is a width below which captions wrap, and things go one under another.
	narrowPage = 4.2
)

// HeightFor returns a height that suits a figure of some width. Both are in inches.
func HeightFor(f Figure, width float64) float64 {
	height := max(0.9*width, 2.6)
	switch f := f.(type) {
	case Styled:
		return HeightFor(f.Figure, width)
	case Overlay:
		height = planesHeight(width, 1, 1, 0)
	case Diagram:
		shown := Scene(f).shown()
		height = planesHeight(width, len(shown.list), 0, shown.extent.strips()) + Scene(f).longHead(width)
	case Multiples:
		count, columns := f.tiles()
		height = planesHeight(width, count, columns, Scene(f).shown().extent.strips()) + Scene(f).longHead(width)
	case Invariants:
		height = 0.72 * width
		if width < narrowPage { // the loops go under the words
			height = 2.7 + 0.8*width
		}
	case Barcode:
		height = max(0.6*width, wordsHeight+1.1+float64(len(Scene(f).shown().list))) + Scene(f).longHead(width)
	case Betti:
		height = max(0.6*width, wordsHeight+0.5+1.2*float64(len(Scene(f).shown().list))) + Scene(f).longHead(width)
	case Cloud:
		if f.CutOpen != nil && width >= narrowPage { // the inset stands beside the domain
			height = 0.75 * width
		}
	case BurstOrders:
		height = max(0.75*width, 2.9+0.2*float64(min(len(f.Run.Spells), 8)))
	case Groups:
		height = shrunkTo(width, height, f.height)
	case Table:
		height = shrunkTo(width, height, f.height)
	}
	return min(max(math.Round(height*25.4)/25.4, 2), 100)
}

// shrunkTo lowers a page until it ends with its content. That takes a few steps, as the type shrinks with the page.
func shrunkTo(width, height float64, content func(area vg.Rectangle) vg.Length) float64 {
	for range 4 {
		p := Page{Width: width, Height: height}
		height = min(height, max(p.inches(content(vg.Rectangle{Max: p.size()})+margin), 2))
	}
	return height
}

// longHead returns how much more than usual the caption and the legend take on a page of some width.
func (s Scene) longHead(width float64) float64 {
	square := Page{Width: width, Height: width}
	p := square.trial()
	left := p.keyRow(p.caption(vg.Rectangle{Max: p.Size}, s.title(), s.shown().list[0].facts()), s.shown().keys(p))
	return max(square.inches(p.Size.Y-left.Max.Y)-usualHead, 0)
}

// planesHeight is HeightFor so many planes. If columns is 0, it takes the fewest that keep to the height of a printed page.
func planesHeight(width float64, count, columns int, strips vg.Length) float64 {
	const axis, tallest, narrowest = 0.7, 9.3, 2.2
	in := func(columns int) float64 {
		rows, side := (count+columns-1)/columns, (width-axis)/float64(columns)
		if rows > 2 {
			side *= 0.85
		}
		return wordsHeight + float64(rows)*(max(0.85*side, 0.9)+0.2+0.24*float64(strips))
	}
	if columns == 0 {
		columns = min(count, max(int(width/narrowest), 1))
		if count == 4 {
			columns = min(columns, 2)
		}
		for columns < count && in(columns) > tallest {
			columns++
		}
	}
	return in(columns)
}
