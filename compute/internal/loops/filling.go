package loops

import (
	"cmp"
	"maps"
	"math/big"
	"slices"

	"torsionscope/compute/dataset"
	"torsionscope/compute/internal/cycle"
	"torsionscope/compute/internal/filtration"
	"torsionscope/compute/internal/work"
)

// Fillings returns, for each summand of finite order n, triangles whose boundary is n times its cycle.
// They start farthest from the cycle, so that the rim of the first few grows towards it.
func (b *Basis) Fillings(job *work.Job) ([][]cycle.Term, error) {
	h, err := b.presentation.Homology()
	if err != nil {
		return nil, err
	}
	fillings := make([][]cycle.Term, len(b.Orders))
	for i, order := range b.Orders {
		if order.Sign() == 0 {
			continue
		}
		f := surface{b.Skeleton, filtration.Chain[[3]int32]{}, map[int32]map[[3]int32]bool{}}
		for t, x := range h.Filling(order, b.Cycles[i]) {
			f.add(b.corners(t), x)
		}
		rim := map[int32]bool{}
		for e := range b.Cycles[i] {
			rim[b.Edges[e.Rank].U], rim[b.Edges[e.Rank].V] = true, true
		}
		f.coarsen(job, rim)
		fillings[i] = f.towards(rim)
	}
	return fillings, job.Err()
}

// surface is a 2-chain, by ascending corners.
type surface struct {
	*Skeleton
	triangles filtration.Chain[[3]int32]
	around    map[int32]map[[3]int32]bool
}

// add adds a multiple of the triangle on some corners, in their order, unless two of them are one.
func (f surface) add(t [3]int32, x *big.Int) {
	sign := filtration.Orient(t[:])
	f.triangles.Add(t, sign, x)
	for _, v := range t {
		if f.around[v] == nil {
			f.around[v] = map[[3]int32]bool{}
		}
		f.around[v][t] = true
		if f.triangles[t] == nil {
			delete(f.around[v], t)
		}
	}
}

// coarsen moves vertices that are not on the rim onto a neighbour, while the triangles around them stay in the complex.
// That keeps the boundary, and irons out folds.
func (f surface) coarsen(job *work.Job, rim map[int32]bool) {
	for before := len(f.triangles) + 1; len(f.triangles) < before; {
		before = len(f.triangles)
		for _, v := range slices.Sorted(maps.Keys(f.around)) {
			if job.Report("Simplifying the filling", 0, 1) != nil {
				return
			}
			if !rim[v] && len(f.around[v]) > 0 {
				f.contract(v)
			}
		}
	}
}

func (f surface) contract(v int32) {
	star := slices.Collect(maps.Keys(f.around[v]))
	moved := func(t [3]int32, u int32) [3]int32 {
		t[slices.Index(t[:], v)] = u
		return t
	}
	nearest := slices.SortedFunc(slices.Values(f.Arcs[v]), func(a, b Arc) int { return int(a.Edge - b.Edge) })
	i := slices.IndexFunc(nearest, func(a Arc) bool {
		return len(f.around[a.Head]) > 0 && !slices.ContainsFunc(star, func(t [3]int32) bool {
			to := moved(t, a.Head)
			return !slices.Contains(t[:], a.Head) && !f.spans(to[0], to[1], to[2])
		})
	})
	for j := 0; i >= 0 && j < len(star); j++ {
		x := f.triangles[star[j]]
		f.add(star[j], new(big.Int).Neg(x))
		f.add(moved(star[j], nearest[i].Head), x)
	}
}

// towards returns the triangles by descending distance from the rim.
func (f surface) towards(rim map[int32]bool) (terms []cycle.Term) {
	// A further vertex, joined to the rim, is the root.
	edges, root := slices.Clone(f.Edges), int32(len(f.Arcs))
	for v := range rim {
		edges = append(edges, dataset.Edge{U: v, V: root})
	}
	distances := ShortestPaths(edges, Arcs(len(f.Arcs)+1, edges), root).Distances
	far := func(t [3]int32) float64 { return distances[t[0]] + distances[t[1]] + distances[t[2]] }
	for _, t := range slices.SortedFunc(maps.Keys(f.triangles), func(s, t [3]int32) int { return cmp.Or(cmp.Compare(far(t), far(s)), slices.Compare(s[:], t[:])) }) {
		terms = append(terms, cycle.Term{Vertices: t[:], Coefficient: f.triangles[t]})
	}
	return terms
}
