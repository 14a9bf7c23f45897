// Package mesh reads OFF, PLY, OBJ and STL.
package mesh

import (
	"cmp"
	"fmt"
	"slices"

	"torsionscope/compute/advice"
	"torsionscope/compute/dataset"
	"torsionscope/compute/input/internal/faces"
	"torsionscope/compute/input/internal/file"
	"torsionscope/compute/input/internal/grid"
	"torsionscope/compute/input/internal/text"
)

// A mesh collects the faces of a file.
type mesh struct {
	faces.Polygons
	vertices int
	// fault is the first face that could not be read.
	fault   error
	corners []int32
}

// add takes a face whose corners the file numbers from base. The line is 0 in a binary file.
func (m *mesh) add(s *file.Source, line int, corners []float64, base int) error {
	m.corners = m.corners[:0]
	for _, corner := range corners {
		v := corner - float64(base)
		if !text.IsWhole(v) || v >= float64(m.vertices) {
			m.fail(&file.LineError{Line: line, Err: fmt.Errorf("%s names the vertex %v, but the vertices run from %d to %d",
				m.describe(line), corner, base, m.vertices-1+base)})
			return nil
		}
		m.corners = append(m.corners, int32(v))
	}
	m.Add(m.corners)
	return s.Grow(len(corners) * faces.BytesPerCorner)
}

// describe names the face that is being added.
func (m *mesh) describe(line int) string {
	if line > 0 {
		return file.OnLine(line).String()
	}
	return fmt.Sprintf("face %d", m.Len()+m.Degenerate+m.Repeated+1)
}

func (m *mesh) fail(err error) { m.fault = cmp.Or(m.fault, err) }

// read returns the vertices as points, with the faces as triangles. Faulty faces leave the points usable.
func (m *mesh) read(s *file.Source, g *grid.Grid) (*file.Result, error) {
	reading, err := g.Points(s)
	switch {
	case err != nil:
		return nil, err
	case m.fault != nil:
		s.Note(fmt.Sprintf("the faces are ignored (%v)", m.fault))
		return reading, nil
	case m.Len() > 0 && g.Rows < m.vertices:
		s.Note("the faces are ignored, since vertices were left out")
		return reading, nil
	}
	if m.Degenerate > 0 {
		s.Note(file.Counted(m.Degenerate, "face") + " with fewer than three corners skipped")
	}
	if m.Repeated > 0 {
		s.Note(file.Counted(m.Repeated, "repeated face") + " skipped")
	}
	if m.Len() == 0 {
		return reading, nil
	}
	d := reading.Data
	if s.Columns == "" {
		if repeats := repeatedPoints(d.Points); repeats > 0 {
			s.Note(file.Counted(repeats, "point") + " in the place of another, where the faces are not joined (saving as STL would join them)")
		}
	}
	triangles, copies := m.Split(m.vertices)
	if err := s.Reserve(len(copies), 8*len(g.Names)); err != nil {
		return nil, err
	}
	d.Faces = triangles
	copyVertices(d, copies)
	if copies != nil {
		s.Note(fmt.Sprintf("the last %d points repeat vertices, to split polygons that have no free diagonal", len(copies)))
	}
	if loose := looseVertices(d); loose > 0 {
		s.Note(file.Counted(loose, "point") + " in no face")
	}
	s.Note("a mesh of "+file.Counted(len(triangles), "triangle"), advice.Use("use the surface", "filtration", "faces"))
	reading.Title = fmt.Sprintf("a mesh of %s on %s", text.Plural(len(triangles), "triangle", "triangles"), text.Plural(d.Len(), "vertex", "vertices"))
	return reading, nil
}

// copyVertices appends a copy of each of the given points, which changes no Rips diagram.
func copyVertices(d *dataset.Data, copies []int32) {
	for _, v := range copies {
		d.Points.Coords = append(d.Points.Coords, d.Points.At(int(v))...)
		for k, c := range d.Columns {
			d.Columns[k].Numbers = append(c.Numbers, c.Numbers[v])
		}
	}
}

// repeatedPoints counts the points that equal an earlier one.
func repeatedPoints(p *dataset.Points) int {
	order := file.UpTo(p.Len())
	slices.SortFunc(order, func(u, v int) int { return slices.Compare(p.At(u), p.At(v)) })
	return len(order) - len(slices.CompactFunc(order, func(u, v int) bool { return slices.Equal(p.At(u), p.At(v)) }))
}

func looseVertices(d *dataset.Data) int {
	used, loose := make([]bool, d.Len()), d.Len()
	for _, face := range d.Faces {
		for _, v := range face {
			if !used[v] {
				used[v] = true
				loose--
			}
		}
	}
	return loose
}

// spatialNames names width columns of which the first three are a position.
func spatialNames(width int) []string { return file.ColumnNames([]string{"x", "y", "z"}, width) }
