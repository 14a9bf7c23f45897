package cutopen

import (
	"cmp"
	"math"
	"math/cmplx"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"torsionscope/compute/domain"
	"torsionscope/compute/internal/loops"
	"torsionscope/compute/internal/words"
	"torsionscope/compute/internal/work"
)

// polygon maps a space to the closed surface with the same fundamental group. Each vertex goes to a point of the tiling,
// and the edge from U to V to the geodesic from that of U to the image of that of V under the edge's word.
// Whatever the points, this map is an isomorphism on π₁, so no sample need be a triangulation.
type polygon struct {
	*space
	*tiling
	words  []words.Word
	points []r3.Vec
	// offset moves the square over the plane, by a translation that takes orbits of the group to orbits.
	offset r3.Vec
}

// asPolygon returns nil unless the fundamental group is found to be that of a closed surface, with a generator for each summand.
// Of a few base points it takes that with the plainest rim, and then with the fewest crossings.
func (s *space) asPolygon(job *work.Job) (*domain.Domain, error) {
	const mostRoots, mostFailures, budget = 16, 3, 300_000
	roots := min(max(budget/len(s.edges), 1), mostRoots, len(s.vertices))
	var best *polygon
	for i, fewest := 0, 0; i < roots && best != nil || i < mostFailures && best == nil; i++ {
		group, err := s.groupAt(job, s.vertices[i*len(s.vertices)/max(roots, mostFailures)])
		if err != nil {
			return nil, err
		}
		if group == nil || !group.IsSurface() || group.Generators != len(s.summands) {
			continue
		}
		sides, crossings := sidesOf(withoutSquares(group)), 0
		for _, w := range group.Words {
			crossings += len(w)
		}
		if best == nil || cmp.Or(compareRims(sides, best.sides), crossings-fewest) < 0 {
			best, fewest = &polygon{space: s, tiling: newTiling(sides), words: group.Words}, crossings
		}
	}
	if best == nil {
		return nil, nil
	}
	if err := best.place(job); err != nil {
		return nil, err
	}
	best.centreLoops()
	return best.domain(), nil
}

// withoutSquares returns the relator of a surface. It first changes the generators of a Klein bottle from xxyy to xy⁻¹xy,
// whose square differs from the torus's by one arrow.
func withoutSquares(group *loops.Based) words.Word {
	relator := group.Relators[0]
	if len(relator) != 4 || relator[0] != relator[1] && relator[1] != relator[2] {
		return relator
	}
	x, y := relator[1], relator[3]
	value := func(g int32) words.Word {
		switch g {
		case x:
			return words.Word{x, -y}
		case -x:
			return words.Word{y, -x}
		}
		return words.Word{g}
	}
	for i, w := range group.Words {
		group.Words[i] = w.Substituted(value)
	}
	return words.Word{x, -y, x, y}
}

// centreLoops moves a square so that the loops of the summands run through its middle, and not along its sides.
// Along an axis that the group reverses, it can move only by half a side.
func (p *polygon) centreLoops() {
	if !p.flat() {
		return
	}
	for _, axis := range []r3.Vec{{X: 1}, {Y: 1}} {
		var sum complex128
		for _, j := range p.summands {
			for _, v := range p.Path(j) {
				sum += cmplx.Rect(1, math.Pi*r3.Dot(axis, p.points[v])/p.inradius)
			}
		}
		halves := 0.2 - cmplx.Phase(sum)/math.Pi // a little off the middle, so that no row of a grid falls on a side
		if slices.ContainsFunc(p.sides, func(s side) bool { return r3.Dot(axis, p.across[s.letter].MulVec(axis)) < 0 }) {
			halves = math.Round(halves)
		}
		p.offset = r3.Add(p.offset, r3.Scale(halves*p.inradius, axis))
	}
}

// stretchesOf cuts up an edge, from U to V.
func (p *polygon) stretchesOf(edge int32) []stretch {
	e := p.Edges[edge]
	from, to := r3.Add(p.points[e.U], p.offset), r3.Add(p.moved(p.words[edge], p.points[e.V]), p.offset)
	home := p.home(from)
	return p.stretches(p.moved(home, from), p.moved(home, to))
}

func (p *polygon) domain() *domain.Domain {
	d := &domain.Domain{Planar: true, Positions: nowhere(len(p.Arcs)), Seams: make([]domain.Seam, len(p.summands))}
	for _, v := range p.vertices {
		at := r3.Add(p.points[v], p.offset)
		d.Positions[v] = p.drawn(p.moved(p.home(at), at))
	}
	positions := d.Positions
	d.Trace = func(u, v int) [][2]domain.Point { return p.trace(positions, u, v) }
	seamOf := func(side int) (seam *domain.Seam, index int) {
		if p.twin(side) < side {
			index = 1
		}
		return &d.Seams[max(p.sides[side].label, -p.sides[side].label)-1], index
	}
	for i, s := range p.sides {
		from, to := onCircle(float64(i), len(p.sides)), onCircle(float64(i+1), len(p.sides))
		if s.label < 0 {
			from, to = to, from
		}
		seam, index := seamOf(i)
		d.Word, seam.Sides[index] = append(d.Word, s.label), line(func(t float64) complex128 { return from + complex(t, 0)*(to-from) })
	}
	for _, i := range p.edges {
		stretches := p.stretchesOf(i)
		for k, s := range stretches[:len(stretches)-1] {
			var c domain.Crossing
			seam, index := seamOf(s.exit)
			c.At[index], c.At[1-index] = p.drawn(s.to), p.drawn(stretches[k+1].from)
			c.Vertices[index], c.Vertices[1-index] = int(p.Edges[i].U), int(p.Edges[i].V)
			seam.Crossings = append(seam.Crossings, c)
		}
	}
	return d
}

// trace is Domain.Trace. Each stretch is drawn straight.
func (p *polygon) trace(positions []domain.Point, u, v int) (pieces [][2]domain.Point) {
	if min(u, v) < 0 || max(u, v) >= len(positions) || math.IsNaN(positions[u][0]) {
		return nil
	}
	edge, sign := loops.Between(p.Arcs, int32(u), int32(v))
	if sign == 0 {
		return nil
	}
	for _, s := range p.stretchesOf(edge) {
		pieces = append(pieces, [2]domain.Point{p.drawn(s.from), p.drawn(s.to)})
	}
	if sign < 0 {
		slices.Reverse(pieces)
		for i := range pieces {
			slices.Reverse(pieces[i][:])
		}
	}
	pieces[0][0], pieces[len(pieces)-1][1] = positions[u], positions[v] // they differ by rounding
	return pieces
}
