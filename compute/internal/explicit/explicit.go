// Package explicit is the chain complex of data that is listed simplex by simplex, or cell by cell.
package explicit

import (
	"cmp"
	"fmt"
	"math"
	"math/big"
	"slices"
	"sync"

	"torsionscope/compute/dataset"
	"torsionscope/compute/internal/cellular"
	"torsionscope/compute/internal/filtration"
	"torsionscope/compute/internal/lattice"
	"torsionscope/compute/internal/simplices"
	"torsionscope/compute/internal/work"
)

const phase = "Ordering the simplices"

// New returns the simplices of c up to dimension top and up to the threshold.
func New(job *work.Job, c *dataset.Complex, top int, threshold float64) (cellular.Complex, error) {
	listed, cells := make([][]*dataset.Simplex, top+1), make([]cellular.Cells, top+1)
	for i, s := range c.Simplices {
		if k := len(s.Vertices) - 1; k <= top && s.Value <= threshold {
			listed[k] = append(listed[k], &c.Simplices[i])
		}
	}
	order(job, listed[top], nil)
	for k := top; k >= 0; k-- {
		var facets []int32
		if k > 0 {
			var err error
			if facets, err = findFacets(job, listed[k], listed[k-1], k); err != nil {
				return cellular.Complex{}, err
			}
			order(job, listed[k-1], facets)
		}
		cells[k] = withBoundaries(listed[k], facets)
	}
	lift := func(_ *work.Job, k int, c filtration.Chain[filtration.Cell]) (summands []filtration.Summand, _ error) {
		for cell, x := range c {
			summands = append(summands, filtration.Summand{Vertices: listed[k][cell.Rank].Vertices, Coefficient: new(big.Int).Set(x)})
		}
		return summands, nil
	}
	pull := func(job *work.Job, k int, c filtration.Cochain) filtration.SimplicialCochain {
		x := sync.OnceValues(func() (*simplices.Table, error) { return tableOf(job, listed[k], k+1) })
		return filtration.Alternating(job, func(vertices []int32) lattice.Vector {
			x, err := x()
			if err != nil {
				job.Fail(err)
				return nil
			}
			return c(cellular.At(x.Find(vertices)))
		})
	}
	return cellular.Complex{Cells: cells, Maps: filtration.Maps{Lift: lift, Pull: pull}}, job.Err()
}

// tableOf numbers simplices that have so many vertices by their positions.
func tableOf(job *work.Job, listed []*dataset.Simplex, size int) (*simplices.Table, error) {
	if err := job.Reserve(int64(len(listed)) * int64(32+4*size)); err != nil {
		return nil, err
	}
	table := simplices.NewTable(size, len(listed))
	for _, s := range listed {
		if _, added := table.Add(s.Vertices); !added {
			return nil, fmt.Errorf("the simplex %v is listed twice", s.Vertices)
		}
	}
	return table, job.Err()
}

// findFacets returns the positions in below of the facets of the k-simplices, k+1 for each. The i-th lacks the i-th vertex.
func findFacets(job *work.Job, listed, below []*dataset.Simplex, k int) ([]int32, error) {
	x, err := tableOf(job, below, k)
	if err != nil {
		return nil, err
	}
	values := make([]float64, len(below))
	for i, s := range below {
		values[i] = s.Value
	}
	facets := make([]int32, (k+1)*len(listed))
	err = job.Each(phase, len(listed), 1<<12, func(_, from, to int) error {
		facet := make([]int32, k)
		for j := from; j < to; j++ {
			s := listed[j]
			copy(facet, s.Vertices[1:])
			for i := range s.Vertices {
				if i > 0 {
					facet[i-1] = s.Vertices[i-1]
				}
				at := x.Find(facet)
				if at >= 0 && values[at] > s.Value {
					at = -1
				}
				facets[(k+1)*j+i] = at
			}
		}
		return nil
	})
	if i := slices.Index(facets, -1); i >= 0 {
		return nil, fmt.Errorf("the simplex %v enters before one of its faces", listed[i/(k+1)].Vertices)
	}
	return facets, err
}

// order sorts simplices from the oldest, and renumbers the facets that name them. Among equal values, one that waits
// longer for a cofacet is younger, which makes many pairs apparent.
func order(job *work.Job, listed []*dataset.Simplex, facets []int32) {
	type key struct {
		value          float64
		wait, position int32
	}
	keys := make([]key, len(listed))
	for i, s := range listed {
		keys[i] = key{s.Value, math.MaxInt32, int32(i)}
	}
	for i, facet := range slices.Backward(facets) {
		keys[facet].wait = int32(i / (len(listed[0].Vertices) + 1))
	}
	stopped := false
	slices.SortFunc(keys, func(a, b key) int {
		switch {
		case a.position&0xff == 0 && job.Err() != nil, stopped:
			stopped = true
			return 0
		case a.value != b.value:
			return cmp.Compare(a.value, b.value)
		}
		return int(cmp.Or(a.wait-b.wait, a.position-b.position))
	})
	unsorted, ranks := slices.Clone(listed), make([]int32, len(listed))
	for rank, k := range keys {
		listed[rank], ranks[k.position] = unsorted[k.position], int32(rank)
	}
	for i, facet := range facets {
		facets[i] = ranks[facet]
	}
}

func withBoundaries(listed []*dataset.Simplex, facets []int32) (cells cellular.Cells) {
	cells.Grow(len(listed), len(facets))
	boundary := make([]cellular.Term, len(facets)/max(len(listed), 1))
	for j, s := range listed {
		for i := range boundary {
			boundary[i] = cellular.Term{Cell: facets[j*len(boundary)+i], Coefficient: filtration.Sign(i)}
		}
		cells.Add(s.Value, boundary...)
	}
	return cells
}
