package input

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"torsionscope/compute/input/internal/scalar"
	"torsionscope/compute/input/internal/text"
)

const (
	stlHeaderSize   = 84 // a comment, then the count of triangles
	stlTriangleSize = 50 // a normal and three corners in float32, then two spare bytes
)

func stlTriangles(raw string) uint64 {
	return scalar.Type{Class: 'u', Size: 4}.Bits(raw[stlHeaderSize-4:])
}

// isBinarySTL goes by the length, since the comment may be anything, "solid" too.
func isBinarySTL(raw string) bool {
	return len(raw) > stlHeaderSize && uint64(len(raw)) == stlHeaderSize+stlTriangleSize*stlTriangles(raw)
}

func isTextSTL(raw string) bool {
	first, rest, _ := strings.Cut(strings.ToLower(strings.TrimSpace(head(raw))), "\n")
	return strings.HasPrefix(first, "solid") && strings.HasPrefix(strings.TrimSpace(rest), "facet")
}

func isSTL(raw string) bool { return isBinarySTL(raw) || isTextSTL(raw) }

func readSTL(s *source) (*result, error) {
	read := readBinarySTL
	if !isBinarySTL(s.raw) && !text.IsBinary(head(s.raw)) {
		read = readTextSTL
	}
	corners, err := read(s)
	if err != nil {
		return nil, err
	}
	if len(corners) == 0 {
		return nil, errors.New("the list of triangles is empty")
	}
	if err := s.reserve(len(corners), 4); err != nil {
		return nil, err
	}
	numbers := make([]int32, len(corners))
	points, err := numberInOrder(s, numbers, func(k int) [3]float64 { return corners[k] })
	if err != nil {
		return nil, err
	}
	g, err := newGrid(s, len(points), spatialNames(3), upTo(3))
	if err != nil {
		return nil, err
	}
	for _, point := range points {
		g.add(point[:])
	}
	m := mesh{vertices: len(points)}
	for v := range slices.Chunk(numbers, 3) {
		if err := m.add(s, 0, []float64{float64(v[0]), float64(v[1]), float64(v[2])}, 0); err != nil {
			return nil, err
		}
	}
	s.note("equal vertices merged")
	return m.read(s, g)
}

// readBinarySTL returns the corners of all the triangles.
func readBinarySTL(s *source) ([][3]float64, error) {
	if len(s.raw) < stlHeaderSize {
		return nil, errors.New("the file is cut short in its header")
	}
	count := (len(s.raw) - stlHeaderSize) / stlTriangleSize
	if uint64(count) != stlTriangles(s.raw) {
		return nil, fmt.Errorf("the header claims %d triangles, but the file holds %d", stlTriangles(s.raw), count)
	}
	if err := s.reserve(3*count, 24); err != nil {
		return nil, err
	}
	corners := make([][3]float64, 3*count)
	for k := range corners {
		corner := s.raw[stlHeaderSize+k/3*stlTriangleSize+12*(k%3+1):]
		for j := range 3 {
			x := scalar.LittleFloat32.Value(corner[4*j:])
			if math.IsNaN(x) || math.IsInf(x, 0) {
				return nil, fmt.Errorf("triangle %d: a coordinate must be finite, not %v", k/3+1, x)
			}
			corners[k][j] = x
		}
	}
	return corners, nil
}

// readTextSTL returns the corners of all the triangles.
func readTextSTL(s *source) ([][3]float64, error) {
	r, err := openRecords(s, text.Blanks)
	if err != nil {
		return nil, err
	}
	if err := s.reserve(r.extent.Lines, 24); err != nil {
		return nil, err
	}
	corners, closed, keyword := make([][3]float64, 0, r.extent.Lines), 0, ""
	for r.Scan() {
		keyword = strings.ToLower(r.Fields[0])
		switch keyword {
		case "vertex":
			if len(r.Fields) != 4 {
				return nil, lineErrorf(r.Line, "has %s, but a vertex has 3", counted(len(r.Fields)-1, "number"))
			}
			var corner [3]float64
			for j := range corner {
				if corner[j], err = r.finite(j + 1); err != nil {
					return nil, err
				}
			}
			corners = append(corners, corner)
		case "endloop":
			if len(corners) != closed+3 {
				return nil, lineErrorf(r.Line, "ends a triangle that has %s", counted(len(corners)-closed, "corner"))
			}
			closed = len(corners)
		case "solid", "facet", "outer", "endfacet", "endsolid", "color":
		default:
			return nil, onLine(r.Line).errorf("%.40q is not a keyword of STL", r.Fields[0])
		}
		if err := s.advance(len(r.Fields), r.Offset, len(r.content)); err != nil {
			return nil, err
		}
	}
	if keyword != "endsolid" || closed != len(corners) {
		return nil, errors.New("the file is cut short: it does not end with a whole triangle and endsolid")
	}
	return corners, nil
}
