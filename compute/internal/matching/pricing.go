package matching

import "math"

// pricer finds the point of a tree that minimises cost − dual, by branch and bound.
type pricer struct {
	*kdTree
	cost    *cost
	dual    []int64 // of each point; the owner calls raised after increasing one
	maxDual []int64 // at least every dual under each node; searches tighten it
}

// empty is the maxDual of a node without points: below every dual, but safe to subtract.
const empty = math.MinInt64 / 2

func newPricer(t *kdTree, c *cost, dual []int64) *pricer {
	p := &pricer{t, c, dual, make([]int64, len(t.boxes))}
	for node := range p.maxDual {
		p.maxDual[node] = empty
	}
	for j := range dual {
		p.raised(j)
	}
	return p
}

func (p *pricer) raised(j int) {
	for node := p.leaf(j); node > 0 && p.maxDual[node] < p.dual[j]; node /= 2 {
		p.maxDual[node] = p.dual[j]
	}
}

// offer is a partner and its price, which is the cost of the pair less the partner's dual.
type offer struct {
	partner int
	price   int64
}

// improve replaces best by the cheapest partner for q under node, if that is cheaper.
func (p *pricer) improve(best *offer, q Point, node int) {
	if node >= p.firstLeaf {
		highest := int64(empty)
		for j, to := p.span(node); j < to; j++ {
			highest = max(highest, p.dual[j])
			d := distance(q, p.points[j])
			if p.cost.atLeast(d)-p.dual[j] >= best.price {
				continue
			}
			if price := p.cost.of(d) - p.dual[j]; price < best.price {
				*best = offer{j, price}
			}
		}
		p.maxDual[node] = highest
		return
	}
	first, second := 2*node, 2*node+1
	firstBound, secondBound := p.lowerBound(q, first), p.lowerBound(q, second)
	if secondBound < firstBound {
		first, second, firstBound, secondBound = second, first, secondBound, firstBound
	}
	if firstBound < best.price {
		p.improve(best, q, first)
	}
	if secondBound < best.price {
		p.improve(best, q, second)
	}
	p.maxDual[node] = max(p.maxDual[first], p.maxDual[second])
}

func (p *pricer) lowerBound(q Point, node int) int64 {
	return p.cost.atLeast(p.boxes[node].distance(q)) - p.maxDual[node]
}
