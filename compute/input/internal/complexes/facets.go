package complexes

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"torsionscope/compute/dataset"
	"torsionscope/compute/input/internal/doubt"
	"torsionscope/compute/input/internal/faces"
	"torsionscope/compute/input/internal/file"
	"torsionscope/compute/input/internal/nested"
	"torsionscope/compute/input/internal/table"
	"torsionscope/compute/input/internal/text"
)

const (
	maxSimplices = 100_000_000
	// FacetsSignature starts what Write gives a complex without a filtration. GAP reads it too.
	FacetsSignature = "facets:=["
)

// IsFacets reports whether a file starts with the FacetsSignature.
func IsFacets(raw string) bool { return strings.HasPrefix(file.Head(raw), FacetsSignature) }

// ReadFacets reads a list of lists or, if facets are asked for, bare lines.
func ReadFacets(s *file.Source) (*file.Result, error) {
	content, err := s.Text()
	if err != nil {
		return nil, err
	}
	if s.Format != file.Facets || HasLists(content) {
		return readLists(s, content)
	}
	list, err := readBareFacets(s)
	if err != nil {
		return nil, err
	}
	return facetsOf(s, list)
}

// readBareFacets takes a facet from each line. The vertices are all numbers, under any header, or all names.
func readBareFacets(s *file.Source) (*nested.List, error) {
	r, err := file.OpenRecords(s, 0)
	if err != nil {
		return nil, err
	}
	if err := errors.Join(s.Reserve(r.Extent.Lines, 8), s.Reserve(r.Extent.Fields, 16)); err != nil {
		return nil, err
	}
	_, numbered := table.ModelRow(table.Sample(r))
	var h table.Header
	if numbered {
		if h, err = table.SkipHeader(s, r); err != nil {
			return nil, err
		}
	}
	first := 0
	if h.Indexed || len(h.Names) > 0 && table.IsIndexName(h.Names[0]) {
		first = 1
		s.Note("column 1 skipped as an index")
	}
	list := &nested.List{Items: make([]string, 0, r.Extent.Fields), Rows: make([]nested.Row, 0, r.Extent.Lines)}
	for r.Scan() {
		for j := first; j < text.Width(r.Fields); j++ {
			_, isID := faces.ParseID(r.Fields[j])
			switch where := (file.Place{Line: r.Line, Column: j + 1}); {
			case r.Fields[j] == "" || numbered && !isID:
				return nil, notVertex(where, r.Fields[j])
			case !isID && strings.ContainsAny(r.Fields[j], "[]{}="):
				return nil, where.Errorf("%.40q is no name of a vertex, and the text is no list of lists, such as [[1, 2, 3], [2, 3, 4]]", r.Fields[j])
			}
			list.Items = append(list.Items, r.Fields[j])
		}
		list.Rows = append(list.Rows, nested.Row{Line: int32(r.Line), End: int32(len(list.Items))})
		if err := s.Advance(len(r.Fields), r.Offset, len(r.Content)); err != nil {
			return nil, err
		}
	}
	if len(list.Items) == 0 {
		return nil, file.ErrEmpty
	}
	dropFacetCount(s, list)
	return list, nil
}

// dropFacetCount removes a first line that only counts the facets below it. If the count has company and is a vertex too,
// the line may be a facet. So may another line that is shorter than all the rest, or 0,1,2, but it gets a note.
func dropFacetCount(s *file.Source, list *nested.List) {
	top, below := list.Row(0), len(list.Rows)-1
	if below < 2 || len(list.Items)-len(top) != below*len(list.Row(1)) {
		return
	}
	rest, count := list.Items[len(top):], strconv.Itoa(below)
	switch {
	case len(top) == len(list.Row(1)) && top[0] == "0" && table.CountsUp(top) && !slices.Contains(rest, "0"):
		s.Note(fmt.Sprintf("line %d read as a facet (if it numbers the columns, remove it)", list.Rows[0].Line))
		return
	case len(top) >= len(list.Row(1)):
		return
	case !slices.Contains(top, count) || len(top) > 2 || len(top) == 2 && slices.Contains(rest, count):
		s.Note(fmt.Sprintf("line %d read as a facet (if it gives the size of the list, remove it)", list.Rows[0].Line))
		return
	}
	s.Note(fmt.Sprintf("line %d skipped as the count of the facets", list.Rows[0].Line))
	list.Items, list.Rows = list.Items[len(top):], list.Rows[1:]
	for i := range list.Rows {
		list.Rows[i].End -= int32(len(top))
	}
}

func notVertex(where file.Place, item string) error {
	if item == "" {
		return where.Errorf("a vertex is missing")
	}
	return where.Errorf("%.40q is not a whole number, as a vertex among numbered ones must be", item)
}

// facetsOf returns the complex whose facets are the rows of a list, with every value 0.
func facetsOf(s *file.Source, list *nested.List) (*file.Result, error) {
	v, err := faces.NumberVertices(s, list.Items)
	if err != nil {
		return nil, err
	}
	total := 0
	grown := func(count, size int) error {
		total += count
		if total > maxSimplices {
			return fmt.Errorf("the facets have more than the limit of %d faces", maxSimplices)
		}
		const bytesAsListed = 32
		return s.Grow(count * (bytesAsListed + faces.BytesPerSimplex(size)))
	}
	var listed faces.Set
	start, distinct, repeated := int32(0), 0, 0
	for _, row := range list.Rows {
		facet := v.Numbers[start:row.End]
		start = row.End
		if err := checkFacet(s, v, facet); err != nil {
			return nil, file.OnLine(int(row.Line)).Errorf("%w", err)
		}
		switch {
		case len(facet) == 0:
		case listed.Add(facet):
			distinct++
			err = grown(1, len(facet))
		default:
			repeated++
		}
		if err != nil {
			return nil, err
		}
	}
	simplices, err := listed.Closure(grown)
	if err != nil {
		return nil, err
	}
	s.Note(file.Counted(distinct, "facet") + " with the faces filled in")
	if repeated > 0 {
		s.Note(file.Counted(repeated, "repeated facet") + " skipped")
	}
	data := &dataset.Data{Complex: &dataset.Complex{N: v.Count, Simplices: simplices}, Rows: v.Ids, Labels: v.Labels}
	title := fmt.Sprintf("%s on %s", describeFacets(list, distinct), text.Plural(v.Count, "vertex", "vertices"))
	return &file.Result{Data: data, Format: file.Facets, Title: title}, nil
}

// describeFacets returns such as "10 triangles".
func describeFacets(list *nested.List, count int) string {
	size := len(list.Row(0))
	for i := range list.Rows {
		if len(list.Row(i)) != size {
			size = 0
		}
	}
	switch size {
	case 3:
		return text.Plural(count, "triangle", "triangles")
	case 4:
		return text.Plural(count, "tetrahedron", "tetrahedra")
	}
	return text.Plural(count, "facet", "facets")
}

// checkFacet sorts a facet, and refuses it before its faces are made if they cannot fit.
func checkFacet(s *file.Source, v faces.Vertices, facet []int32) error {
	slices.Sort(facet)
	for k := 1; k < len(facet); k++ {
		if facet[k] == facet[k-1] {
			return fmt.Errorf("a facet names the vertex %s twice", v.Name(facet[k]))
		}
	}
	const leastBytes = 64 // of a simplex
	switch {
	case len(facet) > doubt.LargestFacet:
		return fmt.Errorf("a facet of %d vertices has more than the limit of %d faces", len(facet), maxSimplices)
	case s.Budget > 0 && leastBytes<<len(facet) > s.Budget:
		return fmt.Errorf("a facet of %d vertices: %w", len(facet), s.Reserve(1<<len(facet), leastBytes))
	}
	return nil
}
