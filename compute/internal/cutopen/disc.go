package cutopen

import (
	"math"
	"math/big"
	"math/cmplx"
	"math/rand/v2"
	"slices"

	"gonum.org/v1/gonum/cmplxs"
	"gonum.org/v1/gonum/floats"

	"torsionscope/compute/dataset"
	"torsionscope/compute/domain"
	"torsionscope/compute/internal/bigint"
	"torsionscope/compute/internal/loops"
	"torsionscope/compute/internal/work"
)

// asDisc draws a Moore space, such as the projective plane, as a disc whose rim reads aⁿ. It returns nil unless π₁ is ⟨a | aⁿ⟩
// and the seam runs round a circle. A lens space has that group too, but its seam is a surface.
func (s *space) asDisc(job *work.Job) (*domain.Domain, error) {
	l := newLayout(s)
	n := l.orders[0]
	// Any point of the projective plane can be the middle. One on the loop makes a diameter of that.
	middle := int32(0)
	if path := s.Path(s.summands[0]); n > 2 {
		middle = l.middle(job)
	} else if path != nil {
		middle = l.number[path[0]]
	}
	tree := loops.ShortestPaths(l.edges, l.arcs, middle)
	lifts := l.lifts(tree)
	l.move(func(v int32) class { return l.sum(class{}, -1, lifts[v]) }) // the seam is now the cut locus of the middle
	l.smoothSeam()
	phases, twist := l.phases(job, tree.Distances)
	if !l.pinToCircle(job, phases, twist) {
		return nil, job.Err()
	}
	group, err := s.groupAt(job, int32(l.nearest[middle]))
	if err != nil || group == nil || group.Generators != 1 || len(group.Relators) != 1 || len(group.Relators[0]) != n {
		return nil, err
	}
	d := l.domain()
	d.Word = slices.Repeat([]int{1}, n)
	return d, nil
}

// lifts returns the class of the path in a tree from its root to each vertex.
func (g *graph) lifts(tree *loops.Tree) []class {
	lifts := make([]class, len(g.arcs))
	for _, v := range tree.Outwards()[1:] {
		up, sign := tree.Parent(v), 1
		if v < up.Head {
			sign = -1
		}
		lifts[v] = g.sum(lifts[up.Head], sign, g.classes[up.Edge])
	}
	return lifts
}

// middle looks for the vertex whose cut locus is most nearly a sphere about it: the shortest loop through it that does not
// bound is then twice the distance to the farthest vertex. It tries a spread of vertices, and then climbs from the best.
func (g *graph) middle(job *work.Job) (best int32) {
	const spread, mostTried = 32, 160
	tried, most := map[int32]bool{}, 0.0
	try := func(root int32) {
		if tried[root] || len(tried) == mostTried || job.Report("Finding the middle", len(tried), mostTried) != nil {
			return
		}
		tree, shortest := loops.ShortestPaths(g.edges, g.arcs, root), math.Inf(1)
		lifts := g.lifts(tree)
		for i, e := range g.edges {
			if length := tree.Distances[e.U] + e.Length + tree.Distances[e.V]; length < shortest && g.sum(lifts[e.U], 1, g.classes[i]) != lifts[e.V] {
				shortest = length
			}
		}
		tried[root] = true
		if roundness := shortest / slices.Max(tree.Distances); roundness > most {
			best, most = root, roundness
		}
	}
	for i := range spread {
		try(int32(i * len(g.arcs) / spread))
	}
	for from := int32(-1); from != best; {
		from = best
		for i := 0; i < len(g.arcs[from]) && best == from; i++ {
			try(g.arcs[from][i].Head)
		}
	}
	return best
}

// smoothSeam moves each vertex across the seam of the first summand if most of its neighbours are there.
func (g *graph) smoothSeam() {
	const sweeps = 3
	for range sweeps {
		for v, arcs := range g.arcs {
			sign := func(a loops.Arc) int { return max(min(int(a.Head)-v, 1), -1) }
			counts, best := map[class]int{}, class{}
			for _, a := range arcs {
				c := g.sum(class{}, sign(a), g.classes[a.Edge])
				if counts[c]++; counts[c] > counts[best] || c == (class{}) && counts[c] == counts[best] {
					best = c
				}
			}
			for _, a := range arcs {
				g.classes[a.Edge] = g.sum(g.classes[a.Edge], -sign(a), best)
			}
		}
	}
}

// phases gives the vertices near the seam their directions from the middle. The others get 0. Across an edge of class c, the
// direction turns by twist(c).
//
// Outside a ball about its middle, a Moore space shrinks onto a circle. The directions are there the lowest eigenvector of
// the Laplacian that ℤ/n twists, for that character with the least eigenvalue: it takes the circle to one n-th of a turn.
func (g *graph) phases(job *work.Job, distances []float64) (phases []complex128, twist func(class) complex128) {
	n, radius := g.orders[0], math.Inf(1)
	for i, e := range g.edges {
		if g.classes[i] != (class{}) {
			radius = min(radius, 0.8*distances[e.U], 0.8*distances[e.V])
		}
	}
	var edges []dataset.Edge
	var classes []class
	for i, e := range g.edges {
		if min(distances[e.U], distances[e.V]) >= radius {
			edges, classes = append(edges, e), append(classes, g.classes[i])
		}
	}
	random, start := rand.New(rand.NewPCG(1, 1)), make([]complex128, len(g.arcs))
	for _, v := range slices.MaxFunc(loops.Components(loops.Arcs(len(g.arcs), edges)), func(p, q []int32) int { return len(p) - len(q) }) {
		start[v] = complex(random.NormFloat64(), random.NormFloat64())
	}
	least := math.Inf(1)
	for k := 1; 2*k <= n; k++ {
		if bigint.GCD(big.NewInt(int64(k)), big.NewInt(int64(n))).Int64() > 1 {
			continue
		}
		character := func(c class) complex128 { return rootOfUnity(k*c[0], n) }
		laplacian := loops.NewLaplacian(len(g.arcs), edges)
		for _, c := range classes {
			laplacian.Twists = append(laplacian.Twists, character(c))
		}
		if x, value := laplacian.Lowest(job, start); phases == nil || value < least {
			phases, twist, least = x, character, value
		}
	}
	if n == 2 {
		makeRound(phases)
	}
	return phases, twist
}

// makeRound makes the real and imaginary parts of x orthonormal. For ℤ/2 the Laplacian is real, and its two lowest
// eigenvectors, a cosine and a sine, come in any mixture, which traces an ellipse.
func makeRound(x []complex128) {
	re, im := cmplxs.Real(make([]float64, len(x)), x), cmplxs.Imag(make([]float64, len(x)), x)
	floats.Scale(1/floats.Norm(re, 2), re)
	floats.AddScaled(im, -floats.Dot(re, im), re)
	floats.Scale(1/floats.Norm(im, 2), im)
	cmplxs.Complex(x, re, im)
}

// pinToCircle lets each edge of the seam meet the circle in the direction of its phases, and puts each vertex at the mean of
// its neighbours (Tutte). It returns false if an edge spans a third of a side, since only below that can no triangle wind round one.
func (l *layout) pinToCircle(job *work.Job, phases []complex128, twist func(class) complex128) bool {
	n, s := l.orders[0], &seam{}
	laplacian, pull := loops.NewLaplacian(len(l.arcs), l.inside()), make([]complex128, len(l.arcs))
	for i, e := range l.edges {
		if l.classes[i] == (class{}) {
			continue
		}
		here, there := phases[e.U], twist(l.classes[i])*phases[e.V]
		span := cmplx.Phase(there / here)
		if there == 0 || !(math.Abs(span) < 2*math.Pi/float64(3*n)) {
			return false
		}
		at, c := cmplx.Rect(1, cmplx.Phase(here)+span/2), &crossing{ends: [2]int32{e.U, e.V}}
		weight := 2 * laplacian.Weight(e.U, e.V) // half of an edge pulls twice as hard
		for side, z := range []complex128{at, at / twist(l.classes[i])} {
			c.at[side] = point(z)
			laplacian.Diagonal[c.ends[side]] += weight
			pull[c.ends[side]] += complex(weight, 0) * z
		}
		l.crossing[int32(i)], s.crossings = c, append(s.crossings, c)
	}
	for v, z := range drawnIn(laplacian.Solve(job, pull, 1e-6)) {
		l.positions[v] = point(z)
	}
	for i := range n {
		s.sides = append(s.sides, line(func(t float64) complex128 { return onCircle(float64(i)+t, n) }))
	}
	l.seams, l.planar = []*seam{s}, true
	return true
}

// drawnIn moves points of the unit disc inwards along their rays if they crowd at the rim, to which long edges pull them.
func drawnIn(points []complex128) []complex128 {
	const median, mostPower = 0.78, 4
	radii := make([]float64, len(points))
	cmplxs.Abs(radii, points)
	slices.Sort(radii)
	power := min(max(math.Log(median)/math.Log(min(radii[len(radii)/2], 0.99)), 1), mostPower)
	for v, z := range points {
		points[v] *= complex(0.3+0.7*math.Pow(cmplx.Abs(z), 1.4*(power-1)), 0)
	}
	return points
}
