package links

import (
	"maps"
	"math"
	"math/big"
	"slices"

	"torsionscope/compute/internal/cellular"
	"torsionscope/compute/internal/filtration"
	"torsionscope/compute/internal/graph"
	"torsionscope/compute/internal/lattice"
	"torsionscope/compute/internal/work"
)

// maps returns the chain maps of the matching on a graph.
func (m *matching) maps(g graph.Graph) filtration.Maps {
	lift := func(job *work.Job, k int, c filtration.Chain[filtration.Cell]) ([]filtration.Summand, error) {
		return m.newFlow(g).lift(job, k, c)
	}
	pull := func(job *work.Job, k int, c filtration.Cochain) filtration.SimplicialCochain {
		if k == 0 {
			return func(v ...int32) lattice.Vector { return c(cellular.At(v[0])) }
		}
		return m.newMatcher(g).pull(job, c)
	}
	return filtration.Maps{Lift: lift, Pull: pull}
}

// lift takes from the critical simplices the cofacets that their boundary crosses as it flows.
// Cells whose coefficients have one size flow together, in machine integers.
func (f *flow) lift(job *work.Job, k int, c filtration.Chain[filtration.Cell]) ([]filtration.Summand, error) {
	cells := slices.SortedFunc(maps.Keys(c), func(s, t filtration.Cell) int { return c[s].CmpAbs(c[t]) })
	lifted, size := filtration.Chain[filtration.Simplex]{}, new(big.Int)
	take := func(vertices []int32, x int64) {
		s, sign := filtration.SimplexOn(vertices...)
		lifted.Add(s, -sign*x, size)
	}
	for i, cell := range cells {
		vertices, sign := []int32{int32(cell.Rank)}, int64(c[cell].Sign())
		if k > 0 {
			vertices = f.appendVertices(nil, f.critical[k].ranks[cell.Rank], f.critical[k].rest(k, int(cell.Rank)))
		}
		size.Abs(c[cell])
		take(vertices, -sign)
		if k < 2 {
			continue
		}
		if f.addBoundary(vertices, sign); i+1 == len(cells) || c[cells[i+1]].CmpAbs(size) != 0 {
			if _, err := f.run(job, math.MaxInt, take); err != nil {
				return nil, err
			}
		}
	}
	return filtration.Summands(lifted), nil
}

// pull gives each simplex the value of the cells that it flows to.
func (m *matcher) pull(job *work.Job, c filtration.Cochain) (pulled filtration.SimplicialCochain) {
	pulled = filtration.Alternating(job, func(vertices []int32) (value lattice.Vector) {
		key, sign := m.key(vertices)
		if sign == 0 {
			return nil
		}
		cell, w, replaced := m.step(key)
		if cell >= 0 {
			return lattice.AddMul(nil, big.NewInt(sign), c(cellular.At(cell)))
		}
		for i := range replaced {
			other := m.appendVertices(nil, uint32(key[0]), key[1:])
			other[i] = w
			value = lattice.AddMul(value, big.NewInt(sign), pulled(other...))
		}
		return value
	})
	return pulled
}
