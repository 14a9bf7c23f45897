package reduction

import (
	"iter"

	"torsionscope/compute/internal/heap"

	"torsionscope/compute/internal/filtration"
	"torsionscope/compute/internal/lattice"
)

// hardColumn is a column of the core. It is read only as far as it is asked about, since beyond the death of its
// class it is huge and tells nothing.
type hardColumn struct {
	cell    filtration.Cell
	column  *column
	entries []entry         // in rows that no clean column owns
	unread  filtration.Cell // entries is complete before this row
}

// hardColumns holds the hard columns of a matrix, youngest first.
type hardColumns struct {
	*workspace
	clean   *cleanColumns
	limit   int64
	columns []*hardColumn
	touched map[filtration.Cell]bool // rows in which one of them has an entry
	known   filtration.Cell          // touched is complete before this row
}

var afterAll = filtration.Cell{Rank: filtration.End}

func newHardColumns(w *workspace, clean *cleanColumns, limit int64) *hardColumns {
	return &hardColumns{workspace: w, clean: clean, limit: limit, touched: map[filtration.Cell]bool{}, known: afterAll}
}

// start adds the column of s, unreduced.
func (m *hardColumns) start(s filtration.Cell) { m.push(s).column.start(s) }

// add adds the column of s, reduced as far as r.
func (m *hardColumns) add(s filtration.Cell, r reduced) {
	h := m.push(s)
	h.column.resume(r.cochain, r.pivot.row)
	m.absorb(h, r.pivot)
}

func (m *hardColumns) push(s filtration.Cell) *hardColumn {
	h := &hardColumn{cell: s, column: m.newColumn()}
	m.columns, m.known = append(m.columns, h), filtration.Cell{}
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
	h.unread = filtration.Cell{Rank: row.Rank, Index: row.Index + 1}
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
func (m *hardColumns) touch(row filtration.Cell) bool {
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
func (m *hardColumns) relations() iter.Seq2[filtration.Cell, lattice.Vector] {
	return func(yield func(filtration.Cell, lattice.Vector) bool) {
		front := heap.Heap[int]{Less: func(f, g int) bool {
			a, b := m.columns[f].head(), m.columns[g].head()
			return a.Before(b) || a == b && f < g
		}}
		for g := range m.columns {
			front.Push(g)
		}
		var row filtration.Cell
		var relation lattice.Vector
		for m.job.Err() == nil {
			g := front.Items[0]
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
			front.Replace(g)
		}
	}
}

// head returns the first row in which h may have an entry left.
func (h *hardColumn) head() filtration.Cell {
	if len(h.entries) > 0 {
		return h.entries[0].row
	}
	return h.unread
}
