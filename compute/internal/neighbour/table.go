package neighbour

import (
	"torsionscope/compute/dataset"
	"torsionscope/compute/internal/work"
)

// Tabulated returns t with every distance measured once and stored, if that serves: if the tree does not prune,
// and there are no more than most.
func (t *Tree) Tabulated(job *work.Job, most float64) (*Tree, error) {
	n := t.Len()
	if t.points == nil || t.plain != nil || float64(n)*float64(n)/2 > most || t.Prunes() {
		return t, nil
	}
	lower, err := work.Make[float64](job, n*(n-1)/2)
	if err != nil {
		return nil, err
	}
	table := &Tree{Space: Space{matrix: &dataset.Matrix{N: n, Lower: lower}}, Order: t.Order}
	return table, job.Each(measuring, n, 16, func(_, from, to int) error {
		for v := from; v < to; v++ {
			for u := range v {
				lower[v*(v-1)/2+u] = t.Distance(u, v)
			}
		}
		return nil
	})
}
