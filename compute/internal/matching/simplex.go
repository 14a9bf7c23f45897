package matching

import (
	"context"
	"math"
	"math/rand/v2"

	"torsionscope/compute/progress"
)

// simplex finds a matching of least cost by the network simplex method on strongly feasible
// bases, which cannot cycle. Arcs are priced when needed and never stored.
//
// The basis is a tree whose nodes are the points of b, then those of a, then the diagonal, which
// is the root. The parent of a point of b is its partner. A point of a has its partner as its
// only child, or else is a leaf under the root and is matched with the diagonal.
// The duals at the ends of each tree arc add up to its cost, and the dual of the root is 0.
type simplex struct {
	a, b *kdTree
	forest
	root   int
	dual   []int64
	cost   *cost
	pricer *pricer
	done   float64 // the progress reported so far
}

// newSimplex starts with every point matched with the diagonal.
func newSimplex(a, b *kdTree) *simplex {
	root := len(a.points) + len(b.points)
	return &simplex{a: a, b: b, forest: newStar(root), root: root, dual: make([]int64, root+1)}
}

// maxCost is the largest cost of an arc for which no dual or reduced cost can overflow.
func (s *simplex) maxCost() int64 { return math.MaxInt64 / 2 / int64(s.root+2) }

func (s *simplex) inB(v int) bool { return v < len(s.b.points) }

func (s *simplex) point(v int) Point {
	if s.inB(v) {
		return s.b.points[v]
	}
	return s.a.points[v-len(s.b.points)]
}

// arcCost is the cost of pairing the point v with the node w.
func (s *simplex) arcCost(v, w int) int64 {
	if w == s.root {
		return s.cost.of(s.point(v).toDiagonal())
	}
	return s.cost.of(distance(s.point(v), s.point(w)))
}

// minimise pivots from the current basis until no reduced cost under c is below −roundingNoise.
func (s *simplex) minimise(ctx context.Context, c *cost, report progress.Func) error {
	s.cost = c
	for v := s.next(s.root, s.root); v != none; v = s.next(v, s.root) {
		s.dual[v] = s.arcCost(v, s.parent[v]) - s.dual[s.parent[v]]
	}
	s.pricer = newPricer(s.b, c, s.dual[:len(s.b.points)])
	// Sweeps in geometric order converge far more slowly than sweeps in a fixed random one.
	order := rand.New(rand.NewPCG(1, 1)).Perm(s.root)
	for {
		pivots := 0
		for _, v := range order {
			if err := ctx.Err(); err != nil {
				return err
			}
			if s.enterBestArc(v) {
				pivots++
			}
		}
		// The pivots of a sweep fall off roughly geometrically.
		s.done = max(s.done, 1-math.Log1p(float64(pivots))/math.Log1p(float64(s.root+1)))
		report.Report("Matching the bars", s.done)
		if pivots == 0 {
			return nil
		}
	}
}

// enterBestArc pivots on the arc of least reduced cost that joins v to the diagonal or, for a
// point of a, to b. It reports whether there was one worth entering.
func (s *simplex) enterBestArc(v int) bool {
	limit := s.dual[v] - roundingNoise
	best := offer{s.root, min(s.arcCost(v, s.root), limit)}
	if !s.inB(v) {
		s.pricer.improve(&best, s.point(v), 1)
	}
	switch {
	case best.price == limit:
		return false
	case s.inB(v):
		s.pivot(s.root, v, best.price-s.dual[v])
	default:
		s.pivot(v, best.partner, best.price-s.dual[v])
	}
	return true
}

// pivot brings into the basis an arc of negative reduced cost, from a point of a or the root
// to a point of b or the root.
func (s *simplex) pivot(tail, head int, reduced int64) {
	if s.firstChild[tail] != none && !s.descends(head, tail) {
		// The pivot is degenerate: tail keeps its partner and only changes parent.
		s.move(tail, head)
		s.shift(tail, -reduced)
		return
	}
	// Partners change along the path up from head, which is reversed and hung from tail.
	for v, above := head, tail; ; {
		partner := s.parent[v]
		s.move(v, above)
		if partner == tail || partner == s.root || s.parent[partner] == s.root {
			break
		}
		next := s.parent[partner]
		s.move(partner, v)
		v, above = next, partner
	}
	s.shift(head, reduced)
}

// shift adds change to the duals of b in the subtree at top, and takes it from those of a.
func (s *simplex) shift(top int, change int64) {
	for v := top; v != none; v = s.next(v, top) {
		if s.inB(v) {
			s.dual[v] += change
			s.pricer.raised(v)
		} else {
			s.dual[v] -= change
		}
	}
}

// pairs returns the matching of the basis, as indexes into the lists the trees were built from.
func (s *simplex) pairs() []Pair {
	var pairs []Pair
	for i, index := range s.a.index {
		pair := Pair{index, diagonal}
		if j := s.firstChild[len(s.b.points)+i]; j != none {
			pair.B = s.b.index[j]
		}
		pairs = append(pairs, pair)
	}
	for j, index := range s.b.index {
		if s.parent[j] == s.root {
			pairs = append(pairs, Pair{diagonal, index})
		}
	}
	return pairs
}
