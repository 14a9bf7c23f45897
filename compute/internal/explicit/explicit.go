// Package explicit is the chain complex of a filtered complex that is listed simplex by simplex.
package explicit

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"torsionscope/compute/dataset"
	"torsionscope/compute/internal/cellular"
	"torsionscope/compute/internal/filtration"
	"torsionscope/compute/internal/work"
)

const phase = "Ordering the simplices"

// New returns the simplices of c up to dimension top and up to the threshold.
func New(job *work.Job, c *dataset.Complex, top int, threshold float64) (cellular.Complex, error) {
	simplices, cells := make([][]*dataset.Simplex, top+1), make([]cellular.Cells, top+1)
	for i, s := range c.Simplices {
		if k := len(s.Vertices) - 1; k <= top && s.Value <= threshold {
			simplices[k] = append(simplices[k], &c.Simplices[i])
		}
	}
	order(job, simplices[top], nil)
	for k := top; k >= 0; k-- {
		var facets []int32
		if k > 0 {
			var err error
			if facets, err = findFacets(job, simplices[k], simplices[k-1], k); err != nil {
				return cellular.Complex{}, err
			}
			order(job, simplices[k-1], facets)
		}
		cells[k] = withBoundaries(simplices[k], facets)
	}
	simplicial := func(_ *work.Job, k int, chain cellular.Chain) (summands []filtration.Summand, _ error) {
		for cell, x := range chain {
			summands = append(summands, filtration.Summand{Vertices: simplices[k][cell].Vertices, Coefficient: x})
		}
		return summands, nil
	}
	return cellular.Complex{Cells: cells, Simplicial: simplicial}, job.Err()
}

// findFacets returns the positions in below of the facets of the k-simplices, k+1 for each. The i-th lacks the i-th vertex.
func findFacets(job *work.Job, simplices, below []*dataset.Simplex, k int) ([]int32, error) {
	x, err := newIndex(job, below, k)
	if err != nil {
		return nil, err
	}
	facets := make([]int32, (k+1)*len(simplices))
	err = job.Each(phase, len(simplices), 1<<12, func(_, from, to int) error {
		for j := from; j < to; j++ {
			s, hash := simplices[j], hashOf(simplices[j].Vertices...)
			for i, v := range s.Vertices {
				_, at := x.find(hash-hashOf(v), s.Vertices[:i], s.Vertices[i+1:])
				if at >= 0 && x.values[at] > s.Value {
					at = -1
				}
				facets[(k+1)*j+i] = at
			}
		}
		return nil
	})
	if i := slices.Index(facets, -1); i >= 0 {
		return nil, fmt.Errorf("the simplex %v enters before one of its faces", simplices[i/(k+1)].Vertices)
	}
	return facets, err
}

// order sorts simplices from the oldest, and renumbers the facets that name them. Among equal values, one that waits
// longer for a cofacet is younger, which makes many pairs apparent.
func order(job *work.Job, simplices []*dataset.Simplex, facets []int32) {
	type key struct {
		value          float64
		wait, position int32
	}
	keys := make([]key, len(simplices))
	for i, s := range simplices {
		keys[i] = key{s.Value, math.MaxInt32, int32(i)}
	}
	for i, facet := range slices.Backward(facets) {
		keys[facet].wait = int32(i / (len(simplices[0].Vertices) + 1))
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
	unsorted, ranks := slices.Clone(simplices), make([]int32, len(simplices))
	for rank, k := range keys {
		simplices[rank], ranks[k.position] = unsorted[k.position], int32(rank)
	}
	for i, facet := range facets {
		facets[i] = ranks[facet]
	}
}

func withBoundaries(simplices []*dataset.Simplex, facets []int32) (cells cellular.Cells) {
	cells.Grow(len(simplices), len(facets))
	boundary := make([]cellular.Term, len(facets)/max(len(simplices), 1))
	for j, s := range simplices {
		for i := range boundary {
			boundary[i] = cellular.Term{Cell: facets[j*len(boundary)+i], Coefficient: filtration.Sign(i)}
		}
		cells.Add(s.Value, boundary...)
	}
	return cells
}
