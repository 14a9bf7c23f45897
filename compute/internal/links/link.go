package links

import (
	"math"
	"slices"
)

// link is a graph of bit sets, whose rows are found when they are first needed.
type link struct {
	vertices set
	// find writes the neighbours of a position among the vertices.
	find func(p int, row set)
	// matrix, if set, has the rows already, a stride apart. They may hold more than the vertices.
	matrix set
	stride int

	rows   []uint64
	starts []int32 // of the row of each position, plus 1, or 0
	found  []int32 // the positions that have a row
	stack  []uint64
	used   int // of the stack
}

// reset starts a link of so many words, and returns its vertices for the caller to fill in.
func (k *link) reset(words int) set {
	for _, p := range k.found {
		k.starts[p] = 0
	}
	if len(k.starts) < 64*words {
		k.starts = make([]int32, 128*words)
	}
	k.rows, k.found, k.used, k.matrix = k.rows[:0], k.found[:0], 0, nil
	k.vertices = slices.Grow(k.vertices[:0], words)[:words]
	return k.vertices
}

// neighbours returns those of a position. The caller must not change them.
func (k *link) neighbours(p int) set {
	if k.matrix != nil {
		return k.matrix[p*k.stride:][:len(k.vertices)]
	}
	return k.row(p)
}

func (k *link) row(p int) set {
	words := len(k.vertices)
	if k.starts[p] == 0 {
		start := len(k.rows)
		k.rows, k.found, k.starts[p] = slices.Grow(k.rows, words)[:start+words], append(k.found, int32(p)), int32(start)+1
		k.find(p, k.rows[start:])
	}
	return k.rows[k.starts[p]-1:][:words]
}

// room returns a set on the stack, with any content. It lasts until k.used is set back.
func (k *link) room() set {
	words := len(k.vertices)
	if k.used+words > len(k.stack) {
		k.stack = make([]uint64, 2*k.used+16*words) // earlier sets stay in the old array
	}
	k.used += words
	return k.stack[k.used-words : k.used]
}

// connected reports whether the graph on s has one component. It starts from a position if that is in s.
// Each vertex that touches the component brings all its neighbours, so a few rows usually suffice.
func (k *link) connected(s set, start int) bool {
	if start < 0 || !s.has(start) {
		if start = s.least(); start < 0 {
			return false
		}
	}
	used := k.used
	rest := k.room()
	k.used = used
	if rest.subtract(s, k.neighbours(start), start) {
		return true
	}
	for grew := true; grew; {
		grew = false
		for p := rest.least(); p >= 0; p = rest.from(p + 1) {
			if row := k.neighbours(p); !covers(rest, s, row) {
				if rest.subtract(rest, row, p) {
					return true
				}
				grew = true
			}
		}
	}
	return false
}

// centre returns a position of s that few others of s are not joined to. It tries start first, if that is in s.
// It finds the apex of any cone, as that is joined to each vertex tried, and to what that one misses.
func (k *link) centre(s set, start int) (best int, cone bool) {
	if start < 0 || !s.has(start) {
		start = s.least()
	}
	used, fewest := k.used, math.MaxInt
	hopefuls, missed := k.room(), k.room()
	k.used = used
	copy(hopefuls, s)
	for p := start; p >= 0; p = hopefuls.least() {
		row := k.neighbours(p)
		if missed.subtract(s, row, p) {
			return p, true
		}
		if count := missed.common(missed); count < fewest {
			best, fewest = p, count
		}
		hopefuls.intersect(hopefuls, row)
		hopefuls.intersect(hopefuls, k.neighbours(missed.greatest()))
	}
	return best, false
}
