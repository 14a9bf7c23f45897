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
// summands of its H₁. That of a dense complex is on a net of its vertices, together with those of the cycles.
// The H₁ of such a part maps onto that of the whole, and so is the same if it is no larger. Otherwise the net is made finer.
func Find(job *work.Job, n int, near cycle.Neighbourhood, orders []*big.Int, cycles [][]cycle.Term, t Thinning) (*Basis, error) {
	edges, longest := probe(n, near)
	for radius := longest / 3; edges > t.MostEdges && radius > longest/100; radius *= 0.7 {
		kept, size, err := net(job, n, near, radius)
		if err != nil {
			return nil, err
		}
		if size > n/2 {
			break
		}
		if size < t.FewestVertices {
			continue
		}
		for _, term := range slices.Concat(cycles...) {
			kept[term.Vertices[0]], kept[term.Vertices[1]] = true, true
		}
		b, err := newBasis(job, n, part{near, kept}, orders, cycles)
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

// net chooses vertices so that every other has an edge of at most a radius to one of them.
func net(job *work.Job, n int, near cycle.Neighbourhood, radius float64) (kept []bool, size int, err error) {
	kept, covered := make([]bool, n), make([]bool, n)
	for v := int32(0); int(v) < n && size <= n/2 && err == nil; v++ {
		if covered[v] {
			continue
		}
		kept[v], size = true, size+1
		for _, u := range near.Star(v) {
			covered[u] = covered[u] || u > v && near.Length(v, u, v) <= radius
		}
		err = job.Report("Thinning the complex", int(v), n)
	}
	return kept, size, err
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
