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
			near := make(shortest, k)
			for v := from; v < to; v++ {
				near.reset()
				for w := range f {
					near.offer(s.Distance(v, w))
				}
				f[v] = near.rootMeanSquare()
			}
			return nil
		})
	}
	t, err := newTree(job, s)
	if err != nil {
		return nil, err
	}
	return f, job.Each(measuringDensity, len(f), 64, func(_, from, to int) error {
		search := nearestSearch{tree: t, near: make(shortest, k), corner: make([]float64, t.points.Dim)}
		for v := from; v < to; v++ {
			search.point = t.points.At(v)
			search.near.reset()
			search.visit(1)
			f[t.order[v]] = search.near.rootMeanSquare()
		}
		return nil
	})
}

// nearestSearch finds the shortest distances from one point.
type nearestSearch struct {
	*tree
	point, corner []float64
	near          shortest
}

func (s *nearestSearch) visit(i int) {
	if i >= s.leaves {
		for v := s.nodes[i].from; v < s.nodes[i].to; v++ {
			s.near.offer(s.space.metric.Between(s.point, s.points.At(v)))
		}
		return
	}
	first, second := 2*i, 2*i+1
	toFirst, toSecond := s.atLeast(&s.nodes[first]), s.atLeast(&s.nodes[second])
	if toSecond < toFirst {
		first, second, toFirst, toSecond = second, first, toSecond, toFirst
	}
	if max(toFirst, 0) < s.near[0] {
		s.visit(first)
	}
	if max(toSecond, 0) < s.near[0] {
		s.visit(second)
	}
}

// atLeast bounds the distance from the point to a node from below. Inside a ball it is negative.
func (s *nearestSearch) atLeast(nd *node) float64 {
	m := &s.space.metric
	if m.AtLeast == nil {
		return m.Between(s.point, nd.centre)*slack - nd.radius
	}
	least, most := nd.box[:len(s.point)], nd.box[len(s.point):]
	for j, x := range s.point {
		s.corner[j] = min(max(x, least[j]), most[j])
	}
	return m.AtLeast(s.point, s.corner) * slack
}

// shortest is a heap of the least distances offered, with the greatest of them first.
type shortest []float64

func (h shortest) reset() {
	for i := range h {
		h[i] = math.Inf(1)
	}
}

func (h shortest) offer(d float64) {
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
func (h shortest) rootMeanSquare() float64 {
	_, exponent := math.Frexp(h[0])
	slices.Sort(h)
	var sum float64
	for _, d := range h {
		d = math.Ldexp(d, -exponent)
		sum += float64(d * d)
	}
	return math.Ldexp(math.Sqrt(sum/float64(len(h))), exponent)
}
