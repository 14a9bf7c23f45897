package ties

import (
	"math/big"
	"slices"
	"sync"

	"torsionscope/compute/internal/cellular"
	"torsionscope/compute/internal/filtration"
	"torsionscope/compute/internal/lattice"
	"torsionscope/compute/internal/work"
)

// changeOfBasis composes some maps with the steps that led to the surviving cells, whose original numbers are given.
func changeOfBasis(layers []*layer, originals [][]int32, before filtration.Maps) filtration.Maps {
	if before.Lift == nil {
		return before
	}
	lift := func(job *work.Job, k int, c filtration.Chain[filtration.Cell]) ([]filtration.Summand, error) {
		whole := filtration.Chain[filtration.Cell]{}
		for cell, x := range c {
			whole.Add(cellular.At(originals[k][cell.Rank]), 1, x)
		}
		for _, s := range slices.Backward(layers[k].steps) {
			if x := whole[cellular.At(s.target)]; x != nil && job.Err() == nil {
				whole.Add(cellular.At(s.source), int64(s.factor), x)
			}
		}
		if err := job.Err(); err != nil {
			return nil, err
		}
		return before.Lift(job, k, whole)
	}
	pull := func(job *work.Job, k int, c filtration.Cochain) filtration.SimplicialCochain {
		values := sync.OnceValue(func() []lattice.Vector { return layers[k].pull(job, originals[k], c) })
		return before.Pull(job, k, func(cell filtration.Cell) lattice.Vector { return values()[cell.Rank] })
	}
	return filtration.Maps{Lift: lift, Pull: pull}
}

// pull returns the value of a cochain on each original cell, by undoing the changes of basis from the last.
// The cochain is zero on the cells that were cancelled, as they then were. So the steps that added those change nothing.
func (l *layer) pull(job *work.Job, originals []int32, c filtration.Cochain) []lattice.Vector {
	values := make([]lattice.Vector, len(l.values))
	for cell, original := range originals {
		values[original] = c(cellular.At(int32(cell))).Clone()
	}
	for _, s := range slices.Backward(l.steps[l.stepsBefore:]) {
		values[s.target] = lattice.AddMul(values[s.target], big.NewInt(-int64(s.factor)), values[s.source])
	}
	for _, pivot := range slices.Backward(l.pivots) {
		var value lattice.Vector
		for _, t := range pivot.boundary {
			if len(values[t.Cell]) > 0 && job.Err() == nil {
				value = lattice.AddMul(value, big.NewInt(-int64(pivot.Coefficient*t.Coefficient)), values[t.Cell])
			}
		}
		values[pivot.Cell] = value
	}
	return values
}
