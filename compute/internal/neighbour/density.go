package neighbour

import (
	"math"
	"slices"

	"torsionscope/compute/internal/heap"
	"torsionscope/compute/internal/work"
)

const measuringDensity = "Measuring the density"

// DistanceToMeasure returns, for each vertex of points or a matrix, the root mean square of the distances to its
// k nearest vertices, itself among them. There are at least k.
func (s *Space) DistanceToMeasure(job *work.Job, k int) ([]float64, error) {
	f := make([]float64, s.Len())
	if s.points == nil {
		return f, job.Each(measuringDensity, len(f), 16, func(_, from, to int) error {
			near := NewShortest(k)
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
		search := nearestSearch{Tree: t.Fork(), near: NewShortest(k)}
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
	near *Shortest
}

func (s *nearestSearch) visit(a Node) {
	if a.Len() <= coarse {
		for v := a.From; v < a.To; v++ {
			s.near.Offer(s.Length(s.from, v))
		}
		return
	}
	first, second, toFirst, toSecond := s.NearerFirst(Leaf(s.from), a)
	if toFirst < s.near.Items[0] {
		s.visit(first)
	}
	if toSecond < s.near.Items[0] {
		s.visit(second)
	}
}

// Shortest holds the least distances offered, with the greatest of them first.
type Shortest struct{ heap.Heap[float64] }

// NewShortest has room for so many distances.
func NewShortest(count int) *Shortest {
	h := &Shortest{heap.Heap[float64]{Items: make([]float64, count), Less: func(a, b float64) bool { return a > b }}}
	h.Reset()
	return h
}

// Reset forgets them.
func (h *Shortest) Reset() {
	for i := range h.Items {
		h.Items[i] = math.Inf(1)
	}
}

// Offer keeps d if it is less than the greatest.
func (h *Shortest) Offer(d float64) {
	if d < h.Items[0] {
		h.Replace(d)
	}
}

// rootMeanSquare uses up the heap. It sums in ascending order, so that equal sets of distances tie exactly.
func (s *Shortest) rootMeanSquare() float64 {
	h := s.Items
	_, exponent := math.Frexp(h[0])
	slices.Sort(h)
	var sum float64
	for _, d := range h {
		d = math.Ldexp(d, -exponent)
		sum += float64(d * d)
	}
	return math.Ldexp(math.Sqrt(sum/float64(len(h))), exponent)
}
