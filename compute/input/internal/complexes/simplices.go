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

// A listedSimplex is a line of the file.
type listedSimplex struct {
	line  int
	ids   []int // ascending, as written
	value float64
}

// ReadComplex reads lines "dim v0 … v_dim value".
func ReadComplex(s *file.Source) (*file.Result, error) {
	listed, err := readSimplices(s)
	if err != nil {
		return nil, err
	}
	listed, index, err := indexSimplices(s, listed)
	if err != nil {
		return nil, err
	}
	if err := checkFaces(s, listed, index); err != nil {
		return nil, err
	}
	return &file.Result{Data: compactVertices(listed), Format: file.Complex}, nil
}

func readSimplices(s *file.Source) ([]listedSimplex, error) {
	r, err := file.OpenRecords(s, 0)
	if err != nil {
		return nil, err
	}
	const (
		bytesPerSimplex = 40 + 32 + 64 // as listed, as returned and in the index
		bytesPerVertex  = 8 + 4 + 8
	)
	if err := s.Reserve(r.Extent.Lines, bytesPerSimplex); err != nil {
		return nil, err
	}
	if err := s.Reserve(r.Extent.Fields, bytesPerVertex); err != nil {
		return nil, err
	}
	listed, pool := make([]listedSimplex, 0, r.Extent.Lines), make([]int, 0, r.Extent.Fields)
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
		listed = append(listed, listedSimplex{r.Line, ids, value})
		if err := s.Advance(len(fields), r.Offset, len(r.Content)); err != nil {
			return nil, err
		}
	}
	if len(listed) == 0 {
		return nil, file.ErrEmpty
	}
	return listed, nil
}

// simplexIndex finds listed simplices by their vertices, which it numbers in the order of their first mention.
type simplexIndex struct {
	numbers map[int]int32
	// By the number of vertices: the simplices, and the position of each among the listed.
	sets      [maxSimplexDim + 2]*faces.Set
	positions [maxSimplexDim + 2][]int32
}

func (x *simplexIndex) appendKey(key []int32, ids []int) []int32 {
	for _, id := range ids {
		number, known := x.numbers[id]
		if !known {
			number = int32(len(x.numbers))
			x.numbers[id] = number
		}
		key = append(key, number)
	}
	return key
}

// indexSimplices drops repeated lines, in place, and indexes the rest.
func indexSimplices(s *file.Source, listed []listedSimplex) ([]listedSimplex, *simplexIndex, error) {
	distinct, x := listed[:0], &simplexIndex{numbers: map[int]int32{}}
	for size := 1; size < len(x.sets); size++ {
		x.sets[size] = faces.NewSet(size)
	}
	var key []int32
	for _, simplex := range listed {
		key = x.appendKey(key[:0], simplex.ids)
		if size := len(key); x.sets[size].Add(key) {
			x.positions[size], distinct = append(x.positions[size], int32(len(distinct))), append(distinct, simplex)
		} else if first := distinct[x.positions[size][x.sets[size].Index(key)]]; first.value != simplex.value {
			return nil, nil, file.LineErrorf(simplex.line, "gives the simplex %v the value %v, but line %d gives it %v", simplex.ids, simplex.value, first.line, first.value)
		}
		if err := s.Tick(4); err != nil {
			return nil, nil, err
		}
	}
	if repeats := len(listed) - len(distinct); repeats > 0 {
		s.Note(file.Counted(repeats, "repeated line") + " skipped")
	}
	return distinct, x, nil
}

func checkFaces(s *file.Source, listed []listedSimplex, x *simplexIndex) error {
	// Looking up the value of a face is slow, and needless for a simplex that enters last.
	last := slices.MaxFunc(listed, func(a, b listedSimplex) int { return cmp.Compare(a.value, b.value) }).value
	var key, facet []int32
	for _, simplex := range listed {
		ids := simplex.ids
		key = x.appendKey(key[:0], ids)
		for k := 0; k < len(ids) && len(ids) > 1; k++ {
			facet = append(append(facet[:0], key[:k]...), key[k+1:]...)
			i := x.sets[len(facet)].Index(facet)
			if i < 0 {
				return file.OnLine(simplex.line).Errorf("the face %v of the simplex %v is not listed", slices.Concat(ids[:k], ids[k+1:]), ids)
			}
			if simplex.value == last {
				continue
			}
			if face := listed[x.positions[len(facet)][i]]; face.value > simplex.value {
				return file.OnLine(simplex.line).Errorf("the simplex %v enters at %v, before its face %v at %v (line %d)", ids, simplex.value, face.ids, face.value, face.line)
			}
		}
		if err := s.Tick(4 * len(ids)); err != nil {
			return err
		}
	}
	return nil
}

// compactVertices numbers the vertices from 0 in the order of their ids.
func compactVertices(listed []listedSimplex) *dataset.Data {
	var ids []int
	total := 0
	for _, simplex := range listed {
		total += len(simplex.ids)
		if len(simplex.ids) == 1 {
			ids = append(ids, simplex.ids[0])
		}
	}
	slices.Sort(ids)
	simplices, pool := make([]dataset.Simplex, len(listed)), make([]int32, 0, total)
	for i, simplex := range listed {
		for _, id := range simplex.ids {
			v, _ := slices.BinarySearch(ids, id)
			pool = append(pool, int32(v))
		}
		simplices[i] = dataset.Simplex{Vertices: slices.Clip(pool[len(pool)-len(simplex.ids):]), Value: simplex.value}
	}
	return &dataset.Data{Complex: &dataset.Complex{N: len(ids), Simplices: simplices}, Rows: ids}
}
