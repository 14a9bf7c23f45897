package integral

import (
	"slices"

	"torsionscope/compute/internal/lattice"
)

// BornAfter returns the positions of those of some classes that are independent modulo the classes born by a scale.
// It prefers the earlier ones.
func (p *Filtered) BornAfter(scale float64, classes []lattice.Vector) (positions []int, err error) {
	h, relations := lattice.NewHermite(len(p.generators)), p.relations()
	old := func(t lattice.Term) bool {
		return p.filtration.Value(p.degree, p.generators[t.Generator].cell) <= scale
	}
	for i, v := range slices.Concat(relations, classes) {
		lead, err := h.Insert(p.job, h.Remainder(slices.DeleteFunc(p.current(v).Clone(), old)))
		if err != nil {
			return nil, err
		}
		if lead.Coefficient != nil && i >= len(relations) {
			positions = append(positions, i-len(relations))
		}
	}
	return positions, nil
}
