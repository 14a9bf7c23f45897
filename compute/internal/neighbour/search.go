package neighbour

import (
	"iter"
	"math"
	"math/bits"

	"torsionscope/compute/dataset"
	"torsionscope/compute/internal/graph"
)

// This file holds the searches of a Table. They are exact, and safe for concurrent use.

// Len returns the number of vertices.
func (t *Table) Len() int { return len(t.order) }

func (t *Table) row(v int32) codes { return t.codes[int(v)*t.stride:][:t.stride] }

// Length returns that of the edge uv.
func (t *Table) Length(u, v int32) float64 { return t.space.Distance(int(t.order[u]), int(t.order[v])) }

func (t *Table) edge(u, v int32) dataset.Edge { return graph.Join(u, v, t.Length(u, v)) }

// Before reports whether the edge uv, which may be a loop, comes before e.
func (t *Table) Before(u, v int32, e dataset.Edge) bool {
	if lead := t.of(e.Length) - t.row(u).at(v); lead < -1 || lead > 1 {
		return lead > 0
	}
	return u != v && graph.Before(t.edge(u, v), e)
}

// AppendExcept appends the edges from the other vertices of a node to v whose length is above low and at most high.
// It leaves out the vertices that skip names, if that is set.
func (t *Table) AppendExcept(edges []dataset.Edge, a Node, v int32, low, high float64, skip func(int32) bool) []dataset.Edge {
	row, short, long := t.row(v), upTo(t.of(low)-2), upTo(t.of(high)+1)
	for i := a.From >> 2; 4*i < a.To; i++ {
		for hits := (long - row[i]) &^ (short - row[i]) & eachTop; hits != 0; hits &= hits - 1 {
			if u := 4*i + int32(bits.TrailingZeros64(hits)>>4); a.From <= u && u < a.To && u != v && (skip == nil || !skip(u)) {
				if e := t.edge(u, v); low < e.Length && e.Length <= high {
					edges = append(edges, e)
				}
			}
		}
	}
	return edges
}

// Lune yields the vertices that edges before e join to both its ends.
func (t *Table) Lune(e dataset.Edge) iter.Seq[int32] {
	return func(yield func(int32) bool) {
		first, second, long := t.row(e.U), t.row(e.V), upTo(t.of(e.Length)+1)
		// Near vertices have near numbers, so the search starts at an end.
		for _, part := range [...][2]int{{int(e.U >> 2), t.stride}, {0, int(e.U >> 2)}} {
			for i := part[0]; i < part[1]; i++ {
				for hits := (long - first[i]) & (long - second[i]) & eachTop; hits != 0; hits &= hits - 1 {
					w := int32(4*i + bits.TrailingZeros64(hits)>>4)
					if int(w) < t.Len() && t.Before(e.U, w, e) && t.Before(e.V, w, e) && !yield(w) {
						return
					}
				}
			}
		}
	}
}

// AppendEmptyLunes appends the edges from earlier vertices to v, up to a limit, whose lune is empty.
// The nearest of those that are left is tried in turn, and rules out the others in whose lune it lies.
// The search uses room, which has a place for every vertex.
func (t *Table) AppendEmptyLunes(edges []dataset.Edge, v int32, limit float64, room []uint64) []dataset.Edge {
	own, longest := t.row(v), t.of(limit)+1
	left, nearest := room[:v], uint64(math.MaxUint64) // a code, then a vertex
	for u := range v {
		left[u] = uint64(own.at(u))<<32 | uint64(u)
		nearest = min(nearest, left[u])
	}
	// Near codes are settled by their lengths only once the others cease to make progress, as where there are ties.
	for settle := false; len(left) > 0 && code(nearest>>32) <= longest; {
		w, reach, kept := int32(nearest&math.MaxInt32), code(nearest>>32), 0 // masked for arm64, as in simplices.Table
		e, row := t.edge(w, v), t.row(w)
		if empty := e.Length <= limit; empty {
			for range t.Lune(e) {
				empty = false
				break
			}
			if empty {
				edges = append(edges, e)
			}
		}
		nearest = math.MaxUint64
		for _, candidate := range left {
			u := int32(candidate & math.MaxInt32)
			lead := code(candidate>>32) - max(reach, row.at(u))
			if u == w {
				lead = 2
			} else if settle && -1 <= lead && lead <= 1 {
				if f := t.edge(u, v); graph.Before(e, f) && t.Before(w, u, f) {
					lead = 2
				}
			}
			ruledOut := uint64(int64(1-lead) >> 63)
			left[kept], nearest = candidate, min(nearest, candidate|ruledOut)
			kept += 1 + int(ruledOut)
		}
		left, settle = left[:kept], kept > 64 && 8*kept > 7*len(left)
	}
	return edges
}

// Lengths returns ascending lengths, up to +Inf, below each of which a vertex has about half as many edges again.
func (t *Table) Lengths() (lengths []float64) {
	const rows = 32
	counts := make([]int32, mostCode+1)
	for i := range rows {
		row := t.row(int32((2*i + 1) * t.Len() / (2 * rows)))
		for v := range int32(t.Len()) {
			counts[row.at(v)]++
		}
	}
	total, next := int32(0), int32(16*rows)
	for x, count := range counts[:mostCode-1] {
		if total += count; total >= next {
			lengths, next = append(lengths, t.length(code(x)+1)), total+total/2
		}
	}
	return append(lengths, math.Inf(1))
}
