package mesh

import (
	"errors"
	"fmt"
	"regexp"
	"strconv"
	"strings"

	"torsionscope/compute/advice"
	"torsionscope/compute/input/internal/file"
	"torsionscope/compute/input/internal/grid"
	"torsionscope/compute/input/internal/text"
)

// offKeyword matches the prefixes for textures, colours and normals, for a fourth coordinate and for a stated
// dimension, and a count that some writers join to the keyword.
var offKeyword = regexp.MustCompile(`^((?:ST|C|N)*)(4?)(n?)(?i:OFF)(\d*)$`)

// IsOFF goes by the keyword.
func IsOFF(raw string) bool {
	r := text.NewScanner(strings.ReplaceAll(file.Head(raw), ",", " "), text.Blanks)
	return r.Scan() && offKeyword.MatchString(r.Fields[0]) && strings.Contains(r.Fields[0], "OFF") &&
		(len(r.Fields) == 1 || text.IsDigits(r.Fields[1]))
}

type offHeader struct {
	dim, vertices, faces, edges int
	extras                      bool // vertices may have more than their coordinates
	homogeneous                 bool // the last of dim coordinates divides the others
}

func readOFFHeader(s *file.Source, r *file.Records) (offHeader, error) {
	if !r.Scan() {
		return offHeader{}, file.ErrEmpty
	}
	keyword := offKeyword.FindStringSubmatch(r.Fields[0])
	rest := r.Fields[1:]
	if keyword == nil && text.IsDigits(r.Fields[0]) && len(rest) > 0 { // the keyword is optional
		keyword, rest = make([]string, 5), r.Fields
	} else if keyword == nil {
		return offHeader{}, file.OnLine(r.Line).Errorf("an OFF file starts with OFF or nOFF, not %.40q", r.Fields[0])
	}
	counts := []int{3}
	if keyword[3] != "" {
		counts = nil
	}
	for fields := append(strings.Fields(keyword[4]), rest...); ; fields = r.Fields {
		for _, field := range fields {
			count, err := strconv.Atoi(field)
			if err != nil || count < 0 || len(counts) == 4 {
				return offHeader{}, file.OnLine(r.Line).Errorf("%.40q is not a count of vertices, faces or edges", field)
			}
			counts = append(counts, count)
		}
		if len(counts) > 1 {
			break
		}
		if !r.Scan() {
			return offHeader{}, errors.New("the file is cut short in its header")
		}
	}
	if len(counts) == 3 && keyword[3] == "" {
		counts = append(counts, 0)
	}
	if len(counts) != 4 {
		return offHeader{}, file.OnLine(r.Line).Errorf("the header needs three counts: vertices, faces and edges")
	}
	// A plain header is also written above points in the plane.
	if ahead := *r.Scanner; keyword[1]+keyword[2]+keyword[3] == "" && ahead.Scan() && len(ahead.Fields) == 2 {
		counts[0] = 2
	}
	h := offHeader{counts[0], counts[1], counts[2], counts[3], keyword[1] != "", keyword[2] != ""}
	switch {
	case h.vertices == 0:
		return h, errors.New("the list of vertices is empty")
	case h.dim == 0 || h.dim > r.Extent.Widest:
		return h, fmt.Errorf("the header claims %d vertices in dimension %d, which no line fits", h.vertices, h.dim)
	case h.homogeneous:
		h.dim++
		s.Note("homogeneous coordinates divided by their last")
	}
	return h, nil
}

// commasSeparate reports whether the first lines have a comma that cannot be a decimal mark between blanks.
func commasSeparate(content string) bool {
	for r := text.NewScanner(file.Opening(content), text.Blanks); r.Scan(); {
		for _, field := range r.Fields {
			if _, kind := text.Parse(field, ','); strings.Contains(field, ",") && (len(r.Fields) == 1 || kind != text.Number && !text.IsNumber(field)) {
				return true
			}
		}
	}
	return false
}

// ReadOFF reads OFF with any of its prefixes.
func ReadOFF(s *file.Source) (*file.Result, error) {
	if content, err := s.Text(); err == nil && s.Mark != ',' && commasSeparate(content) {
		if err := s.Reserve(len(content), 1); err != nil {
			return nil, err
		}
		s.Rewrite(strings.ReplaceAll(content, ",", " "), 0)
	}
	r, err := file.OpenRecords(s, text.Blanks)
	if err != nil {
		return nil, err
	}
	h, err := readOFFHeader(s, r)
	if err != nil {
		return nil, err
	}
	cutShort := fmt.Errorf("the header claims %d vertices, but the file is cut short", h.vertices)
	if h.vertices > r.Extent.Lines || h.vertices > r.Extent.Fields/h.dim || !r.Scan() {
		return nil, cutShort
	}
	width := max(len(r.Fields), h.dim)
	switch {
	case h.vertices > r.Extent.Fields/width:
		return nil, cutShort
	case width > h.dim && s.Columns == "" && !h.extras:
		return nil, s.Offer(file.LineErrorf(r.Line, "has %d numbers, but the header says %d", width, h.dim),
			advice.Use("take them all", "columns", fmt.Sprintf("1-%d", width)), advice.Use("take the first", "columns", fmt.Sprintf("1-%d", h.dim)))
	case width > h.dim && s.Columns == "":
		s.Note("colours and normals not used as coordinates")
	}
	position := file.UpTo(h.dim)
	if h.homogeneous {
		position = position[:h.dim-1]
	}
	g, err := grid.New(s, h.vertices, file.ColumnNames(nil, width), position)
	if err != nil {
		return nil, err
	}
	row := make([]float64, width)
	for i := range h.vertices {
		if i > 0 && !r.Scan() {
			return nil, cutShort
		}
		if len(r.Fields) != width {
			return nil, file.LineErrorf(r.Line, "has %s, but a vertex has %d", file.Counted(len(r.Fields), "number"), width)
		}
		if err := g.AddFields(r, row, r.Fields, 0); err != nil {
			return nil, err
		}
		if h.homogeneous {
			if err := divideLast(r, g, h.dim-1); err != nil {
				return nil, err
			}
		}
		if err := s.Advance(width, i, h.vertices); err != nil {
			return nil, err
		}
	}
	m, err := h.readFaces(s, r)
	if err != nil {
		return nil, err
	}
	return m.read(s, g)
}

// divideLast divides the last row of g, as far as it comes from the columns before w, by field w of the record.
func divideLast(r *file.Records, g *grid.Grid, w int) error {
	weight, err := r.Finite(w)
	if err != nil {
		return err
	}
	if weight == 0 {
		return file.Place{Line: r.Line, Column: w + 1}.Errorf("the homogeneous coordinate is 0, which puts the vertex at infinity")
	}
	row := g.Values[len(g.Values)-g.Width():]
	for k, j := range g.Used {
		if j < w {
			row[k] /= weight
		}
	}
	return nil
}

// readFaces refuses lines that disagree with the counts, since then the count of vertices is in doubt.
func (h offHeader) readFaces(s *file.Source, r *file.Records) (*mesh, error) {
	m, lines := &mesh{vertices: h.vertices}, 0
	var corners []float64
	for ; r.Scan(); lines++ {
		if lines-h.faces >= h.edges || !text.IsDigits(r.Fields[0]) {
			return nil, file.LineErrorf(r.Line, "is neither one of the %d vertices nor one of the %d faces that the header claims",
				h.vertices, h.faces)
		}
		if err := s.Tick(len(r.Fields)); err != nil {
			return nil, err
		}
		if lines >= h.faces {
			continue
		}
		count, _ := strconv.Atoi(r.Fields[0])
		if count >= len(r.Fields) {
			m.fail(file.LineErrorf(r.Line, "lists %d of its %d corners", len(r.Fields)-1, count))
			continue
		}
		corners = corners[:0]
		for _, field := range r.Fields[1 : 1+count] { // a colour may follow
			corners = append(corners, text.Cell(text.Parse(field, r.Mark)))
		}
		if err := m.add(s, r.Line, corners, 0); err != nil {
			return nil, err
		}
	}
	if lines < h.faces {
		return nil, fmt.Errorf("the header claims %d faces, but the file is cut short after %d", h.faces, lines)
	}
	return m, nil
}
