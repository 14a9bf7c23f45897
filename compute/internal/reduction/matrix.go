package reduction

import (
	"fmt"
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
	apparent [1]filtration.Term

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
	m := &matrix{
		Options: o, workshop: &workshop{job: job, filtration: f, degree: degree}, known: afterAll,
		touched: map[filtration.Simplex]bool{}, settled: map[filtration.Simplex]bool{},
		entangled: map[filtration.Simplex]modular.Fields{},
	}
	m.sorter.pool = &m.pages
	return m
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
	var c *column
	for i, s := range slices.Backward(columns) {
		if i&63 == 0 {
			if err := m.job.Report(m.phase, len(columns)-i, len(columns)); err != nil {
				return err
			}
		}
		if c == nil {
			c = &column{workshop: m.workshop, queue: queue{pool: &m.pages}}
		}
		c.start(s)
		if hard := m.reduceColumn(s, c); hard != nil {
			m.hard, m.known, c = append(m.hard, hard), filtration.Simplex{}, nil
		}
	}
	err := m.reduceCore()
	m.Bytes += m.pages.bytes
	for _, chunk := range m.cochains {
		m.Bytes += 16 * int64(len(chunk))
	}
	m.cochains, m.hard, m.touched, m.pages, m.pruned = nil, nil, nil, pool{}, nil
	return err
}

// reduceColumn records the pair of s if its column is clean or zero, and otherwise returns it as a hard column.
func (m *matrix) reduceColumn(s filtration.Simplex, c *column) *hardColumn {
	if _, ok := m.inherited[s]; ok {
		return &hardColumn{simplex: s, column: c}
	}
	for {
		row, x, ok := c.next()
		if !ok {
			m.Pairs = append(m.Pairs, Pair{Birth: s, Essential: true})
			return nil
		}
		owner := m.owner(row)
		if owner != nil && x.within(m.Limit) {
			c.subtract(x, owner, m.Limit)
			continue
		}
		if owner == nil && x.within(1) && !m.isTouched(row) && m.store(row, c, int32(x.small)) {
			m.record(Pair{Birth: s, Death: row})
			return nil
		}
		hard := &hardColumn{simplex: s, column: c}
		m.absorb(hard, row, x)
		return hard
	}
}

// owner returns the cochain of the clean or apparent column whose pivot is row, or nil.
func (m *matrix) owner(row filtration.Simplex) []filtration.Term {
	if facet, ok := m.filtration.ApparentFacet(m.degree+1, row); ok {
		m.apparent[0] = facet
		return m.apparent[:]
	}
	if at, ok := m.owners[row]; ok {
		return m.cochains[at.chunk][at.from:at.to]
	}
	return nil
}

// store makes the column, whose pivot is sign, the owner of row, unless its coefficients are too large.
func (m *matrix) store(row filtration.Simplex, c *column, sign int32) bool {
	c.merge()
	for _, t := range c.cochain {
		if !(integer{small: int64(t.Coefficient)}).within(m.Limit) {
			return false
		}
	}
	last := len(m.cochains) - 1
	if last < 0 || len(m.cochains[last])+len(c.cochain) > cap(m.cochains[last]) {
		m.cochains, last = append(m.cochains, make([]filtration.Term, 0, max(len(c.cochain), 256<<min(last+1, 8)))), last+1
	}
	from := len(m.cochains[last])
	for _, t := range c.cochain {
		m.cochains[last] = append(m.cochains[last], t.Simplex().Times(sign*t.Coefficient))
	}
	m.owners[row] = span{uint32(last), uint32(from), uint32(from + len(c.cochain))}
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
