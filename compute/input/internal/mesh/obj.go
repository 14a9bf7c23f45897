package mesh

import (
	"cmp"
	"errors"
	"fmt"
	"iter"
	"math"
	"slices"
	"strconv"
	"strings"

	"torsionscope/compute/input/internal/file"
	"torsionscope/compute/input/internal/grid"
	"torsionscope/compute/input/internal/text"
)

// objKeywords are the statements of Wavefront's OBJ that are met in polygonal files.
var objKeywords = []string{"v", "f", "vt", "vn", "vp", "l", "p", "o", "g", "s", "mtllib", "usemtl"}

// HasOBJShape reports whether a text starts with nothing but statements of OBJ, with vertices before any face.
func HasOBJShape(content string) bool {
	vertices := 0
	for fields := range statements(text.NewScanner(file.Opening(content), text.Blanks)) {
		keyword := fields[0]
		if !slices.Contains(objKeywords, keyword) || keyword == "f" && (vertices < 3 || strings.Contains(fields[len(fields)-1], ".")) {
			return false
		}
		if keyword == "v" && len(fields) >= 4 {
			vertices++
		}
	}
	return vertices > 0
}

// statements yields the fields of each statement. A backslash carries one on to the next line.
func statements(r *text.Scanner) iter.Seq[[]string] {
	return func(yield func([]string) bool) {
		var fields []string
		for r.Seek(0, 1); r.Scan(); {
			fields = append(fields, r.Fields...)
			last, goesOn := strings.CutSuffix(fields[len(fields)-1], `\`)
			fields[len(fields)-1] = last
			fields = fields[:text.Width(fields)]
			if goesOn || len(fields) == 0 {
				continue
			}
			if !yield(fields) {
				return
			}
			fields = fields[:0]
		}
		if len(fields) > 0 {
			yield(fields)
		}
	}
}

// ReadOBJ reads the statements v and f.
func ReadOBJ(s *file.Source) (*file.Result, error) {
	r, err := file.OpenRecords(s, text.Blanks)
	if err != nil {
		return nil, err
	}
	var m mesh
	width, lines := math.MaxInt, 0 // the numbers that every vertex has
	for fields := range statements(r.Scanner) {
		switch {
		case fields[0] == "v" && len(fields) < 4:
			return nil, file.LineErrorf(r.Line, "has %s, but a vertex has 3", file.Counted(len(fields)-1, "number"))
		case fields[0] == "v":
			m.vertices, width = m.vertices+1, min(width, len(fields)-1)
		case fields[0] == "l":
			lines++
		case text.StartsLikeNumber(fields[0]):
			return nil, file.LineErrorf(r.Line, "starts with a number, and not with a keyword of OBJ such as v or f")
		}
		if err := s.Tick(len(fields)); err != nil {
			return nil, err
		}
	}
	if m.vertices == 0 {
		return nil, errors.New("the list of vertices is empty")
	}
	if lines > 0 {
		s.Note(file.Counted(lines, "polyline") + " ignored")
	}
	g, err := grid.New(s, m.vertices, spatialNames(width), file.UpTo(3))
	if err != nil {
		return nil, err
	}
	row := make([]float64, width)
	var corners []float64
	for fields := range statements(r.Scanner) {
		switch fields[0] {
		case "v":
			err = g.AddFields(r, row, fields, 1)
		case "f":
			if corners, err = objCorners(corners[:0], fields[1:], len(g.Values)/g.Width()); err != nil {
				return nil, file.OnLine(r.Line).Errorf("%w", err)
			}
			if err = m.add(s, r.Line, corners, 1); err == nil {
				err = m.fault
			}
		}
		if err = cmp.Or(err, s.Advance(len(fields), r.Offset, len(r.Content))); err != nil {
			return nil, err
		}
	}
	return m.read(s, g)
}

// objCorners appends the vertices of a face, from 1. Each field is v, v/t, v/t/n or v//n, and a negative v counts back
// from the vertices so far.
func objCorners(corners []float64, fields []string, vertices int) ([]float64, error) {
	for _, field := range fields {
		number, _, _ := strings.Cut(field, "/")
		v, err := strconv.Atoi(number)
		if err != nil || v < -vertices {
			return nil, fmt.Errorf("%.40q is not a vertex of a face", field)
		}
		if v < 0 {
			v += vertices + 1
		}
		corners = append(corners, float64(v))
	}
	return corners, nil
}
