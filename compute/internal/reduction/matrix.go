package reduction

import (
	"fmt"
	"math"
	"slices"

	"torsionscope/compute/internal/filtration"
	"torsionscope/compute/internal/modular"
	"torsionscope/compute/internal/work"
)

// matrix is the coboundary matrix of one degree while its columns are sorted into zero, clean and hard ones.
type matrix struct {
	*workspace
	Options
	pairs   pairs
	clean   *cleanColumns
	hard    *hardColumns
	working *column

	// partlyCleared holds the columns that are deaths of the degree below, but not over ℤ, with the fields in which
	// they are. They are hard from the start.
	partlyCleared map[filtration.Cell]modular.Fields
}

// reduceDegree reduces the columns of degree k, given oldest first, that the deaths of the degree below leave.
func reduceDegree(job *work.Job, f filtration.Complex, k int, columns []filtration.Cell, below deaths, o Options) (Homology, deaths, error) {
	columns = slices.DeleteFunc(columns, func(s filtration.Cell) bool { return job.Err() != nil || below.clears(s) })
	bytes := bytesPerColumn * int64(len(columns))
	if err := job.Reserve(bytes); err != nil {
		return Homology{}, deaths{}, err
	}
	w := newWorkspace(job, f, k)
	w.phase = fmt.Sprintf("Reducing degree %d", k)
	m := &matrix{
		workspace: w, Options: o, pairs: pairs{filtration: f, degree: k, instant: o.Instant, columns: len(columns)},
		clean: newCleanColumns(len(columns)), working: w.newColumn(), partlyCleared: below.partlyCleared,
	}
	m.hard = newHardColumns(w, m.clean, o.Limit)
	if err := m.reduce(columns); err != nil {
		return Homology{}, deaths{}, err
	}
	c := newCore(m.hard, &m.pairs, m.partlyCleared)
	if err := c.reduce(); err != nil {
		return Homology{}, deaths{}, err
	}
	h := Homology{Pairs: m.pairs.list, Torsion: c.torsion, Lasting: c.lasting, Bytes: bytes + w.pages.bytes + m.clean.bytes()}
	return h, deaths{m.clean.byPivot, c.cleared, c.partlyCleared}, nil
}

// reduce takes the columns from the youngest.
func (m *matrix) reduce(columns []filtration.Cell) error {
	for s, draft := range m.drafts(columns) {
		if _, inherited := m.partlyCleared[s]; inherited {
			m.hard.start(s)
			continue
		}
		switch r := m.complete(draft); {
		case r.state == zero:
			m.pairs.add(Pair{Birth: s, Essential: true})
		case m.isClean(r):
			m.clean.add(r)
			m.pairs.add(Pair{Birth: s, Death: r.pivot.row})
		default:
			m.hard.add(s, r)
		}
	}
	return m.job.Err()
}

// reduced is the coboundary of a cochain, which is zero before its pivot.
type reduced struct {
	state   state
	cochain []filtration.Term
	pivot   entry
}

type state int

const (
	zero        state = iota // there is no pivot
	unowned                  // no clean or apparent column has this pivot
	interrupted              // one has, but the entry or the cochain was too large to go on
)

// complete goes on from a draft with the columns that have become clean since. The result lasts until the next call.
func (m *matrix) complete(draft reduced) reduced {
	if draft.state == zero || draft.state == unowned && !m.clean.owns(draft.pivot.row) {
		return draft
	}
	m.working.resume(draft.cochain, draft.pivot.row)
	return m.eliminate(m.working, draft.pivot, math.MaxInt)
}

// eliminate cancels the pivot of c with the column that owns it, again and again, while its cochain is within longest.
func (m *matrix) eliminate(c *column, pivot entry, longest int) reduced {
	for found := true; found; pivot, found = c.next() {
		owner := m.clean.owner(c.workspace, pivot.row)
		switch {
		case owner == nil:
			return reduced{unowned, c.merge(), pivot}
		case !pivot.value.within(m.Limit) || len(c.cochain) > longest:
			return reduced{interrupted, c.merge(), pivot}
		}
		c.subtract(pivot.value, owner, m.Limit)
	}
	return reduced{state: zero}
}

// isClean reports whether r has a pivot ±1 of its own, in a row where no hard column has an entry, and small coefficients.
func (m *matrix) isClean(r reduced) bool {
	large := func(t filtration.Term) bool { return !integer{small: int64(t.Coefficient)}.within(m.Limit) }
	return r.state == unowned && r.pivot.value.within(1) && !m.hard.touch(r.pivot.row) && !slices.ContainsFunc(r.cochain, large)
}
