package cycle

import (
	"cmp"
	"maps"
	"math"
	"math/big"
	"slices"

	"torsionscope/compute/internal/filtration"
	"torsionscope/compute/internal/work"
)

// Neighbourhood is where a 1-cycle may move: along edges that exist at its birth, and across triangles that exist before
// its death. Such moves keep its class until then, and so keep it a representative.
type Neighbourhood interface {
	// Star returns the vertex c and its neighbours before the death.
	Star(c int32) []int32
	// Adjacent returns at least the neighbours of v at the birth.
	Adjacent(v int32) []int32
	// AtLeast bounds from below the sum of the Lengths along a path from u to v.
	AtLeast(u, v int32) float64
	// Length returns the length of the edge uv, or +Inf unless the edge exists at the birth and
	// the simplex on c, u and v before the death.
	Length(c, u, v int32) float64
	// Flag reports whether every three edges that could be the sides of a triangle are.
	Flag() bool
}

// Tighten splits a 1-cycle over the field of characteristic p into loops, and shortens each until no stretch of it
// can be shortened within the star of one of its vertices.
func Tighten(job *work.Job, terms []Term, p *big.Int, near Neighbourhood) ([]Term, error) {
	f := scalars{p}
	edges, tight := filtration.Chain[[2]int32]{}, filtration.Chain[[2]int32]{}
	for _, t := range terms {
		addEdge(f, edges, t.Vertices[0], t.Vertices[1], t.Coefficient)
	}
	around := map[int32][]int32{}
	sorted := slices.SortedFunc(maps.Keys(edges), func(a, b [2]int32) int { return cmp.Or(cmp.Compare(a[0], b[0]), cmp.Compare(a[1], b[1])) })
	for _, e := range sorted {
		around[e[0]], around[e[1]] = append(around[e[0]], e[1]), append(around[e[1]], e[0])
	}
	for _, e := range sorted {
		for edges[e] != nil {
			loop := findLoop(edges, around, e)
			x := coefficient(edges, loop[0], loop[1])
			addLoop(f, edges, loop, new(big.Int).Neg(x))
			loop, err := shorten(job, loop, near)
			if err != nil {
				return nil, err
			}
			addLoop(f, tight, loop, x)
		}
	}
	terms = nil
	for e, x := range tight {
		terms = append(terms, Term{Vertices: []int32{e[0], e[1]}, Coefficient: x})
	}
	return terms, nil
}

func addEdge(f scalars, edges filtration.Chain[[2]int32], u, v int32, x *big.Int) {
	if u > v {
		u, v, x = v, u, new(big.Int).Neg(x)
	}
	if u != v {
		accumulate(f, edges, [2]int32{u, v}, x)
	}
}

func addLoop(f scalars, edges filtration.Chain[[2]int32], loop []int32, x *big.Int) {
	for i, u := range loop {
		addEdge(f, edges, u, loop[(i+1)%len(loop)], x)
	}
}

// coefficient returns that of the edge from u to v, or nil.
func coefficient(edges filtration.Chain[[2]int32], u, v int32) *big.Int {
	if x := edges[[2]int32{v, u}]; x != nil {
		return new(big.Int).Neg(x)
	}
	return edges[[2]int32{u, v}]
}

// findLoop walks along the cycle from an edge until it meets itself. A cycle has no dead end.
func findLoop(edges filtration.Chain[[2]int32], around map[int32][]int32, start [2]int32) []int32 {
	path, position := []int32{start[0]}, map[int32]int{start[0]: 0}
	for u, v := start[0], start[1]; ; {
		if at, met := position[v]; met {
			return path[at:]
		}
		position[v], path = len(path), append(path, v)
		next := slices.IndexFunc(around[v], func(w int32) bool { return w != u && coefficient(edges, v, w) != nil })
		u, v = v, around[v][next]
	}
}

// shorten centres a star on each vertex in turn, until a whole round gains nothing.
// Where a star holds a long stretch, the next few hold nearly the same, and are skipped.
func shorten(job *work.Job, loop []int32, near Neighbourhood) ([]int32, error) {
	paths := pathSearch{job: job, near: near, visits: map[int32]*visit{}}
	for idle := 0; idle < len(loop); idle++ {
		if err := job.Report("Tightening the cycle", idle, len(loop)); err != nil {
			return nil, err
		}
		n, centre := len(loop), loop[0]
		ahead, behind, length := 0, 0, 0.0
		for step := 0.0; ahead < n && !math.IsInf(step, 1); {
			if step = near.Length(centre, loop[ahead], loop[(ahead+1)%n]); !math.IsInf(step, 1) {
				ahead, length = ahead+1, length+step
			}
		}
		if ahead == n {
			return nil, nil // the loop lies in a cone
		}
		for step := 0.0; !math.IsInf(step, 1); {
			if step = near.Length(centre, loop[(n-behind)%n], loop[n-behind-1]); !math.IsInf(step, 1) {
				behind, length = behind+1, length+step
			}
		}
		from, to := loop[(n-behind)%n], loop[ahead]
		if path := paths.shortest(centre, from, to, length*(1-1e-9)); path != nil {
			loop, idle = slices.Concat(path[1:], loop[ahead+1:min(n-behind+1, n)], loop[:max(1-behind, 0)]), -1
		} else {
			skipped := ahead / 32
			loop, idle = append(loop[1+skipped:], loop[:1+skipped]...), idle+skipped
		}
	}
	return loop, nil
}
