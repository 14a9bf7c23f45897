package neighbour

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"torsionscope/compute/dataset"
	"torsionscope/compute/internal/work"
)

// Node is the vertices of a Tree from From up to To, exclusive.
type Node struct{ From, To int32 }

// Leaf returns the node of one vertex.
func Leaf(v int32) Node { return Node{v, v + 1} }

// Len returns the number of vertices.
func (a Node) Len() int { return int(a.To - a.From) }

// Middle returns the first vertex of the second half. No other node of two or more vertices has the same.
func (a Node) Middle() int32 { return a.From + (a.To-a.From)/2 }

// Halves returns the children of a node of two or more vertices.
func (a Node) Halves() (Node, Node) { return Node{a.From, a.Middle()}, Node{a.Middle(), a.To} }

// Tree is a space with its vertices renumbered along a balanced tree, which bounds the distances between nodes: by the
// boxes of a k-d tree, or by a Table. On a matrix without a table the numbers stay, and the bounds say nothing.
// Methods are not safe for concurrent use.
type Tree struct {
	Space
	// Order gives the number that each vertex had.
	Order     []int32
	undivided int

	// These go by the Middle of a node.
	boxes              []float64
	balls              []ball // for a metric that has no bounds for boxes
	lightest, heaviest []float64
	rounding           float64 // more than the absolute error of a distance
	plain              []point // the points again, if they are plain
	corners            [][2]point
	transposed         *transposed // likewise, if they are Euclidean but not plain
	table              *Table      // if set, it gives all the bounds, and the Space keeps its numbers
	gap, origin        []float64
}

type ball struct {
	centre int32
	radius float64
}

// slack shortens a bound by more than rounding can lengthen it, so that no pair at the bound itself is lost.
const slack = 1 - 1e-9

// Tree arranges points or a matrix.
func (s *Space) Tree(job *work.Job) (*Tree, error) { return s.treeDownTo(job, 1) }

// coarse is the size of a node whose vertices a search measures one by one.
const coarse = 16

// treeDownTo leaves nodes of at most a size undivided. Within one, only single vertices may be asked about.
func (s *Space) treeDownTo(job *work.Job, size int) (*Tree, error) {
	n := s.Len()
	t := &Tree{Space: *s, Order: make([]int32, n), undivided: size}
	for v := range t.Order {
		t.Order[v] = int32(v)
	}
	if s.points == nil {
		return t, nil
	}
	if err := job.Reserve(24 * int64(len(s.points.Coords))); err != nil {
		return nil, err
	}
	t.points = &dataset.Points{Dim: s.points.Dim, Coords: slices.Clone(s.points.Coords)}
	t.boxes = make([]float64, 2*len(s.points.Coords))
	if err := t.eachNode(job, t.split); err != nil {
		return nil, err
	}
	t.makePlain()
	if s.weights != nil {
		t.weights, t.lightest, t.heaviest = make([]float64, n), make([]float64, n), make([]float64, n)
		for v, old := range t.Order {
			t.weights[v] = s.weights[old]
		}
	}
	if s.metric.AtMost == nil {
		t.balls = make([]ball, n)
	}
	if t.weights == nil && t.balls == nil || n == 1 {
		return t.Fork(), nil
	}
	err := t.eachNode(job, t.enclose)
	if t.balls != nil {
		t.rounding = 1e-13 * max(t.balls[t.Root().Middle()].radius, floats.Norm(t.points.Coords, math.Inf(1)))
	}
	return t.Fork(), err
}

// Fork returns the same tree for use on another goroutine.
func (t *Tree) Fork() *Tree {
	fork := *t
	if t.points != nil {
		// The spare capacity keeps the scratch space of two cores out of one cache line.
		fork.gap, fork.origin = make([]float64, t.points.Dim, t.points.Dim+16), make([]float64, t.points.Dim)
	}
	return &fork
}

// Root returns the node of all the vertices.
func (t *Tree) Root() Node { return Node{0, int32(t.Len())} }

// Cut returns, in order, the largest nodes that have at most so many vertices.
func (t *Tree) Cut(size int) (nodes []Node) {
	var visit func(a Node)
	visit = func(a Node) {
		if a.Len() <= max(size, 1) {
			nodes = append(nodes, a)
			return
		}
		first, second := a.Halves()
		visit(first)
		visit(second)
	}
	visit(t.Root())
	return nodes
}

// eachNode calls do on every core for each node of two or more vertices, after its parent.
func (t *Tree) eachNode(job *work.Job, do func(Node)) error {
	const small = 1 << 11
	var descend func(a Node)
	descend = func(a Node) {
		if a.Len() < 2 {
			return
		}
		do(a)
		first, second := a.Halves()
		if t.undivided < a.Len() && a.Len() <= small {
			descend(first)
			descend(second)
		}
	}
	for level := []Node{t.Root()}; len(level) > 0; {
		err := job.Each(measuring, len(level), 1, func(_, i, _ int) error {
			descend(level[i])
			return nil
		})
		if err != nil {
			return err
		}
		var next []Node
		for _, a := range level {
			first, second := a.Halves()
			if a.Len() > small {
				next = append(next, first, second)
			}
		}
		level = next
	}
	return nil
}

// split bounds a node, and halves it across its longest side.
func (t *Tree) split(a Node) {
	dim, axis := t.points.Dim, 0
	box := bounds(t.boxes[2*dim*int(a.Middle()):][:2*dim], t.points.Coords[int(a.From)*dim:int(a.To)*dim], dim)
	if a.Len() <= t.undivided {
		return
	}
	for j := range dim {
		if box[dim+j]-box[j] > box[dim+axis]-box[axis] {
			axis = j
		}
	}
	t.selectNth(int(a.From), int(a.To)-1, int(a.Middle()), axis)
}

// enclose bounds the weights of a node, and centres its ball on the point nearest to the middle of its box.
func (t *Tree) enclose(a Node) {
	if t.weights != nil {
		t.lightest[a.Middle()], t.heaviest[a.Middle()] = slices.Min(t.weights[a.From:a.To]), slices.Max(t.weights[a.From:a.To])
	}
	if t.balls == nil {
		return
	}
	least, most := t.box(a)
	b, nearest := &t.balls[a.Middle()], math.Inf(1)
	for v := a.From; v < a.To; v++ {
		var offset float64
		for j, x := range t.points.At(int(v)) {
			offset += math.Abs(2*x - least[j] - most[j])
		}
		if offset < nearest {
			nearest, b.centre = offset, v
		}
	}
	for v := a.From; v < a.To; v++ {
		b.radius = max(b.radius, t.between(b.centre, v)/slack)
	}
}

// bounds sets box to the least corner, then the greatest, of the box around one or more points.
func bounds(box, coords []float64, dim int) []float64 {
	copy(box, coords[:dim])
	copy(box[dim:], coords[:dim])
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
func (t *Tree) selectNth(first, last, nth, axis int) {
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
				t.Order[i], t.Order[j] = t.Order[j], t.Order[i]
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
