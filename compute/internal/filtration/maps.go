package filtration

import (
	"math/big"
	"slices"

	"torsionscope/compute/internal/lattice"
	"torsionscope/compute/internal/work"
)

// Cochain gives a vector to each cell of one dimension, and so is several integer cochains at once.
// The caller must not change the vector.
type Cochain func(Cell) lattice.Vector

// SimplicialCochain is a Cochain on the simplices of the filtration, each oriented by the order of its vertices.
// It is not safe for concurrent use, and its values mean nothing once the job has ended.
type SimplicialCochain func(vertices ...int32) lattice.Vector

// Maps are the chain maps between the cells of a complex and the simplices that it stands for. Up to the top degree
// that the complex was built for, both commute with ∂, keep the scale, and are inverse to each other in homology.
// A complex may end where it has become acyclic for good, and later simplices then have no image.
// Both are nil for a complex that has no simplices.
type Maps struct {
	// Lift takes a chain of k-cells, which it leaves as it is, to simplices. It serves in the dimension above the top
	// degree only if the complex was built for fillings.
	Lift func(job *work.Job, k int, c Chain[Cell]) ([]Summand, error)
	// Pull composes a cochain on the k-cells with the chain map from simplices to cells.
	Pull func(job *work.Job, k int, c Cochain) SimplicialCochain
}

// Renumbered returns the maps for data whose vertex order[v] is the vertex v of m. If twins is set, it gives for each
// vertex of the data a copy of it that is in order.
func (m Maps) Renumbered(order, twins []int32) Maps {
	if order == nil {
		return m
	}
	lift := func(job *work.Job, k int, c Chain[Cell]) ([]Summand, error) {
		summands, err := m.Lift(job, k, c)
		for i := range summands {
			summands[i].Vertices = renumbered(summands[i].Vertices, order)
		}
		return summands, err
	}
	pull := func(job *work.Job, k int, c Cochain) SimplicialCochain {
		numbers := make([]int32, max(int(slices.Max(order))+1, len(twins)))
		for v, old := range order {
			numbers[old] = int32(v)
		}
		for v, twin := range twins {
			numbers[v] = numbers[twin]
		}
		pulled := m.Pull(job, k, c)
		return func(vertices ...int32) lattice.Vector { return pulled(renumbered(vertices, numbers)...) }
	}
	return Maps{lift, pull}
}

func renumbered(vertices, numbers []int32) []int32 {
	result := make([]int32, len(vertices))
	for i, v := range vertices {
		result[i] = numbers[v]
	}
	return result
}

// Alternating extends a cochain from ascending vertices to any order, and to zero where a vertex is repeated.
// It asks about each simplex once, so the cochain may be defined through the result.
func Alternating(job *work.Job, on func(ascending []int32) lattice.Vector) SimplicialCochain {
	known := map[Simplex]lattice.Vector{}
	return func(vertices ...int32) lattice.Vector {
		s, sign := SimplexOn(vertices...)
		value, found := known[s]
		if !found && sign != 0 && job.Err() == nil {
			value = on(s.Vertices())
			known[s] = value
		}
		if sign == 1 {
			return value
		}
		return lattice.AddMul(nil, big.NewInt(sign), value)
	}
}
