package neighbour

import (
	"slices"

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
}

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
	dim := t.points.Dim
	origin := make([]float64, dim)
	return collect(job, t.leaves, t.leaves/1024+1, func(edges []dataset.Edge, leaf int) []dataset.Edge {
		own, gap := t.nodes[t.leaves+leaf], make([]float64, dim)
		// The slack covers rounding, so that no edge at the scale itself is lost.
		far := func(least, most, box []float64) bool {
			for j := range gap {
				gap[j] = max(box[j]-most[j], least[j]-box[dim+j], 0)
			}
			return t.space.norm(gap, origin)*(1-1e-9) > scale
		}
		var visit func(i int)
		visit = func(i int) {
			other := &t.nodes[i]
			switch {
			case other.from >= own.to || far(own.box[:dim], own.box[dim:], other.box) || job.Err() != nil:
			case i < t.leaves:
				visit(2 * i)
				visit(2*i + 1)
			default:
				for v := own.from; v < own.to; v++ {
					p := t.points.At(v)
					for u := other.from; u < min(other.to, v); u++ {
						if d := t.space.between(t.points.At(u), p); d <= scale {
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
