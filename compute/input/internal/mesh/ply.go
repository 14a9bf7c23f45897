package mesh

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"torsionscope/compute/input/internal/file"
	"torsionscope/compute/input/internal/grid"
	"torsionscope/compute/input/internal/scalar"
	"torsionscope/compute/input/internal/text"
)

const maxPLYHeader = 1 << 20

var plyTypes = map[string]scalar.Type{
	"char": {Class: 'i', Size: 1}, "int8": {Class: 'i', Size: 1}, "uchar": {Class: 'u', Size: 1}, "uint8": {Class: 'u', Size: 1},
	"short": {Class: 'i', Size: 2}, "int16": {Class: 'i', Size: 2}, "ushort": {Class: 'u', Size: 2}, "uint16": {Class: 'u', Size: 2},
	"int": {Class: 'i', Size: 4}, "int32": {Class: 'i', Size: 4}, "uint": {Class: 'u', Size: 4}, "uint32": {Class: 'u', Size: 4},
	"float": scalar.LittleFloat32, "float32": scalar.LittleFloat32, "double": scalar.LittleFloat64, "float64": scalar.LittleFloat64,
}

type plyProperty struct {
	name   string
	value  scalar.Type
	length scalar.Type // of size 0 unless the property is a list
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

// IsPLY goes by the first two words.
func IsPLY(raw string) bool {
	words := strings.Fields(file.Head(raw))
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
			return h, file.OnLine(1).Errorf("a PLY file starts with \"ply\"")
		case h.lines == 1 || len(words) == 0 || words[0] == "comment" || words[0] == "obj_info":
		case words[0] == "end_header" && h.encoding != "":
			return h, nil
		case !h.declare(words):
			return h, file.OnLine(h.lines).Errorf("%.60q is not understood in a PLY header", strings.TrimSpace(line))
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
		p.value.BigEndian = h.encoding == "binary_big_endian"
		p.length.BigEndian = p.value.BigEndian
		element := &h.elements[len(h.elements)-1]
		element.properties = append(element.properties, p)
		return h.encoding != "" && p.value.Size > 0 && (len(words) == 3 || p.length.Size > 0 && p.length.Class != 'f')
	}
	return false
}

// A plyItem receives an item of an element.
type plyItem struct {
	values []float64 // of each property, or the length of one that is a list
	wanted int       // the property whose list to keep, or -1
	list   []float64
	line   int // 0 in a binary file
}

func (e plyElement) newItem(wanted int) *plyItem {
	return &plyItem{values: make([]float64, len(e.properties)), wanted: wanted}
}

// A plyBody yields the items of the elements in order.
type plyBody interface {
	// next reads one item.
	next(e plyElement, item *plyItem) error
	// capacity bounds the number of properties that are left.
	capacity() int
	exhausted() bool
}

func openPLY(s *file.Source) (plyHeader, plyBody, error) {
	h, err := parsePLYHeader(s.Raw)
	if strings.HasPrefix(h.encoding, "binary") {
		return h, &plyBytes{s.Raw[h.size:]}, err
	}
	r, err := file.OpenRecords(s, text.Blanks)
	if err != nil {
		return plyHeader{}, nil, err
	}
	h, err = parsePLYHeader(r.Content)
	if err == nil && h.encoding != "ascii" {
		err = errors.New("the binary PLY file is damaged: it has been saved as text")
	}
	r.Seek(h.size, h.lines+1)
	return h, plyLines{r}, err
}

// ReadPLY reads text or binary.
func ReadPLY(s *file.Source) (*file.Result, error) {
	h, body, err := openPLY(s)
	if err != nil {
		return nil, err
	}
	var g *grid.Grid
	var m mesh
	if i := slices.IndexFunc(h.elements, func(e plyElement) bool { return e.name == "vertex" && e.count > 0 && e.properties != nil }); i >= 0 {
		m.vertices = min(h.elements[i].count, math.MaxInt32)
	}
	for _, e := range h.elements {
		switch {
		case e.count == 0 || len(e.properties) == 0:
		case e.count > body.capacity()/len(e.properties):
			err = e.cutShort()
		case e.name == "vertex" && g == nil:
			g, err = e.readVertices(s, body)
		case e.name == "face" && e.cornerList() >= 0:
			err = e.readFaces(s, body, &m)
		default:
			s.Note(file.Counted(e.count, fmt.Sprintf("'%.40s' element", e.name)) + " ignored")
			item := e.newItem(-1)
			for i := 0; i < e.count && err == nil; i++ {
				err = errors.Join(body.next(e, item), s.Tick(len(e.properties)))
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
		return nil, fmt.Errorf("the file goes on after the %d vertices and all else that its header claims", g.Rows)
	}
	return m.read(s, g)
}

// cornerList returns the property that lists the vertices of a face, or -1.
func (e plyElement) cornerList() int {
	return slices.IndexFunc(e.properties, func(p plyProperty) bool {
		return p.length.Size > 0 && (p.name == "vertex_indices" || p.name == "vertex_index")
	})
}

func (e plyElement) readFaces(s *file.Source, body plyBody, m *mesh) error {
	item := e.newItem(e.cornerList())
	for range e.count {
		item.list = item.list[:0]
		if err := body.next(e, item); err != nil {
			return err
		}
		if err := m.add(s, item.line, item.list, 0); err != nil {
			return err
		}
	}
	return nil
}

func (e plyElement) cutShort() error {
	return fmt.Errorf("the header claims %d of '%.40s', but the file is cut short", e.count, e.name)
}

func (e plyElement) readVertices(s *file.Source, body plyBody) (*grid.Grid, error) {
	var names []string
	var position, others []int
	for j, p := range e.properties {
		names = append(names, p.name)
		if p.length.Size == 0 && slices.Contains([]string{"x", "y", "z"}, strings.ToLower(p.name)) {
			position = append(position, j)
		} else {
			others = append(others, j)
		}
	}
	g, err := grid.New(s, e.count, file.ColumnNames(names, len(names)), position)
	switch {
	case err != nil:
		return nil, err
	case g.Width() == 0:
		return nil, s.Refer(errors.New("the vertices have no x, y or z, so choose among their properties"), "columns")
	case s.Columns == "" && others != nil:
		s.Note(file.DescribeColumns(g.Names, others...) + " not used as coordinates")
	}
	item := e.newItem(-1)
	for i := range e.count {
		if err := errors.Join(body.next(e, item), s.Advance(len(names), i, e.count)); err != nil {
			return nil, err
		}
		g.Add(item.values)
	}
	return g, nil
}

type plyBytes struct{ rest string }

func (b *plyBytes) capacity() int { return len(b.rest) }

func (b *plyBytes) exhausted() bool { return b.rest == "" || b.rest == "\n" || b.rest == "\r\n" }

func (b *plyBytes) next(e plyElement, item *plyItem) error {
	for j, p := range e.properties {
		first := p.value
		if p.length.Size > 0 {
			first = p.length
		}
		if len(b.rest) < first.Size {
			return e.cutShort()
		}
		value := first.Value(b.rest)
		b.rest = b.rest[first.Size:]
		if p.length.Size > 0 {
			if value < 0 || value > float64(len(b.rest)/p.value.Size) {
				return e.cutShort()
			}
			for k := 0; j == item.wanted && k < int(value); k++ {
				item.list = append(item.list, p.value.Value(b.rest[k*p.value.Size:]))
			}
			b.rest = b.rest[int(value)*p.value.Size:]
		}
		item.values[j] = value
	}
	return nil
}

type plyLines struct{ *file.Records }

func (b plyLines) capacity() int { return b.Extent.Fields }

func (b plyLines) exhausted() bool { return !b.Scan() }

// next lets NaN through, since scanners write it for normals that are then not used.
func (b plyLines) next(e plyElement, item *plyItem) error {
	if !b.Scan() {
		return e.cutShort()
	}
	at := 0
	item.line = b.Line
	for j, p := range e.properties {
		if at >= len(b.Fields) {
			return file.LineErrorf(b.Line, "ends before the property '%.40s'", p.name)
		}
		value, kind := text.Parse(b.Fields[at], b.Mark)
		if kind == text.Word {
			return file.Place{Line: b.Line, Column: at + 1}.Errorf("%s", b.Complaint(b.Fields[at]))
		}
		if p.length.Size > 0 {
			if !text.IsWhole(value) || value >= float64(len(b.Fields)-at) {
				return file.Place{Line: b.Line, Column: at + 1}.Errorf("the list is not %v long", value)
			}
			for k := 0; j == item.wanted && k < int(value); k++ {
				item.list = append(item.list, text.Cell(text.Parse(b.Fields[at+1+k], b.Mark)))
			}
			at += int(value)
		}
		item.values[j] = text.Cell(value, kind)
		at++
	}
	if at < len(b.Fields) {
		return file.LineErrorf(b.Line, "has %d numbers, but a '%.40s' has %d", len(b.Fields), e.name, at)
	}
	return nil
}
