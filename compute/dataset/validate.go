package dataset

import (
	"errors"
	"fmt"
	"math"
	"slices"
)

// Validate returns an error if d has no vertices or breaks the rules stated for its type.
// Whether the faces of a complex are listed is checked when it is analysed.
func (d *Data) Validate() error {
	kinds := 0
	for _, set := range []bool{d.Points != nil, d.Matrix != nil, d.Graph != nil, d.Complex != nil} {
		if set {
			kinds++
		}
	}
	switch {
	case kinds != 1:
		return errors.New("the data must be exactly one of points, a matrix, a graph and a complex")
	case d.Points != nil && (d.Points.Dim < 1 || len(d.Points.Coords)%d.Points.Dim != 0):
		return fmt.Errorf("%d coordinates do not make points of dimension %d", len(d.Points.Coords), d.Points.Dim)
	case d.Len() < 1:
		return errors.New("the data is empty")
	case d.Len() > math.MaxInt32:
		return fmt.Errorf("%d vertices are too many", d.Len())
	case d.Rows != nil && len(d.Rows) != d.Len(), d.Labels != nil && len(d.Labels) != d.Len():
		return errors.New("the row numbers or labels are not one for each vertex")
	case slices.ContainsFunc(d.Columns, func(c Column) bool { return !c.covers(d.Len()) }):
		return errors.New("a column does not have one value for each vertex")
	case d.Axes != nil && (d.Points == nil || len(d.Axes) != d.Points.Dim):
		return errors.New("the axes are not one for each coordinate")
	case d.Faces != nil && d.Points == nil:
		return errors.New("only points can have faces")
	case d.Points != nil:
		return errors.Join(d.Points.validate(), validateFaces(d.Faces, d.Len()))
	case d.Matrix != nil:
		return d.Matrix.validate()
	case d.Graph != nil:
		return d.Graph.validate()
	}
	return d.Complex.validate()
}

func finite(x float64) bool { return math.Abs(x) <= math.MaxFloat64 }

func (c Column) covers(n int) bool {
	return len(c.Numbers) == n && c.Texts == nil || len(c.Texts) == n && c.Numbers == nil
}

func validateFaces(faces [][3]int32, n int) error {
	for i, f := range faces {
		if min(f[0], f[1], f[2]) < 0 || int(max(f[0], f[1], f[2])) >= n || f[0] == f[1] || f[1] == f[2] || f[0] == f[2] {
			return fmt.Errorf("face %d, on %v, is not valid", i+1, f)
		}
	}
	return nil
}

func (p *Points) validate() error {
	for i, x := range p.Coords {
		if !finite(x) {
			return fmt.Errorf("coordinate %d of point %d is %v", i%p.Dim+1, i/p.Dim+1, x)
		}
	}
	return nil
}

func (m *Matrix) validate() error {
	if len(m.Lower) != m.N*(m.N-1)/2 {
		return fmt.Errorf("%d distances do not make a matrix on %d points", len(m.Lower), m.N)
	}
	for i, x := range m.Lower {
		if !(x >= 0) {
			return fmt.Errorf("distance %d is %v", i+1, x)
		}
	}
	return nil
}

func (g *Graph) validate() error {
	// The edges at each vertex are chained, so that a repeat shows without a hash table.
	head, next := make([]int32, g.N), make([]int32, len(g.Edges)+1)
	for i, e := range g.Edges {
		if e.U < 0 || e.U >= e.V || int(e.V) >= g.N || e.Length < 0 || !finite(e.Length) {
			return fmt.Errorf("edge %d, from %d to %d of length %v, is not valid", i+1, e.U, e.V, e.Length)
		}
		next[i+1], head[e.V] = head[e.V], int32(i+1)
	}
	seen := make([]int32, g.N)
	for v := range int32(g.N) {
		for i := head[v]; i != 0; i = next[i] {
			u := g.Edges[i-1].U
			if seen[u] == v {
				return fmt.Errorf("the edge from %d to %d is listed twice", u, v)
			}
			seen[u] = v
		}
	}
	return nil
}

func (c *Complex) validate() error {
	vertices := 0
	for i, s := range c.Simplices {
		valid, previous := len(s.Vertices) > 0 && finite(s.Value), int32(-1)
		for _, v := range s.Vertices {
			valid, previous = valid && previous < v && int(v) < c.N, v
		}
		if !valid {
			return fmt.Errorf("simplex %d, on %v at %v, is not valid", i+1, s.Vertices, s.Value)
		}
		if len(s.Vertices) == 1 {
			vertices++
		}
	}
	if vertices != c.N {
		return fmt.Errorf("the complex lists %d of its %d vertices", vertices, c.N)
	}
	return nil
}
