package input

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"torsionscope/compute/dataset"
	"torsionscope/compute/input/internal/text"
)

// A printedDist is a lower triangle as R prints it: blocks of columns, each with a header over a line for every row.
// Names may be numbers and may hold blanks, so they are told from the distances by counting.
type printedDist struct {
	*records
	diagonal int  // 1 if the diagonal is printed, and else 0
	indented bool // the first header is
	labels   []string
	lines    []int
	rows     [][]float64 // of each vertex, as far as they are read
	columns  int         // read so far
}

// startPrintedDist reads the first header and row, and returns the names in the header after that of the row.
func startPrintedDist(content string) (p *printedDist, rest []string, ok bool) {
	r := &records{Scanner: text.NewScanner(content, text.Blanks), content: content, mark: '.'}
	if !r.Scan() {
		return nil, nil, false
	}
	header, line, indent := slices.Clone(r.Fields), r.Line, r.indent()
	if !r.Scan() || len(r.Fields) < 2 || !text.IsNumber(r.Fields[len(r.Fields)-1]) {
		return nil, nil, false
	}
	name := r.Fields[:len(r.Fields)-1]
	const longestName = 8 // words
	for at := 0; at+len(name) <= len(header) && at <= longestName; at++ {
		if !slices.Equal(header[at:at+len(name)], name) || !isName(name) || at > 0 && !isName(header[:at]) {
			continue
		}
		p = &printedDist{records: r, indented: indent > r.indent()}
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
	p.labels, p.lines, p.rows = append(p.labels, label(strings.Join(name, " "))), append(p.lines, line), append(p.rows, nil)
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
	return lineErrorf(p.Line, "is not the name of a row and %s", counted(count, "distance"))
}

// extend gives vertex v the last count fields of the record.
func (p *printedDist) extend(v, count int) error {
	for j := len(p.Fields) - count; j < len(p.Fields); j++ {
		value, err := p.number(p.Fields, j)
		if err != nil {
			return err
		}
		m := gauge{noise: 1e-12} // R computes in float64
		distance, ok := m.distance(value)
		if !ok {
			return m.refuse(p.placeOf(p.Fields, j), value)
		}
		p.rows[v] = append(p.rows[v], distance)
	}
	return nil
}

// cutName removes the name of vertex v from the front of some words.
func (p *printedDist) cutName(words []string, v int) ([]string, bool) {
	size := strings.Count(p.labels[v], " ") + 1
	if len(words) < size || label(strings.Join(words[:size], " ")) != p.labels[v] {
		return nil, false
	}
	return words[size:], true
}

// hasPrintedDistShape asks for a whole matrix, since other triangles under a header start in the same way.
// A list of facets can even be one, so the header must be indented, or there must be more than whole numbers.
func hasPrintedDistShape(content string) bool {
	if len(content) > maxPrinted {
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
		err = fmt.Errorf("the matrix has %d rows, but %s; the file may be cut short", len(p.rows), counted(p.columns, "column"))
	}
	return p, err
}

func readPrintedDist(s *source) (*result, error) {
	content, err := s.text()
	if err != nil {
		return nil, err
	}
	extent := text.Measure(content, text.Blanks)
	if err := cmp.Or(s.reserve(extent.Fields, 3*8), s.reserve(extent.Lines, 128), s.reserve(extent.Widest, 32)); err != nil {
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
	s.note("lower triangle as R prints it")
	data := &dataset.Data{Matrix: &dataset.Matrix{N: n, Lower: list}, Rows: p.lines, Labels: p.labels}
	return &result{Data: data, Format: fLowerDistance}, nil
}

// readFirstBlock learns the names of the vertices. It reports whether it stopped at another header, which is indented.
func (p *printedDist) readFirstBlock(header []string) (more bool, err error) {
	margin := p.indent()
	for p.columns = len(p.rows); p.Scan(); {
		if len(header) == 0 && p.indent() > margin {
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
			return lineErrorf(p.Line, "does not name the next columns of the matrix")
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
