package input

import (
	"errors"
	"fmt"
	"regexp"
	"strconv"
	"strings"

	"torsionscope/compute/input/internal/text"
)

// offKeyword matches the prefixes for textures, colours and normals, for a fourth coordinate and for a stated
// dimension, and a count that some writers join to the keyword.
var offKeyword = regexp.MustCompile(`^((?:ST)?C?N?)(4?)(n?)(?i:OFF)(\d*)$`)

func isOFF(raw string) bool {
	r := text.NewScanner(head(raw), text.Blanks)
	return r.Scan() && offKeyword.MatchString(r.Fields[0]) && strings.Contains(r.Fields[0], "OFF") &&
		(len(r.Fields) == 1 || text.IsDigits(r.Fields[1]))
}

type offHeader struct {
	dim, vertices, faces, edges int
	extras                      bool // vertices may have more than their coordinates
}

func readOFFHeader(s *source, r *records) (offHeader, error) {
	if !r.Scan() {
		return offHeader{}, errEmpty
	}
	keyword := offKeyword.FindStringSubmatch(r.Fields[0])
	if keyword == nil {
		return offHeader{}, onLine(r.Line).errorf("an OFF file starts with OFF or nOFF, not %.40q", r.Fields[0])
	}
	counts := []int{3}
	if keyword[3] != "" {
		counts = nil
	}
	for fields := append(strings.Fields(keyword[4]), r.Fields[1:]...); ; fields = r.Fields {
		for _, field := range fields {
			count, err := strconv.Atoi(field)
			if err != nil || count < 0 || len(counts) == 4 {
				return offHeader{}, onLine(r.Line).errorf("%.40q is not a count of vertices, faces or edges", field)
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
	if len(counts) != 4 {
		return offHeader{}, onLine(r.Line).errorf("the header needs three counts: vertices, faces and edges")
	}
	h := offHeader{counts[0], counts[1], counts[2], counts[3], keyword[1] != ""}
	switch {
	case h.vertices == 0:
		return h, errors.New("the list of vertices is empty")
	case h.dim == 0 || h.dim > r.extent.Widest:
		return h, fmt.Errorf("the header claims %d vertices in dimension %d, which no line fits", h.vertices, h.dim)
	case keyword[2] != "":
		h.dim++
		s.note("the homogeneous coordinate is read as one more dimension")
	}
	return h, nil
}

func readOFF(s *source) (*Reading, error) {
	r, err := openRecords(s, text.Blanks)
	if err != nil {
		return nil, err
	}
	h, err := readOFFHeader(s, r)
	if err != nil {
		return nil, err
	}
	cutShort := fmt.Errorf("the header claims %d vertices, but the file is cut short", h.vertices)
	if h.vertices > r.extent.Lines || h.vertices > r.extent.Fields/h.dim || !r.Scan() {
		return nil, cutShort
	}
	width := max(len(r.Fields), h.dim)
	switch {
	case h.vertices > r.extent.Fields/width:
		return nil, cutShort
	case width > h.dim && s.columns == "" && !h.extras:
		return nil, lineErrorf(r.Line, "has %d numbers, but the header says %d; choose with --columns", width, h.dim)
	case width > h.dim && s.columns == "":
		s.note("colours and normals ignored")
	}
	g, err := newGrid(s, h.vertices, columnNames(nil, width), upTo(h.dim))
	if err != nil {
		return nil, err
	}
	row := make([]float64, width)
	for i := range h.vertices {
		if i > 0 && !r.Scan() {
			return nil, cutShort
		}
		if len(r.Fields) != width {
			return nil, lineErrorf(r.Line, "has %s, but a vertex has %d", counted(len(r.Fields), "number"), width)
		}
		if err := r.addTo(g, row); err != nil {
			return nil, err
		}
		if err := s.advance(width, i, h.vertices); err != nil {
			return nil, err
		}
	}
	if err := h.skipFaces(s, r); err != nil {
		return nil, err
	}
	return g.points(s)
}

// skipFaces checks that the remaining lines agree with the counts, since otherwise the count of vertices is in doubt.
func (h offHeader) skipFaces(s *source, r *records) error {
	lines := 0
	for ; r.Scan(); lines++ {
		if lines-h.faces >= h.edges || !text.IsDigits(r.Fields[0]) {
			return lineErrorf(r.Line, "is neither one of the %d vertices nor one of the %d faces that the header claims", h.vertices, h.faces)
		}
		if err := s.tick(len(r.Fields)); err != nil {
			return err
		}
	}
	if lines < h.faces {
		return fmt.Errorf("the header claims %d faces, but the file is cut short after %d", h.faces, lines)
	}
	if h.faces > 0 {
		s.note(counted(h.faces, "face") + " ignored")
	}
	return nil
}
