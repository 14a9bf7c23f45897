package rips

import (
	"fmt"
	"math"
	"math/bits"
	"slices"
	"sort"

	"torsionscope/compute/internal/filtration"
	"torsionscope/compute/internal/work"
)

// numbering maps the ascending rest of a simplex to its index, keeping the colexicographic order.
// Where they fit, the vertices are packed side by side. Otherwise their positions in the lens are written in the
// combinatorial number system, which depends on the size of the lens and not on the number of vertices.
type numbering struct {
	width     uint
	lenses    [][]int32  // by rank; nil when packed
	binomials [][]uint64 // [j][i] is C(i, j+1)
}

// newNumbering numbers rests of up to size vertices.
func newNumbering(job *work.Job, f *Filtration, size int, byLens bool) (numbering, error) {
	number := numbering{width: uint(bits.Len(uint(max(f.n, 2) - 1)))}
	if size*int(number.width) <= 64 && !byLens {
		return number, nil
	}
	number.lenses = make([][]int32, len(f.edges))
	largest := 0
	for r, e := range f.edges {
		if err := job.Report("Numbering the simplices", r, len(f.edges)); err != nil {
			return number, err
		}
		for _, w := range f.graph.Common([]int32{e.U, e.V}, 0, uint32(r)) {
			number.lenses[r] = append(number.lenses[r], w.Vertex)
		}
		largest = max(largest, len(number.lenses[r]))
	}
	previous := slices.Repeat([]uint64{1}, largest+1)
	for j := range min(size, largest) {
		row := make([]uint64, largest+1)
		for i := range largest {
			if row[i] > math.MaxUint64-previous[i] {
				return number, fmt.Errorf("too many simplices to number above degree %d, as one edge has %d common neighbours: "+
					"lower the degree or the threshold", j, largest)
			}
			row[i+1] = row[i] + previous[i]
		}
		number.binomials, previous = append(number.binomials, row), row
	}
	return number, nil
}

func (n *numbering) packed() bool { return n.lenses == nil }

func (n *numbering) encode(rank uint32, rest []int32) uint64 {
	if n.packed() {
		return n.packWithout(rest, -1)
	}
	var index uint64
	for j, v := range rest {
		position, _ := slices.BinarySearch(n.lenses[rank], v)
		index += n.binomials[j][position]
	}
	return index
}

// packWithout packs all the vertices but the one at position skip.
func (n *numbering) packWithout(vertices []int32, skip int) uint64 {
	var index uint64
	for i := len(vertices) - 1; i >= 0; i-- {
		if i != skip {
			index = index<<(n.width&63) | uint64(vertices[i])
		}
	}
	return index
}

// decode appends the size vertices of the rest of s to the empty dst.
func (n *numbering) decode(dst []int32, size int, s filtration.Cell) []int32 {
	index := s.Index
	if n.packed() {
		for range size {
			dst = append(dst, int32(index&(1<<(n.width&63)-1)))
			index >>= n.width & 63
		}
		return dst
	}
	for j := size - 1; j >= 0; j-- {
		row := n.binomials[j]
		position := sort.Search(len(row), func(i int) bool { return row[i] > index }) - 1
		index -= row[position]
		dst = append(dst, n.lenses[s.Rank][position])
	}
	slices.Reverse(dst)
	return dst
}
