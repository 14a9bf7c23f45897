package neighbour

import (
	"math"
	"slices"

	"torsionscope/compute/internal/work"
)

// Table holds a code for the length of every edge, in two bytes. Nearly every comparison of lengths is decided by the
// codes, so the number of coordinates costs only the filling of the table.
type Table struct {
	coder
	space  *Space
	order  []int32
	stride int
	codes  codes // row by row, with mostCode on the diagonal and beyond the last vertex
	blocks
}

// tile is the side of the squares in which the table is filled.
const tile = 64

// TableBytes is about the memory that a Table takes.
func (t *Tree) TableBytes() float64 { return 2.5 * float64(t.Len()) * float64(t.Len()) }

// TablePays reports whether a Table should be faster than the k-d tree. A vertex takes about 60 searches of that, each step
// of which costs what a distance does. In lanes, a distance with its code costs what 4 coordinates and a tenth of its own do.
// BenchmarkEngines in package compute measures both ways.
func (t *Tree) TablePays() bool {
	const searches = 60
	if t.points == nil || t.plain != nil {
		return t.points == nil
	}
	speedUp := 1.0
	if t.metric.OfChord != nil {
		speedUp = float64(t.points.Dim) / (float64(t.points.Dim)/10 + 4)
	}
	return float64(t.Len()) <= searches*speedUp*float64(t.visits())
}

// Tabulated returns a tree of the same space that has a Table.
func (t *Tree) Tabulated(job *work.Job) (*Tree, error) {
	tree, err := t.Space.bisected(job)
	if err != nil {
		return nil, err
	}
	table := &Table{coder: newCoder(t.median()), space: &tree.Space, order: tree.Order, stride: (t.Len() + tile - 1) / tile * tile / 4}
	if err := table.fill(job); err != nil {
		return nil, err
	}
	if err := table.bound(job); err != nil {
		return nil, err
	}
	tree.table, tree.Order = table, make([]int32, t.Len())
	for v, old := range table.order {
		tree.Order[v] = t.Order[old]
	}
	return tree, nil
}

// Table returns that of the tree, or nil.
func (t *Tree) Table() *Table { return t.table }

// median estimates that of the lengths that are positive and finite.
func (s *Space) median() float64 {
	lengths := []float64{}
	s.sample(256, func(d float64) {
		if 0 < d && d <= math.MaxFloat64 {
			lengths = append(lengths, d)
		}
	})
	if len(lengths) == 0 {
		return 1
	}
	slices.Sort(lengths)
	return lengths[len(lengths)/2]
}

func (t *Table) fill(job *work.Job) error {
	n, s, tiles := len(t.order), t.space, 4*t.stride/tile
	words, err := work.Make[uint64](job, 4*t.stride*t.stride)
	if err != nil {
		return err
	}
	t.codes = words
	var points *transposed
	if s.points != nil && s.metric.OfChord != nil && ordinary(s.points.Coords) {
		points = transpose(s.points, t.order)
	}
	euclidean := s.euclidean()
	// estimate sets the lengths from v to a group of earlier vertices.
	estimate := func(lengths *[lanes]float64, v, first int) {
		if s.matrix != nil && s.weights == nil { // in a loop so short, the waits for memory overlap
			for i, u := range t.order[first:min(first+lanes, v)] {
				row := int(max(u, t.order[v]))
				lengths[i] = s.matrix.Lower[row*(row-1)/2+int(min(u, t.order[v]))]
			}
			return
		}
		if points != nil {
			if measureChords(lengths, s.points.At(int(t.order[v])), points.group(first/lanes)); euclidean {
				return
			}
		}
		for i := range min(lanes, v-first) {
			if points == nil {
				lengths[i] = t.Length(int32(first+i), int32(v))
			} else {
				lengths[i] = s.weigh(s.metric.OfChord(lengths[i]), int(t.order[first+i]), int(t.order[v]))
			}
		}
	}
	// The longest rows of tiles go first.
	return job.Each(measuring, tiles, 1, func(_, task, _ int) error {
		top := (tiles - 1 - task) * tile
		var lengths [lanes]float64
		var square [tile][tile]uint16
		for left := 0; left <= top && job.Err() == nil; left += tile {
			for first := left; first < left+tile; first += lanes {
				for v := top; v < top+tile; v++ {
					known, row := 0, (*[lanes]uint16)(square[v-top][first-left:])
					if first < v && v < n {
						estimate(&lengths, v, first)
						known = min(lanes, v-first)
					}
					for i, d := range &lengths {
						row[i] = uint16(t.of(d))
					}
					for i := known; i < lanes; i++ {
						row[i] = mostCode
					}
				}
			}
			t.store(&square, top, left)
		}
		return nil
	})
}

// store writes a square of codes, which is on or below the diagonal, and its mirror image.
func (t *Table) store(square *[tile][tile]uint16, top, left int) {
	for i := 0; i < tile && top == left; i++ {
		for j := range i {
			square[j][i] = square[i][j]
		}
	}
	word := func(a, b, c, d uint16) uint64 { return uint64(a) | uint64(b)<<16 | uint64(c)<<32 | uint64(d)<<48 }
	for i := range tile {
		row, column := (*[tile / 4]uint64)(t.codes[(top+i)*t.stride+left/4:]), (*[tile / 4]uint64)(t.codes[(left+i)*t.stride+top/4:])
		for j := range tile / 4 {
			row[j] = word(square[i][4*j], square[i][4*j+1], square[i][4*j+2], square[i][4*j+3])
			column[j] = word(square[4*j][i], square[4*j+1][i], square[4*j+2][i], square[4*j+3][i])
		}
	}
}

// Costly reports whether a length is measured in many coordinates, and not looked up.
func (t *Tree) Costly() bool { return t.points != nil && t.points.Dim > lanes }
