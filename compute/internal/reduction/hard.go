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

// hardColumns holds the hard columns of a matrix, youngest first.
type hardColumns struct {
	*workspace
	clean   *cleanColumns
	limit   int64
	columns []*hardColumn
	touched map[filtration.Simplex]bool // rows in which one of them has an entry
	known   filtration.Simplex          // touched is complete before this row
}

var afterAll = filtration.Simplex{Rank: filtration.End}

func newHardColumns(w *workspace, clean *cleanColumns, limit int64) *hardColumns {
	return &hardColumns{workspace: w, clean: clean, limit: limit, touched: map[filtration.Simplex]bool{}, known: afterAll}
}

// start adds the column of s, unreduced.
func (m *hardColumns) start(s filtration.Simplex) { m.push(s).column.start(s) }

// add adds the column of s, reduced as far as r.
func (m *hardColumns) add(s filtration.Simplex, r reduced) {
	h := m.push(s)
	h.column.resume(r.cochain, r.pivot.row)
	m.absorb(h, r.pivot)
}

func (m *hardColumns) push(s filtration.Simplex) *hardColumn {
	h := &hardColumn{simplex: s, column: m.newColumn()}
	m.columns, m.known = append(m.columns, h), filtration.Simplex{}
	return h
}

// advance reads one more row of h.
func (m *hardColumns) advance(h *hardColumn) {
	e, ok := h.column.next()
	if !ok {
		h.column, h.unread = nil, afterAll
		return
	}
	m.absorb(h, e)
}

// absorb eliminates the entry just read if a clean column owns its row, and keeps it otherwise.
func (m *hardColumns) absorb(h *hardColumn, e entry) {
	row := e.row
	h.unread = filtration.Simplex{Rank: row.Rank, Index: row.Index + 1}
	if owner := m.clean.owner(m.workspace, row); owner != nil {
		h.column.subtract(e.value, owner, m.limit)
		return
	}
	// A row in an apparent pair with a cofacet is an integer combination of older rows: no pivot, and no new relation.
	if _, implied := m.filtration.ApparentCofacet(m.degree+1, row); implied {
		return
	}
	h.entries = append(h.entries, e)
	m.touched[row] = true
}

// touch reports whether a hard column has an entry in row.
func (m *hardColumns) touch(row filtration.Simplex) bool {
	if !row.Before(m.known) && !m.touched[row] {
		m.known = afterAll
		for _, h := range m.columns {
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
func (m *hardColumns) relations() iter.Seq2[filtration.Simplex, lattice.Vector] {
	return func(yield func(filtration.Simplex, lattice.Vector) bool) {
		front := &frontier{columns: m.columns}
		for g := range m.columns {
			front.order = append(front.order, g)
		}
		heap.Init(front)
		var row filtration.Simplex
		var relation lattice.Vector
		for m.job.Err() == nil {
			g := front.order[0]
			h := m.columns[g]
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
