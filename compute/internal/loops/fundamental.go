package loops

import (
	"errors"
	"math"
	"slices"

	"torsionscope/compute/dataset"
	"torsionscope/compute/internal/graph"
	"torsionscope/compute/internal/words"
	"torsionscope/compute/internal/work"
)

// ErrLongWords ends the search for a fundamental group.
var ErrLongWords = errors.New("the words of the fundamental group grow too long to write down")

// Fundamental is the fundamental group of a connected skeleton.
type Fundamental struct {
	*words.Presentation
	skeleton *Skeleton
	forest   []dataset.Edge
	closing  []dataset.Edge // the edge of each generator as it first arose
}

// Fundamental presents the group by the words of the edges.
func (s *Skeleton) Fundamental(job *work.Job) (*Fundamental, error) {
	sp, err := s.spell(job)
	if err != nil {
		return nil, err
	}
	return &Fundamental{sp.Presentation(job), s, sp.forest, sp.closing}, job.Err()
}

// spelling holds a word for each edge of a skeleton, from U to V, and the relators among them.
type spelling struct {
	words.Builder
	arcs            [][]Arc
	words           []words.Word
	forest, closing []dataset.Edge
}

// along returns the word of a path.
func (sp *spelling) along(path ...int32) (product words.Word) {
	for i, v := range path[1:] {
		e, sign := Between(sp.arcs, path[i], v)
		if sp.words[e] = sp.Current(sp.words[e]); sign < 0 {
			product = words.Product(product, sp.words[e].Inverse())
		} else {
			product = words.Product(product, sp.words[e])
		}
	}
	return product
}

// spell gives each edge a word. That is the empty one in a spanning tree, that of the other two sides if the edge
// is the last of a triangle, and otherwise a new generator. The other triangles are the relators.
func (s *Skeleton) spell(job *work.Job) (*spelling, error) {
	const longest, mostLetters = 1 << 14, 1 << 23
	sp, components := &spelling{arcs: s.Arcs, words: make([]words.Word, len(s.Edges))}, graph.NewSets(len(s.Arcs))
	for i, e := range s.Edges {
		switch apex := s.apex[i]; {
		case apex >= 0:
			sp.words[i] = sp.along(e.U, apex, e.V)
		case components.Join(e.U, e.V):
			sp.forest = append(sp.forest, e)
		default:
			sp.words[i], sp.closing = sp.Generator(), append(sp.closing, e)
		}
		for w := range s.independent(int32(i)) {
			if sp.Relate(sp.along(e.U, e.V, w, e.U)) > mostLetters {
				return nil, ErrLongWords
			}
		}
		if len(sp.words[i]) > longest {
			return nil, ErrLongWords
		}
		if err := job.Report("Spelling the edges", i, len(s.Edges)); err != nil {
			return nil, err
		}
	}
	return sp, nil
}

// Paths returns a short closed path for each generator, from and to one vertex.
func (f *Fundamental) Paths(job *work.Job) (paths [][]int32) {
	if f.Generators == 0 {
		return nil
	}
	base := f.closing[max(f.Definitions[0][0], -f.Definitions[0][0])-1].U
	tree := ShortestPaths(f.forest, Arcs(len(f.skeleton.Arcs), f.forest), base)
	toBase := func(v int32) (path []int32) {
		for path = []int32{v}; v != base; path = append(path, v) {
			v = tree.Parent(v).Head
		}
		return path
	}
	for _, definition := range f.Definitions {
		path := []int32{base}
		for _, letter := range definition {
			e := f.closing[max(letter, -letter)-1]
			if letter < 0 {
				e.U, e.V = e.V, e.U
			}
			out := toBase(e.U)
			slices.Reverse(out)
			path = slices.Concat(path, out[1:], toBase(e.V))
		}
		paths = append(paths, f.skeleton.tightened(job, path))
	}
	return paths
}

// tightened moves a path across triangles while that shortens it. Its ends stay.
func (s *Skeleton) tightened(job *work.Job, path []int32) []int32 {
	// length is +Inf where there is no edge.
	length := func(u, v int32) float64 {
		if e, sign := Between(s.Arcs, u, v); sign != 0 {
			return s.Edges[e].Length
		}
		return math.Inf(1)
	}
	for moved, rounds := true, 0; moved && rounds < 200 && job.Err() == nil; rounds++ {
		short := path[:1]
		moved = false
		for i := 1; i < len(path)-1; i++ {
			u, v, w := short[len(short)-1], path[i], path[i+1]
			if u == v || u == w || v == w || !math.IsInf(length(u, w), 1) && s.spans(u, v, w) {
				moved = true
				continue
			}
			best, least := v, (length(u, v)+length(v, w))*(1-1e-9)
			for _, a := range s.Arcs[v] {
				if d := length(u, a.Head) + length(a.Head, w); d < least && s.spans(u, v, a.Head) && s.spans(w, v, a.Head) {
					best, least, moved = a.Head, d, true
				}
			}
			short = append(short, best)
		}
		path = slices.Compact(append(short, path[len(path)-1]))
	}
	return path
}
