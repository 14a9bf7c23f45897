package distances

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"torsionscope/compute/dataset"
	"torsionscope/compute/input/internal/file"
	"torsionscope/compute/input/internal/grid"
	"torsionscope/compute/input/internal/text"
)

// A printedDist is a lower triangle as R prints it: blocks of columns, each with a header over a line for every row.
// Names may be numbers and may hold blanks, so they are told from the distances by counting.
type printedDist struct {
	*file.Records
	diagonal int  // 1 if the diagonal is printed, and else 0
	indented bool // the first header is
	labels   []string
	lines    []int
	rows     [][]float64 // of each vertex, as far as they are read
	columns  int         // read so far
}

// startPrintedDist reads the first header and row, and returns the names in the header after that of the row.
func startPrintedDist(content string) (p *printedDist, rest []string, ok bool) {
	r := file.WordsOf(content)
	if !r.Scan() {
		return nil, nil, false
	}
	header, line, indent := slices.Clone(r.Fields), r.Line, r.Indent()
	if !r.Scan() || len(r.Fields) < 2 || !text.IsNumber(r.Fields[len(r.Fields)-1]) {
		return nil, nil, false
	}
	name := r.Fields[:len(r.Fields)-1]
	const longestName = 8 // words
	for at := 0; at+len(name) <= len(header) && at <= longestName; at++ {
		if !slices.Equal(header[at:at+len(name)], name) || !isName(name) || at > 0 && !isName(header[:at]) {
			continue
		}
		p = &printedDist{Records: r, indented: indent > r.Indent()}
		if at == 0 {
			p.diagonal = 1
		} else {
			p.addVertex(header[:at], line)
		}
		rest = header[at+len(name):]
		return p, rest, p.addRow(1) == nil && (at > 0 || p.rows[0][0] == 0 && len(rest) > 0)
	}
	return nil, nil, false
}

// isName reports whether words can be one name, which several numbers cannot.
func isName(words []string) bool {
	return len(words) == 1 || slices.ContainsFunc(words, func(word string) bool { return !text.IsNumber(word) })
}

func (p *printedDist) addVertex(name []string, line int) {
	p.labels, p.lines, p.rows = append(p.labels, file.Label(strings.Join(name, " "))), append(p.lines, line), append(p.rows, nil)
}

// addRow takes the current record as a new vertex with count distances.
func (p *printedDist) addRow(count int) error {
	if len(p.Fields) <= count || !isName(p.Fields[:len(p.Fields)-count]) {
		return p.misfit(count)
	}
	p.addVertex(p.Fields[:len(p.Fields)-count], p.Line)
	return p.extend(len(p.rows)-1, count)
}

func (p *printedDist) misfit(count int) error {
	return file.LineErrorf(p.Line, "is not the name of a row and %s", file.Counted(count, "distance"))
}

// extend gives vertex v the last count fields of the record.
func (p *printedDist) extend(v, count int) error {
	for j := len(p.Fields) - count; j < len(p.Fields); j++ {
		value, err := p.Number(p.Fields, j)
		if err != nil {
			return err
		}
		m := grid.Gauge{Noise: 1e-12} // R computes in float64
		distance, ok := m.Distance(value)
		if !ok {
			return m.Refuse(p.PlaceOf(p.Fields, j), value)
		}
		p.rows[v] = append(p.rows[v], distance)
	}
	return nil
}

// cutName removes the name of vertex v from the front of some words.
func (p *printedDist) cutName(words []string, v int) ([]string, bool) {
	size := strings.Count(p.labels[v], " ") + 1
	if len(words) < size || file.Label(strings.Join(words[:size], " ")) != p.labels[v] {
		return nil, false
	}
	return words[size:], true
}

// HasPrintedDistShape asks for a whole matrix, since other triangles under a header start in the same way.
// A list of facets can even be one, so the header must be indented, or there must be more than whole numbers.
func HasPrintedDistShape(content string) bool {
	if len(content) > file.MaxPrinted {
		return false
	}
	p, err := parsePrintedDist(content)
	return err == nil && len(p.rows) > 2 && (p.indented || strings.Trim(content, "0123456789 \t\n") != "")
}

func parsePrintedDist(content string) (*printedDist, error) {
	p, rest, ok := startPrintedDist(content)
	if !ok {
		return nil, errors.New("the file does not start as R prints a dist: a header, and then a name and a distance")
	}
	more, err := p.readFirstBlock(rest)
	for ; more && err == nil; more = p.Scan() {
		err = p.readBlock()
	}
	if err == nil && p.columns != len(p.rows)-1+p.diagonal {
		err = fmt.Errorf("the matrix has %d rows, but %s; the file may be cut short", len(p.rows), file.Counted(p.columns, "column"))
	}
	return p, err
}

// ReadPrintedDist reads a dist as R prints it.
func ReadPrintedDist(s *file.Source) (*file.Result, error) {
	content, err := s.Text()
	if err != nil {
		return nil, err
	}
	extent := text.Measure(content, text.Blanks)
	if err := cmp.Or(s.Reserve(extent.Fields, 3*8), s.Reserve(extent.Lines, 128), s.Reserve(extent.Widest, 32)); err != nil {
		return nil, err
	}
	p, err := parsePrintedDist(content)
	if err != nil {
		return nil, err
	}
	n := len(p.rows)
	list := make([]float64, 0, n*(n-1)/2)
	for v, row := range p.rows {
		list = append(list, row[:v]...)
	}
	s.Note("lower triangle as R prints it")
	data := &dataset.Data{Matrix: &dataset.Matrix{N: n, Lower: list}, Rows: p.lines, Labels: p.labels}
	return &file.Result{Data: data, Format: file.LowerDistance}, nil
}

// readFirstBlock learns the names of the vertices. It reports whether it stopped at another header, which is indented.
func (p *printedDist) readFirstBlock(header []string) (more bool, err error) {
	margin := p.Indent()
	for p.columns = len(p.rows); p.Scan(); {
		if len(header) == 0 && p.Indent() > margin {
			return true, nil
		}
		v := len(p.rows)
		if len(header) > 0 {
			p.columns++
		}
		count := min(v+p.diagonal, p.columns)
		if err := p.addRow(count); err != nil {
			return false, err
		}
		if len(header) > 0 {
			var ok bool
			if header, ok = p.cutName(header, v); !ok {
				return false, p.misfit(count)
			}
		}
	}
	if len(header) > 0 {
		return false, errors.New("the header names more columns than there are rows; the file may be cut short")
	}
	return false, nil
}

// readBlock starts at a header.
func (p *printedDist) readBlock() error {
	first := p.columns
	for header := p.Fields; len(header) > 0; p.columns++ {
		ok := p.columns < len(p.rows)
		if ok {
			header, ok = p.cutName(header, p.columns)
		}
		if !ok {
			return file.LineErrorf(p.Line, "does not name the next columns of the matrix")
		}
	}
	for v := 1 - p.diagonal; v < len(p.rows); v++ {
		count := max(min(v+p.diagonal, p.columns)-first, 0)
		if !p.Scan() {
			return errors.New("the file is cut short in a block of columns")
		}
		if values, ok := p.cutName(p.Fields, v); !ok || len(values) != count {
			return p.misfit(count)
		}
		if err := p.extend(v, count); err != nil {
			return err
		}
	}
	return nil
}
