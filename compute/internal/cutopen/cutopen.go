// Package cutopen lays a complex out as a fundamental domain. If its fundamental group is that of a closed surface, this
// is a polygon, and if it is cyclic it may be a disc. Anything else is cut along a cocycle for each summand of H₁.
package cutopen

import (
	"errors"
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"

	"torsionscope/compute/diagram"
	"torsionscope/compute/domain"
	"torsionscope/compute/internal/loops"
	"torsionscope/compute/internal/work"
)

// A picture shows no more than this.
const (
	mostLetters = 26 // on a polygon
	mostSeams   = 6  // of anything else
	mostOrder   = 24
	mostLines   = 4000
)

// ErrManySeams refuses a space whose picture could not be read.
var ErrManySeams = fmt.Errorf("its seams are too many to draw; the limit is %d, or %d for a closed surface", mostSeams, mostLetters)

// Drawable returns an error if no space with this H₁ can be drawn cut open.
func Drawable(g diagram.Group) error {
	switch {
	case g.Trivial():
		return errors.New("there is no seam to cut along")
	case g.Rank+len(g.Torsion) > mostLetters:
		return ErrManySeams
	case len(g.Torsion) > 0 && g.Torsion[len(g.Torsion)-1].Cmp(big.NewInt(mostOrder)) > 0:
		return fmt.Errorf("an order above %d is too large to draw", mostOrder)
	}
	return nil
}

// Of returns the domain of the largest component that has a loop, on the vertices of the basis.
// The loops of the brief summands count as filled in. The group of the others is Drawable.
func Of(job *work.Job, b *loops.Basis, brief []int) (*domain.Domain, error) {
	s := newSpace(b, brief)
	d, err := s.byRelator(job)
	if err != nil {
		return nil, err
	}
	if d == nil {
		if len(s.summands) > mostSeams {
			return nil, ErrManySeams
		}
		l := newLayout(s)
		if err := l.alongSeams(job); err != nil {
			return nil, err
		}
		d = l.domain()
	}
	for _, i := range s.shownEdges() {
		d.Lines = append(d.Lines, d.Trace(int(b.Edges[i].U), int(b.Edges[i].V))...)
	}
	return d, job.Err()
}

// space is the component of a complex that is cut open.
type space struct {
	*loops.Basis
	vertices, edges []int32 // ascending
	// summands lists those to cut along, and filled the loops of the brief ones.
	summands []int
	filled   [][]int32
}

func newSpace(b *loops.Basis, brief []int) *space {
	s := &space{Basis: b}
	components, component := loops.Components(b.Arcs), make([]int, len(b.Arcs))
	for i, vertices := range components {
		for _, v := range vertices {
			component[v] = i
		}
	}
	summands := make([][]int, len(components))
	for j := range b.Orders {
		if slices.Contains(brief, j) {
			if path := b.Path(j); path != nil {
				s.filled = append(s.filled, path)
			}
			continue
		}
		for _, t := range b.Loop(j) {
			if i := component[t.Vertices[0]]; !slices.Contains(summands[i], j) {
				summands[i] = append(summands[i], j)
			}
		}
	}
	for i, vertices := range components {
		if summands[i] != nil && len(vertices) > len(s.vertices) {
			s.vertices, s.summands = vertices, summands[i]
		}
	}
	slices.Sort(s.vertices)
	for i, e := range b.Edges {
		if component[e.U] == component[s.vertices[0]] {
			s.edges = append(s.edges, int32(i))
		}
	}
	return s
}

// byRelator returns a domain whose rim reads the one relator of the fundamental group, or nil if it finds none.
func (s *space) byRelator(job *work.Job) (*domain.Domain, error) {
	var torsion []int64
	for _, j := range s.summands {
		if order := s.Orders[j].Int64(); order != 0 {
			torsion = append(torsion, order)
		}
	}
	switch n := len(s.summands); {
	case n == 1 && torsion != nil:
		return s.asDisc(job)
	case n%2 == 0 && torsion == nil, slices.Equal(torsion, []int64{2}):
		return s.asPolygon(job)
	}
	return nil, nil
}

// groupAt returns the fundamental group at a vertex, or nil if its words are too long to write down.
func (s *space) groupAt(job *work.Job, root int32) (*loops.Based, error) {
	group, err := s.BasedAt(job, root, s.filled)
	if errors.Is(err, loops.ErrLongWords) {
		return nil, nil
	}
	return group, err
}

// shownEdges returns the shortest, which show the mesh best. Equal ones are taken at random.
func (s *space) shownEdges() []int32 {
	edges := slices.Clone(s.edges)
	length := func(i int) float64 { return s.Edges[edges[i]].Length }
	if len(edges) > mostLines && length(0) == length(mostLines) {
		rand.New(rand.NewPCG(1, 1)).Shuffle(len(edges), func(i, j int) { edges[i], edges[j] = edges[j], edges[i] })
	}
	shown := min(len(edges), mostLines)
	if length(0) != length(shown-1) {
		shown = min(shown, 3*max(len(s.vertices), fewVertices))
	}
	return edges[:shown]
}
