// Package ties cancels pairs of cells that enter together. Within one value their order is free, and a bad one fills
// the matrix in, so the pairs are chosen as in sparse elimination. Every bar and every group stays as it is.
package ties

import (
	"fmt"
	"slices"

	"torsionscope/compute/internal/cellular"
	"torsionscope/compute/internal/filtration"
	"torsionscope/compute/internal/work"
)

// crowd is the number of cells of one value, in each of two adjacent dimensions, from which their order matters.
const crowd = 64

// Crowded returns the values at which many cells are in no apparent pair, in two dimensions k ≥ 1 and k+1 ≤ top.
func Crowded(job *work.Job, f filtration.Complex, top int) (map[float64]bool, error) {
	crowded := map[float64]bool{}
	var below []float64
	for k := 1; k <= top && (k < top || len(below) > 0); k++ {
		critical, err := f.Critical(job, k)
		if err != nil {
			return nil, err
		}
		var values []float64
		for i := crowd; i < len(critical); i++ {
			if value := f.Value(k, critical[i]); value == f.Value(k, critical[i-crowd]) {
				values, i = append(values, value), i+crowd
			}
		}
		for _, value := range values {
			if _, shared := slices.BinarySearch(below, value); shared {
				crowded[value] = true
			}
		}
		below = values
	}
	return crowded, nil
}

// layer holds the cells of one dimension, by their original numbers, while their basis changes.
type layer struct {
	values     []float64
	boundaries [][]cellular.Term // each from its oldest cell
	cancelled  []bool
	steps      []step
	// pivots holds the cells that were cancelled with a cofacet, in order. They came after the first so many steps.
	pivots      []cancellation
	stepsBefore int
}

// cancellation is a term ±1 in the boundary of a cofacet, as that was when the two were cancelled.
type cancellation struct {
	cellular.Term
	boundary []cellular.Term
}

// step says that a multiple of the source was added to the target.
type step struct{ target, source, factor int32 }

// Cancel returns a smaller complex with the same homology below its top dimension, at every scale.
// It cancels cells whose value is chosen.
func Cancel(job *work.Job, c cellular.Complex, chosen func(value float64) bool) (cellular.Complex, error) {
	layers := make([]*layer, len(c.Cells))
	for k := range layers {
		n := c.Cells[k].Len()
		layers[k] = &layer{values: c.Cells[k].Values, boundaries: make([][]cellular.Term, n), cancelled: make([]bool, n)}
		if k == 0 {
			continue
		}
		layers[k-1].stepsBefore = len(layers[k-1].steps)
		m := newMatrix(&c.Cells[k], layers[k], layers[k-1], chosen)
		if err := m.eliminate(job, fmt.Sprintf("Cancelling simplices of dimension %d", k)); err != nil {
			return cellular.Complex{}, err
		}
	}
	for k := len(layers) - 1; k >= 2; k-- {
		shorten(job, layers, k, chosen)
	}
	return survivors(layers, c), job.Err()
}

// survivors returns the complex of the cells that were not cancelled. Top cells with no boundary are left out too.
func survivors(layers []*layer, c cellular.Complex) cellular.Complex {
	cells, originals := make([]cellular.Cells, len(layers)), make([][]int32, len(layers))
	var below []int32 // the new numbers
	for k, l := range layers {
		numbers := make([]int32, len(l.values))
		for cell, boundary := range l.boundaries {
			if l.cancelled[cell] || k == len(layers)-1 && len(boundary) == 0 {
				continue
			}
			for i, t := range boundary {
				boundary[i].Cell = below[t.Cell]
			}
			numbers[cell], originals[k] = int32(cells[k].Len()), append(originals[k], int32(cell))
			cells[k].Add(l.values[cell], boundary...)
		}
		below, l.boundaries = numbers, nil
	}
	return cellular.Complex{Cells: cells, Maps: changeOfBasis(layers, originals, c.Maps)}
}
