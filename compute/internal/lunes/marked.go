package lunes

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"

	"torsionscope/compute/dataset"
	"torsionscope/compute/internal/cellular"
	"torsionscope/compute/internal/graph"
	"torsionscope/compute/internal/heap"
	"torsionscope/compute/internal/neighbour"
	"torsionscope/compute/internal/spanning"
	"torsionscope/compute/internal/work"
)

var errLong = fmt.Errorf("too many edges have a class: %w", errors.ErrUnsupported)

// Marked is Cells for data that has many dimensions of its own. No clusters form there, but classes die young, so that
// few vertices are marked: on an edge whose class is not zero. An edge between two others has the class zero and kills
// nothing, and is never looked at. It gives up with errors.ErrUnsupported if a class lives too long, or as Cells does.
func Marked(job *work.Job, t *neighbour.Table, limit float64) (*spanning.Graph, cellular.Cells, error) {
	edges, err := emptyLunesIn(job, t, limit)
	if err != nil {
		return nil, cellular.Cells{}, err
	}
	n := t.Len()
	s := &markedSweep{
		classes: newClasses(len(edges)), job: job, table: t, graph: spanning.NewGraph(n, edges), now: after(-1), work: 16*n*n + 1<<26,
		marks: make([][]path, n), listed: make([]int32, n), from: make([]class, n), to: make([]class, n), queue: heap.Heap[dataset.Edge]{Less: graph.Before},
	}
	for _, top := range t.Lengths() {
		if s.now.Length < limit && err == nil {
			err = s.take(min(top, limit))
		}
	}
	return s.graph, s.relations, err
}

// markedSweep goes through the edges at marked vertices in the order of graph.Before, one band of lengths after another.
type markedSweep struct {
	*classes
	job   *work.Job
	table *neighbour.Table
	graph *spanning.Graph
	next  int // the first edge of graph that has not entered
	work  int // that is left, in marks looked at

	marks    [][]path // the edges at each vertex whose class may not be zero
	from, to []class  // those of the two ends of an edge, by the other vertex

	now    dataset.Edge
	band   int32
	top    float64
	listed []int32                 // the last band whose edges at a vertex were queued
	queue  heap.Heap[dataset.Edge] // those of the vertices that were marked since it started
	found  []dataset.Edge
}

// take sweeps the band up to a length.
func (s *markedSweep) take(top float64) error {
	s.band, s.top = s.band+1, top
	listed, err := s.listAll()
	if err != nil {
		return err
	}
	for steps := 0; ; steps++ {
		if steps&1023 == 0 {
			if err := cmp.Or(s.job.Report("Following the loops", s.next, len(s.graph.Edges)), s.group.Err); err != nil {
				return err
			}
			if s.work < 0 {
				return errLong
			}
		}
		e := after(top)
		if len(listed) > 0 {
			e = listed[0]
		}
		late := s.queue.Len() > 0 && graph.Before(s.queue.Items[0], e)
		if late {
			e = s.queue.Items[0]
		}
		switch {
		case s.next < len(s.graph.Edges) && !graph.Before(e, s.graph.Edges[s.next]):
			if s.now, s.next = s.graph.Edges[s.next], s.next+1; s.graph.Closes[s.next-1] {
				s.mark(s.generator(s.next - 1))
			}
			continue
		case late:
			s.queue.Pop()
		case len(listed) > 0:
			listed = listed[1:]
		default:
			s.now = e
			return s.group.Err
		}
		if e != s.now {
			s.now = e
			s.mark(s.enter(e))
		}
	}
}

// listAll returns in order the edges of the band at the vertices that are marked when it starts.
func (s *markedSweep) listAll() ([]dataset.Edge, error) {
	const batch = 16
	n := int32(len(s.marks))
	for v := range n {
		if len(s.tidy(v)) > 0 {
			s.listed[v] = s.band
		}
	}
	parts := make([][]dataset.Edge, n/batch+1)
	err := s.job.Each("", int(n), batch, func(_, from, to int) error {
		for v := int32(from); int(v) < to; v++ {
			if s.listed[v] == s.band {
				skip := func(u int32) bool { return u > v && s.listed[u] == s.band }
				parts[from/batch] = s.table.AppendExcept(parts[from/batch], neighbour.Node{To: n}, v, s.now.Length, s.top, skip)
			}
		}
		return nil
	})
	if err != nil {
		return nil, err
	}
	edges, err := graph.Sort(s.job, parts)
	for start, end := 0, 0; start < len(edges); start = end {
		for end++; end < len(edges) && edges[end].Length == edges[start].Length; end++ {
		}
		slices.SortFunc(edges[start:end], func(e, f dataset.Edge) int { return int(cmp.Or(e.V-f.V, e.U-f.U)) })
	}
	return edges, err
}

// list queues the edges at v that are left in the band, unless their other end has.
func (s *markedSweep) list(v int32) {
	if s.listed[v] == s.band {
		return
	}
	s.listed[v] = s.band
	skip := func(u int32) bool { return s.listed[u] == s.band }
	s.found = s.table.AppendExcept(s.found[:0], neighbour.Node{To: int32(len(s.marks))}, v, math.Nextafter(s.now.Length, -1), s.top, skip)
	for _, e := range s.found {
		if graph.Before(s.now, e) {
			s.queue.Push(e)
		}
	}
}

// mark gives the present edge its class.
func (s *markedSweep) mark(x class) {
	if u, v := s.now.U, s.now.V; x != 0 {
		s.marks[u], s.marks[v] = append(s.marks[u], path{v, x}), append(s.marks[v], path{u, s.minus(0, x)})
		s.list(u)
		s.list(v)
	}
}

// tidy returns the marks of a vertex with their classes current, and none zero.
func (s *markedSweep) tidy(v int32) []path {
	kept := s.marks[v][:0]
	for _, p := range s.marks[v] {
		if p.class = s.current(p.class); p.class != 0 {
			kept = append(kept, p)
		}
	}
	s.marks[v], s.work = kept, s.work-len(kept)
	return kept
}

// enter makes all the paths through the lune of an edge agree, and returns their class.
func (s *markedSweep) enter(e dataset.Edge) class {
	atU, atV := s.tidy(e.U), s.tidy(e.V)
	for _, p := range atU {
		s.from[p.through] = p.class
	}
	for _, p := range atV {
		s.to[p.through] = p.class
	}
	x := stale
	agree := func(w int32) {
		y := s.minus(s.current(s.from[w]), s.current(s.to[w]))
		if x == stale {
			x = y
		} else if x != y {
			s.relate(e.Length, s.minus(x, y))
			x = s.current(x)
		}
	}
	for _, p := range atU {
		if s.to[p.through] != 0 || s.table.Before(e.V, p.through, e) {
			agree(p.through)
		}
	}
	for _, p := range atV {
		if s.from[p.through] == 0 && s.table.Before(e.U, p.through, e) {
			agree(p.through)
		}
	}
	if x > 0 {
		for w := range s.table.Lune(e) {
			if s.from[w] == 0 && s.to[w] == 0 {
				agree(w)
				break
			}
		}
	}
	for _, p := range atU {
		s.from[p.through] = 0
	}
	for _, p := range atV {
		s.to[p.through] = 0
	}
	return max(x, 0)
}
