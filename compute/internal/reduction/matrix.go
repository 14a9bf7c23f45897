package reduction

import (
	"fmt"
	"math"
	"slices"

	"torsionscope/compute/internal/filtration"
	"torsionscope/compute/internal/modular"
	"torsionscope/compute/internal/work"
)

// matrix is the coboundary matrix of one degree while it is reduced.
type matrix struct {
	Homology
	Options
	*workshop

	// owners gives, for each clean pivot, a cochain whose coboundary starts with 1 in that row.
	owners   map[filtration.Simplex]span
	cochains [][]filtration.Term

	spare   *column
	hard    []*hardColumn
	touched map[filtration.Simplex]bool // rows in which a hard column has an entry
	known   filtration.Simplex          // touched is complete before this row

	// The core's pivots. The next degree clears those that are settled, and inherits as hard columns those that are
	// entangled, each with the fields in which it is a death.
	settled              map[filtration.Simplex]bool
	entangled, inherited map[filtration.Simplex]modular.Fields
}

// bytesPerColumn covers a clean column in owners.
const bytesPerColumn = 64

type span struct{ chunk, from, to uint32 }

func newMatrix(job *work.Job, f filtration.Filtration, degree int, o Options) *matrix {
	return &matrix{
		Options: o, workshop: newWorkshop(job, f, degree), known: afterAll,
		touched: map[filtration.Simplex]bool{}, settled: map[filtration.Simplex]bool{},
		entangled: map[filtration.Simplex]modular.Fields{},
	}
}

var afterAll = filtration.Simplex{Rank: filtration.End}

// reduce takes the columns, given oldest first, from the youngest.
func (m *matrix) reduce(columns []filtration.Simplex) error {
	m.Bytes = bytesPerColumn * int64(len(columns))
	if err := m.job.Reserve(m.Bytes); err != nil {
		return err
	}
	m.owners = make(map[filtration.Simplex]span, min(len(columns), 1<<22))
	m.phase = fmt.Sprintf("Reducing degree %d", m.degree)
	drafters, drafts := make([]drafter, m.job.Threads()), make([]draft, min(m.Batch, len(columns)))
	for end := len(columns); end > 0; end -= m.Batch {
		some := columns[max(end-m.Batch, 0):end]
		if err := m.draftAll(some, drafters, drafts); err != nil {
			return err
		}
		for i, s := range slices.Backward(some) {
			if i&63 == 0 {
				if err := m.job.Report(m.phase, len(columns)-end+len(some)-i, len(columns)); err != nil {
					return err
				}
			}
			m.finish(s, &drafts[i])
		}
	}
	err := m.reduceCore()
	m.Bytes += m.pages.bytes
	for _, chunk := range m.cochains {
		m.Bytes += 16 * int64(len(chunk))
	}
	m.cochains, m.hard, m.touched, m.spare, m.workshop = nil, nil, nil, nil, newWorkshop(m.job, m.filtration, m.degree)
	return err
}

// finish records the pair of s if its column is clean or zero, and otherwise adds it to the hard columns.
func (m *matrix) finish(s filtration.Simplex, d *draft) {
	if m.spare == nil {
		m.spare = m.newColumn()
	}
	c := m.spare
	if _, hard := m.inherited[s]; hard {
		c.start(s)
		m.harden(s)
		return
	}
	_, owned := m.owners[d.pivot.row]
	pivot, stuck, found := d.pivot, d.stuck && !owned, !d.zero
	if found && stuck && m.splitOff(s, pivot, d.cochain) {
		return
	}
	if found {
		c.resume(d.cochain, pivot.row)
		pivot, stuck, found = m.eliminate(c, pivot, math.MaxInt)
	}
	if !found {
		m.Pairs = append(m.Pairs, Pair{Birth: s, Essential: true})
		return
	}
	if c.merge(); !stuck || !m.splitOff(s, pivot, c.cochain) {
		m.absorb(m.harden(s), pivot)
	}
}

// harden makes the spare column the hard column of s.
func (m *matrix) harden(s filtration.Simplex) *hardColumn {
	h := &hardColumn{simplex: s, column: m.spare}
	m.hard, m.known, m.spare = append(m.hard, h), filtration.Simplex{}, nil
	return h
}

// owner returns the cochain of the clean or apparent column whose pivot is row, or nil.
func (m *matrix) owner(w *workshop, row filtration.Simplex) []filtration.Term {
	if facet, ok := w.filtration.ApparentFacet(m.degree+1, row); ok {
		w.apparent[0] = facet
		return w.apparent[:]
	}
	if at, ok := m.owners[row]; ok {
		return m.cochains[at.chunk][at.from:at.to]
	}
	return nil
}

// splitOff records the pair of a column whose pivot has no owner, and makes it the owner, if the column is clean
// and its coefficients are small.
func (m *matrix) splitOff(s filtration.Simplex, pivot entry, cochain []filtration.Term) bool {
	if !pivot.value.within(1) || m.isTouched(pivot.row) {
		return false
	}
	for _, t := range cochain {
		if !(integer{small: int64(t.Coefficient)}).within(m.Limit) {
			return false
		}
	}
	last := len(m.cochains) - 1
	if last < 0 || len(m.cochains[last])+len(cochain) > cap(m.cochains[last]) {
		m.cochains, last = append(m.cochains, make([]filtration.Term, 0, max(len(cochain), 256<<min(last+1, 8)))), last+1
	}
	from := len(m.cochains[last])
	for _, t := range cochain {
		m.cochains[last] = append(m.cochains[last], t.Simplex().Times(int32(pivot.value.small)*t.Coefficient))
	}
	m.owners[pivot.row] = span{uint32(last), uint32(from), uint32(from + len(cochain))}
	m.record(Pair{Birth: s, Death: pivot.row})
	return true
}

func (m *matrix) record(p Pair) {
	if m.Instant || m.filtration.Value(m.degree, p.Birth) < m.filtration.Value(m.degree+1, p.Death) {
		m.Pairs = append(m.Pairs, p)
	}
}

// uncleared drops the columns of the next degree that are integer combinations of younger ones.
func (m *matrix) uncleared(columns []filtration.Simplex) []filtration.Simplex {
	return slices.DeleteFunc(columns, func(s filtration.Simplex) bool {
		if m.job.Err() != nil {
			return true
		}
		_, clean := m.owners[s]
		return clean || m.settled[s]
	})
}
