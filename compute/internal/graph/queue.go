package graph

import "torsionscope/compute/dataset"

// Queue is a heap of edges, with the first by Before at position 0.
type Queue []dataset.Edge

// Push adds an edge.
func (q *Queue) Push(e dataset.Edge) {
	*q = append(*q, e)
	h, i := *q, len(*q)-1
	for ; i > 0 && Before(e, h[(i-1)/2]); i = (i - 1) / 2 {
		h[i] = h[(i-1)/2]
	}
	h[i] = e
}

// Pop removes the first edge.
func (q *Queue) Pop() {
	h, i := *q, 0
	e := h[len(h)-1]
	*q = h[:len(h)-1]
	for child := 1; child < len(h)-1; i, child = child, 2*child+1 {
		if Before(h[child+1], h[child]) {
			child++
		}
		if !Before(h[child], e) {
			break
		}
		h[i] = h[child]
	}
	h[i] = e
}
