package graph

import (
	"math/bits"

	"torsionscope/compute/dataset"
	"torsionscope/compute/internal/work"
)

// matrix stores every rank, in rows padded with Absent to whole blocks.
type matrix struct {
	ranks  []uint32
	stride int

	rows  []int
	found []Neighbour
}

func newMatrix(job *work.Job, n int, edges []dataset.Edge) (Graph, error) {
	stride := (n + block - 1) / block * block
	ranks, err := work.Make[uint32](job, n*stride)
	if err != nil {
		return nil, err
	}
	m := &matrix{ranks: ranks, stride: stride}
	err = job.Each(building, len(m.ranks), 1<<18, func(_, from, to int) error {
		for i := range m.ranks[from:to] {
			m.ranks[from+i] = Absent
		}
		return nil
	})
	if err != nil {
		return nil, err
	}
	return m, job.Each(building, len(edges), 1<<15, func(_, from, to int) error {
		for r := from; r < to; r++ {
			u, v := int(edges[r].U), int(edges[r].V)
			m.ranks[u*stride+v], m.ranks[v*stride+u] = uint32(r), uint32(r)
		}
		return nil
	})
}

func (m *matrix) Len() int { return len(m.ranks) / m.stride }

func (m *matrix) Layout() Layout { return Dense }

func (m *matrix) Fork() Graph { return &matrix{ranks: m.ranks, stride: m.stride} }

func (m *matrix) Rank(u, v int32) uint32 { return m.ranks[int(u)*m.stride+int(v)] }

// rowsOf returns where the rows of the vertices start.
func (m *matrix) rowsOf(vertices []int32) []int {
	m.rows = m.rows[:0]
	for _, v := range vertices {
		m.rows = append(m.rows, int(v)*m.stride)
	}
	return m.rows
}

func (m *matrix) Common(vertices []int32, from, to uint32) []Neighbour {
	if from >= to {
		return nil
	}
	rows, found := m.rowsOf(vertices), m.found[:0]
	for start := 0; start < m.stride; start += block {
		var hits uint32
		start, hits = scan(m.ranks, rows, start, m.stride, from, to-1)
		for ; hits != 0; hits &= hits - 1 {
			v := start + bits.TrailingZeros32(hits)
			latest := uint64(0) // the rank, then the position: a maximum without branches
			for i, row := range rows {
				latest = max(latest, uint64(m.ranks[row+v])<<32|uint64(i))
			}
			found = append(found, Neighbour{int32(v), uint32(latest >> 32), int32(latest)})
		}
	}
	m.found = found
	return found
}

func (m *matrix) First(vertices []int32, rank uint32, limit int32) int32 {
	if rank == 0 {
		return -1
	}
	start, hits := scan(m.ranks, m.rowsOf(vertices), 0, min(int(limit), m.stride), 0, rank-1)
	if v := int32(start + bits.TrailingZeros32(hits)); hits != 0 && v < limit {
		return v
	}
	return -1
}

// Middle returns the first vertex to be joined to both u and v in a Dense graph, if that happens before they are joined
// to each other, and otherwise -1.
func Middle(g Graph, u, v int32) int32 {
	m := g.(*matrix)
	rows, middle, before := m.rowsOf([]int32{u, v}), int32(-1), m.Rank(u, v)
	for start := 0; start < m.stride && before > 0; start += block {
		var hits uint32
		start, hits = scan(m.ranks, rows, start, m.stride, 0, before-1)
		for ; hits != 0; hits &= hits - 1 {
			w := int32(start + bits.TrailingZeros32(hits))
			if joined := max(m.Rank(u, w), m.Rank(v, w)); joined < before {
				middle, before = w, joined
			}
		}
	}
	return middle
}

func (m *matrix) Ranks(dst []uint32, u int32, others []Neighbour) {
	row := m.ranks[int(u)*m.stride:]
	for i, w := range others {
		dst[i] = row[w.Vertex]
	}
}
