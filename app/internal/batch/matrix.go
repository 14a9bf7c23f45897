package batch

import (
	"context"
	"fmt"
	"sync"

	"torsionscope/app/internal/fault"
	"torsionscope/compute/diagram"
	"torsionscope/compute/distance"
	"torsionscope/compute/progress"
)

// Matrix holds the multi-field distances between some diagrams.
type Matrix struct {
	// Distances is square and symmetric, with a zero diagonal. An entry may be +Inf.
	Distances [][]float64
	// Notes are those of the first pair that has any, under its names, and then a count of the other such pairs.
	Notes []string
}

// Compare returns the distances in a degree between named diagrams, on some threads or with 0 on every core.
// The order is that of the Wasserstein distance, or +Inf for the bottleneck distance.
func Compare(ctx context.Context, names []string, diagrams []*diagram.Diagram, degree int, order float64, threads int, report progress.Func) (*Matrix, error) {
	n := len(diagrams)
	m := &Matrix{Distances: make([][]float64, n)}
	for i := range n {
		m.Distances[i] = make([]float64, n)
	}
	ctx, fail := context.WithCancelCause(ctx)
	defer fail(nil)
	pairs := n * (n - 1) / 2
	bar := newTally(fmt.Sprintf("comparing %s pairs", diagram.Count(pairs)), pairs, report)
	var noted notedPairs
	inParallel(ctx, n*n, cores(threads), func(cell int) {
		i, j := cell/n, cell%n
		if i >= j {
			return
		}
		err := fault.Guard(func() error {
			c, err := distance.Compare(ctx, diagrams[i], diagrams[j], degree, order, nil)
			if err == nil {
				m.Distances[i][j], m.Distances[j][i] = c.Distance(), c.Distance()
				noted.add(cell, c.Notes)
			}
			return err
		})
		if err != nil {
			fail(fmt.Errorf("%s and %s: %w", names[i], names[j], err))
		}
		bar.add()
	})
	if err := context.Cause(ctx); err != nil {
		return nil, err
	}
	for _, note := range noted.notes {
		m.Notes = append(m.Notes, fmt.Sprintf("%s and %s: %s", names[noted.first/n], names[noted.first%n], note))
	}
	if noted.count > 1 {
		m.Notes = append(m.Notes, fmt.Sprintf("%s of the %s pairs have notes such as that", diagram.Count(noted.count), diagram.Count(pairs)))
	}
	return m, nil
}

// notedPairs counts the pairs that have notes, and keeps those of the first in the matrix.
type notedPairs struct {
	mutex        sync.Mutex
	count, first int
	notes        []string
}

func (p *notedPairs) add(cell int, notes []string) {
	if len(notes) == 0 {
		return
	}
	p.mutex.Lock()
	defer p.mutex.Unlock()
	if p.count++; p.count == 1 || cell < p.first {
		p.first, p.notes = cell, notes
	}
}
