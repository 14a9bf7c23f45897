package spanning

import (
	"math"
	"slices"

	"torsionscope/compute/dataset"
	"torsionscope/compute/internal/graph"
	"torsionscope/compute/internal/neighbour"
	"torsionscope/compute/internal/work"
)

const joining = "Joining the components"

// Minimum returns a minimum spanning forest of the edges up to a finite limit, by ascending length, in linear memory.
func Minimum(job *work.Job, t *neighbour.Tree, limit float64) ([]dataset.Edge, error) {
	find := prim
	if t.Prunes() {
		find = boruvka
	}
	edges, err := find(job, t, limit)
	if err != nil {
		return nil, err
	}
	return graph.Sort(job, [][]dataset.Edge{edges})
}

// prim measures each pair once.
func prim(job *work.Job, t *neighbour.Tree, limit float64) (edges []dataset.Edge, _ error) {
	const batch = 1 << 12
	n, table := t.Len(), t.Table()
	outside := make([]dataset.Edge, n) // the shortest edge from the forest so far, U, to each other vertex, V
	for v := range outside {
		outside[v] = dataset.Edge{V: int32(v), Length: math.Inf(1)}
	}
	for next := 0; len(outside) > 0; {
		if err := job.Report(joining, n*n-len(outside)*len(outside), n*n); err != nil {
			return nil, err
		}
		e := outside[next]
		if e.Length <= limit {
			edges = append(edges, graph.Join(e.U, e.V, e.Length))
		}
		outside = slices.Delete(outside, next, next+1)
		err := job.Each("", len(outside), batch, func(_, from, to int) error {
			for i := from; i < to; i++ {
				if table != nil && !table.Before(e.V, outside[i].V, outside[i]) {
					continue
				}
				if d := t.Length(e.V, outside[i].V); d < outside[i].Length {
					outside[i].U, outside[i].Length = e.V, d
				}
			}
			return nil
		})
		if err != nil {
			return nil, err
		}
		next = 0
		for i := range outside {
			if outside[i].Length < outside[next].Length {
				next = i
			}
		}
	}
	return edges, nil
}

// forest is the state of Borůvka's algorithm.
type forest struct {
	sets      graph.Sets
	component []int32
	shared    []int32        // by the Middle of a node: the component of all its vertices, or -1
	exits     []dataset.Edge // from each vertex V to the nearest U outside its component; with U = -1, a bound from below
}

// boruvka joins each component to its nearest, in rounds. Ties may close a loop, but only of edges of one length.
func boruvka(job *work.Job, t *neighbour.Tree, limit float64) ([]dataset.Edge, error) {
	n := t.Len()
	f := forest{sets: graph.NewSets(n), component: make([]int32, n), shared: make([]int32, n), exits: make([]dataset.Edge, n)}
	for v := range f.exits {
		f.exits[v] = dataset.Edge{U: -1, V: int32(v)}
	}
	edges, shortest := make([]dataset.Edge, 0, n), make([]dataset.Edge, n)
	for joined := true; joined && len(edges) < n-1; {
		f.label(t.Root())
		f.shortestExits(shortest, limit)
		// A round leaves about a quarter of the components, and all rounds take about as long.
		done, left := math.Log(float64(n)/float64(n-len(edges)))/math.Log(4), math.Max(math.Log(float64(n-len(edges)))/math.Log(4), 1)
		err := job.Each("", n, 1<<12, func(_, from, to int) error {
			f.search(t.Fork(), int32(from), int32(to), shortest)
			return job.Report(joining, int(done*float64(n))+from, int((done+left)*float64(n)))
		})
		if err != nil {
			return nil, err
		}
		f.shortestExits(shortest, limit)
		joined = false
		for _, e := range shortest {
			if e.U >= 0 && f.sets.Join(e.U, e.V) {
				edges, joined = append(edges, graph.Join(e.U, e.V, e.Length)), true
			}
		}
	}
	return edges, nil
}

func (f *forest) label(a neighbour.Node) int32 {
	if a.Len() == 1 {
		f.component[a.From] = f.sets.Root(a.From)
		return f.component[a.From]
	}
	first, second := a.Halves()
	c := f.label(first)
	if f.label(second) != c {
		c = -1
	}
	f.shared[a.Middle()] = c
	return c
}

// shortestExits sets, for each component, the shortest known edge that leaves it, or else one just beyond the limit with U = -1.
func (f *forest) shortestExits(shortest []dataset.Edge, limit float64) {
	none := dataset.Edge{U: -1, Length: math.Nextafter(limit, math.Inf(1))}
	for c := range shortest {
		shortest[c] = none
	}
	for v, e := range f.exits {
		switch c := f.component[v]; {
		case e.U < 0:
		case f.component[e.U] == c:
			f.exits[v].U = -1
		case e.Length < shortest[c].Length:
			shortest[c] = e
		}
	}
}

// search looks for the exits of a range of vertices, where they could be the shortest of their components.
func (f *forest) search(t *neighbour.Tree, from, to int32, shortest []dataset.Edge) {
	var exit dataset.Edge
	var visit func(a neighbour.Node, gap float64)
	visit = func(a neighbour.Node, gap float64) {
		switch own := f.component[exit.V]; {
		case gap >= exit.Length || a.Len() > 1 && f.shared[a.Middle()] == own:
		case a.Len() > 8:
			first, second, toFirst, toSecond := t.NearerFirst(neighbour.Leaf(exit.V), a)
			visit(first, toFirst)
			visit(second, toSecond)
		default:
			for u := a.From; u < a.To; u++ {
				if f.component[u] == own {
					continue
				}
				if d := t.Length(u, exit.V); d < exit.Length {
					exit.U, exit.Length = u, d
				}
			}
		}
	}
	// The shortest exits found within this range, for the components met lately.
	var found [256]struct {
		component int32 // from 1
		length    float64
	}
	for v := from; v < to; v++ {
		c := f.component[v]
		best := &found[uint32(c)*0x9e3779b1>>24]
		if best.component != c+1 {
			best.component, best.length = c+1, shortest[c].Length
		}
		if f.exits[v].U >= 0 || f.exits[v].Length >= best.length {
			continue
		}
		exit = dataset.Edge{U: -1, V: v, Length: best.length}
		visit(t.Root(), 0)
		f.exits[v], best.length = exit, exit.Length
	}
}
