package reduction

import (
	"torsionscope/compute/internal/filtration"
	"torsionscope/compute/internal/work"
)

// workspace is what the columns of one matrix on one goroutine share.
type workspace struct {
	job         *work.Job
	filtration  filtration.Complex
	degree      int
	largest     int32 // of a coefficient that the filtration can multiply
	phase       string
	pages       pool
	sorter      queue
	apparent    [1]filtration.Term
	cofacets    []filtration.Term
	scans, pops int
	pruned      filtration.Coboundary // nil until the filtration offers it
}

func newWorkspace(job *work.Job, f filtration.Complex, degree int) *workspace {
	w := &workspace{job: job, filtration: f, degree: degree, largest: f.LargestFactor()}
	w.sorter.pool = &w.pages
	return w
}

func (w *workspace) newColumn() *column { return &column{workspace: w, queue: queue{pool: &w.pages}} }

// prune takes the pruned coboundary if the filtration offers it by now.
func (w *workspace) prune() {
	if w.pruned == nil {
		w.pruned = w.filtration.Pruned(w.job, w.degree, w.scans)
	}
}
