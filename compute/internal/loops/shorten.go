package loops

import (
	"cmp"
	"maps"
	"math"
	"math/big"
	"math/rand/v2"
	"slices"

	"torsionscope/compute/internal/bigint"
	"torsionscope/compute/internal/filtration"
	"torsionscope/compute/internal/lattice"
	"torsionscope/compute/internal/work"
)

// searchBudget bounds the edges of all the shortest-path trees together.
const searchBudget = 2e7

// candidate is the loop that an edge closes through the shortest-path tree of a root.
type candidate struct {
	root, edge int32
	length     float64
}

func (c candidate) compare(d candidate) int {
	return cmp.Or(cmp.Compare(c.length, d.length), cmp.Compare(c.root, d.root), cmp.Compare(c.edge, d.edge))
}

// shorten takes candidates from the shortest (Horton), and exchanges each for a generator wherever that leaves a basis.
// Free summands end up in the order of their loops, whatever basis was given.
func (b *Basis) shorten(job *work.Job) error {
	candidates, err := b.candidates(job)
	exchanged, left := make([]bool, len(b.Orders)), len(b.Orders)
	free := 0 // free summands exchanged so far
	trees := map[int32]*Tree{}
	for i := 0; i < len(candidates) && left > 0 && err == nil; i++ {
		c := candidates[i]
		if trees[c.root] == nil {
			if len(trees)*len(b.Arcs) > 1<<22 {
				clear(trees)
			}
			trees[c.root] = ShortestPaths(b.Edges, b.Arcs, c.root)
		}
		loop := b.closed(trees[c.root], c.edge)
		var class lattice.Vector
		for e, x := range loop {
			class = lattice.AddMul(class, x, b.Classes[e.Rank])
		}
		class = b.reduced(class)
		at := slices.IndexFunc(class, func(t lattice.Term) bool { return !exchanged[t.Generator] && b.replaces(class, t) })
		if at >= 0 {
			j := class[at].Generator
			b.exchange(class, class[at], loop)
			if b.Orders[j].Sign() == 0 {
				b.swap(j, free)
				j, free = free, free+1
			}
			exchanged[j], left = true, left-1
		}
		err = job.Report("Shortening the loops", len(b.Orders)-left, len(b.Orders))
	}
	return err
}

// candidates returns the shortest for each sum of Classes, shortest first. Sums are earlier apart by a linear hash.
func (b *Basis) candidates(job *work.Job) ([]candidate, error) {
	random := rand.New(rand.NewPCG(1, 1))
	keys, hashes := make([]uint64, len(b.Orders)), make([]uint64, len(b.Edges))
	for i := range keys {
		keys[i] = random.Uint64()
	}
	// Every loop that matters passes an edge whose class is not zero.
	var roots []int32
	for e, class := range b.Classes {
		for _, t := range class {
			hashes[e] += keys[t.Generator] * uint64(t.Coefficient.Int64())
		}
		if len(class) > 0 {
			roots = append(roots, b.Edges[e].U)
		}
	}
	slices.Sort(roots)
	roots = slices.Compact(roots)
	random.Shuffle(len(roots), func(i, j int) { roots[i], roots[j] = roots[j], roots[i] })
	roots = roots[:min(len(roots), searchBudget/(len(b.Edges)+1)+4)]
	best := make([]map[uint64]candidate, job.Threads())
	for worker := range best {
		best[worker] = map[uint64]candidate{}
	}
	keep := func(worker int, hash uint64, c candidate) {
		if old, known := best[worker][hash]; !known || c.compare(old) < 0 {
			best[worker][hash] = c
		}
	}
	err := job.Each("Shortening the loops", len(roots), 1, func(worker, i, _ int) error {
		tree, sums := ShortestPaths(b.Edges, b.Arcs, roots[i]), make([]uint64, len(b.Arcs))
		for _, v := range tree.order[1:] {
			up := tree.parents[v]
			sums[v] = sums[up.Head] + hashes[up.Edge]*uint64(cmp.Compare(v, up.Head))
		}
		for e, edge := range b.Edges {
			hash, length := sums[edge.U]+hashes[e]-sums[edge.V], tree.Distances[edge.U]+edge.Length+tree.Distances[edge.V]
			if hash != 0 && !math.IsInf(length, 1) {
				keep(worker, min(hash, -hash), candidate{roots[i], int32(e), length})
			}
		}
		return nil
	})
	for _, found := range best[1:] {
		for hash, c := range found {
			keep(0, hash, c)
		}
	}
	return slices.SortedFunc(maps.Values(best[0]), candidate.compare), err
}

// closed returns the loop that an edge closes through a tree. It is simple, as the path that its ends share cancels.
func (b *Basis) closed(tree *Tree, e int32) filtration.Chain[filtration.Cell] {
	loop, one := filtration.Chain[filtration.Cell]{cell(e): big.NewInt(1)}, big.NewInt(1)
	for sign, v := range map[int]int32{-1: b.Edges[e].U, 1: b.Edges[e].V} {
		for ; v != tree.order[0]; v = tree.parents[v].Head {
			loop.Add(cell(tree.parents[v].Edge), int64(sign*cmp.Compare(tree.parents[v].Head, v)), one)
		}
	}
	return loop
}

// replaces reports whether a class can generate the summand of one of its terms, with the other generators as they are.
func (b *Basis) replaces(class lattice.Vector, t lattice.Term) bool {
	order := b.Orders[t.Generator]
	if order.Sign() == 0 {
		return bigint.IsUnit(t.Coefficient)
	}
	return bigint.IsUnit(bigint.GCD(t.Coefficient, order)) && len(b.reduced(lattice.AddMul(nil, order, class))) == 0
}

// exchange makes a loop, of a class, the generator of the summand of a term.
func (b *Basis) exchange(class lattice.Vector, t lattice.Term, loop filtration.Chain[filtration.Cell]) {
	j, inverse := t.Generator, t.Coefficient
	if b.Orders[j].Sign() != 0 {
		inverse = bigint.Inverse(t.Coefficient, b.Orders[j])
	}
	b.Cycles[j], b.Given[j] = loop, lattice.Combine(class, b.Given)
	for e, v := range b.Classes {
		if len(v) > 0 && v.At(j).Sign() != 0 {
			x := new(big.Int).Mul(v.At(j), inverse)
			b.Classes[e] = b.reduced(lattice.AddMul(v.SubMul(x, class), x, lattice.Unit(j)))
		}
	}
}

// swap exchanges the places of two summands of one order.
func (b *Basis) swap(i, j int) {
	b.Cycles[i], b.Cycles[j], b.Given[i], b.Given[j] = b.Cycles[j], b.Cycles[i], b.Given[j], b.Given[i]
	for _, class := range b.Classes {
		for n, t := range class {
			if t.Generator == i || t.Generator == j {
				class[n].Generator = i + j - t.Generator
			}
		}
		slices.SortFunc(class, func(s, t lattice.Term) int { return s.Generator - t.Generator })
	}
}
