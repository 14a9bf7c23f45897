package neighbour

import (
	"math"
	"slices"

	"torsionscope/compute/dataset"
	"torsionscope/compute/internal/graph"
	"torsionscope/compute/internal/work"
)

const measuring = "Measuring distances"

// Reach returns the scale up to which edges matter, and whether the filtration is whole by then.
// From the enclosing radius on, the complex is a cone and nothing changes.
func (s *Space) Reach(job *work.Job, threshold float64) (scale float64, whole bool, err error) {
	return s.reach(job, threshold, 0)
}

// Whole is the second result of Reach, and needs no search for the least radius.
func (s *Space) Whole(job *work.Job, threshold float64) (bool, error) {
	_, whole, err := s.reach(job, threshold, math.Inf(1))
	return whole, err
}

// reach stops at an enclosing radius that is small enough.
func (s *Space) reach(job *work.Job, threshold, enough float64) (scale float64, whole bool, err error) {
	beyond := func(length float64) bool { return length > threshold && !math.IsInf(length, 1) }
	threshold = min(threshold, math.MaxFloat64)
	if g := s.graph; g != nil {
		return threshold, !slices.ContainsFunc(g.Edges, func(e dataset.Edge) bool { return beyond(e.Length) }), nil
	}
	n, radius := s.Len(), threshold
	var witnesses []int // vertices that lately proved too far from a centre
	for v := range n {
		if err := job.Report(measuring, v, n); err != nil {
			return 0, false, err
		}
		if slices.ContainsFunc(witnesses, func(w int) bool { return s.Distance(v, w) > radius }) {
			continue
		}
		farthest, eccentricity := v, 0.0
		for w := range n {
			if d := s.Distance(v, w); d > eccentricity {
				farthest, eccentricity = w, d
			}
		}
		if eccentricity <= radius {
			radius, whole = eccentricity, true
		}
		if whole && radius <= enough {
			break
		}
		witnesses = append(witnesses[max(len(witnesses)-63, 0):], farthest)
	}
	return radius, whole || s.matrix != nil && s.weights == nil && !slices.ContainsFunc(s.matrix.Lower, beyond), nil
}

// Edges returns the edges no longer than scale, in parts whose order does not depend on the threads.
// Points and large matrices are renumbered so that near vertices have near numbers: vertex v is then the data's order[v].
// Otherwise order is nil.
func (s *Space) Edges(job *work.Job, scale float64) (parts [][]dataset.Edge, order []int32, err error) {
	if s.points != nil {
		t, err := s.treeDownTo(job, coarse)
		if err != nil {
			return nil, nil, err
		}
		parts, err = t.Edges(job, -1, scale)
		return parts, t.Order, err
	}
	if g := s.graph; g != nil {
		near := slices.DeleteFunc(slices.Clone(g.Edges), func(e dataset.Edge) bool { return e.Length > scale })
		return [][]dataset.Edge{near}, nil, nil
	}
	const large = 512
	m, numbers := s.matrix, graph.NewSets(s.Len())
	if m.N >= large {
		t, err := s.bisected(job)
		if err != nil {
			return nil, nil, err
		}
		order = t.Order
		for v, old := range order {
			numbers[old] = int32(v)
		}
	}
	parts, err = collect(job, m.N, 16, func(edges []dataset.Edge, v int) []dataset.Edge {
		for u, d := range m.Lower[v*(v-1)/2:][:v] {
			if d := s.weigh(d, u, v); d <= scale {
				edges = append(edges, graph.Join(numbers[u], numbers[v], d))
			}
		}
		return edges
	})
	return parts, order, err
}

// Edges returns those whose length is above low and at most scale, by ascending V and then U. It may be called beside
// any other method.
func (t *Tree) Edges(job *work.Job, low, scale float64) ([][]dataset.Edge, error) {
	nodes := t.Cut(coarse)
	return collect(job, len(nodes), len(nodes)/1024+1, func(edges []dataset.Edge, i int) []dataset.Edge {
		own, t := nodes[i], t.Fork()
		near := make([]Node, 0, 32)
		var visit func(other Node)
		visit = func(other Node) {
			switch first, second := other.Halves(); {
			case other.From >= own.To || t.AtLeast(own, other) > scale:
			case other.Len() > coarse:
				visit(first)
				visit(second)
			default:
				near = append(near, other)
			}
		}
		visit(t.Root())
		for v := own.From; v < own.To && job.Err() == nil; v++ {
			for _, other := range near {
				if other == own || t.AtLeast(other, Leaf(v)) <= scale {
					edges = t.AppendWithin(edges, Node{other.From, min(other.To, v)}, v, low, scale)
				}
			}
		}
		return edges
	})
}

// collect runs find on every item, on every core, and keeps one part for each batch of items.
func collect(job *work.Job, items, batch int, find func(edges []dataset.Edge, item int) []dataset.Edge) ([][]dataset.Edge, error) {
	parts := make([][]dataset.Edge, items/batch+1)
	buffers := make([][]dataset.Edge, job.Threads())
	return parts, job.Each(measuring, items, batch, func(worker, from, to int) error {
		edges := buffers[worker][:0]
		for item := from; item < to && job.Err() == nil; item++ {
			edges = find(edges, item)
		}
		buffers[worker], parts[from/batch] = edges, slices.Clone(edges)
		return nil
	})
}
