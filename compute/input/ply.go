package input

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"torsionscope/compute/input/internal/text"
)

const maxPLYHeader = 1 << 20

var plyTypes = map[string]scalar{
	"char": {class: 'i', size: 1}, "int8": {class: 'i', size: 1}, "uchar": {class: 'u', size: 1}, "uint8": {class: 'u', size: 1},
	"short": {class: 'i', size: 2}, "int16": {class: 'i', size: 2}, "ushort": {class: 'u', size: 2}, "uint16": {class: 'u', size: 2},
	"int": {class: 'i', size: 4}, "int32": {class: 'i', size: 4}, "uint": {class: 'u', size: 4}, "uint32": {class: 'u', size: 4},
	"float": littleFloat32, "float32": littleFloat32, "double": littleFloat64, "float64": littleFloat64,
}

type plyProperty struct {
	name   string
	value  scalar
	length scalar // of size 0 unless the property is a list
}

type plyElement struct {
	name       string
	count      int
	properties []plyProperty
}

type plyHeader struct {
	encoding    string
	elements    []plyElement
	size, lines int // of the header itself
}

func isPLY(raw string) bool {
	words := strings.Fields(head(raw))
	return len(words) > 1 && words[0] == "ply" && (words[1] == "format" || words[1] == "comment")
}

func parsePLYHeader(content string) (plyHeader, error) {
	var h plyHeader
	for line := range strings.Lines(content[:min(len(content), maxPLYHeader)]) {
		h.size += len(line)
		h.lines++
		words := strings.Fields(line)
		switch {
		case h.lines == 1 && !slices.Equal(words, []string{"ply"}):
			return h, errors.New("line 1: a PLY file starts with \"ply\"")
		case h.lines == 1 || len(words) == 0 || words[0] == "comment" || words[0] == "obj_info":
		case words[0] == "end_header" && h.encoding != "":
			return h, nil
		case !h.declare(words):
			return h, fmt.Errorf("line %d: %.60q is not understood in a PLY header", h.lines, strings.TrimSpace(line))
		}
	}
	return h, errors.New("the file is cut short: there is no end_header")
}

// declare adds a line of the header and reports whether it is valid.
func (h *plyHeader) declare(words []string) bool {
	switch {
	case words[0] == "format" && len(words) == 3:
		h.encoding = words[1]
		return slices.Contains([]string{"ascii", "binary_little_endian", "binary_big_endian"}, h.encoding)
	case words[0] == "element" && len(words) == 3:
		count, err := strconv.Atoi(words[2])
		h.elements = append(h.elements, plyElement{name: words[1], count: count})
		return err == nil && count >= 0
	case words[0] == "property" && len(h.elements) > 0 && (len(words) == 3 || len(words) == 5 && words[1] == "list"):
		p := plyProperty{name: words[len(words)-1], value: plyTypes[words[len(words)-2]]}
		if len(words) == 5 {
			p.length = plyTypes[words[2]]
		}
		p.value.bigEndian = h.encoding == "binary_big_endian"
		p.length.bigEndian = p.value.bigEndian
		element := &h.elements[len(h.elements)-1]
		element.properties = append(element.properties, p)
		return h.encoding != "" && p.value.size > 0 && (len(words) == 3 || p.length.size > 0 && p.length.class != 'f')
	}
	return false
}

// A plyBody yields the items of the elements in order.
type plyBody interface {
	// next reads one item. If values is not nil, it receives each property, or the length of one that is a list.
	next(e plyElement, values []float64) error
	// capacity bounds the number of properties that are left.
	capacity() int
	exhausted() bool
}

func openPLY(s *source) (plyHeader, plyBody, error) {
	if h, err := parsePLYHeader(s.raw); strings.HasPrefix(h.encoding, "binary") {
		return h, &plyBytes{s.raw[h.size:]}, err
	}
	r, err := openRecords(s, text.Blanks)
	if err != nil {
		return plyHeader{}, nil, err
	}
	h, err := parsePLYHeader(r.content)
	if err == nil && h.encoding != "ascii" {
		err = errors.New("the binary PLY file is damaged: it has been saved as text")
	}
	r.Seek(h.size, h.lines+1)
	return h, plyLines{r}, err
}

func readPLY(s *source) (*Reading, error) {
	h, body, err := openPLY(s)
	if err != nil {
		return nil, err
	}
	var g *grid
	for _, e := range h.elements {
		switch {
		case e.count == 0 || len(e.properties) == 0:
		case e.count > body.capacity()/len(e.properties):
			err = e.cutShort()
		case e.name == "vertex" && g == nil:
			g, err = e.readVertices(s, body)
		default:
			s.note(counted(e.count, fmt.Sprintf("'%.40s' element", e.name)) + " ignored")
			for i := 0; i < e.count && err == nil; i++ {
				err = errors.Join(body.next(e, nil), s.tick(len(e.properties)))
			}
		}
		if err != nil {
			return nil, err
		}
	}
	if g == nil {
		return nil, errors.New("the list of vertices is empty")
	}
	if !body.exhausted() {
		return nil, fmt.Errorf("the file goes on after the %d vertices and all else that its header claims", g.rows)
	}
	return g.points()
}

func (e plyElement) cutShort() error {
	return fmt.Errorf("the header claims %d of '%.40s', but the file is cut short", e.count, e.name)
}

func (e plyElement) readVertices(s *source, body plyBody) (*grid, error) {
	var names []string
	var position, others []int
	for j, p := range e.properties {
		names = append(names, p.name)
		if p.length.size == 0 && slices.Contains([]string{"x", "y", "z"}, strings.ToLower(p.name)) {
			position = append(position, j)
		} else {
			others = append(others, j)
		}
	}
	g, err := newGrid(s, e.count, columnNames(names, len(names)), position)
	switch {
	case err != nil:
		return nil, err
	case g.width() == 0:
		return nil, errors.New("the vertices have no x, y or z; choose properties with --columns")
	case s.columns == "" && others != nil:
		s.note(describeColumns(g.names, others...) + " ignored")
	}
	values := make([]float64, len(names))
	for i := range e.count {
		if err := errors.Join(body.next(e, values), s.advance(len(values), i, e.count)); err != nil {
			return nil, err
		}
		for _, j := range g.used {
			g.values = append(g.values, values[j])
		}
	}
	return g, nil
}

type plyBytes struct{ rest string }

func (b *plyBytes) capacity() int { return len(b.rest) }

func (b *plyBytes) exhausted() bool { return b.rest == "" || b.rest == "\n" || b.rest == "\r\n" }

func (b *plyBytes) next(e plyElement, values []float64) error {
	for j, p := range e.properties {
		first := p.value
		if p.length.size > 0 {
			first = p.length
		}
		if len(b.rest) < first.size {
			return e.cutShort()
		}
		value := first.value(b.rest)
		b.rest = b.rest[first.size:]
		if p.length.size > 0 {
			if value < 0 || value > float64(len(b.rest)/p.value.size) {
				return e.cutShort()
			}
			b.rest = b.rest[int(value)*p.value.size:]
		}
		if values != nil {
			values[j] = value
		}
	}
	return nil
}

type plyLines struct{ *records }

func (b plyLines) capacity() int { return b.extent.Fields }

func (b plyLines) exhausted() bool { return !b.Scan() }

// next lets NaN through, since scanners write it for normals that are then not used.
func (b plyLines) next(e plyElement, values []float64) error {
	if !b.Scan() {
		return e.cutShort()
	}
	at := 0
	for j, p := range e.properties {
		if at >= len(b.Fields) {
			return fmt.Errorf("line %d ends before the property '%.40s'", b.Line, p.name)
		}
		value, kind := text.Parse(b.Fields[at], b.mark)
		if kind == text.Word {
			return fmt.Errorf("line %d, column %d: %s", b.Line, at+1, b.complaint(b.Fields[at]))
		}
		if p.length.size > 0 {
			if !isWhole(value) || value >= float64(len(b.Fields)-at) {
				return fmt.Errorf("line %d, column %d: the list is not %v long", b.Line, at+1, value)
			}
			at += int(value)
		}
		if at++; values != nil {
			values[j] = cell(value, kind)
		}
	}
	if at < len(b.Fields) {
		return fmt.Errorf("line %d has %d numbers, but a '%.40s' has %d", b.Line, len(b.Fields), e.name, at)
	}
	return nil
}
