package neighbour

import (
	"math"
	"slices"

	"torsionscope/compute/internal/work"
)

const measuringDensity = "Measuring the density"

// DistanceToMeasure returns, for each vertex of points or a matrix, the root mean square of the distances to its
// k nearest vertices, itself among them. There are at least k.
func (s *Space) DistanceToMeasure(job *work.Job, k int) ([]float64, error) {
	f := make([]float64, s.Len())
	if s.points == nil {
		return f, job.Each(measuringDensity, len(f), 16, func(_, from, to int) error {
			near := make(Shortest, k)
			for v := from; v < to; v++ {
				near.Reset()
				for w := range f {
					near.Offer(s.Distance(v, w))
				}
				f[v] = near.rootMeanSquare()
			}
			return nil
		})
	}
	t, err := s.treeDownTo(job, coarse)
	if err != nil {
		return nil, err
	}
	return f, job.Each(measuringDensity, len(f), 64, func(_, from, to int) error {
		search := nearestSearch{Tree: t.Fork(), near: make(Shortest, k)}
		for v := from; v < to; v++ {
			search.from = int32(v)
			search.near.Reset()
			search.visit(t.Root())
			f[t.Order[v]] = search.near.rootMeanSquare()
		}
		return nil
	})
}

// nearestSearch finds the shortest distances from one point.
type nearestSearch struct {
	*Tree
	from int32
	near Shortest
}

func (s *nearestSearch) visit(a Node) {
	if a.Len() <= coarse {
		for v := a.From; v < a.To; v++ {
			s.near.Offer(s.Length(s.from, v))
		}
		return
	}
	first, second, toFirst, toSecond := s.NearerFirst(Leaf(s.from), a)
	if toFirst < s.near[0] {
		s.visit(first)
	}
	if toSecond < s.near[0] {
		s.visit(second)
	}
}

// Shortest is a heap of the least distances offered, with the greatest of them first.
type Shortest []float64

// Reset forgets them.
func (h Shortest) Reset() {
	for i := range h {
		h[i] = math.Inf(1)
	}
}

// Offer keeps d if it is less than the greatest.
func (h Shortest) Offer(d float64) {
	if d >= h[0] {
		return
	}
	i := 0
	for child := 1; child < len(h); i, child = child, 2*child+1 {
		if child+1 < len(h) && h[child+1] > h[child] {
			child++
		}
		if h[child] <= d {
			break
		}
		h[i] = h[child]
	}
	h[i] = d
}

// rootMeanSquare uses up the heap. It sums in ascending order, so that equal sets of distances tie exactly.
func (h Shortest) rootMeanSquare() float64 {
	_, exponent := math.Frexp(h[0])
	slices.Sort(h)
	var sum float64
	for _, d := range h {
		d = math.Ldexp(d, -exponent)
		sum += float64(d * d)
	}
	return math.Ldexp(math.Sqrt(sum/float64(len(h))), exponent)
}
