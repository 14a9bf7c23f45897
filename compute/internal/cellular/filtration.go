package cellular

import (
	"math"
	"math/big"

	"torsionscope/compute/internal/filtration"
	"torsionscope/compute/internal/work"
)

// Filtration implements filtration.Complex. The rank of a cell is its position in its dimension.
type Filtration struct {
	complex      Complex
	coboundaries []Cells // with cofacets for boundaries, and no values
	largest      int32
	graph        bool
}

// Filtration returns c with its coboundaries.
func (c Complex) Filtration(job *work.Job) (*Filtration, error) {
	f := &Filtration{complex: c, coboundaries: make([]Cells, len(c.Cells)), largest: 1, graph: true}
	for edge := range int32(c.Cells[1].Len()) {
		ends := c.Cells[1].Boundary(edge)
		f.graph = f.graph && (len(ends) == 0 || len(ends) == 2 && int64(ends[0].Coefficient)*int64(ends[1].Coefficient) == -1)
	}
	for k := range len(c.Cells) - 1 {
		if k == 0 && f.graph {
			continue // union-find needs no coboundary
		}
		if err := f.transpose(job, k); err != nil {
			return nil, err
		}
	}
	return f, nil
}

func (f *Filtration) transpose(job *work.Job, k int) (err error) {
	above, co := &f.complex.Cells[k+1], &f.coboundaries[k]
	if co.terms, err = work.Make[Term](job, len(above.terms)); err != nil {
		return err
	}
	co.ends = make([]int, f.complex.Cells[k].Len()+1)
	for _, t := range above.terms {
		co.ends[t.Cell+1]++
		f.largest = max(f.largest, t.Coefficient, -t.Coefficient)
	}
	for cell := 1; cell < len(co.ends); cell++ {
		co.ends[cell] += co.ends[cell-1]
	}
	for cell := range int32(above.Len()) {
		for _, t := range above.Boundary(cell) {
			co.terms[co.ends[t.Cell]] = Term{cell, t.Coefficient}
			co.ends[t.Cell]++
		}
	}
	return job.Err()
}

// Critical returns the k-cells that are in no apparent pair, oldest first.
func (f *Filtration) Critical(job *work.Job, k int) ([]filtration.Cell, error) {
	critical := make([]filtration.Cell, 0, f.complex.Cells[k].Len())
	for rank := range f.complex.Cells[k].Len() {
		s := filtration.Cell{Rank: uint32(rank)}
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
	for _, t := range f.coboundaries[k].Boundary(int32(s.Rank)) {
		if rank := uint32(t.Cell); from <= rank && rank < to {
			dst = append(dst, filtration.Term{Rank: rank, Coefficient: t.Coefficient * s.Coefficient})
		}
	}
	return dst
}

// LargestFactor leaves room for the largest incidence.
func (f *Filtration) LargestFactor() int32 {
	if len(f.complex.Large) > 0 {
		return 0
	}
	return math.MaxInt32 / f.largest
}

// Fork returns f, which has no scratch space.
func (f *Filtration) Fork() filtration.Complex { return f }

// Pruned returns nil, as the coboundary is stored already.
func (f *Filtration) Pruned(*work.Job, int, int) filtration.Coboundary { return nil }

// Facets returns the boundary of s.
func (f *Filtration) Facets(k int, s filtration.Cell) []filtration.Term {
	boundary := f.complex.Cells[k].Boundary(int32(s.Rank))
	facets := make([]filtration.Term, len(boundary))
	for i, t := range boundary {
		facets[i] = filtration.Term{Rank: uint32(t.Cell), Coefficient: t.Coefficient}
	}
	return facets
}

// ApparentFacet returns the facet of the same value that is in an apparent pair with s.
func (f *Filtration) ApparentFacet(k int, s filtration.Cell) (filtration.Term, bool) {
	cells := f.complex.Cells
	boundary := cells[k].Boundary(int32(s.Rank))
	if k < 2 || len(boundary) == 0 {
		return filtration.Term{}, false
	}
	youngest := boundary[len(boundary)-1]
	apparent := cells[k-1].Values[youngest.Cell] == cells[k].Values[s.Rank] && max(youngest.Coefficient, -youngest.Coefficient) == 1 &&
		f.coboundaries[k-1].Boundary(youngest.Cell)[0].Cell == int32(s.Rank)
	return filtration.Term{Rank: uint32(youngest.Cell), Coefficient: youngest.Coefficient}, apparent
}

// ApparentCofacet returns the cofacet of the same value that is in an apparent pair with s.
func (f *Filtration) ApparentCofacet(k int, s filtration.Cell) (filtration.Cell, bool) {
	if len(f.coboundaries[k].terms) == 0 {
		return filtration.Cell{}, false
	}
	cofacets := f.coboundaries[k].Boundary(int32(s.Rank))
	if len(cofacets) == 0 {
		return filtration.Cell{}, false
	}
	oldest := filtration.Cell{Rank: uint32(cofacets[0].Cell)}
	facet, apparent := f.ApparentFacet(k+1, oldest)
	return oldest, apparent && facet.Rank == s.Rank
}

// Graph reports whether the boundary of every 1-cell is zero or a difference of two 0-cells.
func (f *Filtration) Graph() bool { return f.graph }

// Incidence returns one that is large.
func (f *Filtration) Incidence(k int, s, cofacet filtration.Cell) *big.Int {
	return f.complex.Large[Incidence{k, int32(s.Rank), int32(cofacet.Rank)}]
}

// Value returns the scale at which s enters.
func (f *Filtration) Value(k int, s filtration.Cell) float64 {
	return f.complex.Cells[k].Values[s.Rank]
}

// Lookahead asks for whole coboundaries, which are stored.
func (f *Filtration) Lookahead() (width, ranks uint32) { return filtration.End, filtration.End }
