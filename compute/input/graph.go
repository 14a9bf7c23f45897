package input

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"

	"torsionscope/compute/advice"
	"torsionscope/compute/dataset"
	"torsionscope/compute/input/internal/doubt"
	"torsionscope/compute/input/internal/unpack"
)

// An edgeList holds the entries of a sparse matrix as a file lists them, loops and repeats too.
type edgeList []listedEdge

type listedEdge struct {
	from, to int32
	length   float64
	// These locate the length, as a place does.
	line, row, column int32
}

func (e listedEdge) place() place { return place{int(e.line), int(e.row), int(e.column)} }

func newEdgeList(s *source, capacity int) (edgeList, error) {
	const bytesPerEdge = 32 + 16 + 40 // as listed, as returned and in the map
	if err := s.reserve(capacity, bytesPerEdge); err != nil {
		return nil, err
	}
	return make(edgeList, 0, capacity), nil
}

func (l *edgeList) add(from, to int, length float64, where place) {
	*l = append(*l, listedEdge{int32(from), int32(to), length, int32(where.line), int32(where.row), int32(where.column)})
}

// graph lists each pair of n vertices once. As in a square matrix, "j i" and "i j" may differ by rounding, and i > j wins.
// Messages call a vertex by its name.
func (l edgeList) graph(s *source, n int, name func(v int32) string) (*dataset.Graph, error) {
	if s.format == fAdjacency {
		l = slices.DeleteFunc(l, func(e listedEdge) bool { return e.length == 0 })
	}
	longest, err := l.checkLengths(s)
	if err != nil {
		return nil, err
	}
	type mention struct{ listed, edge int32 }
	edges, seen := make([]dataset.Edge, 0, len(l)), make(map[[2]int32]mention, len(l))
	widest, directed := 0.0, false
	for i, e := range l {
		if err := s.tick(4); err != nil {
			return nil, err
		}
		if e.from == e.to {
			continue
		}
		pair, length := [2]int32{min(e.from, e.to), max(e.from, e.to)}, e.length
		first, repeated := seen[pair]
		if !repeated {
			seen[pair] = mention{int32(i), int32(len(edges))}
			edges = append(edges, dataset.Edge{U: pair[0], V: pair[1], Length: length})
			continue
		}
		earlier := l[first.listed]
		if s.format == fAdjacency {
			edges[first.edge].Length, directed = min(edges[first.edge].Length, length), directed || earlier.length != length
			continue
		}
		if gap(earlier.length, length) > doubt.Rounding*longest || earlier.length != length && earlier.from == e.from {
			err := fmt.Errorf("%v gives the distance %v between %s and %s, but %v gives %v",
				e.place().whole(), length, name(e.from), name(e.to), earlier.place().whole(), earlier.length)
			return nil, s.offer(&lineError{Line: int(e.line), Err: err}, advice.Use("take the smaller of two lengths", "format", fAdjacency))
		}
		widest = max(widest, gap(earlier.length, length))
		if e.from > e.to {
			edges[first.edge].Length = length
		}
	}
	if directed {
		s.note(directionsIgnored)
	}
	if widest > 0 {
		s.note(fmt.Sprintf("the two triangles differ by up to %.2g, and the lower one is used", widest))
	}
	return &dataset.Graph{N: n, Edges: slices.DeleteFunc(edges, func(e dataset.Edge) bool { return math.IsInf(e.Length, 0) })}, nil
}

// checkLengths turns the entries off the diagonal into distances, and returns the largest that is finite.
func (l edgeList) checkLengths(s *source) (longest float64, err error) {
	for _, e := range l {
		if e.from != e.to && e.length > longest && !math.IsInf(e.length, 0) {
			longest = e.length
		}
	}
	m := newGauge(s, longest)
	for i, e := range l {
		if e.from == e.to {
			continue
		}
		var ok bool
		if l[i].length, ok = m.distance(e.length); !ok {
			return 0, m.refuse(e.place(), e.length)
		}
	}
	if i := slices.IndexFunc(l, func(e listedEdge) bool { return e.from == e.to && e.length != 0 }); i >= 0 && !m.correlation {
		s.note(fmt.Sprintf("the diagonal is not zero (%s is %v) and is ignored", l[i].place(), l[i].length))
	}
	return longest, nil
}

// sumRepeats leaves one entry for each place in the matrix, with the sum of those that were listed there.
func (l edgeList) sumRepeats(s *source) edgeList {
	distinct, index := l[:0], make(map[[2]int32]int, len(l))
	for _, e := range l {
		if i, repeated := index[[2]int32{e.from, e.to}]; repeated {
			distinct[i].length += e.length
		} else {
			index[[2]int32{e.from, e.to}], distinct = len(distinct), append(distinct, e)
		}
	}
	if repeats := len(l) - len(distinct); repeats > 0 {
		s.note(counted(repeats, "repeated value") + " added to the first in the same place, as SciPy and MATLAB do")
	}
	return distinct
}

// readMatrix takes the entries of a sparse matrix as a graph numbered from 1 or, if points were asked for, as their
// coordinates. Unless mirror is 0, each entry stands for its mirror image too, times that sign.
func (l edgeList) readMatrix(s *source, rows, columns int, mirror float64) (*result, error) {
	switch {
	case max(rows, columns) > maxSparseVertices:
		return nil, fmt.Errorf("a matrix of %d × %d passes the limit of %d vertices", rows, columns, maxSparseVertices)
	case s.format == fFacets || s.format == fDiagram:
		return nil, errors.New("a sparse matrix holds no facets or bars")
	case s.wantsPoints():
		return l.readDense(s, rows, columns, mirror)
	case rows != columns:
		return s.orPoints(nil, fmt.Errorf("the sparse matrix has %d rows and %d columns, so it is no graph", rows, columns))
	case mirror < 0:
		return s.orPoints(nil, errors.New("a skew-symmetric matrix has negative entries, so it holds no distances"))
	case s.wantsTriangle():
		l = slices.DeleteFunc(l, func(e listedEdge) bool { return mirror == 0 && e.from < e.to != (half(s.format) == upper) })
	}
	if err := s.reserve(rows, 8); err != nil {
		return nil, err
	}
	graph, err := l.graph(s, rows, func(v int32) string { return strconv.Itoa(int(v) + 1) })
	if err != nil {
		return s.orPoints(nil, err)
	}
	s.note("each stored entry read as the length of an edge")
	return &result{Data: &dataset.Data{Graph: graph}, Format: fSparse}, nil
}

func (l edgeList) readDense(s *source, rows, columns int, mirror float64) (*result, error) {
	if rows*columns > unpack.Limit/8 {
		return nil, fmt.Errorf("with its zeros, a matrix of %d × %d passes the limit of %d MiB", rows, columns, unpack.Limit>>20)
	}
	if err := s.reserve(rows*columns, 8); err != nil {
		return nil, err
	}
	values := make([]float64, rows*columns)
	for _, e := range l {
		if mirror != 0 {
			values[int(e.to)*columns+int(e.from)] = mirror * e.length
		}
		values[int(e.from)*columns+int(e.to)] = e.length
	}
	return rowMajorArray(values, columns).read(s)
}

const maxSparseVertices = 50_000_000
