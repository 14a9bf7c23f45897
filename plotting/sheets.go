package plotting

import (
	"slices"
	"strings"
	"sync"

	"torsionscope/compute/diagram"
)

// Sheets is several degrees of one analysis, to be drawn on common axes. It is immutable.
type Sheets struct {
	list   []*Sheet
	extent extent
	blocks func() []block
}

// Together joins sheets of one analysis, which hide the same fields, in the order in which they are drawn.
func Together(first *Sheet, rest ...*Sheet) *Sheets {
	s := &Sheets{list: append([]*Sheet{first}, rest...)}
	bars := slices.Clip(first.bars)
	for _, sheet := range rest {
		bars = append(bars, sheet.bars...)
	}
	// Torsion can change where no bar of its degree ends, as when ℤ/4 becomes ℤ/2. The axes reach those scales too.
	for _, sheet := range s.list {
		if sheet.degree >= 0 && sheet.degree < len(sheet.diagram.Degrees) {
			for _, stage := range sheet.diagram.Degrees[sheet.degree].Torsion {
				bars = append(bars, diagram.Bar{Birth: stage.Scale, Death: stage.Scale})
			}
		}
	}
	s.extent, s.blocks = extentOf(bars, first.diagram.Threshold), sync.OnceValue(s.partBars)
	return s
}

// Range returns the scales that the diagrams span between them.
func (s *Sheets) Range() (least, most float64) { return s.extent.least, s.extent.most }

func (s *Sheets) several() bool { return len(s.list) > 1 }

// name lists the degrees, with spaces at which no line breaks.
func (s *Sheets) name() string {
	var names []string
	for _, sheet := range s.list {
		names = append(names, diagram.Homology(sheet.degree))
	}
	if last := len(names) - 1; last > 0 {
		return strings.Join(names[:last], ",\u00a0") + "\u00a0and\u00a0" + names[last]
	}
	return names[0]
}

// extentOf returns the common extent, with its strips, for the bars of one sheet.
func (s *Sheets) extentOf(sheet *Sheet) extent {
	e := s.extent
	e.cutOff, e.forever = sheet.alone.extent.cutOff, sheet.alone.extent.forever
	return e
}

// keys is the legend of all the sheets. A set of fields has the same kind of mark in each.
func (s *Sheets) keys(p *page) []key {
	var keys []key
	for kind := range fieldShapes {
		if i := slices.IndexFunc(s.list, func(sheet *Sheet) bool { return sheet.kinds[kind] != "" }); i >= 0 {
			keys = append(keys, p.fieldKey(kind, s.list[i].kinds[kind]))
		}
	}
	if slices.ContainsFunc(s.list, func(sheet *Sheet) bool { return len(sheet.marks) > 0 && sheet.marks[0].noise }) {
		keys = append(keys, key{text: s.list[0].commonName() + ", in the noise band", radius: noiseRadius, colour: p.noiseColour()})
	}
	return keys
}
