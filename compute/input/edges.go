package input

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"torsionscope/compute/dataset"
	"torsionscope/compute/input/internal/text"
)

// These name the columns of an edge list, in lower case and the best first.
var (
	weightNames = []string{"distance", "dist", "length", "weight", "value", "cost"}
	// edgeExtras are what Gephi and NetworkX write besides.
	edgeExtras = []string{"type", "label", "timeset", "key", "kind", "interaction"}
)

// hasEdgeHeading reports whether a table is headed source and target, with a weight or little else.
// The other names for the ends can as well head intervals, and need the format.
func hasEdgeHeading(content string) bool {
	ends := text.EndNames[0]
	h, ok := findHeading(content, ends[0], ends[1])
	if !ok {
		return false
	}
	unknown := h.unknown(func(name string) bool { return slices.Contains(slices.Concat(ends[:], weightNames, edgeExtras), name) })
	from, to := h.column(ends[0]), h.column(ends[1])
	return unknown == 0 || to == from+1 && (h.column(weightNames...) == to+1 || unknown == 1 && to == len(h.names)-2)
}

// An edgeLayout says which columns hold the ends of an edge and its length. The length is -1 if there is none.
type edgeLayout struct {
	heading
	from, to, length int
	// vertices is the number that a first line of counts gives, or 0.
	vertices int
}

func findEdgeLayout(s *source, r *records) (edgeLayout, error) {
	for _, ends := range text.EndNames {
		if h, ok := findHeading(r.content, ends[0], ends[1]); ok {
			s.note("header skipped")
			return layOutEdges(r, h, h.column(ends[0]), h.column(ends[1])), nil
		}
	}
	sample := sampleOf(r)
	if len(sample) == 0 {
		return edgeLayout{}, errEmpty
	}
	last := sample[len(sample)-1]
	if last.width() < 2 {
		return edgeLayout{}, lineErrorf(last.line, "has 1 column, but an edge has its two ends and then any length")
	}
	start := 0
	vertices, isCounted := countsEdges(r)
	if isCounted {
		start = 1
	}
	for start < len(sample)-1 && isAboveEdges(sample[start], last) {
		start++
	}
	h := heading{sample[start].line - 1, make([]string, max(last.width(), sample[start].width()))}
	for j := range h.names {
		h.names[j] = unnamedColumn(j)
	}
	if start > 0 && !(isCounted && start == 1) && sample[start-1].width() == len(h.names) {
		for j := range h.names {
			h.names[j] = strings.ToLower(sample[start-1].fields[j])
		}
	}
	switch {
	case isCounted:
		s.note(fmt.Sprintf("line %d skipped as a line of counts", sample[0].line))
	case start > 0:
		s.note(counted(start, "line") + " above the edges skipped")
	case last.numbers == 0:
		s.note(fmt.Sprintf("line %d read as an edge (if it is a header, make it source,target)", sample[0].line))
	}
	if len(h.names) > 2 && h.names[0] == "" { // the index that R and pandas write
		return layOutEdges(r, h, 1, 2), nil
	}
	l := layOutEdges(r, h, 0, 1)
	if l.vertices = vertices; start > 0 || len(h.names) <= 3 {
		return l, nil
	}
	if l.length < 0 && last.numbers > 0 {
		return l, lineErrorf(last.line, "has %d columns, and the third is no length; "+
			"name the columns source, target and weight, and put names with blanks in quotes", len(h.names))
	}
	s.note(describeColumns(h.names, upTo(len(h.names))[3:]...) + " not used")
	return l, nil
}

// countsEdges reports whether the first record counts what follows: the vertices, the edges, or both in that order,
// or the rows, the columns and the entries of a matrix. The number of vertices is 0 if it is not among them.
func countsEdges(records *records) (vertices int, ok bool) {
	r := text.NewScanner(records.content, records.separator)
	r.Scan()
	var counts []int
	for _, field := range r.Fields[:text.Width(r.Fields)] {
		count, err := strconv.Atoi(field)
		if counts = append(counts, count); err != nil || count < 1 || len(counts) > 3 || len(counts) == 3 && counts[0] != counts[1] {
			return 0, false
		}
	}
	edges, within := 0, len(counts) > 0 && counts[0] <= maxSparseVertices
	for ; (within || len(counts) == 1) && r.Scan(); edges++ {
		for _, field := range r.Fields[:min(2, len(r.Fields))] {
			id, isID := parseID(field)
			within = within && isID && id >= 0 && id <= counts[0]
		}
	}
	switch {
	case len(counts) == 1 && edges == counts[0]:
		return 0, true
	case within && edges > 1 && (len(counts) == 1 || edges == counts[len(counts)-1]):
		return counts[0], true
	}
	return 0, false
}

// isAboveEdges reports whether a row is a title or a header, beside a row that is an edge.
func isAboveEdges(row, edge sampleRow) bool {
	if row.numbers > 0 || edge.numbers == 0 {
		return row.numbers == 0 && row.width() == 1
	}
	for j, field := range row.fields {
		if edge.isNumber(j) && (row.kinds[j] == text.Missing || text.StartsLikeNumber(field)) {
			return false
		}
	}
	return true
}

// layOutEdges takes the length from the column that is named so, or else from the one after the ends, unless that holds names.
func layOutEdges(r *records, h heading, from, to int) edgeLayout {
	l := edgeLayout{heading: h, from: from, to: to, length: h.column(weightNames...)}
	next := max(from, to) + 1
	if l.length >= 0 || next == len(h.names) || slices.Contains(edgeExtras, h.names[next]) || isIndexName(h.names[next]) {
		return l
	}
	for _, row := range sampleOf(r) {
		j := next + max(row.width()-len(h.names), 0) // R leaves the names of rows out of the header
		if row.line > h.line && j < len(row.fields) && (row.isNumber(j) || strings.ContainsAny(row.fields[j], "0123456789")) {
			l.length = next
		}
	}
	return l
}

func hasEdgeListShape(content string) bool { return hasEdgeHeading(content) || hasAttributes(content) }

func readEdges(s *source) (*result, error) {
	if content, err := s.text(); err == nil && hasAttributes(content) {
		return readAttributedEdges(s, content)
	}
	r, err := openRecords(s, 0)
	if err != nil {
		return nil, err
	}
	keepMarkedRows(r)
	layout, err := findEdgeLayout(s, r)
	if err != nil {
		return nil, err
	}
	_, numbered := modelRow(sampleOf(r))
	if layout.length < 0 && layout.line > 0 && r.separator != text.Blanks && !numbered {
		r.IsRow = func(fields []string) bool {
			return len(fields) == len(layout.names) && !strings.HasPrefix(fields[0][1:], " ")
		}
	}
	return layout.read(s, r)
}

func (l edgeLayout) read(s *source, r *records) (*result, error) {
	list, err := newEdgeList(s, r.extent.Lines)
	if err = cmp.Or(err, s.reserve(r.extent.Lines, 2*16)); err != nil {
		return nil, err
	}
	ends, incomplete := make([]string, 0, 2*r.extent.Lines), 0
	for fields, err := range l.rows(s, r) {
		if err != nil {
			return nil, err
		}
		length, missing, err := l.edge(r, fields)
		switch {
		case missing && s.skipIncomplete:
			incomplete++
		case missing:
			return nil, s.orSkip(err)
		case err != nil:
			return nil, err
		default:
			ends = append(ends, fields[l.from], fields[l.to])
			list.add(0, 0, length, r.placeOf(fields, max(l.length, 0)))
		}
	}
	if len(ends) == 0 {
		return nil, errors.New("the list of edges is empty")
	}
	v, err := numberVertices(s, ends)
	if err != nil {
		return nil, err
	}
	if l.vertices > v.count && v.ids != nil {
		if err := s.reserve(l.vertices, 8); err != nil {
			return nil, err
		}
		v.fill(l.vertices)
	}
	for i := range list {
		list[i].from, list[i].to = v.numbers[2*i], v.numbers[2*i+1]
	}
	s.noteOddLines(r.Oddities)
	if incomplete > 0 {
		s.noteSkipped(incomplete)
	}
	if l.length < 0 {
		s.note("every edge has length 1")
	} else {
		s.note(describeColumns(l.names, l.length) + " read as the length of each edge")
	}
	graph, err := list.graph(s, v.count, v.name)
	if err != nil {
		return nil, err
	}
	return &result{Data: &dataset.Data{Graph: graph, Rows: v.ids, Labels: v.labels}, Format: fEdges}, nil
}

// edge returns the length of the edge in a row. With an error, missing says that the row lacks a value.
func (l edgeLayout) edge(r *records, fields []string) (length float64, missing bool, err error) {
	for _, j := range []int{l.from, l.to} {
		if fields[j] == "" {
			return 0, true, r.placeOf(fields, j).errorf("a vertex is missing")
		}
	}
	if l.length < 0 {
		return 1, false, nil
	}
	length, err = r.number(fields, l.length)
	return length, err != nil && r.kind(fields[l.length]) != text.Word, err
}
