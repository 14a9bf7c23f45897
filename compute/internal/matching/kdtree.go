package matching

import (
	"cmp"
	"math"
	"math/bits"
	"slices"
)

const leafSize = 8

// kdTree is a complete binary tree of boxes over finite points. Node 1 is the root, the children
// of k are 2k and 2k+1, and leaf firstLeaf+l holds the leafSize points from position l·leafSize.
// Nodes past the last point are empty.
type kdTree struct {
	points    []Point
	index     []int // where each point is in the caller's list
	boxes     []box
	firstLeaf int
}

type box struct{ low, high Point }

// distance is at most the distance from p to any point in the box, after rounding too.
func (b *box) distance(p Point) float64 {
	// As integers, positive floats keep their order and negative ones stay negative.
	gap := func(x, y float64) int64 { return int64(math.Float64bits(x - y)) }
	widest := max(0, gap(b.low.Birth, p.Birth), gap(p.Birth, b.high.Birth), gap(b.low.Death, p.Death), gap(p.Death, b.high.Death))
	return math.Float64frombits(uint64(widest))
}

// newKDTree builds the tree of the points that index lists, and takes ownership of index.
func newKDTree(points []Point, index []int) *kdTree {
	leaves := 1 << bits.Len(uint(max(len(index)-1, 0)/leafSize))
	t := &kdTree{index: index, boxes: make([]box, 2*leaves), firstLeaf: leaves}
	t.split(points, 1, index, leaves*leafSize)
	for _, i := range index {
		t.points = append(t.points, points[i])
	}
	return t
}

// split divides a node with room for capacity points across the longer side of its box.
func (t *kdTree) split(points []Point, node int, index []int, capacity int) {
	if len(index) == 0 {
		return
	}
	low, high := points[index[0]], points[index[0]]
	for _, i := range index {
		p := points[i]
		low = Point{min(low.Birth, p.Birth), min(low.Death, p.Death)}
		high = Point{max(high.Birth, p.Birth), max(high.Death, p.Death)}
	}
	t.boxes[node] = box{low, high}
	if node >= t.firstLeaf {
		return
	}
	if high.Birth-low.Birth > high.Death-low.Death {
		slices.SortFunc(index, func(i, j int) int { return cmp.Compare(points[i].Birth, points[j].Birth) })
	} else {
		slices.SortFunc(index, func(i, j int) int { return cmp.Compare(points[i].Death, points[j].Death) })
	}
	middle := min(capacity/2, len(index))
	t.split(points, 2*node, index[:middle], capacity/2)
	t.split(points, 2*node+1, index[middle:], capacity/2)
}

// leaf returns the node that holds the point at position j.
func (t *kdTree) leaf(j int) int { return t.firstLeaf + j/leafSize }

// span returns the positions [from, to) of the points in a leaf.
func (t *kdTree) span(leaf int) (from, to int) {
	from = (leaf - t.firstLeaf) * leafSize
	return from, min(from+leafSize, len(t.points))
}
