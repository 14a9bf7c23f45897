package reduction

import (
	"slices"

	"torsionscope/compute/internal/filtration"
	"torsionscope/compute/internal/modular"
)

// pairs collects the pairs of one degree.
type pairs struct {
	filtration filtration.Complex
	degree     int
	instant    bool // keep those of length zero
	columns    int  // about the most pairs that there can be
	list       []Pair
}

func (p *pairs) add(pair Pair) {
	if p.instant || pair.Essential || p.filtration.Value(p.degree, pair.Birth) < p.filtration.Value(p.degree+1, pair.Death) {
		if len(p.list) == cap(p.list) {
			p.list = slices.Grow(p.list, min(3*len(p.list)+64, max(p.columns-len(p.list), len(p.list)/4)))
		}
		p.list = append(p.list, pair)
	}
}

// deaths holds the pivots of one degree, which are columns of the next.
type deaths struct {
	clean   map[filtration.Cell]span
	cleared map[filtration.Cell]bool // of the core, where some integer coboundary starts with 1
	// partlyCleared holds the other pivots of the core, each with the fields in which it is a death.
	partlyCleared map[filtration.Cell]modular.Fields
}

// clears reports whether the column of s is an integer combination of younger ones.
func (d deaths) clears(s filtration.Cell) bool {
	_, clean := d.clean[s]
	return clean || d.cleared[s]
}
