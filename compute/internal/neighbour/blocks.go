package neighbour

import "torsionscope/compute/internal/work"

// blocks bounds the codes between the nodes of a table's tree, down to a level of small nodes. It needs no triangle inequality.
// The nodes are numbered as in a heap, from 1.
type blocks struct {
	nodes   []Node
	least   []uint16 // by pair of nodes
	widest  []uint16 // within each node, by its Middle
	ofNode  []int32  // by Middle: the node itself, or the block that holds it
	ofPoint []int32  // the block of each vertex
}

// largestBlock makes the bounds take at most a quarter of the memory of the table.
const largestBlock = 8

func (t *Table) bound(job *work.Job) (err error) {
	n := int32(t.Len())
	t.nodes, t.ofNode, t.ofPoint, t.widest = []Node{{}, {0, n}}, make([]int32, n+1), make([]int32, n), make([]uint16, n+1)
	for i := 1; i < len(t.nodes) && (i&(i-1) != 0 || t.nodes[len(t.nodes)-1].Len() > largestBlock); i++ {
		first, second := t.nodes[i].Halves()
		t.nodes, t.ofNode[t.nodes[i].Middle()] = append(t.nodes, first, second), int32(i)
	}
	count := len(t.nodes)
	for i := count / 2; i < count; i++ {
		for v := t.nodes[i].From; v < t.nodes[i].To; v++ {
			if t.ofPoint[v] = int32(i); v > t.nodes[i].From {
				t.ofNode[v] = int32(i)
			}
		}
	}
	if t.least, err = work.Make[uint16](job, count*count); err != nil {
		return err
	}
	err = job.Each(measuring, count/2, 16, func(_, from, to int) error {
		least := make(codes, t.stride)
		for i := count/2 + from; i < count/2+to; i++ {
			copy(least, t.row(t.nodes[i].From))
			for v := t.nodes[i].From + 1; v < t.nodes[i].To; v++ {
				least.lower(t.row(v))
			}
			row := t.least[i*count:][:count]
			for j := count / 2; j < count; j++ {
				row[j] = uint16(least.least(t.nodes[j]))
			}
			row[i] = 0
			for j := count/2 - 1; j > 0; j-- {
				row[j] = min(row[2*j], row[2*j+1])
			}
		}
		return nil
	})
	for i := count/2 - 1; i > 0; i-- {
		row, first, second := t.least[i*count:][:count], t.least[2*i*count:][:count], t.least[(2*i+1)*count:][:count]
		for j := range row {
			row[j] = min(first[j], second[j])
		}
	}
	t.measureWidth(Node{0, n})
	return err
}

// lower makes each code the lesser of it and another.
func (r codes) lower(other codes) {
	for i, word := range other[:len(r)] {
		tops := (r[i] | eachTop - word) & eachTop
		r[i] ^= (r[i] ^ word) & (tops - tops>>15)
	}
}

func (r codes) least(a Node) code {
	least := code(mostCode)
	for v := a.From; v < a.To; v++ {
		least = min(least, r.at(v))
	}
	return least
}

// measureWidth estimates the longest edge within each node from some of its pairs.
func (t *Table) measureWidth(a Node) code {
	if a.Len() < 2 {
		return 0
	}
	first, second := a.Halves()
	widest, step := max(t.measureWidth(first), t.measureWidth(second)), int32(a.Len()/32+1)
	for u := first.From; u < first.To; u += step {
		for v := second.From; v < second.To; v += step {
			widest = max(widest, t.row(u).at(v))
		}
	}
	t.widest[a.Middle()] = uint16(widest)
	return widest
}

func (t *Table) number(a Node) int {
	if a.Len() == 1 {
		return int(t.ofPoint[a.From])
	}
	return int(t.ofNode[a.Middle()])
}

// between bounds from below the lengths of the edges between two nodes.
func (t *Table) between(a, b Node) float64 {
	if a.Len() > b.Len() {
		a, b = b, a
	}
	if a.Len() > 3 || a.Len()*b.Len() > 32 || a.From < b.To && b.From < a.To {
		return t.atLeast(code(t.least[t.number(a)*len(t.nodes)+t.number(b)]))
	}
	least := code(mostCode)
	for v := a.From; v < a.To; v++ {
		least = min(least, t.row(v).least(b))
	}
	return t.atLeast(least)
}

// width is about the length of the longest edge within a node of two or more vertices.
func (t *Table) width(a Node) float64 { return t.atMost(code(t.widest[a.Middle()])) }

// Clustered reports whether the small nodes are much narrower than the data, as they are where that has few dimensions
// of its own.
func (t *Table) Clustered() bool {
	level := t.nodes[len(t.nodes)/4:][:len(t.nodes)/4]
	narrow, median := 0, t.length(mostCode-aboveMedian)
	for _, a := range level {
		if a.Len() > 1 && t.width(a) < median/2 {
			narrow++
		}
	}
	return 2*narrow > len(level)
}
