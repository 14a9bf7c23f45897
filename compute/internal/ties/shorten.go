package ties

import (
	"fmt"
	"maps"
	"math"
	"slices"

	"torsionscope/compute/internal/cellular"
	"torsionscope/compute/internal/work"
)

// mostEntries bounds a block that is held densely.
const mostEntries = 1 << 24

// shorten changes the basis where cells of dimensions k and k−1 and of one value still meet. With no ±1 left, such a block
// is dense, and has large entries and a low rank. Lattice reduction of its columns and rows leaves a small square.
//
// Only columns with no cofacet and rows with no boundary take part, so no other matrix changes.
func shorten(job *work.Job, layers []*layer, k int, chosen func(value float64) bool) {
	phase, upper, lower := fmt.Sprintf("Simplifying the boundaries of dimension %d", k), layers[k], layers[k-1]
	var cofacets [][]cellular.Term
	if k+1 < len(layers) {
		cofacets = transposed(layers[k+1].boundaries, len(upper.values))
	}
	for range 2 {
		for _, block := range blocks(upper.boundaries, cofacets, upper.values, lower.values, chosen) {
			upper.steps = append(upper.steps, shortenBlock(job, phase, upper.boundaries, block)...)
		}
		rows := transposed(upper.boundaries, len(lower.values))
		for _, block := range blocks(rows, lower.boundaries, lower.values, upper.values, chosen) {
			for _, s := range shortenBlock(job, phase, rows, block) {
				lower.steps = append(lower.steps, step{s.source, s.target, -s.factor}) // the dual of a step on coordinates
			}
		}
		upper.boundaries = transposed(rows, len(upper.values))
	}
}

func transposed(vectors [][]cellular.Term, length int) [][]cellular.Term {
	result := make([][]cellular.Term, length)
	for i, v := range vectors {
		for _, t := range v {
			result[t.Cell] = append(result[t.Cell], cellular.Term{Cell: int32(i), Coefficient: t.Coefficient})
		}
	}
	return result
}

// blocks groups by value the vectors that have an entry at their own value, and nothing in the other matrix, which may be nil.
func blocks(vectors, other [][]cellular.Term, values, entryValues []float64, chosen func(float64) bool) (groups [][]int32) {
	for i, v := range vectors {
		tied := slices.ContainsFunc(v, func(t cellular.Term) bool { return entryValues[t.Cell] == values[i] })
		if !tied || other != nil && len(other[i]) > 0 || !chosen(values[i]) {
			continue
		}
		if len(groups) == 0 || values[groups[len(groups)-1][0]] != values[i] {
			groups = append(groups, nil)
		}
		groups[len(groups)-1] = append(groups[len(groups)-1], int32(i))
	}
	return groups
}

// shortenBlock reduces some of the vectors and returns the steps, or leaves them as they are if that fails.
func shortenBlock(job *work.Job, phase string, vectors [][]cellular.Term, block []int32) []step {
	position := map[int32]int{}
	for _, i := range block {
		for _, t := range vectors[i] {
			position[t.Cell] = 0
		}
	}
	support := slices.Sorted(maps.Keys(position))
	if len(block)*len(support) > mostEntries {
		return nil
	}
	for j, cell := range support {
		position[cell] = j
	}
	dense := make([][]float64, len(block))
	for n, i := range block {
		dense[n] = make([]float64, len(support))
		for _, t := range vectors[i] {
			dense[n][position[t.Cell]] = float64(t.Coefficient)
		}
	}
	steps, done := shortenAll(job, phase, dense)
	if !done || slices.ContainsFunc(dense, func(v []float64) bool { return math.Max(slices.Max(v), -slices.Min(v)) > heaviest }) {
		return nil
	}
	for n, i := range block {
		vectors[i] = nil
		for j, x := range dense[n] {
			if x != 0 {
				vectors[i] = append(vectors[i], cellular.Term{Cell: support[j], Coefficient: int32(x)})
			}
		}
	}
	for i, s := range steps {
		steps[i] = step{block[s.target], block[s.source], s.factor}
	}
	return steps
}
