// Package complexes reads filtered simplices, lists of facets and chain complexes.
package complexes

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"torsionscope/compute/dataset"
	"torsionscope/compute/input/internal/faces"
	"torsionscope/compute/input/internal/file"
	"torsionscope/compute/input/internal/text"
)

// maxSimplexDim is past what a file of 2 GiB can list with all its faces.
const maxSimplexDim = 30

// HasComplexShape reports whether every line is as long as its first number says, with both vertices and edges.
// No table has rows of these two lengths.
func HasComplexShape(content string) bool {
	const longestLine = 1 << 12 // a longer one belongs to a table, and costs memory to split
	var seen [maxSimplexDim + 1]bool
	for line := range strings.Lines(content) {
		if len(line) > longestLine {
			return false
		}
		if r := text.NewScanner(line, text.Blanks); r.Scan() {
			dim, ok := simplexDim(r.Fields)
			if !ok {
				return false
			}
			seen[dim] = true
		}
	}
	return seen[0] && seen[1]
}

func simplexDim(fields []string) (int, bool) {
	dim, err := strconv.Atoi(fields[0])
	return dim, err == nil && dim >= 0 && dim <= maxSimplexDim && len(fields) == dim+3
}

// A listing holds the simplices of a file, each with its line.
type listing struct {
	simplices []dataset.Simplex
	lines     []int32
	vertices  faces.Vertices
	// set holds the simplices once they are indexed, and positions their places in the listing, by dimension.
	set       faces.Set
	positions [maxSimplexDim + 1][]int32
}

// ReadComplex reads lines "dim v0 … v_dim value". It numbers the vertices from 0 in the order of their ids.
func ReadComplex(s *file.Source) (*file.Result, error) {
	l, err := readSimplices(s)
	if err != nil {
		return nil, err
	}
	if err := l.index(s); err != nil {
		return nil, err
	}
	data := &dataset.Data{Complex: &dataset.Complex{N: l.vertices.Count, Simplices: l.simplices}, Rows: l.vertices.Ids}
	return &file.Result{Data: data}, l.checkFaces(s)
}

func readSimplices(s *file.Source) (*listing, error) {
	r, err := file.OpenRecords(s, 0)
	if err != nil {
		return nil, err
	}
	const bytesPerSimplex, bytesPerVertex = 40 + 64, 8 + 8 // as listed, and in the set
	if err := cmp.Or(s.Reserve(r.Extent.Lines, bytesPerSimplex), s.Reserve(r.Extent.Fields, bytesPerVertex)); err != nil {
		return nil, err
	}
	l, pool := &listing{simplices: make([]dataset.Simplex, 0, r.Extent.Lines)}, make([]int, 0, r.Extent.Fields)
	var sizes []uint8
	for r.Scan() {
		fields := r.Fields[:text.Width(r.Fields)]
		dim, ok := simplexDim(fields)
		if !ok {
			return nil, file.LineErrorf(r.Line, "is not \"dim v0 … v_dim value\" with dim at most %d: it starts with %.40q and has %s", maxSimplexDim, fields[0], file.Counted(len(fields), "field"))
		}
		for j, field := range fields[1 : dim+2] {
			id, err := strconv.Atoi(field)
			if err != nil || id < 0 {
				return nil, file.Place{Line: r.Line, Column: j + 2}.Errorf("a vertex is a whole number from 0 and below 2⁶³, not %.40q", field)
			}
			pool = append(pool, id)
		}
		ids := pool[len(pool)-dim-1:]
		slices.Sort(ids)
		if len(slices.Compact(ids)) <= dim {
			return nil, file.LineErrorf(r.Line, "names a vertex twice")
		}
		value, err := r.Finite(dim + 2)
		if err != nil {
			return nil, err
		}
		l.simplices = append(l.simplices, dataset.Simplex{Value: value})
		l.lines, sizes = append(l.lines, int32(r.Line)), append(sizes, uint8(len(ids)))
		if err := s.Advance(len(fields), r.Offset, len(r.Content)); err != nil {
			return nil, err
		}
	}
	if len(pool) == 0 {
		return nil, file.ErrEmpty
	}
	if l.vertices, err = faces.NumberByID(s, len(pool), func(k int) int { return pool[k] }); err != nil {
		return nil, err
	}
	rest := l.vertices.Numbers
	for i, size := range sizes {
		l.simplices[i].Vertices, rest = rest[:size:size], rest[size:]
	}
	return l, nil
}

// ids returns a simplex as the file has it, for a message.
func (l *listing) ids(simplex []int32) (ids []int) {
	for _, v := range simplex {
		ids = append(ids, l.vertices.Ids[v])
	}
	return ids
}

// index drops repeated lines, and puts the rest in the set.
func (l *listing) index(s *file.Source) error {
	var kept int32
	for i, simplex := range l.simplices {
		positions := &l.positions[len(simplex.Vertices)-1]
		if k, added := l.set.Of(simplex.Vertices).Add(simplex.Vertices); added {
			l.simplices[kept], l.lines[kept], *positions = simplex, l.lines[i], append(*positions, kept)
			kept++
		} else if first := (*positions)[k]; l.simplices[first].Value != simplex.Value {
			return file.LineErrorf(int(l.lines[i]), "gives the simplex %v the value %v, but line %d gives it %v",
				l.ids(simplex.Vertices), simplex.Value, l.lines[first], l.simplices[first].Value)
		}
		if err := s.Tick(4); err != nil {
			return err
		}
	}
	if repeats := len(l.simplices) - int(kept); repeats > 0 {
		s.Note(file.Counted(repeats, "repeated line") + " skipped")
	}
	l.simplices = l.simplices[:kept]
	return nil
}

func (l *listing) checkFaces(s *file.Source) error {
	// Looking up the value of a face is slow, and needless for a simplex that enters last.
	last := slices.MaxFunc(l.simplices, func(a, b dataset.Simplex) int { return cmp.Compare(a.Value, b.Value) }).Value
	for i, simplex := range l.simplices {
		where := file.OnLine(int(l.lines[i]))
		for face := range faces.Boundary(simplex.Vertices) {
			k := l.set.Of(face).Find(face)
			if k < 0 {
				return where.Errorf("the face %v of the simplex %v is not listed", l.ids(face), l.ids(simplex.Vertices))
			}
			if simplex.Value == last {
				continue
			}
			if j := l.positions[len(face)-1][k]; l.simplices[j].Value > simplex.Value {
				return where.Errorf("the simplex %v enters at %v, before its face %v at %v (line %d)",
					l.ids(simplex.Vertices), simplex.Value, l.ids(face), l.simplices[j].Value, l.lines[j])
			}
		}
		if err := s.Tick(4 * len(simplex.Vertices)); err != nil {
			return err
		}
	}
	return nil
}
