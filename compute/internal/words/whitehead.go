package words

import (
	"math"
	"slices"
)

// whitehead applies an automorphism of the free group that makes the relators shorter in all, if there is one.
//
// Whitehead's graph joins x to y⁻¹ wherever y follows x. For a set A of letters that holds a and not a⁻¹, put a after
// each other letter of A, and so a⁻¹ before its inverse. That changes the length by the number of edges that leave A,
// less the number at a. So the best A is a minimum cut, and if no cut gains, no automorphism does (Whitehead, 1936).
func (p *Presentation) whitehead() bool {
	const mostGenerators = 64
	n := 2 * p.Generators
	if p.Generators > mostGenerators {
		return false
	}
	joins := make([]int, n*n)
	for _, w := range p.Relators {
		for i, x := range w {
			u, v := int(column(x)), int(column(-w[(i+1)%len(w)]))
			joins[u*n+v]++
			joins[v*n+u]++
		}
	}
	var best []bool
	var a int32
	mostGain := 0
	for g := int32(1); int(g) <= p.Generators && p.spend(n*n*n); g++ {
		if side, gain := minimumCut(slices.Clone(joins), n, int(column(g))); gain > mostGain {
			best, a, mostGain = side, g, gain
		}
	}
	if best == nil {
		return false
	}
	image := func(x Word, g int32, a Word) Word {
		if best[column(g)] {
			x = Product(x, a)
		}
		if best[column(-g)] {
			x = Product(a.Inverse(), x)
		}
		return x
	}
	p.substitute(func(g int32) Word {
		if g == a {
			return Word{a}
		}
		return image(Word{g}, g, Word{a})
	})
	for g := int32(1); int(g) <= p.Generators; g++ {
		if g != a {
			p.Definitions[g-1] = image(p.Definitions[g-1], g, p.Definitions[a-1].Inverse())
		}
	}
	return true
}

// minimumCut uses up the capacities among n vertices. It returns the side of the source in a least cut from the next
// vertex, and by how much that is less than the cut round the source alone.
func minimumCut(capacities []int, n, source int) (side []bool, gain int) {
	sink, previous := source+1, make([]int, n)
	for {
		side = make([]bool, n)
		side[source] = true
		for queue := []int{source}; len(queue) > 0; queue = queue[1:] {
			for v, capacity := range capacities[queue[0]*n:][:n] {
				if capacity > 0 && !side[v] {
					side[v], previous[v], queue = true, queue[0], append(queue, v)
				}
			}
		}
		if !side[sink] {
			break
		}
		flow := math.MaxInt
		for v := sink; v != source; v = previous[v] {
			flow = min(flow, capacities[previous[v]*n+v])
		}
		for v := sink; v != source; v = previous[v] {
			capacities[previous[v]*n+v] -= flow
			capacities[v*n+previous[v]] += flow
		}
	}
	for _, left := range capacities[source*n:][:n] {
		gain += left
	}
	return side, gain
}
