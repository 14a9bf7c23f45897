// Package lunes reduces a flag filtration, in degrees 0 and 1, to a small chain complex without listing its edges.
//
// The lune of an edge is the common neighbours of its ends when it enters. Only an edge with an empty lune joins two
// components or creates a class, and those edges are found first. They are the 1-cells. A sweep then gives every edge
// its class in H₁ over ℤ: that of the path through any vertex of its lune. Two such paths that differ give a 2-cell.
// The sweep stops when H₁ is zero and no birth is left.
//
// To spare most edges, it runs on clusters, which are adjacent from a lower bound on their distance. The classes form a
// cocycle on the flag complex of the clusters, and by induction each true edge has the class of its pair of clusters.
// So no true triangle can kill anything unless a triangle of clusters objects. Those are then split, and a 2-cell is
// added only among single vertices. Clusters merge again as the scale grows.
//
// Time is quadratic only where a loop dies everywhere at once, as on a torus with no noise.
package lunes

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"torsionscope/compute/dataset"
	"torsionscope/compute/diagram"
	"torsionscope/compute/internal/cellular"
	"torsionscope/compute/internal/graph"
	"torsionscope/compute/internal/heap"
	"torsionscope/compute/internal/neighbour"
	"torsionscope/compute/internal/spanning"
	"torsionscope/compute/internal/work"
)

// Cells returns the graph and the 2-cells of a complex that has the H₀ and H₁ of the flag filtration of t, up to a finite limit.
// It fails with errors.ErrUnsupported if the classes outgrow machine integers.
func Cells(job *work.Job, t *neighbour.Tree, limit float64) (*spanning.Graph, cellular.Cells, error) {
	edges, err := emptyLunes(job, t, limit)
	if err != nil {
		return nil, cellular.Cells{}, err
	}
	s := newSweep(job, t, spanning.NewGraph(t.Len(), edges), limit)
	err = s.run()
	return s.graph, s.relations, err
}

// sweep goes through the pairs of clusters in the order of graph.Before, one band of lengths after another.
type sweep struct {
	*classes
	job   *work.Job
	tree  *neighbour.Tree
	limit float64
	graph *spanning.Graph
	next  int // the first edge of graph that has not entered
	born  int // the loops among those that have
	loops int // among all

	clusters []cluster
	merges   []merge   // by the Middle of a node
	lastEdge []float64 // the length of each vertex's last edge in graph
	now      dataset.Edge
	bands    int32
	top      float64                 // of the band
	late     heap.Heap[dataset.Edge] // the pairs of the band that splits have made
	warmed   int32                   // keeps the reads of warm from being optimised away
	unmerged []bool                  // by the first vertex of a group, when the band starts
	mostLate int                     // before the band is shortened
	halving  halving
}

func newSweep(job *work.Job, t *neighbour.Tree, g *spanning.Graph, limit float64) *sweep {
	n := t.Len()
	s := &sweep{
		classes: newClasses(len(g.Edges)), job: job, tree: t, limit: limit, graph: g, now: after(-1), mostLate: mostPairs,
		merges: make([]merge, n), unmerged: make([]bool, n), lastEdge: make([]float64, n), halving: halving{classes: slices.Repeat([]class{-1}, n)},
	}
	s.late.Less = graph.Before
	for i, e := range g.Edges {
		if g.Closes[i] {
			s.loops++
		}
		s.lastEdge[e.U], s.lastEdge[e.V] = e.Length, e.Length
	}
	return s
}

func (s *sweep) run() (err error) {
	if s.clusters, err = work.Make[cluster](s.job, s.tree.Len()); err != nil {
		return err
	}
	for v := range s.clusters {
		s.clusters[v].end = int32(v) + 1
	}
	if err := s.open(); err != nil {
		return err
	}
	for s.now.Length < s.limit && s.unfinished() {
		s.skipToBirth()
		s.coarsen(s.tree.Root())
		pairs, err := s.nextPairs()
		if err == nil {
			err = s.take(pairs)
		}
		if err != nil {
			return err
		}
	}
	return s.job.Err()
}

// after comes after every edge of a length, and before all longer ones.
func after(length float64) dataset.Edge {
	return dataset.Edge{U: math.MaxInt32, V: math.MaxInt32, Length: length}
}

// unfinished reports whether a class is alive or yet to be born.
func (s *sweep) unfinished() bool { return s.group.Eliminated() < s.loops }

func (s *sweep) nextBirth() (scale float64, found bool) {
	wait := slices.Index(s.graph.Closes[s.next:], true)
	if wait < 0 {
		return 0, false
	}
	return s.graph.Edges[s.next+wait].Length, true
}

// skipToBirth moves to just before the next birth, if that is far and nothing lives until then. It forgets the edges:
// their classes are zero, so the next band brings them back between larger clusters.
func (s *sweep) skipToBirth() {
	birth, _ := s.nextBirth()
	before := math.Nextafter(birth, -1)
	if s.group.Eliminated() < s.born || before <= 2*s.now.Length {
		return
	}
	for s.graph.Edges[s.next].Length <= before {
		s.next++
	}
	for a := int32(0); int(a) < len(s.clusters); a = s.clusters[a].end {
		s.clusters[a].blocks, s.clusters[a].marked = nil, false
	}
	s.now = after(before)
}

// take sweeps a band, whose pairs of clusters are given in order.
func (s *sweep) take(pairs []dataset.Edge) error {
	phase := fmt.Sprint("Following the loops from scale ", diagram.Scale(max(s.now.Length, 0)))
	for steps, done := 0, 0; s.unfinished(); steps++ {
		if steps&1023 == 0 {
			if err := cmp.Or(s.job.Report(phase, done, len(pairs)), s.group.Err); err != nil {
				return err
			}
		}
		e, listed := after(s.top), false
		if done < len(pairs) && graph.Before(pairs[done], e) {
			e, listed = pairs[done], true
		}
		late := s.late.Len() > 0 && graph.Before(s.late.Items[0], e)
		if late {
			e = s.late.Items[0]
		}
		switch {
		case s.next < len(s.graph.Edges) && !graph.Before(e, s.graph.Edges[s.next]):
			s.enterCell()
		case late:
			s.late.Pop()
			if e == s.pair(s.node(e.U), s.node(e.V)) {
				s.enter(e)
			}
		case listed:
			if done%lookahead == 0 {
				s.warm(pairs[done:min(done+lookahead, len(pairs))])
			}
			done++
			if s.clusters[e.U].split < s.bands && s.clusters[e.V].split < s.bands {
				s.enter(e)
			}
		default:
			s.now = e
			return s.group.Err
		}
	}
	return s.group.Err
}

// lookahead is how many pairs are warmed at once.
const lookahead = 64

// warm reads the clusters of the next pairs at once. They lie anywhere in memory, and so the waits for them overlap.
func (s *sweep) warm(pairs []dataset.Edge) {
	var sum int32
	for _, e := range pairs {
		a, b := &s.clusters[e.U], &s.clusters[e.V]
		sum += a.split + a.few[len(a.few)-1].word + b.split + b.few[len(b.few)-1].word
	}
	for _, e := range pairs {
		for _, blocks := range [2][]block{s.clusters[e.U].blocks, s.clusters[e.V].blocks} {
			if n := len(blocks); cap(blocks) > len(cluster{}.few) && n > 0 {
				sum += blocks[0].word + blocks[n/2].word + blocks[n-1].word
			}
		}
	}
	s.warmed = sum
}

// pair returns the edge between two clusters. No edge between their vertices comes before it.
func (s *sweep) pair(a, b neighbour.Node) dataset.Edge {
	if a.From > b.From {
		a, b = b, a
	}
	return dataset.Edge{U: a.From, V: b.From, Length: s.tree.AtLeast(a, b)}
}

// enterCell takes the next edge with an empty lune. Its ends are single vertices, as no others have such edges to come.
func (s *sweep) enterCell() {
	var x class
	if s.graph.Closes[s.next] {
		x, s.born = s.generator(s.next), s.born+1
	}
	e := s.graph.Edges[s.next]
	s.now, s.next = e, s.next+1
	for c := s.objector(e.U, e.V, x); c >= 0; c = s.objector(e.U, e.V, x) {
		s.split(c)
	}
	s.connect(e.U, e.V, x)
}

// objector returns a common neighbour of a and b through which the path does not have the class x, or -1.
func (s *sweep) objector(a, b int32, x class) int32 {
	from, to := &s.clusters[a], &s.clusters[b]
	if x == 0 && !from.marked && !to.marked {
		return -1
	}
	one, other := s.paths(from, to)
	if one.class != x {
		return one.through
	}
	return other.through
}

// enter connects a pair of clusters, unless they are connected already or one of them has to be split.
func (s *sweep) enter(e dataset.Edge) {
	if graph.Before(s.now, e) {
		s.now = e
	}
	for s.group.Err == nil {
		a, b := &s.clusters[e.U], &s.clusters[e.V]
		if !a.marked && !b.marked {
			s.connect(e.U, e.V, 0)
			return
		}
		if a.find(e.V) >= 0 {
			return
		}
		one, other := s.paths(a, b)
		if other.through < 0 {
			s.connect(e.U, e.V, one.class) // with no path any class is consistent
			return
		}
		switch c := s.widest(e.U, e.V, one.through, other.through); c {
		case -1:
			s.relate(e.Length, s.minus(one.class, other.class))
		case e.U, e.V:
			s.split(c)
			return
		default:
			s.split(c)
		}
	}
}

// widest returns the widest of some clusters, or -1 if all are single vertices.
func (s *sweep) widest(clusters ...int32) int32 {
	widest, width := int32(-1), -1.0
	for _, c := range clusters {
		if a := s.node(c); a.Len() > 1 && s.tree.Width(a) > width {
			widest, width = c, s.tree.Width(a)
		}
	}
	return widest
}
