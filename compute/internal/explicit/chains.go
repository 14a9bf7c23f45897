package explicit

import (
	"cmp"
	"math/big"
	"slices"

	"torsionscope/compute/dataset"
	"torsionscope/compute/internal/cellular"
	"torsionscope/compute/internal/filtration"
	"torsionscope/compute/internal/work"
)

// Chains returns the cells of a valid chain complex up to dimension top and up to the threshold. It has no Maps.
func Chains(job *work.Job, c *dataset.ChainComplex, top int, threshold float64) (cellular.Complex, error) {
	var byBirth []int
	for i, cell := range c.Cells {
		if cell.Dimension <= top && cell.Birth <= threshold {
			byBirth = append(byBirth, i)
		}
	}
	slices.SortStableFunc(byBirth, func(i, j int) int { return cmp.Compare(c.Cells[i].Birth, c.Cells[j].Birth) })
	result := cellular.Complex{Cells: make([]cellular.Cells, top+1), Large: map[cellular.Incidence]*big.Int{}}
	positions := make([]int32, len(c.Cells)) // each in its dimension
	for _, i := range byBirth {
		if err := job.Err(); err != nil {
			return cellular.Complex{}, err
		}
		cell, sum := c.Cells[i], filtration.Chain[int32]{}
		positions[i] = int32(result.Cells[cell.Dimension].Len())
		for _, t := range cell.Boundary {
			sum.Add(positions[t.Face], 1, t.Coefficient)
		}
		var boundary []cellular.Term
		for face, x := range sum {
			t := cellular.Term{Cell: face, Coefficient: int32(x.Int64())}
			if x.BitLen() > 30 {
				t.Coefficient = filtration.Large
				result.Large[cellular.Incidence{Dimension: cell.Dimension - 1, Cell: face, Cofacet: positions[i]}] = x
			}
			boundary = append(boundary, t)
		}
		result.Cells[cell.Dimension].Add(cell.Birth, boundary...)
	}
	return result, nil
}
