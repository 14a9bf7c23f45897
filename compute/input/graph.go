package input

import (
	"fmt"
	"math"
	"slices"
	"strconv"

	"torsionscope/compute/dataset"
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
	if s.format == Adjacency {
		l = slices.DeleteFunc(l, func(e listedEdge) bool { return e.length == 0 })
	}
	longest, err := l.checkLengths(s)
	if err != nil {
		return nil, err
	}
	type mention struct{ listed, edge int32 }
	edges, seen := make([]dataset.Edge, 0, len(l)), make(map[[2]int32]mention, len(l))
	widest := 0.0
	for i, e := range l {
		if err := s.tick(4); err != nil {
			return nil, err
		}
		if e.from == e.to {
			continue
		}
		pair, length := [2]int32{min(e.from, e.to), max(e.from, e.to)}, math.Abs(e.length)
		first, repeated := seen[pair]
		if !repeated {
			seen[pair] = mention{int32(i), int32(len(edges))}
			edges = append(edges, dataset.Edge{U: pair[0], V: pair[1], Length: length})
			continue
		}
		earlier := l[first.listed]
		if gap(earlier.length, length) > rounding*longest || earlier.length != length && earlier.from == e.from {
			return nil, &Error{Line: int(e.line), Err: fmt.Errorf("%v gives the distance %v between %s and %s, but %v gives %v",
				e.place().whole(), length, name(e.from), name(e.to), earlier.place().whole(), earlier.length)}
		}
		widest = max(widest, gap(earlier.length, length))
		if e.from > e.to {
			edges[first.edge].Length = length
		}
	}
	if widest > 0 {
		s.note(fmt.Sprintf("the two triangles differ by up to %.2g, and the lower one is used", widest))
	}
	return &dataset.Graph{N: n, Edges: slices.DeleteFunc(edges, func(e dataset.Edge) bool { return math.IsInf(e.Length, 0) })}, nil
}

// checkLengths returns the longest finite distance.
func (l edgeList) checkLengths(s *source) (longest float64, err error) {
	loop := -1
	for i, e := range l {
		switch {
		case !isDistance(e.length):
			return 0, notDistance(e.place(), e.length)
		case e.from == e.to:
			if e.length != 0 && loop < 0 {
				loop = i
			}
		case !math.IsInf(e.length, 0):
			longest = max(longest, e.length)
		}
	}
	if loop >= 0 {
		s.note(fmt.Sprintf("the diagonal is not zero (%s is %v) and is ignored", l[loop].place(), l[loop].length))
	}
	return longest, nil
}

// readMatrix takes the entries of a sparse matrix as a graph numbered from 1 or, if points were asked for, as their
// coordinates. In a symmetric one, each entry stands for its mirror image too.
func (l edgeList) readMatrix(s *source, rows, columns int, symmetric bool) (*Reading, error) {
	switch {
	case max(rows, columns) > maxSparseVertices:
		return nil, fmt.Errorf("a matrix of %d × %d passes the limit of %d vertices", rows, columns, maxSparseVertices)
	case s.wantsPoints():
		return l.readDense(s, rows, columns, symmetric)
	case rows != columns:
		return s.orPoints(nil, fmt.Errorf("the sparse matrix has %d rows and %d columns, so it is no graph", rows, columns))
	case s.wantsTriangle():
		l = slices.DeleteFunc(l, func(e listedEdge) bool { return !symmetric && e.from < e.to != (half(s.format) == upper) })
	}
	if err := s.reserve(rows, 8); err != nil {
		return nil, err
	}
	graph, err := l.graph(s, rows, func(v int32) string { return strconv.Itoa(int(v) + 1) })
	if err != nil {
		return nil, err
	}
	s.note("each stored entry read as the length of an edge")
	return &Reading{Data: &dataset.Data{Graph: graph}, Format: Sparse}, nil
}

func (l edgeList) readDense(s *source, rows, columns int, symmetric bool) (*Reading, error) {
	if rows*columns > MaxUnpacked/8 {
		return nil, fmt.Errorf("with its zeros, a matrix of %d × %d passes the limit of %d MiB", rows, columns, MaxUnpacked>>20)
	}
	if err := s.reserve(rows*columns, 8); err != nil {
		return nil, err
	}
	values := make([]float64, rows*columns)
	for _, e := range l {
		values[int(e.from)*columns+int(e.to)] = e.length
		if symmetric {
			values[int(e.to)*columns+int(e.from)] = e.length
		}
	}
	return rowMajorArray(values, columns).read(s)
}
