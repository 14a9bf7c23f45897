package reduction

import (
	"iter"
	"slices"

	"torsionscope/compute/internal/filtration"
)

const (
	// usualBatch is how many columns are drafted at once. More would make more of them wait for each other.
	usualBatch = 2048
	// longestDraft leaves a long column to the main goroutine, which may prune the coboundary for it.
	longestDraft = 4096
)

// drafter is one core's column and the cochains of its drafts.
type drafter struct {
	column   *column
	cochains []filtration.Term
}

// drafts yields the columns from the youngest, each reduced as far as the columns of earlier batches allow. Those steps
// are the ones that it would take alone, so drafting on many cores changes nothing. It stops early if the job ends.
func (m *matrix) drafts(columns []filtration.Cell) iter.Seq2[filtration.Cell, reduced] {
	return func(yield func(filtration.Cell, reduced) bool) {
		drafters, drafts := make([]drafter, m.job.Threads()), make([]reduced, min(m.Batch, len(columns)))
		for end := len(columns); end > 0; end -= m.Batch {
			batch := columns[max(end-m.Batch, 0):end]
			if m.draftAll(batch, drafters, drafts) != nil {
				return
			}
			for i, s := range slices.Backward(batch) {
				if i&63 == 0 && m.job.Report(m.phase, len(columns)-end+len(batch)-i, len(columns)) != nil || !yield(s, drafts[i]) {
					return
				}
			}
		}
	}
}

// draftAll drafts a batch of columns on every core, and reads the matrix only. It fails only if the job has ended.
func (m *matrix) draftAll(columns []filtration.Cell, drafters []drafter, drafts []reduced) error {
	m.prune()
	for i := range drafters {
		d := &drafters[i]
		if d.column == nil {
			d.column = newWorkspace(m.job, m.filtration.Fork(), m.degree).newColumn()
		}
		d.cochains, d.column.pruned = d.cochains[:0], m.pruned
	}
	err := m.job.Each("", len(columns), 32, func(worker, from, to int) error {
		for i := from; i < to; i++ {
			if _, inherited := m.partlyCleared[columns[i]]; !inherited {
				drafts[i] = m.draft(&drafters[worker], columns[i])
			}
		}
		return nil
	})
	for _, d := range drafters {
		m.scans, d.column.scans = m.scans+d.column.scans, 0
	}
	return err
}

func (m *matrix) draft(d *drafter, s filtration.Cell) reduced {
	d.column.start(s)
	pivot, found := d.column.next()
	if !found {
		return reduced{state: zero}
	}
	r, from := m.eliminate(d.column, pivot, longestDraft), len(d.cochains)
	d.cochains = append(d.cochains, r.cochain...)
	r.cochain = d.cochains[from:]
	return r
}
