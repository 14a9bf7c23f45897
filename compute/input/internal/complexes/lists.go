package complexes

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"torsionscope/compute/input/internal/faces"
	"torsionscope/compute/input/internal/file"
	"torsionscope/compute/input/internal/grid"
	"torsionscope/compute/input/internal/nested"
	"torsionscope/compute/input/internal/text"
)

// facetNames are those of a list that says that it holds facets, in lower case and the best first.
var facetNames = []string{"facets", "input_faces", "maximal_faces"}

func namesFacets(l nested.List) bool { return slices.Contains(facetNames, strings.ToLower(l.Name)) }

// isJSONObject reports whether a text starts as an object with a key.
func isJSONObject(content string) bool {
	rest, ok := strings.CutPrefix(strings.TrimSpace(content), "{")
	rest = strings.TrimSpace(rest)
	key, err := strconv.QuotedPrefix(rest)
	return ok && err == nil && strings.HasPrefix(strings.TrimSpace(rest[len(key):]), ":")
}

// HasLists reports whether a text starts with a list of lists, and not with a table that has some brackets.
func HasLists(content string) bool {
	start := content[:min(len(content), 1<<16)]
	if !strings.ContainsAny(start, "[({") {
		return false
	}
	found, _ := nested.Parse(start, func(int) error { return nil })
	hasRows := func(l nested.List) bool {
		return len(l.Items) > len(l.Rows) || l.Braces && len(l.Items) > 0 || l.Enclosed
	}
	return isJSONObject(start) || listsNonFaces(start) || slices.ContainsFunc(found.Lists, func(l nested.List) bool {
		return namesFacets(l) || hasRows(l) && (found.Stray == nil || len(found.Stray) == 1 && len(l.Rows) > 0 && (found.Stray[0] < int(l.Rows[0].Line) || l.Enclosed && found.Stray[0] == int(l.Rows[0].Line)))
	})
}

// readLists reads a list of lists as facets or, if it has decimals or that is asked for, as an array.
func readLists(s *file.Source, content string) (*file.Result, error) {
	list, err := chooseList(s, content)
	if err != nil {
		return nil, err
	}
	declared := s.Format == file.Facets || s.Format == file.Complex || s.Format == file.Detect && namesFacets(*list)
	if !declared && (s.Format != file.Detect || s.WantsPoints() || s.PreferPoints && isNumericRectangle(list) || slices.ContainsFunc(list.Items, isDecimal)) {
		return readListedArray(s, list)
	}
	if k := slices.IndexFunc(list.Items, holdsDecimals); k >= 0 && !declared {
		row, _ := slices.BinarySearchFunc(list.Rows, k+1, func(r nested.Row, end int) int { return int(r.End) - end })
		err := file.OnLine(int(list.Rows[row].Line)).Errorf("the lists are nested more than two deep, around %.40s", list.Items[k])
		return nil, s.Offer(err, file.ReadAs("a diagram", file.Diagram), file.ReadAs("facets", file.Facets))
	}
	if declared || list.Braces || !isNumericRectangle(list) {
		return listedFacets(s, list)
	}
	s.Note("read as facets", file.ReadAs("points", file.PointCloud))
	return s.OrPoints(listedFacets(s, list))
}

// listsNonFaces reports whether a text gives a complex by its ideal, as Macaulay2 can, and lists no facets besides.
func listsNonFaces(content string) bool {
	if !strings.Contains(content, "deal") {
		return false
	}
	code := regexp.MustCompile(`--.*|#.*`).ReplaceAllString(content, "")
	return regexp.MustCompile(`\b(monomialI|i)deal\s*[({"][^)}]*[*"]`).MatchString(code) && !regexp.MustCompile(`simplicialComplex[\s(]*\{`).MatchString(code)
}

func chooseList(s *file.Source, content string) (*nested.List, error) {
	switch {
	case !isJSONObject(content) && listsNonFaces(content):
		return nil, fmt.Errorf("%w: it gives an ideal, whose monomials are the sets that are not faces; save what facets gives in Macaulay2", file.ErrForeign)
	case !isJSONObject(content):
	case strings.Contains(content, `"torsionscope-analysis"`):
		return nil, errors.New("this is a saved analysis, which opens as it is, in no other format")
	case strings.Contains(content, `"polytope::`) && !strings.Contains(content, `"topaz::`):
		return nil, fmt.Errorf("%w: it is a polymake polytope, whose FACETS are inequalities; save a topaz::SimplicialComplex", file.ErrForeign)
	}
	found, err := nested.Parse(content, s.Grow)
	if err != nil {
		return nil, err
	}
	lists := found.Lists
	if slices.ContainsFunc(lists, namesFacets) && s.Array == "" {
		lists = bestFacets(lists)
	} else if slices.ContainsFunc(lists, func(l nested.List) bool { return l.Enclosed }) {
		for !lists[0].Enclosed && lists[0].Fault == nil && len(lists[0].Rows) == 1 { // a title in brackets
			lists = lists[1:]
		}
	}
	for _, l := range lists {
		if l.Fault != nil && (l.Depth == 0 || len(lists) == 1) {
			return nil, file.OnLine(l.Fault.Line).Errorf("%s", l.Fault.Message)
		}
	}
	switch {
	case len(lists) == 0 && isJSONObject(content):
		return nil, errors.New("this JSON is not an analysis saved by Torsionscope, and holds no list of facets or points")
	case len(lists) == 0:
		return nil, errors.New("the file holds no list of lists, such as [[1, 2, 3], [2, 3, 4]]")
	case !lists[0].Enclosed && !namesFacets(lists[0]) && found.Stray != nil && found.Stray[len(found.Stray)-1] >= int(lists[0].Rows[0].Line):
		return nil, file.LineErrorf(found.Stray[len(found.Stray)-1], "has numbers that are not in brackets")
	case len(lists) == 1 && s.Array == "":
		return &lists[0], nil
	}
	members, seen := make([]file.Member, len(lists)), map[string]bool{}
	for i, l := range lists {
		members[i].Name = l.Name
		if l.Name == "" || seen[l.Name] {
			members[i].Name = fmt.Sprintf("list %d", i+1)
		}
		if l.Fault != nil {
			members[i].Unfit = file.IsNoList
		}
		seen[l.Name] = true
	}
	i, err := s.ChooseMember("array", members)
	return &lists[i], err
}

// bestFacets keeps the lists of facets that are outermost and have the best name.
func bestFacets(lists []nested.List) []nested.List {
	lists = slices.DeleteFunc(lists, func(l nested.List) bool { return !namesFacets(l) })
	rank := func(l nested.List) int {
		return l.Depth*len(facetNames) + slices.Index(facetNames, strings.ToLower(l.Name))
	}
	best := rank(slices.MinFunc(lists, func(a, b nested.List) int { return rank(a) - rank(b) }))
	return slices.DeleteFunc(lists, func(l nested.List) bool { return rank(l) != best })
}

func isDecimal(item string) bool { return strings.ContainsAny(item, ".eE") && text.IsNumber(item) }

// holdsDecimals reports whether an item is a list of measurements, and so unlikely to name a vertex.
func holdsDecimals(item string) bool {
	return item[0] == '(' && slices.ContainsFunc(strings.Split(strings.Trim(item, "()"), ","), isDecimal)
}

func isNumericRectangle(list *nested.List) bool {
	for i := range list.Rows {
		if len(list.Row(i)) != len(list.Row(0)) {
			return false
		}
	}
	return !slices.ContainsFunc(list.Items, func(item string) bool { return !text.IsNumber(item) })
}

func readListedArray(s *file.Source, list *nested.List) (*file.Result, error) {
	columns := len(list.Row(0))
	if err := s.Reserve(len(list.Items), 8); err != nil {
		return nil, err
	}
	values := make([]float64, 0, len(list.Items))
	for i, row := range list.Rows {
		if len(list.Row(i)) != columns {
			return nil, file.OnLine(int(row.Line)).Errorf("list %d has %s, but the first has %d", i+1, file.Counted(len(list.Row(i)), "number"), columns)
		}
		for _, item := range list.Row(i) {
			value, kind := text.Parse(item, '.')
			if kind == text.Word {
				return nil, file.OnLine(int(row.Line)).Errorf("%.40q is not a number", item)
			}
			values = append(values, text.Cell(value, kind))
		}
	}
	return grid.RowMajorArray(values, columns).Read(s)
}

// listedFacets takes whole numbers as the ids of vertices, and anything else as their names.
func listedFacets(s *file.Source, list *nested.List) (*file.Result, error) {
	if len(list.Rows) == 1 && slices.ContainsFunc(list.Items, nested.IsMonomial) {
		return monomialFacets(s, list)
	}
	numbered := slices.ContainsFunc(list.Items, text.IsNumber)
	for i, row := range list.Rows {
		for _, item := range list.Row(i) {
			_, isID := faces.ParseID(item)
			if !isID && !nested.IsQuoted(item) && item[0] != '(' && (numbered || text.IsNumber(item)) {
				return nil, notVertex(file.OnLine(int(row.Line)), item)
			}
		}
	}
	for k, item := range list.Items {
		list.Items[k] = nested.Unquote(item)
	}
	return facetsOf(s, list)
}

// monomialFacets takes each item of one row as the product of the vertices of a facet, as Macaulay2 writes it.
func monomialFacets(s *file.Source, row *nested.List) (*file.Result, error) {
	var list nested.List
	for _, item := range row.Items {
		factors := strings.Split(item, "*")
		if item[0] == '(' || slices.Contains(factors, "") || strings.ContainsAny(item, "^+") {
			return nil, file.OnLine(int(row.Rows[0].Line)).Errorf("%.40q is not a product of vertices, such as a*b*c", item)
		}
		list.Items = append(list.Items, factors...)
		list.Rows = append(list.Rows, nested.Row{Line: row.Rows[0].Line, End: int32(len(list.Items))})
		if err := s.Grow(32 * len(factors)); err != nil {
			return nil, err
		}
	}
	return facetsOf(s, &list)
}
