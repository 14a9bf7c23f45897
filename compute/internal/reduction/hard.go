package reduction

import (
	"container/heap"
	"iter"

	"torsionscope/compute/internal/filtration"
	"torsionscope/compute/internal/lattice"
)

// hardColumn is a column of the core. It is read only as far as it is asked about, since beyond the death of its
// class it is huge and tells nothing.
type hardColumn struct {
	simplex filtration.Simplex
	column  *column
	entries []entry            // in rows that no clean column owns
	unread  filtration.Simplex // entries is complete before this row
}

// advance reads one more row of h.
func (m *matrix) advance(h *hardColumn) {
	e, ok := h.column.next()
	if !ok {
		h.column, h.unread = nil, afterAll
		return
	}
	m.absorb(h, e)
}

// absorb eliminates the entry just read if a clean column owns its row, and keeps it otherwise.
func (m *matrix) absorb(h *hardColumn, e entry) {
	row := e.row
	h.unread = filtration.Simplex{Rank: row.Rank, Index: row.Index + 1}
	if owner := m.owner(m.workshop, row); owner != nil {
		h.column.subtract(e.value, owner, m.Limit)
		return
	}
	// A row in an apparent pair with a cofacet is an integer combination of older rows: no pivot, and no new relation.
	if _, implied := m.filtration.ApparentCofacet(m.degree+1, row); implied {
		return
	}
	h.entries = append(h.entries, e)
	m.touched[row] = true
}

// isTouched reports whether a hard column has an entry in row.
func (m *matrix) isTouched(row filtration.Simplex) bool {
	if !row.Before(m.known) && !m.touched[row] {
		m.known = afterAll
		for _, h := range m.hard {
			for !row.Before(h.unread) {
				m.advance(h)
			}
			if h.unread.Before(m.known) {
				m.known = h.unread
			}
		}
	}
	return m.touched[row]
}

// relations uses up the hard columns, and yields the non-zero rows of the core from the oldest.
func (m *matrix) relations() iter.Seq2[filtration.Simplex, lattice.Vector] {
	return func(yield func(filtration.Simplex, lattice.Vector) bool) {
		front := &frontier{columns: m.hard}
		for g := range m.hard {
			front.order = append(front.order, g)
		}
		heap.Init(front)
		var row filtration.Simplex
		var relation lattice.Vector
		for m.job.Err() == nil {
			g := front.order[0]
			h := m.hard[g]
			if relation != nil && row.Before(h.head()) {
				if !yield(row, relation) {
					return
				}
				relation = nil
			}
			switch {
			case h.head() == afterAll:
				return
			case len(h.entries) == 0:
				m.advance(h)
			default:
				row, relation = h.entries[0].row, append(relation, lattice.Term{Generator: g, Coefficient: h.entries[0].value.big()})
				h.entries = h.entries[1:]
			}
			heap.Fix(front, 0)
		}
	}
}

// head returns the first row in which h may have an entry left.
func (h *hardColumn) head() filtration.Simplex {
	if len(h.entries) > 0 {
		return h.entries[0].row
	}
	return h.unread
}

// frontier is a heap, of fixed size, of the hard columns by head and then by age.
type frontier struct {
	heap.Interface
	columns []*hardColumn
	order   []int
}

func (f *frontier) Len() int      { return len(f.order) }
func (f *frontier) Swap(i, j int) { f.order[i], f.order[j] = f.order[j], f.order[i] }
func (f *frontier) Less(i, j int) bool {
	a, b := f.columns[f.order[i]].head(), f.columns[f.order[j]].head()
	return a.Before(b) || a == b && f.order[i] < f.order[j]
}
