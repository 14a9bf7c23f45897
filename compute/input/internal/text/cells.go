package text

import (
	"bytes"
	"cmp"
	"io"
	"math"
	"runtime"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"unsafe"
)

// Cell packs the result of Parse into one float64: what is no number is a NaN that carries its Kind.
func Cell(value float64, kind Kind) float64 {
	if kind == Number {
		return value
	}
	const quietNaN = 0x7ff8 << 48
	return math.Float64frombits(quietNaN | uint64(kind))
}

// KindOf returns the Kind of a Cell.
func KindOf(cell float64) Kind {
	if !math.IsNaN(cell) {
		return Number
	}
	return Kind(math.Float64bits(cell))
}

// A Row locates a record in its text, which is under 2 GiB, and the end of its cells.
type Row struct{ Line, Offset, End int32 }

// A Body holds the records of a text as cells.
type Body struct {
	Cells []float64
	Rows  []Row
	// Gaps says that some cell is no number.
	Gaps bool
	// Grouped is the first number with a mark between its thousands, if its Line is not 0.
	Grouped Field
	Oddities
}

// A Division is a text in UTF-8, with any line ends, cut between records into parts that are read on all cores.
// Only the parts that are being read are in memory.
type Division struct {
	Extent
	text      io.ReaderAt
	separator byte
	parts     []part
}

type part struct {
	start, end int64
	quotes     int
	Extent
}

const partSize = 1 << 17

// Divide measures a text. It calls step with the fraction of all the work that is done, and stops at its error.
func Divide(text io.ReaderAt, size int64, separator byte, step func(done float64) error) (*Division, error) {
	d := &Division{text: text, separator: separator}
	window := make([]byte, 1<<12)
	for start, end := int64(0), int64(0); start < size; start = end {
		for end = start + partSize; end < size; end += int64(len(window)) {
			n, err := text.ReadAt(window, end)
			if i := bytes.IndexByte(window[:n], '\n'); i >= 0 {
				end += int64(i) + 1
				break
			} else if err != nil && err != io.EOF {
				return nil, err
			}
		}
		d.parts = append(d.parts, part{start: start, end: min(end, size)})
	}
	err := d.each(func(done float64) error { return step(done / 8) }, func(k int, content string) {
		d.parts[k].Extent, d.parts[k].quotes = Measure(content, separator), strings.Count(content, `"`)
	})
	parts := d.parts[:0]
	for _, p := range d.parts {
		d.add(p.Extent)
		if last := len(parts) - 1; last >= 0 && parts[last].quotes%2 == 1 { // a quoted field may go on in p
			parts[last].add(p.Extent)
			parts[last].end, parts[last].quotes = p.end, parts[last].quotes+p.quotes
		} else {
			parts = append(parts, p)
		}
	}
	d.parts = parts
	return d, err
}

func (e *Extent) add(more Extent) {
	*e = Extent{e.Lines + more.Lines, e.Fields + more.Fields, max(e.Widest, more.Widest)}
}

// each visits the parts, several at a time. The content is valid only during the visit.
func (d *Division) each(step func(done float64) error, visit func(k int, content string)) error {
	var next atomic.Int64
	var workers sync.WaitGroup
	errs := make([]error, max(min(runtime.GOMAXPROCS(0), len(d.parts)/4), 1))
	work := func(w int) {
		var buffer []byte
		for k := int(next.Add(1) - 1); k < len(d.parts) && errs[w] == nil; k = int(next.Add(1) - 1) {
			p := d.parts[k]
			buffer = slices.Grow(buffer[:0], int(p.end-p.start))[:p.end-p.start]
			if n, err := d.text.ReadAt(buffer, p.start); n < len(buffer) {
				errs[w] = err
				return
			}
			blankMarks(buffer)
			visit(k, unsafe.String(unsafe.SliceData(buffer), len(buffer)))
			if w == 0 {
				errs[w] = step(float64(k) / float64(len(d.parts)))
			}
		}
	}
	for w := 1; w < len(errs); w++ {
		workers.Go(func() { work(w) })
	}
	work(0)
	next.Store(int64(len(d.parts))) // after an error, the others stop too
	workers.Wait()
	return cmp.Or(errs...)
}

// blankMarks does what Decode does to a byte-order mark and to line ends, but moves no byte.
func blankMarks(content []byte) {
	if bytes.HasPrefix(content, []byte(byteOrderMark)) {
		copy(content, "   ")
	}
	for i := bytes.IndexByte(content, '\r'); i >= 0; i = bytes.IndexByte(content, '\r') {
		if content = content[i:]; len(content) > 1 && content[1] == '\n' {
			content[0] = ' '
		} else {
			content[0] = '\n'
		}
	}
}

// Read returns the records from a line on. It takes 8 bytes for each of the Fields and 12 for each of the Lines.
// isRow is that of a Scanner, and step that of Divide.
func (d *Division) Read(from int, mark byte, isRow func([]string) bool, step func(done float64) error) (*Body, error) {
	cells, rows := make([]float64, d.Fields), make([]Row, d.Lines)
	bodies, above := make([]Body, len(d.parts)), make([]int, len(d.parts))
	var before Extent
	for k, p := range d.parts {
		bodies[k].Cells = cells[before.Fields : before.Fields : before.Fields+p.Fields]
		bodies[k].Rows, above[k] = rows[before.Lines:before.Lines:before.Lines+p.Lines], before.Lines
		before.add(p.Extent)
	}
	err := d.each(func(done float64) error { return step((1 + 7*done) / 8) }, func(k int, content string) {
		s := NewScanner(content, d.separator)
		s.IsRow, s.lines = isRow, above[k]
		body := bodies[k] // a copy, so that no two cores write to one cache line
		body.scan(s, from, mark)
		bodies[k] = body
	})
	whole := &Body{Cells: cells[:0], Rows: rows[:0]}
	for k, b := range bodies {
		for _, r := range b.Rows {
			whole.Rows = append(whole.Rows, Row{r.Line, r.Offset + int32(d.parts[k].start), r.End + int32(len(whole.Cells))})
		}
		whole.Cells = append(whole.Cells, b.Cells...) // in place, and seldom moved at all
		whole.Gaps, whole.Grouped = whole.Gaps || b.Gaps, cmp.Or(whole.Grouped, b.Grouped)
		whole.Oddities = Oddities{whole.Comments + b.Comments, cmp.Or(whole.Folded, b.Folded), cmp.Or(whole.Marked, b.Marked)}
	}
	return whole, err
}

func (b *Body) scan(s *Scanner, from int, mark byte) {
	for s.lines+1 >= from && b.plainLine(s, mark) || s.Scan() {
		if s.Line < from {
			continue
		}
		for j, field := range s.Fields {
			value, kind := Parse(field, mark)
			b.Cells, b.Gaps = append(b.Cells, Cell(value, kind)), b.Gaps || kind != Number
			if b.Grouped.Line == 0 && math.Abs(value) >= 1000 && strings.IndexByte(field, '.'+','-mark) >= 0 {
				b.Grouped = Field{s.Line, j + 1, strings.Clone(field)}
			}
		}
		b.Rows = append(b.Rows, Row{int32(s.Line), int32(s.Offset), int32(len(b.Cells))})
	}
	b.Oddities = s.Oddities
}

// plainLine takes the next line as Scan and Parse would, if it holds only numbers as programs write them.
// It leaves the scanner with no Fields.
func (b *Body) plainLine(s *Scanner, mark byte) bool {
	if s.next >= len(s.text) || mark == s.separator {
		return false
	}
	cells, end := b.Cells, s.lineEnd(s.next)
	for at := s.skipBlanks(s.next, end); ; {
		value, size := parsePrefix(s.text[at:end], mark)
		if size == 0 {
			return false
		}
		cells = append(cells, value)
		stop := at + size
		switch at = s.skipBlanks(stop, end); {
		case at == end:
			s.lines++
			b.Cells, s.Fields, s.Line, s.Offset, s.next = cells, s.Fields[:0], s.lines, s.next, end+1
			return true
		case s.text[at] == s.separator:
			at = s.skipBlanks(at+1, end)
		case s.separator != Blanks || at == stop:
			return false
		}
	}
}
