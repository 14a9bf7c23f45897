package neighbour

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"torsionscope/compute/dataset"
	"torsionscope/compute/internal/work"
)

const leafSize = 16

// tree is a balanced k-d tree. Node 1 is the root, the children of node i are 2i and 2i+1, and all leaves are at one depth.
type tree struct {
	space  *Space
	points dataset.Points // leaf after leaf
	order  []int32
	leaves int
	nodes  []node
}

type node struct {
	from, to int
	box      []float64
	// A metric that has no bound for boxes gets a ball around the points.
	centre []float64
	radius float64
}

// slack shortens a bound by more than rounding can lengthen it, so that no pair at the bound itself is lost.
const slack = 1 - 1e-9

func newTree(job *work.Job, s *Space) (*tree, error) {
	n := s.Len()
	if err := job.Reserve(10 * int64(len(s.points.Coords)+n)); err != nil {
		return nil, err
	}
	t := &tree{space: s, points: dataset.Points{Dim: s.points.Dim, Coords: slices.Clone(s.points.Coords)}, order: make([]int32, n), leaves: 1}
	for v := range t.order {
		t.order[v] = int32(v)
	}
	for t.leaves*leafSize < n {
		t.leaves *= 2
	}
	t.nodes = make([]node, 2*t.leaves)
	t.nodes[1].to = n
	for first := 1; first <= t.leaves; first *= 2 {
		err := job.Each(measuring, first, first/8+1, func(_, from, to int) error {
			for i := first + from; i < first+to; i++ {
				t.split(i)
			}
			return nil
		})
		if err != nil {
			return nil, err
		}
	}
	return t, nil
}

// split bounds node i and, unless it is a leaf, halves it across its longest side.
func (t *tree) split(i int) {
	nd, dim := &t.nodes[i], t.points.Dim
	nd.box = bounds(t.points.Coords[nd.from*dim:nd.to*dim], dim)
	if t.space.metric.AtLeast == nil {
		t.enclose(nd)
	}
	if i >= t.leaves {
		return
	}
	axis := 0
	for j := range dim {
		if nd.box[dim+j]-nd.box[j] > nd.box[dim+axis]-nd.box[axis] {
			axis = j
		}
	}
	middle := (nd.from + nd.to) / 2
	t.selectNth(nd.from, nd.to-1, middle, axis)
	t.nodes[2*i], t.nodes[2*i+1] = node{from: nd.from, to: middle}, node{from: middle, to: nd.to}
}

// enclose centres the ball of a node on the point nearest to the middle of its box.
func (t *tree) enclose(nd *node) {
	dim, least := t.points.Dim, math.Inf(1)
	middle := floats.AddTo(make([]float64, dim), nd.box[:dim], nd.box[dim:])
	floats.Scale(0.5, middle)
	for v := nd.from; v < nd.to; v++ {
		if d := floats.Distance(middle, t.points.At(v), 1); d < least {
			least, nd.centre = d, t.points.At(v)
		}
	}
	nd.centre = slices.Clone(nd.centre)
	for v := nd.from; v < nd.to; v++ {
		nd.radius = max(nd.radius, t.space.metric.Between(nd.centre, t.points.At(v))/slack)
	}
}

// bounds returns the least corner, then the greatest, of the box around one or more points.
func bounds(coords []float64, dim int) []float64 {
	box := append(append(make([]float64, 0, 2*dim), coords[:dim]...), coords[:dim]...)
	for ; len(coords) > 0; coords = coords[dim:] {
		for j, x := range coords[:dim] {
			if x < box[j] {
				box[j] = x
			} else if x > box[dim+j] {
				box[dim+j] = x
			}
		}
	}
	return box
}

// selectNth is Hoare's selection on the points from first to last, along an axis.
func (t *tree) selectNth(first, last, nth, axis int) {
	key := func(v int) float64 { return t.points.Coords[v*t.points.Dim+axis] }
	for random := uint64(nth); first < last; {
		random = random*6364136223846793005 + 1442695040888963407
		pivot, i, j := key(first+int(random>>33)%(last-first+1)), first, last
		for i <= j {
			for key(i) < pivot {
				i++
			}
			for key(j) > pivot {
				j--
			}
			if i <= j {
				p, q := t.points.At(i), t.points.At(j)
				for c := range p {
					p[c], q[c] = q[c], p[c]
				}
				t.order[i], t.order[j] = t.order[j], t.order[i]
				i, j = i+1, j-1
			}
		}
		if j < nth {
			first = i
		}
		if nth < i {
			last = j
		}
	}
}

// edges joins each leaf with itself and the earlier leaves whose boxes are near.
func (t *tree) edges(job *work.Job, scale float64) ([][]dataset.Edge, error) {
	dim, m := t.points.Dim, t.space.metric
	origin := make([]float64, dim)
	return collect(job, t.leaves, t.leaves/1024+1, func(edges []dataset.Edge, leaf int) []dataset.Edge {
		own, gap := t.nodes[t.leaves+leaf], make([]float64, dim)
		far := func(other *node) bool {
			if m.AtLeast == nil {
				return m.Between(own.centre, other.centre)*slack-own.radius-other.radius > scale
			}
			for j := range gap {
				gap[j] = max(other.box[j]-own.box[dim+j], own.box[j]-other.box[dim+j], 0)
			}
			return m.AtLeast(gap, origin)*slack > scale
		}
		var visit func(i int)
		visit = func(i int) {
			other := &t.nodes[i]
			switch {
			case other.from >= own.to || far(other) || job.Err() != nil:
			case i < t.leaves:
				visit(2 * i)
				visit(2*i + 1)
			default:
				for v := own.from; v < own.to; v++ {
					p := t.points.At(v)
					for u := other.from; u < min(other.to, v); u++ {
						d := m.Between(t.points.At(u), p)
						if t.space.weights != nil {
							d = t.space.weigh(d, int(t.order[u]), int(t.order[v]))
						}
						if d <= scale {
							edges = append(edges, dataset.Edge{U: int32(u), V: int32(v), Length: d})
						}
					}
				}
			}
		}
		visit(1)
		return edges
	})
}
