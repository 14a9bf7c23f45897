package loops

import (
	"errors"
	"math/big"
	"slices"

	"torsionscope/compute/internal/bigint"
	"torsionscope/compute/internal/cycle"
	"torsionscope/compute/internal/filtration"
	"torsionscope/compute/internal/integral"
	"torsionscope/compute/internal/lattice"
	"torsionscope/compute/internal/work"
)

// Basis is H₁ of a skeleton, with a cycle for each summand.
type Basis struct {
	*Skeleton
	// Orders is 0 for a free summand.
	Orders []*big.Int
	// Cycles holds a generator of each summand, and Given its class in the basis that Find was given.
	Cycles []filtration.Chain[filtration.Cell]
	Given  []lattice.Vector
	// Classes holds a cocycle with values in H₁: a vector over the summands for each edge, from U to V.
	Classes []lattice.Vector

	presentation *integral.Presentation
	// If the skeleton is on a net, kept marks its vertices in the whole complex.
	whole cycle.Neighbourhood
	kept  []bool
}

var errTooLarge = errors.New("internal error: the triangles do not give the group")

func newBasis(job *work.Job, n int, near cycle.Neighbourhood, orders []*big.Int, cycles [][]cycle.Term) (*Basis, error) {
	s, err := NewSkeleton(job, n, near)
	if err != nil {
		return nil, err
	}
	return s.Basis(job, orders, cycles)
}

// Basis takes cycles that generate the summands of H₁, whose orders are given, and replaces them by short loops.
func (s *Skeleton) Basis(job *work.Job, orders []*big.Int, cycles [][]cycle.Term) (*Basis, error) {
	b := &Basis{Skeleton: s, Orders: orders}
	if err := b.present(job); err != nil {
		return nil, err
	}
	annotations := make([]lattice.Vector, len(cycles))
	for i, terms := range cycles {
		chain := filtration.Chain[filtration.Cell]{}
		for _, t := range terms {
			e, sign := Between(s.Arcs, t.Vertices[0], t.Vertices[1])
			if sign == 0 {
				return nil, errors.New("internal error: a cycle leaves the complex")
			}
			chain.Add(cell(e), int64(sign), t.Coefficient)
		}
		for e, x := range chain {
			annotations[i] = lattice.AddMul(annotations[i], x, b.presentation.Annotation(e))
		}
		b.Cycles, b.Given = append(b.Cycles, chain), append(b.Given, lattice.Unit(i))
	}
	express, err := b.presentation.Express(annotations)
	if err != nil {
		return nil, err
	}
	b.Classes = make([]lattice.Vector, len(s.Edges))
	for e := range b.Classes {
		b.Classes[e] = b.reduced(express(b.presentation.Annotation(cell(int32(e)))))
	}
	return b, b.shorten(job)
}

// present takes in triangles until the group is no larger than it is known to be.
func (b *Basis) present(job *work.Job) error {
	vertices := integral.New(job, b.Skeleton, nil)
	edges := integral.New(job, b.Skeleton, vertices)
	b.presentation = edges
	for e, apex := range b.apex {
		if apex < 0 && !vertices.Relate(cell(int32(e))) {
			edges.Add(cell(int32(e)))
		}
	}
	rank := slices.IndexFunc(append(slices.Clone(b.Orders), big.NewInt(1)), func(order *big.Int) bool { return order.Sign() != 0 })
	order := bigint.Product(b.Orders[rank:])
	complete := func() (bool, error) {
		if edges.Free() > rank {
			return false, nil
		}
		q, err := edges.Quotient()
		if err != nil || q.Rank() != rank {
			return false, err
		}
		found, err := q.TorsionOrder()
		return err == nil && found.Cmp(order) == 0, err
	}
	done, err := complete()
	for e := int32(0); int(e) < len(b.Edges) && !done && err == nil; e++ {
		changed := false
		for w := range b.independent(e) {
			changed = edges.Relate(triangle(e, w)) || changed
		}
		if err = job.Report("Finding the class of each edge", int(e), len(b.Edges)); err == nil && changed {
			done, err = complete()
		}
	}
	if err == nil && !done {
		return errTooLarge
	}
	return err
}

// reduced uses up a vector over the summands, and returns it with the least coefficients that the orders allow.
func (b *Basis) reduced(v lattice.Vector) lattice.Vector {
	for _, t := range v {
		if order := b.Orders[t.Generator]; order.Sign() != 0 {
			t.Coefficient.Mod(t.Coefficient, order)
			if new(big.Int).Lsh(t.Coefficient, 1).Cmp(order) > 0 {
				t.Coefficient.Sub(t.Coefficient, order)
			}
		}
	}
	return slices.DeleteFunc(v, func(t lattice.Term) bool { return t.Coefficient.Sign() == 0 })
}

// Loop returns the edges of a cycle.
func (b *Basis) Loop(summand int) (terms []cycle.Term) {
	for e, x := range b.Cycles[summand] {
		terms = append(terms, cycle.Term{Vertices: []int32{b.Edges[e.Rank].U, b.Edges[e.Rank].V}, Coefficient: x})
	}
	return terms
}

// Path returns the vertices of a cycle in order, with the first again at the end, or nil unless it is one simple loop.
func (b *Basis) Path(summand int) []int32 {
	next, start := map[int32]int32{}, int32(len(b.Arcs))
	for _, t := range b.Loop(summand) {
		u, v := t.Vertices[0], t.Vertices[1]
		if t.Coefficient.Sign() < 0 {
			u, v = v, u
		}
		if _, again := next[u]; again || !bigint.IsUnit(t.Coefficient) {
			return nil
		}
		next[u], start = v, min(start, u)
	}
	path := []int32{start}
	for v := next[start]; v != start; v = next[v] {
		path = append(path, v)
	}
	if len(path) != len(next) {
		return nil
	}
	return append(path, start)
}

// ClassOf returns the value of the cocycle on the edge from one vertex to another.
func (b *Basis) ClassOf(ends ...int32) lattice.Vector {
	e, sign := Between(b.Arcs, ends[0], ends[1])
	return lattice.AddMul(nil, big.NewInt(int64(sign)), b.Classes[e])
}
