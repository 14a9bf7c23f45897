package mesh

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"torsionscope/compute/input/internal/faces"
	"torsionscope/compute/input/internal/file"
	"torsionscope/compute/input/internal/grid"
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
	first, rest, _ := strings.Cut(strings.ToLower(strings.TrimSpace(file.Head(raw))), "\n")
	return strings.HasPrefix(first, "solid") && strings.HasPrefix(strings.TrimSpace(rest), "facet")
}

// IsSTL knows text and binary.
func IsSTL(raw string) bool { return isBinarySTL(raw) || isTextSTL(raw) }

// ReadSTL reads text or binary, and merges equal vertices.
func ReadSTL(s *file.Source) (*file.Result, error) {
	read := readBinarySTL
	if !isBinarySTL(s.Raw) && !text.IsBinary(file.Head(s.Raw)) {
		read = readTextSTL
	}
	corners, err := read(s)
	if err != nil {
		return nil, err
	}
	if len(corners) == 0 {
		return nil, errors.New("the list of triangles is empty")
	}
	numbers, points, err := faces.NumberInOrder(s, len(corners), func(k int) [3]float64 { return corners[k] })
	if err != nil {
		return nil, err
	}
	g, err := grid.New(s, len(points), spatialNames(3), file.UpTo(3))
	if err != nil {
		return nil, err
	}
	for _, point := range points {
		g.Add(point[:])
	}
	m := mesh{vertices: len(points)}
	for v := range slices.Chunk(numbers, 3) {
		if err := m.add(s, 0, []float64{float64(v[0]), float64(v[1]), float64(v[2])}, 0); err != nil {
			return nil, err
		}
	}
	s.Note("equal vertices merged")
	return m.read(s, g)
}

// readBinarySTL returns the corners of all the triangles.
func readBinarySTL(s *file.Source) ([][3]float64, error) {
	if len(s.Raw) < stlHeaderSize {
		return nil, errors.New("the file is cut short in its header")
	}
	count := (len(s.Raw) - stlHeaderSize) / stlTriangleSize
	if uint64(count) != stlTriangles(s.Raw) {
		return nil, fmt.Errorf("the header claims %d triangles, but the file holds %d", stlTriangles(s.Raw), count)
	}
	if err := s.Reserve(3*count, 24); err != nil {
		return nil, err
	}
	corners := make([][3]float64, 3*count)
	for k := range corners {
		corner := s.Raw[stlHeaderSize+k/3*stlTriangleSize+12*(k%3+1):]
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
func readTextSTL(s *file.Source) ([][3]float64, error) {
	r, err := file.OpenRecords(s, text.Blanks)
	if err != nil {
		return nil, err
	}
	if err := s.Reserve(r.Extent.Lines, 24); err != nil {
		return nil, err
	}
	corners, closed, keyword := make([][3]float64, 0, r.Extent.Lines), 0, ""
	for r.Scan() {
		keyword = strings.ToLower(r.Fields[0])
		switch keyword {
		case "vertex":
			if len(r.Fields) != 4 {
				return nil, file.LineErrorf(r.Line, "has %s, but a vertex has 3", file.Counted(len(r.Fields)-1, "number"))
			}
			var corner [3]float64
			for j := range corner {
				if corner[j], err = r.Finite(j + 1); err != nil {
					return nil, err
				}
			}
			corners = append(corners, corner)
		case "endloop":
			if len(corners) != closed+3 {
				return nil, file.LineErrorf(r.Line, "ends a triangle that has %s", file.Counted(len(corners)-closed, "corner"))
			}
			closed = len(corners)
		case "solid", "facet", "outer", "endfacet", "endsolid", "color":
		default:
			return nil, file.OnLine(r.Line).Errorf("%.40q is not a keyword of STL", r.Fields[0])
		}
		if err := s.Advance(len(r.Fields), r.Offset, len(r.Content)); err != nil {
			return nil, err
		}
	}
	if keyword != "endsolid" || closed != len(corners) {
		return nil, errors.New("the file is cut short: it does not end with a whole triangle and endsolid")
	}
	return corners, nil
}
