package faces

import (
	"encoding/binary"
	"slices"
)

// Polygons collects the faces of a mesh. The zero value is empty.
type Polygons struct {
	// Degenerate and Repeated count the polygons that Add left out.
	Degenerate, Repeated int

	corners []int32
	ends    []int
	// These hold the polygons so far, whatever their first corner and their direction.
	triangles Set
	larger    map[string]bool
}

// BytesPerCorner bounds the memory that a corner takes, from Add to the end of Split.
const BytesPerCorner = 64

// Len returns the number of polygons.
func (p *Polygons) Len() int { return len(p.ends) }

// Add takes a polygon by its corners in order. Equal corners that follow one another count once.
func (p *Polygons) Add(corners []int32) {
	start := len(p.corners)
	p.corners = append(p.corners, corners...)
	polygon := slices.Compact(p.corners[start:])
	if n := len(polygon); n > 1 && polygon[0] == polygon[n-1] {
		polygon = polygon[:n-1]
	}
	switch {
	case len(polygon) < 3:
		p.Degenerate++
	case !p.isNew(polygon):
		p.Repeated++
	default:
		start += len(polygon)
		p.ends = append(p.ends, start)
	}
	p.corners = p.corners[:start]
}

func (p *Polygons) isNew(polygon []int32) bool {
	if p.larger == nil {
		p.larger = map[string]bool{}
	}
	n := len(polygon)
	if n == 3 {
		sorted := [3]int32(polygon)
		slices.Sort(sorted[:])
		return p.triangles.Add(sorted[:])
	}
	first, step := slices.Index(polygon, slices.Min(polygon)), 1
	if polygon[(first+n-1)%n] < polygon[(first+1)%n] {
		step = n - 1
	}
	key := make([]byte, 0, 64)
	for k, i := 0, first; k < n; k, i = k+1, (i+step)%n {
		key = binary.LittleEndian.AppendUint32(key, uint32(polygon[i]))
	}
	known := p.larger[string(key)]
	p.larger[string(key)] = true
	return !known
}

// Split returns triangles that form the same space as the polygons, on n vertices. No diagonal is an edge twice.
// A polygon that has no such diagonals, or touches itself, gets new vertices n, n+1, …, which lie on the vertices that copies lists.
func (p *Polygons) Split(n int) (triangles [][3]int32, copies []int32) {
	s := splitter{n: n, triangles: make([][3]int32, 0, len(p.corners)-2*len(p.ends))}
	if len(p.corners) > 3*len(p.ends) {
		p.each(func(polygon []int32) {
			for i, v := range polygon {
				s.join(v, polygon[(i+1)%len(polygon)])
			}
		})
	}
	p.each(s.split)
	return s.triangles, s.copies
}

func (p *Polygons) each(visit func(polygon []int32)) {
	start := 0
	for _, end := range p.ends {
		visit(p.corners[start:end])
		start = end
	}
}

type splitter struct {
	n         int
	edges     Set
	triangles [][3]int32
	copies    []int32
	sorted    []int32
}

// join makes an edge, unless it exists or would be a loop.
func (s *splitter) join(u, v int32) bool { return u != v && s.edges.Add([]int32{min(u, v), max(u, v)}) }

// split uses up the polygon.
func (s *splitter) split(polygon []int32) {
	if len(polygon) > 3 && !s.touchesItself(polygon) {
		polygon = s.clipEars(polygon)
		for round := 0; round < 2 && len(polygon) > 3; round++ { // the first and last corners have not been tried
			first := polygon[0]
			polygon = s.clipEars(append(polygon[:copy(polygon, polygon[1:])], first))
		}
	}
	if len(polygon) > 3 {
		polygon = s.inset(polygon)
	}
	for i := 2; i < len(polygon); i++ {
		s.triangles = append(s.triangles, [3]int32{polygon[0], polygon[i-1], polygon[i]})
	}
}

// touchesItself reports whether a vertex is two corners, so that two of the polygon's triangles could be the same.
func (s *splitter) touchesItself(polygon []int32) bool {
	s.sorted = append(s.sorted[:0], polygon...)
	slices.Sort(s.sorted)
	return len(slices.Compact(s.sorted)) < len(polygon)
}

// clipEars cuts off each corner whose neighbours can be joined, until a triangle is left, and returns the rest in place.
func (s *splitter) clipEars(polygon []int32) []int32 {
	rest, left := polygon[:0], len(polygon)
	for _, v := range polygon {
		for k := len(rest); k > 1 && left > 3 && s.join(rest[k-2], v); k, left = k-1, left-1 {
			s.triangles = append(s.triangles, [3]int32{rest[k-2], rest[k-1], v})
			rest = rest[:k-1]
		}
		rest = append(rest, v)
	}
	return rest
}

// inset lines a polygon with a strip of triangles, and returns the polygon of new vertices inside the strip.
func (s *splitter) inset(polygon []int32) []int32 {
	inner := make([]int32, len(polygon))
	for i, v := range polygon {
		inner[i] = int32(s.n + len(s.copies))
		s.copies = append(s.copies, v)
	}
	for i, v := range polygon {
		next := (i + 1) % len(polygon)
		s.triangles = append(s.triangles, [3]int32{v, polygon[next], inner[i]}, [3]int32{inner[i], polygon[next], inner[next]})
	}
	return inner
}
