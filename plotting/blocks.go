package plotting

import (
	"cmp"
	"math"
	"slices"

	"gonum.org/v1/plot/vg"

	"torsionscope/compute/diagram"
)

// block is a run of bars of one height in a barcode, under a heading if it has one.
type block struct {
	sheet   *Sheet
	marks   []*mark // each as often as it has bars
	heading string
}

// partBars parts the bars of each degree by their prominence. A heading names that, or the degree if there are several.
func (s *Sheets) partBars() (blocks []block) {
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

// stacked is a block with its place in the barcode, which runs from 1 at the top to 0.
type stacked struct {
	block
	// The heading has the room between top and start, where the bars begin. Each of them has so much height.
	top, start, each float64
}

// middle returns the level of a bar of the block.
func (b *stacked) middle(bar int) float64 { return b.start - b.each*(float64(bar)+0.5) }

// leastHeading is the height that the words of a heading need.
const leastHeading = 14

// stack lays the blocks out on an axis of some length. The headings take their room first, up to two thirds of it.
// Of the rest, the few bars that matter get more than the many that do not.
func (s *Sheets) stack(length vg.Length) (stack []stacked) {
	blocks := s.blocks()
	share := func(b block) float64 { return min(0.05*float64(len(b.marks)), 0.5/math.Sqrt(float64(len(s.list)))) }
	room := func(b block) float64 {
		if b.heading == "" {
			return float64(2 / length)
		}
		return float64(min(max(0.055*length, leastHeading+4), 30) / length)
	}
	var headings, shares float64
	for _, b := range blocks {
		headings, shares = headings+room(b), shares+share(b)
	}
	squeeze, top := min(2.0/3/headings, 1), 1.0
	stretch := min((1-squeeze*headings)/shares, 1.6)
	for _, b := range blocks {
		start, height := top-squeeze*room(b), stretch*share(b)
		stack, top = append(stack, stacked{b, top, start, height / float64(max(len(b.marks), 1))}), start-height
	}
	return stack
}
