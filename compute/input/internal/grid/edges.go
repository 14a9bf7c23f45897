package grid

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"

	"torsionscope/compute/dataset"
	"torsionscope/compute/input/internal/doubt"
	"torsionscope/compute/input/internal/file"
	"torsionscope/compute/input/internal/unpack"
	"torsionscope/compute/internal/simplices"
)

// An EdgeList holds the entries of a sparse matrix as a file lists them, loops and repeats too.
type EdgeList []ListedEdge

type ListedEdge struct {
	From, To int32
	length   float64
	// These locate the length, as a place does.
	line, row, column int32
}

func (e ListedEdge) place() file.Place {
	return file.Place{Line: int(e.line), Row: int(e.row), Column: int(e.column)}
}

// NewEdgeList charges the budget for so many edges, and for the graph that they become.
func NewEdgeList(s *file.Source, capacity int) (EdgeList, error) {
	const bytesPerEdge = 32 + 16 + 40 // as listed, as returned and in the table
	if err := s.Reserve(capacity, bytesPerEdge); err != nil {
		return nil, err
	}
	return make(EdgeList, 0, capacity), nil
}

func (l *EdgeList) Add(from, to int, length float64, where file.Place) {
	*l = append(*l, ListedEdge{int32(from), int32(to), length, int32(where.Line), int32(where.Row), int32(where.Column)})
}

// Graph lists each pair of n vertices once. As in a square matrix, "j i" and "i j" may differ by rounding, and i > j wins.
// Messages call a vertex by its name. It overwrites the list.
func (l EdgeList) Graph(s *file.Source, n int, name func(v int32) string) (*dataset.Graph, error) {
	if s.Format == file.Adjacency {
		l = slices.DeleteFunc(l, func(e ListedEdge) bool { return e.length == 0 })
	}
	longest, err := l.checkLengths(s)
	if err != nil {
		return nil, err
	}
	edges, seen := make([]dataset.Edge, 0, len(l)), simplices.NewTable(2, len(l))
	firsts := l[:0] // the first mention of each edge
	widest, directed := 0.0, false
	for _, e := range l {
		if err := s.Tick(4); err != nil {
			return nil, err
		}
		if e.From == e.To {
			continue
		}
		u, v, length := min(e.From, e.To), max(e.From, e.To), e.length
		k, added := seen.Add([]int32{u, v})
		if added {
			firsts, edges = append(firsts, e), append(edges, dataset.Edge{U: u, V: v, Length: length})
			continue
		}
		earlier := firsts[k]
		if s.Format == file.Adjacency {
			edges[k].Length, directed = min(edges[k].Length, length), directed || earlier.length != length
			continue
		}
		if gap(earlier.length, length) > doubt.Rounding*longest || earlier.length != length && earlier.From == e.From {
			err := fmt.Errorf("%v gives the distance %v between %s and %s, but %v gives %v",
				e.place().Whole(), length, name(e.From), name(e.To), earlier.place().Whole(), earlier.length)
			return nil, &file.LineError{Line: int(e.line), Err: err}
		}
		widest = max(widest, gap(earlier.length, length))
		if e.From > e.To {
			edges[k].Length = length
		}
	}
	if directed {
		s.Note(directionsIgnored)
	}
	if widest > 0 {
		s.Note(fmt.Sprintf("the two triangles differ by up to %.2g, and the lower one is used", widest))
	}
	return &dataset.Graph{N: n, Edges: slices.DeleteFunc(edges, func(e dataset.Edge) bool { return math.IsInf(e.Length, 0) })}, nil
}

// checkLengths turns the entries off the diagonal into distances, and returns the largest that is finite.
func (l EdgeList) checkLengths(s *file.Source) (longest float64, err error) {
	for _, e := range l {
		if e.From != e.To && e.length > longest && !math.IsInf(e.length, 0) {
			longest = e.length
		}
	}
	m := NewGauge(s, longest)
	for i, e := range l {
		if e.From == e.To {
			continue
		}
		var ok bool
		if l[i].length, ok = m.Distance(e.length); !ok {
			return 0, m.Refuse(e.place(), e.length)
		}
	}
	if i := slices.IndexFunc(l, func(e ListedEdge) bool { return e.From == e.To && e.length != 0 }); i >= 0 && !m.correlation {
		s.Note(fmt.Sprintf("the diagonal is not zero (%s is %v) and is ignored", l[i].place(), l[i].length))
	}
	return longest, nil
}

// SumRepeats leaves one entry for each place in the matrix, with the sum of those that were listed there.
func (l EdgeList) SumRepeats(s *file.Source) EdgeList {
	distinct, seen := l[:0], simplices.NewTable(2, len(l))
	for _, e := range l {
		if k, added := seen.Add([]int32{e.From, e.To}); added {
			distinct = append(distinct, e)
		} else {
			distinct[k].length += e.length
		}
	}
	if repeats := len(l) - len(distinct); repeats > 0 {
		s.Note(file.Counted(repeats, "repeated value") + " added to the first in the same place, as SciPy and MATLAB do")
	}
	return distinct
}

// ReadMatrix takes the entries of a sparse matrix as a graph numbered from 1 or, if points were asked for, as their
// coordinates. Unless mirror is 0, each entry stands for its mirror image too, times that sign.
func (l EdgeList) ReadMatrix(s *file.Source, rows, columns int, mirror float64) (*file.Result, error) {
	switch {
	case max(rows, columns) > MaxSparseVertices:
		return nil, fmt.Errorf("a matrix of %d × %d passes the limit of %d vertices", rows, columns, MaxSparseVertices)
	case s.Format == file.Facets || s.Format == file.Diagram:
		return nil, errors.New("a sparse matrix holds no facets or bars")
	case s.WantsPoints():
		return l.readDense(s, rows, columns, mirror)
	case rows != columns:
		return s.OrPoints(nil, fmt.Errorf("the sparse matrix has %d rows and %d columns, so it is no graph", rows, columns))
	case mirror < 0:
		return s.OrPoints(nil, errors.New("a skew-symmetric matrix has negative entries, so it holds no distances"))
	case s.WantsTriangle():
		l = slices.DeleteFunc(l, func(e ListedEdge) bool { return mirror == 0 && e.From < e.To != (Half(s.Format) == Upper) })
	}
	if err := s.Reserve(rows, 8); err != nil {
		return nil, err
	}
	graph, err := l.Graph(s, rows, func(v int32) string { return strconv.Itoa(int(v) + 1) })
	if err != nil {
		return s.OrPoints(nil, s.Offer(err, TakeShorter))
	}
	s.Note("each stored entry read as the length of an edge")
	return &file.Result{Data: &dataset.Data{Graph: graph}, Format: file.Sparse}, nil
}

func (l EdgeList) readDense(s *file.Source, rows, columns int, mirror float64) (*file.Result, error) {
	if rows*columns > unpack.Limit/8 {
		return nil, fmt.Errorf("with its zeros, a matrix of %d × %d passes the limit of %d MiB", rows, columns, unpack.Limit>>20)
	}
	if err := s.Reserve(rows*columns, 8); err != nil {
		return nil, err
	}
	values := make([]float64, rows*columns)
	for _, e := range l {
		if mirror != 0 {
			values[int(e.To)*columns+int(e.From)] = mirror * e.length
		}
		values[int(e.From)*columns+int(e.To)] = e.length
	}
	return RowMajorArray(values, columns).Read(s)
}

// MaxSparseVertices bounds a graph whose file need not mention each vertex.
const MaxSparseVertices = 50_000_000
