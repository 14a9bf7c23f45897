package reduction

import (
	"torsionscope/compute/internal/filtration"
)

const (
	// usualBatch is how many columns are drafted at once. More would make more of them wait for each other.
	usualBatch = 2048
	// longestDraft leaves a long column to the main goroutine, which may prune the coboundary for it.
	longestDraft = 4096
)

// draft is a column reduced as far as the columns of earlier batches allow. Those steps are the ones that it would
// take alone, so drafting on many cores changes nothing.
type draft struct {
	cochain []filtration.Term
	pivot   entry
	zero    bool // there is no pivot
	stuck   bool // the pivot is not apparent, and had no owner
}

// drafter is one core's column and the cochains of its drafts.
type drafter struct {
	column   *column
	cochains []filtration.Term
}

// draftAll drafts a batch of columns on every core, and reads the matrix only.
func (m *matrix) draftAll(columns []filtration.Simplex, drafters []drafter, drafts []draft) error {
	m.prune()
	for i := range drafters {
		d := &drafters[i]
		if d.column == nil {
			d.column = newWorkshop(m.job, m.filtration.Fork(), m.degree).newColumn()
		}
		d.cochains, d.column.pruned = d.cochains[:0], m.pruned
	}
	err := m.job.Each("", len(columns), 32, func(worker, from, to int) error {
		d := &drafters[worker]
		for i := from; i < to; i++ {
			if _, hard := m.inherited[columns[i]]; !hard {
				drafts[i] = m.draft(d, columns[i])
			}
		}
		return nil
	})
	for _, d := range drafters {
		m.scans, d.column.scans = m.scans+d.column.scans, 0
	}
	return err
}

func (m *matrix) draft(d *drafter, s filtration.Simplex) (result draft) {
	c := d.column
	c.start(s)
	pivot, found := c.next()
	if found {
		pivot, result.stuck, found = m.eliminate(c, pivot, longestDraft)
	}
	if result.pivot, result.zero = pivot, !found; found {
		c.merge()
		from := len(d.cochains)
		d.cochains = append(d.cochains, c.cochain...)
		result.cochain = d.cochains[from:]
	}
	return result
}

// eliminate cancels pivots with their owners until one has no owner, and then reports that the column is stuck.
// It also stops at a large pivot, and when the cochain is longer than longest. It reports no pivot at the end.
func (m *matrix) eliminate(c *column, pivot entry, longest int) (last entry, stuck, found bool) {
	for found = true; found; pivot, found = c.next() {
		owner := m.owner(c.workshop, pivot.row)
		if owner == nil || !pivot.value.within(m.Limit) || len(c.cochain) > longest {
			return pivot, owner == nil, true
		}
		c.subtract(pivot.value, owner, m.Limit)
	}
	return entry{}, false, false
}
