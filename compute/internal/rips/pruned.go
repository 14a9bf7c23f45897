package rips

import (
	"torsionscope/compute/internal/filtration"
	"torsionscope/compute/internal/work"
)

// pruned is the coboundary of the edges, stored, on the triangles that have no apparent cofacet: about one for each
// edge, against up to n. This is the reduced complex of Koyama et al.
//
// Triangles 0 … len(edges)−1 are the apparent cofacets of the edges, and the critical ones follow. Side 3t+i of
// triangle t is its edge opposite U, opposite V or opposite the third vertex, for i = 0, 1, 2. The sides on one edge
// are chained, by their numbers plus one.
type pruned struct {
	*Filtration
	critical []filtration.Cell
	third    []int32
	first    []uint32 // by edge
	next     []uint32 // by side
}

// Pruned pays for itself in degree 1 on a matrix, once the scans outnumber a part of the edges.
func (f *Filtration) Pruned(job *work.Job, k, scans int) filtration.Coboundary {
	if k != 1 || !f.dense || f.prune == Never || f.prune == Auto && scans < len(f.edges)/24 {
		return nil
	}
	f.prune = Never // it is tried once
	p := &pruned{Filtration: f}
	if p.allocate(job) != nil || p.chain(job) != nil {
		return nil // the plain coboundary serves as well
	}
	return p
}

func (p *pruned) allocate(job *work.Job) (err error) {
	if p.critical, err = p.Critical(job, 2); err != nil {
		return err
	}
	triangles := len(p.edges) + len(p.critical)
	if 3*int64(triangles) >= filtration.End {
		return work.ErrMemory
	}
	if p.third, err = work.Make[int32](job, triangles); err != nil {
		return err
	}
	if p.first, err = work.Make[uint32](job, len(p.edges)); err != nil {
		return err
	}
	p.next, err = work.Make[uint32](job, 3*triangles)
	return err
}

// chain first notes the edge of each side, plus one, in next. The youngest edge of an apparent triangle is left out:
// it joins a cochain only to cancel that very row.
func (p *pruned) chain(job *work.Job) error {
	const phase = "Pruning the triangles"
	note := func(t int, rank uint32, v int32) {
		p.third[t], p.next[3*t], p.next[3*t+1] = v, p.graph.Rank(v, p.edges[rank].V)+1, p.graph.Rank(v, p.edges[rank].U)+1
	}
	err := p.eachEdge(job, phase, func(_ int, rank uint32, s *sweep) {
		if apex := s.apex(); apex >= 0 {
			note(int(rank), rank, apex)
		}
	})
	if err != nil {
		return err
	}
	for i, s := range p.critical {
		p.decode(2, s)
		note(len(p.edges)+i, s.Rank, p.rest[0])
		p.next[3*(len(p.edges)+i)+2] = s.Rank + 1
	}
	for side, edge := range p.next {
		if side&0xffff == 0 && job.Err() != nil {
			break
		}
		if edge != 0 {
			p.next[side], p.first[edge-1] = p.first[edge-1], uint32(side)+1
		}
	}
	return job.Err()
}

func (p *pruned) Cofacets(dst []filtration.Term, _ int, s filtration.Term, from, to uint32) []filtration.Term {
	for link := p.first[s.Rank]; link != 0; link = p.next[link-1] {
		t, rank := (link-1)/3, (link-1)/3
		if int(t) >= len(p.edges) {
			rank = p.critical[int(t)-len(p.edges)].Rank
		}
		if rank < from || rank >= to {
			continue
		}
		e, v, coefficient := p.edges[rank], p.third[t], s.Coefficient
		if opposite := [3]int32{e.U, e.V, v}[(link-1)%3]; opposite != min(e.U, v) && opposite != max(e.V, v) {
			coefficient = -coefficient
		}
		dst = append(dst, filtration.Term{Rank: rank, Index: p.number.encode(rank, p.third[t:t+1]), Coefficient: coefficient})
	}
	return dst
}
