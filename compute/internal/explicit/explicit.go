// Package explicit is the filtration of a complex that is listed simplex by simplex.
package explicit

import (
	"cmp"
	"encoding/binary"
	"fmt"
	"slices"

	"torsionscope/compute/dataset"
	"torsionscope/compute/internal/filtration"
	"torsionscope/compute/internal/work"
)

// Filtration implements filtration.Filtration. The rank of a simplex is its position in its dimension.
type Filtration struct{ cells [][]cell }

type cell struct {
	dataset.Simplex
	facets   []uint32 // the i-th lacks the i-th vertex
	cofacets []incidence
}

type incidence struct {
	rank uint32
	sign int32
}

// New returns the simplices of c up to dimension top and up to the threshold.
func New(job *work.Job, c *dataset.Complex, top int, threshold float64) (*Filtration, error) {
	f := &Filtration{make([][]cell, top+1)}
	for _, s := range c.Simplices {
		if k := len(s.Vertices) - 1; k <= top && s.Value <= threshold {
			f.cells[k] = append(f.cells[k], cell{Simplex: s})
		}
	}
	for k := top; k >= 0; k-- {
		if k < top {
			if err := f.connect(job, k); err != nil {
				return nil, err
			}
		}
		if err := f.order(job, k); err != nil {
			return nil, err
		}
	}
	return f, nil
}

const phase = "Ordering the simplices"

// connect gives the k-simplices their cofacets, oldest first.
func (f *Filtration) connect(job *work.Job, k int) error {
	var key []byte
	without := func(vertices []int32, skip int) []byte {
		key = key[:0]
		for i, v := range vertices {
			if i != skip {
				key = binary.LittleEndian.AppendUint32(key, uint32(v))
			}
		}
		return key
	}
	position := make(map[string]int, len(f.cells[k]))
	for i, c := range f.cells[k] {
		if err := job.Err(); err != nil {
			return err
		}
		if position[string(without(c.Vertices, -1))] = i; len(position) <= i {
			return fmt.Errorf("the simplex %v is listed twice", c.Vertices)
		}
	}
	for rank := range f.cells[k+1] {
		if err := job.Report(phase, rank, len(f.cells[k+1])); err != nil {
			return err
		}
		c := &f.cells[k+1][rank]
		c.facets = make([]uint32, len(c.Vertices))
		for i := range c.Vertices {
			at, listed := position[string(without(c.Vertices, i))]
			if !listed || f.cells[k][at].Value > c.Value {
				return fmt.Errorf("the simplex %v enters before one of its faces", c.Vertices)
			}
			facet := &f.cells[k][at]
			facet.cofacets = append(facet.cofacets, incidence{uint32(rank), filtration.Sign(i)})
		}
	}
	return nil
}

// order ranks the k-simplices. Among equal values, one that waits longer for a cofacet is younger,
// which makes many pairs apparent.
func (f *Filtration) order(job *work.Job, k int) error {
	wait := func(c *cell) uint32 {
		if len(c.cofacets) == 0 {
			return filtration.End
		}
		return c.cofacets[0].rank
	}
	order := make([]int32, len(f.cells[k]))
	for i := range order {
		order[i] = int32(i)
	}
	slices.SortFunc(order, func(i, j int32) int {
		if job.Err() != nil {
			return 0
		}
		a, b := &f.cells[k][i], &f.cells[k][j]
		return cmp.Or(cmp.Compare(a.Value, b.Value), cmp.Compare(wait(a), wait(b)), cmp.Compare(i, j))
	})
	sorted := make([]cell, len(order))
	for rank, i := range order {
		if err := job.Err(); err != nil {
			return err
		}
		c := f.cells[k][i]
		sorted[rank] = c
		for _, in := range c.cofacets {
			cofacet := &f.cells[k+1][in.rank]
			missing := 0
			for missing < len(c.Vertices) && c.Vertices[missing] == cofacet.Vertices[missing] {
				missing++
			}
			cofacet.facets[missing] = uint32(rank)
		}
	}
	f.cells[k] = sorted
	return nil
}

// Critical returns the k-simplices that are in no apparent pair, oldest first.
func (f *Filtration) Critical(job *work.Job, k int) ([]filtration.Simplex, error) {
	var critical []filtration.Simplex
	for rank := range f.cells[k] {
		s := filtration.Simplex{Rank: uint32(rank)}
		_, below := f.ApparentFacet(k, s)
		_, above := f.ApparentCofacet(k, s)
		if !below && !above {
			critical = append(critical, s)
		}
	}
	return critical, job.Err()
}

// Cofacets appends the terms of the coboundary of s whose rank is in [from, to).
func (f *Filtration) Cofacets(dst []filtration.Term, k int, s filtration.Term, from, to uint32) []filtration.Term {
	for _, in := range f.cells[k][s.Rank].cofacets {
		if from <= in.rank && in.rank < to {
			dst = append(dst, filtration.Term{Rank: in.rank, Coefficient: in.sign * s.Coefficient})
		}
	}
	return dst
}

// Fork returns f, which has no scratch space.
func (f *Filtration) Fork() filtration.Filtration { return f }

// Pruned returns nil, as the coboundary is stored already.
func (f *Filtration) Pruned(*work.Job, int, int) filtration.Coboundary { return nil }

// Facets returns the boundary of s.
func (f *Filtration) Facets(k int, s filtration.Simplex) []filtration.Term {
	var facets []filtration.Term
	for i, rank := range f.cells[k][s.Rank].facets {
		facets = append(facets, filtration.Term{Rank: rank, Coefficient: filtration.Sign(i)})
	}
	return facets
}

// ApparentFacet returns the facet of the same value that is in an apparent pair with s.
func (f *Filtration) ApparentFacet(k int, s filtration.Simplex) (filtration.Term, bool) {
	if k < 2 {
		return filtration.Term{}, false
	}
	c := &f.cells[k][s.Rank]
	rank := slices.Max(c.facets)
	facet := &f.cells[k-1][rank]
	oldest := facet.cofacets[0]
	return filtration.Term{Rank: rank, Coefficient: oldest.sign}, oldest.rank == s.Rank && facet.Value == c.Value
}

// ApparentCofacet returns the cofacet of the same value that is in an apparent pair with s.
func (f *Filtration) ApparentCofacet(k int, s filtration.Simplex) (filtration.Simplex, bool) {
	cofacets := f.cells[k][s.Rank].cofacets
	if len(cofacets) == 0 {
		return filtration.Simplex{}, false
	}
	oldest := filtration.Simplex{Rank: cofacets[0].rank}
	facet, apparent := f.ApparentFacet(k+1, oldest)
	return oldest, apparent && facet.Rank == s.Rank
}

// Vertices returns the vertices of s, ascending.
func (f *Filtration) Vertices(k int, s filtration.Simplex) []int32 {
	return f.cells[k][s.Rank].Vertices
}

// Value returns the scale at which s enters.
func (f *Filtration) Value(k int, s filtration.Simplex) float64 { return f.cells[k][s.Rank].Value }

// Lookahead asks for whole coboundaries, which are stored.
func (f *Filtration) Lookahead() (width, ranks uint32) { return filtration.End, filtration.End }
