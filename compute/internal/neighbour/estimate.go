package neighbour

import (
	"math"
	"math/rand/v2"
	"slices"
)

// sample calls visit with the distances of so many random pairs, or of all pairs if they are fewer,
// and returns how many pairs each call stands for.
func (s *Space) sample(size int, visit func(d float64)) (weight float64) {
	if g := s.graph; g != nil {
		for _, e := range g.Edges {
			visit(e.Length)
		}
		return 1
	}
	n := s.Len()
	if s.points != nil {
		size = size*8/max(s.points.Dim, 8) + 1
	}
	pairs := n * (n - 1) / 2
	if pairs <= size {
		for v := range n {
			for u := range v {
				visit(s.Distance(u, v))
			}
		}
		return 1
	}
	random := rand.New(rand.NewPCG(1, 1))
	for range size {
		u := random.IntN(n)
		visit(s.Distance(u, (u+1+random.IntN(n-1))%n))
	}
	return float64(pairs) / float64(size)
}

// EdgesAtLeast returns a quick statistical lower bound on the number of edges no longer than scale.
func (s *Space) EdgesAtLeast(scale float64) float64 {
	var hits float64
	weight := s.sample(1<<14, func(d float64) {
		if d <= min(scale, math.MaxFloat64) {
			hits++
		}
	})
	if weight > 1 {
		hits = max(hits-3*math.Sqrt(hits), 0)
	}
	return hits * weight
}

// ScaleWith estimates the scale below which there are so many edges. It is +Inf if there are never so many.
func (s *Space) ScaleWith(edges float64) float64 {
	n := float64(s.Len())
	var shortest []float64
	limit, keep := math.Inf(1), 1<<16
	if s.graph != nil {
		keep = int(min(edges, 1<<30)) + 1
	}
	weight := s.sample(int(min(max(200*n*n/max(edges, 1), 1<<15), 1<<23)), func(d float64) {
		if d >= limit {
			return
		}
		if shortest = append(shortest, d); len(shortest) == 2*keep {
			slices.Sort(shortest)
			shortest, limit = shortest[:keep], shortest[keep-1]
		}
	})
	slices.Sort(shortest)
	if edges/weight < float64(len(shortest)) {
		return shortest[int(edges/weight)]
	}
	return limit
}

// ReachAtLeast returns, in linear time, a lower bound on the scale that Reach returns without a threshold.
// In a metric, no centre is nearer to both of two of them than half their distance.
func (s *Space) ReachAtLeast() float64 {
	var far float64
	if s.Triangle() {
		for v := range s.Len() {
			far = max(far, s.Distance(0, v))
		}
	}
	return far / 2
}
