package loops

import (
	"errors"
	"math"
	"math/big"
	"slices"

	"torsionscope/compute/internal/cycle"
	"torsionscope/compute/internal/work"
)

// Thinning says when a complex is too dense to take whole, and how few of its vertices may stand for it.
type Thinning struct{ MostEdges, FewestVertices int }

// UsualThinning keeps the search for loops to about a second, and a picture full.
var UsualThinning = Thinning{MostEdges: 300_000, FewestVertices: 500}

// Find returns a Basis of the complex on n vertices that a neighbourhood describes, given cycles that generate the
// summands of its H₁. That of a dense complex is on a net of its vertices, onto which the cycles are moved.
// The H₁ of such a part maps onto that of the whole, and so is the same if it is no larger. Otherwise the net is made finer.
func Find(job *work.Job, n int, near cycle.Neighbourhood, orders []*big.Int, cycles [][]cycle.Term, t Thinning) (*Basis, error) {
	edges, longest := probe(n, near)
	for radius := longest / 3; edges > t.MostEdges && radius > longest/100; radius *= 0.7 {
		centres, size, err := net(job, n, near, radius)
		if err != nil {
			return nil, err
		}
		if size > n/2 {
			break
		}
		if size < t.FewestVertices {
			continue
		}
		moved, kept := moveOnto(centres, near, cycles), make([]bool, n)
		for _, v := range centres {
			kept[v] = true
		}
		b, err := newBasis(job, n, part{near, kept}, orders, moved)
		if err == nil {
			b.whole, b.kept = near, kept
		}
		if !errors.Is(err, errTooLarge) {
			return b, err
		}
	}
	return newBasis(job, n, near, orders, cycles)
}

// probe estimates the number of edges, and the length of the longest, from some vertices.
func probe(n int, near cycle.Neighbourhood) (edges int, longest float64) {
	count := min(n, 64)
	for i := range count {
		v := int32(i * n / count)
		for _, u := range near.Star(v) {
			if u != v {
				edges, longest = edges+1, max(longest, near.Length(v, u, v))
			}
		}
	}
	return edges * n / count / 2, longest
}

// net gives each vertex a centre: itself, or one to which it has an edge of at most a radius. It counts the centres,
// and stops once they are more than half.
func net(job *work.Job, n int, near cycle.Neighbourhood, radius float64) (centres []int32, size int, err error) {
	centres = slices.Repeat([]int32{-1}, n)
	for v := int32(0); int(v) < n && size <= n/2 && err == nil; v++ {
		if centres[v] >= 0 {
			continue
		}
		centres[v], size = v, size+1
		for _, u := range near.Star(v) {
			if centres[u] < 0 && near.Length(v, u, v) <= radius {
				centres[u] = v
			}
		}
		err = job.Report("Thinning the complex", int(v), n)
	}
	return centres, size, err
}

// moveOnto replaces the vertices of cycles by their centres. That keeps their classes, as each edge moves across two
// triangles. Where those are missing, its ends become centres themselves.
func moveOnto(centres []int32, near cycle.Neighbourhood, cycles [][]cycle.Term) (moved [][]cycle.Term) {
	for edges, changed := slices.Concat(cycles...), true; changed; {
		changed = false
		for _, e := range edges {
			u, v := e.Vertices[0], e.Vertices[1]
			if cu, cv := centres[u], centres[v]; (cu != u || cv != v) && math.IsInf(near.Length(cu, u, v)+near.Length(v, cu, cv), 1) {
				centres[u], centres[v], changed = u, v, true
			}
		}
	}
	moved = make([][]cycle.Term, len(cycles))
	for i, terms := range cycles {
		for _, e := range terms {
			if u, v := centres[e.Vertices[0]], centres[e.Vertices[1]]; u != v {
				moved[i] = append(moved[i], cycle.Term{Vertices: []int32{u, v}, Coefficient: e.Coefficient})
			}
		}
	}
	return moved
}

// part is the full subcomplex on some vertices. The others have no neighbours.
type part struct {
	cycle.Neighbourhood
	kept []bool
}

func (p part) Star(v int32) []int32 {
	if !p.kept[v] {
		return []int32{v}
	}
	return slices.DeleteFunc(slices.Clone(p.Neighbourhood.Star(v)), func(u int32) bool { return !p.kept[u] })
}

// Thinned reports whether the basis is on a net.
func (b *Basis) Thinned() bool { return b.kept != nil }

// extend gives each vertex outside the net the mean of the angles of its neighbours there, the near ones counting most.
func (b *Basis) extend(job *work.Job, angles []float64) error {
	return job.Each("Extending the angles", len(b.kept), 64, func(_, from, to int) error {
		for v := int32(from); int(v) < to; v++ {
			if b.kept[v] {
				continue
			}
			var x, y float64
			for _, u := range b.whole.Star(v) {
				if b.kept[u] {
					sin, cos := math.Sincos(2 * math.Pi * angles[u])
					weight := math.Pow(max(b.whole.Length(v, u, v)/b.Edges[len(b.Edges)-1].Length, 1e-9), -4)
					x, y = x+weight*cos, y+weight*sin
				}
			}
			angles[v] = math.Atan2(y, x) / (2 * math.Pi)
		}
		return nil
	})
}
