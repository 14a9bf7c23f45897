package reduction

import (
	"torsionscope/compute/internal/filtration"
	"torsionscope/compute/internal/modular"
)

// pairs collects the pairs of one degree.
type pairs struct {
	filtration filtration.Filtration
	degree     int
	instant    bool // keep those of length zero
	list       []Pair
}

func (p *pairs) add(pair Pair) {
	if p.instant || pair.Essential || p.filtration.Value(p.degree, pair.Birth) < p.filtration.Value(p.degree+1, pair.Death) {
		p.list = append(p.list, pair)
	}
}

// deaths holds the pivots of one degree, which are columns of the next.
type deaths struct {
	clean   map[filtration.Simplex]span
	cleared map[filtration.Simplex]bool // of the core, where some integer coboundary starts with 1
	// partlyCleared holds the other pivots of the core, each with the fields in which it is a death.
	partlyCleared map[filtration.Simplex]modular.Fields
}

// clears reports whether the column of s is an integer combination of younger ones.
func (d deaths) clears(s filtration.Simplex) bool {
	_, clean := d.clean[s]
	return clean || d.cleared[s]
}
