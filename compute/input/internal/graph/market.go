package graph

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"torsionscope/compute/advice"
	"torsionscope/compute/input/internal/file"
	"torsionscope/compute/input/internal/grid"
	"torsionscope/compute/input/internal/text"
)

// IsMatrixMarket goes by the banner.
func IsMatrixMarket(raw string) bool {
	return strings.HasPrefix(strings.ToLower(strings.TrimLeft(file.Head(raw), " \t\n%")), "matrixmarket ")
}

// A marketHeader is the banner of a Matrix Market file and the line of its sizes.
type marketHeader struct {
	sparse, pattern bool
	// mirror is 1 in a symmetric matrix, −1 in a skew-symmetric one, and otherwise 0.
	mirror                 float64
	rows, columns, entries int
}

var marketMirrors = map[string]float64{"symmetric": 1, "hermitian": 1, "skew-symmetric": -1}

func readMarketHeader(r *file.Records) (h marketHeader, err error) {
	banner, _, _ := strings.Cut(strings.TrimSpace(r.Content), "\n")
	words := strings.Fields(strings.ToLower(banner))
	switch {
	case !IsMatrixMarket(r.Content) || len(words) < 5 || words[1] != "matrix" || words[2] != "coordinate" && words[2] != "array":
		return h, file.OnLine(1).Errorf("a Matrix Market file starts as %q does", "%%MatrixMarket matrix coordinate real symmetric")
	case !slices.Contains([]string{"real", "double", "integer", "unsigned-integer", "pattern"}, words[3]):
		return h, file.OnLine(1).Errorf("a %.20s matrix holds no distances or coordinates", words[3])
	case words[4] != "general" && marketMirrors[words[4]] == 0:
		return h, file.OnLine(1).Errorf("a %.20s matrix is not read; save it as general", words[4])
	case !r.Scan():
		return h, errors.New("the file is cut short in its header")
	}
	h = marketHeader{sparse: words[2] == "coordinate", pattern: words[3] == "pattern", mirror: marketMirrors[words[4]]}
	sizes := []*int{&h.rows, &h.columns, &h.entries}
	if !h.sparse {
		sizes = sizes[:2]
	}
	if len(r.Fields) != len(sizes) {
		return h, file.LineErrorf(r.Line, "has %s, but the sizes of the matrix are %d", file.Counted(len(r.Fields), "number"), len(sizes))
	}
	for j, size := range sizes {
		if *size, err = strconv.Atoi(r.Fields[j]); err != nil || *size < 0 || *size > math.MaxInt32 {
			return h, file.Place{Line: r.Line, Column: j + 1}.Errorf("%.40q is not a size below 2³¹", r.Fields[j])
		}
	}
	switch {
	case h.rows == 0 || h.columns == 0:
		return h, file.OnLine(r.Line).Errorf("the matrix is empty")
	case h.mirror != 0 && h.rows != h.columns:
		return h, file.OnLine(r.Line).Errorf("a symmetric matrix cannot have %d rows and %d columns", h.rows, h.columns)
	case !h.sparse && h.mirror != 0:
		h.entries = h.rows * (h.rows + int(h.mirror)) / 2
	case !h.sparse:
		h.entries = h.rows * h.columns
	}
	if h.entries > r.Extent.Lines {
		return h, h.cutShort()
	}
	return h, nil
}

func (h marketHeader) cutShort() error {
	return fmt.Errorf("the header claims %d entries, but the file is cut short", h.entries)
}

// eachEntry moves r to each entry, which has width fields, and calls visit.
func (h marketHeader) eachEntry(s *file.Source, r *file.Records, width int, visit func() error) error {
	for k := range h.entries {
		if !r.Scan() {
			return h.cutShort()
		}
		if len(r.Fields) != width {
			return file.LineErrorf(r.Line, "has %s, but an entry has %d", file.Counted(len(r.Fields), "number"), width)
		}
		if err := cmp.Or(visit(), s.Advance(width, k, h.entries)); err != nil {
			return err
		}
	}
	if r.Scan() {
		return file.LineErrorf(r.Line, "comes after the %d entries that the header claims", h.entries)
	}
	return nil
}

// ReadMatrixMarket reads coordinates as a graph, and an array as any other.
func ReadMatrixMarket(s *file.Source) (*file.Result, error) {
	r, err := file.OpenRecords(s, text.Blanks)
	if err != nil {
		return nil, err
	}
	h, err := readMarketHeader(r)
	if err != nil {
		return nil, err
	}
	if h.sparse {
		return h.readSparse(s, r)
	}
	return h.readDense(s, r)
}

func (h marketHeader) readSparse(s *file.Source, r *file.Records) (*file.Result, error) {
	list, err := grid.NewEdgeList(s, h.entries)
	if err != nil {
		return nil, err
	}
	width := 3
	if h.pattern {
		width = 2
		s.Note("a pattern, so every entry is 1")
	}
	err = h.eachEntry(s, r, width, func() (err error) {
		var ends [2]int
		for j, size := range []int{h.rows, h.columns} {
			if ends[j], err = strconv.Atoi(r.Fields[j]); err != nil || ends[j] < 1 || ends[j] > size {
				return r.PlaceOf(r.Fields, j).Errorf("%.40q is not a number from 1 to %d", r.Fields[j], size)
			}
		}
		value := 1.0
		if !h.pattern {
			value, err = r.Number(r.Fields, 2)
		}
		list.Add(ends[0]-1, ends[1]-1, value, r.PlaceOf(r.Fields, width-1))
		return err
	})
	if err != nil {
		return nil, err
	}
	if !h.pattern {
		list = list.SumRepeats(s)
	}
	return list.ReadMatrix(s, h.rows, h.columns, h.mirror)
}

// readDense reads the entries column after column, and of a symmetric matrix only from the diagonal down.
func (h marketHeader) readDense(s *file.Source, r *file.Records) (*file.Result, error) {
	if s.Format == file.Sparse {
		return nil, s.Offer(errors.New("the file says that it is a dense array, not sparse"), advice.Use("read 0 as no edge", "format", file.Adjacency))
	}
	if err := s.Reserve(h.rows*h.columns, 8); err != nil {
		return nil, err
	}
	values := make([]float64, h.rows*h.columns)
	below := 0 // the first row of a column, from the diagonal
	if h.mirror < 0 {
		below = 1
	}
	i, j := below, 0
	err := h.eachEntry(s, r, 1, func() error {
		value, kind := text.Parse(r.Fields[0], r.Mark)
		if kind == text.Word {
			return file.OnLine(r.Line).Errorf("%s", r.Complaint(r.Fields[0]))
		}
		values[i*h.columns+j] = text.Cell(value, kind)
		if h.mirror != 0 {
			values[j*h.columns+i] = h.mirror * text.Cell(value, kind)
		}
		i++
		switch {
		case i == h.rows && h.mirror != 0:
			i, j = j+1+below, j+1
		case i == h.rows:
			i, j = 0, j+1
		}
		return nil
	})
	if err != nil {
		return nil, err
	}
	return grid.RowMajorArray(values, h.columns).Read(s)
}
