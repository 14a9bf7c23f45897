// Package graph reads lists of edges, Ripser's sparse format and Matrix Market.
package graph

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"torsionscope/compute/dataset"
	"torsionscope/compute/input/internal/doubt"
	"torsionscope/compute/input/internal/faces"
	"torsionscope/compute/input/internal/file"
	"torsionscope/compute/input/internal/grid"
	"torsionscope/compute/input/internal/table"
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
	h, ok := table.FindHeading(content, ends[0], ends[1])
	if !ok {
		return false
	}
	unknown := h.Unknown(func(name string) bool { return slices.Contains(slices.Concat(ends[:], weightNames, edgeExtras), name) })
	from, to := h.Column(ends[0]), h.Column(ends[1])
	return unknown == 0 || to == from+1 && (h.Column(weightNames...) == to+1 || unknown == 1 && to == len(h.Names)-2)
}

// An edgeLayout says which columns hold the ends of an edge and its length. The length is -1 if there is none.
type edgeLayout struct {
	table.Heading
	from, to, length int
	// vertices is the number that a first line of counts gives, or 0.
	vertices int
}

func findEdgeLayout(s *file.Source, r *file.Records) (edgeLayout, error) {
	for _, ends := range text.EndNames {
		if h, ok := table.FindHeading(r.Content, ends[0], ends[1]); ok {
			s.Note("header skipped")
			return layOutEdges(r, h, h.Column(ends[0]), h.Column(ends[1])), nil
		}
	}
	sample := table.Sample(r)
	if len(sample) == 0 {
		return edgeLayout{}, file.ErrEmpty
	}
	last := sample[len(sample)-1]
	if last.Width() < 2 {
		return edgeLayout{}, file.LineErrorf(last.Line, "has 1 column, but an edge has its two ends and then any length")
	}
	start := 0
	vertices, isCounted := countsEdges(r)
	if isCounted {
		start = 1
	}
	for start < len(sample)-1 && isAboveEdges(sample[start], last) {
		start++
	}
	h := table.Heading{Line: sample[start].Line - 1, Names: make([]string, max(last.Width(), sample[start].Width()))}
	for j := range h.Names {
		h.Names[j] = file.UnnamedColumn(j)
	}
	if start > 0 && !(isCounted && start == 1) && sample[start-1].Width() == len(h.Names) {
		for j := range h.Names {
			h.Names[j] = strings.ToLower(sample[start-1].Fields[j])
		}
	}
	switch {
	case isCounted:
		s.Note(fmt.Sprintf("line %d skipped as a line of counts", sample[0].Line))
	case start > 0:
		s.Note(file.Counted(start, "line") + " above the edges skipped")
	case last.Numbers == 0:
		s.Note(fmt.Sprintf("line %d read as an edge (if it is a header, make it source,target)", sample[0].Line))
	}
	if from, to, ok := namedEnds(sample[start:]); ok && to > 1 && to < len(h.Names) {
		return layOutEdges(r, h, from, to), nil
	}
	if len(h.Names) > 2 && h.Names[0] == "" { // the index that R and pandas write
		return layOutEdges(r, h, 1, 2), nil
	}
	l := layOutEdges(r, h, 0, 1)
	if l.vertices = vertices; start > 0 || len(h.Names) <= 3 {
		return l, nil
	}
	if l.length < 0 && last.Numbers > 0 {
		return l, file.LineErrorf(last.Line, "has %d columns, and the third is no length; "+
			"name the columns source, target and weight, and put names with blanks in quotes", len(h.Names))
	}
	s.Note(file.DescribeColumns(h.Names, file.UpTo(len(h.Names))[3:]...) + " not used")
	return l, nil
}

// namedEnds returns the first two columns of words, if they name the same things.
func namedEnds(rows []table.SampleRow) (from, to int, ok bool) {
	kinds := rows[len(rows)-1].Kinds
	from = slices.Index(kinds, text.Word)
	to = from + 1 + slices.Index(kinds[from+1:], text.Word)
	var starts, ends []string
	for _, row := range rows {
		if from >= 0 && to > from && to < len(row.Fields) {
			starts, ends = append(starts, row.Fields[from]), append(ends, row.Fields[to])
		}
	}
	return from, to, doubt.AreEnds(starts, ends)
}

// countsEdges reports whether the first record counts what follows: the vertices, the edges, or both in that order,
// or the rows, the columns and the entries of a matrix. The number of vertices is 0 if it is not among them.
func countsEdges(records *file.Records) (vertices int, ok bool) {
	r := text.NewScanner(records.Content, records.Separator)
	r.Scan()
	var counts []int
	for _, field := range r.Fields[:text.Width(r.Fields)] {
		count, err := strconv.Atoi(field)
		if counts = append(counts, count); err != nil || count < 1 || len(counts) > 3 || len(counts) == 3 && counts[0] != counts[1] {
			return 0, false
		}
	}
	edges, within := 0, len(counts) > 0 && counts[0] <= grid.MaxSparseVertices
	for ; (within || len(counts) == 1) && r.Scan(); edges++ {
		for _, field := range r.Fields[:min(2, len(r.Fields))] {
			id, isID := faces.ParseID(field)
			within = within && (!isID || id >= 0 && id <= counts[0])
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
func isAboveEdges(row, edge table.SampleRow) bool {
	if row.Numbers > 0 || edge.Numbers == 0 {
		return row.Numbers == 0 && row.Width() == 1
	}
	for j, field := range row.Fields {
		if edge.IsNumber(j) && (row.Kinds[j] == text.Missing || text.StartsLikeNumber(field)) {
			return false
		}
	}
	return true
}

// layOutEdges takes the length from the column that is named so, or else from the one after the ends, unless that holds
// names, or else from the only column of numbers beside two of names.
func layOutEdges(r *file.Records, h table.Heading, from, to int) edgeLayout {
	l := edgeLayout{Heading: h, from: from, to: to, length: h.Column(weightNames...)}
	if l.length >= 0 {
		return l
	}
	mayBeLength := func(j int) bool {
		return j < len(h.Names) && h.Names[j] != "" && !slices.Contains(edgeExtras, h.Names[j]) && !table.IsIndexName(h.Names[j])
	}
	next, sample := max(from, to)+1, table.Sample(r)
	for _, row := range sample {
		j := next + max(row.Width()-len(h.Names), 0) // R leaves the names of rows out of the header
		if mayBeLength(next) && row.Line > h.Line && j < len(row.Fields) && (row.IsNumber(j) || strings.ContainsAny(row.Fields[j], "0123456789")) {
			l.length = next
			return l
		}
	}
	if len(sample) == 0 {
		return l
	}
	last := sample[len(sample)-1]
	numbers := slices.DeleteFunc(file.UpTo(len(h.Names)), func(j int) bool { return !last.IsNumber(j) || !mayBeLength(j) })
	if len(numbers) == 1 && last.Width() == len(h.Names) && !last.IsNumber(from) && !last.IsNumber(to) {
		l.length = numbers[0]
	}
	return l
}

// HasEdgeListShape goes by a header, or by NetworkX's attributes.
func HasEdgeListShape(content string) bool { return hasEdgeHeading(content) || hasAttributes(content) }

// ReadEdges reads rows with two vertices, by name or number, and any length.
func ReadEdges(s *file.Source) (*file.Result, error) {
	if content, err := s.Text(); err == nil && hasAttributes(content) {
		return readAttributedEdges(s, content)
	}
	r, err := file.OpenRecords(s, 0)
	if err != nil {
		return nil, err
	}
	table.KeepMarkedRows(r)
	layout, err := findEdgeLayout(s, r)
	if err != nil {
		return nil, err
	}
	_, numbered := table.ModelRow(table.Sample(r))
	if layout.length < 0 && layout.Line > 0 && r.Separator != text.Blanks && !numbered {
		r.IsRow = func(fields []string) bool {
			return len(fields) == len(layout.Names) && !strings.HasPrefix(fields[0][1:], " ")
		}
	}
	return layout.read(s, r)
}

func (l edgeLayout) read(s *file.Source, r *file.Records) (*file.Result, error) {
	list, err := grid.NewEdgeList(s, r.Extent.Lines)
	if err = cmp.Or(err, s.Reserve(r.Extent.Lines, 2*16)); err != nil {
		return nil, err
	}
	ends, incomplete := make([]string, 0, 2*r.Extent.Lines), 0
	for fields, err := range l.Rows(s, r) {
		if err != nil {
			return nil, err
		}
		length, missing, err := l.edge(r, fields)
		switch {
		case missing && s.SkipIncomplete:
			incomplete++
		case missing:
			return nil, s.OrSkip(err)
		case err != nil:
			return nil, err
		default:
			ends = append(ends, fields[l.from], fields[l.to])
			list.Add(0, 0, length, r.PlaceOf(fields, max(l.length, 0)))
		}
	}
	if len(ends) == 0 {
		return nil, errors.New("the list of edges is empty")
	}
	v, err := faces.NumberVertices(s, ends)
	if err != nil {
		return nil, err
	}
	if l.vertices > v.Count && v.Ids != nil {
		if err := s.Reserve(l.vertices, 8); err != nil {
			return nil, err
		}
		v.Fill(l.vertices)
	}
	for i := range list {
		list[i].From, list[i].To = v.Numbers[2*i], v.Numbers[2*i+1]
	}
	s.NoteOddLines(r.Oddities)
	if incomplete > 0 {
		s.NoteSkipped(incomplete)
	}
	if l.length < 0 {
		s.Note("every edge has length 1")
	} else {
		s.Note(file.DescribeColumns(l.Names, l.length) + " read as the length of each edge")
	}
	graph, err := list.Graph(s, v.Count, v.Name)
	if err != nil && hasEdgeHeading(r.Content) { // without it, the rows would be taken for a matrix
		return nil, s.Offer(err, grid.TakeShorter)
	} else if err != nil {
		return nil, err
	}
	return &file.Result{Data: &dataset.Data{Graph: graph, Rows: v.Ids, Labels: v.Labels}, Format: file.Edges}, nil
}

// edge returns the length of the edge in a row. With an error, missing says that the row lacks a value.
func (l edgeLayout) edge(r *file.Records, fields []string) (length float64, missing bool, err error) {
	for _, j := range []int{l.from, l.to} {
		if fields[j] == "" {
			return 0, true, r.PlaceOf(fields, j).Errorf("a vertex is missing")
		}
	}
	if l.length < 0 {
		return 1, false, nil
	}
	length, err = r.Number(fields, l.length)
	return length, err != nil && r.Kind(fields[l.length]) != text.Word, err
}
