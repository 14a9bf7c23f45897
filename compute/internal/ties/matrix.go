package ties

import (
	"math"
	"slices"

	"torsionscope/compute/internal/cellular"
	"torsionscope/compute/internal/work"
)

// heaviest bounds the weight of a column, and so its entries.
const heaviest = 1 << 30

// matrix is a boundary matrix under elimination. The weight of a row or a column is the sum of its absolute values.
// Light pivots keep both the fill and the entries small.
type matrix struct {
	upper, lower  *layer
	columns       [][]cellular.Term // the boundaries of upper
	rows          [][]int32         // the columns that have, or once had, an entry in each
	weights       []int64
	rowWeights    []int64
	chosen        []bool // the columns that may be pivots
	heaviestSoFar int64  // of all the columns
	queue         queue
	merged        []cellular.Term
}

// newMatrix gives upper the boundaries of some cells, without the rows that are cancelled already.
func newMatrix(cells *cellular.Cells, upper, lower *layer, chosen func(value float64) bool) *matrix {
	m := &matrix{
		upper: upper, lower: lower, columns: upper.boundaries, rows: make([][]int32, len(lower.values)), queue: newQueue(cells.Len()),
		weights: make([]int64, cells.Len()), rowWeights: make([]int64, len(lower.values)), chosen: make([]bool, cells.Len()),
	}
	// The rows and the columns start in one array each.
	counts, total := make([]int32, len(m.rows)), 0
	for j := range int32(cells.Len()) {
		for _, t := range cells.Boundary(j) {
			if !lower.cancelled[t.Cell] {
				counts[t.Cell]++
				total++
			}
		}
	}
	entries, terms := make([]int32, total), make([]cellular.Term, total)
	for i, count := range counts {
		m.rows[i], entries = entries[:0:count], entries[count:]
	}
	for j := range int32(cells.Len()) {
		column := terms[:0]
		for _, t := range cells.Boundary(j) {
			if !lower.cancelled[t.Cell] {
				column, m.rows[t.Cell] = append(column, t), append(m.rows[t.Cell], j)
				m.weights[j] += abs(t.Coefficient)
				m.rowWeights[t.Cell] += abs(t.Coefficient)
			}
		}
		m.columns[j], terms = slices.Clip(column), terms[len(column):]
		m.chosen[j] = chosen(cells.Values[j])
		m.offer(j)
	}
	return m
}

func abs(x int32) int64 { return int64(max(x, -x)) }

func (m *matrix) offer(j int32) {
	m.heaviestSoFar = max(m.heaviestSoFar, m.weights[j])
	if m.chosen[j] && m.weights[j] > 0 {
		m.queue.offer(j, m.weights[j])
	}
}

// eliminate pivots on the lightest column, at its lightest row, while there is an entry ±1 between equal values.
func (m *matrix) eliminate(job *work.Job, phase string) error {
	for done := 0; ; done++ {
		if err := job.Report(phase, min(done, len(m.columns)), len(m.columns)); err != nil {
			return err
		}
		j, found := m.queue.lightest(m.weights)
		if !found {
			return nil
		}
		if pivot, found := m.pivot(j); found {
			m.cancel(j, pivot)
		}
	}
}

// pivot chooses an entry of column j. It finds none that could make a column too heavy.
func (m *matrix) pivot(j int32) (best cellular.Term, found bool) {
	least := int64(math.MaxInt64)
	for _, t := range slices.Backward(m.columns[j]) {
		if m.lower.values[t.Cell] != m.upper.values[j] {
			break
		}
		if abs(t.Coefficient) == 1 && m.rowWeights[t.Cell] < least {
			best, least, found = t, m.rowWeights[t.Cell], true
		}
	}
	tooHeavy := func(other int32) bool {
		return m.weights[other]+abs(m.entry(best.Cell, other))*m.weights[j] > heaviest
	}
	return best, found && (m.heaviestSoFar*(1+m.weights[j]) <= heaviest || !slices.ContainsFunc(m.rows[best.Cell], tooHeavy))
}

func (m *matrix) entry(row, j int32) int32 {
	column := m.columns[j]
	for len(column) > 8 {
		if half := len(column) / 2; column[half].Cell <= row {
			column = column[half:]
		} else {
			column = column[:half]
		}
	}
	for _, t := range column {
		if t.Cell == row {
			return t.Coefficient
		}
	}
	return 0
}

// cancel clears the pivot's row with column j, and removes both.
func (m *matrix) cancel(j int32, pivot cellular.Term) {
	column := m.columns[j]
	m.lower.pivots = append(m.lower.pivots, cancellation{pivot, column})
	m.columns[j], m.weights[j], m.upper.cancelled[j] = nil, 0, true
	m.lower.boundaries[pivot.Cell], m.lower.cancelled[pivot.Cell] = nil, true
	for _, other := range m.rows[pivot.Cell] {
		if x := m.entry(pivot.Cell, other); x != 0 {
			m.add(other, -x*pivot.Coefficient, column)
			m.upper.steps = append(m.upper.steps, step{other, j, -x * pivot.Coefficient})
			m.offer(other)
		}
	}
	m.rows[pivot.Cell] = nil
	for _, t := range column {
		m.rowWeights[t.Cell] -= abs(t.Coefficient)
	}
}

// add adds a multiple of a column to column j.
func (m *matrix) add(j, factor int32, column []cellular.Term) {
	old, sum, weight := m.columns[j], m.merged[:0], m.weights[j]
	for _, t := range column {
		for len(old) > 0 && old[0].Cell < t.Cell {
			sum, old = append(sum, old[0]), old[1:]
		}
		var before int32
		if len(old) > 0 && old[0].Cell == t.Cell {
			before, old = old[0].Coefficient, old[1:]
		} else {
			m.rows[t.Cell] = append(m.rows[t.Cell], j)
		}
		t.Coefficient = before + factor*t.Coefficient
		if t.Coefficient != 0 {
			sum = append(sum, t)
		}
		gain := abs(t.Coefficient) - abs(before)
		weight += gain
		m.rowWeights[t.Cell] += gain
	}
	m.merged, m.weights[j] = append(sum, old...), weight
	m.columns[j] = append(m.columns[j][:0], m.merged...)
}

// Fits reports whether no boundary of c is too heavy for machine integers.
func Fits(c cellular.Complex) bool {
	for k := range c.Cells {
		for j := range int32(c.Cells[k].Len()) {
			var weight int64
			for _, t := range c.Cells[k].Boundary(j) {
				weight += abs(t.Coefficient)
			}
			if weight > heaviest {
				return false
			}
		}
	}
	return true
}
